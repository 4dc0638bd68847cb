//! The grammar:
//!
//! ```text
//! input   = list | sum
//! list    = "[" [ sum { ("," | ";") sum } ] [ "|" ] "]"
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/" | "%") signed }
//! signed  = ("+" | "-") signed | postfix [ "^" signed ]
//! postfix = atom { "!" | "#" | superscript }
//! atom    = number | "(" sum ")" | "{" sum "}" | name "(" sum [ "," sum ] ")"
//! ```

use super::clean::{Cursor, is_space};
use super::literal::literal;
use super::program::{Binary, Literal, Op, Program, Shape, Unary};
use super::{Note, ReadError, bad};
use crate::limits::NESTING;

const FUNCTIONS: [(&str, Op); 7] = [
    ("nextprime", Op::Unary(Unary::NextPrime)),
    ("prevprime", Op::Unary(Unary::PreviousPrime)),
    ("fib", Op::Unary(Unary::Fibonacci)),
    ("lucas", Op::Unary(Unary::Lucas)),
    ("fermat", Op::Unary(Unary::Fermat)),
    ("gcd", Op::Binary(Binary::Gcd)),
    ("isqrt", Op::Unary(Unary::SquareRoot)),
];

type Parsed = Result<(), ReadError>;

pub fn parse(cursor: Cursor) -> Result<Program, ReadError> {
    let mut parser =
        Parser { cursor, program: Program::default(), depth: 0, commas_separate: false };
    if parser.cursor.eat('[') {
        parser.list()?
    } else {
        parser.sum()?
    }
    match parser.cursor.peek() {
        None => Ok(parser.program),
        Some(')' | '}' | ']') => bad(parser.cursor.column(), "this bracket closes nothing"),
        Some(_) if parser.program.shape != Shape::Expression => {
            parser.cursor.expected("the end of the input")
        }
        Some(_) => parser.cursor.expected("an operator or the end of the input"),
    }
}

struct Parser {
    cursor: Cursor,
    program: Program,
    depth: usize,
    commas_separate: bool,
}

impl Parser {
    fn list(&mut self) -> Parsed {
        let opened = self.cursor.column() - 1;
        self.commas_separate = true;
        let mut more = !matches!(self.cursor.peek(), Some('|' | ']'));
        while more {
            let column = self.next_column();
            self.sum()?;
            self.program.steps.push((Op::Quotient, column));
            more = self.cursor.eat(',') || self.cursor.eat(';');
        }
        self.program.shape = if self.cursor.eat('|') { Shape::HalfList } else { Shape::List };
        self.close(
            ']',
            opened,
            if self.program.shape == Shape::List { "',' or ']'" } else { "']'" },
        )
    }

    fn sum(&mut self) -> Parsed {
        self.chain(&[('+', Binary::Add), ('-', Binary::Subtract)], Self::product)
    }

    fn product(&mut self) -> Parsed {
        self.chain(
            &[('*', Binary::Multiply), ('/', Binary::Divide), ('%', Binary::Modulo)],
            Self::signed,
        )
    }

    fn chain(&mut self, operators: &[(char, Binary)], operand: fn(&mut Self) -> Parsed) -> Parsed {
        operand(self)?;
        loop {
            let column = self.next_column();
            let Some(&(_, operator)) =
                operators.iter().find(|(symbol, _)| self.cursor.eat(*symbol))
            else {
                return Ok(());
            };
            operand(self)?;
            self.program.steps.push((Op::Binary(operator), column));
        }
    }

    fn signed(&mut self) -> Parsed {
        let column = self.next_column();
        if self.cursor.eat('+') {
            return self.nested(column, Self::signed);
        }
        if self.cursor.eat('-') {
            self.nested(column, Self::signed)?;
            self.program.steps.push((Op::Unary(Unary::Negate), column));
            return Ok(());
        }
        self.postfix()?;
        let column = self.next_column();
        if self.cursor.eat('^') {
            self.nested(column, Self::signed)?;
            self.program.steps.push((Op::Binary(Binary::Power), column));
        }
        Ok(())
    }

