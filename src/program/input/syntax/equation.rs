//! The grammar of an equation or a system. The sides are ordinary expressions, whose atoms may be
//! unknowns:
//!
//! ```text
//! system   = chain { "and" chain }
//! chain    = modular { ("=" | "==" | "≡" | "≠" | "<" | "≤" | ">" | "≥") modular }
//! modular  = side [ "(mod" sum ")" | "[" sum "]" ]
//! ```

use super::parser::{InputParser, Parsed};
use super::side::{eat_equals, side};
use super::symbols::{AND, is_space};
use super::unknowns::{self, Unknown, letters_of};
use crate::program::input::program::{Binary, Comparison, Op, Program, Relation, Relations};
use crate::program::input::reading::{Note, ReadError, bad};

const INEQUALITY: &str =
    "this is an inequality, and only equations are solved; join it to an equation with 'and'";
const TWO_SIGNS: &str = "+- stands for both signs, and an equation may have only one";
const CHAINED_CONGRUENCE: &str = "a congruence has one '='; join several congruences with 'and'";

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
    let mut first_chain = symbols[body..].iter().take_while(|&&symbol| symbol != AND);
    let start = scanner.first_name.filter(|_| !first_chain.any(is_relation));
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

pub fn parse(parser: &mut InputParser, found: &Found) -> Result<Relations, ReadError> {
    let scanner = &mut parser.scanner;
    if found.start != scanner.at {
        (scanner.at, scanner.stated_digits) = (found.start, None);
    }
    let inequalities = found.inequalities();
    for &(place, length, sign) in &inequalities {
        scanner.respell(place, length, sign);
    }
    if let [_, second, ..] = scanner.mark_both_signs()[..] {
        return bad(second, TWO_SIGNS);
    }
    found.unknowns.iter().for_each(|unknown| scanner.mark_unknown(unknown.place));
    parser.in_equation = true;
    let mut letters = found.letters();
    parser.may_mean_e = letters.len() < 2 || letters.contains(&'e');
    let mut all = chain(parser)?;
    while parser.scanner.eat(AND) {
        all.extend(chain(parser)?);
    }
    if parser.scanner.sees(",") && !inequalities.is_empty() {
        return bad(parser.scanner.column(), "join conditions with 'and', as in x+y = 5 and x > 0");
    }
    if let Some(&(place, ..)) = inequalities.first()
        && all.iter().all(|relation| relation.comparison != Comparison::Equal)
    {
        return bad(parser.scanner.column_of(place), INEQUALITY);
    }
    parser.finish("an operator or ")?;
    if let Some(third) = found.unknowns.iter().find(|it| letters.get(2) == Some(&it.letter)) {
        let message = format!(
            "'{}' is a third unknown, after {} and {}; at most two are solved for",
            third.letter, letters[0], letters[1]
        );
        return bad(parser.scanner.column_of(third.place), message);
    }
    letters.sort_unstable_by_key(|letter| (letter.to_ascii_lowercase(), *letter));
    Ok(Relations { letters, all })
}

/// Reads `0 ≤ y < 50` as two relations, and a side alone as equal to 0.
fn chain(parser: &mut InputParser) -> Result<Vec<Relation>, ReadError> {
    let mut relations = Vec::new();
    let mut left = side_with_modulus(parser)?;
    loop {
        let column = parser.scanner.next_column();
        let Some(comparison) = comparison(parser) else { break };
        let right = side_with_modulus(parser)?;
        if !relations.is_empty() && [&left, &right].into_iter().any(has_modulus) {
            return bad(column, CHAINED_CONGRUENCE);
        }
        relations.push(Relation { left, comparison, right: right.clone() });
        left = right;
    }
    if relations.is_empty() {
        parser.note(Note::EqualsZero);
        let mut right = Program::default();
        right.push(Op::Small(0), parser.scanner.column());
        relations.push(Relation { left, comparison: Comparison::Equal, right });
    }
    Ok(relations)
}

fn comparison(parser: &mut InputParser) -> Option<Comparison> {
    if eat_equals(parser) {
        return Some(Comparison::Equal);
    }
    let signs = [
        ('≡', Comparison::Equal),
        ('≠', Comparison::Unequal),
        ('<', Comparison::Less),
        ('≤', Comparison::AtMost),
        ('>', Comparison::Greater),
        ('≥', Comparison::AtLeast),
    ];
    signs.into_iter().find(|&(sign, _)| parser.scanner.eat(sign)).map(|(_, comparison)| comparison)
}

fn has_modulus(side: &Program) -> bool {
    side.steps.iter().any(|(op, _)| matches!(op, Op::Binary(Binary::Mod | Binary::Residue)))
}

fn side_with_modulus(parser: &mut InputParser) -> Result<Program, ReadError> {
    parser.program = side(parser)?;
    if parser.sees_modulus() || parser.scanner.sees("[") {
        modulus(parser)?;
    }
    Ok(std::mem::take(&mut parser.program))
}

fn modulus(parser: &mut InputParser) -> Parsed {
    let column = parser.scanner.column();
    let bracket = if parser.scanner.eat('[') { '[' } else { '(' };
    if bracket == '(' {
        parser.scanner.at += 1;
        parser.eat_mod();
    }
    parser.nested(column, InputParser::sum)?;
    parser.program.push(Op::Binary(Binary::Mod), column);
    parser.close(bracket, column, "an operator")
}

impl Found {
    pub fn letters(&self) -> Vec<char> {
        letters_of(&self.unknowns)
    }

    /// For each sign of an inequality, its place, how many symbols spell it, and its one symbol.
    fn inequalities(&self) -> Vec<(usize, usize, char)> {
        let mut signs = Vec::new();
        let mut place = self.start;
        while place < self.symbols.len() {
            let (before, rest) = self.symbols.split_at(place);
            let digits = || rest[1..].iter().take_while(|c| c.is_ascii_digit()).count();
            // In 5!=x²+y² the mark is a factorial.
            let is_factorial =
                || self.unknowns[0].place > place && !before.last().is_some_and(|&c| is_space(c));
            let (length, sign) = match rest {
                // These are shifts, and a count of digits.
                ['<', '<', ..] | ['>', '>', ..] => (2, None),
                ['<', '0'..='9', ..] if rest.get(1 + digits()) == Some(&'>') => {
                    (2 + digits(), None)
                }
                ['<', '=', ..] => (2, Some('≤')),
                ['>', '=', ..] => (2, Some('≥')),
                ['!', '=', ..] if !is_factorial() => (2, Some('≠')),
                [sign @ ('<' | '>' | '≤' | '≥' | '≠'), ..] => (1, Some(*sign)),
                _ => (1, None),
            };
            signs.extend(sign.map(|sign| (place, length, sign)));
            place += length;
        }
        signs
    }
}
