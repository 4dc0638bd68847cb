//! Writes the commonest lines of text about an n below 2⁶⁴ straight to bytes. A long batch of
//! them would otherwise spend most of its time building formulas.

use crate::library::ranges::WordPattern;
use crate::library::squares::Obstruction;
use crate::program::commands::pattern::case_name;
use crate::program::notation::{Style, phrases, push_digits};

/// Writes `3000: 2 2 2 3 5 5 5`, or with `exponents` `3000: 2^3 3 5^3`.
#[inline]
pub fn factors(
    n: u64,
    powers: impl Iterator<Item = (u64, u64)>,
    exponents: bool,
    out: &mut Vec<u8>,
) {
    push_digits(n, out);
    out.push(b':');
    for (p, exponent) in powers {
        for _ in 0..if exponents { 1 } else { exponent } {
            out.push(b' ');
            push_digits(p, out);
        }
        if exponents && exponent > 1 {
            out.push(b'^');
            push_digits(exponent, out);
        }
    }
    out.push(b'\n');
}

pub fn representations(n: u64, ways: Result<&[(u64, u64)], Obstruction>, out: &mut Vec<u8>) {
    push_digits(n, out);
    match ways {
        Ok(ways) => {
            for &(x, y) in ways {
                out.extend_from_slice(b" = ");
                push_digits(x, out);
                out.extend_from_slice(b"^2 + ");
                push_digits(y, out);
                out.extend_from_slice(b"^2");
            }
        }
        Err(obstruction) => none(&obstruction, false, out),
    }
    out.push(b'\n');
}

/// Writes `31 = 2^2 + 27*1^2`.
pub fn diagonal_form(n: u64, d: u64, (x, y): (u64, u64), out: &mut Vec<u8>) {
    push_digits(n, out);
    for (before, number) in [(" = ", x), ("^2 + ", d), ("*", y)] {
        out.extend_from_slice(before.as_bytes());
        push_digits(number, out);
    }
    out.extend_from_slice(b"^2\n");
}

/// Writes a row of the CSV of `pattern`.
pub fn pattern(found: &WordPattern, out: &mut Vec<u8>) {
    let difference = |a: u64, b: u64, out: &mut Vec<u8>| {
        out.extend((a < b).then_some(b'-'));
        push_digits(a.abs_diff(b), out);
    };
    for number in [found.n, found.a, found.mirror] {
        push_digits(number, out);
        out.push(b',');
    }
    difference(found.a, found.mirror, out);
    for (place, &quotient) in found.quotients.iter().enumerate() {
        out.push(if place == 0 { b',' } else { b' ' });
        push_digits(quotient, out);
    }
    out.push(b',');
    push_digits(found.agreeing_ends() as u64, out);
    out.extend_from_slice(b",1,");
    difference(found.mirror, found.a, out);
    out.extend_from_slice(if found.last_coefficient() == 1 { b",1," } else { b",-1," });
    out.extend_from_slice(found.known_case().map_or("", case_name).as_bytes());
    out.extend_from_slice(b",\n");
}

pub fn roots(n: u64, roots: Result<&[u64], Obstruction>, out: &mut Vec<u8>) {
    push_digits(n, out);
    match roots {
        Ok(roots) => {
            out.push(b':');
            for &root in roots {
                out.push(b' ');
                push_digits(root, out);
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
    push_digits(n, out);
    out.extend_from_slice(b": ");
    push_digits(count, out);
    out.push(b'\n');
}

#[inline]
pub fn prime(n: u64, is_prime: bool, out: &mut Vec<u8>) {
    push_digits(n, out);
    out.extend_from_slice(match (n, is_prime) {
        (0 | 1, _) => b": neither\n",
        (_, true) => b": prime\n",
        (_, false) => b": composite\n",
    });
}
