//! The grammar of an equation. Its sides are ordinary expressions, whose atoms may be unknowns:
//!
//! ```text
//! equation = side [ ("=" | "==" | "≡") side ] [ "(mod" sum ")" ]
//! ```

use super::parser::{InputParser, Parsed};
use super::scanner::is_space;
use super::side::{eat_equals, side};
use super::unknowns::{self, Unknown, letters_of};
use crate::program::input::program::{Binary, Op, Program, Sides};
use crate::program::input::reading::{Note, ReadError, bad};

const INEQUALITY: &str =
    "this is an inequality, and only equations are solved; --positive and --within narrow a list";
const TWO_SIGNS: &str = "+- stands for both signs, and an equation may have only one";

/// How readily a text is taken for an equation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expecting {
    /// The text needs a letter that no number has, and must look like an equation.
    Anything,
    /// A letter that no number has is enough.
    Form,
    /// Any letter that can be an unknown is one, even the n of `n = 829`.
    Equation,
}

/// The unknowns of an equation, and the place where it starts.
pub struct Found {
    start: usize,
    unknowns: Vec<Unknown>,
    symbols: Vec<char>,
}

fn is_relation(symbol: &char) -> bool {
    "=≡≠≤≥".contains(*symbol)
}

/// Finds the unknowns, or gives `None` if the text is to be read as numbers.
pub fn detect(parser: &InputParser, expecting: Expecting) -> Option<Found> {
    let scanner = &parser.scanner;
    if expecting != Expecting::Equation && !scanner.rest().any(|c| c.is_ascii_alphabetic()) {
        return None;
    }
    let (symbols, body) = (scanner.symbols(), scanner.at);
    // With no other `=`, what looked like the label of `y = 2x + 1` is the left side.
    let start = scanner.first_name.filter(|_| !symbols[body..].iter().any(is_relation));
    let start = start.unwrap_or(body);
    let unknowns = unknowns::find(&symbols, start);
    let has_free_letter =
        unknowns.iter().any(|unknown| unknown.place >= body && unknown.otherwise.is_none());
    let has_power = || symbols.iter().any(|c| matches!(c, '^' | '²'));
    let is_equation = match expecting {
        Expecting::Equation => !unknowns.is_empty(),
        Expecting::Form => has_free_letter,
        Expecting::Anything => {
            has_free_letter
                && (symbols[start..].iter().any(is_relation)
                    || (letters_of(&unknowns).len() > 1 && has_power()))
        }
    };
    is_equation.then_some(Found { start, unknowns, symbols })
}

pub fn parse(parser: &mut InputParser, found: &Found) -> Result<Sides, ReadError> {
    let scanner = &mut parser.scanner;
    if found.start != scanner.at {
        (scanner.at, scanner.stated_digits) = (found.start, None);
    }
    if let Some(place) = found.inequality() {
        return bad(scanner.column_of(place), INEQUALITY);
    }
    if let [_, second, ..] = scanner.mark_both_signs()[..] {
        return bad(second, TWO_SIGNS);
    }
    found.unknowns.iter().for_each(|unknown| scanner.mark_unknown(unknown.place));
    parser.in_equation = true;
    let left = side_with_modulus(parser)?;
    let right = if eat_equals(parser) || parser.scanner.eat('≡') {
        side_with_modulus(parser)?
    } else {
        parser.note(Note::EqualsZero);
        let mut zero = Program::default();
        zero.push(Op::Small(0), parser.scanner.column());
        zero
    };
    if parser.scanner.peek().is_some_and(|c| is_relation(&c)) {
        return bad(parser.scanner.column(), "an equation has one '='; give one at a time");
    }
    parser.finish("an operator or ")?;
    let mut letters = letters_of(&found.unknowns);
    if let Some(third) = found.unknowns.iter().find(|it| letters.get(2) == Some(&it.letter)) {
        let message = format!(
            "'{}' is a third unknown, after {} and {}; at most two are solved for",
            third.letter, letters[0], letters[1]
        );
        return bad(parser.scanner.column_of(third.place), message);
    }
    letters.sort_unstable_by_key(|letter| (letter.to_ascii_lowercase(), *letter));
    Ok(Sides { letters, left, right })
}

fn side_with_modulus(parser: &mut InputParser) -> Result<Program, ReadError> {
    parser.program = side(parser)?;
    if parser.sees_modulus() {
        modulus(parser)?;
    }
    Ok(std::mem::take(&mut parser.program))
}

fn modulus(parser: &mut InputParser) -> Parsed {
    let column = parser.scanner.column();
    parser.scanner.eat_text("(mod");
    parser.nested(column, InputParser::sum)?;
    parser.program.push(Op::Binary(Binary::Mod), column);
    parser.close('(', column, "an operator")
}

impl Found {
    /// The place of the first sign of an inequality.
    fn inequality(&self) -> Option<usize> {
        let mut place = self.start;
        while place < self.symbols.len() {
            let (before, rest) = self.symbols.split_at(place);
            let name = || String::from_iter(rest[1..].iter().take_while(|c| c.is_alphabetic()));
            let digits = || rest[1..].iter().take_while(|c| c.is_ascii_digit()).count();
            place += match rest {
                // These are shifts, and a count of digits.
                ['<', '<', ..] | ['>', '>', ..] => 2,
                ['<', '0'..='9', ..] if rest.get(1 + digits()) == Some(&'>') => 2 + digits(),
                ['<' | '>' | '≤' | '≥' | '≠', ..] => return Some(place),
                // In 5!=x²+y² the mark is a factorial.
                ['!', '=', ..]
                    if self.unknowns[0].place < place
                        || before.last().is_some_and(|&c| is_space(c)) =>
                {
                    return Some(place);
                }
                ['\\', ..]
                    if ["le", "leq", "lt", "ge", "geq", "gt", "ne", "neq"].contains(&&*name()) =>
                {
                    return Some(place);
                }
                _ => 1,
            };
        }
        None
    }
}
