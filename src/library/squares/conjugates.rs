//! Which Gaussian primes multiply out to one representation.

use super::{Gaussian, TwoSquares};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;

/// The choice of one prime from each conjugate pair that gives a representation.
pub struct Conjugates {
    /// gcd(x, y).
    pub scale: BigUint,
    pub chosen: Vec<(Gaussian, u64)>,
    /// The scale times every chosen power. Its parts are ±x and ±y.
    pub product: Gaussian,
}

impl Conjugates {
    /// For the representation that is `scale` times the one that the root a of m gives.
    pub fn of(squares: &TwoSquares, scale: &BigUint, m: &BigUint, a: &BigUint) -> Self {
        let mut chosen = Vec::from_iter((!m.bit(0)).then(|| (Gaussian::new(1, 1), 1)));
        let mut rest = m.clone();
        for split in &squares.splits {
            let exponent = crate::library::arith::remove_factor(&mut rest, &split.p);
            // The chosen prime is the one that vanishes modulo p when a is put for i.
            let residue = &split.prime.re + &split.prime.im * BigInt::from(a % &split.p);
            let vanishes = (residue.magnitude() % &split.p).is_zero();
            if exponent > 0 {
                chosen.push((
                    if vanishes { split.prime.clone() } else { split.prime.conjugate() },
                    exponent,
                ));
            }
        }
        let start = Gaussian::new(scale.clone(), 0);
        let product = chosen
            .iter()
            .fold(start, |product, (prime, exponent)| product.times(&prime.pow(*exponent)));
        Self { scale: scale.clone(), chosen, product }
    }
}
