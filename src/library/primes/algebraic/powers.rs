//! The algebraic factors of aᵏ ± bᵏ: cyclotomic, and those of Aurifeuille.

use crate::library::arith::{abs_diff, exact_sqrt, gcd, word};
use crate::library::primes::power::common_root;
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

/// Longer numbers are not looked at: their factors could not be finished, and reading stays quick.
pub const MOST_BITS: u64 = 1 << 16;

/// The divisors of k, rising.
pub fn divisors(k: u64) -> impl Iterator<Item = u64> {
    (1..=k).filter(move |&d| k.is_multiple_of(d))
}

/// Hints for x + y, if that is a multiple of a sum or difference of like powers. The last is the
/// number itself.
pub fn sum_hints(x: &BigInt, y: &BigInt) -> Vec<BigUint> {
    let longer = x.bits().max(y.bits());
    if longer <= 64 || longer > MOST_BITS || x.is_zero() || y.is_zero() {
        return Vec::new();
    }
    let common = gcd(x.magnitude(), y.magnitude());
    let ([a, b], k) = common_root([x.magnitude() / &common, y.magnitude() / &common]);
    let mut hints = power_hints(&a, &b, k, x.sign() == y.sign());
    if common.bits() > 10 {
        hints.push(common);
    }
    if !hints.is_empty() {
        hints.push((x + y).into_parts().1);
    }
    hints
}

/// Hints for aᵏ + bᵏ or aᵏ − bᵏ, where a and b are coprime.
pub fn power_hints(a: &BigUint, b: &BigUint, k: u64, plus: bool) -> Vec<BigUint> {
    // For a divisor d of k, aᵈ + bᵈ divides the sum if k/d is odd, and the difference if it is even.
    let has_sum = |d: u64| (k / d % 2 == 1) == plus;
    let mut hints = Vec::new();
    for d in divisors(k).filter(|&d| d < k) {
        let [x, y] = [a, b].map(|base| base.pow(d as u32));
        if has_sum(d) {
            hints.push(&x + &y);
        }
        if !plus {
            hints.push(abs_diff(x, y));
        }
    }
    let product = a * b;
    let squarefree = |s: u64| (2..=s.isqrt()).all(|p| !s.is_multiple_of(p * p));
    let is_core = |&s: &u64| s > 1 && squarefree(s) && exact_sqrt(&(&product * s)).is_some();
    if let Some(s) = divisors(k).find(is_core) {
        let applies = |j: u64| j % 2 == 1 && if s % 4 == 1 { !plus } else { has_sum(s * j) };
        for j in divisors(k / s).filter(|&j| applies(j)) {
            hints.push(aurifeuille(&a.pow(j as u32), &b.pow(j as u32), s));
        }
    }
    hints
}

/// A multiple of one of Aurifeuille's two factors of aˢ ± bˢ, where ab = s·t².
///
/// Modulo the primitive part, z = a/b is a root of unity. So the Gauss sum h = Σ (s/(2e + 1))·zᵉ
/// has z·h² = s, which makes (ht)² ≡ b². The factors are where ht ≡ b, and where ht ≡ −b.
fn aurifeuille(a: &BigUint, b: &BigUint, s: u64) -> BigUint {
    let t = BigInt::from((a * b / s).sqrt());
    let [a, b] = [a, b].map(|base| BigInt::from(base.clone()));
    let mut sum = BigInt::ZERO;
    let mut power = BigInt::from(1);
    for e in (0..s).rev() {
        sum = sum * &a + &power * word::jacobi(s, 2 * e + 1);
        power *= &b;
    }
    (sum * t - power).into_parts().1
}
