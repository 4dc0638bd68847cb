//! Sheets and their key, as LaTeX, text and JSON.

use super::problem::{Problem, Sheets};
use crate::program::explain::Step;
use crate::program::notation::{Fields, List, Small, Style, Verbatim, json_line};
use crate::program::printing::chapter::step_fields;
use crate::program::printing::document::{COLUMNS, Document, END_COLUMNS, tikz_of, words};

const TEXT_WIDTH: usize = 74;
/// The working for a longer n is too wide for half a page.
const DIGITS_IN_A_COLUMN: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Questions,
    Key,
}

impl Sheets {
    /// With these, a page can be made again.
    fn origin(&self, copy: usize) -> String {
        format!("Copy {copy}, seed {}, brillhart {}", self.seed, env!("CARGO_PKG_VERSION"))
    }

    pub fn latex(&self, part: Part) -> String {
        let mut document = Document::new();
        for (copy, problems) in (1..).zip(&self.copies) {
            document.line(&format!("\n\\footer{{{}}}", self.origin(copy)));
            document.title(&self.title);
            match part {
                Part::Questions => write_questions(copy, problems, &mut document),
                Part::Key => write_key(copy, problems, &mut document),
            }
            document.line("\\clearpage");
        }
        document.finish()
    }

    pub fn text(&self, part: Part) -> String {
        let page = |(copy, problems): (usize, &Vec<Problem>)| {
            let key = if part == Part::Key { " (key)" } else { "" };
            let mut page =
                format!("{}{key}\n{}\n", self.title.text(Style::Plain), self.origin(copy));
            for (number, problem) in (1..).zip(problems) {
                page += &format!("\n{number}. {}", problem.question_text(Style::Plain));
                if part == Part::Key {
                    page += &format!(
                        "   Answer: {}\n",
                        problem.worked_answer.for_reader(Style::Plain).text(Style::Plain)
                    );
                    for step in &problem.working {
                        page += &format!("   {}", step_text(step, Style::Plain, true));
                    }
                }
            }
            page
        };
        let rule = format!("\n{}\n\n", "-".repeat(TEXT_WIDTH));
        Vec::from_iter((1..).zip(&self.copies).map(page)).join(&rule)
    }

    /// Both parts have the answers, and the key has the working too.
    pub fn json(&self, part: Part) -> String {
        let line = |(copy, problems): (usize, &Vec<Problem>)| {
            json_line(|fields| {
                fields.field("copy", Small(copy)).field("seed", self.seed);
                fields.objects("problems", problems, false, |fields, problem| {
                    problem.fields(fields, part)
                });
            })
        };
        (1..).zip(&self.copies).map(line).collect()
    }
}

fn write_questions(copy: usize, problems: &[Problem], document: &mut Document) {
    document.line(&format!("\\medskip{{\\large Copy {copy}\\hfill Name: \\rule{{7cm}}{{0.4pt}}}}"));
    document.line("\\begin{enumerate}");
    for problem in problems {
        document.line("\\item{}");
        write_step(&problem.question, false, document);
        // The page is shared out, as room to work in.
        document.line("\\par\\vspace{\\stretch{2}}");
    }
    document.line("\\end{enumerate}");
}

fn write_key(copy: usize, problems: &[Problem], document: &mut Document) {
    // A lesson's exercise has no working, and may be of any size.
    let is_small = |problem: &Problem| {
        !problem.working.is_empty() && problem.n.iter().all(|n| n.len() <= DIGITS_IN_A_COLUMN)
    };
    let in_columns = problems.iter().all(is_small);
    let for_columns = |latex| if in_columns { latex } else { "" };
    document.line(&format!("\\medskip{{\\large Key to copy {copy}}}"));
    document.line(for_columns(COLUMNS));
    for (number, problem) in (1..).zip(problems) {
        document.line(for_columns("\\begin{together}"));
        document.line(&format!("\\textbf{{{number}.}}"));
        write_step(&problem.question, true, document);
        document.line(&format!("\n\\textbf{{Answer.}} {}", words(&problem.worked_answer)));
        for step in &problem.working {
            document.line("");
            write_step(step, true, document);
        }
        document.line(for_columns("\\end{together}"));
        document.line("\\medskip");
    }
    document.line(for_columns(END_COLUMNS));
}

fn write_step(step: &Step, is_revealed: bool, document: &mut Document) {
    document.line(&words(&step.words));
    document.equations(&step.equations);
    step.table.iter().for_each(|table| document.table(table, is_revealed));
    tikz_of(step).iter().for_each(|figure| document.figure(figure));
}

fn step_text(step: &Step, style: Style, is_revealed: bool) -> String {
    let equations = step.equations.iter().map(|equation| equation.for_reader(style).text(style));
    let table = step.table.iter().flat_map(|table| table.lines(style, is_revealed, usize::MAX));
    let table = table.map(|line| line.into_iter().map(|(text, _)| text).collect::<String>());
    let shown = equations.chain(table).map(|line| format!("     {}\n", line.trim_end()));
    step.words.for_reader(style).text(style) + "\n" + &shown.collect::<String>()
}

impl Problem {
    pub(super) fn question_text(&self, style: Style) -> String {
        step_text(&self.question, style, false)
    }

    fn fields(&self, fields: &mut Fields, part: Part) {
        fields
            .field("kind", Verbatim(&self.kind))
            .field("n", self.n.as_deref().map(Verbatim))
            .field("question", Verbatim(self.question_text(Style::Plain).trim_end()))
            .field("answer", List(self.answer.iter().map(|line| line.for_reader(Style::Plain))));
        if part == Part::Key {
            let answer = Step { words: self.worked_answer.clone(), ..Step::default() };
            fields.objects("steps", self.working.iter().chain([&answer]), false, step_fields);
        }
    }
}
