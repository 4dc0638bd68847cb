//! The three shapes of displayed mathematics: equations, a chain and a congruence.

use super::lines::BrokenLines;
use super::measure::{LINE, PAGE, math_width, prose_width};
use crate::program::notation::{Formula, Printer, Style, transcribe};

/// So many rows fit on a page together with a heading, and need no leave to break.
const PAGE_ROWS: usize = 32;
/// amsmath holds a whole `align*` in memory, so a long list is several.
const BLOCK_ROWS: usize = 400;
/// `\pmod` without its modulus.
const MOD_WIDTH: f32 = 51.0;

/// Equations that wait to be aligned, in Unicode.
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

impl Printer<'_> {
    /// Aligned for as long as they fit the page's width, and broken into lines from then on.
    pub(in crate::program::notation) fn latex_equations(
        &mut self,
        sides: impl IntoIterator<Item = (Formula, Formula)>,
        stoppable: bool,
    ) {
        let mut block = EquationBlock::default();
        let mut broken: Option<BrokenLines> = None;
        self.each(sides, stoppable, |printer, _, (left, right)| {
            let out = &mut printer.buffer;
            let left = left.text(Style::Unicode);
            let right = right.text(Style::Unicode);
            if let Some(lines) = &mut broken {
                lines.next_statement(out);
                return lines.add(&format!("{left} = {right}"), out);
            }
            block.push(left, right);
            if !block.fits() {
                broken = Some(std::mem::take(&mut block).write_broken(out));
            } else if block.rows.len() == BLOCK_ROWS {
                std::mem::take(&mut block).write_aligned(out);
            }
        });
        match broken {
            Some(lines) => lines.end(&mut self.buffer),
            None => block.write_aligned(&mut self.buffer),
        }
    }

    /// One display if it fits the page's width, and otherwise broken into lines.
    pub(in crate::program::notation) fn latex_chain(
        &mut self,
        name: Option<&str>,
        links: impl IntoIterator<Item = Formula>,
        ending: impl FnOnce(&Self) -> &'static str,
    ) {
        let label = name.map_or(String::new(), |name| format!("\\text{{{name}}} = "));
        let label_width = name.map_or(0.0, |name| prose_width(name) + math_width("="));
        let mut width = label_width + math_width("]");
        let mut waiting = Vec::new();
        let mut broken: Option<BrokenLines> = None;
        self.each(links, true, |printer, _, link| {
            let out = &mut printer.buffer;
            let link = link.text(Style::Unicode);
            width += math_width(&link);
            waiting.push(link);
            if broken.is_none() && width > PAGE {
                let lines = broken.insert(BrokenLines::begin(out));
                lines.add_latex(&label, label_width, label_width, out);
            }
            if let Some(lines) = &mut broken {
                for link in waiting.drain(..) {
                    lines.add(&link.replace('\n', " "), out);
                }
            }
        });
        let ending = ending(self);
        let out = &mut self.buffer;
        if let Some(mut lines) = broken {
            lines.add(ending, out);
            return lines.end(out);
        }
        out.extend(["\\[ ", &label]);
        transcribe(&(waiting.concat() + ending), Style::Latex, out);
        out.push_str(" \\]\n");
    }

    /// `left` ≡ `right` (mod `modulus`).
    pub(in crate::program::notation) fn latex_congruence(
        &mut self,
        left: &Formula,
        right: &Formula,
        modulus: &Formula,
    ) {
        let out = &mut self.buffer;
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
}
