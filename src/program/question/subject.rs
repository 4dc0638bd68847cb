//! One question, and all that is known about its n.

use super::{Equation, Explored, NumberKind, Question};
use crate::library::arith::digit_count;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::BinaryForm;
use crate::library::paper::Run;
use crate::library::primes::Factorization;
use crate::library::squares::{
    Conjugates, Fewest, Gaussian, GaussianFactorization, Obstruction, Origin, Representation,
    Survey,
};
use crate::program::input::{Note, Query, Reading, TypedEquation};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factoring {
    /// A pair needs no factoring, so a long one is factored only on request.
    NotAsked,
    Running,
    Stopped,
    Done,
}

/// How far the search for three or four squares has got, when two squares will not make n.
#[derive(Clone)]
pub enum FewestSquares {
    Unknown,
    OutOfTime,
    Found(Fewest),
}

#[derive(Clone)]
pub struct Subject {
    /// The input as it was typed, which is kept only to be shown and edited. A subject that was
    /// built or descended to has no text.
    pub text: Option<Arc<str>>,
    /// This is K if the whole input was a call of `least(K)`.
    pub least_with_ways: Option<usize>,
    /// The first two squares whose sum was typed for n, as in `10^2 + 27^2`.
    pub typed_squares: Option<Representation>,
    /// These warn the user where the input may have been read in a way that they did not mean.
    pub notes: Vec<String>,
    pub question: Question,
    /// For an equation, this is the number that must be factored to solve it.
    pub n: BigInt,
    pub digits: u64,
    pub hints: Vec<BigUint>,
    pub factoring: Factoring,
    pub factors: Option<Factorization>,
    pub obstruction: Option<Obstruction>,
    pub survey: Option<Arc<Survey>>,
    pub fewest: FewestSquares,
    pub explored: Option<Explored>,
}

impl Subject {
    pub fn new(question: Question, n: BigInt, hints: Vec<BigUint>) -> Self {
        Self {
            text: None,
            least_with_ways: None,
            typed_squares: None,
            notes: Vec::new(),
            question,
            digits: digit_count(n.magnitude()),
            obstruction: Obstruction::at_sight(n.magnitude()).filter(|_| !n.is_negative()),
            n,
            hints,
            factoring: Factoring::NotAsked,
            factors: None,
            survey: None,
            fewest: FewestSquares::Unknown,
            explored: None,
        }
    }

    pub fn pair(run: Run) -> Self {
        let subject = Self::new(Question::Pair, run.n().clone().into(), Vec::new());
        Self { explored: Some(Explored::new(run, BigUint::ONE)), ..subject }
    }

    pub fn with_form(form: BinaryForm, n: BigInt, hints: Vec<BigUint>) -> Self {
        let typed = TypedEquation::of_form(&form, n.clone(), hints.clone());
        Self::new(Question::Equation(Equation::new(typed)), n, hints)
    }

    fn of_equation(typed: TypedEquation, control: &Control) -> Result<Self, Error> {
        let (hints, equation) = (typed.hints.clone(), Equation::new(typed));
        let n = equation.number_to_factor(control)?;
        Ok(Self::new(Question::Equation(equation), n, hints))
    }

    /// The question that was read, not yet answered.
    pub fn of(reading: Reading, control: &Control) -> Result<Self, Error> {
        let advised = |note: &Note| match note {
            Note::JoinedGroups => format!("{note}; a pair is typed n/a"),
            _ => note.to_string(),
        };
        let mut notes = Vec::from_iter(reading.notes.iter().map(advised));
        let typed_squares = reading.representations.into_iter().next();
        let mut known = typed_squares.clone();
        let mut subject = match reading.query {
            Query::Number { n, hints } => Self::new(Question::Number, n, hints),
            Query::Pair { n, a } => Self::pair(Run::new(&n, &a, control)?),
            Query::Quotients(quotients) => Self::pair(Run::from_quotients(quotients, control)?),
            Query::Pairs { n, first, .. } => {
                notes.insert(0, "only the first pair is shown; brillhart pattern lists all".into());
                Self::pair(Run::new(&n, &first, control)?)
            }
            Query::Range { first, last } => {
                Self::new(Question::Range { last, sums: None }, first, Vec::new())
            }
            Query::Equation(typed) => Self::of_equation(*typed, control)?,
            Query::Congruence { of, n, hints } => {
                Self::of_equation(TypedEquation::of_square_roots(of, n, hints), control)?
            }
            Query::Gaussian { z, hints } => {
                known = Some(Representation::of_signed(&z.re, &z.im));
                let norm = z.norm().into();
                Self::new(Question::Gaussian { z, primes: None }, norm, hints)
            }
            Query::SquareRoot(n) => Self::new(Question::SquareRoot(None), n.into(), Vec::new()),
        };
        // Two squares that were typed give their run at once, however hard n is to factor.
        let known =
            known.filter(|found| BigInt::from(found.x.pow(2) + found.y.pow(2)) == subject.n);
        if subject.explored.is_none()
            && let Some(Ok(origin)) = known.map(|found| Origin::of(&found, control))
        {
            subject.explored = Some(Explored::at(origin, 0, control)?);
        }
        Ok(Self { notes, least_with_ways: reading.least_with_ways, typed_squares, ..subject })
    }

