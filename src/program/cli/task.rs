//! What is to be done with each input.

use super::flags::{Amount, IdentitiesArgs};
use super::squares_task::SquaresTask;
use crate::program::input::{Brackets, Takes};
use crate::program::notation::{CsvTable, Wish};
use num_bigint::{BigInt, BigUint};

pub enum BatchTask {
    Report,
    Squares(SquaresTask),
    Fewest,
    Least { positive: bool },
    Roots { of: Option<BigInt>, amount: Amount },
    Factor { exponents: bool },
    Gaussian,
    Prime,
    Pell,
    Solve(Wish),
    Euclid,
    Identities(IdentitiesArgs),
    Descent,
    Pattern,
    Inverse { n: BigUint },
}

/// The tables that have a row for each entry of an answer about n.
pub const LONG_TABLES: [CsvTable; 9] = [
    CsvTable::Representations,
    CsvTable::Roots,
    CsvTable::Factors,
    CsvTable::Gaussian,
    CsvTable::Euclid,
    CsvTable::Identities,
    CsvTable::MirrorIdentities,
    CsvTable::Descent,
    CsvTable::Report,
];

impl BatchTask {
    pub fn takes(&self) -> Takes {
        match self {
            Self::Report | Self::Euclid | Self::Identities(_) | Self::Descent => {
                Takes::NumbersAndPairs
            }
            Self::Pattern => Takes::Pairs,
            Self::Roots { .. } => Takes::Congruences,
            Self::Solve(_) => Takes::Equations,
            _ => Takes::Numbers,
        }
    }

    pub fn brackets(&self) -> Brackets {
        if self.takes().pairs() { Brackets::Quotients } else { Brackets::List }
    }

    pub fn table(&self) -> CsvTable {
        match self {
            Self::Report => CsvTable::Report,
            Self::Squares(SquaresTask { amount, .. }) | Self::Roots { amount, .. }
                if amount.count =>
            {
                CsvTable::Count
            }
            Self::Squares(_) => CsvTable::Representations,
            Self::Fewest => CsvTable::Fewest,
            Self::Least { .. } => CsvTable::Least,
            Self::Roots { .. } => CsvTable::Roots,
            Self::Factor { .. } => CsvTable::Factors,
            Self::Gaussian => CsvTable::Gaussian,
            Self::Prime => CsvTable::Prime,
            Self::Pell => CsvTable::Pell,
            Self::Solve(wish) => wish.table(),
            Self::Euclid => CsvTable::Euclid,
            Self::Identities(flags) if flags.mirror => CsvTable::MirrorIdentities,
            Self::Identities(_) => CsvTable::Identities,
            Self::Descent => CsvTable::Descent,
            Self::Pattern => CsvTable::Pattern,
            Self::Inverse { .. } => CsvTable::Inverse,
        }
    }
}
