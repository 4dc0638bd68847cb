//! The half-gcd, as Möller gives it (Math. Comp. 77, 2008): the leading half of a pair has the same
//! quotients as the whole until it is half used up, and so on recursively.
//!
//! Steps stop while both remainders and their difference are still at least 2^floor. With the floor
//! just above half the length, the lower digits cannot change any quotient, so none is taken back.

use super::batch::run_batches;
use super::stretch::{Pair, Stretch};
use crate::library::control::{Control, Stopped};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

/// With fewer bits than this to remove, Lehmer's method is quicker. From timing `inverse`.
const HALVING_BITS: u64 = 64 * 100;

pub struct Reducer<'a> {
    pub control: &'a Control,
    pub emit: &'a mut dyn FnMut(BigUint),
}

impl Reducer<'_> {
    /// Takes some steps from a ≥ b, looking at no more than `window` leading bits, and adds them to
    /// `record`. False if the next quotient is too large to predict, or would pass the floor.
    pub fn advance(
        &mut self,
        pair: &mut Pair,
        floor: u64,
        window: u64,
        record: Option<&mut Stretch>,
    ) -> Result<bool, Stopped> {
        self.control.check()?;
        let bits = pair.0.bits();
        if bits.saturating_sub(floor) < HALVING_BITS {
            return Ok(run_batches(pair, floor, record, self.emit));
        }
        let dropped = bits - window.min(2 * (bits - floor));
        let mut top = (&pair.0 >> dropped, &pair.1 >> dropped);
        let steps = self.halve(&mut top)?;
        if steps.is_empty() {
            return Ok(false);
        }
        let mask = (BigUint::ONE << dropped) - 1u32;
        let [x, y] = steps.apply(&(&pair.0 & &mask, &pair.1 & &mask));
        let whole = |top: BigUint, low: BigInt| (BigInt::from(top << dropped) + low).into_parts().1;
        *pair = (whole(top.0, x), whole(top.1, y));
        if let Some(record) = record {
            record.append(steps);
        }
        Ok(true)
    }

    /// Takes every step that holds whatever digits follow those of `pair`.
    fn halve(&mut self, pair: &mut Pair) -> Result<Stretch, Stopped> {
        let floor = pair.0.bits() / 2 + 2;
        let mut steps = Stretch::none();
        while pair.1.bits() > floor {
            if self.advance(pair, floor, floor, Some(&mut steps))? {
                continue;
            }
            let (quotient, remainder) = pair.0.div_rem(&pair.1);
            if remainder.bits() <= floor || (&pair.1 - &remainder).bits() <= floor {
                break;
            }
            steps.push(&quotient);
            (self.emit)(quotient);
            pair.0 = std::mem::replace(&mut pair.1, remainder);
        }
        Ok(steps)
    }
}
