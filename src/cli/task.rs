//! What is to be done with each input.

use super::args::Selection;
use crate::notation::CsvTable;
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
    pub fn table(&self) -> CsvTable {
        match self {
            Self::Report => CsvTable::Report,
            Self::Squares { selection, .. } | Self::Roots(selection) if selection.count => {
                CsvTable::Count
            }
            Self::Squares { .. } => CsvTable::Representations,
            Self::Fewest => CsvTable::Fewest,
            Self::Roots(_) => CsvTable::Roots,
            Self::Factor { gaussian: false } => CsvTable::Factors,
            Self::Factor { gaussian: true } => CsvTable::Gaussian,
            Self::Euclid => CsvTable::Euclid,
            Self::Identities { .. } => CsvTable::Identities,
            Self::Descent => CsvTable::Descent,
            Self::Inverse { .. } => CsvTable::Inverse,
        }
    }
}
