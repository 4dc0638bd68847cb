//! The topics about the triangle.

use super::on_run::{Need, explored, settle};
use crate::library::paper::{Identity, Row, Sign, Triangle};
use crate::program::explain::page::Page;
use crate::program::explain::script::Fault;
use crate::program::notation::equations::bracketed;
use crate::program::notation::{Formula, Role, formula, phrases};
use num_bigint::BigInt;
use num_traits::Signed;

/// The identity that is shown where the user's own would show nothing.
const TELLING_CELL: (usize, usize) = (2, 1);

/// Explains a topic whose example needs a palindrome of at least six quotients.
pub fn on_a_full_triangle(page: &mut Page, topic: &str) -> Result<(), Fault> {
    let run = settle(page, Need::FullTriangle, topic)?;
    let triangle = run.triangle().ok_or("there is no triangle")?;
    let (i, j) = TELLING_CELL;
    page.scope.set("example_multiplier", nearest(&triangle, i, j, Sign::Plus)?.multiplier);
    page.add_passage(topic)
}

fn nearest(triangle: &Triangle, i: usize, j: usize, sign: Sign) -> Result<Identity, Fault> {
    let i = i.min(triangle.last_row());
    Ok(triangle.cell(i, j.min(i)).ok_or("there is no such cell")?.identity(sign))
}

pub fn explain(page: &mut Page, i: usize, j: usize, is_plus: bool) -> Result<(), Fault> {
    let sign = if is_plus { Sign::Plus } else { Sign::Minus };
    let own = page.subject.explored.clone().filter(|own| Need::Pair.is_met_by(own));
    if let Some(own) = &own {
        let triangle = own.triangle.as_ref().ok_or("there is no triangle")?;
        name_places(page, &nearest(triangle, i, j, sign)?, own.palindrome.is_ok());
    }
    settle(page, Need::Pair, "identity")?;
    let shown = explored(page)?;
    let triangle = shown.triangle.as_ref().ok_or("there is no triangle")?;
    let is_palindrome = shown.palindrome.is_ok();
    let telling = nearest(triangle, TELLING_CELL.0, TELLING_CELL.1, Sign::Plus)?;
    let is_own = own.is_some_and(|own| own.id == shown.id);
    let mut identity = if is_own { nearest(triangle, i, j, sign)? } else { telling.clone() };

    let preface = |identity: &Identity| match identity.indices {
        [1, ..] => Some("identity.trivial"),
        [2, 2, ..] if is_palindrome => Some("identity.given"),
        _ => None,
    };
    if let Some(passage) = preface(&identity) {
        let has_other = preface(&telling).is_none() && !telling.is_trivial();
        page.scope.set("has_other", has_other);
        name_identity(page, &identity, is_palindrome)?;
        page.add_passage(passage)?;
        if !has_other {
            return Ok(());
        }
        identity = telling;
    }
    name_identity(page, &identity, is_palindrome)?;
    page.add_passage(if is_palindrome { "identity" } else { "identity.area" })
}

pub fn in_grid_steps(page: &mut Page, i: usize, j: usize, is_plus: bool) -> Result<(), Fault> {
    let triangle =
        settle(page, Need::Squares, "grid-steps")?.triangle().ok_or("there is no triangle")?;
    let sign = if is_plus { Sign::Plus } else { Sign::Minus };
    name_identity(page, &nearest(&triangle, i, j, sign)?, true)?;
    page.add_passage("grid-steps")
}

/// A palindrome's identity is the dot product of two rows, and any other is the area between two.
fn name_places(page: &mut Page, identity: &Identity, is_palindrome: bool) -> (usize, usize) {
    let [first, l, _, opposite] = identity.indices;
    let k = if is_palindrome { first } else { opposite };
    let places = [("i", identity.i), ("j", identity.j), ("k", k), ("l", l), ("opposite", opposite)];
    for (name, place) in places {
        page.scope.set(name, place);
    }
    (k, l)
}

fn name_identity(page: &mut Page, identity: &Identity, is_palindrome: bool) -> Result<(), Fault> {
    let (k, l) = name_places(page, identity, is_palindrome);
    let rows: Vec<Row> = explored(page)?.run.rows().collect();
    let (kept, other) = (&rows[k - 1], &rows[l - 1]);
    let n = BigInt::from(identity.n.clone());
    let with_kept =
        |row: &Row| if is_palindrome { kept.dot(row) } else { kept.cross(row).abs() } / &n;
    page.scope.list("with_k", rows.iter().map(with_kept));
    page.scope.set("m", &identity.multiplier);
    let (left, right) = phrases::identity_sides(identity);
    page.scope.set("identity", formula!("{} = {}", left, right));

    let product = |r: &Row, r_role, y: &Row, y_role| {
        formula!("{}·{}", Formula::of(&r.r, r_role), bracketed(&y.y).tagged(y_role))
    };
    let one = product(kept, Role::Early, other, Role::Late);
    let another = product(other, Role::Late, kept, Role::Early);
    let (larger, smaller) =
        if kept.cross(other).is_negative() { (another, one) } else { (one, another) };
    page.scope.set("crossed", formula!("{} − {}", larger, smaller));
    Ok(())
}
