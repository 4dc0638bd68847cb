//! Deals the numbers for one kind of problem, in an order that a seed decides. No number comes twice
//! until its deck has run out.
//!
//! Only whole numbers and a seeded generator decide anything, so every machine draws the same.

use super::kind::Kind;
use super::numbers::{deck_count, suitable};
use crate::library::control::{Control, Stopped};
use crate::library::random::Random;
use std::collections::{HashMap, HashSet};

pub struct Supply {
    kind: Kind,
    pub digits: u32,
    random: Random,
    /// The numbers of this length, which are shuffled as they are dealt. So many places are left, and
    /// the places in `moved` hold another number than at first.
    left: u64,
    moved: HashMap<u64, u64>,
    found: HashSet<u64>,
    /// If a kind has few possible answers, each has its own deck, so that all are equally likely.
    decks: Vec<Deck>,
}

#[derive(Clone, Default)]
struct Deck {
    waiting: Vec<u64>,
    used: Vec<u64>,
}

impl Deck {
    fn take_any_but(&mut self, taken: &[u64]) -> Option<u64> {
        let n = self.waiting.remove(self.waiting.iter().rposition(|n| !taken.contains(n))?);
        self.used.push(n);
        Some(n)
    }

    fn shuffle_used_back(&mut self, random: &mut Random) {
        while !self.used.is_empty() {
            let place = random.word() % self.used.len() as u64;
            self.waiting.push(self.used.swap_remove(place as usize));
        }
    }
}

impl Supply {
    pub fn new(kind: Kind, digits: u32, seed: u64) -> Self {
        Self {
            kind,
            digits,
            random: Random(Random(seed).word() ^ kind as u64),
            left: 9 * 10u64.pow(digits - 1),
            moved: HashMap::new(),
            found: HashSet::new(),
            decks: vec![Deck::default(); deck_count(kind)],
        }
    }

    /// The next number that is not among `taken`, if this length has any.
    pub fn next_but(&mut self, taken: &[u64], control: &Control) -> Result<Option<u64>, Stopped> {
        let count = self.decks.len();
        let first = if count > 1 { (self.random.word() % count as u64) as usize } else { 0 };
        for deck in (first..count).chain(0..first) {
            if let Some(n) = self.next_of_deck(deck, taken, control)? {
                return Ok(Some(n));
            }
        }
        Ok(None)
    }

    fn next_of_deck(
        &mut self,
        deck: usize,
        taken: &[u64],
        control: &Control,
    ) -> Result<Option<u64>, Stopped> {
        loop {
            if let Some(n) = self.decks[deck].take_any_but(taken) {
                return Ok(Some(n));
            }
            if !self.find_another(control)? {
                self.decks[deck].shuffle_used_back(&mut self.random);
                return Ok(self.decks[deck].take_any_but(taken));
            }
        }
    }

    /// Adds one more number that suits to its deck, and says whether there was one.
    fn find_another(&mut self, control: &Control) -> Result<bool, Stopped> {
        control.check()?;
        while let Some(dealt) = self.deal() {
            if let Some((n, deck)) = suitable(self.kind, dealt, self.digits)
                && self.found.insert(n)
            {
                self.decks[deck].waiting.push(n);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// One step of Fisher and Yates's shuffle.
    fn deal(&mut self) -> Option<u64> {
        let place = self.random.word().checked_rem(self.left)?;
        self.left -= 1;
        let last = self.moved.remove(&self.left).unwrap_or(self.left);
        let dealt = match place == self.left {
            true => last,
            false => self.moved.insert(place, last).unwrap_or(place),
        };
        Some(10u64.pow(self.digits - 1) + dealt)
    }
}
