//! The form that belongs to a pair, and the rows of its run in which that form is a multiple of n.

mod introduction;
pub mod inverse;

use crate::library::control::Control;
use crate::library::forms::{BinaryForm, Pattern, PatternRow};
use crate::library::paper::Core;
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::question::Equation;
use crate::program::session::{Change, Direction, Export, Memo, Session, Subject};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Entered, Hint, Panel, Room};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::window::Window;
use crate::program::tui::wording::{equations, words};
use introduction::introduction;
use num_bigint::{BigInt, BigUint};
use num_traits::One;
use ratatui::layout::{Constraint, Layout, Rect};
use std::ops::Range;

/// The forms that ← and → go through. Any other can be typed as an equation.
const OFFERED: [[i8; 3]; 7] =
    [[1, 0, 1], [1, 1, 1], [1, 3, 1], [1, 1, -1], [1, 0, 2], [1, 0, 3], [1, 0, -2]];

#[derive(Default)]
pub struct PatternView {
    pattern: Memo<u64, Option<(Pattern, Core)>>,
    cursor: ListCursor,
    /// The place among the offered forms that ← and → have reached. Enter takes that form.
    offer: Option<usize>,
    heading: Vec<TextRow>,
    shown: Window,
    rows: Memo<(u64, Range<usize>), Vec<PatternRow>>,
}

fn offered(index: usize) -> BinaryForm {
    let [a, b, c] = OFFERED[index % OFFERED.len()];
    BinaryForm::new(a, b, c)
}

fn written_row(pattern: &Pattern, index: usize) -> Option<Formula> {
    let row = pattern.row(index)?;
    let value = phrases::form_at(pattern.form(), &row.point);
    Some(formula!("{} = {}·{}", value, &row.multiple, pattern.triangle().run().n()))
}

fn without_run(subject: &Subject) -> Vec<Formula> {
    let reason = match subject.equation() {
        Some(equation) if equation.is_pell() => formula!(
            "Pell's equation is solved by Euclid on a square root, not on a pair. Press w for the working."
        ),
        Some(equation) if !equation.is_plain() => {
            let onward =
                formula!("Press c for its solutions, or n to type a pair such as 829/125.");
            return vec![equations::no_root(equation).tagged(Role::Strong), onward];
        }
        Some(equation) => formula!(
            "You chose the form {}. {}",
            phrases::form(equation.form()),
            equations::no_root(equation)
        ),
        None => formula!("This view needs a pair n/a with no common factor, and with a below n."),
    };
    vec![
        reason.tagged(Role::Strong),
        formula!(
            "Press → to try a form on {}, or n to type a pair such as 829/125.",
            words::n(subject)
        ),
    ]
}

impl PatternView {
    fn pattern(&self, session: &Session) -> Option<&Pattern> {
        Some(&self.pattern_and_core(session)?.0)
    }

    fn pattern_and_core(&self, session: &Session) -> Option<&(Pattern, Core)> {
        self.pattern.get(&session.explored()?.id)?.as_ref()
    }

    /// The rows count from 1. The cursor starts in the middle, where the multiples are least.
    fn row_list(&self, session: &Session) -> Option<List> {
        let count = self.pattern(session)?.row_count();
        Some(List::new(1..=count).starting_at(count / 2, session.explored()?.id))
    }

    fn picked_index(&self, session: &Session) -> usize {
        self.row_list(session).map_or(1, |list| self.cursor.place(list))
    }

    fn rows(&self, session: &Session) -> &[PatternRow] {
        let rows = session.explored().and_then(|explored| self.rows.latest(&explored.id));
        rows.map_or(&[], Vec::as_slice)
    }

    fn picked_row(&self, session: &Session) -> Option<(&Pattern, &PatternRow)> {
        let index = self.picked_index(session);
        self.pattern(session).zip(self.rows(session).iter().find(|row| row.index == index))
    }
}

