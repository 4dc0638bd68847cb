//! The key as one table, for a spreadsheet.
//!
//! A spreadsheet turns 8/3 into a date, rounds a number of over 15 digits and runs what starts with `=`.
//! So a cell is either a short whole number, or is written in a way that can only be text.

use super::problem::Problem;
use crate::program::notation::{Formula, Style};
use std::io::{self, Write};

pub const HEADING: &str = "copy,problem,kind,n,question,answer\n";
const EXACT_DIGITS: usize = 15;

pub fn write_rows(copy: usize, problems: &[Problem], out: &mut dyn Write) -> io::Result<()> {
    let mut table = csv::Writer::from_writer(out);
    for (number, problem) in (1..).zip(problems) {
        let input = |n: &String| if is_short_number(n) { n.clone() } else { format!("n = {n}") };
        let answers = Vec::from_iter(problem.answers.iter().map(|parts| answer(parts)));
        table.write_record([
            copy.to_string(),
            format!("{number}"),
            as_text(&problem.kind),
            problem.n.as_ref().map(input).unwrap_or_default(),
            as_text(&problem.question_text(Style::Plain)),
            answers.join(" or "),
        ])?;
    }
    table.flush()
}

fn answer(parts: &[Formula]) -> String {
    let text = Formula::join(parts, ", ").for_reader(Style::Plain).text(Style::Plain);
    if is_short_number(&text) { text } else { as_text(&text) }
}

fn is_short_number(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text);
    (1..=EXACT_DIGITS).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Puts the text on one line, and in square brackets unless it starts with a letter.
fn as_text(text: &str) -> String {
    let line = Vec::from_iter(text.split_whitespace()).join(" ");
    if line.starts_with(char::is_alphabetic) { line } else { format!("[{line}]") }
}
