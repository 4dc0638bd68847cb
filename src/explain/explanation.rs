//! An answer to "why?".

use super::topic::Topic;
use crate::notation::{Formula, Style};

#[derive(Clone, Debug)]
pub struct Explanation {
    pub title: Formula,
    pub steps: Vec<Reasoning>,
    /// At most nine, the most useful first.
    pub links: Vec<Link>,
}

#[derive(Clone, Debug)]
pub enum Reasoning {
    Words(Formula),
    Equation(Formula),
}

#[derive(Clone, Debug)]
pub struct Link {
    pub label: Formula,
    pub topic: Topic,
}

impl Explanation {
    /// The title and the steps, a line for each, with every number whole.
    pub fn text(&self, style: Style) -> String {
        let mut text = self.title.text(style) + "\n\n";
        for step in &self.steps {
            match step {
                Reasoning::Words(words) => words.write(style, &mut text),
                Reasoning::Equation(equation) => {
                    text.push_str("    ");
                    equation.write(style, &mut text);
                }
            }
            text.push('\n');
        }
        text
    }
}
