//! x² + D·y² = n by Cornacchia's method. A solution is g times a primitive one of m = n/g², and
//! that has x ≡ r·y for a root r of −D modulo m, so one half run on (m, r) finds it.

use super::Representation;
use super::brillhart::half_run;
use super::choices::join;
use super::prime_power::modulo_prime_power;
use super::sorted::fits;
use crate::library::arith::{exact_sqrt, gcd, remove_factor};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::limits::SORTED_BYTES;
use crate::library::primes::{Factor, Factorization, factor};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Pow, Zero};
use std::ops::ControlFlow;

/// Every solution of x² + D·y² = n with x, y ≥ 0, by rising x, for D ≥ 1. For D = 1 both
/// (x, y) and (y, x) are listed.
///
/// ```
/// use brillhart::{Control, Representation, form_solutions};
///
/// // 31 = 2² + 27·1²
/// let found = form_solutions(&31u32.into(), &27u32.into(), &Control::new())?;
/// assert_eq!(found, [Representation::new(2u32.into(), 1u32.into())]);
/// # Ok::<(), brillhart::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Domain`] if D is 0, [`Error::TooMany`] if there are too many roots to try, and
/// [`Error::Stopped`] if `control` stops the work.
pub fn form_solutions(
    n: &BigUint,
    d: &BigUint,
    control: &Control,
) -> Result<Vec<Representation>, Error> {
    let method =
        Cornacchia::new(&factor(n, control), d, control).map_err(Error::after_own_search)?;
    let mut solutions = Vec::new();
    if !method.can_be_sorted() {
        return Err(Error::TooMany);
    }
    method.search(control, |solution| {
        solutions.push(solution);
        ControlFlow::Continue(())
    })?;
    solutions.sort_unstable();
    Ok(solutions)
}

/// The search for the solutions of one equation.
pub struct Cornacchia {
    n: BigUint,
    /// D without the squares that it shares with n. Their root, `shared`, divides every x.
    d: BigUint,
    shared: BigUint,
    /// The roots of −D at each prime of n/shared², and its exponent there.
    locals: Vec<(LocalRoots, u64)>,
}

/// A choice of g and of a root r modulo m, as far as some of the primes go.
struct Candidate {
    g: BigUint,
    m: BigUint,
    r: BigUint,
}

impl Cornacchia {
    pub fn new(
        factorization: &Factorization,
        d: &BigUint,
        control: &Control,
    ) -> Result<Self, Error> {
        if d.is_zero() {
            return Err(Error::Domain("D must be at least 1"));
        }
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        let pairs =
            |factor: &Factor| remove_factor(&mut d.clone(), &factor.value).min(factor.exponent) / 2;
        let factors: Vec<_> =
            factorization.factors().iter().map(|factor| (factor, pairs(factor))).collect();
        let shared: BigUint =
            factors.iter().map(|(factor, pairs)| Pow::pow(&factor.value, *pairs)).product();
        let (d, mut locals) = (d / (&shared * &shared), Vec::new());
        for (factor, pairs) in factors {
            let exponent = factor.exponent - 2 * pairs;
            if exponent > 0 {
                locals.push((LocalRoots::new(&d, &factor.value, exponent, control)?, exponent));
            }
        }
        Ok(Self { n: factorization.n().clone(), d, shared, locals })
    }

    /// Whether the pairs ±r to be tried are few enough for the limit on a sorted list.
    pub fn can_be_sorted(&self) -> bool {
        fits(&(self.candidates() >> 1u8), &self.n, SORTED_BYTES)
    }

    fn candidates(&self) -> BigUint {
        let choices = |(roots, e): &(LocalRoots, u64)| {
            (0..=e / 2).map(|k| roots.count(e - 2 * k)).sum::<u64>()
        };
        self.locals.iter().map(choices).product()
    }

