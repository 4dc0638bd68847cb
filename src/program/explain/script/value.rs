//! What a name in a text file can stand for.

use crate::program::notation::{Formula, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::{ToPrimitive, Zero};
use std::collections::HashMap;
use std::sync::Arc;

/// A mistake in a text file, in words for its author.
pub type Fault = String;

/// A longer list is written without its middle.
const LONGEST_LIST: usize = 14;
const KEPT_AT_EACH_END: usize = 5;

#[derive(Clone, Debug)]
pub enum Value {
    Number(BigInt),
    Text(Formula),
    List(Arc<[Value]>),
}

impl Value {
    pub fn list(entries: impl IntoIterator<Item = impl Into<Self>>) -> Self {
        Self::List(entries.into_iter().map(Into::into).collect())
    }

    pub fn number(&self) -> Result<&BigInt, Fault> {
        match self {
            Self::Number(number) => Ok(number),
            _ => Err("a number is needed".into()),
        }
    }

    pub fn entries(&self) -> Result<&[Self], Fault> {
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

    pub fn written(&self) -> Formula {
        let joined = |entries: &[Self]| Formula::join(entries.iter().map(Self::written), ", ");
        match self {
            Self::Number(number) => formula!("{}", number),
            Self::Text(text) => text.clone(),
            Self::List(entries) if entries.len() <= LONGEST_LIST => joined(entries),
            Self::List(entries) => {
                let end = &entries[entries.len() - KEPT_AT_EACH_END..];
                formula!("{}, …, {}", joined(&entries[..KEPT_AT_EACH_END]), joined(end))
            }
        }
    }
}

macro_rules! numbers {
    ($($kind:ty),*) => {
        $(impl From<$kind> for Value {
            fn from(number: $kind) -> Self {
                Self::Number(number.into())
            }
        })*
    };
}
numbers!(BigInt, BigUint, usize, u64, i64, bool);

impl From<&BigUint> for Value {
    fn from(number: &BigUint) -> Self {
        number.clone().into()
    }
}

impl From<&BigInt> for Value {
    fn from(number: &BigInt) -> Self {
        number.clone().into()
    }
}

/// A value is mathematics, except for what is marked as [words](Formula::words).
impl From<Formula> for Value {
    fn from(text: Formula) -> Self {
        Self::Text(text.into_math())
    }
}

/// The names that a passage may use.
#[derive(Clone, Debug, Default)]
pub struct Scope(HashMap<&'static str, Value>);

impl Scope {
    pub fn set(&mut self, name: &'static str, value: impl Into<Value>) {
        self.0.insert(name, value.into());
    }

    pub fn list(&mut self, name: &'static str, entries: impl IntoIterator<Item: Into<Value>>) {
        self.set(name, Value::list(entries));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    #[cfg(test)]
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.keys().copied()
    }

    pub fn get(&self, name: &str) -> Result<&Value, Fault> {
        self.0.get(name).ok_or_else(|| format!("`{name}` has no value"))
    }
}
