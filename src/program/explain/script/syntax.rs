//! A text file as a list of passages.
//!
//! ```text
//! == name: Label                  starts a passage; a lesson is one passage, with no such line
//! -- name                         starts a step
//! words                           a paragraph
//!     1 + 1 = 2                   an equation, by its four spaces
//! @given name, name: meaning      declares names that the program supplies
//! @let name = value
//! @draw name from first to last where test
//! @claim test
//! @if test … @elif test … @else … @end
//! @use passage
//! @word name(values): cell | cell     a directive, for whoever reads the passage
//! # a comment
//! ```

use super::expression::Expression;
use super::nesting::deeper;
use super::template::{Marks, Template};
use super::value::Fault;
use crate::program::input::nearest;

/// Every word that may follow `@`.
const DIRECTIVES: &str = "also answer aside choose claim draw elif else end example figure given hint if let \
    light mark mask mistake model open play reach row rows see statement table then title use view yes-if";

/// The fault in a word after `@`, if it is no directive at all.
pub fn unknown_directive(word: &str) -> Option<Fault> {
    let known = DIRECTIVES.split_whitespace();
    let suggestion = nearest(&word.to_lowercase(), known.clone())
        .map(|near| format!("; did you mean `@{near}`?"));
    let fault = format!("there is no directive `@{word}`{}", suggestion.unwrap_or_default());
    known.clone().all(|known| known != word).then_some(fault)
}

