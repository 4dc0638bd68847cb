//! The commonest lines of text about an n below 2⁶⁴, written straight to bytes. A long batch of
//! them would otherwise spend most of its time building formulas.

use super::{Style, phrases};
use crate::squares::Obstruction;

/// "00" to "99".
const PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut value = 0;
    while value < 100 {
        pairs[value] = [b'0' + value as u8 / 10, b'0' + value as u8 % 10];
        value += 1;
    }
    pairs
};

#[inline]
fn length(n: u64) -> usize {
    n.checked_ilog10().unwrap_or(0) as usize + 1
}

/// Fills a place of the right length with the digits of n.
#[inline]
fn fill(mut n: u64, place: &mut [u8]) {
    let mut pairs = place.rchunks_exact_mut(2);
    for pair in &mut pairs {
        pair.copy_from_slice(&PAIRS[(n % 100) as usize]);
        n /= 100;
    }
    if let [first] = pairs.into_remainder() {
        *first = b'0' + n as u8;
    }
}

#[inline]
pub(super) fn digits(n: u64, room: &mut [u8; 20]) -> &[u8] {
    let place = &mut room[..length(n)];
    fill(n, place);
    place
}

#[inline]
fn number(n: u64, out: &mut Vec<u8>) {
    let start = out.len();
    // Growing by a fixed size and cutting back is quicker than copying a varying one.
    out.extend_from_slice(&[0; 20]);
    out.truncate(start + length(n));
    fill(n, &mut out[start..]);
}

/// `3000: 2 2 2 3 5 5 5`, or with `exponents` `3000: 2^3 3 5^3`.
#[inline]
pub fn factors(
    n: u64,
    powers: impl Iterator<Item = (u64, u64)>,
    exponents: bool,
    out: &mut Vec<u8>,
) {
    number(n, out);
    out.push(b':');
    for (p, exponent) in powers {
        for _ in 0..if exponents { 1 } else { exponent } {
            out.push(b' ');
            number(p, out);
        }
        if exponents && exponent > 1 {
            out.push(b'^');
            number(exponent, out);
        }
    }
    out.push(b'\n');
}

pub fn representations(n: u64, ways: Result<&[(u64, u64)], Obstruction>, out: &mut Vec<u8>) {
    number(n, out);
    match ways {
        Ok(ways) => {
            for &(x, y) in ways {
                out.extend_from_slice(b" = ");
                number(x, out);
                out.extend_from_slice(b"^2 + ");
                number(y, out);
                out.extend_from_slice(b"^2");
            }
        }
        Err(obstruction) => none(&obstruction, false, out),
    }
    out.push(b'\n');
}

pub fn roots(n: u64, roots: Result<&[u64], Obstruction>, out: &mut Vec<u8>) {
    number(n, out);
    match roots {
        Ok(roots) => {
            out.push(b':');
            for &root in roots {
                out.push(b' ');
                number(root, out);
            }
        }
        Err(obstruction) => none(&obstruction, true, out),
    }
    out.push(b'\n');
}

fn none(obstruction: &Obstruction, of_roots: bool, out: &mut Vec<u8>) {
    let mut reason = String::with_capacity(64);
    phrases::obstruction(obstruction, of_roots).write(Style::Plain, &mut reason);
    out.extend_from_slice(b": none (");
    out.extend_from_slice(reason.as_bytes());
    out.push(b')');
}

#[inline]
pub fn count(n: u64, count: u64, out: &mut Vec<u8>) {
    number(n, out);
    out.extend_from_slice(b": ");
    number(count, out);
    out.push(b'\n');
}

#[inline]
pub fn prime(n: u64, is_prime: bool, out: &mut Vec<u8>) {
    number(n, out);
    out.extend_from_slice(match (n, is_prime) {
        (0 | 1, _) => b": neither\n",
        (_, true) => b": prime\n",
        (_, false) => b": composite\n",
    });
}
