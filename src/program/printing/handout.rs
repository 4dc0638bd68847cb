//! Explanations as a handout: two columns, with each table and figure under the words about it.

use super::chapter::{Chapter, INCOMPLETE};
use super::document::{COLUMNS, Document, END_COLUMNS, tikz_of, words};
use crate::program::explain::{Step, Table, Topic};
use crate::program::notation::{Formula, Style, formula, math, phrases};
use crate::program::question::Subject;

/// The steps of Euclid's topic at which the whole handout begins a section.
const HEADINGS: [(&str, &str); 3] =
    [("rule", "The divisions"), ("grid", "The lattice"), ("box", "The argument")];
/// A taller table may leave no room for a figure in its column.
const ROWS_OVER_A_FIGURE: usize = 20;
const THEOREM: &str = "Let $n > 2$ divide $a² + 1$, where $0 < a < n$. Run Euclid's algorithm on $n$ \
    and $a$. Then the squares of the first two remainders below $√n$ add up to $n$.";
const COROLLARY: &str = "Every prime $4k + 1$ has such an $a$, so it is a sum of two squares. That is \
    Fermat's two-square theorem. The method is not only for primes. Here it will give:";

/// The handout for the subject's own question.
pub fn whole(subject: &Subject) -> String {
    // Two squares with a common factor get the whole handout too, though `w` begins with their ways.
    let main_topic = subject.main_topic();
    let is_scaled = main_topic == Topic::WAYS && subject.has_squares_from_euclid();
    let topic = if is_scaled { Topic::EUCLID } else { main_topic };
    let main = Chapter::of(&topic, subject);
    let Some(main) = main.as_ref().filter(|_| topic == Topic::EUCLID) else {
        return chapters(main.as_slice(), subject);
    };
    let mut pages = Pages::begin(&formula!("Sums of two squares, by Euclid's algorithm"), subject);
    pages.document.section(&formula!("The theorem"));
    pages.document.line(&format!(
        "\\textbf{{Theorem.}} \\textit{{{}}}",
        words(&Formula::with_marks(THEOREM))
    ));
    pages.document.paragraph(&Formula::with_marks(COROLLARY));
    if let Some(way) = subject.representation() {
        pages.document.equations(&[formula!(
            "{} = {}",
            &subject.n,
            phrases::representation(way, None)
        )]);
    }
    pages.steps(&main.explanation.steps, |step| {
        let heading = HEADINGS.iter().find(|(id, _)| *id == step.id);
        heading.map(|(_, heading)| formula!("{}", *heading))
    });
    if let Some(triangle) = Chapter::of(&Topic::new("triangle"), subject) {
        pages.document.section(&formula!("The triangle"));
        pages.name_example(&triangle.explanation.steps[0], main.explanation.steps.last());
        pages.steps(&triangle.explanation.steps, |_| None);
    }
    pages.finish()
}

/// A section for each chapter, and another where one turns to an example.
pub fn chapters(chapters: &[Chapter], subject: &Subject) -> String {
    let mut pages = Pages::begin(&formula!("{}", subject.question.title()), subject);
    for chapter in chapters {
        let mut last_title = None;
        pages.tables.clear();
        pages.figures.clear();
        pages.steps(&chapter.explanation.steps, |step| {
            let title = Some(step.title.text(Style::Unicode));
            (std::mem::replace(&mut last_title, title.clone()) != title).then(|| step.title.clone())
        });
    }
    pages.finish()
}

struct Pages {
    document: Document,
    /// The tables and the figures that the reader has seen.
    tables: Vec<Table>,
    figures: Vec<String>,
}

impl Pages {
    fn begin(title: &Formula, subject: &Subject) -> Self {
        let mut document = Document::new();
        document.title(title);
        if !subject.is_settled() {
            document.paragraph(&formula!(INCOMPLETE));
        }
        document.line(COLUMNS);
        Self { document, tables: Vec::new(), figures: Vec::new() }
    }

    fn finish(mut self) -> String {
        self.document.line(END_COLUMNS);
        self.document.finish()
    }

    /// A run that is too short for a topic gives way to an example, which the reader must be told.
    fn name_example(&mut self, step: &Step, before: Option<&Step>) {
        if let Some(input) = &step.on
            && before.is_some_and(|before| before.on != step.on)
        {
            self.document
                .paragraph(&formula!("For this we turn to {}.", math!("n = {}", input.clone())));
        }
    }

    fn steps(&mut self, steps: &[Step], mut heading: impl FnMut(&Step) -> Option<Formula>) {
        for (place, step) in steps.iter().enumerate() {
            if let Some(heading) = heading(step) {
                self.document.section(&heading);
            }
            let next = steps.get(place + 1).and_then(|next| next.table.as_ref());
            let table = step.table.as_ref().filter(|table| self.needs(table, step, next));
            let figure = tikz_of(step).filter(|figure| !self.figures.contains(figure));
            // A box keeps the words in one column with what they speak of.
            self.document.line("\n\\begin{together}");
            self.document.line(&words(&step.words_with_answer()));
            self.document.equations(&step.equations);
            table.iter().for_each(|table| self.document.table(table, true));
            if figure.is_some() && table.is_some_and(|table| table.rows.len() > ROWS_OVER_A_FIGURE)
            {
                self.document.line("\\end{together}\\begin{together}");
            }
            figure.iter().for_each(|figure| self.document.figure(figure));
            self.document.line("\\end{together}");
            self.tables.extend(table.cloned());
            self.figures.extend(figure);
        }
    }

    /// A table is left out if it has been seen, or if the next step has more of it. But words that
    /// point at a mark need that mark in sight.
    fn needs(&self, table: &Table, step: &Step, next: Option<&Table>) -> bool {
        let has_its_marks = |other: &Table| {
            let marks = |table: &Table| Vec::from_iter(table.rows.iter().map(|row| row.mark));
            let points = step.words.text(Style::Unicode).contains(['◆', '◇']);
            !points || step.picture.is_some() || marks(other).starts_with(&marks(table))
        };
        let serves = |other: &Table| holds(other, table) && has_its_marks(other);
        !self.tables.iter().any(serves)
            && !next.is_some_and(|next| serves(next) && !holds(table, next))
    }
}

/// Whether each column of `part` is the top of a column of `whole`.
fn holds(whole: &Table, part: &Table) -> bool {
    let columns = |table: &Table| {
        let column = |(place, heading): (usize, &Formula)| {
            let cells = table.rows.iter().filter_map(|row| row.cells.get(place));
            Vec::from_iter([heading].into_iter().chain(cells).map(|cell| cell.text(Style::Unicode)))
        };
        Vec::from_iter(table.headings.iter().enumerate().map(column))
    };
    let known = columns(whole);
    columns(part).iter().all(|column| known.iter().any(|known| known.starts_with(column)))
}
