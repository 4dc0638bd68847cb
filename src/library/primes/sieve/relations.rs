//! Keeps the congruences that the sieve finds.

use super::base::Base;
use super::cycles::Graph;
use super::lists::{Lists, Numbering};
use super::polynomial::Family;
use num_bigint::{BigInt, BigUint};

/// y² ≡ ±2^twos · A · (primes of the base) · (large primes) mod n, where y = 2Ax + B.
#[derive(Clone, Copy)]
pub struct Relation {
    /// Which of its family gave it.
    pub polynomial: u32,
    pub x: i32,
    pub negative: bool,
    pub twos: u8,
    /// 1 stands for each that is absent.
    pub large: [u32; 2],
}

/// A relation as the sieve hands it in.
pub struct Found {
    pub relation: Relation,
    /// The places in the base of its primes, with repeats, but without those that A accounts for.
    pub places: Vec<u32>,
    /// The same for relations with the same |y|, of which only one is of use.
    pub fingerprint: u64,
}

pub struct Relations {
    families: Vec<Family>,
    /// Each with the number of its family.
    all: Vec<(u32, Relation)>,
    places: Lists,
    fingerprints: Numbering,
    /// Edge k is relation k.
    pub graph: Graph,
}

impl Relations {
    pub fn new(base: &Base) -> Self {
        Self {
            families: Vec::new(),
            all: Vec::new(),
            places: Lists::default(),
            fingerprints: Numbering::new(base.primes.len()),
            graph: Graph::new(base.primes.len()),
        }
    }

    /// Gives the number under which to add the relations of `family`.
    pub fn add_family(&mut self, family: Family) -> u32 {
        self.families.push(family);
        self.families.len() as u32 - 1
    }

    pub fn add(&mut self, family: u32, found: Found) {
        let (_, is_new) = self.fingerprints.number(found.fingerprint);
        if is_new {
            self.graph.add_edge(found.relation.large);
            self.places.push(found.places);
            self.all.push((family, found.relation));
        }
    }

    pub fn get(&self, index: u32) -> Relation {
        self.all[index as usize].1
    }

    fn family(&self, index: u32) -> &Family {
        &self.families[self.all[index as usize].0 as usize]
    }

    /// The places in the base of all the primes of a relation, with repeats.
    pub fn places(&self, index: u32) -> impl Iterator<Item = usize> {
        let of_a = self.family(index).terms.iter().map(|term| term.place);
        of_a.chain(self.places.get(index as usize).iter().map(|&place| place as usize))
    }

    /// |y|. Few relations are used in the end, so it is worked out only now.
    pub fn root(&self, index: u32) -> BigUint {
        let Relation { polynomial, x, .. } = self.get(index);
        let [a, b] = self.family(index).coefficients(polynomial, BigInt::from);
        (a * (2 * x) + b).into_parts().1
    }
}
