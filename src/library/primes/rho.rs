//! Pollard's rho with Brent's cycle search. It finds a prime p in about √p steps, which beats
//! elliptic curves up to some seven digits.

use crate::library::arith::{Ring, RingTask, gcd, with_ring};
use crate::library::control::{Control, Stage, Stopped};
use num_bigint::BigUint;

const BATCH: u64 = 128;

/// A proper divisor of the odd composite n, if one turns up within `steps`.
pub fn split(n: &BigUint, steps: u64, control: &Control) -> Result<Option<BigUint>, Stopped> {
    with_ring(n, Rho { steps, control })
}

struct Rho<'a> {
    steps: u64,
    control: &'a Control,
}

impl RingTask for Rho<'_> {
    type Output = Result<Option<BigUint>, Stopped>;

    fn run<R: Ring>(self, ring: &R) -> Self::Output {
        let (n, mask) = (ring.modulus(), ring.poll_mask());
        let (mut constant, mut batch) = (3u32, BATCH);
        'walk: loop {
            let c = ring.small(constant);
            let (mut tortoise, mut hare) = (ring.small(2), ring.small(2));
            let mut product = ring.small(1);
            for step in 1..=self.steps {
                if step & mask == 0 {
                    self.control.report(Stage::Rho, step, self.steps)?;
                }
                hare = ring.add(&ring.square(&hare), &c);
                product = ring.mul(&product, &ring.sub(&hare, &tortoise));
                if step % batch == 0 {
                    let divisor = gcd(n, &ring.value(&product));
                    if divisor == *n {
                        // One batch caught every prime, which splits nothing. Another walk takes a
                        // gcd at each step, to catch them apart.
                        (constant, batch) = (constant + 2, 1);
                        continue 'walk;
                    } else if divisor != BigUint::ONE {
                        return Ok(Some(divisor));
                    }
                }
                if step.is_power_of_two() {
                    tortoise = hare.clone();
                }
            }
            return Ok(None);
        }
    }
}
