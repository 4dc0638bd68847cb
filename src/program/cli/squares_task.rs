//! The flags of `squares`, checked against each other.

use super::flags::{Amount, SquaresArgs};
use super::messages::{Failure, tell};
use super::settings::{Settings, is_list};
use crate::library::forms::BinaryForm;
use crate::library::squares::Counting;
use crate::program::input::{Brackets, Separated, read_form, separate};
use crate::program::notation::Counted;
use num_bigint::{BigInt, BigUint};

/// The left side of the equation.
pub enum LeftSide {
    TwoSquares,
    Diagonal(Diagonal),
    Binary(BinaryForm),
}

/// x² + D·y², with x, y ≥ 0.
pub struct Diagonal {
    pub d: BigUint,
    /// The same as a general form, which knows why an n is not among its values.
    pub form: BinaryForm,
}

/// Which inputs are printed, by their number of representations.
pub enum Wanted {
    All,
    AtLeastOne,
    Exactly(BigUint),
}

impl Wanted {
    pub fn includes(&self, count: &BigUint) -> bool {
        match self {
            Self::All => true,
            Self::AtLeastOne => count.bits() > 0,
            Self::Exactly(ways) => count == ways,
        }
    }
}

pub struct SquaresTask {
    pub left_side: LeftSide,
    pub primitive: bool,
    pub first: bool,
    pub amount: Amount,
    /// How `--count` and `--ways` count. A list never has every sign and order.
    pub counting: Counting,
    pub wanted: Wanted,
}

impl SquaresTask {
    /// `None` for `--fewest`, which is a task of its own.
    pub fn of(flags: SquaresArgs, settings: &Settings) -> Result<Option<Self>, Failure> {
        if let Some(reason) = conflict(&flags) {
            return Err(Failure::bad(reason));
        }
        if flags.fewest {
            return Ok(None);
        }
        let wanted = match &flags.ways {
            Some(text) => match settings.number("--ways", text)?.to_biguint() {
                None => return Err(Failure::bad("--ways: must not be negative")),
                Some(ways) if flags.skip_none && ways.bits() == 0 => {
                    return Err(Failure::bad("--ways 0 keeps only what --skip-none leaves out"));
                }
                Some(ways) => Wanted::Exactly(ways),
            },
            None if flags.skip_none => Wanted::AtLeastOne,
            None => Wanted::All,
        };
        let counting = match (flags.signed, flags.positive) {
            (true, _) => Counting::Signed,
            (_, true) => Counting::Positive,
            _ => Counting::Unordered,
        };
        let left_side = match &flags.form {
            None => LeftSide::TwoSquares,
            Some(text) => left_side(text, settings)?,
        };
        let amount =
            Amount { limit: flags.amount.limit.or(flags.first.then_some(1)), ..flags.amount };
        let task = Self {
            left_side,
            primitive: flags.primitive,
            first: flags.first,
            amount,
            counting,
            wanted,
        };
        match (&task.left_side, task.refuses_signed_points()) {
            (LeftSide::Binary(_), Some(reason)) => Err(Failure::bad(reason)),
            _ => Ok(Some(task)),
        }
    }

    /// Why these flags do not go with a general form, whose x and y have signs.
    pub fn refuses_signed_points(&self) -> Option<&'static str> {
        (self.counting != Counting::Unordered).then_some(
            "--positive and --signed are not for a general form: its solutions already have signs, \
             and may have no end; solve has its own --positive",
        )
    }

    /// What its count is of, for two squares or x² + D·y².
    pub fn counted(&self) -> Counted {
        match (self.counting, &self.left_side) {
            (Counting::Signed, _) => Counted::Signed,
            (Counting::Positive, _) => Counted::Positive,
            (_, LeftSide::TwoSquares) => Counted::Unordered,
            _ => Counted::NotNegative,
        }
    }

    pub fn is_positive(&self) -> bool {
        self.counting == Counting::Positive
    }
}

fn conflict(flags: &SquaresArgs) -> Option<&'static str> {
    let has_ways = flags.ways.is_some();
    if flags.fewest && (flags.positive || flags.signed || flags.skip_none || has_ways) {
        Some(
            "--fewest gives one way with positive squares, so it takes no --positive, --signed, \
             --skip-none or --ways",
        )
    } else if flags.signed && flags.positive {
        Some("--signed counts negative x and y too, and --positive leaves them out; choose one")
    } else if flags.signed && !has_ways && (flags.first || flags.amount.limit.is_some()) {
        Some("--signed changes only how they are counted, not which are listed; add --ways K")
    } else if flags.signed && !flags.amount.count && !has_ways {
        Some("--signed changes only how they are counted; add --count or --ways K")
    } else {
        None
    }
}

fn left_side(text: &str, settings: &Settings) -> Result<LeftSide, Failure> {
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

/// A, B and C from `2,2,3`, `[2,2,3]` or `Qfb(2,2,3)`.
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
