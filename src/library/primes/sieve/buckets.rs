//! Bucket sieving, for the primes that are longer than the interval (after Aoki and Ueda, *Sieving
//! using bucket sort*, 2004).
//!
//! Most such primes miss most polynomials, and there are too many of them for the cache. So a few
//! at a time go through a whole batch of polynomials, and drop each hit into that polynomial's
//! bucket. The bucket later gives the scores, and also names the primes that divide a value.

use super::base::{Base, score_of};
use super::kernel::{Aligned, Kernel, lanes};
use super::polynomial::{Family, SignChange};
use super::roots::{GROUP, Roots};
use super::short_primes::Scores;
use crate::library::control::{Control, Stopped};
use std::ops::Range;

const LANES: usize = 16;
/// How many polynomials have their buckets filled together.
pub const BATCH: u32 = 16;
/// How many rows go through a batch together. With their moves they fit the first cache.
const ROWS_AT_ONCE: usize = 32;

type Lanes = Aligned<[u32; LANES]>;

/// The state of 16 primes that are longer than the interval, one in each lane.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct LongRow {
    primes: [u32; LANES],
    /// The two positions below p at which it divides the next polynomial.
    starts: [[u32; LANES]; 2],
}

/// Neighbouring rows that share one score, and hold at most 2¹⁶ primes.
struct Band {
    rows: Range<usize>,
    score: u8,
}

#[derive(Clone, Default)]
struct Bucket {
    /// A hit has its position in the low half, and its prime's place in the band in the high half.
    /// Only the first `count` are in use.
    hits: Vec<u32>,
    count: usize,
    /// The hits of each band.
    bands: Vec<Range<usize>>,
}

pub struct Buckets<'a> {
    base: &'a Base,
    rows: Vec<LongRow>,
    /// For each term of B, the moves of each row.
    moves: Vec<Vec<Lanes>>,
    bands: Vec<Band>,
    buckets: Vec<Bucket>,
}

impl<'a> Buckets<'a> {
    pub fn new(base: &'a Base) -> Self {
        // A lane past the last prime stays for ever at a position beyond the interval.
        let idle = LongRow { primes: [1 << 30; LANES], starts: [[1 << 29; LANES]; 2] };
        let (mut rows, mut bands) = (Vec::new(), Vec::<Band>::new());
        for (index, primes) in base.primes[base.short_count..].chunks(LANES).enumerate() {
            rows.push(idle);
            rows[index].primes[..primes.len()].copy_from_slice(primes);
            let score = score_of(primes[0]);
            match bands.last_mut() {
                Some(band) if band.score == score && band.rows.len() * LANES < 1 << 16 => {
                    band.rows.end += 1;
                }
                _ => bands.push(Band { rows: index..index + 1, score }),
            }
        }
        let buckets = vec![Bucket::default(); BATCH as usize];
        Self { base, rows, moves: Vec::new(), bands, buckets }
    }

    /// Goes to the first polynomial of `family`.
    #[inline(always)]
    pub fn start(&mut self, family: &Family, control: &Control) -> Result<(), Stopped> {
        let (base, mut roots) = (self.base, Roots::new(family));
        while self.moves.len() < family.terms.len() {
            control.check()?;
            self.moves.push(vec![Aligned([0; LANES]); self.rows.len()]);
        }
        for (index, row) in self.rows.iter_mut().enumerate() {
            let (place, lane) = (base.short_count + index * LANES, index * LANES % GROUP);
            if lane == 0 {
                control.check()?;
                roots.find(base, family, place);
            }
            let in_use = LANES.min(base.primes.len() - place);
            let copy = |target: &mut [u32; LANES], source: &[u32; GROUP]| {
                for k in 0..LANES {
                    target[k] = if k < in_use { source[lane + k] } else { target[k] };
                }
            };
            row.starts.iter_mut().zip(&roots.starts).for_each(|(to, from)| copy(to, from));
            for (moves, found) in self.moves.iter_mut().zip(&roots.moves) {
                copy(&mut moves[index].0, found);
            }
        }
        Ok(())
    }

