//! The nearest number with enough representations. No number is passed over undecided.

use super::ways_in;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::primes_in;
use crate::library::squares::{Counting, TwoSquares};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// The longest stretch that is sieved between two checks of the control.
const WINDOW: u64 = 1 << 15;

/// The greatest sum of two squares below n. Only 0 has none.
pub fn previous_sum(n: &BigUint, control: &Control) -> Result<Option<BigUint>, Error> {
    let mut candidate = n.clone();
    while !candidate.is_zero() {
        control.check()?;
        candidate -= 1u32;
        if TwoSquares::new(&candidate, control)?.obstruction().is_none() {
            return Ok(Some(candidate));
        }
    }
    Ok(None)
}

/// The least number above n with at least `ways` representations.
///
/// Few ways are soon met by looking at each number, and many by building the rare numbers that
/// have them. The two methods take turns, with growing allowances, until one has the answer.
pub fn next_with_ways(n: &BigUint, ways: &BigUint, control: &Control) -> Result<BigUint, Error> {
    let mut next = n + 1u32;
    let mut allowance = 16;
    loop {
        let mut left = allowance;
        while left > 0 {
            control.check()?;
            let length = left.min(WINDOW);
            if let Some(last) = (&next + (length - 1)).to_u64() {
                let wanted = ways.to_u64().unwrap_or(u64::MAX);
                let mut window = ways_in(last - (length - 1)..=last);
                if let Some(found) = window.find(|found| found.count(Counting::Unordered) >= wanted)
                {
                    return Ok(found.n().into());
                }
                next += length;
                left -= length;
            } else if TwoSquares::new(&next, control)?.count() >= *ways {
                return Ok(next);
            } else {
                next += 1u32;
                left = left.saturating_sub(1024);
            }
        }
        if *ways > BigUint::ONE
            && let Some(found) = Builder::new(n, allowance / 8, control).least(ways)?
        {
            return Ok(found);
        }
        allowance = allowance.saturating_mul(4);
    }
}

/// A number has enough ways exactly when it is a sum of two squares times a *core*: a product of
/// primes ≡ 1 mod 4 that has enough by itself. This goes through the cores below the best so far.
struct Builder<'a> {
    above: &'a BigUint,
    primes: Vec<u64>,
    steps_left: u64,
    best: Option<BigUint>,
    control: &'a Control,
}

impl<'a> Builder<'a> {
    fn new(above: &'a BigUint, steps: u64, control: &'a Control) -> Self {
        let primes = primes_in(5..steps.min(1 << 22)).into_iter().filter(|p| p % 4 == 1).collect();
        Self { above, primes, steps_left: steps, best: None, control }
    }

    /// `None` if the steps or the primes ran out.
    fn least(mut self, ways: &BigUint) -> Result<Option<BigUint>, Error> {
        // Each level of the recursion is one prime, so this also bounds its depth.
        let Some(needed) = (ways * 2u32 - 1u32).to_u128() else { return Ok(None) };
        let is_finished = self.extend(&BigUint::ONE, needed, 0)?;
        Ok(self.best.filter(|_| is_finished))
    }

    /// Tries each way to multiply the choices of `core` by `needed`, with primes from `first` on.
    fn extend(&mut self, core: &BigUint, needed: u128, first: usize) -> Result<bool, Error> {
        if self.steps_left == 0 {
            return Ok(false);
        }
        self.steps_left -= 1;
        if self.steps_left.is_multiple_of(256) {
            self.control.check()?;
        }
        if needed == 1 {
            let quotient = self.above / core;
            if self.is_below_best(&(core * (&quotient + 1u32))) {
                self.steps_left = self.steps_left.saturating_sub(16);
                let multiple = core * next_with_ways(&quotient, &BigUint::ONE, self.control)?;
                if self.is_below_best(&multiple) {
                    self.best = Some(multiple);
                }
            }
            return Ok(true);
        }
        for place in first..self.primes.len() {
            let p = self.primes[place];
            // One more prime factor at most doubles the choices.
            if !self.is_below_best(&(core * BigUint::from(p).pow((needed - 1).ilog2() + 1))) {
                return Ok(true);
            }
            let mut longer = core * p;
            let mut choices = 2;
            while choices <= needed && self.is_below_best(&longer) {
                if !self.extend(&longer, needed.div_ceil(choices), place + 1)? {
                    return Ok(false);
                }
                longer *= p;
                choices += 1;
            }
        }
        Ok(false)
    }

    fn is_below_best(&self, value: &BigUint) -> bool {
        self.best.as_ref().is_none_or(|best| value < best)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::library::testing::big;

    #[test]
    fn building_cores_finds_the_number_that_sieving_does() {
        let control = Control::new();
        for (n, wanted) in
            [(0, 2), (25, 2), (1105, 4), (1000, 3), (5525, 6), (30_000, 5), (7, 8), (40_000, 7)]
        {
            let mut later = ways_in(n + 1..=u64::MAX);
            let expected = later.find(|ways| ways.count(Counting::Unordered) >= wanted).unwrap();
            let built = Builder::new(&big(n), 1 << 16, &control).least(&big(wanted));
            assert_eq!(built, Ok(Some(big(expected.n()))), "{wanted} ways above {n}");
        }
    }
}
