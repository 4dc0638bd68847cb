use super::*;
use crate::library::random::Random;
use std::collections::BTreeSet;

/// Like the sieve's: the first columns are the heaviest, and some of the last are empty.
fn random_matrix(columns: usize, spare: usize, seed: u64) -> Matrix {
    let (mut random, mut rows) = (Random(seed), Lists::default());
    for _ in 0..columns + spare {
        let mut column = |_| {
            let bound = 1 + random.below(columns);
            random.below(bound) as u32
        };
        rows.push((0..20).map(&mut column).collect::<BTreeSet<u32>>());
    }
    Matrix { rows, columns }
}

/// Checks that each set sums to zero, and says how many of them are independent.
fn independent(matrix: &Matrix, sets: &[Vec<u32>]) -> usize {
    let mut of_sets = Matrix { rows: Lists::default(), columns: matrix.rows.len() };
    for set in sets {
        let mut sum = vec![false; matrix.columns];
        for &row in set {
            matrix.rows.get(row as usize).iter().for_each(|&column| sum[column as usize] ^= true);
        }
        assert!(!set.is_empty() && !sum.contains(&true));
        of_sets.rows.push(set.iter().copied());
    }
    sets.len() - gauss::dependencies(&of_sets, &Control::new()).unwrap().len()
}

#[test]
fn both_methods_find_a_dependency_for_each_spare_row() {
    let control = &Control::new();
    for (seed, columns) in (0..).zip([300, 511, 512, 640, 1000]) {
        let matrix = random_matrix(columns, 24, seed);
        assert!(independent(&matrix, &gauss::dependencies(&matrix, control).unwrap()) >= 24);
        let found = lanczos::dependencies(&matrix, control, &|_| Ok(())).unwrap();
        assert!(independent(&matrix, &found) >= 24, "{columns}");
    }
}

#[test]
fn a_large_matrix_is_solved_with_reports_and_can_be_stopped_midway() {
    let (matrix, control) = (random_matrix(LANCZOS_ROWS * 6 / 5, 24, 9), &Control::new());
    assert!(independent(&matrix, &matrix.dependencies(control, &|_| Ok(())).unwrap()) >= 24);
    let stop = &|share| if share > 0.1 { Err(Stopped) } else { Ok(()) };
    assert_eq!(matrix.dependencies(control, stop), Err(Stopped));
}

#[test]
fn a_row_that_is_alone_in_a_column_takes_others_with_it() {
    let mut rows = Lists::default();
    [vec![0, 1], vec![1, 2], vec![2, 3], vec![0, 1]].into_iter().for_each(|row| rows.push(row));
    assert_eq!(Matrix { rows, columns: 4 }.useful_rows(&Control::new()), Ok(vec![0, 3]));
}
