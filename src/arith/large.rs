//! Barrett reduction on transform products, which win on very long moduli.

use super::{Ring, product};
use num_bigint::BigUint;

pub struct Large {
    modulus: BigUint,
    /// ⌊4ᵇ/n⌋ for a b-bit n.
    reciprocal: BigUint,
}

impl Large {
    pub fn new(modulus: &BigUint) -> Self {
        let reciprocal = (BigUint::ONE << (2 * modulus.bits())) / modulus;
        Self { modulus: modulus.clone(), reciprocal }
    }

    fn reduce(&self, mut value: BigUint) -> BigUint {
        while value >= self.modulus {
            value -= &self.modulus;
        }
        value
    }
}

impl Ring for Large {
    type Element = BigUint;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn pack(&self, values: &[BigUint]) -> BigUint {
        &values[0] % &self.modulus
    }

    fn lane(&self, a: &BigUint, _: usize) -> BigUint {
        a.clone()
    }

    fn add(&self, a: &BigUint, b: &BigUint) -> BigUint {
        self.reduce(a + b)
    }

    fn sub(&self, a: &BigUint, b: &BigUint) -> BigUint {
        self.reduce(a + &self.modulus - b)
    }

    fn mul(&self, a: &BigUint, b: &BigUint) -> BigUint {
        let (whole, bits) = (product(a, b), self.modulus.bits());
        // At most 2 below the true quotient.
        let quotient = product(&(&whole >> (bits - 1)), &self.reciprocal) >> (bits + 1);
        self.reduce(whole - product(&quotient, &self.modulus))
    }
}
