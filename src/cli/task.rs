//! What is to be done with each input.

use super::args::Amount;
use crate::input::Brackets;
use crate::notation::CsvTable;
use num_bigint::BigUint;

pub enum Task {
    Report,
    Squares { primitive: bool, first: bool, amount: Amount, d: Option<BigUint> },
    Fewest,
    Roots(Amount),
    Factor { gaussian: bool },
    Euclid,
    Identities { all: bool, at: Option<(usize, usize)>, limit: Option<usize> },
    Descent,
    Inverse { n: BigUint },
}

/// The tables that have a row for each entry of an answer about n.
pub const LONG_TABLES: [CsvTable; 8] = [
    CsvTable::Representations,
    CsvTable::Roots,
    CsvTable::Factors,
    CsvTable::Gaussian,
    CsvTable::Euclid,
    CsvTable::Identities,
    CsvTable::Descent,
    CsvTable::Report,
];

impl Task {
    pub fn brackets(&self) -> Brackets {
        match self {
            Self::Report | Self::Euclid | Self::Identities { .. } | Self::Descent => {
                Brackets::Quotients
            }
            _ => Brackets::List,
        }
    }

    pub fn table(&self) -> CsvTable {
        match self {
            Self::Report => CsvTable::Report,
            Self::Squares { amount, .. } | Self::Roots(amount) if amount.count => CsvTable::Count,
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
