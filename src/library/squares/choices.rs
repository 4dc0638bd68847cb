//! Residues that are known modulo coprime prime powers, up to a choice between two at each.

use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::paper::inverse;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

/// No caller gets through 2⁶⁴ residues, so the choices past this many never change.
const TURNING: usize = 64;

/// One or two residues below the power of a prime.
#[derive(Clone, Debug)]
pub struct LocalChoice {
    pub modulus: BigUint,
    pub first: BigUint,
    pub second: Option<BigUint>,
}

impl LocalChoice {
    /// ±root, which may be one residue.
    pub fn either_sign(root: BigUint, modulus: BigUint) -> Self {
        let negated = (&modulus - &root) % &modulus;
        Self { second: (negated != root).then_some(negated), first: root, modulus }
    }
}

/// Every residue that the Chinese remainder theorem makes from some [`LocalChoice`]s.
#[derive(Clone, Debug)]
pub struct Choices {
    pub modulus: BigUint,
    /// The residue that takes the first choice everywhere.
    pub first: BigUint,
    /// What to add to take the second, at each of the first places that have one.
    pub flips: Vec<BigUint>,
    /// How many places have two choices.
    places: usize,
}

impl Choices {
    pub fn new(locals: &[LocalChoice], control: &Control) -> Result<Self, Error> {
        let mut first = BigUint::ZERO;
        let mut modulus = BigUint::ONE;
        for local in locals {
            if modulus.bits() > 4096 {
                control.check()?;
            }
            first = join((&first, &modulus), (&local.first, &local.modulus), control)?;
            modulus *= &local.modulus;
        }
        let twofold = locals.iter().filter_map(|local| Some((local, local.second.as_ref()?)));
        let mut flips = Vec::new();
        for (local, second) in twofold.clone().take(TURNING) {
            let gap = (second + &local.modulus - &local.first) % &local.modulus;
            let others = &modulus / &local.modulus;
            flips.push(join((&BigUint::ZERO, &others), (&gap, &local.modulus), control)?);
        }
        Ok(Self { modulus, first, flips, places: twofold.count() })
    }

    pub fn count(&self) -> BigUint {
        BigUint::ONE << self.places
    }

    /// Every residue, by a Gray code: each differs from the last in one choice.
    pub fn iter(&self) -> impl Iterator<Item = BigUint> + '_ {
        let mut residue = self.first.clone();
        (0..self.count().to_u64().unwrap_or(u64::MAX)).map(move |index| {
            if index > 0 {
                let place = index.trailing_zeros() as usize;
                let flip = &self.flips[place];
                residue +=
                    if is_flipped(index, place) { flip.clone() } else { &self.modulus - flip };
                if residue >= self.modulus {
                    residue -= &self.modulus;
                }
            }
            residue.clone()
        })
    }

    /// The residue `steps` places along the order of [`iter`](Self::iter), which wraps round both ways.
    pub fn nth(&self, steps: i64) -> BigUint {
        let index = steps as u64 & u64::MAX.checked_shr(64 - self.flips.len() as u32).unwrap_or(0);
        let flips = self.flips.iter().enumerate().filter(|(place, _)| is_flipped(index, *place));
        (&self.first + flips.map(|(_, flip)| flip).sum::<BigUint>()) % &self.modulus
    }
}

fn is_flipped(index: u64, place: usize) -> bool {
    (index ^ index >> 1) >> place & 1 == 1
}

/// The Chinese remainder theorem: the number below `modulus`·`other_modulus` with both residues.
/// The moduli are coprime.
pub fn join(
    (residue, modulus): (&BigUint, &BigUint),
    (other, other_modulus): (&BigUint, &BigUint),
    control: &Control,
) -> Result<BigUint, Error> {
    if *modulus == BigUint::ONE {
        return Ok(other.clone());
    }
    let gap = other + other_modulus - residue % other_modulus;
    Ok(gap * inverse(modulus, other_modulus, control)? % other_modulus * modulus + residue)
}
