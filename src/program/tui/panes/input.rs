//! The field that n is typed in, with the header that answers it.

use super::header::{self, About};
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, Style, formula, phrases};
use crate::program::question::{Explored, Question};
use crate::program::session::{Change, Direction, Editor, Export, Session, Subject};
use crate::program::tui::action::{Action, Spot};
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Entered, Hint, Panel};
use num_bigint::BigUint;
use ratatui::layout::Rect;

const PROMPT: &str = "n ›";
const NARROWEST_FIELD: usize = 16;

/// The pane has three rows: the field, the answer, and a line that goes with the answer.
const ROWS: usize = 3;
const ANSWER_ROW: usize = 1;

pub struct InputPane {
    pub editor: Editor,
    /// The row that the cursor is on.
    row: usize,
}

/// Writes an input that would open this subject. It is shown when the subject was not typed, or its
/// text is too long.
fn spelled(subject: &Subject) -> Formula {
    let n = &subject.n;
    match &subject.question {
        Question::Pair => match subject.explored.as_ref().filter(|it| it.scale == BigUint::ONE) {
            Some(Explored { run, .. }) if run.a().bits() > 1 => formula!("{}/{}", n, run.a()),
            // The input 1/0 would be refused, so such a pair is written as its quotients.
            Some(Explored { run, .. }) => formula!("[{}]", Formula::join(run.quotients(), ",")),
            None => formula!("{}", n),
        },
        Question::Equation(equation) => equation.written(),
        Question::Number => formula!("{}", n),
        Question::Range { last, .. } => formula!("{}..{}", n, last),
        Question::Gaussian { z, .. } => phrases::gaussian_sum(z, false),
        Question::SquareRoot(_) => formula!("sqrt({})", n),
    }
}

impl InputPane {
    pub fn new(editor: Editor) -> Self {
        Self { editor, row: ANSWER_ROW }
    }

    fn about(&self, subject: &Subject) -> About {
        [About::Factors, About::Answer, header::second_line(subject)][self.row]
    }

    fn is_picked(&self, row: usize, painter: &Painter) -> bool {
        painter.focused && self.row == row && !self.editor.is_typing()
    }

    pub fn is_on_answer(&self) -> bool {
        self.row == ANSWER_ROW
    }

    pub fn go_to_answer(&mut self) {
        self.row = ANSWER_ROW;
    }

    pub fn edit_in_place(&mut self, session: &mut Session) {
        let text = session.subject().map(|subject| match &subject.text {
            Some(text) => text.to_string(),
            None => spelled(subject).text(Style::Plain),
        });
        self.editor.open(text.unwrap_or_default(), session);
    }

    fn typed_text(&self, session: &Session, painter: &Painter, width: usize) -> TextRow {
        let Some(subject) = session.subject() else { return TextRow::default() };
        match &subject.text {
            Some(text) if text.chars().nth(width).is_none() => TextRow::of(
                text.chars().map(|c| painter.visible(c)).collect::<String>(),
                Role::Strong,
            ),
            // Spelling out a long list of quotients would take longer than a frame.
            _ if subject.digits > 1000
                && subject.explored.as_ref().is_some_and(|shown| shown.run.a().bits() <= 1) =>
            {
                painter.text.fit(&Formula::of(&subject.n, Role::Strong), width)
            }
            _ => painter.text.fit(&spelled(subject).tagged(Role::Strong), width),
        }
    }

