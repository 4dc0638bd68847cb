//! Little-endian limbs of up to 64 bits: conversion, and addition modulo n.

use num_bigint::BigUint;

/// The low `out.len()` limbs of `value`, each `width` bits wide.
pub fn split(value: &BigUint, width: u32, out: &mut [u64]) {
    let mut words = value.iter_u64_digits();
    let (mut pending, mut bits) = (0u128, 0);
    for limb in out {
        if bits < width {
            pending |= u128::from(words.next().unwrap_or(0)) << bits;
            bits += 64;
        }
        *limb = pending as u64 & (u64::MAX >> (64 - width));
        pending >>= width;
        bits -= width;
    }
}

/// [`split`] into a new vector.
pub fn split_vec(value: &BigUint, width: u32, len: usize) -> Vec<u64> {
    let mut out = vec![0; len];
    split(value, width, &mut out);
    out
}

/// The inverse of [`split`].
pub fn join(limbs: &[u64], width: u32) -> BigUint {
    if width == 64 {
        return BigUint::new(
            limbs.iter().flat_map(|&limb| [limb as u32, (limb >> 32) as u32]).collect(),
        );
    }
    let mut halves = Vec::with_capacity(2 * limbs.len() + 1);
    let (mut pending, mut bits) = (0u128, 0);
    for &limb in limbs {
        pending |= u128::from(limb) << bits;
        bits += width;
        while bits >= 32 {
            halves.push(pending as u32);
            pending >>= 32;
            bits -= 32;
        }
    }
    halves.push(pending as u32);
    BigUint::new(halves)
}

/// Brings every limb, taken as signed, within `width` bits. The whole must fit, and not be negative.
#[inline(always)]
pub fn carry_through(limbs: &mut [u64], width: u32) {
    let mut carry = 0;
    for limb in limbs {
        let sum = *limb as i64 + carry;
        (*limb, carry) = (sum as u64 & ((1 << width) - 1), sum >> width);
    }
}

/// a += b over 64-bit limbs; returns the carry.
#[inline(always)]
pub fn add_assign(a: &mut [u64], b: &[u64]) -> bool {
    let mut carry = false;
    for (a, &b) in a.iter_mut().zip(b) {
        let (sum, first) = a.overflowing_add(b);
        let (sum, second) = sum.overflowing_add(u64::from(carry));
        (*a, carry) = (sum, first | second);
    }
    carry
}

/// a −= b over 64-bit limbs; returns the borrow.
#[inline(always)]
pub fn sub_assign(a: &mut [u64], b: &[u64]) -> bool {
    let mut borrow = false;
    for (a, &b) in a.iter_mut().zip(b) {
        let (difference, first) = a.overflowing_sub(b);
        let (difference, second) = difference.overflowing_sub(u64::from(borrow));
        (*a, borrow) = (difference, first | second);
    }
    borrow
}

/// Whether a < b, for equally many limbs.
#[inline(always)]
pub fn less(a: &[u64], b: &[u64]) -> bool {
    a.iter().rev().lt(b.iter().rev())
}
