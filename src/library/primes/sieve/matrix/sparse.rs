//! A matrix over the field with two elements, which holds only the places of its ones.

use crate::library::primes::sieve::lists::Lists;

pub struct Matrix {
    /// For each row, the columns in which it has a 1.
    pub rows: Lists,
    pub columns: usize,
}
