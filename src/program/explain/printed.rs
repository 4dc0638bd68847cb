//! An explanation as plain text.

use super::step::{Explanation, Step};
use super::table::Table;
use crate::program::notation::{Formula, Meaning, Style, formula, text_width};

const PAGE_WIDTH: usize = 78;
const LONGEST_BRACKET: usize = 16;
const INDENT: &str = "    ";
/// An equation ends with this if the program has multiplied it out.
pub const TICK: &str = " ✓";

impl Step {
    /// On paper nothing is masked, so a question is followed by its answer.
    pub fn words_with_answer(&self) -> Formula {
        match self.quiz() {
            Some(quiz) => formula!("{} {}", &self.words, &quiz.outcome),
            None => self.words.clone(),
        }
    }
}

impl Explanation {
    /// Gives each step, with its title and its table unless the step before had the same.
    pub fn pages(&self) -> impl Iterator<Item = (Option<&Formula>, Option<&Table>, &Step)> {
        // Writing a long number out in full would take many frames.
        let text = |title: &Formula| title.fit(0, 40, Style::Unicode);
        let cells = |step: &Step| {
            step.table.as_ref().map(|table| table.lines(Style::Unicode, true, usize::MAX))
        };
        self.steps.iter().enumerate().map(move |(place, step)| {
            let before = place.checked_sub(1).map(|place| &self.steps[place]);
            let is_titled = before.is_none_or(|before| text(&before.title) != text(&step.title));
            let is_new = before.is_none_or(|before| cells(before) != cells(step));
            (is_titled.then_some(&step.title), step.table.as_ref().filter(|_| is_new), step)
        })
    }

    /// The steps with their tables. Numbers in sentences and equations are whole.
    pub fn text(&self, style: Style) -> String {
        let mut paragraphs = Vec::new();
        for (number, (title, table, step)) in (1..).zip(self.pages()) {
            paragraphs.extend(title.map(|title| title.for_reader(style).text(style)));
            let mut lines = wrapped(&format!(
                "{number}. {}",
                step.words_with_answer().for_reader(style).text(style)
            ));
            let equation = |equation: &Formula| match style {
                Style::Plain => {
                    let is_checked = equation.text(Style::Unicode).ends_with(TICK);
                    let tick = if is_checked { "  ok" } else { "" };
                    format!("{INDENT}{}{tick}", for_gp(&equation.for_reader(style)))
                }
                _ => format!("{INDENT}{}", equation.text(style)),
            };
            lines.extend(step.equations.iter().map(equation));
            paragraphs.push(lines.join("\n"));
            paragraphs.extend(table.map(|table| {
                let lines = table.lines(style, true, PAGE_WIDTH).into_iter().map(|line| {
                    let text: String = line.into_iter().map(|(text, _)| text).collect();
                    format!("  {}", text.trim_end())
                });
                lines.collect::<Vec<_>>().join("\n")
            }));
        }
        paragraphs.join("\n\n") + "\n"
    }
}

fn wrapped(paragraph: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    // A short bracket, such as that of c(1, s), stays on one line.
    let mut words: Vec<String> = Vec::new();
    for word in paragraph.split(' ') {
        match words.last_mut() {
            Some(last) if last.rfind('(') > last.rfind(')') && last.len() < LONGEST_BRACKET => {
                last.extend([" ", word]);
            }
            _ => words.push(word.into()),
        }
    }
    for word in &words {
        match lines.last_mut() {
            Some(line) if text_width(line) + text_width(word) < PAGE_WIDTH => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.clone()),
        }
    }
    lines
}

/// An equation in ASCII whose sides PARI/GP reads: points are vectors, √ has brackets, the
/// imaginary unit is I, and every product is written out. A continuant c(i, j) stays a call.
pub fn for_gp(equation: &Formula) -> String {
    let mut source = Vec::new();
    for (span, meaning) in equation.spans() {
        source.extend(
            if meaning == Meaning::ImaginaryUnit { span.to_uppercase() } else { span }.chars(),
        );
    }
    if source.ends_with(&Vec::from_iter(TICK.chars())) {
        source.truncate(source.len() - TICK.chars().count());
    }
    let mut text = String::new();
    // Where each open bracket stands in the text, and whether a comma has followed it.
    let mut open: Vec<(usize, bool)> = Vec::new();
    let (mut is_in_root, mut is_in_size) = (false, false);
    let is_modulus = |place: usize| source[place..].starts_with(&['m', 'o', 'd']);
    let mut place = 0;
    while let Some(&character) = source.get(place) {
        if is_in_root && !character.is_ascii_digit() {
            text.push(')');
            is_in_root = false;
        }
        let starts_factor = character.is_ascii_alphabetic() || "(√".contains(character);
        let is_continuant = character == '(' && text.ends_with('c');
        let ends_factor = |last: char| last.is_ascii_alphanumeric() || last == ')';
        if starts_factor && text.ends_with(ends_factor) && !is_continuant {
            text.push('·');
        }
        match character {
            'm' if is_modulus(place) => {
                text.push_str("mod");
                place += 2;
            }
            '|' if is_in_size => {
                text.push(')');
                is_in_size = false;
            }
            '|' if source.get(place + 1) == Some(&'y') => {
                text.push_str("abs(");
                is_in_size = true;
            }
            '√' => {
                text.push_str("sqrt(");
                is_in_root = true;
            }
            '(' => {
                open.push((text.len(), false));
                text.push('(');
            }
            ',' => {
                if let Some((_, is_point)) = open.last_mut() {
                    *is_point = true;
                }
                text.push(',');
            }
            ')' => match open.pop() {
                Some((start, true)) if !text[..start].ends_with('c') => {
                    text.replace_range(start..=start, "[");
                    text.push(']');
                }
                _ => text.push(')'),
            },
            _ => text.push(character),
        }
        place += 1;
    }
    if is_in_root {
        text.push(')');
    }
    formula!("{}", text).text(Style::Plain)
}
