//! A text file as a list of passages.
//!
//! ```text
//! == name: Label            starts a passage
//! words                     a paragraph, up to a blank line
//!     1 + 1 = 2             an equation, by its four spaces
//! @let name = value
//! @if test … @elif test … @else … @end
//! @for name from first to last … @end
//! @use passage
//! @word name(values): text        a directive, for whoever reads the passage
//! # a comment
//! ```

use super::expression::Expression;
use super::template::Template;
use super::value::Fault;

#[derive(Debug)]
pub enum Node {
    Words(Template),
    Equation(Template),
    Let(&'static str, Expression),
    If { test: Expression, then: Vec<Node>, otherwise: Vec<Node> },
    For { name: &'static str, first: Expression, last: Expression, body: Vec<Node> },
    Use(&'static str),
    Directive { word: &'static str, name: &'static str, values: Vec<Expression>, text: Template },
}

#[derive(Debug)]
pub struct Passage {
    pub name: &'static str,
    pub label: &'static str,
    pub(super) body: Vec<Node>,
}

#[derive(Debug, Default)]
pub struct Script(Vec<Passage>);

impl Script {
    /// Reads files, given by name and content, into one script.
    pub fn parse(files: &[(&str, &'static str)]) -> Result<Self, Fault> {
        let mut script = Self::default();
        for (file, text) in files {
            let mut reader = Reader { lines: text.lines().collect(), done: 0 };
            let read = script.read(&mut reader);
            read.map_err(|fault| format!("{file}, line {}: {fault}", reader.done))?;
        }
        Ok(script)
    }

    pub fn passages(&self) -> &[Passage] {
        &self.0
    }

    pub fn passage(&self, name: &str) -> Result<&Passage, Fault> {
        let found = self.0.iter().find(|passage| passage.name == name);
        found.ok_or_else(|| format!("there is no passage `{name}`"))
    }

    fn read(&mut self, reader: &mut Reader) -> Result<(), Fault> {
        if !reader.block()?.is_empty() {
            return Err("text stands before the first passage".into());
        }
        while let Some(line) = reader.next() {
            let heading = line.strip_prefix("== ").ok_or_else(|| format!("a stray `{line}`"))?;
            let (name, label) = heading.split_once(": ").unwrap_or((heading, ""));
            if self.passage(name).is_ok() {
                return Err(format!("there are two passages `{name}`"));
            }
            self.0.push(Passage { name, label, body: reader.block()? });
        }
        Ok(())
    }
}

struct Reader {
    lines: Vec<&'static str>,
    done: usize,
}

impl Reader {
    fn next(&mut self) -> Option<&'static str> {
        self.next_if(|_| true)
    }

    fn next_if(&mut self, wanted: impl Fn(&str) -> bool) -> Option<&'static str> {
        let line = self.lines.get(self.done).copied().filter(|line| wanted(line))?;
        self.done += 1;
        Some(line)
    }

    /// Everything up to the next heading, `@elif`, `@else` or `@end`.
    fn block(&mut self) -> Result<Vec<Node>, Fault> {
        let ends = ["== ", "@elif ", "@else", "@end"];
        let mut nodes = Vec::new();
        while let Some(line) = self.next_if(|line| !ends.iter().any(|end| line.starts_with(end))) {
            if let Some(command) = line.strip_prefix('@') {
                nodes.push(self.command(command)?);
            } else if let Some(equation) = line.strip_prefix("    ") {
                nodes.push(Node::Equation(Template::parse(equation)?));
            } else if is_words(line) {
                let mut paragraph = Template::parse(line)?;
                while let Some(more) = self.next_if(is_words) {
                    paragraph.add_line(more)?;
                }
                nodes.push(Node::Words(paragraph));
            }
        }
        Ok(nodes)
    }

    fn command(&mut self, line: &'static str) -> Result<Node, Fault> {
        let (word, rest) = split_word(line);
        match word {
            "let" => {
                let (name, value) = rest.split_once(" = ").ok_or("`=` is missing")?;
                Ok(Node::Let(name, Expression::parse(value)?))
            }
            "if" => self.branches(rest),
            "for" => {
                let (name, range) = rest.split_once(" from ").ok_or("`from` is missing")?;
                let (first, last) = range.split_once(" to ").ok_or("`to` is missing")?;
                let first = Expression::parse(first)?;
                let last = Expression::parse(last)?;
                Ok(Node::For { name, first, last, body: self.closed_block()? })
            }
            "use" => Ok(Node::Use(rest)),
            _ => self.directive(word, rest),
        }
    }

    fn branches(&mut self, test: &'static str) -> Result<Node, Fault> {
        let test = Expression::parse(test)?;
        let then = self.block()?;
        let otherwise = match self.next() {
            Some("@end") => Vec::new(),
            Some("@else") => self.closed_block()?,
            other => {
                let test = other.and_then(|line| line.strip_prefix("@elif "));
                vec![self.branches(test.ok_or("`@end` is missing")?)?]
            }
        };
        Ok(Node::If { test, then, otherwise })
    }

    fn closed_block(&mut self) -> Result<Vec<Node>, Fault> {
        let body = self.block()?;
        self.next_if(|line| line == "@end").ok_or("`@end` is missing")?;
        Ok(body)
    }

    fn directive(&mut self, word: &'static str, rest: &'static str) -> Result<Node, Fault> {
        let (name, rest) = split_word(rest);
        let (values, rest) = match rest.strip_prefix('(') {
            Some(inside) => Expression::parse_arguments(inside)?,
            None => (Vec::new(), rest),
        };
        let mut text = match rest.strip_prefix(": ") {
            Some(text) => Template::parse(text)?,
            None if rest.is_empty() => Template::default(),
            None => return Err(format!("`: ` is missing before `{rest}`")),
        };
        // Two spaces continue a directive's text.
        while let Some(more) = self.next_if(|line| line.starts_with("  ") && is_words(line)) {
            text.add_line(&more[2..])?;
        }
        Ok(Node::Directive { word, name, values, text })
    }
}

fn is_words(line: &str) -> bool {
    !line.trim().is_empty() && !["@", "#", "== ", "    "].iter().any(|mark| line.starts_with(mark))
}

fn split_word(text: &'static str) -> (&'static str, &'static str) {
    let (word, rest) = text.split_at(text.find([' ', '(', ':']).unwrap_or(text.len()));
    (word, rest.trim_start())
}
