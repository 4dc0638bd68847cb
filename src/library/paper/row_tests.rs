use super::*;
use crate::library::control::Control;
use crate::library::random::Random;
use crate::library::testing::{big, palindrome_of, random_bits};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

fn run(n: u64, a: u64) -> Run {
    Run::new(&big(n), &big(a), &Control::new()).unwrap()
}

fn small(row: Row) -> (i64, i64) {
    (row.r.to_i64().unwrap(), row.y.to_i64().unwrap())
}

/// Every coprime pair with n below 60, in both of its expansions.
fn triangles() -> impl Iterator<Item = Triangle> {
    let pairs = (2..60u64).flat_map(|n| (1..n).map(move |a| (n, a)));
    let triangles = pairs.filter_map(|(n, a)| run(n, a).triangle());
    triangles.flat_map(|triangle| [triangle.other_expansion(&Control::new()).unwrap(), triangle])
}

/// Every square root of −1 with n below 600.
fn palindromes() -> impl Iterator<Item = Palindrome> {
    let roots = |n: u64| (1..n).filter(move |a| (a * a + 1) % n == 0).map(move |a| run(n, a));
    (2..600).flat_map(roots).map(|run| run.palindrome().unwrap())
}

#[test]
fn the_papers_example_has_its_rows_and_grid_steps() {
    let palindrome = run(829, 246).palindrome().unwrap();
    let ys: Vec<_> = palindrome.run().rows().map(|row| small(row).1).collect();
    assert_eq!(ys, [0, 1, -3, 7, -10, 27, -64, 91, -246, 829]);
    let steps = [(27, 10), (8, 3), (3, 1), (2, 1), (1, 0), (0, 1), (1, -2), (-1, 3), (3, -8)];
    for (index, (u, v)) in steps.into_iter().enumerate() {
        assert_eq!(palindrome.grid_steps(index + 1), Some((u.into(), v.into())));
    }
    for k in [0, 11, usize::MAX] {
        assert_eq!((palindrome.run().row(k), palindrome.grid_steps(k)), (None, None));
        assert_eq!(palindrome.run().rows_from(k).count(), 0);
    }
}

#[test]
fn rows_are_the_extended_algorithm_on_any_pair() {
    for (n, a) in (0..30).flat_map(|n| (0..30).map(move |a| (n, a))) {
        let run = run(n, a);
        let mut expected = vec![(n as i64, 0), (a as i64, 1)];
        for (k, quotient) in run.quotients().iter().enumerate() {
            let q = quotient.to_i64().unwrap();
            let ((r, y), (next_r, next_y)) = (expected[k], expected[k + 1]);
            expected.push((r - q * next_r, y - q * next_y));
        }
        for (index, &(r, y)) in expected.iter().enumerate() {
            assert_eq!(run.row(index + 1).map(small), Some((r, y)), "{n}/{a}");
            assert!(run.rows_from(index + 1).map(small).eq(expected[index..].iter().copied()));
            assert!((r - a as i64 * y).is_multiple_of(&(n as i64)));
        }
    }
}

#[test]
fn a_long_run_looks_up_the_rows_that_it_walks_through() {
    let mut random = Random(829);
    let (n, a) = (random_bits(&mut random, 3000), random_bits(&mut random, 2990));
    let palindrome = palindrome_of(&(0..700).map(|k| 1 + k * k % 7).collect::<Vec<_>>());
    for run in [&Run::new(&n, &a, &Control::new()).unwrap(), palindrome.run()] {
        for (index, row) in run.rows().enumerate().step_by(37) {
            assert_eq!(run.row(index + 1), Some(row));
        }
    }
}

#[test]
fn y_read_upwards_is_euclid_on_the_mirror() {
    for triangle in triangles() {
        let mut sizes: Vec<_> = triangle.run().rows().map(|row| row.y.into_parts().1).collect();
        sizes.reverse();
        assert!(triangle.mirror().remainders().eq(sizes));
    }
}

#[test]
fn neighbours_span_a_cell_of_area_n() {
    for triangle in triangles() {
        let rows: Vec<_> = triangle.run().rows().collect();
        assert!(rows.windows(2).all(|two| two[0].cross(&two[1]).magnitude() == triangle.run().n()));
    }
}

#[test]
fn the_first_row_below_the_root_of_n_lies_on_the_circle() {
    for palindrome in palindromes() {
        let n = palindrome.run().n();
        let row = palindrome.run().rows().find(|row| &row.r * &row.r < *n).unwrap();
        assert_eq!(row.dot(&row).magnitude(), n);
    }
}

#[test]
fn the_middle_rows_are_sides_of_a_square_and_the_grid_steps_count_them() {
    for palindrome in palindromes() {
        let rows: Vec<_> = palindrome.run().rows().collect();
        let (first, second) = (&rows[palindrome.s()], &rows[palindrome.s() + 1]);
        let n = BigInt::from(palindrome.run().n().clone());
        assert_eq!([first.dot(first), second.dot(second)], [n.clone(), n.clone()]);
        assert_eq!(first.dot(second), BigInt::ZERO);
        for (index, row) in rows.iter().enumerate() {
            let (u, v) = palindrome.grid_steps(index + 1).unwrap();
            assert_eq!([row.dot(first), row.dot(second)], [u * &n, v * &n]);
        }
    }
}

#[test]
fn a_quarter_turn_takes_each_row_to_its_mirror() {
    for palindrome in palindromes() {
        let rows: Vec<_> = palindrome.run().rows().map(small).collect();
        for (&(r, y), mirror) in rows.iter().zip(rows.iter().rev()) {
            assert!([(-y, r), (y, -r)].contains(mirror));
        }
    }
}

#[test]
fn the_triangle_is_the_table_of_dot_products() {
    for palindrome in palindromes() {
        for identity in palindrome.all_identities() {
            let [k, l, ..] = identity.indices;
            let [first, second] = [k, l].map(|k| palindrome.run().row(k).unwrap());
            assert_eq!(first.dot(&second), (&identity.multiplier * &identity.n).into());
            let [(u, v), (p, q)] = [k, l].map(|k| palindrome.grid_steps(k).unwrap());
            assert_eq!(u * p + v * q, identity.multiplier.into());
        }
    }
}

#[test]
fn without_the_symmetry_the_identities_are_areas() {
    for triangle in triangles() {
        for identity in triangle.all_identities() {
            let [_, l, _, opposite] = identity.indices;
            let [first, second] = [l, opposite].map(|k| triangle.run().row(k).unwrap());
            assert_eq!(first.cross(&second).abs(), (identity.multiplier * identity.n).into());
        }
    }
}
