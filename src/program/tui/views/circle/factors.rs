//! The Gaussian primes of n, those that make the picked point, and Euler's factoring from two ways.

use crate::library::control::Control;
use crate::library::squares::{Gaussian, GaussianFactorization, euler_split};
use crate::program::notation::phrases::{
    conjugates, gaussian_product, gaussian_sum, representation,
};
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::Subject;
use crate::program::tui::drawing::TextRow;
use crate::program::tui::panel::Room;
use crate::program::tui::wording::words;
use num_integer::Integer;

/// A sentence, and the equations under it.
pub struct Remark {
    heading: Formula,
    equations: Vec<Formula>,
}

pub fn remarks(subject: &Subject, second_way: Option<usize>, control: &Control) -> Vec<Remark> {
    let half = typed_number(subject, control).or_else(|| choice(subject));
    [primes(subject, control), half, euler(subject, second_way)].into_iter().flatten().collect()
}

/// Drops the factors that no screen has room for, and returns the ellipsis that stands for them, if
/// any.
fn abridge(factors: &mut Vec<(Gaussian, u64)>) -> &'static str {
    let rest = if factors.len() > words::MOST_FACTORS { "·…" } else { "" };
    factors.truncate(words::MOST_FACTORS);
    rest
}

fn product(mut found: GaussianFactorization) -> Formula {
    let rest = abridge(&mut found.factors);
    formula!("{}{}", gaussian_product(&found, false), rest)
}

/// Shows the Gaussian primes of n. The heading mentions only the kinds of prime that divide n.
fn primes(subject: &Subject, control: &Control) -> Option<Remark> {
    let factors = subject.factors.as_ref()?.factors();
    let mut heading = formula!("Let i² = −1.");
    for (residue, what) in [
        (2, " Then 2 = −i(1 + i)²."),
        (1, " A prime 4k + 1 splits into conjugates u ± vi."),
        (3, " A prime 4k + 3 does not split."),
    ] {
        if factors.iter().any(|factor| factor.mod_four() == residue) {
            heading.push(what);
        }
    }
    let product = product(subject.gaussian_factors(control)?);
    Some(Remark { heading, equations: vec![formula!("{} = {}", &subject.n, product)] })
}

/// Shows the factors of a typed Gaussian integer, while its way is the explored one.
fn typed_number(subject: &Subject, control: &Control) -> Option<Remark> {
    let z = subject.typed_point()?;
    let own = GaussianFactorization::from_norm(z, subject.factors.as_ref()?, control).ok()?;
    Some(Remark {
        heading: formula!(
            "Your number and its conjugate share these factors equally. A factor i, −1 or −i only turns its point about the centre:"
        ),
        equations: vec![formula!("{} = {}", gaussian_sum(z, false), product(own))],
    })
}

fn choice(subject: &Subject) -> Option<Remark> {
    if subject.obstruction.is_some() {
        let heading = formula!(
            "x² + y² is (x + yi)(x − yi), and those two brackets must share each prime 4k + 3 equally. Here one is left over, so there is no way."
        );
        return Some(Remark { heading, equations: Vec::new() });
    }
    let mut choice = subject.conjugates()?;
    let rest = abridge(&mut choice.chosen);
    let sum = representation(subject.representation()?, None).tagged(Role::Multiplier);
    let (chosen, product) = conjugates(&choice, false);
    let is_alone = choice.scale.bits() == 1 && matches!(choice.chosen[..], [] | [(_, 1)]);
    let product = if is_alone { product } else { formula!("{}{} = {}", chosen, rest, product) };
    Some(Remark {
        heading: formula!("Take one of each two conjugates, and half of any other prime's power:"),
        equations: vec![formula!("{},  so {} = {}", product, words::n(subject), sum)],
    })
}

fn euler(subject: &Subject, second_way: Option<usize>) -> Option<Remark> {
    let own = subject.representation()?;
    let Some(other) = second_way.and_then(|index| subject.representations().get(index)) else {
        let heading =
            formula!("Two different ways would give away a factor, but no second one is listed.");
        return Some(Remark { heading, equations: Vec::new() });
    };
    let (low, high) = euler_split(own, other)?;
    let n = words::n(subject);
    let ways = formula!(
        "{} = {}",
        representation(own, None).tagged(Role::Multiplier),
        representation(other, None).tagged(Role::Strong)
    );
    let product = formula!("{}·{}", &low, &high).tagged(Role::Strong);
    let mut products = [(&own.x, &other.y), (&own.y, &other.x)];
    products.sort_by_cached_key(|&(left, right)| left * right);
    let [lesser, greater] = products;
    let difference = greater.0 * greater.1 - lesser.0 * lesser.1;
    let common = if difference.is_multiple_of(&high) { &high } else { &low };
    let cross = formula!("{}·{} − {}·{}", greater.0, greater.1, lesser.0, lesser.1);
    Some(Remark {
        heading: formula!(
            "Two ways give away a factor (Euler). Multiply across, subtract, and take the greatest common divisor (gcd) with n:"
        ),
        equations: vec![
            ways,
            formula!("gcd({}, {}) = {},  and {} = {}", &n, cross, common, &n, product),
        ],
    })
}

pub fn typeset(passages: &[Remark], room: Room) -> Vec<TextRow> {
    let most = (room.height / 5).max(1);
    let mut blocks = Vec::new();
    for passage in passages {
        let mut rows = room.text.prose(&passage.heading, room.width);
        for equation in &passage.equations {
            let mut wrapped = room.text.equation(&formula!("    {}", equation), room.width);
            if wrapped.len() > most + 1 {
                wrapped.truncate(most);
                wrapped.push(room.text.phrase(&Formula::of("    … y copies it all", Role::Faint)));
            }
            rows.extend(wrapped);
        }
        blocks.push(rows);
    }
    let spaced = blocks.join(&TextRow::default());
    if spaced.len() < room.height { spaced } else { blocks.concat() }
}
