//! Sieves the numbers m − x², for x falling from √m, for those that may be a sum of two squares
//! with only one large prime. A prime divides one of them exactly when x is a root of m modulo it.

use super::sqrt::sqrt_mod_small_prime;
use super::table::primes_in;
use super::{Factor, Factorization, Primality, trial};
use crate::library::arith::{rem_word, remove_factor, word};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;

/// How many x are sieved at a time.
const WINDOW: u64 = 256;
/// The sieve takes in no primes beyond this.
const DEEPEST: u64 = 1 << 26;

pub struct RestSieve<'a> {
    m: &'a BigUint,
    /// The first x of the next window.
    x: BigUint,
    /// Each odd prime below `depth`, and how far x must fall to reach one of its roots.
    roots: Vec<[u32; 2]>,
    depth: u64,
}

/// One m − x², and the odd primes of the sieve that divide it, rising.
pub struct Rest {
    pub x: BigUint,
    pub value: BigUint,
    primes: Vec<u64>,
}

impl<'a> RestSieve<'a> {
    /// For an m that is no square, and so long that x will not reach 0.
    pub fn new(m: &'a BigUint) -> Self {
        Self { m, x: m.sqrt(), roots: Vec::new(), depth: 3 }
    }

    pub fn next_window(&mut self, control: &Control) -> Result<Vec<Rest>, Stopped> {
        let mut rests = Vec::new();
        let mut value = self.m - &self.x * &self.x;
        for x in (0..WINDOW).map(|fall| &self.x - fall) {
            let next = &value + &x * 2u32 - 1u32;
            rests.push(Rest { x, value: std::mem::replace(&mut value, next), primes: Vec::new() });
        }
        // Each window's tests pay for a further stretch of primes, at about a twentieth of their cost.
        let further = if self.roots.is_empty() { 0 } else { value.bits().pow(2) / 32 };
        let depth = (self.depth + further).clamp(trial::bound_for(&value) + 1, DEEPEST);
        self.deepen(depth, control)?;
        for [p, fall] in &mut self.roots {
            while u64::from(*fall) < WINDOW {
                rests[*fall as usize].primes.push((*p).into());
                *fall += *p;
            }
            *fall -= WINDOW as u32;
        }
        self.x -= WINDOW;
        Ok(rests)
    }

    fn deepen(&mut self, depth: u64, control: &Control) -> Result<(), Stopped> {
        while self.depth < depth {
            control.check()?;
            let end = depth.min(self.depth + (1 << 16));
            for primes in primes_in(self.depth..end).chunks(2) {
                let [m, x] = [self.m, &self.x].map(|n| rem_word(n, primes.iter().product()));
                for &p in primes {
                    self.add_roots(p, m % p, x % p);
                }
            }
            self.depth = end;
        }
        Ok(())
    }

    fn add_roots(&mut self, p: u64, m: u64, x: u64) {
        if m == 0 {
            self.roots.push([p as u32, x as u32]);
        } else if word::jacobi(m, p) == 1 {
            let root = sqrt_mod_small_prime(m, p);
            self.roots.extend([root, p - root].map(|root| [p as u32, ((x + root) % p) as u32]));
        }
    }
}

impl Rest {
    /// What trial division makes of it. `None` if it is no sum of two squares, or if what is left
    /// is too long for a word and certainly neither a prime nor a power.
    pub fn divided(&self) -> Option<Factorization> {
        let twos = self.value.trailing_zeros().unwrap_or(0);
        let mut left = &self.value >> twos;
        let mut factors = Vec::new();
        if twos > 0 {
            factors.push(Factor::new(2u32.into(), twos, Primality::Prime));
        }
        let bound = trial::bound_for(&self.value);
        for &p in &self.primes {
            if p <= bound {
                let exponent = remove_factor(&mut left, &p.into());
                if p % 4 == 3 && exponent % 2 == 1 {
                    return None;
                }
                factors.push(Factor::new(p.into(), exponent, Primality::Prime));
            } else if left.bits() > 64 && rem_word(&left, p * p) != 0 {
                return None;
            }
        }
        if left != BigUint::ONE {
            factors.push(Factor::new(left, 1, Primality::Unknown));
        }
        Some(Factorization { n: self.value.clone(), factors })
    }
}
