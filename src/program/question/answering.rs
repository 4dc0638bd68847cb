//! Working out an answer, in stages. The explorer runs each as a job and shows what it finds as it
//! comes, and the command line runs them one after another.

use super::{Equation, Explored, Factoring, FewestSquares, Question, Subject, Sums};
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::forms::{FormRoot, pell};
use crate::library::limits::FEWEST_ALLOWANCE;
use crate::library::primes::{Factorization, Factorizer, Goal};
use crate::library::ranges::ways_in;
use crate::library::squares::{
    Counting, GaussianFactorization, Obstruction, Origin, Survey, fewest_given,
};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};
use std::sync::Arc;

/// The sums of two squares in a longer range are not listed.
const LONGEST_RANGE: u64 = 1_000_000;

/// What a stage has found, for [`Subject::learn`].
pub enum Finding {
    /// All of them, or those so far.
    Factors(Factorization),
    /// What follows from the factors. It ends the search for them.
    Settled(Box<Consequences>),
    Stopped,
    Fewest(FewestSquares),
    /// The question with its answer, if that needs no factors.
    Answer(Option<Question>),
}

#[derive(Default)]
pub struct Consequences {
    question: Option<Question>,
    survey: Option<Arc<Survey>>,
    explored: Option<Explored>,
}

impl Subject {
    /// Works out all that the question needs, or as much of it as `control` allows.
    pub fn answer(&mut self, control: &Control) {
        if self.question.rests_on_factors() && self.needs_factors() {
            let factors = self.find_factors(control, &|_| {});
            let consequences = self.settle(&factors, control);
            self.learn(Finding::Factors(factors));
            self.learn(consequences);
            if self.lacks_fewest() {
                self.learn(self.find_fewest(control));
            }
        }
        self.learn(self.find_without_factors(control));
    }

    /// Whether the work on the question itself has come to its end.
    pub fn is_settled(&self) -> bool {
        match &self.question {
            Question::Number | Question::Gaussian { .. } | Question::Equation(_) => {
                self.factoring == Factoring::Done || !self.needs_factors()
            }
            Question::Pair => true,
            Question::Range { sums, .. } => sums.is_some(),
            Question::SquareRoot(expansion) => expansion.is_some(),
        }
    }

    /// Why the question is beyond this program, if it has turned out to be.
    pub fn refusal(&self) -> Option<&Error> {
        match &self.question {
            Question::Number | Question::Pair => None,
            Question::Range { .. } | Question::Gaussian { .. } => None,
            Question::Equation(equation) => equation.refusal(),
            Question::SquareRoot(expansion) => expansion.as_ref()?.as_ref().err(),
        }
    }

    pub fn learn(&mut self, finding: Finding) {
        match finding {
            Finding::Factors(factors) => {
                self.obstruction = Obstruction::among(&factors).filter(|_| !self.n.is_negative());
                self.factors = Some(factors);
            }
            Finding::Settled(found) => {
                let is_complete = self.factors.as_ref().is_some_and(Factorization::is_complete);
                self.factoring = if is_complete { Factoring::Done } else { Factoring::Stopped };
                self.survey = found.survey;
                self.explored = self.explored.take().or(found.explored);
                self.learn(Finding::Answer(found.question));
            }
            Finding::Stopped => self.factoring = Factoring::Stopped,
            Finding::Fewest(fewest) => self.fewest = fewest,
            Finding::Answer(Some(question)) => self.question = question,
            Finding::Answer(None) => {}
        }
    }

    /// Drops the answers that can be many megabytes and are quick to find again.
    pub fn forget(&mut self) {
        (self.factors, self.survey, self.explored) = (None, None, None);
        self.factoring = Factoring::NotAsked;
        match &mut self.question {
            Question::Number | Question::Pair => {}
            Question::Gaussian { primes, .. } => *primes = None,
            Question::Range { sums, .. } => *sums = None,
            Question::Equation(old) => *old = old.unsolved(),
            Question::SquareRoot(expansion) => *expansion = None,
        }
    }

    /// Carries on from the factors that are known, and shows `observer` each that it adds.
    pub fn find_factors(
        &self,
        control: &Control,
        observer: &dyn Fn(&Factorization),
    ) -> Factorization {
        let factorizer = Factorizer::new(Goal::PrimesAndRoots, control).observed(observer);
        match self.factors.clone() {
            Some(known) => factorizer.resume(known, &self.hints),
            None => factorizer.run(self.n.magnitude(), &self.hints),
        }
    }