    fn draw_field(&self, painter: &mut Painter, row: Rect, session: &Session) {
        painter.put(row, &TextRow::of(PROMPT, Role::Key));
        let mut field = row.beyond(PROMPT.chars().count() + 1);
        let width = field.column_count();
        // The verdict on the old n is hidden beside newer text, since it would seem to be about
        // that text.
        if let Some(subject) = session.subject().filter(|_| !self.editor.is_ahead()) {
            let typed = match self.editor.field() {
                Some(text) => text.value().len() + 1,
                None => {
                    subject.text.as_ref().map_or(2 * subject.digits as usize, |text| text.len())
                }
            };
            let room = width.saturating_sub(typed.min(width / 2).max(NARROWEST_FIELD) + 2);
            let verdict = painter.text.first_that_fits(&header::verdict(subject), room);
            if verdict.width() <= room {
                let shown = verdict.clone();
                let is_picked = self.is_picked(0, painter);
                painter.put_right(
                    field,
                    &if is_picked { shown.restyled(Role::Selected) } else { shown },
                );
                field = field.columns_at(0, width - verdict.width() - 2);
            }
        }
        painter.marks.clicks.push((field, Action::EditInPlace));
        if let Some(text) = self.editor.field() {
            painter.field(field, text);
            painter.marks.caret.take_if(|_| !self.editor.is_typing());
            return;
        }
        let typed = self.typed_text(session, painter, field.column_count());
        painter.buffer.set_style(field, painter.theme.field().unwrap_or_default());
        painter.put(field, &typed);
    }

    fn draw_facts(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(subject) = session.subject() else { return };
        for (y, line) in header::lines(subject, session).into_iter().enumerate() {
            painter.clickable(area.row(y), Spot::row(y + 1));
            line.draw(painter, area.row(y), self.is_picked(y + 1, painter));
        }
        if self.editor.is_ahead() {
            painter.buffer.set_style(area, painter.theme.style(Role::Faint).not_bold());
        }
    }

    /// An error or a report of progress, which is drawn over the lines of the header.
    fn message(&self, session: &Session) -> Option<Formula> {
        let working = |progress: Option<crate::Progress>| {
            let progress = progress.map_or(String::new(), |progress| format!(" {progress}"));
            formula!("working…{} • Esc stops", progress)
        };
        match self.editor.error() {
            Some(error) => Some(Formula::of(error.to_owned(), Role::Bad)),
            None if self.editor.is_reading() => Some(working(self.editor.progress())),
            None if session.is_changing() => Some(working(session.progress())),
            None => None,
        }
    }
}

impl Panel for InputPane {
    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        painter.clickable(area.row(0), Spot::row(0));
        self.draw_field(painter, area.row(0), session);
        let facts = area.below(1);
        self.draw_facts(painter, facts, session);
        if let Some(message) = self.message(session) {
            let rows = painter.text.prose(&message, facts.column_count());
            let covered = facts.below(facts.row_count().saturating_sub(rows.len()));
            painter.clear(covered);
            painter.rows(covered, &rows);
        }
    }

    fn caption(&self, session: &Session) -> Formula {
        let subject = session.subject().filter(|_| !self.editor.is_typing());
        let Some(subject) = subject else {
            return formula!(
                "Type a number (1105, 2^32+1), a range (1000..1020), least(4) for the least n with 4 ways, a pair (829/100), sqrt(61), 7+9i, or x^2+3y^2 = 28, then Enter."
            );
        };
        self.about(subject).caption(subject)
    }

    fn why(&self, session: &Session) -> Topic {
        session.subject().map_or(Topic::ABOUT, |subject| self.about(subject).topic(subject))
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let subject = session.subject().ok_or("There is no n yet.")?;
        self.about(subject).export(subject, session)
    }

    fn hints(&self, session: &Session) -> Vec<Hint> {
        match session.explored() {
            Some(_) => vec![("↑↓", "line"), ("←→", "other a")],
            None => vec![("↑↓", "line"), ("< >", "other n")],
        }
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if direction.is_sideways() {
            session.request(Change::Root { forward: direction == Direction::Right });
        } else {
            self.row = direction.step(self.row, 0, ROWS - 1);
        }
    }

    fn picked(&mut self, spot: Spot, _: &mut Session) {
        self.row = spot.row.min(ROWS - 1);
    }

    fn entered(&mut self, session: &mut Session) -> Entered {
        self.edit_in_place(session);
        Entered::Handled
    }
}
