//! The polynomials Q(x) = Ax² + Bx + C with (2Ax + B)² − kn = 4A·Q(x).
//!
//! A is a product of primes of the base. Each A has many B, and going from one to the next
//! moves every root by a stored amount.

use super::base::Base;
use crate::arith::word::inverse_mod;
use crate::random::Random;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::collections::HashSet;
use std::ops::Range;

/// Picks sets of primes, never the same twice, whose product is close to the ideal A.
pub struct Chooser<'a> {
    base: &'a Base,
    count: usize,
    pool: Range<usize>,
    used: HashSet<Vec<usize>>,
    random: Random,
}

impl<'a> Chooser<'a> {
    pub fn new(base: &'a Base) -> Self {
        let (primes, log_a) = (&base.primes, base.ideal_log_a());
        let largest_log = f64::from(primes[primes.len() / 2]).log2().min(11.0);
        let count = ((log_a / largest_log).ceil() as usize).max(3);
        let centre = primes.partition_point(|&p| f64::from(p).log2() < log_a / count as f64);
        let pool = (centre * 2 / 3).max(3)..(centre * 4 / 3 + 16).min(primes.len());
        Self { base, count, pool, used: HashSet::new(), random: Random(0) }
    }

    /// Indices into the base, or `None` when no new set can be found.
    pub fn next(&mut self) -> Option<Vec<usize>> {
        let primes = &self.base.primes;
        for _ in 0..10_000 {
            let mut chosen: Vec<usize> = (1..self.count)
                .map(|_| self.pool.start + self.random.below(self.pool.len()))
                .collect();
            let so_far: f64 = chosen.iter().map(|&k| f64::from(primes[k]).log2()).sum();
            let missing = (self.base.ideal_log_a() - so_far).exp2();
            let last = primes.partition_point(|&p| f64::from(p) < missing);
            let close = primes.get(last).is_some_and(|&p| f64::from(p) < 1.3 * missing);
            chosen.push(last);
            chosen.sort_unstable();
            chosen.dedup();
            let usable = close
                && chosen.len() == self.count
                && chosen.iter().all(|&k| self.base.roots[k] != 0);
            if usable && self.used.insert(chosen.clone()) {
                return Some(chosen);
            }
        }
        None
    }
}

pub struct Polynomial<'a> {
    base: &'a Base,
    /// The indices of the primes of A.
    pub a_primes: Vec<usize>,
    pub a: i128,
    pub b: i128,
    /// For each prime, the two positions below it at which it divides Q. Meaningless for A's primes.
    pub starts: [Vec<u16>; 2],
    /// B is a signed sum of these.
    terms: Vec<i128>,
    /// How far each root moves when a term changes sign.
    moves: Vec<Vec<u16>>,
    index: usize,
}

impl<'a> Polynomial<'a> {
    pub fn first(base: &'a Base, a_primes: Vec<usize>) -> Self {
        let qs: Vec<u32> = a_primes.iter().map(|&k| base.primes[k].into()).collect();
        let a: i128 = qs.iter().map(|&q| i128::from(q)).product();
        // Term l is A/q·γ: ≡ √(kn) modulo its own q, and 0 modulo the others.
        let gammas: Vec<u32> = (qs.iter().zip(&a_primes))
            .map(|(&q, &k)| {
                let others = (a / i128::from(q) % i128::from(q)) as u32;
                u32::from(base.roots[k]) * inverse_mod(others, q) % q
            })
            .collect();
        let terms: Vec<i128> = qs
            .iter()
            .zip(&gammas)
            .map(|(&q, &gamma)| a / i128::from(q) * i128::from(gamma))
            .collect();
        let sum: i128 = terms.iter().sum();
        let make_odd = u32::from(sum % 2 == 0);
        let size = base.primes.len();
        let (mut starts, mut moves) =
            ([vec![0; size], vec![0; size]], vec![vec![0; size]; qs.len()]);
        let mut before = vec![0; qs.len()];
        for (k, (&p, &root)) in base.primes.iter().zip(&base.roots).enumerate() {
            let (p, root) = (u32::from(p), u32::from(root));
            let mut a_mod_p = 1;
            for (before, &q) in before.iter_mut().zip(&qs) {
                (*before, a_mod_p) = (a_mod_p, a_mod_p * q % p);
            }
            if a_mod_p == 0 {
                continue;
            }
            // Term/A = γ/q, and one inversion of A gives every 1/q.
            let inverse_a = inverse_mod(a_mod_p, p);
            let (mut inverse, mut b_over_a) = (inverse_a, make_odd);
            for l in (0..qs.len()).rev() {
                let ratio = inverse * before[l] % p * gammas[l] % p;
                moves[l][k] = ratio as u16;
                b_over_a += ratio;
                inverse = inverse * qs[l] % p;
            }
            let offset = root * inverse_a % p;
            for (starts, signed) in starts.iter_mut().zip([offset, p - offset]) {
                let twice_x = (signed + p - b_over_a % p) % p;
                starts[k] = ((twice_x * p.div_ceil(2) + base.length as u32 / 2) % p) as u16;
            }
        }
        Self {
            base,
            a_primes,
            a,
            b: sum + a * i128::from(make_odd),
            starts,
            terms,
            moves,
            index: 0,
        }
    }

    /// Moves to the next B in Gray-code order; false when this A has no more.
    pub fn advance(&mut self) -> bool {
        self.index += 1;
        let term = self.index.trailing_zeros() as usize;
        // Negating every term would only mirror the polynomials already sieved.
        if term + 1 == self.terms.len() {
            return false;
        }
        let negate = self.index >> (term + 1) & 1 == 0;
        self.b += if negate { -2 } else { 2 } * self.terms[term];
        for starts in &mut self.starts {
            for ((start, &p), &by) in
                starts.iter_mut().zip(&self.base.primes).zip(&self.moves[term])
            {
                let (moved, wrapped) = start.overflowing_sub(if negate { p - by } else { by });
                *start = moved.wrapping_add(if wrapped { p } else { 0 });
            }
        }
        true
    }

    pub fn c(&self) -> Option<i128> {
        ((BigInt::from(self.b).pow(2) - BigInt::from(self.base.kn.clone())) / (4 * self.a))
            .to_i128()
    }
}
