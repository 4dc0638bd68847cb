//! Runs through a passage, fills in its values, and hands each line to a sink.

use super::expression::Expression;
use super::nesting::deeper;
use super::syntax::{Block, Node, Passage, Script};
use super::value::{Fault, Scope, Value};
use crate::library::random::Random;
use crate::program::notation::Formula;
use std::time::{Duration, Instant};

/// How often `@draw` tries for a number that passes its test.
const MOST_DRAWS: usize = 100_000;
/// A passage that takes longer is refused. No single line can take more than a fraction of this.
const ALLOWANCE: Duration = Duration::from_secs(5);

pub enum Output {
    Step(&'static str),
    Words(Formula),
    Equation(Formula),
    /// The topic that a marked word links to.
    Term(&'static str),
    Directive(Directive),
}

/// `@word name(values): cell | cell`, of which all but the word may be missing.
pub struct Directive {
    pub word: &'static str,
    pub name: &'static str,
    pub values: Vec<Value>,
    pub cells: Vec<Formula>,
}

impl Directive {
    /// All that follows the colon.
    pub fn text(&self) -> Formula {
        Formula::join(&self.cells, " | ")
    }

    pub fn places(&self) -> Result<Vec<usize>, Fault> {
        self.values.iter().map(Value::index).collect()
    }
}

/// Whatever takes the finished lines of a passage.
pub trait Sink {
    /// The values of the names. A directive may change them for the lines that follow.
    fn scope(&mut self) -> &mut Scope;

    fn accept(&mut self, output: Output) -> Result<(), Fault>;

    /// Says which line the next outputs come from, and what has been drawn, as a fault would say it.
    fn move_to(&mut self, _line: usize, _draws: &str) {}
}

pub struct Renderer<'a> {
    /// The passages that `@use` may bring in.
    script: &'a Script,
    random: Random,
    /// The numbers that were drawn so far, each written as `p = 613`.
    draws: Vec<String>,
    deadline: Instant,
}

impl<'a> Renderer<'a> {
    /// `seed` decides what `@draw` draws.
    pub fn new(script: &'a Script, seed: u64) -> Self {
        Self {
            script,
            random: Random(seed),
            draws: Vec::new(),
            deadline: Instant::now() + ALLOWANCE,
        }
    }

    pub fn render(&mut self, passage: &Passage, sink: &mut dyn Sink) -> Result<(), Fault> {
        self.block(&passage.body, sink, 0)
    }

    fn block(&mut self, block: &Block, sink: &mut dyn Sink, depth: usize) -> Result<(), Fault> {
        for (line, node) in block {
            let draws = match self.draws.is_empty() {
                true => String::new(),
                false => format!(" (drawn: {})", self.draws.join(", ")),
            };
            let placed = |fault: Fault| format!("line {line}: {fault}{draws}");
            sink.move_to(*line, &draws);
            if let Node::If { test, then, otherwise } = node {
                let holds = holds(test, sink.scope()).map_err(placed)?;
                self.block(if holds { then } else { otherwise }, sink, depth)?;
            } else {
                self.node(node, sink, depth).and_then(|()| self.check_time()).map_err(placed)?;
            }
        }
        Ok(())
    }

    fn check_time(&self) -> Result<(), Fault> {
        if Instant::now() > self.deadline {
            return Err(format!("the values up to here take over {} seconds", ALLOWANCE.as_secs()));
        }
        Ok(())
    }

    fn node(&mut self, node: &Node, sink: &mut dyn Sink, depth: usize) -> Result<(), Fault> {
        let mut terms = Vec::new();
        let scope = sink.scope();
        match node {
            Node::Step(name) => sink.accept(Output::Step(name))?,
            Node::Words(text) => {
                let words = text.fill(scope, &mut terms)?;
                sink.accept(Output::Words(words))?;
            }
            Node::Equation(text) => {
                let equation = text.fill(scope, &mut terms)?;
                sink.accept(Output::Equation(equation))?;
            }
            Node::Let(name, value) => scope.set(name, value.evaluate(scope)?),
            Node::Draw { name, first, last, test } => {
                self.draw(name, [first, last], test, scope)?
            }
            Node::Claim(test) if !holds(test, scope)? => return Err("the claim is false".into()),
            Node::Claim(_) | Node::Given(_) | Node::If { .. } => {}
            Node::Use(name) => {
                self.block(&self.script.passage(name)?.body, sink, deeper(depth)?)?
            }
            Node::Directive { word, name, values, cells } => {
                let values = values.iter().map(|value| value.evaluate(scope));
                let values = values.collect::<Result<_, _>>()?;
                let cells = cells.iter().map(|cell| cell.fill(scope, &mut terms));
                let cells = cells.collect::<Result<_, _>>()?;
                sink.accept(Output::Directive(Directive { word, name, values, cells }))?;
            }
        }
        terms.into_iter().try_for_each(|term| sink.accept(Output::Term(term)))
    }

    fn draw(
        &mut self,
        name: &'static str,
        ends: [&Expression; 2],
        test: &Expression,
        scope: &mut Scope,
    ) -> Result<(), Fault> {
        let [first, last] = ends.map(|end| end.evaluate(scope)?.index());
        let (first, last) = (first? as u64, last? as u64);
        let span = last.checked_sub(first).ok_or("the range is reversed")?;
        for _ in 0..MOST_DRAWS {
            let drawn = first + self.random.word() % span.saturating_add(1);
            scope.set(name, drawn);
            if holds(test, scope).map_err(|fault| format!("{fault}, for {name} = {drawn}"))? {
                self.draws.push(format!("{name} = {drawn}"));
                return Ok(());
            }
            self.check_time()?;
        }
        Err(format!("no `{name}` in the range passed the test, in {MOST_DRAWS} tries"))
    }
}

fn holds(test: &Expression, scope: &Scope) -> Result<bool, Fault> {
    test.evaluate(scope)?.is_true()
}
