//! The state of the parser, and the checks on brackets and depth that every rule uses.

use super::convention::{Convention, Doubt, ModPlaces};
use super::scanner::TextScanner;
use crate::library::limits::NESTING;
use crate::program::input::program::Program;
use crate::program::input::reading::{Note, ReadError, bad};

pub const LEFT_OUT: &str = "digits are left out; give the whole number, or A..B for a range";
pub type Parsed = Result<(), ReadError>;

/// A rule of the grammar. An operand may hold a whole sum in brackets, so the rules for operands
/// are handed the rule for a sum.
pub type Rule<'a> = fn(&mut InputParser<'a>) -> Parsed;

pub struct InputParser<'a> {
    pub scanner: TextScanner<'a>,
    pub program: Program,
    pub notes: Vec<Note>,
    pub commas_separate: bool,
    /// In an equation, an outer `mod` is the modulus in either convention.
    pub in_equation: bool,
    /// Whether the e of `2e+1` could have been meant as an unknown.
    pub may_mean_e: bool,
    pub convention: Convention,
    pub doubt: Option<Doubt>,
    /// The first `mod` that a product of the current sum has taken.
    pub first_mod: Option<ModPlaces>,
    /// How many brackets, signs and exponents enclose the current place.
    pub depth: usize,
    /// JavaScript writes `n` after every number or after none. Otherwise it is a variable.
    pub first_suffix_n: Option<u32>,
    pub has_bare_number: bool,
}

impl<'a> InputParser<'a> {
    pub fn new(text: &'a str, convention: Convention) -> Self {
        Self {
            scanner: TextScanner::new(text),
            program: Program::default(),
            notes: Vec::new(),
            commas_separate: false,
            in_equation: false,
            may_mean_e: false,
            convention,
            doubt: None,
            first_mod: None,
            depth: 0,
            first_suffix_n: None,
            has_bare_number: false,
        }
    }

    /// Expects the bracket that closes `open`. `otherwise` names what else could have come.
    pub fn close(&mut self, open: char, opened: u32, otherwise: &str) -> Parsed {
        let bracket = match open {
            '(' => ')',
            '[' => ']',
            _ => '}',
        };
        if self.scanner.eat(bracket) {
            Ok(())
        } else if self.scanner.peek().is_none() {
            let message = format!("unclosed bracket at column {opened}: expected '{bracket}'");
            bad(self.scanner.column(), message)
        } else {
            self.scanner.expected(&format!("{otherwise} or '{bracket}'"))
        }
    }

    pub fn nested(&mut self, column: u32, rule: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.depth == NESTING {
            return bad(
                column,
                format!(
                    "over the nesting limit of {NESTING} levels of brackets, signs and exponents"
                ),
            );
        }
        self.depth += 1;
        rule(self)?;
        self.depth -= 1;
        Ok(())
    }

    /// Checks that nothing is left. `otherwise` is what could have come instead of the end.
    pub fn finish(&mut self, otherwise: &str) -> Parsed {
        let column = self.scanner.next_column();
        match (self.scanner.peek(), self.first_suffix_n) {
            (None, Some(column)) if self.has_bare_number => {
                bad(column, "'n' has no value here; put a number in its place")
            }
            (None, _) => Ok(()),
            (Some(')' | '}' | ']'), _) => bad(column, "this bracket closes nothing"),
            (Some(c), _) if c.is_ascii_digit() => {
                bad(column, "write '*' between factors, or ',' between inputs")
            }
            _ => self.scanner.expected(&format!("{otherwise}the end of the input")),
        }
    }

    pub fn note(&mut self, note: Note) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}
