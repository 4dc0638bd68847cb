//! Block Lanczos (Montgomery, *A block Lanczos algorithm for finding dependencies over GF(2)*,
//! Eurocrypt 1995), in the letters of that paper.
//!
//! It only ever multiplies by the matrix M, so M stays sparse, and the time grows as the square of
//! its size. With A = MMᵀ and 64 random columns Y, it solves AX = AY, about 63 dimensions to a
//! step. Then A(X − Y) = 0, and some sums of those columns are dependencies.

use super::block::{Multiplier, Square};
use super::sparse::Matrix;
use crate::library::control::{Control, Stopped};
use crate::library::primes::sieve::lists::poll;
use crate::library::random::Random;

/// A function that is told the share of the work that is done, from 0 to 1, and may stop the rest.
pub type Report<'a> = &'a dyn Fn(f64) -> Result<(), Stopped>;

/// Finds up to 128 sets of rows that sum to zero, not all independent. Rarely, it finds none.
pub fn dependencies(
    matrix: &Matrix,
    control: &Control,
    report: Report,
) -> Result<Vec<Vec<u32>>, Stopped> {
    let size = matrix.rows.len();
    let times_a = |v: &[u64]| row_sums(matrix, &column_sums(matrix, v, control)?, control);
    let mut random = Random(size as u64);
    // X starts at Y, so that it ends as X − Y.
    let mut x: Vec<u64> = (0..size).map(|_| random.word()).collect();
    let first_v = times_a(&x)?;
    let (mut v, mut last_v, mut older_v) = (first_v.clone(), vec![0; size], vec![0; size]);
    let (mut last, mut older_w_inverse) = (Iteration::BEFORE_THE_FIRST, Square::ZERO);
    let mut dimensions = 0;
    while dimensions <= size {
        report(dimensions as f64 / size as f64)?;
        let av = times_a(&v)?;
        let Some(step) = Iteration::new(&v, &av, last.chosen) else { break };
        let d = step.w_inverse.times(&step.mixed).plus(&Square::identity());
        let e = last.w_inverse.times(&step.vav.only(step.chosen));
        let f = last.vav.times(&last.w_inverse).plus(&Square::identity());
        let f = older_w_inverse.times(&f).times(&last.mixed).only(step.chosen);
        let towards_x = step.w_inverse.times(&Square::inner_product(&v, &first_v));
        let [d, e, f, towards_x] = [&d, &e, &f, &towards_x].map(Multiplier::new);
        for k in 0..size {
            x[k] ^= towards_x.apply(v[k]);
            let next =
                av[k] & step.chosen ^ d.apply(v[k]) ^ e.apply(last_v[k]) ^ f.apply(older_v[k]);
            (v[k], last_v[k], older_v[k]) = (next, v[k], last_v[k]);
        }
        dimensions += step.chosen.count_ones() as usize;
        (older_w_inverse, last) = (last.w_inverse, step);
    }
    combine(matrix, [&x, &v], control)
}

/// What one step learns about its block V.
struct Iteration {
    /// VᵀAV.
    vav: Square,
    /// S: a largest set of columns on which VᵀAV has an inverse.
    chosen: u64,
    /// That inverse.
    w_inverse: Square,
    /// VᵀA²V·SSᵀ + VᵀAV.
    mixed: Square,
}

impl Iteration {
    const BEFORE_THE_FIRST: Self =
        Self { vav: Square::ZERO, chosen: u64::MAX, w_inverse: Square::ZERO, mixed: Square::ZERO };

    /// `None` when the iteration has come to its end.
    fn new(v: &[u64], av: &[u64], last_chosen: u64) -> Option<Self> {
        let vav = Square::inner_product(v, av);
        let (chosen, w_inverse) = invert_part(&vav, last_chosen)?;
        let mixed = Square::inner_product(av, av).only(chosen).plus(&vav);
        (chosen != 0).then_some(Self { vav, chosen, w_inverse, mixed })
    }
}

/// Chooses columns on which `square` has an inverse, and finds it. The recurrence needs every
/// column that was left out last time, so those are tried first. This is figure 1 of the paper.
fn invert_part(square: &Square, last_chosen: u64) -> Option<(u64, Square)> {
    let mut order: [usize; 64] = std::array::from_fn(|column| column);
    order.sort_by_key(|column| last_chosen >> column & 1);
    // Each row has the square in its low half, and the identity in its high half.
    let mut rows: [u128; 64] =
        std::array::from_fn(|row| u128::from(square.0[row]) | 1 << (64 + row));
    let mut chosen = 0;
    for (done, &column) in order.iter().enumerate() {
        let pivot_in = |bit: usize| {
            order[done..].iter().find(|&&row| rows[row] >> bit & 1 == 1).map(|&row| (row, bit))
        };
        let (row, bit) = pivot_in(column).or_else(|| pivot_in(64 + column))?;
        rows.swap(row, column);
        let pivot = rows[column];
        rows.iter_mut().for_each(|row| *row ^= pivot * (*row >> bit & 1));
        if bit == column {
            rows[column] = pivot;
            chosen |= 1 << column;
        }
    }
    Some((chosen, Square(rows.map(|row| (row >> 64) as u64))))
}

/// Mᵀ times a block.
fn column_sums(matrix: &Matrix, block: &[u64], control: &Control) -> Result<Vec<u64>, Stopped> {
    let mut sums = vec![0; matrix.columns];
    for (row, word) in block.iter().enumerate() {
        poll(control, row)?;
        matrix.rows.get(row).iter().for_each(|&column| sums[column as usize] ^= word);
    }
    Ok(sums)
}

/// M times a block.
fn row_sums(matrix: &Matrix, block: &[u64], control: &Control) -> Result<Vec<u64>, Stopped> {
    let mut sums = Vec::with_capacity(matrix.rows.len());
    for row in 0..matrix.rows.len() {
        poll(control, row)?;
        sums.push(matrix.rows.get(row).iter().fold(0, |sum, &column| sum ^ block[column as usize]));
    }
    Ok(sums)
}

/// The sums of the 128 columns of two blocks that Mᵀ takes to zero. Whatever the blocks hold, each
/// of these is a true dependency.
fn combine(
    matrix: &Matrix,
    blocks: [&[u64]; 2],
    control: &Control,
) -> Result<Vec<Vec<u32>>, Stopped> {
    let join = |(&low, &high): (&u64, &u64)| u128::from(high) << 64 | u128::from(low);
    let is_odd = |bits: u128| bits.count_ones() % 2 == 1;
    let [low, high] = blocks.map(|block| column_sums(matrix, block, control));
    let mut choices: Vec<u128> = (0..128).map(|column| 1 << column).collect();
    for (step, image) in low?.iter().zip(&high?).map(join).enumerate() {
        poll(control, step)?;
        // One choice that fails in this column is given up, to mend the others that do.
        if let Some(failing) = choices.iter().position(|choice| is_odd(choice & image)) {
            let pivot = choices.swap_remove(failing);
            choices.iter_mut().filter(|choice| is_odd(**choice & image)).for_each(|c| *c ^= pivot);
        }
    }
    let mut found = Vec::new();
    for choice in choices {
        control.check()?;
        let rows = (0..).zip(blocks[0].iter().zip(blocks[1]).map(join));
        let rows: Vec<u32> =
            rows.filter(|(_, bits)| is_odd(bits & choice)).map(|(row, _)| row).collect();
        if !rows.is_empty() {
            found.push(rows);
        }
    }
    Ok(found)
}
