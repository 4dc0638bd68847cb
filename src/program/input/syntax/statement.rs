//! The grammar of a whole input:
//!
//! ```text
//! input = list | sum ".." sum | side { "=" side } | equation
//! list  = "[" [ sum { ("," | ";") sum } ] [ "|" ] "]"
//! ```

use super::convention::{Convention, Doubt};
use super::equation::{self, Expecting};
use super::parser::{InputParser, LEFT_OUT};
use super::side::{eat_equals, side};
use crate::library::limits::LINE_BYTES;
use crate::program::input::program::{Op, Outline, Program, WholeInput};
use crate::program::input::reading::{LINE_LIMIT, Note, ReadError, bad};
use std::mem::take;

const OPERATOR: &str = "an operator or ";
const BOTH_SIGNS: &str = "+- stands for both signs; give one input for each sign";

pub struct Statement {
    pub whole: WholeInput,
    pub notes: Vec<Note>,
    /// There is a doubt if the other convention would give other steps.
    pub doubt: Option<Doubt>,
}

pub fn parse(
    text: &str,
    convention: Convention,
    expecting: Expecting,
) -> Result<Statement, ReadError> {
    if text.len() > LINE_BYTES {
        return bad(1, LINE_LIMIT);
    }
    let mut parser = InputParser::new(text, convention);
    let whole = if let Some(found) = equation::detect(&parser, expecting) {
        WholeInput::Equation(equation::parse(&mut parser, &found)?)
    } else if let [column, ..] = parser.scanner.mark_both_signs()[..] {
        return bad(column, BOTH_SIGNS);
    } else if parser.scanner.sees("[") {
        let list = quotients(&mut parser)?;
        parser.finish("")?;
        WholeInput::Sides(vec![list])
    } else {
        let whole = expressions(&mut parser)?;
        parser.finish(OPERATOR)?;
        whole
    };
    Ok(Statement { whole, notes: parser.notes, doubt: parser.doubt })
}

/// Whether the text is written as an input, whatever its value.
pub fn is_well_formed(text: &str) -> bool {
    is_digits(text) || parse(text, Convention::Programs, Expecting::Anything).is_ok()
}

/// Whether `solve` reads the text, and it is no row of a table such as `25 kg`.
pub fn is_polynomial(text: &str) -> bool {
    text.contains(['+', '-', '^'])
        && parse(text, Convention::Programs, Expecting::Equation)
            .is_ok_and(|parsed| matches!(parsed.whole, WholeInput::Equation(_)))
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn has_unknowns(text: &str, expecting: Expecting) -> bool {
    equation::detect(&InputParser::new(text, Convention::Programs), expecting).is_some()
}

/// The letters that `solve` would take for unknowns.
pub fn unknowns_of(text: &str) -> Vec<char> {
    let found =
        equation::detect(&InputParser::new(text, Convention::Programs), Expecting::Equation);
    found.map_or(Vec::new(), |found| found.letters())
}

fn expressions(parser: &mut InputParser) -> Result<WholeInput, ReadError> {
    let first = side(parser)?;
    let column = parser.scanner.next_column();
    if parser.scanner.eat_text("..") {
        let last = side(parser)?;
        // 4294..97(10d) is how a long number is shortened.
        if last.steps.iter().any(|(op, _)| matches!(op, Op::Digits(_))) {
            return bad(column, LEFT_OUT);
        }
        return Ok(WholeInput::Range { first, last });
    }
    let mut sides = vec![first];
    while eat_equals(parser) {
        sides.push(side(parser)?);
    }
    Ok(WholeInput::Sides(sides))
}

fn quotients(parser: &mut InputParser) -> Result<Program, ReadError> {
    let opened = parser.scanner.column();
    parser.scanner.at += 1;
    parser.commas_separate = true;
    let mut more = !matches!(parser.scanner.peek(), Some('|' | ']'));
    while more {
        let column = parser.scanner.next_column();
        parser.sum()?;
        parser.program.push(Op::Quotient, column);
        more = parser.scanner.eat(',') || parser.scanner.eat(';');
    }
    let outline = if parser.scanner.eat('|') { Outline::HalfList } else { Outline::List };
    parser.close('[', opened, "','")?;
    Ok(Program { outline, ..take(&mut parser.program) })
}