    /// Fills the buckets of the next `polynomials`, of which there are at most [`BATCH`].
    #[inline(always)]
    pub fn fill(&mut self, kernel: impl Kernel, polynomials: Range<u32>) {
        let length = self.base.parameters.length as u32;
        for bucket in &mut self.buckets {
            bucket.count = 0;
            bucket.bands.clear();
        }
        for band in &self.bands {
            for first in band.rows.clone().step_by(ROWS_AT_ONCE) {
                let some = first..band.rows.end.min(first + ROWS_AT_ONCE);
                let place = ((first - band.rows.start) * LANES) as u32;
                for polynomial in polynomials.clone() {
                    let bucket = &mut self.buckets[(polynomial % BATCH) as usize];
                    let change = SignChange::after(polynomial);
                    let rows = &mut self.rows[some.clone()];
                    let moves = &self.moves[change.term][some.clone()];
                    if change.to_minus {
                        bucket.take_hits::<true>(kernel, rows, moves, place, length);
                    } else {
                        bucket.take_hits::<false>(kernel, rows, moves, place, length);
                    }
                }
            }
            for bucket in &mut self.buckets {
                bucket.bands.push(bucket.bands.last().map_or(0, |hits| hits.end)..bucket.count);
            }
        }
    }

    /// Each band, and its hits on `polynomial`.
    #[inline(always)]
    fn hits(&self, polynomial: u32) -> impl Iterator<Item = (&Band, &[u32])> {
        let bucket = &self.buckets[(polynomial % BATCH) as usize];
        self.bands.iter().zip(bucket.bands.iter().map(|hits| &bucket.hits[hits.clone()]))
    }

    /// Adds the score of each prime wherever it divides `polynomial`.
    #[inline(never)]
    pub fn sieve(&self, polynomial: u32, scores: &mut Scores) {
        for (&Band { score, .. }, hits) in self.hits(polynomial) {
            for &hit in hits {
                let slot = &mut scores[usize::from(hit as u16)];
                *slot = slot.wrapping_add(score);
            }
        }
    }

    /// Adds the place in the base of each prime that divides the value at `position` to `places`.
    #[inline(always)]
    pub fn divisors(&self, polynomial: u32, position: u16, places: &mut Vec<u32>) {
        for (band, hits) in self.hits(polynomial) {
            let first = (self.base.short_count + band.rows.start * LANES) as u32;
            let is_here = |hit: &&u32| **hit & 0xffff == u32::from(position);
            let (blocks, rest) = hits.as_chunks::<64>();
            for block in blocks {
                // Few blocks hold one, and a test with no early exit runs on whole vectors.
                if block.iter().fold(false, |any, hit| any | is_here(&hit)) {
                    places.extend(block.iter().filter(is_here).map(|hit| first + (hit >> 16)));
                }
            }
            places.extend(rest.iter().filter(is_here).map(|hit| first + (hit >> 16)));
        }
    }
}

impl Bucket {
    /// Takes the hits of `rows`, whose first prime is at `place` in its band, and then moves their
    /// starts on to the next polynomial.
    #[inline(always)]
    fn take_hits<const RISE: bool>(
        &mut self,
        kernel: impl Kernel,
        rows: &mut [LongRow],
        moves: &[Lanes],
        place: u32,
        length: u32,
    ) {
        let room = self.count + 2 * LANES * rows.len();
        if self.hits.len() < room {
            self.hits.resize(room, 0);
        }
        let (hits, mut count) = (&mut self.hits[..], self.count);
        for ((row, &Aligned(moves)), place) in
            rows.iter_mut().zip(moves).zip((place..).step_by(LANES))
        {
            let primes = row.primes;
            for starts in &mut row.starts {
                let before = *starts;
                if let Some(kept) = hits[count..].first_chunk_mut() {
                    count += kernel.keep_below(starts, length, place, kept);
                }
                // Of two numbers that differ by p, the one that has not wrapped around is less.
                *starts = lanes(|k| {
                    if RISE {
                        let moved = before[k] + moves[k];
                        moved.min(moved.wrapping_sub(primes[k]))
                    } else {
                        let moved = before[k].wrapping_sub(moves[k]);
                        moved.min(moved.wrapping_add(primes[k]))
                    }
                });
            }
        }
        self.count = count;
    }
}
