//! Reads `--form`, which gives the left side of the equation.

use crate::library::forms::BinaryForm;
use crate::program::commands::common::messages::{Failure, tell};
use crate::program::commands::common::settings::{Settings, is_list};
use crate::program::input::{Brackets, Separated, read_form, separate};
use num_bigint::{BigInt, BigUint};

pub enum LeftSide {
    TwoSquares,
    Diagonal(Diagonal),
    Binary(BinaryForm),
}

/// The form x² + D·y², with x, y ≥ 0.
pub struct Diagonal {
    pub d: BigUint,
    /// As a general form, it can say why an n is not among its values.
    pub form: BinaryForm,
}

pub fn left_side(text: &str, settings: &Settings) -> Result<LeftSide, Failure> {
    let [a, b, c] = if let Some(triple) = triple(text, settings)? {
        triple
    } else if let Some(read) = read_form(text, &settings.control()) {
        read.map_err(|error| Failure::from(error).of("--form"))?
    } else {
        let d = settings.number("--form", text)?;
        if let Some(d) = d.to_biguint().filter(|d| d.bits() > 0) {
            return Ok(LeftSide::Diagonal(Diagonal { form: BinaryForm::new(1, 0, d.clone()), d }));
        }
        [BigInt::ONE, BigInt::ZERO, d]
    };
    let form = BinaryForm::new(a, b, c);
    form.check_discriminant().map_err(|error| {
        Failure::bad(format!("{error}; solve takes such an equation")).of("--form")
    })?;
    Ok(LeftSide::Binary(form))
}

/// Reads A, B and C from `2,2,3`, `[2,2,3]` or `Qfb(2,2,3)`.
fn triple(text: &str, settings: &Settings) -> Result<Option<[BigInt; 3]>, Failure> {
    let text = text.trim();
    let brackets = [("Qfb(", ")"), ("(", ")"), ("[", "]"), ("{", "}")];
    let inside =
        brackets.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let listed = format!("[{}]", inside.unwrap_or(text));
    let items = match separate(&listed, Brackets::List, None) {
        Separated::Several(items) => items,
        Separated::One { .. } | Separated::Refused(_) => Vec::new(),
    };
    let is_a_number_too =
        inside.is_none() && matches!(separate(text, Brackets::List, None), Separated::One { .. });
    match items[..] {
        [_, _, _] if is_a_number_too => {
            tell(&format!("--form: note: this was read as one number D; [{text}] is a form"));
            Ok(None)
        }
        [a, b, c] => {
            let number = |text| settings.number("--form", text);
            Ok(Some([number(a)?, number(b)?, number(c)?]))
        }
        _ if is_list(text) => {
            Err(Failure::bad("give D alone, or three coefficients, as in '1,1,2'").of("--form"))
        }
        _ => Ok(None),
    }
}
