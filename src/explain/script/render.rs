//! Runs through a passage, and fills in its numbers.

use super::syntax::{Node, Script};
use super::value::{Fault, Scope, ScriptValue};
use crate::notation::Formula;

/// No text has reason to repeat itself more often, so the work on any passage is bounded.
const MOST_REPEATS: usize = 200;
const DEEPEST_USE: usize = 8;

#[derive(Clone, Debug)]
pub enum Output {
    Words(Formula),
    Equation(Formula),
    /// A marked word, by its entry.
    Term(&'static str),
    Directive(Directive),
}

/// `@word name(values): text`, of which all but the word may be missing.
#[derive(Clone, Debug)]
pub struct Directive {
    pub word: &'static str,
    pub name: &'static str,
    pub values: Vec<ScriptValue>,
    pub text: Formula,
}

/// What the passage names stays in `scope`, for those that follow.
pub fn render(script: &Script, passage: &str, scope: &mut Scope) -> Result<Vec<Output>, Fault> {
    let mut renderer = Renderer { script, scope, outputs: Vec::new(), terms: Vec::new() };
    renderer.passage(passage, 0)?;
    let Renderer { mut outputs, terms, .. } = renderer;
    outputs.extend(terms.into_iter().map(Output::Term));
    Ok(outputs)
}

struct Renderer<'a> {
    script: &'a Script,
    scope: &'a mut Scope,
    outputs: Vec<Output>,
    terms: Vec<&'static str>,
}

impl Renderer<'_> {
    fn passage(&mut self, name: &str, depth: usize) -> Result<(), Fault> {
        if depth > DEEPEST_USE {
            return Err("passages use each other in a circle".into());
        }
        let body = &self.script.passage(name)?.body;
        self.nodes(body, depth).map_err(|fault| format!("{name}: {fault}"))
    }

    fn nodes(&mut self, nodes: &[Node], depth: usize) -> Result<(), Fault> {
        nodes.iter().try_for_each(|node| self.node(node, depth))
    }

    fn node(&mut self, node: &Node, depth: usize) -> Result<(), Fault> {
        match node {
            Node::Words(text) => {
                self.outputs.push(Output::Words(text.fill(self.scope, &mut self.terms)?));
            }
            Node::Equation(text) => {
                self.outputs.push(Output::Equation(text.fill(self.scope, &mut self.terms)?));
            }
            Node::Let(name, value) => {
                let value = value.evaluate(self.scope)?;
                self.scope.set(name, value);
            }
            Node::If { test, then, otherwise } => {
                let holds = test.evaluate(self.scope)?.is_true()?;
                self.nodes(if holds { then } else { otherwise }, depth)?;
            }
            Node::For { name, first, last, body } => {
                let range =
                    first.evaluate(self.scope)?.index()?..=last.evaluate(self.scope)?.index()?;
                if range.clone().nth(MOST_REPEATS).is_some() {
                    return Err(format!("`{name}` takes too many values"));
                }
                for value in range {
                    self.scope.set(name, value);
                    self.nodes(body, depth)?;
                }
            }
            Node::Use(name) => self.passage(name, depth + 1)?,
            Node::Directive { word, name, values, text } => {
                let values = values.iter().map(|value| value.evaluate(self.scope));
                let values = values.collect::<Result<_, _>>()?;
                let text = text.fill(self.scope, &mut self.terms)?;
                self.outputs.push(Output::Directive(Directive { word, name, values, text }));
            }
        }
        Ok(())
    }
}
