//! Long products, by transform where that is quicker and passes its checks.

use super::transform::Transform;
use num_bigint::{BigInt, BigUint};

/// Where the transform overtakes `num-bigint`, from timing both on balanced products.
const LEAST_BITS: u64 = 64 * 64;
/// The same where each transform serves twice.
const LEAST_MATRIX_BITS: u64 = 64 * 32;

/// a·b, and far faster than `*` when both have thousands of digits.
pub fn product(a: &BigUint, b: &BigUint) -> BigUint {
    if a.bits().min(b.bits()) < LEAST_BITS {
        a * b
    } else {
        by_transform(a, b).unwrap_or_else(|| a * b)
    }
}

pub(super) fn by_transform(a: &BigUint, b: &BigUint) -> Option<BigUint> {
    let transform = Transform::for_bits(a.bits() + b.bits());
    let first = transform.spectrum(a);
    let whole = if std::ptr::eq(a, b) {
        transform.sum(&[[&first, &first]])
    } else {
        transform.sum(&[[&first, &transform.spectrum(b)]])
    };
    Some(whole?.into_parts().1)
}

/// For each row (a, b) and each column (x, y), a·x + b·y, or a·x − b·y if `subtract`.
/// Every number is transformed once.
pub(super) fn matrix_product<const COLUMNS: usize>(
    rows: [[&BigUint; 2]; 2],
    columns: [[&BigUint; 2]; COLUMNS],
    subtract: bool,
) -> [[BigInt; COLUMNS]; 2] {
    let plainly = |[a, b]: [&BigUint; 2], [x, y]: [&BigUint; 2]| {
        let (first, second) = (BigInt::from(a * x), BigInt::from(b * y));
        if subtract { first - second } else { first + second }
    };
    let longest = |pairs: &[[&BigUint; 2]]| pairs.as_flattened().iter().map(|n| n.bits()).max();
    let sizes = [longest(&rows).unwrap_or(0), longest(&columns).unwrap_or(0)];
    if sizes[0].min(sizes[1]) < LEAST_MATRIX_BITS {
        return rows.map(|row| columns.map(|column| plainly(row, column)));
    }
    let transform = Transform::for_bits(sizes[0] + sizes[1] + 1);
    let mut spectra = columns.map(|column| column.map(|n| transform.spectrum(n)));
    if subtract {
        spectra.iter_mut().for_each(|[_, y]| y.negate());
    }
    rows.map(|row| {
        let [a, b] = row.map(|n| transform.spectrum(n));
        std::array::from_fn(|k| {
            let [x, y] = &spectra[k];
            transform.sum(&[[&a, x], [&b, y]]).unwrap_or_else(|| plainly(row, columns[k]))
        })
    })
}
