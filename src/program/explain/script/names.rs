//! The names that a passage declares and those that it uses, for the tests that compare the two.

use super::expression::Expression;
use super::syntax::{Block, Node, Passage, Script};
use super::template::{Segment, Template};
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Names {
    /// These are declared by `@given`, here or in a passage that `@use` brings in.
    pub given: BTreeSet<&'static str>,
    /// These get their values from `@let` or `@draw`.
    pub own: BTreeSet<&'static str>,
    pub used: BTreeSet<&'static str>,
}

impl Passage {
    pub fn names(&self, script: &Script) -> Names {
        let mut names = Names::default();
        names.add_block(&self.body, script);
        names
    }
}

impl Names {
    fn add_block(&mut self, block: &Block, script: &Script) {
        for (_, node) in block {
            match node {
                Node::Step(_) => {}
                Node::Given(names) => self.given.extend(names.split(", ")),
                Node::Use(name) => {
                    self.given.extend(script.passage(name).unwrap().names(script).given)
                }
                Node::Words(text) | Node::Equation(text) => self.add_template(text),
                Node::Claim(test) => self.add_expression(test),
                Node::Let(name, value) => {
                    self.own.insert(name);
                    self.add_expression(value);
                }
                Node::Draw { name, first, last, test } => {
                    self.own.insert(name);
                    [first, last, test].into_iter().for_each(|value| self.add_expression(value));
                }
                Node::If { test, then, otherwise } => {
                    self.add_expression(test);
                    self.add_block(then, script);
                    self.add_block(otherwise, script);
                }
                Node::Directive { values, cells, .. } => {
                    values.iter().for_each(|value| self.add_expression(value));
                    cells.iter().for_each(|cell| self.add_template(cell));
                }
            }
        }
    }

    fn add_template(&mut self, template: &Template) {
        for segment in &template.0 {
            match segment {
                Segment::Text(..) | Segment::ImaginaryUnit => {}
                Segment::Hole(value, _) => self.add_expression(value),
                Segment::Term(inside, _) | Segment::Math(inside) => self.add_template(inside),
                Segment::Choice(test, one, other) => {
                    self.add_expression(test);
                    self.add_template(one);
                    self.add_template(other);
                }
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression) {
        let inside: &[Expression] = match expression {
            Expression::Number(_) => &[],
            Expression::Name(name) => {
                self.used.insert(name);
                &[]
            }
            Expression::List(entries) | Expression::Call(_, entries) => entries,
            Expression::Entry(parts) | Expression::Operation(_, parts) => &parts[..],
        };
        inside.iter().for_each(|part| self.add_expression(part));
    }
}
