mod floats;
mod integers;
mod rings;

use crate::library::random::Random;
use crate::library::testing::random_bits;
use num_bigint::BigUint;

/// All ones, a lone top bit, and random: the extremes for carries.
fn moduli(bits: u64) -> [BigUint; 3] {
    let random = random_bits(&mut Random(bits), bits) | BigUint::ONE;
    [(BigUint::ONE << bits) - 1u32, (BigUint::ONE << (bits - 1)) + 1u32, random]
}
