//! The states of the explorer that a step can ask for.

use crate::euclid::Sign;
use crate::explain::script::{Directive, Fault, ScriptValue};
use crate::explain::{Facts, Topic};
use crate::notation::Style;
use num_bigint::BigInt;

/// What the explorer shows now.
#[derive(Clone, Default)]
pub struct Observed {
    pub facts: Option<Facts>,
    /// The text of the input that was last accepted.
    pub input: String,
    pub view: Option<char>,
    pub cell: Option<(usize, usize, Sign)>,
    /// What "why?" is open on.
    pub why: Option<Topic>,
    /// Whether the last key copied something.
    pub copied: bool,
}

#[derive(Clone, Debug)]
pub enum Aim {
    Number(BigInt),
    /// Any n but this, with a palindrome.
    OtherPalindrome(BigInt),
    StartingNumber(BigInt),
    Typed(String),
    View(char),
    Cell(usize, usize, Sign),
    Why,
    Copy,
}

impl Aim {
    /// Reads `@reach name(values): text`.
    pub fn of(directive: &Directive) -> Result<Self, Fault> {
        Ok(match (directive.name, &directive.values[..]) {
            ("number", [n]) => Self::Number(n.number()?.clone()),
            ("other-palindrome", [n]) => Self::OtherPalindrome(n.number()?.clone()),
            ("start", [a]) => Self::StartingNumber(a.number()?.clone()),
            ("typed", []) => Self::Typed(directive.text.text(Style::Plain)),
            ("view", []) => Self::View(view_key(directive)?),
            ("cell", values) => {
                let (i, j, sign) = cell(values)?;
                Self::Cell(i, j, sign)
            }
            ("why", []) => Self::Why,
            ("copy", []) => Self::Copy,
            (name, _) => return Err(format!("there is no goal `{name}` with these values")),
        })
    }

    pub fn is_met(&self, seen: &Observed) -> bool {
        let n = seen.facts.as_ref().map(|facts| &facts.n);
        let run = seen.facts.as_ref().and_then(|facts| facts.run.as_ref());
        match self {
            Self::Number(wanted) => n == Some(wanted),
            Self::OtherPalindrome(old) => {
                n != Some(old) && run.is_some_and(|run| run.palindrome().is_ok())
            }
            Self::StartingNumber(a) => run.is_some_and(|run| run.a() == a.magnitude()),
            Self::Typed(text) => seen.input.replace(' ', "") == text.replace(' ', ""),
            Self::View(key) => seen.view == Some(*key),
            Self::Cell(i, j, sign) => seen.cell == Some((*i, *j, *sign)),
            Self::Why => seen.why.is_some(),
            Self::Copy => seen.copied,
        }
    }
}

pub fn view_key(directive: &Directive) -> Result<char, Fault> {
    directive.text.text(Style::Plain).parse().map_err(|_| "a view is named by its key".into())
}

/// A row, a column, and 1 for + or 0 for −.
pub fn cell(values: &[ScriptValue]) -> Result<(usize, usize, Sign), Fault> {
    let [i, j, plus] = values else { return Err("a cell has a row, a column and a sign".into()) };
    Ok((i.index()?, j.index()?, if plus.is_true()? { Sign::Plus } else { Sign::Minus }))
}
