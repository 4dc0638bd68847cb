//! Square roots modulo a prime. Every root is squared and checked before it is returned.

use crate::library::arith::word::{self, Modulus};
use crate::library::arith::{Poll, Ring, RingTask, jacobi, low_word, rem_word, with_ring};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// The least non-residue of a non-square n ≡ 1 mod 4, given n modulo any word.
fn non_residue(residue: impl Fn(u64) -> u64) -> u64 {
    if residue(8) == 5 {
        return 2;
    }
    let mut candidate = 3;
    while word::jacobi(residue(candidate), candidate) != -1 {
        candidate += 2;
    }
    candidate
}

/// A square root of −1 modulo a prime p ≡ 1 mod 4. `None` proves that p is not prime.
pub fn sqrt_minus_one(p: &BigUint, control: &Control) -> Result<Option<BigUint>, Stopped> {
    struct RootTask<'a>(&'a Control);
    impl RingTask for RootTask<'_> {
        type Output = Result<Option<BigUint>, Stopped>;
        fn run<R: Ring>(self, ring: &R) -> Self::Output {
            minus_one_in(ring, &|_, _| self.0.check())
        }
    }
    let Some(p) = p.to_u64() else { return with_ring(p, RootTask(control)) };
    Ok(sqrt_minus_one_word(p).map(BigUint::from))
}

/// The same for a word.
pub fn sqrt_minus_one_word(p: u64) -> Option<u64> {
    let ring = Modulus::new(p);
    let root = ring.pow(ring.element(non_residue(|m| p % m)), p / 4);
    (ring.mul(root, root) == p - ring.one).then(|| ring.value(root))
}

/// A non-residue to the power (p − 1)/4 squares to −1, by Euler's criterion.
pub(super) fn minus_one_in<R: Ring>(ring: &R, poll: Poll) -> Result<Option<BigUint>, Stopped> {
    let p = ring.modulus();
    let root = ring.pow_small(non_residue(|m| rem_word(p, m)), &(p >> 2u8), poll)?;
    Ok(ring
        .equal(&ring.square(&root), &ring.sub(&ring.small(0), &ring.small(1)))
        .then(|| ring.value(&root)))
}

/// A square root of `a` modulo an odd prime p, if it has one.
pub fn sqrt_mod_prime(
    a: &BigUint,
    p: &BigUint,
    control: &Control,
) -> Result<Option<BigUint>, Stopped> {
    let a = a % p;
    if a.is_zero() {
        return Ok(Some(a));
    }
    if jacobi(&a, p) != 1 {
        return Ok(None);
    }
    let root = root_of_square(&a, p, control)?;
    Ok(Some(root).filter(|root| root * root % p == a))
}

fn root_of_square(a: &BigUint, p: &BigUint, control: &Control) -> Result<BigUint, Stopped> {
    let term = |sequence, start, index| with_ring(p, TermTask { sequence, start, index, control });
    if low_word(p) % 4 == 3 {
        return term(Recurrence::Powers, a.clone(), (p + 1u32) >> 2u8);
    }
    if low_word(p) % 8 == 5 {
        // Atkin: with v = (2a)^((p−5)/8), 2av² is a root of −1 and av(2av² − 1) is one of a.
        let v = term(Recurrence::Powers, a * 2u32, p >> 3u8)?;
        return Ok((a * 2u32 * &v * &v - 1u32) % p * a * v % p);
    }
    // Müller: if at² − 4 is no square, V((p−1)/4) for P = at² − 2 is t√a. Unlike
    // Tonelli–Shanks, the cost does not depend on the power of 2 in p − 1.
    let mut t = BigUint::ONE;
    while jacobi(&(a * &t * &t + p - 4u32), p) != -1 {
        control.check()?;
        t += 1u32;
    }
    let v = term(Recurrence::Lucas, a * &t * &t + p - 2u32, p >> 2u8)?;
    Ok(v * t.modinv(p).unwrap_or_default() % p)
}

enum Recurrence {
    Powers,
    Lucas,
}

/// Term `index` of the sequence whose term 1 is `start`.
struct TermTask<'a> {
    sequence: Recurrence,
    start: BigUint,
    index: BigUint,
    control: &'a Control,
}

impl RingTask for TermTask<'_> {
    type Output = Result<BigUint, Stopped>;

    fn run<R: Ring>(self, ring: &R) -> Self::Output {
        let poll = &|_, _| self.control.check();
        let start = ring.element(self.start);
        Ok(match self.sequence {
            Recurrence::Powers => ring.value(&ring.pow(&start, &self.index, poll)?),
            Recurrence::Lucas => ring.value(&ring.lucas(&start, &self.index, poll)?[0]),
        })
    }
}

/// A square root of a non-zero square `a` modulo an odd prime p < 2³², by the same methods.
pub fn sqrt_mod_small_prime(a: u64, p: u64) -> u64 {
    let ring = Modulus::new(p);
    if p % 4 == 3 {
        return ring.value(ring.pow(ring.element(a), (p + 1) / 4));
    }
    let t = (1..p).find(|t| word::jacobi(t * t % p * a + p - 4, p) == -1).unwrap_or(1);
    let [v, _] = ring.lucas(ring.element(t * t % p * a + p - 2), p / 4);
    ring.value(v) * u64::from(word::inverse_mod(t as u32, p as u32)) % p
}
