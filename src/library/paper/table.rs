//! Every continuant of a sequence, on demand. The table itself would be of size s², so this keeps
//! a product tree over blocks of quotients, and the last few answers to start from.

use super::Matrix;
use crate::library::control::lock;
use num_bigint::BigUint;
use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Mutex, OnceLock};

/// More blocks make a look-up faster, and each costs a run two stored remainders.
const BLOCKS: u64 = 256;
const RECENT: usize = 8;
/// How far, in quotients, a recent answer is moved before the tree becomes the cheaper way.
const NEAR: usize = 4096;

#[derive(Debug)]
pub struct Table {
    pub quotients: Vec<BigUint>,
    /// Where each block starts, and last of all the length.
    pub starts: Vec<usize>,
    pub blocks: Vec<Matrix>,
    /// Level h holds the products of 2ʰ⁺¹ blocks.
    levels: OnceLock<Vec<Vec<Matrix>>>,
    recent: Mutex<VecDeque<(Range<usize>, Matrix)>>,
}

impl Table {
    pub fn new(quotients: Vec<BigUint>) -> Self {
        let block_bits = (quotients.iter().map(BigUint::bits).sum::<u64>() / BLOCKS).max(64);
        let (mut starts, mut bits) = (vec![0], 0);
        for (index, quotient) in quotients.iter().enumerate() {
            bits += quotient.bits();
            if bits >= block_bits || index + 1 == quotients.len() {
                starts.push(index + 1);
                bits = 0;
            }
        }
        let blocks =
            starts.windows(2).map(|ends| Matrix::of(&quotients[ends[0]..ends[1]])).collect();
        Self { quotients, starts, blocks, levels: OnceLock::new(), recent: Mutex::default() }
    }

    /// The matrix of the quotients in a range, counted from 0.
    pub fn span(&self, range: Range<usize>) -> Matrix {
        if range.len() <= 64 {
            return Matrix::of(&self.quotients[range]);
        }
        let mut recent = lock(&self.recent);
        let distance = |known: &Range<usize>| {
            known.start.abs_diff(range.start) + known.end.abs_diff(range.end)
        };
        let nearest = (0..recent.len()).min_by_key(|&index| distance(&recent[index].0));
        let near = nearest.filter(|&index| distance(&recent[index].0) < NEAR.min(range.len()));
        let matrix = match near.and_then(|index| recent.remove(index)) {
            Some((known, matrix)) => self.moved(matrix, known, &range),
            None => self.multiply_out(&range),
        };
        recent.push_front((range, matrix.clone()));
        recent.truncate(RECENT);
        matrix
    }

    /// Grows the range before shrinking it, so that it is never of negative length.
    fn moved(&self, mut matrix: Matrix, from: Range<usize>, to: &Range<usize>) -> Matrix {
        let part = |start: usize, end: usize| Matrix::of(&self.quotients[start..end]);
        if to.start < from.start {
            matrix = part(to.start, from.start).then(&matrix);
        }
        if to.end > from.end {
            matrix = matrix.then(&part(from.end, to.end));
        }
        if to.start > from.start {
            matrix = matrix.after(&part(from.start, to.start));
        }
        if to.end < from.end {
            matrix = matrix.reversed().after(&part(to.end, from.end).reversed()).reversed();
        }
        matrix
    }

    fn multiply_out(&self, range: &Range<usize>) -> Matrix {
        let mut first = self.starts.partition_point(|&start| start < range.start);
        let mut last = self.starts.partition_point(|&start| start <= range.end) - 1;
        if first >= last {
            return Matrix::of(&self.quotients[range.clone()]);
        }
        let mut left = Matrix::of(&self.quotients[range.start..self.starts[first]]);
        let mut right = Matrix::of(&self.quotients[self.starts[last]..range.end]);
        for level in std::iter::once(&self.blocks).chain(self.levels()) {
            if first < last && first % 2 == 1 {
                left = left.then(&level[first]);
                first += 1;
            }
            if first < last && last % 2 == 1 {
                right = level[last - 1].then(&right);
                last -= 1;
            }
            (first, last) = (first / 2, last / 2);
        }
        left.then(&right)
    }

    pub fn levels(&self) -> &[Vec<Matrix>] {
        let pair_up = |level: &[Matrix]| -> Option<Vec<Matrix>> {
            (level.len() > 1)
                .then(|| level.chunks_exact(2).map(|pair| pair[0].then(&pair[1])).collect())
        };
        self.levels.get_or_init(|| {
            std::iter::successors(pair_up(&self.blocks), |level| pair_up(level)).collect()
        })
    }
}
