//! The report as a complete LaTeX document.

use super::prose::write_breakable;
use crate::library::paper::Run;
use crate::program::notation::section::{Section, SectionLine};
use crate::program::notation::{Formula, Shortened, Style};

pub const PREAMBLE: &str = r"\documentclass{article}
\usepackage{amsmath}
\setlength{\parindent}{0pt}
\setlength{\parskip}{3pt}
\begin{document}
";
pub const ENDING: &str = "\\end{document}\n";

/// A worksheet shortens longer numbers, which would fill pages.
const WORKSHEET_DIGITS: usize = 1200;
const BY_HAND_BITS: u64 = 32;

pub fn worksheet(title: &str, sections: &[Section], palindrome: Option<&Run>) -> String {
    let mut document = String::new();
    let out = &mut document;
    out.push_str(PREAMBLE);
    out.extend(["\\raggedright\n{\\LARGE ", title, "}\n"]);
    if let Some(run) = palindrome.filter(|run| is_for_exercises(run)) {
        let (n, a) = (run.n(), run.a());
        *out += &format!("\n\\section*{{Exercises}}\nLet $r_1 = {n}$ and $r_2 = {a}$.\n");
        out.push_str(include_str!("exercises.tex"));
    }
    for section in sections {
        out.push_str("\n\\section*{");
        write_breakable(&section.title, Style::LatexText, out);
        out.push_str("}\n");
        for line in &section.lines {
            match line {
                SectionLine::Words(sentence) => write_words(sentence, out),
                SectionLine::Math(formula) => write_math(formula, out),
            }
            out.push_str("\n\n");
        }
    }
    out.push_str(ENDING);
    document
}

/// Whether the run can be done by hand, and is long enough for the exercises.
fn is_for_exercises(run: &Run) -> bool {
    run.n().bits() <= BY_HAND_BITS && run.quotients().len() >= 4
}

fn write_words(sentence: &Formula, out: &mut String) {
    let text = sentence.with_short_numbers(WORKSHEET_DIGITS).text(Style::Unicode);
    write_breakable(&text, Style::LatexText, out);
}

/// Sets the formula inline, where TeX breaks lines at operators by itself.
fn write_math(formula: &Formula, out: &mut String) {
    let mut latex = String::new();
    formula.write_with(Style::Latex, &mut latex, |n, latex| {
        match Shortened::of(n, WORKSHEET_DIGITS, Style::Unicode) {
            Some(shortened) => {
                write_breakable(&shortened.ends(Style::Unicode), Style::Latex, latex);
                latex.extend(["\\mbox{", &shortened.length_in_words(), "}"]);
            }
            None => write_breakable(&n.to_string(), Style::Latex, latex),
        }
    });
    out.extend(["\\quad $", &latex.replace(", ", ",\\allowbreak "), "$"]);
}
