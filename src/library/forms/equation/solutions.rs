//! The answer to a quadratic equation.

use super::{Region, Rule, SolutionList, Tally, Unknowns};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::{BinaryForm, FormSolutions};
use num_bigint::{BigInt, BigUint};

/// Every solution of an [`Equation`](crate::Equation), or the reason that there is none.
#[derive(Clone, Debug)]
pub struct EquationSolutions {
    pub(super) unknowns: Unknowns,
    pub(super) rule: Rule,
    pub(super) unlisted: Vec<Unlisted>,
    pub(super) obstructions: Vec<EquationObstruction>,
    pub(super) has_probable_prime: bool,
    /// If this is present, the rule holds only the few solutions that a demand asked for.
    pub(crate) tally: Option<Tally>,
}

/// Solutions that are too many to hold, but that a formula counts.
#[derive(Clone, Debug)]
pub struct Unlisted {
    /// The limit that a list would pass.
    pub limit: Error,
    pub all: BigUint,
    /// How many are positive, if a formula says that too.
    pub positive: Option<BigUint>,
}

/// Why an equation has no solution in integers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EquationObstruction {
    /// It has none in real numbers either.
    NoRealSolution,
    /// It has none modulo this number. For a congruence, the number divides the modulus.
    Modulus(BigUint),
    /// It is a quadratic in one whole number, such as x or x + 2y, and its discriminant is this
    /// number, which is no square.
    Irrational(BigUint),
    /// It is a quadratic in one whole number, and its roots are fractions.
    Fractions,
    /// It says that two linear factors have this product, and no two divisors make x and y whole.
    /// If the product is 0, neither factor is ever 0.
    Product(BigInt),
    /// Moving the centre of its curve to (0, 0) turns it into form = n, which has no solution.
    #[non_exhaustive]
    Form {
        /// The terms of degree two, over the common factor of the whole equation.
        form: BinaryForm,
        /// The value that the form would need.
        n: BigInt,
        /// The form's own answer, which holds the reason.
        answer: Box<FormSolutions>,
    },
    /// Moving the centre turns it into form = n, which has solutions. But to go back to x and y
    /// takes a division by `divisor`, and that is exact for none of them.
    #[non_exhaustive]
    NotWhole {
        /// The terms of degree two, over the common factor of the whole equation.
        form: BinaryForm,
        /// The value that the form needs.
        n: BigInt,
        /// The least common denominator of the centre's coordinates.
        divisor: BigUint,
    },
}

impl EquationSolutions {
    pub(super) fn of_rule(rule: Rule, unknowns: Unknowns) -> Self {
        Self {
            unknowns,
            rule,
            unlisted: Vec::new(),
            obstructions: Vec::new(),
            has_probable_prime: false,
            tally: None,
        }
    }

    /// Makes a congruence list every integer of a region, and not only the residues.
    pub(crate) fn list_beyond_the_modulus(&mut self) {
        if matches!(self.unknowns, Unknowns::Residue(_)) {
            self.unknowns = Unknowns::One;
        }
    }

    /// The solutions in a region, in order. The time does not depend on how far apart they lie.
    ///
    /// # Errors
    ///
    /// Those of [`rule`](Self::rule), and [`Error::Stopped`] if `control` stops the work.
    pub fn list(&self, region: &Region, control: &Control) -> Result<SolutionList, Error> {
        Ok(SolutionList::new(self.rule()?, &region.sides(&self.unknowns), control)?)
    }

    /// How many solutions a region has, or `None` for infinitely many. Nothing is listed.
    ///
    /// # Errors
    ///
    /// Those of [`list`](Self::list), unless a formula gives the count.
    pub fn count(&self, region: &Region, control: &Control) -> Result<Option<BigUint>, Error> {
        let mut more = BigUint::ZERO;
        for Unlisted { limit, all, positive } in &self.unlisted {
            let known = if region.positive { positive.as_ref() } else { Some(all) };
            let is_unbounded = region.bound.is_none() && region.ranges == Region::all().ranges;
            more += known.filter(|_| is_unbounded).ok_or_else(|| limit.clone())?;
        }
        let listed = SolutionList::new(&self.rule, &region.sides(&self.unknowns), control)?;
        Ok(listed.total().map(|total| total + more))
    }

    /// A description of every solution. For a congruence it gives every integer, not only residues.
    ///
    /// # Errors
    ///
    /// [`Error::TooMany`] or [`Error::OverLimit`] if the solutions can only be counted.
    pub fn rule(&self) -> Result<&Rule, Error> {
        self.unlisted.first().map_or(Ok(&self.rule), |unlisted| Err(unlisted.limit.clone()))
    }

    /// If there is no solution at all, the reason for each different constant of the equation, in
    /// the order given. Otherwise this is empty.
    pub fn obstructions(&self) -> &[EquationObstruction] {
        &self.obstructions
    }

    /// Whether the answer takes a probable prime to be prime.
    pub fn has_probable_prime(&self) -> bool {
        self.has_probable_prime
    }
}
