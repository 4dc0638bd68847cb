//! Drives a factorization: keeps the factors coprime, and picks the next one to work on.

use super::algebraic::value_hints;
use super::{Factor, Factorization, Primality, bpsw, power, schedule, trial, word};
use crate::library::arith::{gcd, low_word, remove_factor};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::ops::ControlFlow;

/// A composite of up to this many bits is split about as quickly as its shape is found.
const SHAPE_BITS: u64 = 100;

/// Factors n. If `control` stops the work, the result holds what was found and is not
/// [complete](Factorization::is_complete).
///
/// ```
/// use brillhart::{Control, factor};
///
/// let found = factor(&360u32.into(), &Control::new());
/// let powers = found.factors().iter().map(|p| format!("{}^{}", p.value(), p.exponent()));
/// assert!(powers.eq(["2^3", "3^2", "5^1"]));
/// ```
pub fn factor(n: &BigUint, control: &Control) -> Factorization {
    factor_with_hints(n, &[], control)
}

/// Like [`factor`], but first splits n along its common divisors with each hint.
/// A wrong hint costs one gcd and changes nothing.
pub fn factor_with_hints(n: &BigUint, hints: &[BigUint], control: &Control) -> Factorization {
    Factorizer::new(Goal::Primes, control).run(n, hints)
}

/// What the factors are wanted for. That decides when the search may stop early.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// Every prime.
    Primes,
    /// Every prime, and a square root of −1 modulo each that has one.
    PrimesAndRoots,
    /// Stop at a factor ≡ 3 mod 4 to an odd power.
    Squares,
    /// Stop at a factor ≡ 3 mod 4.
    Roots,
}

impl Goal {
    fn is_settled_by(self, mod_four: u64, exponent: u64) -> bool {
        mod_four == 3 && (self == Self::Roots || (self == Self::Squares && exponent % 2 == 1))
    }
}

pub struct Factorizer<'a> {
    goal: Goal,
    control: &'a Control,
    search: bool,
    observer: Option<&'a dyn Fn(&Factorization)>,
}

impl<'a> Factorizer<'a> {
    pub fn new(goal: Goal, control: &'a Control) -> Self {
        Self { goal, control, search: true, observer: None }
    }

    /// Divides and tests, but leaves a composite above 2⁶⁴ as it is.
    pub fn without_search(self) -> Self {
        Self { search: false, ..self }
    }

    /// Shows `observer` the factors so far, before each slow step.
    pub fn observed(self, observer: &'a dyn Fn(&Factorization)) -> Self {
        Self { observer: Some(observer), ..self }
    }

    pub fn run(&self, n: &BigUint, hints: &[BigUint]) -> Factorization {
        let mut state = Factorization { n: n.clone(), factors: Vec::new() };
        match n.to_u64() {
            Some(0) => {}
            Some(small) => self.factor_word(small, 1, &mut state.factors),
            None => {
                divide_out_small_primes(n, &mut state.factors, self.control);
                return self.resume(state, hints);
            }
        }
        state.factors.sort_unstable_by(|a, b| a.value.cmp(&b.value));
        state
    }

    /// Carries on with an unfinished factorization.
    pub fn resume(&self, mut state: Factorization, hints: &[BigUint]) -> Factorization {
        // Being stopped is no failure here: the factors say how far the work came.
        let _ = self.advance(&mut state, hints);
        state.factors.sort_unstable_by(|a, b| a.value.cmp(&b.value));
        state
    }

    fn apply_hints(&self, state: &mut Factorization, hints: &[BigUint]) -> Result<(), Stopped> {
        for hint in hints {
            self.control.check()?;
            refine(&mut state.factors, hint);
            // Finished factors drop out of the next hint's gcds, of which there may be thousands.
            while let Some(index) =
                state.factors.iter().rposition(|f| !f.primality.passed() && f.value.bits() <= 64)
            {
                let part = state.factors.swap_remove(index);
                Factorizer::new(Goal::Primes, self.control).factor_word(
                    low_word(&part.value),
                    part.exponent,
                    &mut state.factors,
                );
            }
        }
        Ok(())
    }

