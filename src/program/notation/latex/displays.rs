//! Writes the three shapes of displayed mathematics: equations, a chain and a congruence.

use super::lines::BrokenLines;
use super::measure::{LINE, PAGE, math_width, prose_width};
use crate::program::notation::{Formula, Style, transcribe};

/// This many rows fit on a page with a heading, so they need no `\allowdisplaybreaks`.
const PAGE_ROWS: usize = 32;
/// amsmath holds a whole `align*` in memory, so a long list is split into several.
const BLOCK_ROWS: usize = 400;
/// `\pmod` is this wide without its modulus.
const MOD_WIDTH: f32 = 51.0;

/// A block holds equations, in Unicode, until it is known whether they can be aligned.
#[derive(Default)]
struct EquationBlock {
    rows: Vec<(String, String)>,
    left_width: f32,
    right_width: f32,
}

impl EquationBlock {
    fn push(&mut self, left: String, right: String) {
        self.left_width = self.left_width.max(math_width(&left));
        self.right_width = self.right_width.max(math_width(&right));
        self.rows.push((left, right));
    }

    fn fits(&self) -> bool {
        self.left_width + math_width("=") + self.right_width <= PAGE
    }

    fn write_aligned(self, out: &mut String) {
        if self.rows.is_empty() {
            return;
        }
        let is_tall = self.rows.len() > PAGE_ROWS;
        if is_tall {
            out.push_str("\\begingroup\\allowdisplaybreaks\n");
        }
        out.push_str("\\begin{align*}\n");
        for (index, (left, right)) in self.rows.iter().enumerate() {
            if index > 0 {
                out.push_str(" \\\\\n");
            }
            transcribe(left, Style::Latex, out);
            out.push_str(" &= ");
            transcribe(right, Style::Latex, out);
        }
        out.push_str("\n\\end{align*}");
        out.push_str(if is_tall { "\\endgroup\n" } else { "\n" });
    }

    fn write_broken(self, out: &mut String) -> BrokenLines {
        let mut lines = BrokenLines::begin(out);
        for (index, (left, right)) in self.rows.iter().enumerate() {
            if index > 0 {
                lines.next_statement(out);
            }
            lines.add(&format!("{left} = {right}"), out);
        }
        lines
    }
}

/// Equations are aligned for as long as they fit the page's width, and are broken into lines from
/// then on.
#[derive(Default)]
pub struct Equations {
    block: EquationBlock,
    broken: Option<BrokenLines>,
}

impl Equations {
    pub fn add(&mut self, left: &Formula, right: &Formula, out: &mut String) {
        let left = left.text(Style::Unicode);
        let right = right.text(Style::Unicode);
        if let Some(lines) = &mut self.broken {
            lines.next_statement(out);
            return lines.add(&format!("{left} = {right}"), out);
        }
        self.block.push(left, right);
        if !self.block.fits() {
            self.broken = Some(std::mem::take(&mut self.block).write_broken(out));
        } else if self.block.rows.len() == BLOCK_ROWS {
            std::mem::take(&mut self.block).write_aligned(out);
        }
    }

    pub fn end(self, out: &mut String) {
        match self.broken {
            Some(lines) => lines.end(out),
            None => self.block.write_aligned(out),
        }
    }
}

/// A chain is one display if it fits the page's width, and is otherwise broken into lines.
pub struct Chain {
    label: String,
    label_width: f32,
    width: f32,
    /// These links wait until it is known whether the chain fits.
    waiting: Vec<String>,
    broken: Option<BrokenLines>,
}

impl Chain {
    pub fn new(name: Option<&str>) -> Self {
        let label = name.map_or(String::new(), |name| format!("\\text{{{name}}} = "));
        let label_width = name.map_or(0.0, |name| prose_width(name) + math_width("="));
        let width = label_width + math_width("]");
        Self { label, label_width, width, waiting: Vec::new(), broken: None }
    }

    pub fn add(&mut self, link: &Formula, out: &mut String) {
        let link = link.text(Style::Unicode);
        self.width += math_width(&link);
        self.waiting.push(link);
        if self.broken.is_none() && self.width > PAGE {
            let lines = self.broken.insert(BrokenLines::begin(out));
            lines.add_latex(&self.label, self.label_width, self.label_width, out);
        }
        if let Some(lines) = &mut self.broken {
            for link in self.waiting.drain(..) {
                lines.add(&link.replace('\n', " "), out);
            }
        }
    }

    pub fn end(self, ending: &str, out: &mut String) {
        if let Some(mut lines) = self.broken {
            lines.add(ending, out);
            return lines.end(out);
        }
        out.extend(["\\[ ", &self.label]);
        transcribe(&(self.waiting.concat() + ending), Style::Latex, out);
        out.push_str(" \\]\n");
    }
}

/// Displays `left` ≡ `right` (mod `modulus`).
pub fn write_congruence(left: &Formula, right: &Formula, modulus: &Formula, out: &mut String) {
    let sides = format!("{} ≡{}", left.text(Style::Unicode), right.text(Style::Unicode));
    let modulus = modulus.text(Style::Unicode);
    let modulus_width = MOD_WIDTH + math_width(&modulus);
    if math_width(&sides) + modulus_width <= PAGE {
        out.push_str("\\[ ");
        transcribe(&sides, Style::Latex, out);
        out.push_str(" \\pmod{");
        transcribe(&modulus, Style::Latex, out);
        return out.push_str("} \\]\n");
    }
    let mut lines = BrokenLines::begin(out);
    lines.add(&sides, out);
    lines.add_latex("\\quad(\\text{mod}\\ ", MOD_WIDTH, modulus_width.min(LINE), out);
    lines.add(&modulus, out);
    lines.add(")", out);
    lines.end(out);
}
