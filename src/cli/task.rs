//! What is to be done with each input.

use super::args::Selection;
use crate::notation::Table;
use num_bigint::{BigInt, BigUint};

pub enum Task {
    Report,
    Squares { primitive: bool, first: bool, selection: Selection, d: Option<BigUint> },
    Fewest,
    Roots(Selection),
    Factor { gaussian: bool },
    Euclid,
    Identities { all: bool, at: Option<(usize, usize)>, limit: Option<usize> },
    Descent,
    Inverse { n: BigInt },
}

impl Task {
    pub fn table(&self) -> Table {
        match self {
            Self::Report => Table::Report,
            Self::Squares { selection, .. } | Self::Roots(selection) if selection.count => {
                Table::Count
            }
            Self::Squares { .. } => Table::Representations,
            Self::Fewest => Table::Fewest,
            Self::Roots(_) => Table::Roots,
            Self::Factor { gaussian: false } => Table::Factors,
            Self::Factor { gaussian: true } => Table::Gaussian,
            Self::Euclid => Table::Euclid,
            Self::Identities { .. } => Table::Identities,
            Self::Descent => Table::Descent,
            Self::Inverse { .. } => Table::Inverse,
        }
    }
}
