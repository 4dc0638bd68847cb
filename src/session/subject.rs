//! One input, and all that is known about it.

use crate::control::{Control, Stopped};
use crate::error::Error;
use crate::euclid::{Asymmetry, InverseRun, Palindrome, Run};
use crate::input::{Note, Query, ReadError, Reading};
use crate::notation::{Formula, Style, formula};
use crate::primes::Factorization;
use crate::squares::{Fewest, Obstruction, Origin, Representation, Survey};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// A pair needs no factoring, so a long one is factored only on request.
    NotAsked,
    Running,
    Stopped,
    Done,
}

#[derive(Clone)]
pub struct Subject {
    /// As it was typed. A subject that was built or descended to has no text.
    pub text: Option<Arc<str>>,
    pub notes: Vec<Note>,
    pub n: BigInt,
    pub hints: Vec<BigUint>,
    /// Whether a was given, and so no factoring was needed.
    pub is_pair: bool,
    pub search: Search,
    pub factors: Option<Factorization>,
    pub obstruction: Option<Obstruction>,
    pub survey: Option<Arc<Survey>>,
    /// Once the search for them has ended: the fewest squares, if there was time to find them.
    pub fewest: Option<Option<Fewest>>,
    pub explored: Option<Explored>,
}

/// The run that the panes show. It is on n/scale², for the sake of imprimitive representations.
#[derive(Clone)]
pub struct Explored {
    pub run: Run,
    pub scale: BigUint,
    pub palindrome: Result<Palindrome, Asymmetry>,
    /// The representation of n that this run gives.
    pub representation: Option<Representation>,
    /// How far the root is from the first, where the roots are too many to sort.
    pub steps: i64,
    pub inverse: Option<Result<InverseRun, Error>>,
}

impl Explored {
    pub fn new(run: Run, scale: BigUint) -> Self {
        let palindrome = run.palindrome();
        let representation = palindrome.as_ref().ok().map(|palindrome| {
            run.prepare();
            let (x, y) = palindrome.middle_remainders();
            Representation { x: x * &scale, y: y * &scale, primitive: scale == BigUint::ONE }
        });
        Self { run, scale, palindrome, representation, steps: 0, inverse: None }
    }

    pub fn at(Origin { scale, m, a }: Origin, control: &Control) -> Result<Self, Stopped> {
        Ok(Self::new(Run::new(&m, &a, control)?, scale))
    }

    /// Whether the quotients read the same backwards, in even number or odd.
    pub fn is_mirrored(&self) -> bool {
        matches!(self.palindrome, Ok(_) | Err(Asymmetry::OddPalindrome))
    }

    pub fn origin(&self) -> Origin {
        Origin { scale: self.scale.clone(), m: self.run.n().clone(), a: self.run.a().clone() }
    }
}

impl Subject {
    pub fn number(n: BigInt, hints: Vec<BigUint>) -> Self {
        let obstruction = Obstruction::at_sight(n.magnitude()).filter(|_| !n.is_negative());
        Self {
            text: None,
            notes: Vec::new(),
            n,
            hints,
            is_pair: false,
            search: Search::NotAsked,
            factors: None,
            obstruction,
            survey: None,
            fewest: None,
            explored: None,
        }
    }

    pub fn pair(run: Run) -> Self {
        let number = Self::number(run.n().clone().into(), Vec::new());
        Self { is_pair: true, explored: Some(Explored::new(run, BigUint::ONE)), ..number }
    }

    pub fn of(
        text: &str,
        Reading { query, notes, .. }: Reading,
        control: &Control,
    ) -> Result<Self, ReadError> {
        let subject = match query {
            Query::Number { n, hints } => Self::number(n, hints),
            Query::Pair { n, a } => Self::pair(Run::new(&n, &a, control)?),
            // The reader has seen to it that the quotients are positive.
            Query::Quotients(quotients) => {
                Self::pair(Run::from_quotients(quotients, control).map_err(|_| Stopped)?)
            }
            _ => {
                let message = "expected a number, a pair n/a or a list of quotients".into();
                return Err(ReadError::Bad { column: 1, message });
            }
        };
        Ok(Self { text: Some(text.into()), notes, ..subject })
    }

    /// An input that gives this subject, for one that was not typed.
    pub fn description(&self) -> Formula {
        match self
            .explored
            .as_ref()
            .filter(|explored| self.is_pair && explored.scale == BigUint::ONE)
        {
            None => formula!("{}", &self.n),
            Some(Explored { run, .. }) if run.a().bits() > 1 => formula!("{}/{}", run.n(), run.a()),
            // n/1 would be read as n, and 1/0 not at all.
            Some(Explored { run, .. }) => formula!("[{}]", Formula::join(run.quotients(), ",")),
        }
    }

    pub fn editable_text(&self) -> String {
        self.text.as_deref().map_or_else(|| self.description().text(Style::Plain), str::to_owned)
    }

    /// Where the explored representation stands in the survey's list.
    pub fn representation_index(&self) -> Option<usize> {
        let (survey, current) =
            (self.survey.as_ref()?, self.explored.as_ref()?.representation.as_ref()?);
        if survey.all_listed() {
            survey.representations.binary_search(current).ok()
        } else {
            survey.representations.iter().position(|found| found == current)
        }
    }
}
