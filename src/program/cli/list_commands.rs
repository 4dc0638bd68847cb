//! The commands whose answer is a list: `squares` and `roots`.

use super::answer::{Answer, TypedNumber};
use super::flags::Amount;
use super::messages::Unanswered;
use super::squares_task::{SquaresTask, Wanted};
use crate::library::error::Error;
use crate::library::limits::SORTED_BYTES;
use crate::library::primes::{Factorizer, Goal};
use crate::library::squares::{
    Counting, Obstruction, Representation, Roots, SquareRoots, TwoSquares, fits,
};
use crate::program::notation::phrases::{NEGATIVE, obstruction};
use crate::program::notation::{Counted, Listing, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::time::Duration;

const TOO_MANY: Unanswered = Unanswered::Usage(
    "over the limit of 2^20 entries (and 2 GiB) for a sorted list; use --count or --limit K",
);
pub const UNSORTED: &str = "there are too many to sort, so these are unsorted and not the least";
const AS_TYPED: &str =
    "this is the sum that was typed; without the factors of n it is not known to be the least";
/// How long `--first` looks for the factors of a number that was typed as a sum of two squares.
const TYPED_ALLOWANCE: Duration = Duration::from_millis(250);

impl Answer<'_> {
    pub fn squares(&mut self, typed: &TypedNumber, task: &SquaresTask) -> Result<(), Unanswered> {
        let n = &typed.n;
        let at_sight = Obstruction::at_sight(n.magnitude()).map(|found| obstruction(&found, false));
        if let Some(reason) = n.is_negative().then(|| formula!(NEGATIVE)).or(at_sight) {
            if task.wanted.includes(&BigUint::ZERO) {
                let listing = self.cut_to(Listing::none(n, reason), task.amount, task.counted());
                self.printer.representations(listing, None);
            }
            return Ok(());
        }
        let mut known = typed.representations.clone();
        known.retain(|way| is_listed(way, task));
        known.sort_unstable();
        // Under --ways, not even one is printed without the count.
        if matches!(task.wanted, Wanted::Exactly(_)) {
            known.clear();
        }
        let hurried = (task.first && !known.is_empty())
            .then(|| self.control.clone().with_timeout(TYPED_ALLOWANCE));
        let control = hurried.as_ref().unwrap_or(self.control);
        let factors = self
            .factor_by(|| Factorizer::new(Goal::Squares, control).run(n.magnitude(), &typed.hints));
        let squares = TwoSquares::from_factorization(&factors, control);
        let listing = match &squares {
            Ok(squares) if !task.wanted.includes(&count(squares, task, task.counting)) => {
                return Ok(());
            }
            Ok(squares) => self.listed_squares(n, squares, task),
            Err(error) => Err(error.clone().into()),
        };
        let listing = match listing {
            Err(error) if error.is_stop() && hurried.is_some() => {
                self.notes.push(AS_TYPED.into());
                self.probable = false;
                Listing::sample(n, known)
            }
            Err(error) if error.is_stop() => {
                Listing { factors: Some(&factors), ..Listing::stopped(n, known) }
            }
            other => Listing { factors: Some(&factors), ..other? },
        };
        let listing = self.cut_to(listing, task.amount, task.counted());
        self.printer.representations(listing, None);
        Ok(())
    }

    fn listed_squares<'a>(
        &mut self,
        n: &'a BigInt,
        squares: &'a TwoSquares,
        task: &'a SquaresTask,
    ) -> Result<Listing<'a, Representation>, Unanswered> {
        let is_signed_list = task.counting == Counting::Signed && !task.amount.count;
        let count =
            count(squares, task, if is_signed_list { Counting::Unordered } else { task.counting });
        if let Some(found) = squares.obstruction() {
            return Ok(Listing::none(n, obstruction(found, false)));
        }
        if count.is_zero() {
            let has_no_primitive = task.primitive && squares.primitive_count().is_zero();
            let reason = if has_no_primitive {
                "every representation is imprimitive"
            } else {
                "its only representation has x = 0"
            };
            return Ok(Listing::none(n, formula!(reason)));
        }
        let listed = |way: &Representation| is_listed(way, task);
        let unsorted: Box<dyn Iterator<Item = Representation>> = if task.primitive {
            Box::new(squares.primitive_representations().filter(listed))
        } else {
            Box::new(squares.representations().filter(listed))
        };
        if task.first {
            return Ok(Listing::whole(n, unsorted, count));
        }
        let control = self.control;
        let sort = || {
            let mut all = if task.primitive {
                squares.sorted_primitive(control)?
            } else {
                squares.sorted(control)?
            };
            all.retain(listed);
            Ok(all.into_iter())
        };
        self.in_order(n, count, task.amount, sort, unsorted)
    }

    pub fn roots(&mut self, typed: &TypedNumber, amount: Amount) -> Result<(), Unanswered> {
        let (n, control) = (&typed.n, self.control);
        let at_sight =
            Obstruction::to_roots_at_sight(n.magnitude()).map(|found| obstruction(&found, true));
        if let Some(reason) = n.is_negative().then(|| formula!(NEGATIVE)).or(at_sight) {
            let listing = self.cut_to(Listing::none(n, reason), amount, Counted::Roots);
            self.printer.roots(listing);
            return Ok(());
        }
        let factors = self.factor(typed, Goal::Roots);
        let roots = Roots::from_factorization(&factors, control);
        let listing = roots.as_ref().map_err(|error| error.clone().into()).and_then(|roots| {
            match roots.obstruction() {
                Some(found) => Ok(Listing::none(n, obstruction(found, true))),
                None => self.in_order(
                    n,
                    roots.count(),
                    amount,
                    || Ok(roots.sorted(control)?.into_iter()),
                    roots.iter(),
                ),
            }
        });
        let listing = self.cut_to(or_stopped(n, listing)?, amount, Counted::Roots);
        self.printer.roots(Listing { factors: Some(&factors), ..listing });
        Ok(())
    }

    pub fn square_roots(
        &mut self,
        mut typed: TypedNumber,
        of: &BigInt,
        amount: Amount,
    ) -> Result<(), Unanswered> {
        typed.hints.push(of.magnitude().clone());
        let n = &typed.n;
        let control = self.control;
        if !n.is_positive() {
            let reason = if n.is_zero() {
                obstruction(&Obstruction::Zero, true)
            } else {
                formula!(NEGATIVE)
            };
            let listing = self.cut_to(Listing::none(n, reason), amount, Counted::Roots);
            self.printer.square_roots(listing, Some(of));
            return Ok(());
        }
        // The easy factors often show that there is no root.
        let factorizer = || Factorizer::new(Goal::Primes, control);
        let mut factors =
            self.factor_by(|| factorizer().without_search().run(n.magnitude(), &typed.hints));
        let mut roots = SquareRoots::from_factorization(of, &factors, control);
        if matches!(roots, Err(Error::Incomplete)) {
            factors = self.factor_by(|| factorizer().resume(factors, &[]));
            roots = SquareRoots::from_factorization(of, &factors, control);
        }
        let listing = roots.as_ref().map_err(|error| error.clone().into()).and_then(|roots| {
            if let Some(divisor) = roots.obstruction() {
                return Ok(Listing::none(n, formula!("{} is no square modulo {}", of, divisor)));
            }
            let count = roots.count();
            let is_too_long = amount.limit.is_none() && !fits(&count, n.magnitude(), SORTED_BYTES);
            let sort = || if is_too_long { Err(Error::TooMany) } else { roots.rising(control) };
            self.in_order(n, count, amount, sort, roots.iter())
        });
        let listing = Listing { factors: Some(&factors), ..or_stopped(n, listing)? };
        let listing = self.cut_to(listing, amount, Counted::Roots);
        self.printer.square_roots(listing, Some(of));
        Ok(())
    }

    /// Leaves out the entries that were not asked for. A count alone says what it is of.
    pub fn cut_to<'a, T: 'a>(
        &mut self,
        mut listing: Listing<'a, T>,
        amount: Amount,
        counted: Counted,
    ) -> Listing<'a, T> {
        if amount.count {
            listing.entries = None;
            listing.counted = Some(counted);
            self.counted = Some(counted);
        }
        if let Some(limit) = amount.limit {
            listing.truncated |= listing.count.as_ref().is_some_and(|count| *count > limit.into());
            listing.entries = listing
                .entries
                .map(|entries| Box::new(entries.take(limit)) as Box<dyn Iterator<Item = T>>);
        }
        listing
    }

    /// The sorted list or, where that is beyond the limit and only a few are wanted, the unsorted one.
    fn in_order<'a, T: 'a, Sorted: Iterator<Item = T> + 'a>(
        &mut self,
        n: &'a BigInt,
        count: BigUint,
        amount: Amount,
        sort: impl FnOnce() -> Result<Sorted, Error>,
        unsorted: impl Iterator<Item = T> + 'a,
    ) -> Result<Listing<'a, T>, Unanswered> {
        match (!amount.count).then(sort) {
            None => Ok(Listing::whole(n, unsorted, count)),
            Some(Err(Error::TooMany)) if amount.limit.is_some() => {
                self.notes.push(UNSORTED.into());
                Ok(Listing { sorted: false, ..Listing::whole(n, unsorted, count) })
            }
            Some(Err(Error::TooMany)) => Err(TOO_MANY),
            Some(sorted) => Ok(Listing::whole(n, sorted?, count)),
        }
    }
}

fn count(squares: &TwoSquares, task: &SquaresTask, counting: Counting) -> BigUint {
    if task.primitive { squares.primitive_count_as(counting) } else { squares.count_as(counting) }
}

pub fn is_listed(way: &Representation, task: &SquaresTask) -> bool {
    let has_zero = way.x.is_zero() || way.y.is_zero();
    (way.primitive || !task.primitive) && !(has_zero && task.is_positive())
}

pub fn or_stopped<'a, T: 'a>(
    n: &'a BigInt,
    listing: Result<Listing<'a, T>, Unanswered>,
) -> Result<Listing<'a, T>, Unanswered> {
    match listing {
        Err(error) if error.is_stop() => Ok(Listing::stopped(n, Vec::new())),
        other => other,
    }
}
