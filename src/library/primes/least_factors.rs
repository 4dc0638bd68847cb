//! The least prime factor of every small odd number, sieved a piece at a time when first asked for.

use super::table::primes_up_to;
use std::sync::OnceLock;

/// The table is for numbers below this.
pub const TABLE_END: u64 = 1 << 22;
/// Numbers in a piece: few enough that a single question costs only microseconds.
const PIECE: usize = 1 << 14;

/// For an odd n from 3 to [`TABLE_END`], its least prime's place among the odd primes, from 0.
/// `None` if n is that prime.
#[inline]
pub fn least_factor_index(n: u64) -> Option<usize> {
    const COUNT: usize = TABLE_END as usize / PIECE;
    static PIECES: [OnceLock<Vec<u16>>; COUNT] = [const { OnceLock::new() }; COUNT];
    let n = n as usize;
    let piece = PIECES[n / PIECE].get_or_init(|| sieve(n - n % PIECE));
    usize::from(piece[n % PIECE / 2]).checked_sub(1)
}

/// Slot k stands for start + 2k + 1, and holds its least prime's place among all primes, or 0.
fn sieve(start: usize) -> Vec<u16> {
    let mut slots = vec![0; PIECE / 2];
    let primes = primes_up_to(((start + PIECE - 1) as u64).isqrt());
    for (index, &p) in primes.iter().enumerate().skip(1).rev() {
        let p = p as usize;
        let multiple = (start.div_ceil(p).max(p) | 1) * p;
        for slot in slots.iter_mut().skip((multiple - start) / 2).step_by(p) {
            *slot = index as u16;
        }
    }
    slots
}
