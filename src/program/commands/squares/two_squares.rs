//! Lists or counts the solutions of x² + y² = n.

use super::answer::print;
use super::options::Options;
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::{Counting, Obstruction, Representation, TwoSquares};
use crate::program::commands::common::amount::Wanted;
use crate::program::commands::common::listing::Listing;
use crate::program::commands::common::messages::Unanswered;
use crate::program::commands::common::work::{TypedNumber, Work};
use crate::program::notation::formula;
use crate::program::notation::phrases::{NEGATIVE, obstruction};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::time::Duration;

const AS_TYPED: &str =
    "this is the sum that was typed; without the factors of n it is not known to be the least";
/// `--first` looks this long for the factors of a number that was typed as a sum of two squares.
const TYPED_ALLOWANCE: Duration = Duration::from_millis(250);

pub fn two_squares(
    work: &mut Work,
    typed: &TypedNumber,
    options: &Options,
) -> Result<(), Unanswered> {
    let n = &typed.n;
    let at_sight = Obstruction::at_sight(n.magnitude()).map(|found| obstruction(&found, false));
    if let Some(reason) = n.is_negative().then(|| formula!(NEGATIVE)).or(at_sight) {
        if options.wanted.includes(&BigUint::ZERO) {
            let listing = work.cut_to(Listing::none(n, reason), options.amount, options.counted());
            print(&mut work.printer, listing, None);
        }
        return Ok(());
    }
    let mut known = typed.representations.clone();
    known.retain(|way| options.lists(way));
    known.sort_unstable();
    // Under --ways, not even one is printed without the count.
    if matches!(options.wanted, Wanted::Exactly(_)) {
        known.clear();
    }
    let hurried = (options.first && !known.is_empty())
        .then(|| work.control.clone().with_timeout(TYPED_ALLOWANCE));
    let control = hurried.as_ref().unwrap_or(work.control);
    let factors =
        work.factor_by(|| Factorizer::new(Goal::Squares, control).run(n.magnitude(), &typed.hints));
    let squares = TwoSquares::from_factorization(&factors, control);
    let listing = match &squares {
        Ok(squares) if !options.wanted.includes(&count(squares, options, options.counting)) => {
            return Ok(());
        }
        Ok(squares) => listed_squares(work, n, squares, options),
        Err(error) => Err(error.clone().into()),
    };
    let listing = match listing {
        Err(error) if error.is_stop() && hurried.is_some() => {
            work.notes.push(AS_TYPED.into());
            work.probable = false;
            Listing::sample(n, known)
        }
        Err(error) if error.is_stop() => {
            Listing { factors: Some(&factors), ..Listing::stopped(n, known) }
        }
        other => Listing { factors: Some(&factors), ..other? },
    };
    let listing = work.cut_to(listing, options.amount, options.counted());
    print(&mut work.printer, listing, None);
    Ok(())
}

fn listed_squares<'a>(
    work: &mut Work,
    n: &'a BigInt,
    squares: &'a TwoSquares,
    options: &'a Options,
) -> Result<Listing<'a, Representation>, Unanswered> {
    let is_signed_list = options.counting == Counting::Signed && !options.amount.count;
    let count = count(
        squares,
        options,
        if is_signed_list { Counting::Unordered } else { options.counting },
    );
    if let Some(found) = squares.obstruction() {
        return Ok(Listing::none(n, obstruction(found, false)));
    }
    if count.is_zero() {
        let has_no_primitive = options.primitive && squares.primitive_count().is_zero();
        let reason = if has_no_primitive {
            "every representation is imprimitive"
        } else {
            "its only representation has x = 0"
        };
        return Ok(Listing::none(n, formula!(reason)));
    }
    let listed = |way: &Representation| options.lists(way);
    let unsorted: Box<dyn Iterator<Item = Representation>> = if options.primitive {
        Box::new(squares.primitive_representations().filter(listed))
    } else {
        Box::new(squares.representations().filter(listed))
    };
    if options.first {
        return Ok(Listing::whole(n, unsorted, count));
    }
    let control = work.control;
    let sort = || {
        let mut all = if options.primitive {
            squares.sorted_primitive(control)?
        } else {
            squares.sorted(control)?
        };
        all.retain(listed);
        Ok(all.into_iter())
    };
    work.in_order(n, count, options.amount, sort, unsorted)
}

fn count(squares: &TwoSquares, options: &Options, counting: Counting) -> BigUint {
    if options.primitive {
        squares.primitive_count_as(counting)
    } else {
        squares.count_as(counting)
    }
}
