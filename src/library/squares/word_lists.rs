//! The representations and roots of an n below 2⁶⁴, in machine words. They are products of
//! Gaussian primes, as in [`TwoSquares`](super::TwoSquares), whose parts are below 2³².

use super::Obstruction;
use super::brillhart::prime_above;
use crate::library::primes::factor_word;
use num_integer::Integer;
use std::ops::ControlFlow;

/// The lists are kept from one n to the next, so that nothing is allocated for each.
#[derive(Default)]
pub struct WordLists {
    powers: Vec<(u64, u64)>,
    products: Vec<(i64, i64)>,
    ways: Vec<(u64, u64)>,
    roots: Vec<u64>,
}

impl WordLists {
    /// Every x ≤ y, by rising x. `sieved` is the prime powers of n, if they are known.
    pub fn representations(
        &mut self,
        n: u64,
        sieved: Option<impl Iterator<Item = (u64, u64)>>,
    ) -> Result<&[(u64, u64)], Obstruction> {
        if let Some(obstruction) = Obstruction::at_sight(&n.into()) {
            return Err(obstruction);
        }
        self.factor(n, sieved, |exponent| exponent % 2 == 1)?;
        self.multiply_out(n);
        Ok(&self.ways)
    }

    /// The square roots of −1, rising.
    pub fn roots(
        &mut self,
        n: u64,
        sieved: Option<impl Iterator<Item = (u64, u64)>>,
    ) -> Result<&[u64], Obstruction> {
        if let Some(obstruction) = Obstruction::to_roots_at_sight(&n.into()) {
            return Err(obstruction);
        }
        self.factor(n, sieved, |_| true)?;
        self.multiply_out(n);
        self.roots.clear();
        for &(x, y) in &self.ways {
            // If xu + yv = 1, then (xv − yu)² + 1 = (x² + y²)(u² + v²).
            let bezout = (x as i64).extended_gcd(&(y as i64));
            if bezout.gcd == 1 {
                let a = i128::from(x) * i128::from(bezout.y) - i128::from(y) * i128::from(bezout.x);
                let a = a.unsigned_abs() as u64 % n;
                self.roots.extend([a, (n - a) % n]);
            }
        }
        self.roots.sort_unstable();
        self.roots.dedup();
        Ok(&self.roots)
    }

    /// Stops at a prime ≡ 3 mod 4 whose exponent `rules_out` an answer.
    fn factor(
        &mut self,
        n: u64,
        sieved: Option<impl Iterator<Item = (u64, u64)>>,
        rules_out: impl Fn(u64) -> bool,
    ) -> Result<(), Obstruction> {
        self.powers.clear();
        let mut culprit = None;
        let mut found = |p: u64, exponent: u64| {
            if p % 4 == 3 && rules_out(exponent) {
                culprit = Some(p);
                return ControlFlow::Break(());
            }
            self.powers.push((p, exponent));
            ControlFlow::Continue(())
        };
        match sieved {
            Some(mut powers) => _ = powers.try_for_each(|(p, exponent)| found(p, exponent)),
            None => _ = factor_word(n.max(1), found),
        }
        culprit.map_or(Ok(()), |p| Err(Obstruction::Prime(p.into())))
    }

    fn multiply_out(&mut self, n: u64) {
        let mut shared = (i64::from(n > 0), 0);
        for &(p, exponent) in self.powers.iter().filter(|(p, _)| p % 4 != 1) {
            let step =
                if p == 2 { power((1, 1), exponent) } else { power((p as i64, 0), exponent / 2) };
            shared = times(shared, step);
        }
        self.products.clear();
        self.products.push(shared);
        for (place, &(p, exponent)) in self.powers.iter().filter(|(p, _)| p % 4 == 1).enumerate() {
            let (u, v) = prime_above(p);
            let before = self.products.len();
            // Conjugating every choice gives the same x and y, so the first prime needs only half.
            let choices = if place == 0 { exponent / 2 } else { exponent };
            for k in 0..=choices {
                let choice = times(power((u, v), exponent - k), power((u, -v), k));
                for index in 0..before {
                    self.products.push(times(self.products[index], choice));
                }
            }
            self.products.drain(..before);
        }
        self.ways.clear();
        for &(re, im) in &self.products {
            let (x, y) = (re.unsigned_abs(), im.unsigned_abs());
            self.ways.push((x.min(y), x.max(y)));
        }
        self.ways.sort_unstable();
        self.ways.dedup();
    }
}

fn times((a, b): (i64, i64), (c, d): (i64, i64)) -> (i64, i64) {
    (a * c - b * d, a * d + b * c)
}

fn power(z: (i64, i64), exponent: u64) -> (i64, i64) {
    (0..exponent).fold((1, 0), |product, _| times(product, z))
}
