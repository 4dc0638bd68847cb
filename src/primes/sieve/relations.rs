//! Collects congruences, and multiplies them into a difference of two squares.

use super::base::Base;
use super::matrix;
use crate::arith::{abs_diff, gcd};
use crate::control::{Control, Stopped};
use num_bigint::BigUint;
use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

/// root² ≡ ±2^twos · primes · large (mod n).
pub struct Relation {
    pub root: u128,
    pub negative: bool,
    pub twos: u32,
    /// Indices into the base, with repeats.
    pub primes: Vec<u16>,
    /// 1, or a number that the base does not divide.
    pub large: u64,
}

#[derive(Default)]
pub struct Relations {
    all: Vec<Relation>,
    roots: HashSet<u128>,
    first_with_large: HashMap<u64, usize>,
    /// One relation without a large prime, or two that share one.
    rows: Vec<(usize, Option<usize>)>,
}

impl Relations {
    /// Adds relations, and returns how many usable rows there are now.
    pub fn extend(&mut self, found: impl Iterator<Item = Relation>) -> usize {
        for relation in found.filter(|relation| self.roots.insert(relation.root)) {
            let index = self.all.len();
            match self.first_with_large.entry(relation.large) {
                _ if relation.large == 1 => self.rows.push((index, None)),
                Entry::Occupied(first) => self.rows.push((index, Some(*first.get()))),
                Entry::Vacant(slot) => _ = slot.insert(index),
            }
            self.all.push(relation);
        }
        self.rows.len()
    }

    fn members(&self, row: usize) -> impl Iterator<Item = &Relation> {
        let (first, second) = self.rows[row];
        [first].into_iter().chain(second).map(|index| &self.all[index])
    }

    pub fn divisor(
        &self,
        n: &BigUint,
        base: &Base,
        control: &Control,
    ) -> Result<Option<BigUint>, Stopped> {
        // Column 0 is the sign and column 1 the prime 2.
        let columns = |row| {
            self.members(row).flat_map(|relation| {
                let special =
                    [relation.negative.then_some(0), (relation.twos % 2 == 1).then_some(1)];
                special
                    .into_iter()
                    .flatten()
                    .chain(relation.primes.iter().map(|&k| usize::from(k) + 2))
            })
        };
        let rows = (0..self.rows.len()).map(columns);
        for rows in matrix::dependencies(rows, base.primes.len() + 2, control)? {
            let divisor = gcd(n, &self.difference_of_roots(&rows, n, base));
            if divisor != BigUint::ONE && divisor != *n {
                return Ok(Some(divisor));
            }
        }
        Ok(None)
    }

    /// |X − Y| where X² ≡ Y² is the product of these rows.
    fn difference_of_roots(&self, rows: &[usize], n: &BigUint, base: &Base) -> BigUint {
        let (mut x, mut y) = (BigUint::ONE, BigUint::ONE);
        let (mut twos, mut exponents) = (0, vec![0u32; base.primes.len()]);
        for &row in rows {
            for relation in self.members(row) {
                x = x * relation.root % n;
                twos += relation.twos;
                relation.primes.iter().for_each(|&k| exponents[usize::from(k)] += 1);
            }
            y = y * self.all[self.rows[row].0].large % n;
        }
        for (&p, exponent) in
            base.primes.iter().zip(exponents).filter(|&(_, exponent)| exponent > 0)
        {
            y = y * BigUint::from(p).pow(exponent / 2) % n;
        }
        abs_diff(x, (y << (twos / 2)) % n)
    }
}
