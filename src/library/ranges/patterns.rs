//! The [`Pattern`](crate::Pattern) of a pair below 2⁶⁴, without its rows, in machine words.

use crate::library::forms::KnownCase;
use crate::library::paper::agreeing_ends;

/// One value serves a whole range of pairs, so that nothing is allocated for each.
#[derive(Default)]
pub struct WordPattern {
    pub n: u64,
    pub a: u64,
    /// a′.
    pub mirror: u64,
    pub quotients: Vec<u64>,
}

impl WordPattern {
    /// Moves to n/a. `None` if there is no pattern, or if n ≤ 2, where the two expansions tie.
    pub fn of(&mut self, n: u64, a: u64) -> Option<&Self> {
        if n <= 2 || a >= n {
            return None;
        }
        self.quotients.clear();
        let (mut larger, mut smaller) = (n, a);
        // The continuants of the quotients so far, without the last of them and with it.
        let (mut mirror, mut whole) = (0, 1);
        while smaller > 0 {
            let quotient = larger / smaller;
            (larger, smaller) = (smaller, larger % smaller);
            (mirror, whole) = (whole, quotient * whole + mirror);
            self.quotients.push(quotient);
        }
        if larger != 1 {
            return None;
        }
        // Writing the last quotient q as q − 1, 1 gives the mirror n − a′.
        if a.abs_diff(n - mirror) < a.abs_diff(mirror) {
            mirror = n - mirror;
            *self.quotients.last_mut()? -= 1;
            self.quotients.push(1);
        }
        (self.n, self.a, self.mirror) = (n, a, mirror);
        Some(self)
    }

    pub fn agreeing_ends(&self) -> usize {
        agreeing_ends(&self.quotients)
    }

    /// The form's coefficient of y².
    pub fn last_coefficient(&self) -> i8 {
        if self.quotients.len().is_multiple_of(2) { 1 } else { -1 }
    }

    pub fn known_case(&self) -> Option<KnownCase> {
        KnownCase::of(self.a.abs_diff(self.mirror), self.last_coefficient())
    }
}
