//! The report as a complete LaTeX document.

use super::formula::write_number;
use super::report::{Line, Section};
use super::{Printer, Style, shorten};
use num_bigint::BigUint;

/// A worksheet shortens longer numbers, which would fill pages.
const WORKSHEET_DIGITS: usize = 1200;

impl Printer<'_> {
    pub(super) fn worksheet(&mut self, sections: &[Section], has_identities: bool) {
        self.raw("\\documentclass{article}\n\\usepackage{amsmath}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{3pt}\n");
        self.raw("\\begin{document}\n\\raggedright\n{\\LARGE Sums of two squares}\n");
        for section in sections {
            self.buffer.extend(["\n\\section*{", section.title, "}\n"]);
            for line in &section.lines {
                let (formula, style, before, after) = match line {
                    Line::Words(formula) => (formula, Style::LatexText, "", "\n\n"),
                    Line::Math(formula) => (formula, Style::Latex, "\\quad $", "$\n\n"),
                };
                let mut text = String::new();
                formula.write_with(style, &mut text, breakable);
                let text =
                    if style == Style::Latex { text.replace(", ", ",\\allowbreak ") } else { text };
                self.buffer.extend([before, &text, after]);
            }
        }
        if has_identities {
            self.raw(include_str!("exercises.tex"));
        }
        self.raw("\\end{document}\n");
    }
}

/// A number that TeX may break across lines.
fn breakable(n: &BigUint, out: &mut String) {
    if n.bits() <= 100 {
        return write_number(n, out);
    }
    let text = shorten(n, WORKSHEET_DIGITS, Style::Unicode);
    let (digits, length) = text.trim_end_matches("d)").split_once('(').unwrap_or((&text, ""));
    for (index, digit) in digits.chars().enumerate() {
        out.push_str(if index > 0 && index % 10 == 0 { "\\allowbreak%\n" } else { "" });
        if digit == '…' { out.push_str("\\ldots ") } else { out.push(digit) }
    }
    out.extend((!length.is_empty()).then(|| format!("\\mbox{{ ({length} digits)}}")));
}
