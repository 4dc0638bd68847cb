//! Long numbers to and from decimal, by halves, so that transform products do the work.

use super::product::product;
use num_bigint::BigUint;
use std::f64::consts::LOG10_2;
use std::fmt::Write;

/// Pieces of up to this many digits are left to `num-bigint`.
const PIECE_DIGITS: usize = 3000;
/// The bits that a reciprocal has to spare.
const GUARD_BITS: u64 = 32;

/// The length of the pieces, and how many halvings of `digits` reach it.
fn halvings(digits: usize) -> (usize, u32) {
    let count = digits.div_ceil(PIECE_DIGITS).next_power_of_two();
    (digits.div_ceil(count), count.ilog2())
}

/// The number with these ASCII digits.
pub fn from_decimal(digits: &[u8]) -> BigUint {
    let parse = |digits| BigUint::parse_bytes(digits, 10).unwrap_or_default();
    if digits.len() <= PIECE_DIGITS {
        return parse(digits);
    }
    let (mut length, _) = halvings(digits.len());
    let mut pieces: Vec<BigUint> = digits.rchunks(length).map(parse).collect();
    let mut fives = BigUint::from(5u32).pow(length as u32);
    loop {
        let merge = |pair: &[BigUint]| match pair {
            [low, high] => (product(high, &fives) << length) + low,
            _ => pair[0].clone(),
        };
        pieces = pieces.chunks(2).map(merge).collect();
        if pieces.len() == 1 {
            return pieces.swap_remove(0);
        }
        fives = product(&fives, &fives);
        length *= 2;
    }
}

/// The same as `n.to_string()`.
pub fn to_decimal(n: &BigUint) -> String {
    let digits = (n.bits() as f64 * LOG10_2) as usize + 2;
    if digits <= 4 * PIECE_DIGITS {
        return n.to_string();
    }
    let (length, levels) = halvings(digits);
    let mut powers = vec![PowerOfTen::new(length)];
    while powers.len() < levels as usize {
        powers.push(powers[powers.len() - 1].squared());
    }
    let mut pieces = vec![n.clone()];
    for power in powers.iter().rev() {
        pieces = pieces.into_iter().flat_map(|piece| power.divide(piece)).collect();
    }
    let mut text = String::with_capacity(length << levels);
    for piece in pieces {
        write!(text, "{piece:0length$}").expect("a string takes any text");
    }
    text.split_off(text.len() - text.trim_start_matches('0').len())
}

struct PowerOfTen {
    value: BigUint,
    /// At most a few units below 2^`scale`/`value`.
    reciprocal: BigUint,
    scale: u64,
}

impl PowerOfTen {
    fn new(exponent: usize) -> Self {
        let value = BigUint::from(10u32).pow(exponent as u32);
        let scale = 2 * value.bits() + GUARD_BITS;
        Self { reciprocal: (BigUint::ONE << scale) / &value, value, scale }
    }

    /// The square of the reciprocal has half the bits needed. One of Newton's steps doubles them.
    fn squared(&self) -> Self {
        let value = product(&self.value, &self.value);
        let scale = 2 * value.bits() + GUARD_BITS;
        let rough = product(&self.reciprocal, &self.reciprocal) >> (2 * self.scale - scale);
        let error = (BigUint::ONE << scale) - product(&rough, &value);
        let dropped = value.bits() - 2;
        let correction = product(&rough, &(error >> dropped)) >> (scale - dropped);
        Self { value, reciprocal: rough + correction, scale }
    }

    /// The quotient and remainder of an n below the square of this power.
    fn divide(&self, n: BigUint) -> [BigUint; 2] {
        let dropped = self.value.bits() - 1;
        let mut quotient = product(&(&n >> dropped), &self.reciprocal) >> (self.scale - dropped);
        let mut rest = n - product(&quotient, &self.value);
        while rest >= self.value {
            rest -= &self.value;
            quotient += 1u32;
        }
        [quotient, rest]
    }
}
