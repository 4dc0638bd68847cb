//! The commands that answer each of their inputs. A command's file has its arguments, its help, its
//! work and its answer in every format. The explorer copies answers through the same functions.

pub mod common;
pub mod descent;
pub mod euclid;
pub mod factor;
pub mod identities;
pub mod inverse;
pub mod least;
pub mod pattern;
pub mod pell;
pub mod prime;
pub mod report;
pub mod roots;
pub mod solve;
pub mod squares;
#[cfg(test)]
mod tests;

use crate::program::notation::Columns;

/// These tables have a row for each entry of an answer about n. The reader of files knows them by
/// their headers.
pub const LONG_TABLES: [Columns; 9] = [
    squares::COLUMNS,
    roots::COLUMNS,
    factor::COLUMNS,
    factor::GAUSSIAN_COLUMNS,
    euclid::COLUMNS,
    identities::COLUMNS,
    identities::MIRROR_COLUMNS,
    descent::COLUMNS,
    report::COLUMNS,
];
