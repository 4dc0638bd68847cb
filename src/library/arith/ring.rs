//! The interface that every modular kernel offers, and the loops built on it.

use crate::library::control::Stopped;
use num_bigint::BigUint;

/// Asked, with the steps done and the steps in all, whether a long loop should go on.
pub type Poll<'a> = &'a dyn Fn(u64, u64) -> Result<(), Stopped>;

/// Arithmetic modulo an odd n > 1. A residue has several spellings, so compare with [`Ring::equal`].
pub trait Ring: Sync {
    type Element: Clone + Send + Sync;
    /// How many independent residues one element holds.
    const LANES: usize = 1;

    fn modulus(&self) -> &BigUint;
    /// The element whose lanes hold `values`, repeated as needed.
    fn pack(&self, values: &[BigUint]) -> Self::Element;
    fn lane(&self, a: &Self::Element, lane: usize) -> BigUint;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn equal(&self, a: &Self::Element, b: &Self::Element) -> bool;

    #[inline(always)]
    fn square(&self, a: &Self::Element) -> Self::Element {
        self.mul(a, a)
    }

    /// [a², a·b], for a kernel that can prepare a once for both.
    #[inline(always)]
    fn square_and_mul(&self, a: &Self::Element, b: &Self::Element) -> [Self::Element; 2] {
        [self.square(a), self.mul(a, b)]
    }

    fn element(&self, value: impl Into<BigUint>) -> Self::Element {
        self.pack(&[value.into()])
    }

    /// The same for a constant, in one copy of the code.
    #[inline(never)]
    fn small(&self, value: u32) -> Self::Element {
        self.element(value)
    }

    fn value(&self, a: &Self::Element) -> BigUint {
        self.lane(a, 0)
    }

    /// A loop polls when `step & mask == 0`: at every step once a product takes microseconds.
    fn poll_mask(&self) -> u64 {
        if self.modulus().bits() > 8192 { 0 } else { 63 }
    }

    /// base^exponent for a small base ≥ 1. Multiplying by it takes only additions.
    fn pow_small(
        &self,
        base: u64,
        exponent: &BigUint,
        poll: Poll,
    ) -> Result<Self::Element, Stopped> {
        let (bits, mask) = (exponent.bits(), self.poll_mask());
        let mut power = self.small(1);
        for bit in (0..bits).rev() {
            if bit & mask == 0 {
                poll(bits - bit, bits)?;
            }
            power = self.square(&power);
            if exponent.bit(bit) {
                let once = power.clone();
                for place in (0..base.ilog2()).rev() {
                    power = self.add(&power, &power);
                    if base >> place & 1 == 1 {
                        power = self.add(&power, &once);
                    }
                }
            }
        }
        Ok(power)
    }

    /// base^exponent, four bits at a time.
    fn pow(
        &self,
        base: &Self::Element,
        exponent: &BigUint,
        poll: Poll,
    ) -> Result<Self::Element, Stopped> {
        let mut table = vec![self.small(1)];
        for k in 0..15 {
            table.push(self.mul(&table[k], base));
        }
        let nibbles = exponent.to_radix_be(16);
        let mut power = table[0].clone();
        for (step, &nibble) in nibbles.iter().enumerate() {
            poll(step as u64, nibbles.len() as u64)?;
            for _ in 0..4 {
                power = self.square(&power);
            }
            power = self.mul(&power, &table[usize::from(nibble)]);
        }
        Ok(power)
    }

    /// [Vₖ, Vₖ₊₁] of the Lucas sequence V₀ = 2, V₁ = p, Vₘ₊₁ = p·Vₘ − Vₘ₋₁.
    fn lucas(
        &self,
        p: &Self::Element,
        k: &BigUint,
        poll: Poll,
    ) -> Result<[Self::Element; 2], Stopped> {
        let (bits, mask) = (k.bits(), self.poll_mask());
        let two = self.small(2);
        let mut pair = [two.clone(), p.clone()];
        for bit in (0..bits).rev() {
            if bit & mask == 0 {
                poll(bits - bit, bits)?;
            }
            let doubled = usize::from(k.bit(bit));
            let [square, product] = self.square_and_mul(&pair[doubled], &pair[1 - doubled]);
            pair[doubled] = self.sub(&square, &two);
            pair[1 - doubled] = self.sub(&product, p);
        }
        Ok(pair)
    }
}
