//! Names the answers that a batch can write straight from machine words, for an n below 2⁶⁴.

use super::amount::Wanted;
use super::listing::Counted;
use crate::library::squares::Counting;

#[derive(Clone, Copy)]
pub enum Shortcut<'a> {
    /// The plain text has one line for each n.
    Line(WordLine<'a>),
    /// The plain text lists the solutions of x² + D·y² = n. The shortcut applies if n is prime.
    DiagonalForm { d: u64, wanted: &'a Wanted },
    /// The CSV has the pattern of each pair.
    PatternRow,
}

#[derive(Clone, Copy)]
pub enum WordLine<'a> {
    Factor { exponents: bool },
    Prime,
    Count { primitive: bool, counting: Counting, counted: Counted, wanted: &'a Wanted },
    Squares(&'a Wanted),
    Roots,
}
