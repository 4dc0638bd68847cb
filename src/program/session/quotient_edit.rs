//! An edit of one quotient, and perhaps of its mirror, which lies as far from the other end.

use num_bigint::BigUint;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuotientChange {
    Raise,
    Lower,
    Insert,
    Delete,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mirror {
    #[default]
    Follows,
    Stays,
}

#[derive(Clone, Copy, Debug)]
pub struct QuotientEdit {
    pub change: QuotientChange,
    /// The place of the picked quotient, counted from 0.
    pub place: usize,
    pub mirror: Mirror,
}

impl QuotientEdit {
    /// How far from each end a new pair of quotients goes: just inside the picked one and its
    /// mirror.
    fn inward(self, length: usize) -> usize {
        let from_nearer_end = self.place.min(length.saturating_sub(self.place + 1));
        (from_nearer_end + 1).min(length / 2)
    }

    /// Where the cursor belongs after the edit, if the list had `length` quotients before it.
    pub fn place_after(self, length: usize) -> usize {
        match (self.change, self.mirror) {
            (QuotientChange::Insert, Mirror::Follows) if 2 * self.place < length.max(1) => {
                self.inward(length)
            }
            (QuotientChange::Insert, Mirror::Follows) => length + 1 - self.inward(length),
            _ => self.place,
        }
    }

    pub fn apply(self, quotients: &[BigUint]) -> Result<Vec<BigUint>, &'static str> {
        let length = quotients.len();
        let mut edited = Vec::with_capacity(length + 2);
        edited.extend_from_slice(quotients);
        if self.change == QuotientChange::Insert {
            match self.mirror {
                Mirror::Follows => {
                    edited.insert(length - self.inward(length), BigUint::ONE);
                    edited.insert(self.inward(length), BigUint::ONE);
                }
                Mirror::Stays => edited.insert(self.place.min(length), BigUint::ONE),
            }
            return Ok(edited);
        }
        let last = length.checked_sub(1).ok_or("There are no quotients. a inserts one.")?;
        let picked = self.place.min(last);
        let mirror = if self.mirror == Mirror::Follows { last - picked } else { picked };
        // The later place comes first, so that deleting it does not move the earlier.
        let mut places = vec![picked.max(mirror), picked.min(mirror)];
        places.dedup();
        for place in places {
            match self.change {
                QuotientChange::Lower if edited[place] <= BigUint::ONE => {
                    return Err("A quotient is at least 1. x deletes it.");
                }
                QuotientChange::Lower => edited[place] -= 1u32,
                QuotientChange::Delete => drop(edited.remove(place)),
                QuotientChange::Raise | QuotientChange::Insert => edited[place] += 1u32,
            }
        }
        Ok(edited)
    }
}
