//! The grammar of an expression, down to the `postfix` of `atoms.rs`:
//!
//! ```text
//! sum     = terms { "mod" terms }
//! terms   = product { ("+" | "-") product } | product ("<<" | ">>") signed
//! product = signed { [ "*" | "x" | "/" | "//" | "\" | "%" | "mod" ] signed }
//! signed  = ("+" | "-" | "±") signed | postfix [ "^" signed ]
//! ```
//!
//! The [`Convention`] decides which of the two rules takes `mod`.

use super::convention::{Convention, Doubt, ModPlaces};
use super::scanner::{MOD, TextScanner, is_space, unknown};
use crate::library::limits::NESTING;
use crate::program::input::program::{Binary, Op, Program, Unary};
use crate::program::input::reading::{Note, ReadError, bad};

pub const LEFT_OUT: &str = "digits are left out; give the whole number, or A..B for a range";
const SHIFT: &str = "Python and PARI/GP group a shift differently; write (1<<a)+b or 1<<(a+b)";

/// The longer of two that start alike comes first.
const PRODUCT_SIGNS: [(&str, Binary); 4] = [
    ("*", Binary::Multiply),
    ("//", Binary::FloorDivide),
    ("/", Binary::Divide),
    ("%", Binary::Modulo),
];

pub type Parsed = Result<(), ReadError>;

