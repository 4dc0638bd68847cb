//! Writes sheets or their key, one copy at a time.

use super::problem::{Problem, step_text};
use super::table;
use crate::program::explain::Step;
use crate::program::notation::latex::needs_other_fonts;
use crate::program::notation::{Fields, Formula, List, Small, Style, Verbatim, json_line};
use crate::program::printing::chapter::step_fields;
use crate::program::printing::document::{COLUMNS, Document, END_COLUMNS, tikz_of, words};
use std::io::{self, Write};

const TEXT_WIDTH: usize = 74;
/// The working for a longer n is too wide for half a page.
const DIGITS_IN_A_COLUMN: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Questions,
    Key,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Latex,
    Text,
    /// Both parts have the answers, and the key has the working too.
    Json,
    /// This is the key, whichever part is asked for.
    Table,
}

pub struct SheetWriter<Out> {
    out: Out,
    layout: Layout,
    part: Part,
    title: Formula,
    seed: u64,
    copy: usize,
    /// The LaTeX that has not been written yet.
    document: Document,
    /// Whether any page so far has a character that pdflatex lacks.
    pub needs_other_fonts: bool,
}

impl<Out: Write> SheetWriter<Out> {
    pub fn new(out: Out, layout: Layout, part: Part, title: Formula, seed: u64) -> Self {
        Self {
            out,
            layout,
            part,
            title,
            seed,
            copy: 0,
            document: Document::new(),
            needs_other_fonts: false,
        }
    }

    pub fn add_copy(&mut self, problems: &[Problem]) -> io::Result<()> {
        self.copy += 1;
        let text = match self.layout {
            Layout::Latex => self.latex(problems),
            Layout::Text => self.text(problems),
            Layout::Json => self.json(problems),
            Layout::Table => {
                if self.copy == 1 {
                    self.out.write_all(table::HEADING.as_bytes())?;
                }
                return table::write_rows(self.copy, problems, &mut self.out);
            }
        };
        self.out.write_all(text.as_bytes())
    }

    pub fn finish(mut self) -> io::Result<Out> {
        if self.layout == Layout::Latex {
            self.out.write_all(self.document.finish().as_bytes())?;
        }
        Ok(self.out)
    }

    /// The label matches a sheet with its key. The seed would give the answers, so only the key has it.
    fn origin(&self, problems: &[Problem]) -> String {
        let label = Problem::fingerprint(problems) >> 48;
        let seed =
            if self.part == Part::Key { format!(", seed {}", self.seed) } else { String::new() };
        format!(
            "Copy {}, label {label:04X}{seed}, brillhart {}",
            self.copy,
            env!("CARGO_PKG_VERSION")
        )
    }

    fn latex(&mut self, problems: &[Problem]) -> String {
        self.document.line(&format!("\n\\footer{{{}}}", self.origin(problems)));
        self.document.title(&self.title);
        match self.part {
            Part::Questions => write_questions(self.copy, problems, &mut self.document),
            Part::Key => write_key(self.copy, problems, &mut self.document),
        }
        self.document.line("\\clearpage");
        let page = self.document.take_so_far();
        self.needs_other_fonts |= needs_other_fonts(&page);
        page
    }

    fn text(&self, problems: &[Problem]) -> String {
        let rule =
            if self.copy > 1 { format!("\n{}\n\n", "-".repeat(TEXT_WIDTH)) } else { String::new() };
        let key = if self.part == Part::Key { " (key)" } else { "" };
        let mut page =
            format!("{rule}{}{key}\n{}\n", self.title.text(Style::Plain), self.origin(problems));
        for (number, problem) in (1..).zip(problems) {
            page += &format!("\n{number}. {}", problem.question_text(Style::Plain));
            if self.part == Part::Key {
                let answer = problem.worked_answer.for_reader(Style::Plain).text(Style::Plain);
                page += &format!("   Answer: {answer}\n");
                for step in &problem.working {
                    page += &format!("   {}", step_text(step, Style::Plain, true));
                }
            }
        }
        page
    }

    fn json(&self, problems: &[Problem]) -> String {
        json_line(|fields| {
            fields.field("copy", Small(self.copy)).field("seed", self.seed);
            fields.objects("problems", problems, false, |fields, problem| {
                problem.fields(fields, self.part)
            });
        })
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

impl Problem {
    fn fields(&self, fields: &mut Fields, part: Part) {
        let written = |answer: &[Formula]| {
            List(Vec::from_iter(answer.iter().map(|part| part.for_reader(Style::Plain))))
        };
        let others = &self.answers[1..];
        fields
            .field("kind", Verbatim(&self.kind))
            .field("n", self.n.as_deref().map(Verbatim))
            .field("question", Verbatim(self.question_text(Style::Plain).trim_end()))
            .field("answer", written(&self.answers[0]))
            .field_if(!others.is_empty(), "also", List(others.iter().map(|other| written(other))));
        if part == Part::Key {
            let answer = Step { words: self.worked_answer.clone(), ..Step::default() };
            fields.objects("steps", self.working.iter().chain([&answer]), false, step_fields);
        }
    }
}
