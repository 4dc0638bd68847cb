//! Montgomery arithmetic for moduli of any length, a column of the product at a time.
//!
//! Limbs are a few bits short of a word, so a whole column adds up in 128 bits with no carries.
//! The spare bits also allow Karatsuba's trick on every pair of limbs, which halves the products:
//! aᵢbⱼ + aⱼbᵢ = (aᵢ − aⱼ)(bⱼ − bᵢ) + aᵢbᵢ + aⱼbⱼ, and the last two are shared between columns.

use super::limbs::{carry_through, join, less, split_vec};
use super::{Ring, word};
use num_bigint::BigUint;

pub struct Portable {
    modulus: BigUint,
    /// Bits in a limb.
    width: u32,
    /// Enough to hold 2n.
    limbs: Vec<u64>,
    /// −1/n mod 2⁶⁴.
    inverse: u64,
}

/// One limb of each of the numbers in a·b + m·n, side by side for the inner loop.
#[derive(Clone, Copy)]
struct Limb {
    a: i64,
    b: i64,
    m: i64,
    n: i64,
}

#[inline(always)]
fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

impl Portable {
    pub fn new(modulus: &BigUint) -> Self {
        let length = |width: u32| (modulus.bits() + 1).div_ceil(width.into()) as usize;
        // A column has 2·length products, and with its carry must stay below 2¹²⁷.
        let width =
            (32..=61).rfind(|&width| 2 * length(width) < 1 << (127 - 2 * width)).unwrap_or(32);
        let limbs = split_vec(modulus, width, length(width));
        Self {
            modulus: modulus.clone(),
            width,
            inverse: word::inverse(super::low_word(modulus)).wrapping_neg(),
            limbs,
        }
    }

    /// log₂ R.
    pub fn radix_bits(&self) -> usize {
        self.width as usize * self.limbs.len()
    }

    /// (a·b + m·n)/R for the m that makes it exact. A square needs no trick to halve its products.
    #[inline(always)]
    fn multiply<const SQUARE: bool>(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (length, mask) = (self.limbs.len(), (1 << self.width) - 1);
        let limb = |((&a, &b), &n): ((&u64, &u64), &u64)| Limb {
            a: a as i64,
            b: (b << u8::from(SQUARE)) as i64,
            m: 0,
            n: n as i64,
        };
        let mut limbs: Vec<_> = a.iter().zip(b).zip(&self.limbs).map(limb).collect();
        let own = |limb: &Limb| if SQUARE { 0 } else { wide(limb.a, limb.b) };
        let pair = |low: &Limb, high: &Limb| {
            let product =
                if SQUARE { wide(low.a, high.b) } else { wide(low.a - high.a, high.b - low.b) };
            product + wide(low.m - high.m, high.n - low.n)
        };
        let column = |span: &[Limb]| {
            let half = span.len() / 2;
            let ((lows, low_rest), (high_rest, highs)) =
                (span[..half].as_chunks::<2>(), span[span.len() - half..].as_rchunks::<2>());
            let middle = if SQUARE && span.len() % 2 == 1 { span[half].a } else { 0 };
            let mut sum = wide(middle, middle);
            for (low, high) in lows.iter().zip(highs.iter().rev()) {
                sum += pair(&low[0], &high[1]) + pair(&low[1], &high[0]);
            }
            if let ([low], [high]) = (low_rest, high_rest) {
                sum += pair(low, high);
            }
            sum
        };
        let (mut sum, mut shared) = (0i128, 0i128);
        for k in 0..length {
            shared += own(&limbs[k]);
            sum += column(&limbs[..=k]) + shared;
            let m = ((sum as u64).wrapping_mul(self.inverse) & mask) as i64;
            limbs[k].m = m;
            shared += wide(m, limbs[k].n);
            sum = (sum + wide(m, limbs[0].n)) >> (self.width & 63);
        }
        let mut out = Vec::with_capacity(length);
        for k in 0..length {
            shared -= own(&limbs[k]) + wide(limbs[k].m, limbs[k].n);
            sum += column(&limbs[k + 1..]) + shared;
            out.push(sum as u64 & mask);
            sum >>= self.width & 63;
        }
        self.reduce(out)
    }

    /// Brings a value below 2n below n.
    fn reduce(&self, mut value: Vec<u64>) -> Vec<u64> {
        if !less(&value, &self.limbs) {
            value.iter_mut().zip(&self.limbs).for_each(|(limb, n)| *limb = limb.wrapping_sub(*n));
            carry_through(&mut value, self.width);
        }
        value
    }
}

impl Ring for Portable {
    type Element = Vec<u64>;

    fn modulus(&self) -> &BigUint {
        &self.modulus
    }

    fn equal(&self, a: &Vec<u64>, b: &Vec<u64>) -> bool {
        a == b
    }

    fn pack(&self, values: &[BigUint]) -> Vec<u64> {
        split_vec(
            &((&values[0] << self.radix_bits()) % &self.modulus),
            self.width,
            self.limbs.len(),
        )
    }

    fn lane(&self, a: &Vec<u64>, _: usize) -> BigUint {
        join(&self.mul(a, &split_vec(&BigUint::ONE, self.width, a.len())), self.width)
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut sum: Vec<_> = a.iter().zip(b).map(|(a, b)| a + b).collect();
        carry_through(&mut sum, self.width);
        self.reduce(sum)
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let borrow = u64::from(less(a, b)).wrapping_neg();
        let mut difference: Vec<_> = a
            .iter()
            .zip(b)
            .zip(&self.limbs)
            .map(|((a, b), n)| (a + (n & borrow)).wrapping_sub(*b))
            .collect();
        carry_through(&mut difference, self.width);
        difference
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        self.multiply::<false>(a, b)
    }

    fn square(&self, a: &Vec<u64>) -> Vec<u64> {
        self.multiply::<true>(a, a)
    }
}
