//! Gaussian elimination. Its time grows as the cube of the size, but on a small matrix it is
//! quicker than block Lanczos.

use super::sparse::Matrix;
use crate::library::control::{Control, Stopped};

/// A basis of the sets of rows that sum to zero.
pub fn dependencies(matrix: &Matrix, control: &Control) -> Result<Vec<Vec<u32>>, Stopped> {
    let columns = matrix.columns;
    // A pivot is a reduced row, and the set of original rows that it is the sum of. Taking pivots
    // from the sparse high columns down keeps the fill-in small.
    let mut pivots: Vec<Option<(Vec<u64>, Vec<u64>)>> = vec![None; columns];
    let mut found = Vec::new();
    for place in 0..matrix.rows.len() {
        control.check()?;
        let (mut bits, mut history) =
            (vec![0u64; columns.div_ceil(64)], vec![0u64; place / 64 + 1]);
        matrix
            .rows
            .get(place)
            .iter()
            .for_each(|&column| bits[column as usize / 64] ^= 1 << (column % 64));
        history[place / 64] = 1 << (place % 64);
        loop {
            while bits.last() == Some(&0) {
                bits.pop();
            }
            let Some(&top) = bits.last() else {
                let members = (0..=place).filter(|k| history[k / 64] >> (k % 64) & 1 == 1);
                found.push(members.map(|k| k as u32).collect());
                break;
            };
            match &mut pivots[64 * (bits.len() - 1) + top.ilog2() as usize] {
                Some((pivot, pivot_history)) => {
                    xor(&mut bits, pivot);
                    xor(&mut history, pivot_history);
                }
                vacant => {
                    *vacant = Some((bits, history));
                    break;
                }
            }
        }
    }
    Ok(found)
}

fn xor(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target ^= source);
}
