//! Answers one input.

use super::messages::Unanswered;
use super::settings::Settings;
use super::solve_command::pells_wish;
use super::squares_task::LeftSide;
use super::task::BatchTask;
use crate::library::control::{Control, Stopped};
use crate::library::paper::fraction;
use crate::library::primes::{Factorization, Factorizer, Goal, Primality, primality};
use crate::library::ranges::WordFactors;
use crate::library::squares::Representation;
use crate::program::input::{Query, Reading, TypedEquation};
use crate::program::notation::{Counted, Printer, formula};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

const NO_UNKNOWN: Unanswered =
    Unanswered::Usage("expected an equation with an unknown in it, such as x^2+y^2 = 25");

/// One input's work in progress.
pub struct Answer<'a> {
    pub settings: &'a Settings,
    pub control: &'a Control,
    pub printer: Printer<'a>,
    /// The factors of n, if it came through a sieve.
    pub sieved: Option<&'a WordFactors>,
    /// For standard error.
    pub notes: Vec<String>,
    /// Whether the answer rests on a probable prime.
    pub probable: bool,
    /// What was counted, if only a count was asked for.
    pub counted: Option<Counted>,
}

/// A number with the factors and the representations that were typed for it.
pub struct TypedNumber {
    pub n: BigInt,
    pub hints: Vec<BigUint>,
    pub representations: Vec<Representation>,
}

