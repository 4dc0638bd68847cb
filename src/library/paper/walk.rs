//! Steps through a sequence of remainders in either direction, holding two at a time.

use crate::library::arith::lehmer::Pair;
use num_bigint::BigUint;
use std::mem::swap;

pub struct Walk<'a> {
    quotients: &'a [BigUint],
    /// How many quotients lie before the pair.
    passed: usize,
    pub pair: Pair,
}

impl<'a> Walk<'a> {
    pub fn new(quotients: &'a [BigUint], passed: usize, pair: Pair) -> Self {
        Self { quotients, passed, pair }
    }

    /// Moves one place on, and says whether there was one.
    pub fn forward(&mut self) -> bool {
        let Some(quotient) = self.quotients.get(self.passed) else { return false };
        self.pair.0 -= quotient * &self.pair.1;
        swap(&mut self.pair.0, &mut self.pair.1);
        self.passed += 1;
        true
    }

    /// Moves one place back, unless it is at the start.
    pub fn backward(&mut self) {
        if self.passed > 0 {
            self.passed -= 1;
            self.pair.1 += &self.quotients[self.passed] * &self.pair.0;
            swap(&mut self.pair.0, &mut self.pair.1);
        }
    }

    /// Both of the pair, then every remainder after them.
    pub fn remainders(mut self) -> impl Iterator<Item = BigUint> + use<'a> {
        let first = [self.pair.0.clone(), self.pair.1.clone()];
        first
            .into_iter()
            .chain(std::iter::from_fn(move || self.forward().then(|| self.pair.1.clone())))
    }
}