#[derive(Debug)]
pub enum Node {
    Step(&'static str),
    Words(Template),
    Equation(Template),
    /// Only the tests read the names.
    Given(#[cfg_attr(not(test), expect(dead_code))] &'static str),
    Let(&'static str, Expression),
    Draw {
        name: &'static str,
        first: Expression,
        last: Expression,
        test: Expression,
    },
    Claim(Expression),
    If {
        test: Expression,
        then: Block,
        otherwise: Block,
    },
    Use(&'static str),
    Directive {
        word: &'static str,
        name: &'static str,
        values: Vec<Expression>,
        cells: Vec<Template>,
    },
}

/// Each node with the number of its line.
pub type Block = Vec<(usize, Node)>;

#[derive(Debug)]
pub struct Passage {
    pub name: &'static str,
    pub label: &'static str,
    pub(super) body: Block,
}

impl Passage {
    /// A whole file as one passage, from the line after `skipped` on.
    pub fn parse(text: &'static str, skipped: usize, marks: Marks) -> Result<Self, Fault> {
        let mut reader = Reader { lines: text.lines().collect(), done: skipped, marks };
        let body = reader.block(0).and_then(|body| match reader.next() {
            Some(line) => Err(format!("a stray `{line}`")),
            None => Ok(body),
        });
        Ok(Self { name: "", label: "", body: body.map_err(|fault| reader.placed(&fault))? })
    }
}

#[derive(Debug, Default)]
pub struct Script(Vec<Passage>);

impl Script {
    /// Reads files, given by name and content, into one script.
    pub fn parse(files: &[(&str, &'static str)]) -> Result<Self, Fault> {
        let mut script = Self::default();
        for (file, text) in files {
            let mut reader =
                Reader { lines: text.lines().collect(), done: 0, marks: Marks::Present };
            script
                .read(&mut reader)
                .map_err(|fault| format!("{file}, {}", reader.placed(&fault)))?;
        }
        Ok(script)
    }

    pub fn passages(&self) -> &[Passage] {
        &self.0
    }

    pub fn passage(&self, name: &str) -> Result<&Passage, Fault> {
        let found = self.0.iter().find(|passage| passage.name == name);
        found.ok_or_else(|| format!("there is no topic `{name}`"))
    }

    fn read(&mut self, reader: &mut Reader) -> Result<(), Fault> {
        if !reader.block(0)?.is_empty() {
            return Err("text stands before the first passage".into());
        }
        while let Some(line) = reader.next() {
            let heading = line.strip_prefix("== ").ok_or_else(|| format!("a stray `{line}`"))?;
            let (name, label) = heading.split_once(": ").unwrap_or((heading, ""));
            if self.passage(name).is_ok() {
                return Err(format!("there are two passages `{name}`"));
            }
            self.0.push(Passage { name, label, body: reader.block(0)? });
        }
        Ok(())
    }
}

struct Reader {
    lines: Vec<&'static str>,
    done: usize,
    marks: Marks,
}

impl Reader {
    fn placed(&self, fault: &str) -> Fault {
        format!("line {}: {fault}", self.done)
    }

    fn next(&mut self) -> Option<&'static str> {
        self.next_if(|_| true)
    }

    fn next_if(&mut self, wanted: impl Fn(&str) -> bool) -> Option<&'static str> {
        let line = self.lines.get(self.done).map(|line| line.trim_end()).filter(|l| wanted(l))?;
        self.done += 1;
        Some(line)
    }

    /// Everything up to the next heading, `@elif`, `@else` or `@end`.
    fn block(&mut self, depth: usize) -> Result<Block, Fault> {
        let ends = ["== ", "@elif ", "@else", "@end"];
        let mut block = Vec::new();
        while let Some(line) = self.next_if(|line| !ends.iter().any(|end| line.starts_with(end))) {
            let number = self.done;
            let node = if let Some(command) = line.strip_prefix('@') {
                self.command(command, depth)?
            } else if let Some(name) = line.strip_prefix("--") {
                Node::Step(name.trim_start())
            } else if line.starts_with("    ") || line.starts_with('\t') {
                Node::Equation(Template::parse_equation(line.trim_start(), self.marks)?)
            } else if is_words(line) {
                Node::Words(Template::parse(line.trim_start(), self.marks)?)
            } else {
                continue;
            };
            block.push((number, node));
        }
        Ok(block)
    }

    fn command(&mut self, line: &'static str, depth: usize) -> Result<Node, Fault> {
        let (word, rest) = split_name(line);
        match word {
            "let" => {
                let (name, value) = rest.split_once('=').ok_or("`=` is missing")?;
                Ok(Node::Let(name.trim_end(), Expression::parse(value)?))
            }
            "draw" => {
                let (name, range) = rest.split_once(" from ").ok_or("`from` is missing")?;
                let (first, last) = range.split_once(" to ").ok_or("`to` is missing")?;
                let (last, test) = last.split_once(" where ").unwrap_or((last, "1"));
                let [first, last, test] = [first, last, test].map(Expression::parse);
                Ok(Node::Draw { name, first: first?, last: last?, test: test? })
            }
            "given" => {
                let (names, _) =
                    rest.split_once(": ").ok_or("say what the names mean, after `:`")?;
                Ok(Node::Given(names))
            }
            "claim" => Ok(Node::Claim(Expression::parse(rest)?)),
            "if" => self.branches(rest, deeper(depth)?),
            "use" => Ok(Node::Use(rest)),
            _ => {
                self.directive(word, rest).map_err(|fault| unknown_directive(word).unwrap_or(fault))
            }
        }
    }

    fn branches(&mut self, test: &'static str, depth: usize) -> Result<Node, Fault> {
        let test = Expression::parse(test)?;
        let then = self.block(depth)?;
        let otherwise = match self.next() {
            Some("@end") => Vec::new(),
            Some("@else") => {
                let otherwise = self.block(depth)?;
                self.next_if(|line| line == "@end").ok_or("`@end` is missing")?;
                otherwise
            }
            other => {
                let test = other.and_then(|line| line.strip_prefix("@elif "));
                vec![(self.done, self.branches(test.ok_or("`@end` is missing")?, deeper(depth)?)?)]
            }
        };
        Ok(Node::If { test, then, otherwise })
    }

    fn directive(&mut self, word: &'static str, rest: &'static str) -> Result<Node, Fault> {
        let (name, rest) = split_name(rest);
        let (values, rest) = match rest.strip_prefix('(') {
            Some(inside) => Expression::parse_arguments(inside)?,
            None => (Vec::new(), rest),
        };
        let mut cells = match rest.strip_prefix(':') {
            Some(text) => Template::parse_cells(text.trim_start(), self.marks)?,
            None if rest.is_empty() => Vec::new(),
            None => return Err(format!("`:` is missing before `{rest}`")),
        };
        // Two spaces continue a directive's text.
        while let Some(last) = cells.last_mut()
            && let Some(more) = self.next_if(|line| line.starts_with("  ") && is_words(line))
        {
            last.add_line(more.trim_start(), self.marks)?;
        }
        Ok(Node::Directive { word, name, values, cells })
    }
}

fn is_words(line: &str) -> bool {
    let marks = ["@", "#", "== ", "--", "    ", "\t"];
    !line.is_empty() && !marks.iter().any(|mark| line.starts_with(mark))
}

fn split_name(text: &'static str) -> (&'static str, &'static str) {
    let (name, rest) = text.split_at(text.find([' ', '(', ':']).unwrap_or(text.len()));
    (name, rest.trim_start())
}
