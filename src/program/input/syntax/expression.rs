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
use super::parser::{InputParser, LEFT_OUT, Parsed};
use super::symbols::{MOD, is_space, superscript, unknown};
use crate::program::input::program::{Binary, Op, Unary};
use crate::program::input::reading::bad;

const SHIFT: &str = "Python and PARI/GP group a shift differently; write (1<<a)+b or 1<<(a+b)";

/// Where two signs start alike, the longer comes first.
const PRODUCT_SIGNS: [(&str, Binary); 4] = [
    ("*", Binary::Multiply),
    ("//", Binary::FloorDivide),
    ("/", Binary::Divide),
    ("%", Binary::Modulo),
];

impl InputParser<'_> {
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

    pub fn eat_mod(&mut self) -> bool {
        self.scanner.eat_text("mod") || self.scanner.eat(MOD)
    }

    fn mod_binds_tightly(&self) -> bool {
        self.convention == Convention::Programs && !(self.in_equation && self.depth == 0)
    }

    /// Whether `(mod n)` comes next, and not a call in brackets such as `(mod(7, 3))`.
    pub fn sees_modulus(&mut self) -> bool {
        if !self.scanner.sees("(") {
            return false;
        }
        let mut inside = self.scanner.rest().skip(1).skip_while(|&symbol| is_space(symbol));
        match inside.next() {
            Some('m') => inside.by_ref().take(2).eq(['o', 'd']) && inside.next() != Some('('),
            first => first == Some(MOD),
        }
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

    /// Whether a factor comes next with no sign before it, as in 2(3⁴), 9i, 3xy or 2^{3}5. The
    /// bracket in "1105 (4)" may be a remark, so it is no factor.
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
        self.postfix(Self::sum)?;
        let column = self.scanner.next_column();
        if self.scanner.eat('^') {
            self.nested(column, Self::signed)?;
            self.program.push(Op::Binary(Binary::Power), column);
        }
        Ok(())
    }
}
