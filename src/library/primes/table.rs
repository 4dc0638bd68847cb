//! Lists of small primes, by the sieve of Eratosthenes.

use std::ops::Range;
use std::sync::OnceLock;

/// The primes in `range`, rising.
pub fn primes_in(range: Range<u64>) -> Vec<u64> {
    if range.end <= 2 || range.is_empty() {
        return Vec::new();
    }
    // Slot k stands for the odd number first + 2k.
    let first = range.start.max(3) | 1;
    let mut composite = vec![false; range.end.saturating_sub(first).div_ceil(2) as usize];
    for p in primes_in(3..(range.end - 1).isqrt() + 1) {
        let multiple = (first.div_ceil(p).max(p) | 1) * p;
        let slots = composite.iter_mut().skip(((multiple - first) / 2) as usize);
        slots.step_by(p as usize).for_each(|slot| *slot = true);
    }
    let odd = (first..).step_by(2).zip(composite).filter(|&(_, composite)| !composite);
    range.contains(&2).then_some(2).into_iter().chain(odd.map(|(p, _)| p)).collect()
}

/// The primes up to `bound`, or up to 2¹⁸ if that is less.
pub fn primes_up_to(bound: u64) -> &'static [u64] {
    // Two tables, so that a short run does not pay for the long one.
    static SHORT: OnceLock<Vec<u64>> = OnceLock::new();
    static LONG: OnceLock<Vec<u64>> = OnceLock::new();
    let table = if bound <= 1 << 14 {
        SHORT.get_or_init(|| primes_in(0..1 << 14))
    } else {
        LONG.get_or_init(|| primes_in(0..1 << 18))
    };
    &table[..table.partition_point(|&p| p <= bound)]
}
