//! A line of text with `{holes}` for numbers and `[[marks]]` on words that can be opened.

use super::expression::Expression;
use super::value::{Fault, Scope, ScriptValue};
use crate::notation::{Formula, Role, formula, subscript, superscript};
use num_traits::{One, Signed};

#[derive(Debug)]
enum Segment {
    Text(&'static str, Role),
    /// `{value}` or `{value:format}`.
    Hole(Expression, &'static str),
    /// `{value|if it is 1|otherwise}`.
    Choice(Expression, &'static str, &'static str),
    /// `[[entry]]` or `[[shown|entry]]`.
    Term {
        shown: &'static str,
        entry: &'static str,
    },
}

#[derive(Debug, Default)]
pub struct Template(Vec<Segment>);

impl Template {
    pub fn parse(line: &'static str) -> Result<Self, Fault> {
        let mut template = Self::default();
        template.add_line(line)?;
        Ok(template)
    }

    /// Continues the paragraph.
    pub fn add_line(&mut self, line: &'static str) -> Result<(), Fault> {
        if !self.0.is_empty() {
            self.0.push(Segment::Text(" ", Role::Plain));
        }
        let mut rest = line;
        while let Some(start) = ["{", "[[", "◆", "◇"].iter().filter_map(|m| rest.find(m)).min()
        {
            self.0.push(Segment::Text(&rest[..start], Role::Plain));
            let (segment, after) = special(&rest[start..])?;
            self.0.push(segment);
            rest = after;
        }
        self.0.push(Segment::Text(rest, Role::Plain));
        Ok(())
    }

    /// Adds the entries of its marked words to `terms`.
    pub fn fill(&self, scope: &Scope, terms: &mut Vec<&'static str>) -> Result<Formula, Fault> {
        let mut line = Formula::default();
        for segment in &self.0 {
            match segment {
                Segment::Text(text, role) => line.push(Formula::of(*text, *role)),
                Segment::Hole(value, format) => {
                    line.push(formatted(&value.evaluate(scope)?, format)?);
                }
                Segment::Choice(value, one, other) => {
                    line.push(if value.evaluate(scope)?.number()?.is_one() {
                        *one
                    } else {
                        *other
                    });
                }
                Segment::Term { shown, entry } => {
                    line.push(Formula::of(*shown, Role::Term));
                    terms.push(entry);
                }
            }
        }
        Ok(line)
    }
}

/// Reads the hole or mark that `text` begins with, and returns what follows it too.
fn special(text: &'static str) -> Result<(Segment, &'static str), Fault> {
    if let Some(rest) = text.strip_prefix('◆') {
        return Ok((Segment::Text("◆", Role::Early), rest));
    }
    if let Some(rest) = text.strip_prefix('◇') {
        return Ok((Segment::Text("◇", Role::Late), rest));
    }
    if let Some(rest) = text.strip_prefix("[[") {
        let (inside, rest) = rest.split_once("]]").ok_or("`]]` is missing")?;
        let (shown, entry) = inside.split_once('|').unwrap_or((inside, inside));
        return Ok((Segment::Term { shown, entry }, rest));
    }
    let (inside, rest) = text[1..].split_once('}').ok_or("`}` is missing")?;
    if let Some((value, choices)) = inside.split_once('|') {
        let (one, other) = choices.split_once('|').ok_or("a choice needs two texts")?;
        return Ok((Segment::Choice(Expression::parse(value)?, one, other), rest));
    }
    let (value, format) = inside.split_once(':').unwrap_or((inside, ""));
    Ok((Segment::Hole(Expression::parse(value)?, format), rest))
}

fn formatted(value: &ScriptValue, format: &str) -> Result<Formula, Fault> {
    let sign = || value.number().map(|number| if number.is_negative() { "−" } else { "+" });
    Ok(match format {
        "" => value.written(),
        "early" => value.written().tagged(Role::Early),
        "late" => value.written().tagged(Role::Late),
        "multiplier" => value.written().tagged(Role::Multiplier),
        "sub" => formula!("{}", subscript(value.index()?)),
        "sup" if value.number()?.is_one() => Formula::default(),
        "sup" => formula!("{}", superscript(value.index()? as u64)),
        "sign" => formula!("{}", sign()?),
        "signed" => formula!("{} {}", sign()?, value.number()?.magnitude()),
        "bracketed" => value.bracketed()?,
        "list" => formula!("[{}]", Formula::join(value.entries()?, ",")),
        _ => return Err(format!("there is no format `{format}`")),
    })
}
