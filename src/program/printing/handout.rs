//! Explanations as a handout: two columns, with each table and figure under the words about it.

use super::chapter::{Chapter, INCOMPLETE};
use super::document::{COLUMNS, Document, END_COLUMNS, tikz_of};
use crate::program::explain::{Step, Table, Topic};
use crate::program::notation::{Formula, Style, formula, phrases};
use crate::program::question::Subject;

/// The steps of Euclid's topic at which the whole handout begins a section.
const HEADINGS: [(&str, &str); 5] = [
    ("ways", "The ways"),
    ("statement", "The theorem"),
    ("column", "A row whose squares add up to $n$"),
    ("even", "The palindrome"),
    ("middle", "The two middle remainders"),
];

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
    if let Some(way) = subject.representation() {
        let sum = phrases::representation(way, None);
        pages.document.equations(&[formula!("{} = {}", &subject.n, sum)]);
    }
    pages.steps(&main.explanation.steps, |step| {
        let heading = HEADINGS.iter().find(|(id, _)| *id == step.id);
        heading.map(|(_, heading)| Formula::with_marks(heading))
    });
    for (topic, heading, left_out) in sequels(subject) {
        let mut steps =
            Chapter::of(&topic, subject).map_or(Vec::new(), |own| own.explanation.steps);
        steps.retain(|step| !left_out.contains(&step.id.as_str()));
        pages.document.section(&Formula::with_marks(heading));
        pages.steps(&steps, |_| None);
    }
    pages.finish()
}

/// What the proof of Brillhart's theorem leaves open for this n: each topic, its heading, and those of
/// its steps that the handout does not need.
fn sequels(subject: &Subject) -> Vec<(Topic, &'static str, &'static [&'static str])> {
    let factors = subject.factors.as_ref().map_or(&[][..], |found| found.factors());
    let finding = "How $a$ is found";
    match factors {
        [only] if only.exponent() == 1 => vec![
            (Topic::FERMAT, "Why a prime has a root", &["done"]),
            (Topic::ROOT, finding, &["statement", "needed", "two", "lifting", "count"]),
        ],
        _ if subject.representations().len() > 1 => {
            vec![(Topic::ROOT, finding, &[]), (Topic::WAYS, "Why there are no more ways", &[])]
        }
        _ => vec![(Topic::ROOT, finding, &[])],
    }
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

    fn steps(&mut self, steps: &[Step], mut heading: impl FnMut(&Step) -> Option<Formula>) {
        let steps = Vec::from_iter(steps.iter().filter(|step| !step.is_aside));
        for (place, step) in steps.iter().enumerate() {
            if let Some(heading) = heading(step) {
                self.document.section(&heading);
            }
            let next = steps.get(place + 1).and_then(|next| next.table.as_ref());
            let table = step.table.as_ref().filter(|table| self.needs(table, step, next));
            let figure = tikz_of(step).filter(|figure| !self.figures.contains(figure));
            match step.stated() {
                Some((name, text)) => self.document.theorem(name, &text),
                None => self.document.paragraph(&step.words_with_answer()),
            }
            self.document.equations(&step.equations);
            table.iter().for_each(|table| self.document.table(table, true));
            figure.iter().for_each(|figure| self.document.figure(figure));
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