    /// Whether an equation has the factors that it needs, so that any wait is for its solutions.
    pub fn is_solving(&self) -> bool {
        let is_factored = self.factors.as_ref().is_some_and(Factorization::is_complete);
        self.equation().is_some() && (is_factored || self.n.bits() <= 64)
    }

    /// Whether a was given, and so no factoring was needed.
    pub fn is_pair(&self) -> bool {
        matches!(self.question, Question::Pair)
    }

    pub fn equation(&self) -> Option<&Equation> {
        if let Question::Equation(equation) = &self.question { Some(equation) } else { None }
    }

    /// The terms of degree two, if the question is an equation.
    pub fn form(&self) -> Option<&BinaryForm> {
        self.equation().map(Equation::form)
    }

    pub fn kind(&self) -> NumberKind {
        NumberKind::of(&self.n, self.factors.as_ref())
    }

    /// The Gaussian integer that was typed, while its way is the explored one.
    pub fn typed_point(&self) -> Option<&Gaussian> {
        let Question::Gaussian { z, .. } = &self.question else { return None };
        let found = self.representation()?;
        (found.x == *z.re.magnitude() || found.x == *z.im.magnitude()).then_some(z)
    }

    /// A negative n is no sum of squares whatever its factors, but it may fit another equation.
    pub fn needs_factors(&self) -> bool {
        !self.n.is_negative() || self.form().is_some()
    }

    /// The representation that the explored run gives.
    pub fn representation(&self) -> Option<&Representation> {
        self.explored.as_ref()?.representation.as_ref()
    }

    /// The representations that are known: the survey's list, or else the explored one alone.
    pub fn representations(&self) -> &[Representation] {
        match &self.survey {
            Some(survey) => &survey.representations,
            None => self.representation().map_or(&[], std::slice::from_ref),
        }
    }

    /// Where the explored representation stands among [`Self::representations`].
    pub fn representation_index(&self) -> Option<usize> {
        let current = self.representation()?;
        if self.survey.as_ref().is_some_and(|survey| survey.all_listed()) {
            self.representations().binary_search(current).ok()
        } else {
            self.representations().iter().position(|found| found == current)
        }
    }

    pub fn fewest(&self) -> Option<&Fewest> {
        match &self.fewest {
            FewestSquares::Found(fewest) => Some(fewest),
            FewestSquares::Unknown | FewestSquares::OutOfTime => None,
        }
    }

    /// Factors n in the Gaussian integers, which can take as long as a primality test.
    pub fn gaussian_factors(&self, control: &Control) -> Option<GaussianFactorization> {
        let squares = &self.survey.as_ref()?.squares;
        let factors = self.factors.as_ref()?;
        match squares.obstruction() {
            None => squares.gaussian_factors(factors),
            Some(_) => GaussianFactorization::new(factors, control).ok(),
        }
    }

    /// The Gaussian primes whose product is the explored representation.
    pub fn conjugates(&self) -> Option<Conjugates> {
        let squares = &self.survey.as_ref()?.squares;
        let explored = self.explored.as_ref().filter(|explored| explored.palindrome.is_ok())?;
        Some(Conjugates::of(squares, &explored.scale, explored.run.n(), explored.run.a()))
    }
}
