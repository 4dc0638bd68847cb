//! What is asked of a list of solutions, and the part of the list that answers it.

use crate::library::forms::FormSolutions;
use num_bigint::BigUint;
use num_traits::Zero;

/// What is wanted of a list.
#[derive(Clone, Copy)]
pub struct Request {
    /// The most entries to give, or `usize::MAX` for the whole list.
    pub limit: usize,
    pub primitive: bool,
    /// Whether an answer without the count is of no use.
    pub needs_count: bool,
    /// Whether the least entries of a definite form with B = 0 are those with the least max(|x|, |y|),
    /// and not the least x. The entries then come in any order, and there may be a few more.
    pub by_size: bool,
}

/// Part of a list.
pub struct Selection<T> {
    pub entries: Vec<T>,
    /// The length of the whole list. If that is not known, the entries reach the limit.
    pub count: Option<BigUint>,
    /// Whether the entries are known to be the least.
    pub sorted: bool,
    /// The whole answer with its reason, if there is no solution, primitive or not.
    pub unsolvable: Option<FormSolutions>,
}

impl<T> Selection<T> {
    pub(super) fn least(entries: Vec<T>, count: impl Into<BigUint>) -> Self {
        Self { entries, count: Some(count.into()), sorted: true, unsolvable: None }
    }

    pub(super) fn is_of_nothing(&self) -> bool {
        self.count.as_ref().is_some_and(Zero::is_zero)
    }
}
