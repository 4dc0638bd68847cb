//! The questions that can be asked, and their names in the text files.

use crate::euclid::Sign;
use crate::forms::BinaryForm;
use crate::squares::Representation;
use num_bigint::BigInt;

/// Quotients and remainders count from 1, and the triangle and the descent from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Topic {
    About,
    /// Why n has just so many ways, or none.
    Ways,
    StartingNumber,
    /// Why the quotients are a palindrome, or why not.
    Quotients,
    Quotient(usize),
    Remainder(usize),
    MiddleRemainders,
    /// Why the identity holds, and where its multiplier comes from.
    Identity {
        i: usize,
        j: usize,
        sign: Sign,
    },
    Proof {
        i: usize,
        j: usize,
        sign: Sign,
    },
    Descent(usize),
    Continuant(usize, usize),
    Circle,
    Tiling(usize),
    Inverse,
    Gaussian,
    TwoWaysFactor {
        other: Representation,
    },
    Build,
    Mirror,
    /// Why each remainder is ± a times its partner, but for a multiple of n.
    Partners,
    /// Why any two neighbouring remainders and their partners make up n.
    Exchange,
    Pattern,
    /// The solutions of form = n, or why there is none.
    Form {
        form: BinaryForm,
        n: BigInt,
    },
    /// How the run on n and this form's a leads to a solution.
    FormRun(BinaryForm),
    /// The period of √n, Pell's equation and Legendre's two squares.
    SquareRoot,
    /// Why that number is the least with so many ways.
    Least(u64),
    /// Why this integer has its mark on the number line.
    NumberLine(BigInt),
    /// An entry of the glossary, or a theorem.
    Term(&'static str),
    /// A topic on other numbers than the user's. Without a, it is the least starting number.
    Example {
        n: u64,
        a: Option<u64>,
        topic: Box<Topic>,
    },
}

impl Topic {
    /// The topic that a text file means by `name(places)`. A sign is 1 for + and 0 for −.
    pub(super) fn named(name: &'static str, places: &[usize]) -> Self {
        let sign = |plus: usize| if plus == 1 { Sign::Plus } else { Sign::Minus };
        match (name, places) {
            ("about", []) => Self::About,
            ("ways", []) => Self::Ways,
            ("start", []) => Self::StartingNumber,
            ("quotients", []) => Self::Quotients,
            ("quotient", &[k]) => Self::Quotient(k),
            ("remainder", &[k]) => Self::Remainder(k),
            ("middle", []) => Self::MiddleRemainders,
            ("identity", &[i, j, plus]) => Self::Identity { i, j, sign: sign(plus) },
            ("proof", &[i, j, plus]) => Self::Proof { i, j, sign: sign(plus) },
            ("descent", &[depth]) => Self::Descent(depth),
            ("one-continuant", &[l, m]) => Self::Continuant(l, m),
            ("circle", []) => Self::Circle,
            ("tiling", &[k]) => Self::Tiling(k),
            ("inverse", []) => Self::Inverse,
            ("gaussian", []) => Self::Gaussian,
            ("two-ways", &[x, y]) => {
                Self::TwoWaysFactor { other: Representation::new(x.into(), y.into()) }
            }
            ("build", []) => Self::Build,
            ("mirror", []) => Self::Mirror,
            ("partner", []) => Self::Partners,
            ("exchange", []) => Self::Exchange,
            ("pattern", []) => Self::Pattern,
            ("square-root", []) => Self::SquareRoot,
            ("least", &[ways]) => Self::Least(ways as u64),
            _ => Self::Term(name),
        }
    }

    /// This topic on n and a, unless it names its numbers already.
    pub(super) fn on(self, n: u64, a: Option<u64>) -> Self {
        match self {
            Self::Example { .. } => self,
            _ => Self::Example { n, a, topic: Box::new(self) },
        }
    }
}