    /// Passes on each solution once, until `found` breaks.
    pub fn search(
        &self,
        control: &Control,
        mut found: impl FnMut(Representation) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        let whole =
            Candidate { g: BigUint::from(!self.n.is_zero()), m: BigUint::ONE, r: BigUint::ZERO };
        if self.candidates().is_zero() {
            return Ok(());
        }
        // Depth first, on a stack of our own, since n may have thousands of primes.
        let mut stack = vec![(whole, self.choices(0))];
        let mut tried = 0u64;
        while let Some(depth) = stack.len().checked_sub(1) {
            let (so_far, choices) = &mut stack[depth];
            if depth == self.locals.len() {
                if self.solve(so_far, control)?.into_iter().try_for_each(&mut found).is_break() {
                    break;
                }
                tried += 1;
                if tried > 16 {
                    control.check()?;
                }
                stack.pop();
            } else if let Some(Candidate { g, m, r }) = choices.next() {
                let r = if m == BigUint::ONE {
                    so_far.r.clone()
                } else {
                    join((&so_far.r, &so_far.m), (&r, &m), control)?
                };
                let joined = Candidate { g: g * &so_far.g, m: m * &so_far.m, r };
                stack.push((joined, self.choices(depth + 1)));
            } else {
                stack.pop();
            }
        }
        Ok(())
    }

    /// Each way to share one prime's power between g² and m, with each root modulo m's part.
    fn choices(&self, depth: usize) -> impl Iterator<Item = Candidate> + '_ {
        self.locals.get(depth).into_iter().flat_map(|(local, exponent)| {
            (0..=exponent / 2).filter(move |k| local.count(exponent - 2 * k) > 0).flat_map(
                move |k| {
                    let (m, roots) = local.modulo(exponent - 2 * k);
                    roots.into_iter().map(move |r| Candidate {
                        g: Pow::pow(&local.p, k),
                        m: m.clone(),
                        r,
                    })
                },
            )
        })
    }

    /// The solutions that belong to ±r, given only for the lesser of the two.
    fn solve(
        &self,
        Candidate { g, m, r }: &Candidate,
        control: &Control,
    ) -> Result<Vec<Representation>, Error> {
        let mut pairs = Vec::new();
        if *m == BigUint::ONE {
            pairs.push((BigUint::ONE, BigUint::ZERO));
        } else if r * 2u32 <= *m {
            let (_, x) = half_run(m, r, control)?;
            // The run may also hit on a solution that belongs to another r or another g.
            let belongs = |y: &BigUint| {
                let residue = r * y % m;
                (residue == x || residue + &x == *m) && gcd(&x, y) == BigUint::ONE
            };
            let (square, rest) = (m - &x * &x).div_rem(&self.d);
            let y = rest.is_zero().then(|| exact_sqrt(&square)).flatten().filter(belongs);
            pairs.extend(y.map(|y| (x, y)));
        }
        if self.d == BigUint::ONE && !g.is_zero() {
            pairs
                .extend(pairs.first().filter(|(x, y)| x != y).map(|(x, y)| (y.clone(), x.clone())));
        }
        Ok(pairs
            .into_iter()
            .map(|(x, y)| Representation::new(x * g * &self.shared, y * g))
            .collect())
    }
}

/// The square roots of −D modulo each power of a prime, up to the power in n. Either p² does not
/// divide D, or that power is the first.
struct LocalRoots {
    p: BigUint,
    /// The highest exponent that has a root, and one root there. It gives those of lower powers.
    top: u64,
    root: BigUint,
}

impl LocalRoots {
    fn new(d: &BigUint, p: &BigUint, exponent: u64, control: &Control) -> Result<Self, Error> {
        let square = -BigInt::from(d.clone());
        // A root modulo p³ lifts to every power, so the roots can end only at p² or p.
        for top in std::iter::once(exponent).chain((1..exponent.min(3)).rev()) {
            if let Some(local) = modulo_prime_power(&square, p, top, control)? {
                return Ok(Self { p: p.clone(), top, root: local.first });
            }
        }
        Ok(Self { p: p.clone(), top: 0, root: BigUint::ZERO })
    }

    /// How many roots there are modulo pᵉ.
    fn count(&self, exponent: u64) -> u64 {
        match exponent {
            _ if exponent > self.top => 0,
            0 => 1,
            _ if self.root.is_zero() => 1,
            _ if self.p.bit(0) => 2,
            _ => 1 << (exponent.min(3) - 1),
        }
    }

    /// pᵉ and the roots modulo it: ±r, and for p = 2 also 2ᵉ⁻¹ ± r.
    fn modulo(&self, exponent: u64) -> (BigUint, Vec<BigUint>) {
        let modulus: BigUint = Pow::pow(&self.p, exponent);
        let root = &self.root % &modulus;
        let other = (&root + (&modulus >> 1u8)) % &modulus;
        let roots = [root.clone(), &modulus - root, other.clone(), &modulus - other];
        (modulus, roots.into_iter().take(self.count(exponent) as usize).collect())
    }
}