impl Answer<'_> {
    /// Prints the answer, or as much of it as there was time for. An error is bad input.
    pub fn give(&mut self, task: &BatchTask, reading: Reading) -> Result<(), Unanswered> {
        let n = match &reading.query {
            Query::Number { n, .. } => Some(n.clone()),
            Query::Equation(typed) => Some(typed.right[0].clone()),
            Query::Pair { n, .. } | Query::Congruence { n, .. } | Query::SquareRoot(n) => {
                Some(n.clone().into())
            }
            _ => None,
        };
        let result = self.about_query(task, reading);
        if result.as_ref().is_err_and(Unanswered::is_stop) {
            self.printer.stopped(task.table(), n.map(|n| formula!("{}", &n)));
            return Ok(());
        }
        result
    }

    fn about_query(&mut self, task: &BatchTask, reading: Reading) -> Result<(), Unanswered> {
        if self.settings.only_primes && !self.is_about_a_prime(&reading.query)? {
            return Ok(());
        }
        if matches!(task, BatchTask::Report) {
            return Ok(self.report(reading)?);
        }
        let takes_runs = task.takes().pairs();
        match (task, reading.query) {
            (_, Query::Number { n, hints }) => {
                let typed = self.with_known_factors(n, hints);
                self.about_number(
                    task,
                    TypedNumber { representations: reading.representations, ..typed },
                )
            }
            (_, Query::Pair { n, a }) if takes_runs => self.about_pair(task, &n, &a),
            (_, Query::Quotients(quotients)) if takes_runs => self.about_quotients(task, quotients),
            (BatchTask::Squares(task), Query::Equation(typed)) => {
                self.equation_to_squares(*typed, task)
            }
            (BatchTask::Solve(wish), Query::Equation(typed)) => self.solve(*typed, wish),
            (BatchTask::Solve(wish), Query::Congruence { of, n, hints }) => {
                self.solve(TypedEquation::of_square_roots(of, n, hints), wish)
            }
            (BatchTask::Solve(_), _) => Err(NO_UNKNOWN),
            (BatchTask::Pell, Query::Equation(typed)) => self.solve_instead(*typed, &pells_wish()),
            (BatchTask::Roots { of: Some(_), .. }, Query::Congruence { .. }) => {
                Err(Unanswered::Usage("the congruence has its own A; leave out --of"))
            }
            (BatchTask::Roots { amount, .. }, Query::Congruence { of, n, hints }) => {
                let typed = self.with_known_factors(n.into(), hints);
                self.square_roots(typed, &of, *amount)
            }
            (BatchTask::Gaussian, Query::Gaussian { z, hints }) => {
                self.gaussian_not_real(&z, hints)
            }
            (BatchTask::Pell, Query::SquareRoot(n)) => self.pell(&n.into()),
            (_, query) => Err(Unanswered::Usage(misplaced(&query))),
        }
    }

    fn is_about_a_prime(&mut self, query: &Query) -> Result<bool, Unanswered> {
        let n = match query {
            Query::Number { n, .. } => n.to_biguint().unwrap_or_default(),
            Query::Equation(typed) => typed.right[0].to_biguint().unwrap_or_default(),
            Query::Pair { n, .. } | Query::Congruence { n, .. } | Query::SquareRoot(n) => n.clone(),
            Query::Quotients(quotients) => fraction(quotients).0,
            Query::Gaussian { .. } => return Err(Unanswered::Usage("--primes is not for a+bi")),
            // A range gets here only if the command refuses it, which it should then say.
            Query::Range { .. } | Query::Pairs { .. } => return Ok(true),
        };
        if n <= BigUint::ONE {
            return Ok(false);
        }
        match primality(&n, self.control) {
            Primality::Unknown => Err(Stopped.into()),
            verdict => {
                self.probable = verdict == Primality::Probable;
                Ok(verdict.passed())
            }
        }
    }

    fn about_number(&mut self, task: &BatchTask, typed: TypedNumber) -> Result<(), Unanswered> {
        match task {
            BatchTask::Report => {
                Ok(self.report(Query::Number { n: typed.n, hints: typed.hints }.into())?)
            }
            BatchTask::Euclid
            | BatchTask::Identities(_)
            | BatchTask::Descent
            | BatchTask::Pattern => self.about_least_root(task, &typed),
            BatchTask::Squares(task) => match &task.left_side {
                LeftSide::TwoSquares => self.squares(&typed, task),
                LeftSide::Diagonal(diagonal) => self.diagonal_form(&typed, diagonal, task),
                LeftSide::Binary(form) => self.binary_form(&typed, form, task),
            },
            BatchTask::Fewest => self.fewest(&typed),
            BatchTask::Least { positive } => self.least(&typed.n, *positive),
            BatchTask::Roots { of: None, amount } => self.roots(&typed, *amount),
            BatchTask::Roots { of: Some(of), amount } => self.square_roots(typed, of, *amount),
            BatchTask::Factor { exponents } => {
                let found = self.factor(&typed, Goal::Primes);
                self.printer.factors(&typed.n, &found, *exponents);
                Ok(())
            }
            BatchTask::Gaussian => self.gaussian(&typed),
            BatchTask::Prime => self.prime(&typed),
            BatchTask::Pell => self.pell(&typed.n),
            BatchTask::Solve(_) => Err(NO_UNKNOWN),
            BatchTask::Inverse { n } => self.inverse(&typed.n, n),
        }
    }

    pub fn with_known_factors(&mut self, n: BigInt, mut hints: Vec<BigUint>) -> TypedNumber {
        for (index, known) in self.settings.effort.hints.iter().enumerate() {
            if !n.magnitude().is_multiple_of(known) {
                self.notes.push(format!("known factor number {} does not divide n", index + 1));
            }
            hints.push(known.clone());
        }
        TypedNumber { n, hints, representations: Vec::new() }
    }

    pub fn factor(&mut self, typed: &TypedNumber, goal: Goal) -> Factorization {
        let control = self.control;
        self.factor_by(|| Factorizer::new(goal, control).run(typed.n.magnitude(), &typed.hints))
    }

    /// `search` is left out where a sieve has found the factors.
    pub fn factor_by(&mut self, search: impl FnOnce() -> Factorization) -> Factorization {
        let found = self.sieved.map_or_else(search, WordFactors::to_factorization);
        self.probable = found.has_probable_prime();
        found
    }
}

/// Says which command takes a query that this one does not.
pub fn misplaced(query: &Query) -> &'static str {
    match query {
        Query::Pair { .. } => {
            "division is not exact; a pair n/a is for report, euclid, identities, descent and pattern"
        }
        Query::Quotients(_) => {
            "expected a number; a list of quotients is for report, euclid, identities, descent and pattern"
        }
        Query::Equation(_) => "expected a number; an equation or a congruence is for solve",
        Query::Gaussian { .. } => "expected an integer; a+bi is for factor --gaussian",
        Query::SquareRoot(_) => {
            "the square root is not an integer; isqrt rounds it down, and pell expands it"
        }
        Query::Congruence { .. } => "expected a number; a congruence is for roots",
        Query::Pairs { .. } => {
            "expected numbers; a range of pairs is for report, euclid, identities, descent and pattern"
        }
        Query::Number { .. } | Query::Range { .. } => "expected one number",
    }
}
