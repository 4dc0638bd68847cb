//! The floating-point kernels beside the portable one, at every length and on extreme digits.

use super::moduli;
use super::rings::check;
use crate::library::arith::Ring;
use crate::library::arith::float::{Floats, Folded, Plain, Wrapped};
use crate::library::arith::portable::Portable;
use crate::library::random::Random;
use crate::library::testing::random_bits;
use num_bigint::BigUint;

/// Runs `$check` on this CPU's instructions, or else on the model of them.
macro_rules! on_fused_unit {
    ($check:ident) => {
        #[cfg(target_arch = "x86_64")]
        if let Some(unit) = crate::library::arith::avx2::Avx2::detect() {
            return $check(unit);
        }
        $check(Plain::<true>)
    };
}

/// Every operation in a chain, so that unreduced values feed each other.
fn chain<R: Ring>(ring: &R, start: R::Element) -> BigUint {
    let mut x = start.clone();
    for _ in 0..2 {
        let mut sum = ring.square(&x);
        for _ in 0..4 {
            sum = ring.add(&sum, &sum);
        }
        x = ring.sub(&ring.mul(&sum, &x), &ring.mul(&start, &start.clone()));
    }
    assert!(ring.equal(&x, &ring.element(ring.value(&x))));
    assert!(!ring.equal(&x, &ring.element(ring.value(&x) + 1u32)));
    ring.value(&x)
}

fn agrees_with_portable<R: Ring>(ring: &R, start: R::Element) {
    let twin = Portable::new(ring.modulus());
    let expected = chain(&twin, twin.element(ring.value(&start)));
    assert!(chain(ring, start) == expected, "modulo {}", ring.modulus());
}

/// The odd number of this length whose digits are nearly all as large as they can be.
fn extreme_digits(bits: u64, width: u64) -> BigUint {
    let mut n = BigUint::ONE << bits;
    (width - 1..bits).step_by(width as usize).for_each(|bit| n.set_bit(bit, true));
    n - (BigUint::ONE << (bits - 1)) - 1u32
}

fn check_folded(unit: impl Floats) {
    // Each count of digits at its fullest, and one bit on.
    let full =
        |width: u64, counts: std::ops::Range<u64>| counts.map(move |count| width * count - 53);
    let lengths = full(48, 11..30).chain(full(47, 30..56));
    for bits in lengths.flat_map(|bits| [bits, bits + 1]) {
        for n in moduli(bits) {
            let ring = Folded::<_, 80>::new(unit, &n).unwrap();
            let largest = (1u64 << (ring.width() - 1)) as f64 + 128.0;
            agrees_with_portable(&ring, ring.filled(if n.bit(1) { largest } else { -largest }));
            if bits % 8 == 0 {
                check(&ring, 0);
            }
            if let Some(ring) = Folded::<_, 48>::new(unit, &n) {
                agrees_with_portable(&ring, ring.element(&n / 3u32));
            }
        }
    }
}

fn check_wrapped(unit: impl Floats) {
    // Each length of transform at its fullest, with each width of digit that it is used for.
    let shapes = [(16, 21), (24, 21), (32, 21), (36, 20), (48, 20), (64, 20), (72, 20), (96, 20)];
    let longer = [(128, 20), (144, 19), (256, 19)];
    let with_five = [(20, 21), (40, 20), (80, 20), (160, 19)];
    for (length, widest) in shapes.into_iter().chain(longer).chain(with_five) {
        for bits in [8 * length * widest - 4, 8 * length * widest - 3] {
            let random = random_bits(&mut Random(bits), bits) | BigUint::ONE;
            for n in [random, extreme_digits(bits, widest)] {
                let ring = Wrapped::new(unit, &n);
                let radix = (BigUint::ONE << (8 * length * widest)) + 1u32;
                // This has extreme digits once it is multiplied by R.
                let unscale =
                    crate::library::arith::inverse_mod(&radix, &n).unwrap_or(BigUint::ONE);
                let start = extreme_digits(bits - 2, widest) * unscale;
                agrees_with_portable(&ring, ring.element(start));
            }
        }
    }
    for n in moduli(3000) {
        check(&Wrapped::new(unit, &n), 0);
    }
}

#[test]
fn the_folding_kernel_agrees_with_the_portable_one() {
    on_fused_unit!(check_folded);
}

#[test]
fn the_wrapping_kernel_agrees_with_the_portable_one() {
    check_wrapped(Plain::<false>);
    on_fused_unit!(check_wrapped);
}

#[test]
fn the_wrapping_kernel_holds_at_the_longest_input() {
    let n = random_bits(&mut Random(1), 332_200) | BigUint::ONE;
    let (ring, a) = (Wrapped::new(Plain::<false>, &n), &n / 7u32);
    let x = ring.element(a.clone());
    assert!(ring.value(&ring.add(&ring.square(&x), &x)) == (&a * &a + &a) % &n);
}

#[test]
fn a_modulus_that_shares_a_factor_with_the_radix_gets_another() {
    let n = ((BigUint::ONE << 1280u32) + 1u32) * ((BigUint::ONE << 2555u32) - 1u32);
    assert!(Wrapped::with_shape(Plain::<false>, &n, 24, 20).is_none());
    check(&Wrapped::new(Plain::<false>, &n), 0);
}

#[test]
fn a_product_with_doubtful_rounding_is_done_again_exactly() {
    // These digits are too wide: rounding errors reach several units.
    let n = random_bits(&mut Random(2), 8 * 32 * 25 - 4) | BigUint::ONE;
    let ring = Wrapped::with_shape(Plain::<false>, &n, 32, 25).unwrap();
    agrees_with_portable(&ring, ring.element(&n / 7u32));
}
