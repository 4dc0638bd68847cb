//! The numbers that the screen has shortened, one at a time, with every digit.

use super::dialog::{Context, Dialog, Reply, centred};
use crate::library::arith::digit_count;
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::{Direction, Export, Memo, Pace, Session};
use crate::program::tui::action::{Action, Pane};
use crate::program::tui::drawing::{Cut, Marks, Painter, TextRow, Typesetter, dialog_inside};
use crate::program::tui::panel::Hint;
use num_bigint::BigUint;
use num_traits::Signed;
use ratatui::layout::Rect;

/// A number of at most this many bits is never shortened, since even a table's cell has room for
/// four digits.
const NEVER_SHORTENED_BITS: u64 = 13;
const WIDEST: usize = 114;
/// Digits are shown in groups of this many, which the eye can follow. A copy has no spaces.
const GROUP: usize = 10;

pub struct WholeNumbers {
    /// Each number comes with its name, unless it is from a picture or a sentence.
    numbers: Vec<(Option<Formula>, BigUint)>,
    shown: usize,
    digits: Memo<usize, String>,
    area: Rect,
    first_row: usize,
}

impl WholeNumbers {
    /// Lists the focused pane's named numbers, then n, a, x and y, then all others that the screen
    /// has shortened. Returns `None` if no number is long.
    pub fn on_screen(
        mut named: Vec<(Formula, BigUint)>,
        session: &Session,
        marks: &Marks,
        focus: Pane,
    ) -> Option<Self> {
        if let Some(subject) = session.subject() {
            let name = if subject.n.is_negative() { "−n" } else { "n" };
            named.push((formula!(name), subject.n.magnitude().clone()));
            named.extend(
                subject.explored.iter().map(|shown| (formula!("a"), shown.run.a().clone())),
            );
            if let Some(found) = subject.representation() {
                named.extend([(formula!("x"), found.x.clone()), (formula!("y"), found.y.clone())]);
            }
        }
        let named = named.into_iter().filter(|(_, value)| value.bits() > NEVER_SHORTENED_BITS);
        let mut shortened: Vec<_> = marks.shortened.iter().collect();
        shortened.sort_by_key(|(pane, _)| *pane != Some(focus));
        let unnamed = shortened.into_iter().map(|(_, value)| (None, (**value).clone()));
        let candidates = named.map(|(name, value)| (Some(name), value)).chain(unnamed);
        let mut numbers: Vec<(Option<Formula>, BigUint)> = Vec::new();
        for (name, value) in candidates {
            if numbers.iter().all(|(_, known)| *known != value) {
                numbers.push((name, value));
            }
        }
        let dialog =
            Self { numbers, shown: 0, digits: Memo::default(), area: Rect::ZERO, first_row: 0 };
        (!dialog.numbers.is_empty()).then_some(dialog)
    }

    fn digits_in_a_row(&self) -> usize {
        let width = dialog_inside(self.area).column_count();
        if width < GROUP { width.max(1) } else { (width + 1) / (GROUP + 1) * GROUP }
    }

    fn row_count(&self) -> usize {
        self.digits
            .get(&self.shown)
            .map_or(1, |digits| digits.len().div_ceil(self.digits_in_a_row()))
    }

    fn hidden_rows(&self) -> usize {
        self.row_count().saturating_sub(dialog_inside(self.area).row_count())
    }
}

impl Dialog for WholeNumbers {
    fn update(&mut self, screen: Rect, _: Typesetter, session: &Session) {
        let value = &self.numbers[self.shown].1;
        let pace = if value.bits() <= 4000 { Pace::Now } else { Pace::Later(&session.jobs) };
        self.digits.want(self.shown, pace, || {
            let value = value.clone();
            move |_: &_| Ok(value.to_string())
        });
        self.area = centred(screen, WIDEST, usize::MAX);
        self.area = centred(screen, WIDEST, self.row_count() + 2);
        self.first_row = self.first_row.min(self.hidden_rows());
    }

    fn draw(&self, painter: &mut Painter, _: Rect, _: &Session) {
        let (name, value) = &self.numbers[self.shown];
        let name = name.clone().unwrap_or_else(|| formula!("This number"));
        let length = phrases::counted(digit_count(value), "digit");
        let title = formula!(
            "{} has {} • number {} of {}",
            name,
            length,
            self.shown + 1,
            self.numbers.len()
        );
        let inside = painter.dialog_box(self.area, &title);
        let Some(digits) = self.digits.get(&self.shown) else {
            painter.line(inside, &Formula::of("Working…", Role::Faint));
            return;
        };
        let rows = digits.as_bytes().chunks(self.digits_in_a_row()).skip(self.first_row);
        for (y, row) in rows.take(inside.row_count()).enumerate() {
            let groups: Vec<_> = row.chunks(GROUP).map(String::from_utf8_lossy).collect();
            painter.put(inside.row(y), &TextRow::of(groups.join(" "), Role::Plain));
        }
        painter.scrollbar(inside, self.first_row, self.row_count());
    }

    fn hints(&self) -> Vec<Hint> {
        vec![("←→", "other number"), ("↑↓", "scroll"), ("y", "copy"), ("esc", "close")]
    }

    fn handle(&mut self, action: Action, context: Context) -> Reply {
        match action {
            Action::Back | Action::Leave | Action::Accept | Action::WholeNumbers => {
                return Reply::Close;
            }
            Action::Move(direction) if direction.is_sideways() => {
                let step = if direction == Direction::Right { 1 } else { self.numbers.len() - 1 };
                self.shown = (self.shown + step) % self.numbers.len();
                self.first_row = 0;
            }
            Action::Move(direction) => {
                self.first_row = direction.step(self.first_row, 0, self.hidden_rows())
            }
            Action::Copy => {
                let number = formula!("{}", &self.numbers[self.shown].1);
                context
                    .exporter
                    .copy(Export::line("the number", move || number.clone()), context.session);
            }
            _ => {}
        }
        Reply::Stay
    }
}
