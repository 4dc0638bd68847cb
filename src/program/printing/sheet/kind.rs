//! The kinds of problem. The words and the working of each are a file in `assets/problems`.

use crate::library::control::Control;
use crate::program::explain::script::{Fault, Marks, Passage};
use crate::program::explain::{Step, Topic, problem};
use crate::program::question::{Question, Subject};
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    TwoSquares,
    Root,
    Count,
    Factor,
    Identity,
    Pell,
}

macro_rules! files {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../../assets/problems/", $name, ".txt")))),*]
    };
}

/// In the order of the kinds.
const FILES: [(&str, &str); 6] =
    files!["two-squares", "root", "count", "factor", "identity", "pell"];

static PASSAGES: LazyLock<[Result<Passage, Fault>; 6]> =
    LazyLock::new(|| FILES.map(|(_, text)| Passage::parse(text, 0, Marks::Present)));

impl Kind {
    pub const ALL: [Self; 6] =
        [Self::TwoSquares, Self::Root, Self::Count, Self::Factor, Self::Identity, Self::Pell];

    pub fn name(self) -> &'static str {
        FILES[self as usize].0
    }

    /// Squaring and continued fractions are more work for each digit than dividing is.
    pub(super) fn digits_by_hand(self) -> u32 {
        match self {
            Self::Root | Self::Pell => 3,
            Self::TwoSquares | Self::Count | Self::Factor | Self::Identity => 4,
        }
    }

    /// The question, and then the working.
    pub(super) fn steps(self, n: u64) -> Result<Vec<Step>, Fault> {
        let topic = match self {
            Self::TwoSquares | Self::Identity => Topic::EUCLID,
            Self::Root => Topic::ROOT,
            Self::Count => Topic::WAYS,
            Self::Factor => Topic::TWO_WAYS,
            Self::Pell => Topic::SQUARE_ROOT,
        };
        let mut subject = Subject::new(Question::Number, n.into(), Vec::new());
        if !matches!(self, Self::Root | Self::Pell) {
            subject.answer(&Control::new().with_threads(1));
        }
        Ok(problem(PASSAGES[self as usize].as_ref()?, &topic, subject)?.steps)
    }
}

#[test]
fn every_problem_declares_the_names_that_it_uses() {
    for passage in &*PASSAGES {
        crate::program::explain::tests::assert_names_are_declared(passage.as_ref().unwrap());
    }
}
