//! The first few solutions of a form = n, and how many there are, without listing the rest.
//!
//! Each solution is a product of ways to write the primes of n. A walk through the products finds
//! which are solutions and roughly where they lie, and only those that are wanted are multiplied out.

mod composition;
mod curve;
mod diagonal;
mod products;
mod request;
mod search;
#[cfg(test)]
mod tests;
mod walk;

pub use request::{Request, Selection};

use super::classes::Class;
use super::solve::Tried;
use super::sublattice::Sublattice;
use super::{BinaryForm, Point};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::SORTED_ENTRIES;
use crate::library::primes::Factorization;
use composition::Composer;
use curve::Curve;
use num_traits::Signed;
use products::Products;
use search::Search;

impl BinaryForm {
    /// The start of the list of [`solutions_from`](Self::solutions_from), and its length.
    pub(crate) fn select(
        &self,
        factors: &Factorization,
        negative: bool,
        request: Request,
        control: &Control,
    ) -> Result<Selection<Point>, Error> {
        self.check_discriminant()?;
        if !self.is_quick_to_list(factors, negative, request.limit) {
            return self.select_by_composition(factors, negative, request, control);
        }
        let mut found = self.solutions_from(factors, negative, control)?;
        let mut points = std::mem::take(&mut found.points);
        points.retain(|point| !request.primitive || point.is_primitive());
        let count = points.len();
        if !request.by_size || request.limit == 0 {
            points.truncate(request.limit);
        }
        let unsolvable = found.obstruction.is_some().then_some(found);
        Ok(Selection { unsolvable, ..Selection::least(points, count) })
    }

    /// Whether the whole list costs about as little as `limit` entries by composition.
    pub(crate) fn is_quick_to_list(
        &self,
        factors: &Factorization,
        negative: bool,
        limit: usize,
    ) -> bool {
        let bits = factors.n().bits();
        let divisors = (factors.factors().iter())
            .fold(1u64, |count, factor| count.saturating_mul(factor.exponent + 1));
        // It is quick if the list is short, or if its numbers are short and a good part of it is
        // wanted. A long cycle of reduced forms would make the numbers long.
        let is_short = divisors <= 2 || divisors.saturating_mul(bits) <= 1 << 14;
        let is_mostly_wanted = bits <= 1024
            && divisors <= SORTED_ENTRIES as u64
            && divisors <= (limit as u64).saturating_mul(8);
        let may_have_long_cycle = !self.is_definite() && self.discriminant().bits() > 16;
        ((is_short || is_mostly_wanted) && !may_have_long_cycle)
            || limit == usize::MAX
            || bits == 0
            || !factors.is_complete()
            || self.obstruction_from_factors(factors, negative).is_some()
    }

    /// The caller has checked that n ≠ 0 is wholly factored, and that neither its sign nor the
    /// form's content rules it out.
    fn select_by_composition(
        &self,
        factors: &Factorization,
        negative: bool,
        request: Request,
        control: &Control,
    ) -> Result<Selection<Point>, Error> {
        let mut selection = self.composed(factors, negative, request, control)?;
        let has_none_at_all = || {
            let any = Request { limit: 0, primitive: false, needs_count: true, by_size: false };
            match self.composed(factors, negative, any, control) {
                Err(Error::TooMany) => Ok(false),
                all => all.map(|all| all.is_of_nothing()),
            }
        };
        if selection.is_of_nothing() && (!request.primitive || has_none_at_all()?) {
            selection.unsolvable = Some(self.points(factors, negative, Tried::First, control)?);
        }
        Ok(selection)
    }

    fn composed(
        &self,
        factors: &Factorization,
        negative: bool,
        request: Request,
        control: &Control,
    ) -> Result<Selection<Point>, Error> {
        let nothing = || Ok(Selection::least(Vec::new(), 0u32));
        let ((scale, form), class) = (self.primitive(), self.class(control)?);
        let mut primes = self.primes_past_content(factors);
        let Ok(sublattice) = Sublattice::new(form, &mut primes, control)? else { return nothing() };
        primes.retain(|&(_, exponent)| exponent > 0);
        let is_proper = sublattice.primes().next().is_some();
        let inner = is_proper.then(|| Class::new(&sublattice.form, control)).transpose()?;
        let inner = inner.as_ref().unwrap_or(class);
        let composer = Composer { discriminant: &inner.discriminant, control };
        let negative = negative != scale.is_negative();
        let Some(products) = Products::new(&primes, negative, request.primitive, composer)? else {
            return nothing();
        };
        let mut curve = Curve::new((form, class), (&sublattice, inner), factors.n().bits());
        if request.by_size {
            curve.rank_by_size(form);
        }
        // A prime of the sublattice that is still in n cannot be common to a primitive point's lift.
        let may_lose_primitivity = request.primitive
            && sublattice.primes().any(|p| primes.iter().all(|(left, _)| *left != p));
        Search { products, curve: &curve, composer, request, may_lose_primitivity }.run()
    }
}