    pub fn settle(&self, factors: &Factorization, control: &Control) -> Finding {
        let found = match &self.question {
            Question::Equation(equation) => solve(equation, factors, control),
            Question::Gaussian { z, .. } => self.survey(factors, control).and_then(|found| {
                let primes = Some(GaussianFactorization::from_norm(z, factors, control)?);
                let question = Some(Question::Gaussian { z: z.clone(), primes });
                Ok(Consequences { question, ..found })
            }),
            Question::Number
            | Question::Pair
            | Question::Range { .. }
            | Question::SquareRoot(_) => self.survey(factors, control),
        };
        found.map_or(Finding::Stopped, |found| Finding::Settled(Box::new(found)))
    }

    fn survey(&self, factors: &Factorization, control: &Control) -> Result<Consequences, Error> {
        let survey = Survey::new(factors, control)?;
        let origin = |a| Origin { scale: survey.scale.clone(), m: survey.base.clone(), a };
        let origin = self.explored.is_none().then(|| survey.root(0)).flatten().map(origin);
        let explored = origin.map(|origin| Explored::at(origin, 0, control)).transpose()?;
        Ok(Consequences { question: None, survey: Some(Arc::new(survey)), explored })
    }

    /// Whether two squares will not make n, and it is not yet known which three or four do.
    pub fn lacks_fewest(&self) -> bool {
        let is_unknown = matches!(self.fewest, FewestSquares::Unknown);
        is_unknown && self.obstruction.is_some() && self.equation().is_none()
    }

    pub fn find_fewest(&self, control: &Control) -> Finding {
        let (n, control) = (self.n.magnitude(), control.clone().with_timeout(FEWEST_ALLOWANCE));
        let at_sight = || Factorizer::new(Goal::Squares, &control).without_search().run(n, &[]);
        let known = || self.factors.clone().unwrap_or_else(at_sight);
        let found = fewest_given(n, known, |known| known, &control);
        Finding::Fewest(found.map_or(FewestSquares::OutOfTime, FewestSquares::Found))
    }

    pub fn find_without_factors(&self, control: &Control) -> Finding {
        Finding::Answer(match &self.question {
            Question::Number | Question::Pair => None,
            Question::Gaussian { .. } | Question::Equation(_) => None,
            Question::Range { last, .. } => {
                let sums = sums_in(&self.n, last, control).ok();
                Some(Question::Range { last: last.clone(), sums })
            }
            Question::SquareRoot(_) => Some(Question::SquareRoot(self.expand_root(control).ok())),
        })
    }

    /// The continued fraction of √n, whatever was asked about n.
    pub fn expand_root(&self, control: &Control) -> Result<super::Expansion, Stopped> {
        let n = self.n.to_biguint().ok_or(Error::Domain("n is negative"));
        match n.and_then(|n| pell(&n, control)) {
            Err(Error::Stopped) => Err(Stopped),
            expansion => Ok(expansion.map(|found| found.map(Arc::new))),
        }
    }
}

fn solve(
    equation: &Equation,
    factors: &Factorization,
    control: &Control,
) -> Result<Consequences, Error> {
    let equation = equation.solved(factors, control)?;
    let mut found = Consequences::default();
    // The run on 1 and 0 has nothing to divide.
    if let Some(FormRoot::Found(a)) = equation.root().filter(|_| *factors.n() != BigUint::ONE) {
        let origin = Origin { scale: BigUint::ONE, m: factors.n().clone(), a: a.clone() };
        found.explored = Some(Explored::at(origin, 0, control)?);
    }
    Ok(Consequences { question: Some(Question::Equation(equation)), ..found })
}

fn sums_in(first: &BigInt, last: &BigInt, control: &Control) -> Result<Sums, Stopped> {
    let ends = first.max(&BigInt::ZERO).to_u64().zip(last.to_u64());
    let Some((first, last)) = ends.filter(|(first, last)| last - first <= LONGEST_RANGE) else {
        return Ok(if last.is_negative() { Sums::Listed([].into()) } else { Sums::TooFar });
    };
    let sums = ways_in(first..=last).filter(|ways| ways.count(Counting::Unordered) > 0);
    sums.map(|ways| control.check().map(|()| ways.n())).collect::<Result<_, _>>().map(Sums::Listed)
}