pub struct InputParser<'a> {
    pub scanner: TextScanner<'a>,
    pub program: Program,
    pub notes: Vec<Note>,
    pub commas_separate: bool,
    /// In an equation, an outer `mod` is the modulus in either convention.
    pub in_equation: bool,
    pub convention: Convention,
    pub doubt: Option<Doubt>,
    /// The first `mod` that a product of the current sum has taken.
    first_mod: Option<ModPlaces>,
    depth: usize,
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
            convention,
            doubt: None,
            first_mod: None,
            depth: 0,
            first_suffix_n: None,
            has_bare_number: false,
        }
    }

    pub fn sum(&mut self) -> Parsed {
        self.scanner.skip(is_space);
        let start = self.scanner.at;
        let outer_mod = self.first_mod.take();
        self.terms()?;
        if let Some(places) = std::mem::replace(&mut self.first_mod, outer_mod)
            && self.doubt.is_none()
        {
            self.doubt = Doubt::of_operator(&self.scanner, start, places);
        }
        loop {
            let column = self.scanner.next_column();
            if !self.eat_mod() {
                return Ok(());
            }
            self.terms()?;
            self.program.push(Op::Binary(Binary::Mod), column);
        }
    }

    fn eat_mod(&mut self) -> bool {
        self.scanner.eat_text("mod") || self.scanner.eat(MOD)
    }

    fn mod_binds_tightly(&self) -> bool {
        self.convention == Convention::Programs && !(self.in_equation && self.depth == 0)
    }

    /// Whether `(mod n)` comes next, and not a call in brackets such as `(mod(7, 3))`.
    pub fn sees_modulus(&mut self) -> bool {
        self.scanner.sees("(mod") && self.scanner.raw(4) != Some('(')
    }

    fn terms(&mut self) -> Parsed {
        self.product()?;
        if self.sees_shift() {
            return self.shift();
        }
        loop {
            let column = self.scanner.next_column();
            let operator = match self.scanner.peek() {
                Some('+') => Binary::Add,
                Some('-') => Binary::Subtract,
                // The sign is left for the term to take.
                Some('±') => {
                    self.product()?;
                    self.program.push(Op::Binary(Binary::Add), column);
                    continue;
                }
                _ if self.sees_shift() => return bad(column, SHIFT),
                _ => return Ok(()),
            };
            self.scanner.at += 1;
            self.product()?;
            self.program.push(Op::Binary(operator), column);
        }
    }

    fn sees_shift(&mut self) -> bool {
        self.scanner.sees("<<") || self.scanner.sees(">>")
    }

    fn shift(&mut self) -> Parsed {
        let column = self.scanner.column();
        let is_left = self.scanner.sees("<<");
        self.scanner.at += 2;
        self.program.push(Op::Small(2), column);
        self.signed()?;
        // Mathematica shortens a long number to 4294<<4>>97.
        if is_left && self.scanner.sees(">>") {
            return bad(column, LEFT_OUT);
        }
        if self.scanner.peek().is_some_and(|c| "+-*/%<>".contains(c)) {
            return bad(column, SHIFT);
        }
        self.program.push(Op::Binary(Binary::Power), column);
        let operator = if is_left { Binary::Multiply } else { Binary::FloorDivide };
        self.program.push(Op::Binary(operator), column);
        Ok(())
    }

    pub fn product(&mut self) -> Parsed {
        self.scanner.skip(is_space);
        let left = self.scanner.at;
        self.signed()?;
        let mut after_division = false;
        loop {
            let column = self.scanner.next_column();
            let start = self.scanner.at;
            let operator = match self.product_sign() {
                Some(operator) => operator,
                None if !self.sees_unsigned_factor() => return Ok(()),
                None if after_division => {
                    return bad(column, "a/b(c) has two meanings; write (a/b)*c or a/(b*c)");
                }
                None => Binary::Multiply,
            };
            after_division = operator != Binary::Multiply;
            let end = self.scanner.at;
            self.signed()?;
            self.program.push(Op::Binary(operator), column);
            if operator == Binary::Mod {
                let right = self.scanner.at;
                self.first_mod.get_or_insert(ModPlaces { column, left, start, end, right });
            }
        }
    }

    fn product_sign(&mut self) -> Option<Binary> {
        if self.mod_binds_tightly() && self.eat_mod() {
            return Some(Binary::Mod);
        }
        let next = self.scanner.rest().skip(1).find(|&c| !is_space(c));
        let before_operand = next.is_some_and(|c| c.is_ascii_digit() || c == '(' || c == '-');
        let operator = match self.scanner.peek()? {
            'x' if before_operand => Binary::Multiply,
            '\\' if before_operand => Binary::EuclidDivide,
            _ => {
                let found = PRODUCT_SIGNS.iter().find(|(sign, _)| self.scanner.eat_text(sign));
                return found.map(|&(_, operator)| operator);
            }
        };
        self.scanner.at += 1;
        Some(operator)
    }

    /// A factor with no sign before it: 2(3⁴), 9i, 3xy, 2^{3}5. But 1105 (4) may be a remark.
    fn sees_unsigned_factor(&mut self) -> bool {
        let previous = self.scanner.previous();
        if self.sees_modulus() {
            return false;
        }
        match self.scanner.raw(0) {
            Some('(') if previous.is_some_and(is_space) => {
                self.scanner.rest().skip(1).find(|c| !c.is_ascii_digit()) != Some(')')
                    && !self.scanner.raw(1).is_some_and(char::is_alphabetic)
                    && self.digit_count().is_none()
            }
            Some('(') => self.digit_count().is_none(),
            Some('√' | '\\') => true,
            Some(c) if unknown(c).is_some() => !self.scanner.follows_gap(),
            Some('i' | 'I' | 'j') => !self.scanner.raw(1).is_some_and(char::is_alphanumeric),
            Some('0'..='9') => {
                previous.is_some_and(|c| matches!(c, ')' | '}') || superscript(c).is_some())
            }
            _ => false,
        }
    }

    fn signed(&mut self) -> Parsed {
        let column = self.scanner.next_column();
        if self.scanner.eat('+') {
            return self.nested(column, Self::signed);
        }
        if self.scanner.eat('±') {
            self.program.push(Op::BothSigns, column);
            self.nested(column, Self::signed)?;
            self.program.push(Op::Binary(Binary::Multiply), column);
            return Ok(());
        }
        if self.scanner.eat('-') {
            self.nested(column, Self::signed)?;
            self.program.push(Op::Unary(Unary::Negate), column);
            return Ok(());
        }
        self.postfix()?;
        let column = self.scanner.next_column();
        if self.scanner.eat('^') {
            self.nested(column, Self::signed)?;
            self.program.push(Op::Binary(Binary::Power), column);
        }
        Ok(())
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

    pub fn nested(&mut self, column: u32, rule: fn(&mut Self) -> Parsed) -> Parsed {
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

pub fn superscript(c: char) -> Option<char> {
    char::from_digit("⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c)? as u32, 10)
}
