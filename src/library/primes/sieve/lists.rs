//! Containers for millions of relations. They never stop for long to grow or to be freed, so that
//! a cancel is not kept waiting.

use crate::library::control::{Control, Stopped};
use std::collections::HashMap;

/// Many short lists, end to end in one allocation.
#[derive(Default)]
pub struct Lists {
    items: Vec<u32>,
    ends: Vec<usize>,
}

impl Lists {
    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.ends.push(self.items.len());
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> &[u32] {
        &self.items[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }
}

/// Numbers keys from 0, in the order in which they first come. The keys are spread over many
/// tables, since a table that grows must move all that it holds.
pub struct Numbering {
    tables: Vec<HashMap<u64, u32>>,
    count: u32,
}

impl Numbering {
    /// For the relations of a base with this many primes.
    pub fn new(primes: usize) -> Self {
        Self { tables: vec![HashMap::new(); (primes / 2048) | 1], count: 0 }
    }

    /// The number of `key`, and whether it is new.
    pub fn number(&mut self, key: u64) -> (u32, bool) {
        let table = (key % self.tables.len() as u64) as usize;
        let number = *self.tables[table].entry(key).or_insert(self.count);
        let is_new = number == self.count;
        self.count += u32::from(is_new);
        (number, is_new)
    }
}

/// Checks for a cancel at every 256th step of a loop whose steps are too short to check at each.
pub fn poll(control: &Control, step: usize) -> Result<(), Stopped> {
    if step.is_multiple_of(256) { control.check() } else { Ok(()) }
}
