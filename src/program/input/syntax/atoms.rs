//! The grammar of one operand:
//!
//! ```text
//! postfix = atom { "!" | "#" | superscript | count }
//! atom    = number | "(" sum ")" | "{" sum "}" | "√" atom | "i" | unknown | call
//! count   = "<" digits ">" | "(" digits "digits)"
//! ```

use super::literal::{Surroundings, literal};
use super::parser::{InputParser, LEFT_OUT, Parsed, Rule};
use super::symbols::{is_space, superscript, unknown};
use crate::program::input::program::{Binary, Literal, Op, Unary};
use crate::program::input::reading::{Note, ReadError, bad};

impl<'a> InputParser<'a> {
    pub fn postfix(&mut self, sum: Rule<'a>) -> Parsed {
        let is_factor = matches!(self.scanner.previous_mark(), Some('*' | 'x'));
        let mut written_digits = self.atom(sum)?;
        loop {
            let column = self.scanner.next_column();
            if self.scanner.sees("...") || self.scanner.sees("…") {
                return bad(column, LEFT_OUT);
            }
            if let Some((count, length)) = self.digit_count() {
                let is_right = written_digits == Some(count.into());
                let after = self.scanner.rest().skip(length).find(|&c| !is_space(c));
                // In 2^128+1<39> the count is that of the whole sum, so it is left for the caller.
                if !is_right && !is_factor && matches!(after, None | Some('=')) {
                    return Ok(());
                }
                self.scanner.at += length;
                self.program.steps.extend((!is_right).then_some((Op::Digits(count), column)));
                continue;
            }
            match self.scanner.peek() {
                Some('!') => {
                    let last = self.program.steps.last().map(|&(op, _)| op);
                    if last == Some(Op::Unary(Unary::Factorial))
                        && self.scanner.previous() == Some('!')
                    {
                        self.note(Note::RepeatedFactorial);
                    }
                    self.scanner.at += 1;
                    self.program.push(Op::Unary(Unary::Factorial), column);
                }
                Some('#') if self.scanner.previous().is_some_and(is_space) => {
                    return bad(
                        column,
                        "'#' must come straight after a number; a comment needs its own line",
                    );
                }
                Some('#') => {
                    self.scanner.at += 1;
                    self.program.push(Op::Unary(Unary::Primorial), column);
                }
                Some('⁻') => return bad(column, "negative exponent"),
                Some(c) if superscript(c).is_some() => self.raised_exponent(column)?,
                _ => return Ok(()),
            }
            written_digits = None;
        }
    }

    fn raised_exponent(&mut self, column: u32) -> Parsed {
        let digits = self.scanner.take(superscript);
        self.has_bare_number = true;
        self.program.push_literal(Literal::new(&digits, 10, 0), column);
        self.program.push(Op::Binary(Binary::Power), column);
        if self.scanner.peek().and_then(superscript).is_some() {
            return bad(self.scanner.column(), "a space inside an exponent");
        }
        Ok(())
    }

    /// The count in a `<7>`, `(7 digits)` or `(7d)` that comes next, and its length in symbols.
    pub fn digit_count(&mut self) -> Option<(u32, usize)> {
        let endings: &[&str] = match self.scanner.peek()? {
            '<' => &[">"],
            '(' => &[" digits)", " digit)", "d)"],
            _ => return None,
        };
        let head: String = self.scanner.rest().skip(1).take(20).collect();
        let length = head.bytes().take_while(u8::is_ascii_digit).count();
        let ending = endings.iter().find(|ending| head[length..].starts_with(**ending))?;
        Some((head[..length].parse().ok()?, 1 + length + ending.len()))
    }

    /// Reads an atom. If it is a decimal number, this returns how many digits it has.
    fn atom(&mut self, sum: Rule<'a>) -> Result<Option<u64>, ReadError> {
        let column = self.scanner.next_column();
        if let Some(letter) = self.scanner.peek().and_then(unknown) {
            return self.unknown(letter, column).map(|()| None);
        }
        match self.scanner.peek() {
            Some(c) if c.is_ascii_digit() => return self.number(column),
            Some(open @ ('(' | '{')) => {
                self.scanner.at += 1;
                self.nested(column, sum)?;
                self.close(open, column, "an operator")?;
            }
            Some('√') => {
                self.scanner.at += 1;
                self.nested(column, |parser| parser.atom(sum).map(drop))?;
                self.program.push(Op::Unary(Unary::ExactRoot), column);
            }
            Some(c) if c.is_ascii_alphabetic() => self.named(column, sum)?,
            Some('\\') if self.scanner.raw(1).is_some_and(|c| c.is_ascii_alphabetic()) => {
                self.named(column, sum)?
            }
            _ => return self.scanner.expected("a number, a function or '('"),
        }
        Ok(None)
    }

    fn unknown(&mut self, letter: char, column: u32) -> Parsed {
        self.scanner.at += 1;
        if matches!(self.scanner.raw(0), Some('0'..='9' | '_' | '₀'..='₉')) {
            let advice = format!("an unknown is one letter; write {letter}^2 for its square");
            return bad(column, advice);
        }
        self.program.push(Op::Unknown(letter), column);
        Ok(())
    }

    fn number(&mut self, column: u32) -> Result<Option<u64>, ReadError> {
        let mut notes = Vec::new();
        notes.extend(self.note_on_e());
        let surroundings = Surroundings {
            commas_separate: self.commas_separate,
            allows_decimals: self.in_equation,
        };
        let (number, places) = literal(&mut self.scanner, surroundings, &mut notes)?;
        notes.into_iter().for_each(|note| self.note(note));
        if self.scanner.raw(0) == Some('n') && !self.scanner.raw(1).is_some_and(char::is_alphabetic)
        {
            self.first_suffix_n.get_or_insert(self.scanner.column());
            self.scanner.at += 1;
        } else {
            self.has_bare_number = true;
        }
        let digits = number.decimal_digits();
        self.program.push_literal(number, column);
        if places > 0 {
            self.program.push_literal(Literal::new("1", 10, places), column);
            self.program.push(Op::Binary(Binary::Divide), column);
        }
        Ok(digits)
    }

    /// The note for a number such as `2e+1` that comes next, if its e could be meant as an unknown.
    fn note_on_e(&self) -> Option<Note> {
        let rest = self.scanner.rest().take(if self.may_mean_e { 20 } else { 0 });
        let head = String::from_iter(rest);
        let (factor, after) =
            head.split_once('e').filter(|(_, after)| after.starts_with(['+', '-']))?;
        let length = 1 + after[1..].bytes().take_while(u8::is_ascii_digit).count();
        Some(Note::PowerOfTen {
            factor: factor.parse().ok()?,
            exponent: after[..length].parse().ok()?,
        })
    }
}
