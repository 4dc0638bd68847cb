//! The same for x² + D·y², whose lists have x, y ≥ 0.

use super::{Request, Selection};
use crate::library::arith::exact_sqrt;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::BinaryForm;
use crate::library::primes::Factorization;
use crate::library::squares::{Counting, Representation};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

impl BinaryForm {
    /// For the form x² + D·y² and n > 0: the start of the list, and the count in the way asked for.
    pub(crate) fn select_unsigned(
        &self,
        factors: &Factorization,
        request: Request,
        counting: Counting,
        control: &Control,
    ) -> Result<(Selection<Representation>, Option<BigUint>), Error> {
        // (x, y) and (x, −y) are one entry here, and two entries may be left out for a zero.
        let spare = if request.limit > 0 { 2 } else { 0 };
        let limit = request.limit.saturating_mul(2).saturating_add(spare);
        let signed = self.select(factors, false, Request { limit, ..request }, control)?;
        let is_positive = counting == Counting::Positive;
        let mut pairs = Vec::from_iter(
            signed
                .entries
                .into_iter()
                .map(|point| (point.x.into_parts().1, point.y.into_parts().1)),
        );
        pairs.retain(|(x, y)| !is_positive || !(x.is_zero() || y.is_zero()));
        pairs.sort_unstable();
        pairs.dedup();
        let entries = pairs.into_iter().take(request.limit).map(|(x, y)| Representation::new(x, y));

        let is_on_axis = |coefficient: &BigUint| {
            let (square, rest) = factors.n().div_rem(coefficient);
            rest.is_zero()
                && if request.primitive {
                    square == BigUint::ONE
                } else {
                    exact_sqrt(&square).is_some()
                }
        };
        let [a, _, d] = self.coefficients();
        let on_axes =
            [a, d].iter().filter(|coefficient| is_on_axis(coefficient.magnitude())).count();
        let count = (signed.count.as_ref())
            .map(|pairs| if is_positive { pairs - on_axes } else { pairs + on_axes } >> 1u8);
        let counted = match counting {
            Counting::Signed => signed.count.map(|pairs| pairs * 2u32),
            _ => count.clone(),
        };
        let Selection { sorted, unsolvable, .. } = signed;
        Ok((Selection { entries: entries.collect(), count, sorted, unsolvable }, counted))
    }
}
