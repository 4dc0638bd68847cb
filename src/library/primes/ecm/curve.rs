//! x-only arithmetic on the Montgomery curve By² = x³ + Ax² + x.

use crate::library::arith::{Ring, gcd, inverse_mod};
use crate::library::control::Stopped;
use num_bigint::BigUint;

/// Asked whether the curve is still wanted.
pub type Check<'a> = &'a dyn Fn() -> Result<(), Stopped>;

pub struct CurvePoint<R: Ring> {
    pub x: R::Element,
    pub z: R::Element,
}

impl<R: Ring> Clone for CurvePoint<R> {
    fn clone(&self) -> Self {
        Self { x: self.x.clone(), z: self.z.clone() }
    }
}

pub struct Curve<'a, R: Ring> {
    ring: &'a R,
    /// (A + 2)/4.
    a24: R::Element,
}

impl<'a, R: Ring> Curve<'a, R> {
    /// Curves number `index`, `index` + 1, … with a point on each. Their orders are multiples of
    /// 12. An inverse that does not exist gives its gcd with n instead.
    pub fn suyama(ring: &'a R, index: u64) -> Result<(Self, CurvePoint<R>), BigUint> {
        let [xs, zs, constants] = suyama_values(ring.modulus(), index, R::LANES)?;
        Ok((
            Self { ring, a24: ring.pack(&constants) },
            CurvePoint { x: ring.pack(&xs), z: ring.pack(&zs) },
        ))
    }

    pub fn double(&self, p: &CurvePoint<R>) -> CurvePoint<R> {
        let ring = self.ring;
        let (sum, difference) =
            (ring.square(&ring.add(&p.x, &p.z)), ring.square(&ring.sub(&p.x, &p.z)));
        let four_xz = ring.sub(&sum, &difference);
        let z = ring.mul(&four_xz, &ring.add(&difference, &ring.mul(&self.a24, &four_xz)));
        CurvePoint { x: ring.mul(&sum, &difference), z }
    }

    /// p + q, given p − q.
    pub fn add(
        &self,
        p: &CurvePoint<R>,
        q: &CurvePoint<R>,
        difference: &CurvePoint<R>,
    ) -> CurvePoint<R> {
        let ring = self.ring;
        let first = ring.mul(&ring.sub(&p.x, &p.z), &ring.add(&q.x, &q.z));
        let second = ring.mul(&ring.add(&p.x, &p.z), &ring.sub(&q.x, &q.z));
        CurvePoint {
            x: ring.mul(&difference.z, &ring.square(&ring.add(&first, &second))),
            z: ring.mul(&difference.x, &ring.square(&ring.sub(&first, &second))),
        }
    }

    /// k·p for k ≥ 1, by Montgomery's ladder.
    pub fn multiply(
        &self,
        p: &CurvePoint<R>,
        k: u64,
        poll: Check,
    ) -> Result<CurvePoint<R>, Stopped> {
        let mask = self.ring.poll_mask();
        let mut pair = [p.clone(), self.double(p)];
        for bit in (0..k.ilog2()).rev() {
            if u64::from(bit) & mask == 0 {
                poll()?;
            }
            let doubled = (k >> bit & 1) as usize;
            pair[1 - doubled] = self.add(&pair[0], &pair[1], p);
            pair[doubled] = self.double(&pair[doubled]);
        }
        let [multiple, _] = pair;
        Ok(multiple)
    }
}

/// The x, the z and the (A + 2)/4 of `count` curves.
fn suyama_values(n: &BigUint, index: u64, count: usize) -> Result<[Vec<BigUint>; 3], BigUint> {
    let (mut xs, mut zs, mut constants) = (vec![], vec![], vec![]);
    for sigma in (index + 6..).take(count).map(BigUint::from) {
        let (u, v) = (&sigma * &sigma - 5u32, sigma * 4u32);
        let denominator = u.pow(3) * &v * 16u32;
        let inverse = inverse_mod(&denominator, n).ok_or_else(|| gcd(n, &denominator))?;
        constants.push((&u - &v).pow(3) * (&u * 3u32 + &v) * (n - inverse));
        xs.push(u.pow(3));
        zs.push(v.pow(3));
    }
    Ok([xs, zs, constants])
}
