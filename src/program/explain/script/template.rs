//! A line of text with `{holes}` for values and `[[marks]]` on words that can be opened.

use super::deeper;
use super::expression::Expression;
use super::value::{Fault, Scope, Value};
use crate::program::notation::{Formula, Role, formula, subscript, superscript};
use num_traits::{One, Signed};

#[derive(Debug)]
enum Segment {
    Text(&'static str, Role),
    /// `{value}` or `{value:format}`.
    Hole(Expression, &'static str),
    /// `{value|if it is 1|otherwise}`.
    Choice(Expression, Template, Template),
    /// `[[topic]]` or `[[shown|topic]]`.
    Term(Template, &'static str),
}

#[derive(Debug, Default)]
pub struct Template(Vec<Segment>);

impl Template {
    pub fn parse(line: &'static str) -> Result<Self, Fault> {
        Self::parse_within(line, 0)
    }

    /// The cells of a row, which have ` | ` between them.
    pub fn parse_cells(line: &'static str) -> Result<Vec<Self>, Fault> {
        split_outside_holes(line, " | ").into_iter().map(Self::parse).collect()
    }

    /// Continues the paragraph.
    pub fn add_line(&mut self, line: &'static str) -> Result<(), Fault> {
        self.0.push(Segment::Text(" ", Role::Plain));
        self.0.extend(Self::parse(line)?.0);
        Ok(())
    }

    fn parse_within(line: &'static str, depth: usize) -> Result<Self, Fault> {
        let mut segments = Vec::new();
        let mut rest = line;
        while let Some(start) = ["{", "[[", "◆", "◇"].iter().filter_map(|m| rest.find(m)).min()
        {
            let (segment, after) = special(&rest[start..], deeper(depth)?)?;
            segments.extend([Segment::Text(&rest[..start], Role::Plain), segment]);
            rest = after;
        }
        segments.push(Segment::Text(rest, Role::Plain));
        Ok(Self(segments))
    }

    /// Adds the topics of its marked words to `terms`.
    pub fn fill(&self, scope: &Scope, terms: &mut Vec<&'static str>) -> Result<Formula, Fault> {
        let mut line = Formula::default();
        for (place, segment) in self.0.iter().enumerate() {
            line.push(match segment {
                Segment::Text(text, role) => Formula::of(*text, *role),
                Segment::Hole(value, format) => {
                    let value = value.evaluate(scope)?;
                    let is_negative = value.number().is_ok_and(Signed::is_negative);
                    let text = formatted(&value, format)?;
                    if is_negative && self.is_operand(place) {
                        formula!("({})", text)
                    } else {
                        text
                    }
                }
                Segment::Choice(value, one, other) => {
                    let is_one = value.evaluate(scope)?.number()?.is_one();
                    if is_one { one } else { other }.fill(scope, terms)?
                }
                Segment::Term(shown, topic) => {
                    terms.push(topic);
                    shown.fill(scope, terms)?.tagged(Role::Term)
                }
            });
        }
        Ok(line)
    }

    /// Whether a minus sign in this hole would meet an operator, and so needs brackets.
    fn is_operand(&self, place: usize) -> bool {
        let text = |place: usize| match self.0.get(place) {
            Some(Segment::Text(text, _)) => text,
            _ => "",
        };
        let follows = |operator| text(place - 1).ends_with(operator);
        ["·", "+ ", "− ", "−"].into_iter().any(follows) || text(place + 1).starts_with('²')
    }
}

/// Reads the hole or mark that `text` begins with, and returns what follows it too.
fn special(text: &'static str, depth: usize) -> Result<(Segment, &'static str), Fault> {
    for (mark, role) in [("◆", Role::Early), ("◇", Role::Late)] {
        if let Some(rest) = text.strip_prefix(mark) {
            return Ok((Segment::Text(mark, role), rest));
        }
    }
    if let Some(rest) = text.strip_prefix("[[") {
        let (inside, rest) = rest.split_once("]]").ok_or("`]]` is missing")?;
        let (shown, topic) = inside.rsplit_once('|').unwrap_or((inside, inside));
        return Ok((Segment::Term(Template::parse_within(shown, depth)?, topic), rest));
    }
    let end = find_outside_holes(&text[1..], "}").ok_or("`}` is missing")? + 1;
    let segment = match split_outside_holes(&text[1..end], "|")[..] {
        [hole] => {
            let (value, format) = hole.split_once(':').unwrap_or((hole, ""));
            Segment::Hole(Expression::parse(value)?, format)
        }
        [value, one, other] => Segment::Choice(
            Expression::parse(value)?,
            Template::parse_within(one, depth)?,
            Template::parse_within(other, depth)?,
        ),
        _ => return Err("a choice needs two texts".into()),
    };
    Ok((segment, &text[end + 1..]))
}

fn find_outside_holes(text: &str, token: &str) -> Option<usize> {
    let mut open = 0usize;
    for (place, character) in text.char_indices() {
        match character {
            _ if open == 0 && text[place..].starts_with(token) => return Some(place),
            '{' => open += 1,
            '}' => open = open.saturating_sub(1),
            _ => {}
        }
    }
    None
}

fn split_outside_holes(mut text: &'static str, separator: &str) -> Vec<&'static str> {
    let mut parts = Vec::new();
    while let Some(place) = find_outside_holes(text, separator) {
        parts.push(&text[..place]);
        text = &text[place + separator.len()..];
    }
    parts.push(text);
    parts
}

fn formatted(value: &Value, format: &str) -> Result<Formula, Fault> {
    Ok(match format {
        "" => value.written(),
        "early" => value.written().tagged(Role::Early),
        "late" => value.written().tagged(Role::Late),
        "multiplier" => value.written().tagged(Role::Multiplier),
        "sub" => formula!("{}", subscript(value.index()?)),
        "sup" => formula!("{}", superscript(value.index()? as u64)),
        _ => return Err(format!("there is no format `{format}`")),
    })
}
