//! What a name in a text file can stand for.

use crate::notation::{Formula, Role, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};
use std::collections::HashMap;

/// A mistake in a text file, in words for its author.
pub type Fault = String;

/// A longer list is written without its middle.
const LONGEST_LIST: usize = 14;
const KEPT_AT_EACH_END: usize = 5;

#[derive(Clone, Debug)]
pub enum ScriptValue {
    Number(BigInt),
    List(Vec<BigInt>),
    Text(Formula),
}

impl ScriptValue {
    pub fn list<T: Into<BigInt>>(entries: impl IntoIterator<Item = T>) -> Self {
        Self::List(entries.into_iter().map(Into::into).collect())
    }

    pub fn number(&self) -> Result<&BigInt, Fault> {
        match self {
            Self::Number(number) => Ok(number),
            _ => Err("a number is needed".into()),
        }
    }

    pub fn entries(&self) -> Result<&[BigInt], Fault> {
        match self {
            Self::List(entries) => Ok(entries),
            _ => Err("a list is needed".into()),
        }
    }

    /// The value as a count or a place in a list.
    pub fn index(&self) -> Result<usize, Fault> {
        self.number()?.to_usize().ok_or_else(|| "a small number, 0 or more, is needed".into())
    }

    pub fn is_true(&self) -> Result<bool, Fault> {
        Ok(!self.number()?.is_zero())
    }

    /// The number, in brackets if it is negative.
    pub fn bracketed(&self) -> Result<Formula, Fault> {
        let number = self.number()?;
        Ok(if number.is_negative() { formula!("({})", number) } else { formula!("{}", number) })
    }

    pub fn written(&self) -> Formula {
        match self {
            Self::Number(number) => formula!("{}", number),
            Self::List(entries) => written_list(entries, None),
            Self::Text(text) => text.clone(),
        }
    }
}

/// The entries with commas between them. The one at `marked`, counted from 0, is always shown.
pub fn written_list(entries: &[BigInt], marked: Option<usize>) -> Formula {
    let is_shown = |place: usize| {
        entries.len() <= LONGEST_LIST
            || place < KEPT_AT_EACH_END
            || place + KEPT_AT_EACH_END >= entries.len()
            || marked == Some(place)
    };
    let mut pieces = Vec::new();
    for (place, entry) in entries.iter().enumerate() {
        if marked == Some(place) {
            pieces.push(formula!("[{}]", Formula::of(entry, Role::Multiplier)));
        } else if is_shown(place) {
            pieces.push(formula!("{}", entry));
        } else if is_shown(place - 1) {
            pieces.push(formula!("…"));
        }
    }
    Formula::join(pieces, ", ")
}

macro_rules! numbers {
    ($($kind:ty),*) => {
        $(impl From<$kind> for ScriptValue {
            fn from(number: $kind) -> Self {
                Self::Number(number.into())
            }
        })*
    };
}
numbers!(BigInt, BigUint, usize, u64, i32, bool);

impl From<&BigUint> for ScriptValue {
    fn from(number: &BigUint) -> Self {
        number.clone().into()
    }
}

impl From<Formula> for ScriptValue {
    fn from(text: Formula) -> Self {
        Self::Text(text)
    }
}

/// The names that a passage may use.
#[derive(Clone, Debug, Default)]
pub struct Scope(HashMap<&'static str, ScriptValue>);

impl Scope {
    pub fn set(&mut self, name: &'static str, value: impl Into<ScriptValue>) {
        self.0.insert(name, value.into());
    }

    pub fn get(&self, name: &str) -> Result<&ScriptValue, Fault> {
        self.0.get(name).ok_or_else(|| format!("`{name}` has no value"))
    }
}
