//! The Baillie–PSW test: a strong probable-prime test to base 2, and a strong Lucas test with
//! Selfridge's parameters. It is exact below 2⁶⁴, and no composite is known to pass it.

use super::selfridge::selfridge_q;
use super::{sqrt, trial, word};
use crate::library::arith::{Poll, Ring, RingTask, exact_sqrt, low_word, rem_word, with_ring};
use crate::library::control::{Control, Stage, Stopped};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Below this size the Lucas test takes about as long as starting a thread for it would.
const SECOND_THREAD_BITS: u64 = 600;

/// What is known about a number's primality.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Primality {
    /// Certainly prime: below 2⁶⁴, where the test is exact.
    Prime,
    /// Above 2⁶⁴, and passes Baillie–PSW.
    Probable,
    /// Certainly not prime. This includes 0 and 1.
    Composite,
    /// The test was stopped before its verdict.
    Unknown,
}

impl Primality {
    /// Whether the number is a prime or a probable prime.
    pub fn passed(self) -> bool {
        matches!(self, Self::Prime | Self::Probable)
    }
}

/// Tests n by Baillie–PSW.
///
/// ```
/// use brillhart::{Control, Primality, primality};
///
/// assert_eq!(primality(&829u32.into(), &Control::new()), Primality::Prime);
/// ```
pub fn primality(n: &BigUint, control: &Control) -> Primality {
    if n.bits() > 64 && trial::residues(n, trial::bound_for(n)).any(|(_, residue)| residue == 0) {
        return Primality::Composite;
    }
    test_with_root(n, false, control).map_or(Primality::Unknown, |(verdict, _)| verdict)
}

/// The verdict, without trial division, and a square root of −1 modulo a probable prime if the
/// test passed through one. `want_root` has it look for one while the Lucas half is running.
pub(crate) fn test_with_root(
    n: &BigUint,
    want_root: bool,
    control: &Control,
) -> Result<(Primality, Option<BigUint>), Stopped> {
    match n.to_u64() {
        Some(small) if word::is_prime(small) => Ok((Primality::Prime, None)),
        None if n.bit(0) && exact_sqrt(n).is_none() => with_ring(n, Test { want_root, control }),
        _ => Ok((Primality::Composite, None)),
    }
}

struct Test<'a> {
    want_root: bool,
    control: &'a Control,
}

impl RingTask for Test<'_> {
    type Output = Result<(Primality, Option<BigUint>), Stopped>;

    fn run<R: Ring>(self, ring: &R) -> Self::Output {
        let n = ring.modulus();
        let lucas = |poll: Poll| strong_lucas(ring, poll);
        let base_two = |poll: Poll| strong_base_two(ring, poll);
        self.run_halves(n, &base_two, &lucas, &|poll| sqrt::minus_one_in(ring, poll))
    }
}

/// A long loop in some ring.
type RingLoop<'a, T> = &'a (dyn Fn(Poll) -> Result<T, Stopped> + Sync);

impl Test<'_> {
    fn run_halves(
        self,
        n: &BigUint,
        base_two: RingLoop<Option<Option<BigUint>>>,
        lucas: RingLoop<bool>,
        find_root: RingLoop<Option<BigUint>>,
    ) -> Result<(Primality, Option<BigUint>), Stopped> {
        let control = self.control;
        let composite = AtomicBool::new(false);
        let lucas = || {
            lucas(&|done, total| {
                if composite.load(Relaxed) {
                    Err(Stopped)
                } else {
                    control.report(Stage::Primality, done, total)
                }
            })
        };
        let parallel = n.bits() >= SECOND_THREAD_BITS && control.threads() > 1;
        std::thread::scope(|scope| {
            let helper = parallel.then(|| scope.spawn(lucas));
            let poll = |done, total| {
                if parallel {
                    control.check()
                } else {
                    control.report(Stage::Primality, done, total)
                }
            };
            let Some(mut root) = base_two(&poll)? else {
                composite.store(true, Relaxed);
                return Ok((Primality::Composite, None));
            };
            if root.is_none() && self.want_root && low_word(n) % 4 == 1 {
                root = find_root(&|_, _| control.check())?;
            }
            let passed = match helper {
                Some(helper) => {
                    helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                }
                None => lucas(),
            };
            Ok(if passed? { (Primality::Probable, root) } else { (Primality::Composite, None) })
        })
    }
}

/// `None` if n fails; otherwise the square root of −1 that the squarings passed through, if any.
pub(super) fn strong_base_two<R: Ring>(
    ring: &R,
    poll: Poll,
) -> Result<Option<Option<BigUint>>, Stopped> {
    let (odd, twos) = odd_part(ring.modulus() - 1u32);
    let mut power = ring.pow_small(2, &odd, poll)?;
    let minus_one = ring.sub(&ring.small(0), &ring.small(1));
    if ring.equal(&power, &ring.small(1)) || ring.equal(&power, &minus_one) {
        return Ok(Some(None));
    }
    for step in 1..twos {
        poll(step, twos)?;
        let square = ring.square(&power);
        if ring.equal(&square, &minus_one) {
            return Ok(Some(Some(ring.value(&power))));
        }
        power = square;
    }
    Ok(None)
}

/// The strong Lucas test, at two products a bit. With γ the ratio of the roots of X² − X + Q,
/// Uₖ = 0 means γᵏ = 1 and Vₖ = 0 means γᵏ = −1; the sequence γᵏ + γ⁻ᵏ has P = 1/Q − 2 and Q = 1.
pub(super) fn strong_lucas<R: Ring>(ring: &R, poll: Poll) -> Result<bool, Stopped> {
    let n = ring.modulus();
    let Some(inverse) = inverse_of_q(n) else { return Ok(false) };
    let (zero, two) = (ring.small(0), ring.small(2));
    let p = ring.sub(&ring.element(inverse), &two);
    let (odd, twos) = odd_part(n + 1u32);
    let [mut v, next] = ring.lucas(&p, &odd, poll)?;
    let is_zero = |value: &R::Element| ring.equal(value, &zero);
    let is_one = ring.equal(&v, &two) && ring.equal(&next, &p);
    if is_one || (is_zero(&ring.add(&v, &two)) && is_zero(&ring.add(&next, &p))) {
        return Ok(true);
    }
    for step in 1..twos {
        if is_zero(&v) {
            return Ok(true);
        }
        poll(step, twos)?;
        v = ring.sub(&ring.square(&v), &two);
    }
    Ok(false)
}

/// 1/Q mod n. `None` if looking for it shows n to be composite.
fn inverse_of_q(n: &BigUint) -> Option<BigUint> {
    let q = selfridge_q(|d| rem_word(n, d))?;
    let inverse = BigUint::from(q.unsigned_abs()).modinv(n)?;
    Some(if q < 0 { n - inverse } else { inverse })
}

/// The odd part of n, and the power of 2 that goes with it.
fn odd_part(n: BigUint) -> (BigUint, u64) {
    let twos = n.trailing_zeros().unwrap_or(0);
    (n >> twos, twos)
}
