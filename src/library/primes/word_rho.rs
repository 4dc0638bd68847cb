//! Pollard's rho in machine words.

use crate::library::arith::word::Modulus;
use num_integer::Integer;

/// A proper divisor of a composite n by Brent's rho. One walk leaves the multiplier idle while
/// it waits for each square, so three run side by side.
pub fn rho(n: u64) -> u64 {
    const WALKS: usize = 3;
    const BATCH: usize = 64;
    let ring = Modulus::new(n);
    let mut constants: [u64; WALKS] = [1, 2, 3];
    loop {
        let step = |x: [u64; WALKS]| -> [u64; WALKS] {
            std::array::from_fn(|k| ring.add(ring.mul(x[k], x[k]), constants[k]))
        };
        let (mut hare, mut length) = ([2; WALKS], BATCH);
        let (tortoise, mut replay) = 'search: loop {
            let tortoise = hare;
            for _ in 0..length / BATCH {
                let (start, mut products) = (hare, [ring.one; WALKS]);
                for _ in 0..BATCH / 2 {
                    // Comparing at every other step finds the same cycles a little later.
                    hare = step(step(hare));
                    for k in 0..WALKS {
                        products[k] = ring.mul(products[k], hare[k].abs_diff(tortoise[k]));
                    }
                }
                match products.into_iter().fold(ring.one, |a, b| ring.mul(a, b)).gcd(&n) {
                    1 => {}
                    divisor if divisor < n => return divisor,
                    _ => break 'search (tortoise, start),
                }
            }
            length *= 2;
        };
        // Every prime turned up in the same batch: go through it again one step at a time.
        for _ in 0..BATCH {
            replay = step(replay);
            let mut divisors = (0..WALKS).map(|k| replay[k].abs_diff(tortoise[k]).gcd(&n));
            if let Some(divisor) = divisors.find(|&divisor| 1 < divisor && divisor < n) {
                return divisor;
            }
        }
        constants = constants.map(|c| c + WALKS as u64);
    }
}
