//! The atoms that start with a name:
//!
//! ```text
//! call = name "(" sum { "," sum } ")" | name "[" sum { "," sum } "]" | name { "{" sum "}" }
//!      | capital [ "_" ] digits
//! ```

use super::convention::{Convention, Doubt};
use super::names::{Arity, Function, RESIDUE, Short, complaint, function, short_name};
use super::parser::{InputParser, Parsed, Rule};
use crate::program::input::program::{Literal, Op};
use crate::program::input::reading::{ReadError, bad};

impl<'a> InputParser<'a> {
    pub(super) fn named(&mut self, column: u32, sum: Rule<'a>) -> Parsed {
        let name = self.name();
        if matches!(name.as_str(), "i" | "I" | "j") {
            self.program.push(Op::Imaginary, column);
            return Ok(());
        }
        if let Some((short, digits)) = short_name(&name) {
            let known = match short {
                Short::Function(name) => function(name),
                Short::Ambiguous => None,
                Short::DigitCount => {
                    return bad(column, "digits are left out; give the whole number");
                }
            };
            let Some(known) = known else { return bad(column, complaint("F", &shown(digits))) };
            self.push_all(known.before, column);
            self.program.push_literal(Literal::new(digits, 10, 0), column);
            self.push_all(known.after, column);
            return Ok(());
        }
        // M(7) and M_{7} are calls by the short name.
        let is_called = self.scanner.peek().is_some_and(|c| "([{".contains(c));
        let known = match short_name(&format!("{name}0")) {
            Some((Short::Function(name), _)) if is_called => function(name),
            _ if self.calls_residue(&name, column) => Some(&RESIDUE),
            _ => function(&name),
        };
        match known {
            Some(known) => self.call(known, column, sum),
            None => {
                let digits: String =
                    self.scanner.rest().skip(1).take_while(char::is_ascii_digit).collect();
                bad(column, complaint(name.trim_end_matches('_'), &shown(&digits)))
            }
        }
    }

    /// Mathematica's `Mod[a, n]` and a spreadsheet's `MOD(a, n)` are plain remainders.
    fn calls_residue(&mut self, name: &str, column: u32) -> bool {
        match (name, self.scanner.peek()) {
            ("Mod", Some('(')) => true,
            ("mod", Some('(')) => {
                self.doubt.get_or_insert_with(|| Doubt::of_function(column));
                self.convention == Convention::Mathematics
            }
            _ => false,
        }
    }

    /// Reads a name together with its module or backslash, and makes lowered digits plain.
    fn name(&mut self) -> String {
        let mut name = String::new();
        while let Some(c) = self.scanner.raw(0) {
            let before_letter = self.scanner.raw(1).is_some_and(|next| next.is_ascii_alphabetic());
            match c {
                '\\' if name.is_empty() => name.push(c),
                '.' if before_letter => name.push(c),
                '₀'..='₉' => name.extend(char::from_digit(u32::from(c) - u32::from('₀'), 10)),
                _ if c.is_ascii_alphanumeric() || c == '_' => name.push(c),
                _ => break,
            }
            self.scanner.at += 1;
        }
        name
    }

    fn call(&mut self, function: &Function, column: u32, sum: Rule<'a>) -> Parsed {
        let opened = self.scanner.next_column();
        let Some(open @ ('(' | '[' | '{')) = self.scanner.peek() else {
            return self.scanner.expected("'('");
        };
        self.scanner.at += 1;
        let outside = self.commas_separate;
        // LaTeX gives each argument its own braces.
        self.commas_separate |= function.arity != Arity::One && open != '{';
        self.push_all(function.before, column);
        self.nested(column, sum)?;
        if function.arity != Arity::One && !self.next_argument(open, column, sum)? {
            return self.scanner.expected("',' and a second argument");
        }
        if function.arity == Arity::Power && self.next_argument(open, column, sum)? {
            self.program.push(Op::PowerMod, column);
        } else {
            self.push_all(function.after, column);
        }
        while function.arity == Arity::Many && self.next_argument(open, column, sum)? {
            self.push_all(function.after, column);
        }
        self.commas_separate = outside;
        self.close(open, opened, "an operator")
    }

    /// Reads one more argument if there is one, and says whether there was.
    fn next_argument(&mut self, open: char, column: u32, sum: Rule<'a>) -> Result<bool, ReadError> {
        let found = self.scanner.eat_text(if open == '{' { "}{" } else { "," });
        if found {
            self.nested(column, sum)?;
        }
        Ok(found)
    }

    fn push_all(&mut self, ops: &[Op], column: u32) {
        self.program.steps.extend(ops.iter().map(|&op| (op, column)));
    }
}

/// The digits of an argument as an error message shows them, or "k" if there are none or too many.
fn shown(digits: &str) -> String {
    if (1..10).contains(&digits.len()) { digits.into() } else { "k".into() }
}
