//! Gaussian elimination over GF(2).

use crate::control::{Control, Stopped};

/// Sets of rows that sum to zero. A row lists its columns; one listed twice cancels.
pub fn dependencies(
    rows: impl ExactSizeIterator<Item = impl Iterator<Item = usize>>,
    columns: usize,
    control: &Control,
) -> Result<Vec<Vec<usize>>, Stopped> {
    let mut rows: Vec<(usize, Vec<usize>)> = rows.map(Iterator::collect).enumerate().collect();
    // Short rows first, and pivots from the sparse high columns down, keep the fill-in small.
    rows.sort_by_key(|(_, row)| row.len());
    // A pivot is a reduced row, and the set of original rows that it is the sum of.
    let mut pivots: Vec<Option<(Vec<u64>, Vec<u64>)>> = vec![None; columns];
    let mut found = Vec::new();
    for (place, (_, row)) in rows.iter().enumerate() {
        control.check()?;
        let (mut bits, mut history) =
            (vec![0u64; columns.div_ceil(64)], vec![0u64; place / 64 + 1]);
        row.iter().for_each(|&column| bits[column / 64] ^= 1 << (column % 64));
        history[place / 64] = 1 << (place % 64);
        loop {
            while bits.last() == Some(&0) {
                bits.pop();
            }
            let Some(&top) = bits.last() else {
                let members = (0..=place).filter(|k| history[k / 64] >> (k % 64) & 1 == 1);
                found.push(members.map(|k| rows[k].0).collect());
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
