//! The commands whose answer is a list: `squares` and `roots`.

use super::answer::{Answer, TypedNumber};
use super::args::Amount;
use crate::error::Error;
use crate::notation::phrases::{NEGATIVE, obstruction};
use crate::notation::{Listing, formula};
use crate::primes::Goal;
use crate::squares::{Form, Obstruction, Representation, Roots, TwoSquares};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::ops::ControlFlow;

const TOO_MANY: Error = Error::Domain(
    "over the limit of 2^20 entries (and 2 GiB) for a sorted list; use --count, --first or --limit",
);
const UNSORTED: &str = "there are too many to sort, so these are unsorted and not the least";

impl Answer<'_> {
    pub fn squares(
        &mut self,
        typed: &TypedNumber,
        primitive: bool,
        first: bool,
        amount: Amount,
    ) -> Result<(), Error> {
        let (n, control) = (&typed.n, self.control);
        let at_sight = Obstruction::at_sight(n.magnitude()).map(|found| obstruction(&found, false));
        if let Some(reason) = n.is_negative().then(|| formula!(NEGATIVE)).or(at_sight) {
            self.printer.representations(cut_to(Listing::none(n, reason), amount), None);
            return Ok(());
        }
        let factors = self.factor(typed, Goal::Squares);
        let squares = TwoSquares::from_factorization(&factors, control);
        let listing = squares.as_ref().map_err(Clone::clone).and_then(|squares| {
            let count = if primitive { squares.primitive_count() } else { squares.count() };
            match squares.obstruction() {
                Some(found) => Ok(Listing::none(n, obstruction(found, false))),
                None if count.is_zero() => {
                    Ok(Listing::none(n, formula!("every representation is imprimitive")))
                }
                None if first => Ok(Listing::whole(n, squares.representations(), count)),
                None if primitive => self.in_order(
                    n,
                    count,
                    amount,
                    || squares.sorted_primitive(control),
                    squares.primitive_representations(),
                ),
                None => self.in_order(
                    n,
                    count,
                    amount,
                    || squares.sorted(control),
                    squares.representations(),
                ),
            }
        });
        self.printer.representations(
            Listing { factors: Some(&factors), ..cut_to(or_stopped(n, listing)?, amount) },
            None,
        );
        Ok(())
    }

    pub fn roots(&mut self, typed: &TypedNumber, amount: Amount) -> Result<(), Error> {
        let (n, control) = (&typed.n, self.control);
        let at_sight =
            Obstruction::to_roots_at_sight(n.magnitude()).map(|found| obstruction(&found, true));
        if let Some(reason) = n.is_negative().then(|| formula!(NEGATIVE)).or(at_sight) {
            self.printer.roots(cut_to(Listing::none(n, reason), amount));
            return Ok(());
        }
        let factors = self.factor(typed, Goal::Roots);
        let roots = Roots::from_factorization(&factors, control);
        let listing =
            roots.as_ref().map_err(Clone::clone).and_then(|roots| match roots.obstruction() {
                Some(found) => Ok(Listing::none(n, obstruction(found, true))),
                None => {
                    self.in_order(n, roots.count(), amount, || roots.sorted(control), roots.iter())
                }
            });
        self.printer
            .roots(Listing { factors: Some(&factors), ..cut_to(or_stopped(n, listing)?, amount) });
        Ok(())
    }

    /// The sorted list or, where that is beyond the limit and only a few are wanted, the unsorted one.
    fn in_order<'a, T: 'a>(
        &mut self,
        n: &'a BigInt,
        count: BigUint,
        amount: Amount,
        sort: impl FnOnce() -> Result<Vec<T>, Error>,
        unsorted: impl Iterator<Item = T> + 'a,
    ) -> Result<Listing<'a, T>, Error> {
        match (!amount.count).then(sort) {
            None => Ok(Listing::whole(n, unsorted, count)),
            Some(Err(Error::TooMany)) if amount.limit.is_some() => {
                self.notes.push(UNSORTED.into());
                Ok(Listing { sorted: false, ..Listing::whole(n, unsorted, count) })
            }
            Some(Err(Error::TooMany)) => Err(TOO_MANY),
            Some(sorted) => Ok(Listing::whole(n, sorted?.into_iter(), count)),
        }
    }

    pub fn form(
        &mut self,
        typed: &TypedNumber,
        d: &BigUint,
        primitive: bool,
        amount: Amount,
    ) -> Result<(), Error> {
        let n = &typed.n;
        if n.is_negative() {
            self.printer
                .representations(cut_to(Listing::none(n, formula!(NEGATIVE)), amount), Some(d));
            return Ok(());
        }
        let factors = self.factor(typed, Goal::Primes);
        let listing = Form::new(&factors, d, self.control)
            .and_then(|form| self.solutions(n, &form, primitive, amount));
        self.printer.representations(
            Listing { factors: Some(&factors), ..cut_to(or_stopped(n, listing)?, amount) },
            Some(d),
        );
        Ok(())
    }

    /// Only trying every root tells how many solutions a form has, so a count has the limit too.
    fn solutions<'a>(
        &mut self,
        n: &'a BigInt,
        form: &Form,
        primitive: bool,
        amount: Amount,
    ) -> Result<Listing<'a, Representation>, Error> {
        let wanted = match amount.limit {
            _ if form.can_be_sorted() => usize::MAX,
            Some(limit) if limit <= crate::limits::SORTED_ENTRIES => limit.max(1),
            _ => {
                return Err(Error::Domain(
                    "over the limit of 2^20 roots to try for --form; use --first or a smaller --limit",
                ));
            }
        };
        let mut found = Vec::new();
        let searched = form.search(self.control, |solution| {
            found.extend(Some(solution).filter(|solution| solution.primitive || !primitive));
            if found.len() < wanted { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        found.sort_unstable();
        let count = found.len();
        Ok(match searched {
            Err(Error::Stopped) => Listing::stopped(n, found),
            Err(error) => return Err(error),
            Ok(()) if count == 0 => Listing::none(
                n,
                formula!(if primitive { "no primitive solution" } else { "no solution" }),
            ),
            Ok(()) if count < wanted => Listing::whole(n, found.into_iter(), count.into()),
            Ok(()) => {
                self.notes.extend((wanted > 1).then(|| UNSORTED.into()));
                Listing {
                    count: None,
                    sorted: false,
                    truncated: true,
                    ..Listing::whole(n, found.into_iter(), count.into())
                }
            }
        })
    }
}

fn or_stopped<'a, T: 'a>(
    n: &'a BigInt,
    listing: Result<Listing<'a, T>, Error>,
) -> Result<Listing<'a, T>, Error> {
    match listing {
        Err(Error::Stopped | Error::Incomplete) => Ok(Listing::stopped(n, Vec::new())),
        other => other,
    }
}

fn cut_to<'a, T: 'a>(mut listing: Listing<'a, T>, amount: Amount) -> Listing<'a, T> {
    listing.entries = listing.entries.filter(|_| !amount.count);
    if let Some(limit) = amount.limit {
        listing.truncated |= listing.count.as_ref().is_some_and(|count| *count > limit.into());
        listing.entries = listing
            .entries
            .map(|entries| Box::new(entries.take(limit)) as Box<dyn Iterator<Item = T>>);
    }
    listing
}
