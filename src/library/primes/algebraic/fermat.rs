//! Fermat's method: n = a² − b² for an a just above √n, when two factors are close.

use crate::library::arith::{exact_sqrt, rem_word};
use num_bigint::BigUint;

/// Each of these rules out half of the a, or more.
const MODULI: [u64; 16] = [64, 63, 55, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];

/// a − b, if a is within `steps` of √n. That finds factors up to √(8·steps)·n^¼ apart.
pub fn close_factor(n: &BigUint, steps: u64) -> Option<BigUint> {
    let first = (n - 1u32).sqrt() + 1u32;
    // Bit i says whether (first + i)² − n is a square modulo m.
    let patterns = MODULI.map(|m| {
        let squares = (0..m).fold(0u64, |set, x| set | 1 << (x * x % m));
        let (start, residue) = (rem_word(&first, m), rem_word(n, m));
        let passes = |i: u64| squares >> (((start + i).pow(2) + m - residue) % m) & 1;
        let period = (0..m).fold(0u128, |set, i| set | u128::from(passes(i)) << i);
        (0..128).step_by(m as usize).fold(0, |set, shift| set | period << shift)
    });
    let mut phases = [0; MODULI.len()];
    for base in (0..steps).step_by(64) {
        let mut left = u64::MAX;
        for ((pattern, phase), m) in patterns.iter().zip(&mut phases).zip(MODULI) {
            left &= (pattern >> *phase) as u64;
            *phase = (*phase + 64) % m;
        }
        while left != 0 {
            let a = &first + (base + u64::from(left.trailing_zeros()));
            if let Some(b) = exact_sqrt(&(&a * &a - n)) {
                return Some(a - b);
            }
            left &= left - 1;
        }
    }
    None
}