    fn advance(&self, state: &mut Factorization, hints: &[BigUint]) -> Result<(), Stopped> {
        self.apply_hints(state, hints)?;
        let mut whole_examined = false;
        loop {
            state.factors.sort_unstable_by(|a, b| a.value.cmp(&b.value));
            let Some(index) = self.next_to_work_on(&state.factors) else { return Ok(()) };
            let factor = &state.factors[index];
            if let Some(small) = factor.value.to_u64() {
                let exponent = state.factors.swap_remove(index).exponent;
                self.factor_word(small, exponent, &mut state.factors);
                continue;
            }
            self.control.check()?;
            if let Some(observer) = self.observer {
                observer(state);
            }
            let factor = &mut state.factors[index];
            let is_composite = factor.primality == Primality::Composite;
            if is_composite && !factor.examined && factor.value.bits() > SHAPE_BITS {
                factor.examined = true;
                let mut hints = value_hints(&factor.value);
                // Taking out small primes may have hidden the shape.
                if !whole_examined && factor.value != state.n {
                    hints.extend(value_hints(&state.n));
                }
                whole_examined = true;
                self.apply_hints(state, &hints)?;
            } else if is_composite {
                let divisor = schedule::split(&factor.value, &mut factor.search, self.control)?;
                refine(&mut state.factors, &divisor);
            } else if let Some((root, k)) = power::perfect_power(&factor.value, self.control)? {
                (factor.value, factor.exponent) = (root, factor.exponent * k);
            } else {
                let want_root = self.goal != Goal::Primes;
                (factor.primality, factor.root) =
                    bpsw::test_with_root(&factor.value, want_root, self.control)?;
            }
        }
    }

    /// Tests come before searches, and small factors before large ones.
    fn next_to_work_on(&self, factors: &[Factor]) -> Option<usize> {
        let settles = |factor: &Factor| self.goal.is_settled_by(factor.mod_four(), factor.exponent);
        if let Some(index) = factors.iter().position(settles) {
            // The answer is known. Go on only while naming a prime as the reason is cheap.
            let named = factors.iter().any(|factor| settles(factor) && factor.primality.passed());
            let cheap = factors[index].primality == Primality::Unknown
                && factors[index].value.bits() < 2048;
            return (cheap && !named).then_some(index);
        }
        let first = |wanted| factors.iter().position(|factor| factor.primality == wanted);
        first(Primality::Unknown).or_else(|| first(Primality::Composite).filter(|_| self.search))
    }

    fn factor_word(&self, n: u64, outer: u64, factors: &mut Vec<Factor>) {
        let rest = word::factor(n, |p, exponent| {
            factors.push(Factor::new(p.into(), exponent * outer, Primality::Prime));
            let settled = self.goal.is_settled_by(p % 4, exponent * outer);
            if settled { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        if rest > 1 {
            factors.push(Factor::new(rest.into(), outer, Primality::Unknown));
        }
    }
}

fn divide_out_small_primes(n: &BigUint, factors: &mut Vec<Factor>, control: &Control) {
    let mut rest = n.clone();
    for (p, residue) in trial::residues(n, trial::bound_for(n)) {
        // The primes below 2¹⁰ always go, since the later steps count on that.
        if rest == BigUint::ONE || (p > 1 << 10 && control.check().is_err()) {
            break;
        }
        if residue == 0 {
            let exponent = remove_factor(&mut rest, &p.into());
            factors.push(Factor::new(p.into(), exponent, Primality::Prime));
        }
    }
    if rest != BigUint::ONE {
        factors.push(Factor::new(rest, 1, Primality::Unknown));
    }
}

/// Splits every unfinished factor along its gcd with `divisor`, into pairwise coprime parts.
fn refine(factors: &mut Vec<Factor>, divisor: &BigUint) {
    for index in (0..factors.len()).rev() {
        if factors[index].primality.passed() {
            continue;
        }
        let common = gcd(&factors[index].value, divisor);
        if common != BigUint::ONE && common != factors[index].value {
            let whole = factors.swap_remove(index);
            let parts = coprime_parts(vec![(&whole.value / &common, 1), (common, 1)]);
            factors.extend(parts.into_iter().map(|(value, exponent)| Factor {
                search: whole.search,
                ..Factor::new(value, exponent * whole.exponent, Primality::Unknown)
            }));
        }
    }
}

/// Rewrites a product of powers so that its bases are pairwise coprime.
fn coprime_parts(mut pending: Vec<(BigUint, u64)>) -> Vec<(BigUint, u64)> {
    let mut parts: Vec<(BigUint, u64)> = Vec::new();
    while let Some((mut value, exponent)) = pending.pop() {
        let mut overlaps = parts.iter().map(|(part, _)| gcd(part, &value)).enumerate();
        if let Some((index, common)) = overlaps.find(|(_, common)| *common != BigUint::ONE) {
            let (mut part, part_exponent) = parts.swap_remove(index);
            let total = exponent * remove_factor(&mut value, &common)
                + part_exponent * remove_factor(&mut part, &common);
            pending.extend([(value, exponent), (part, part_exponent), (common, total)]);
        } else if value != BigUint::ONE {
            parts.push((value, exponent));
        }
    }
    parts
}
