//! Sieving by the primes that are shorter than the interval, and so hit it for every polynomial.
//! They fit 16 bits, so one vector says which of 32 of them divide a value.

use super::base::{Base, score_of};
use super::kernel::{Aligned, Kernel, lanes};
use super::parameters::MAX_LENGTH;
use super::polynomial::{Family, SignChange};
use super::roots::{GROUP, Roots};

const LANES: usize = 32;

/// Room for the longest interval, and for the hits that miss it.
pub type Scores = [u8; MAX_LENGTH + 64];

/// The state of 32 primes. A lane past the last prime has the score 0.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct ShortRow {
    primes: [u16; LANES],
    /// ⌊2¹⁶/p⌋.
    reciprocals: [u16; LANES],
    /// The two positions below p at which it divides the current polynomial.
    starts: [[u16; LANES]; 2],
    /// The score is 0 for a prime of A, whose starts mean nothing.
    scores: [u16; LANES],
}

impl ShortRow {
    #[inline(always)]
    fn residues(&self, position: u16) -> [u16; LANES] {
        lanes(|k| {
            // The quotient may be one too small.
            let quotient = ((u32::from(position) * u32::from(self.reciprocals[k])) >> 16) as u16;
            let rest = position - quotient * self.primes[k];
            rest.min(rest.wrapping_sub(self.primes[k]))
        })
    }
}

pub struct ShortPrimes<'a> {
    base: &'a Base,
    rows: Vec<ShortRow>,
    /// For each term of B, the moves of each row.
    moves: Vec<Vec<Aligned<[u16; LANES]>>>,
    /// The scores of the first rows, with 0 for the primes that are sieved.
    unsieved: Vec<Aligned<[u16; LANES]>>,
}

impl<'a> ShortPrimes<'a> {
    pub fn new(base: &'a Base) -> Self {
        let mut rows = vec![ShortRow::default(); base.short_count.div_ceil(LANES)];
        for (place, &p) in base.primes[..base.short_count].iter().enumerate() {
            rows[place / LANES].primes[place % LANES] = p as u16;
            rows[place / LANES].reciprocals[place % LANES] = ((1 << 16) / p) as u16;
        }
        let unsieved = vec![Aligned([0; LANES]); base.parameters.unsieved.div_ceil(LANES)];
        Self { base, rows, moves: Vec::new(), unsieved }
    }

    /// Goes to the first polynomial of `family`.
    #[inline(always)]
    pub fn start(&mut self, family: &Family) {
        let (base, mut roots) = (self.base, Roots::new(family));
        self.moves.resize(family.terms.len(), vec![Aligned([0; LANES]); self.rows.len()]);
        for (index, row) in self.rows.iter_mut().enumerate() {
            let lane = index * LANES % GROUP;
            if lane == 0 {
                roots.find(base, family, index * LANES);
            }
            let narrow = |target: &mut [u16; LANES], source: &[u32; GROUP]| {
                target.iter_mut().zip(&source[lane..]).for_each(|(to, &from)| *to = from as u16);
            };
            row.starts.iter_mut().zip(&roots.starts).for_each(|(to, from)| narrow(to, from));
            for (moves, found) in self.moves.iter_mut().zip(&roots.moves) {
                narrow(&mut moves[index].0, found);
            }
        }
        for (place, &p) in base.primes[..base.short_count].iter().enumerate() {
            self.rows[place / LANES].scores[place % LANES] = score_of(p).into();
        }
        for term in &family.terms {
            self.rows[term.place / LANES].scores[term.place % LANES] = 0;
        }
        for place in 0..base.parameters.unsieved {
            let (row, lane) = (place / LANES, place % LANES);
            self.unsieved[row].0[lane] = self.rows[row].scores[lane];
        }
    }

    #[inline(always)]
    pub fn advance(&mut self, change: SignChange) {
        for (row, Aligned(moves)) in self.rows.iter_mut().zip(&self.moves[change.term]) {
            let ShortRow { primes, starts: [first, second], .. } = *row;
            // A sum could overflow 16 bits, so a rise is made as a fall by p less that much.
            let falls =
                if change.to_minus { lanes(|k| primes[k].wrapping_sub(moves[k])) } else { *moves };
            let fallen = |start: u16, k: usize| {
                start.wrapping_sub(falls[k]).wrapping_add(primes[k] & all_bits_if(start < falls[k]))
            };
            row.starts = [lanes(|k| fallen(first[k], k)), lanes(|k| fallen(second[k], k))];
        }
    }

    /// Adds the score of each sieved prime wherever it divides the polynomial.
    #[inline(never)]
    pub fn sieve(&self, scores: &mut Scores) {
        let length = self.base.parameters.length.min(MAX_LENGTH);
        let (first, end) = (self.base.parameters.unsieved, self.base.short_count);
        for (row, place) in self.rows.iter().zip((0..).step_by(LANES)) {
            for lane in first.saturating_sub(place)..LANES.min(end - place) {
                let (p, score) = (usize::from(row.primes[lane]), row.scores[lane] as u8);
                let starts = [row.starts[0][lane], row.starts[1][lane]].map(usize::from);
                // Each stretch of p positions is hit twice. Neighbouring primes have equally many
                // stretches, so the processor can guess where this loop ends.
                let mut left = &mut scores[..length];
                while left.len() >= p {
                    let (stretch, rest) = left.split_at_mut(p);
                    for start in starts {
                        stretch[start] = stretch[start].wrapping_add(score);
                    }
                    left = rest;
                }
                // The last stretch is cut short. A miss lands past the end, which beats a branch.
                let last = length - left.len();
                for start in starts {
                    let position = (last + start).min(length + start % 64);
                    scores[position] = scores[position].wrapping_add(score);
                }
            }
        }
    }

    /// What the primes that are not sieved would have added at `position`.
    #[inline(always)]
    pub fn unsieved_score(&self, position: u16) -> u16 {
        let mut sums = [0; LANES];
        for (row, scores) in self.rows.iter().zip(&self.unsieved) {
            let residues = row.residues(position);
            for k in 0..LANES {
                let divides = (residues[k] == row.starts[0][k]) | (residues[k] == row.starts[1][k]);
                sums[k] += scores.0[k] & all_bits_if(divides);
            }
        }
        sums.iter().sum()
    }

    /// Adds the place of each prime that divides the value at `position`, but not A, to `places`.
    #[inline(always)]
    pub fn divisors(&self, kernel: impl Kernel, position: u16, places: &mut Vec<u32>) {
        for (index, row) in self.rows.iter().enumerate() {
            let mut hits = kernel.equals_either(&row.residues(position), row.starts.each_ref());
            while hits != 0 {
                let lane = hits.trailing_zeros() as usize;
                if row.scores[lane] != 0 {
                    places.push((index * LANES + lane) as u32);
                }
                hits &= hits - 1;
            }
        }
    }
}

/// This uses a mask, because the compiler might not turn a branch into vector instructions.
#[inline(always)]
fn all_bits_if(condition: bool) -> u16 {
    u16::from(condition).wrapping_neg()
}