impl Panel for PatternView {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(subject) = session.subject() else { return };
        let triangle =
            session.triangle().filter(|_| !subject.equation().is_some_and(Equation::is_pell));
        let (Some(explored), Some(triangle)) = (session.explored(), triangle) else {
            self.heading = room.text.paragraphs(&without_run(subject), room.width);
            self.heading.extend([TextRow::default(), TextRow::default()]);
            return;
        };
        self.pattern.forget_unless(&explored.id);
        self.pattern.want(explored.id, session.pace(), || {
            let triangle = triangle.clone();
            let form = subject.form().cloned();
            move |control: &Control| {
                let pattern = match form {
                    Some(form) => Pattern::of_form(&form, &triangle),
                    None => Some(Pattern::new(&triangle, control)?),
                };
                Ok(pattern.map(|pattern| (pattern.clone(), pattern.triangle().core())))
            }
        });
        let Some((pattern, core)) = self.pattern_and_core(session).cloned() else {
            self.heading = room.text.prose(&Formula::of("Working…", Role::Faint), room.width);
            return;
        };
        let sentences = introduction(&pattern, &core, subject);
        self.heading =
            sentences.iter().flat_map(|sentence| room.text.prose(sentence, room.width)).collect();
        self.heading.push(TextRow::default());
        let visible = room.height.saturating_sub(self.heading.len() + 1);
        self.shown.follow(self.picked_index(session) - 1, visible, pattern.row_count());
        let shown = self.shown.places();
        self.rows.want((explored.id, shown.clone()), session.pace(), || {
            move |_: &_| Ok(pattern.rows_from(shown.start + 1).take(shown.len()).collect())
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let table = painter.rows(area, &self.heading);
        if let Some((form, subject)) = self.offer.map(offered).zip(session.subject()) {
            let equation = formula!("[{} = {}]", phrases::form(&form), words::n(subject));
            let offer =
                formula!("Another form: {}  Enter solves it.", equation.tagged(Role::Selected));
            painter.line(area.row(self.heading.len().saturating_sub(1)), &offer);
        }
        let Some(pattern) = self.pattern(session) else { return };
        let widths =
            [Constraint::Length(8), Constraint::Max(20), Constraint::Max(20), Constraint::Fill(1)];
        let [index, x, y, value] = Layout::horizontal(widths).spacing(1).areas(table);
        for (column, name) in [(index, "row"), (x, "x: a remainder"), (y, "the y of that row")] {
            painter.line_right(column, &Formula::of(name, Role::Faint));
        }
        painter.line(value.beyond(2), &Formula::of("F(x, y)", Role::Faint));
        let n = words::named("n", pattern.triangle().run().n());
        for (place, row) in self.rows(session).iter().enumerate() {
            let is_picked = row.index == self.picked_index(session);
            let label = formula!("{}{}", if is_picked { "▸ " } else { "" }, row.index);
            painter.line_right(
                index.row(place + 1),
                &label.tagged(if is_picked { Role::Key } else { Role::Faint }),
            );
            painter.line_right(x.row(place + 1), &Formula::of(&row.point.x, Role::Early));
            painter.line_right(y.row(place + 1), &Formula::of(&row.point.y, Role::Late));
            let remark =
                Formula::of(if row.multiple.is_one() { "  ← exactly n" } else { "" }, Role::Good);
            let multiple =
                formula!("{}·{}{}", Formula::of(&row.multiple, Role::Multiplier), &n, remark);
            painter.line(value.row(place + 1).beyond(2), &multiple);
            if is_picked && self.offer.is_none() {
                painter.buffer.set_style(table.row(place + 1), painter.theme.style(Role::Selected));
            }
            painter.clickable(table.row(place + 1), Spot::row(row.index));
        }
    }

    fn caption(&self, session: &Session) -> Formula {
        match self.picked_row(session) {
            Some((pattern, row)) if pattern.triangle().run().n().bits() <= 20 => formula!(
                "{} = {}·{}. Every row gives a multiple of n. {}",
                phrases::form_at(pattern.form(), &row.point),
                &row.multiple,
                pattern.triangle().run().n(),
                if session.subject().and_then(Subject::equation).is_some() {
                    "Press w to see how x and y are made."
                } else if row.index <= pattern.symmetric_rows() {
                    "Here ±y is a remainder of n/a too."
                } else {
                    "Here ±y is a remainder of the mirror, the reversed list."
                }
            ),
            _ => formula!(
                "A quadratic form is ax² + bxy + cy² with whole a, b and c. Every pair n/a has one that gives a multiple of n in each row."
            ),
        }
    }

    fn why(&self, session: &Session) -> Topic {
        let Some(subject) = session.subject() else { return Topic::PATTERN };
        match subject.equation() {
            Some(_) if self.pattern(session).is_some() => Topic::EQUATION_ROWS,
            Some(_) => subject.main_topic(),
            None => Topic::CORE,
        }
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        if let Some((form, subject)) = self.offer.map(offered).zip(session.subject()) {
            let equation = formula!("{} = {}", phrases::form(&form), &subject.n);
            return Ok(Export::line("this equation", move || equation.clone()));
        }
        let pattern = self.pattern(session).ok_or("There is nothing to copy here.")?.clone();
        let index = self.picked_index(session);
        Ok(Export::line("this row", move || written_row(&pattern, index).unwrap_or_default()))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        let pattern = self.pattern(session)?.clone();
        Some(Export::lines("all rows", move || {
            let pattern = pattern.clone();
            (1..).map_while(move |index| written_row(&pattern, index))
        }))
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        match self.offer {
            Some(_) => vec![("enter", "solve it"), ("←→", "other form"), ("↑↓", "rows")],
            None => vec![("↑↓", "row"), ("←→", "other form"), ("i", "the inverse")],
        }
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let Some((_, row)) = self.picked_row(session) else { return Vec::new() };
        let size = |name, value: &BigInt| (formula!(name), value.magnitude().clone());
        vec![
            size("x", &row.point.x),
            size("The size of y", &row.point.y),
            size("The size of the multiple", &row.multiple),
        ]
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if direction.is_sideways() {
            let form = session
                .subject()
                .and_then(Subject::form)
                .or(self.pattern(session).map(Pattern::form));
            let own = (0..OFFERED.len()).find(|&index| form == Some(&offered(index)));
            let place = self.offer.or(own);
            let next = match (place, direction) {
                (Some(place), Direction::Right) => place + 1,
                (None, Direction::Right) => 0,
                (place, _) => place.unwrap_or(0) + OFFERED.len() - 1,
            };
            self.offer = Some(next % OFFERED.len());
        } else if self.offer.take().is_none()
            && let Some(list) = self.row_list(session)
        {
            self.cursor.step(direction, list);
        }
    }

    fn entered(&mut self, session: &mut Session) -> Entered {
        let Some(index) = self.offer.take() else { return Entered::Ignored };
        session.request(Change::Form(offered(index)));
        Entered::Handled
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.offer = None;
        if let Some(list) = self.row_list(session) {
            self.cursor.move_to(spot.row, list);
        }
    }
}
