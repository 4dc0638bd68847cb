//! A line of text with `{holes}` for values, `[[links]]` on words that can be opened, and
//! `$mathematics$`.

use super::expression::Expression;
use super::nesting::deeper;
use super::value::{Fault, Scope, Value};
use crate::program::notation::{Formula, Role, math, subscript, superscript};
use num_traits::{One, Signed};

/// Whether a file marks its mathematics. In a lesson of format 1, `$` and `\i` are ordinary text.
#[derive(Clone, Copy, Debug)]
pub enum Marks {
    Present,
    Absent,
}

impl Marks {
    /// The strings with which something other than plain text begins.
    fn openings(self) -> &'static [&'static str] {
        match self {
            Self::Present => &["{", "[[", "◆", "◇", "$", "\\i", "\\$"],
            Self::Absent => &["{", "[[", "◆", "◇"],
        }
    }
}

#[derive(Debug)]
pub(super) enum Segment {
    Text(&'static str, Role),
    /// `{value}` or `{value:format}`.
    Hole(Expression, &'static str),
    /// `{value|if it is 1|otherwise}`.
    Choice(Expression, Template, Template),
    /// `[[topic]]` or `[[shown|topic]]`.
    Term(Template, &'static str),
    /// `$mathematics$`.
    Math(Template),
    /// `\i`.
    ImaginaryUnit,
}

#[derive(Debug, Default)]
pub struct Template(pub(super) Vec<Segment>);

impl Template {
    pub fn parse(line: &'static str, marks: Marks) -> Result<Self, Fault> {
        Self::parse_within(line, marks, 0)
    }

    /// An equation is mathematics from end to end, and needs no dollar signs.
    pub fn parse_equation(line: &'static str, marks: Marks) -> Result<Self, Fault> {
        let equation = Self::parse(line, marks)?;
        Ok(match marks {
            Marks::Present => Self(vec![Segment::Math(equation)]),
            Marks::Absent => equation,
        })
    }

    /// The cells of a row, which have ` | ` between them.
    pub fn parse_cells(line: &'static str, marks: Marks) -> Result<Vec<Self>, Fault> {
        split_outside_holes(line, " | ").into_iter().map(|cell| Self::parse(cell, marks)).collect()
    }

    /// Continues the paragraph.
    pub fn add_line(&mut self, line: &'static str, marks: Marks) -> Result<(), Fault> {
        self.0.push(Segment::Text(" ", Role::Plain));
        self.0.extend(Self::parse(line, marks)?.0);
        Ok(())
    }

    fn parse_within(line: &'static str, marks: Marks, depth: usize) -> Result<Self, Fault> {
        let mut segments = Vec::new();
        let mut rest = line;
        while let Some(start) = marks.openings().iter().filter_map(|mark| rest.find(mark)).min() {
            let (segment, after) = special(&rest[start..], marks, deeper(depth)?)?;
            segments.extend([Segment::Text(&rest[..start], Role::Plain), segment]);
            rest = after;
        }
        segments.push(Segment::Text(rest, Role::Plain));
        Ok(Self(segments))
    }

    /// Fills in the holes, and adds the topics that the line links to into `terms`.
    pub fn fill(&self, scope: &Scope, terms: &mut Vec<&'static str>) -> Result<Formula, Fault> {
        let mut line = Formula::default();
        for (place, segment) in self.0.iter().enumerate() {
            line.push(match segment {
                Segment::Text(text, role) => Formula::of(*text, *role),
                Segment::Hole(value, format) => {
                    let value = value.evaluate(scope)?;
                    let is_negative = value.number().is_ok_and(Signed::is_negative);
                    let text = formatted(&value, format)?;
                    if is_negative && self.is_operand(place) { math!("({})", text) } else { text }
                }
                Segment::Choice(value, one, other) => {
                    let is_one = value.evaluate(scope)?.number()?.is_one();
                    if is_one { one } else { other }.fill(scope, terms)?
                }
                Segment::Math(inside) => inside.fill(scope, terms)?.into_math(),
                Segment::ImaginaryUnit => Formula::imaginary_unit(),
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
fn special(
    text: &'static str,
    marks: Marks,
    depth: usize,
) -> Result<(Segment, &'static str), Fault> {
    for (mark, role) in [("◆", Role::Early), ("◇", Role::Late)] {
        if let Some(rest) = text.strip_prefix(mark) {
            return Ok((Segment::Text(mark, role), rest));
        }
    }
    if let Some(rest) = text.strip_prefix("\\$") {
        return Ok((Segment::Text("$", Role::Plain), rest));
    }
    if let Some(rest) = text.strip_prefix("\\i") {
        return Ok((Segment::ImaginaryUnit, rest));
    }
    if let Some(rest) = text.strip_prefix('$') {
        let end = find_outside_holes(rest, "$")
            .ok_or("a closing `$` is missing; a dollar sign is written `\\$`")?;
        let inside = Template::parse_within(&rest[..end], marks, depth)?;
        return Ok((Segment::Math(inside), &rest[end + 1..]));
    }
    if let Some(rest) = text.strip_prefix("[[") {
        let (inside, rest) = rest.split_once("]]").ok_or("`]]` is missing")?;
        let (shown, topic) = inside.rsplit_once('|').unwrap_or((inside, inside));
        return Ok((Segment::Term(Template::parse_within(shown, marks, depth)?, topic), rest));
    }
    let end = find_outside_holes(&text[1..], "}").ok_or("`}` is missing")? + 1;
    let segment = match split_outside_holes(&text[1..end], "|")[..] {
        [hole] => {
            let (value, format) = hole.split_once(':').unwrap_or((hole, ""));
            Segment::Hole(Expression::parse(value)?, format)
        }
        [value, one, other] => Segment::Choice(
            Expression::parse(value)?,
            Template::parse_within(one, marks, depth)?,
            Template::parse_within(other, marks, depth)?,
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
        "sub" => math!("{}", subscript(value.index()?)),
        "sup" => math!("{}", superscript(value.index()? as u64)),
        _ => return Err(format!("there is no format `{format}`")),
    })
}