    fn postfix(&mut self) -> Parsed {
        self.atom()?;
        loop {
            let column = self.next_column();
            let op = match self.cursor.peek() {
                Some('!') => {
                    let repeated =
                        matches!(self.program.steps.last(), Some((Op::Unary(Unary::Factorial), _)));
                    self.note(
                        (repeated && self.cursor.previous() == Some('!'))
                            .then_some(Note::RepeatedFactorial),
                    );
                    Op::Unary(Unary::Factorial)
                }
                Some('#') if self.cursor.previous().is_some_and(is_space) => {
                    return bad(
                        column,
                        "'#' must come straight after a number; a comment needs its own line",
                    );
                }
                Some('#') => Op::Unary(Unary::Primorial),
                Some('⁻') => return bad(column, "negative exponent"),
                Some(c) if superscript(c).is_some() => {
                    let digits = self.cursor.take(superscript);
                    self.push_literal(Literal::new(&digits, 10, 0), column);
                    self.program.steps.push((Op::Binary(Binary::Power), column));
                    if self.cursor.peek().and_then(superscript).is_some() {
                        return bad(self.cursor.column(), "a space inside an exponent");
                    }
                    continue;
                }
                _ => return Ok(()),
            };
            self.cursor.at += 1;
            self.program.steps.push((op, column));
        }
    }

    fn atom(&mut self) -> Parsed {
        let column = self.next_column();
        match self.cursor.peek() {
            Some(c) if c.is_ascii_digit() => {
                let mut notes = Vec::new();
                let literal = literal(&mut self.cursor, self.commas_separate, &mut notes)?;
                notes.into_iter().for_each(|note| self.note(Some(note)));
                self.push_literal(literal, column);
                Ok(())
            }
            Some(open @ ('(' | '{')) => {
                self.cursor.at += 1;
                self.nested(column, Self::sum)?;
                if open == '(' {
                    self.close(')', column, "an operator or ')'")
                } else {
                    self.close('}', column, "an operator or '}'")
                }
            }
            Some(c) if c.is_ascii_alphabetic() => self.call(column),
            _ => self.cursor.expected("a number, a function or '('"),
        }
    }

    fn call(&mut self, column: u32) -> Parsed {
        let name = self.cursor.take(|c| c.is_ascii_alphabetic().then(|| c.to_ascii_lowercase()));
        let Some(&(_, op)) = FUNCTIONS.iter().find(|(known, _)| *known == name) else {
            let known = FUNCTIONS.map(|(known, _)| known).join(", ");
            return bad(
                column,
                format!("unknown name '{name:.20}'; expected a number or one of {known}"),
            );
        };
        let opened = self.next_column();
        if !self.cursor.eat('(') {
            return self.cursor.expected("'('");
        }
        let (outside, binary) = (self.commas_separate, matches!(op, Op::Binary(_)));
        self.commas_separate |= binary;
        self.nested(column, Self::sum)?;
        if binary {
            if !self.cursor.eat(',') {
                return self.cursor.expected("',' and a second argument");
            }
            self.nested(column, Self::sum)?;
        }
        self.commas_separate = outside;
        self.program.steps.push((op, column));
        self.close(')', opened, "an operator or ')'")
    }

    fn close(&mut self, bracket: char, opened: u32, expected: &str) -> Parsed {
        if self.cursor.eat(bracket) {
            Ok(())
        } else if self.cursor.peek().is_none() {
            bad(
                self.cursor.column(),
                format!("unclosed bracket at column {opened}: expected '{bracket}'"),
            )
        } else {
            self.cursor.expected(expected)
        }
    }

    fn nested(&mut self, column: u32, rule: fn(&mut Self) -> Parsed) -> Parsed {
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

    fn next_column(&mut self) -> u32 {
        self.cursor.peek();
        self.cursor.column()
    }

    fn push_literal(&mut self, literal: Literal, column: u32) {
        let op = literal.small().map_or(Op::Literal(self.program.literals.len() as u32), Op::Small);
        if matches!(op, Op::Literal(_)) {
            self.program.literals.push(literal);
        }
        self.program.steps.push((op, column));
    }

    fn note(&mut self, note: Option<Note>) {
        self.program.notes.extend(note.filter(|note| !self.program.notes.contains(note)));
    }
}

fn superscript(c: char) -> Option<char> {
    char::from_digit("⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c)? as u32, 10)
}
