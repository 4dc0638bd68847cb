//! Finds where each prime divides the first polynomial of a family, and how those places move.
//!
//! That takes an inverse and some dozens of products modulo every prime. The primes are below 2²⁵,
//! so a float holds each product exactly, and many primes go side by side through the same steps.

use super::base::Base;
use super::kernel::lanes;
use super::polynomial::Family;

/// How many primes are taken at once: enough to keep the multipliers busy.
pub const GROUP: usize = 64;

type Lanes = [f64; GROUP];

/// Adding this to a float rounds it to an integer, which is then the low bits of the sum.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The roots for one group of primes. They mean nothing for a prime of A, or past the last prime.
pub struct Roots {
    /// The first two positions in the interval, or beyond it, at which each prime divides Q.
    pub starts: [[u32; GROUP]; 2],
    /// For each term of B, how far both roots rise when its sign turns to minus.
    pub moves: Vec<[u32; GROUP]>,
    /// For each term, the product of the primes of A that come before it.
    before: Vec<Lanes>,
}

impl Roots {
    pub fn new(family: &Family) -> Self {
        let terms = family.terms.len();
        Self {
            starts: [[0; GROUP]; 2],
            moves: vec![[0; GROUP]; terms],
            before: vec![[0.0; GROUP]; terms],
        }
    }

    /// Finds the roots for the primes of the base from place `first` on.
    #[inline(always)]
    pub fn find(&mut self, base: &Base, family: &Family, first: usize) {
        let moduli = Moduli::new(&base.primes[first..]);
        let mut a = [1.0; GROUP];
        for (before, term) in self.before.iter_mut().zip(&family.terms) {
            *before = a;
            a = moduli.mul(&a, &[term.q.into(); GROUP]);
        }
        // A term over A is γ/q, and one inversion of A gives every 1/q.
        let inverse_a = moduli.inverse(&a);
        let (mut inverse, mut b_over_a) = (inverse_a, [f64::from(family.adds_a()); GROUP]);
        for (index, term) in family.terms.iter().enumerate().rev() {
            let inverse_q = moduli.mul(&inverse, &self.before[index]);
            let ratio = moduli.mul(&inverse_q, &[term.gamma.into(); GROUP]);
            self.moves[index] = moduli.least_residues(&ratio);
            b_over_a = lanes(|k| b_over_a[k] + ratio[k]);
            inverse = moduli.mul(&inverse, &[term.q.into(); GROUP]);
        }
        // 2Ax + B ≡ ±√(kn), and x is at position x + length/2.
        let mut root = [0.0; GROUP];
        for (lane, &value) in root.iter_mut().zip(&base.roots[first..]) {
            *lane = value.into();
        }
        let offset = moduli.mul(&root, &inverse_a);
        let (half, length) = (lanes(|k| (moduli.p[k] + 1.0) / 2.0), base.parameters.length as f64);
        for (starts, sign) in self.starts.iter_mut().zip([1.0, -1.0]) {
            let twice = moduli.reduce(&lanes(|k| sign * offset[k] - b_over_a[k] + length));
            *starts = moduli.least_residues(&moduli.mul(&twice, &half));
        }
    }
}

/// Arithmetic modulo a different prime in each lane. A residue lies within about p/2 of zero.
struct Moduli {
    primes: [u32; GROUP],
    p: Lanes,
    reciprocal: Lanes,
}

impl Moduli {
    #[inline(always)]
    fn new(primes: &[u32]) -> Self {
        let primes: [u32; GROUP] = lanes(|k| primes.get(k).copied().unwrap_or(3));
        let p: Lanes = lanes(|k| f64::from(primes[k]));
        Self { primes, p, reciprocal: lanes(|k| 1.0 / p[k]) }
    }

    #[inline(always)]
    fn reduce(&self, a: &Lanes) -> Lanes {
        lanes(|k| a[k] - (a[k] * self.reciprocal[k] + ROUNDER - ROUNDER) * self.p[k])
    }

    #[inline(always)]
    fn mul(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.reduce(&lanes(|k| a[k] * b[k]))
    }

    /// a to the power p − 2, which is 1/a by Fermat's little theorem.
    #[inline(always)]
    fn inverse(&self, a: &Lanes) -> Lanes {
        let top_bit = self.primes.iter().fold(1, |all, p| all | p).ilog2();
        let mut power = [1.0; GROUP];
        for bit in (0..=top_bit).rev() {
            let factor = lanes(|k| if (self.primes[k] - 2) >> bit & 1 == 1 { a[k] } else { 1.0 });
            power = self.mul(&self.mul(&power, &power), &factor);
        }
        power
    }

    /// The same residues, as integers from 0 to p − 1.
    #[inline(always)]
    fn least_residues(&self, a: &Lanes) -> [u32; GROUP] {
        lanes(|k| {
            let signed = (a[k] + ROUNDER).to_bits() as u32;
            signed.min(signed.wrapping_add(self.primes[k]))
        })
    }
}
