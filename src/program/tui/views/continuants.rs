//! The continuants of the first half of the quotients: their table, and one as a determinant.

use crate::library::arith::digit_count;
use crate::library::control::{Control, Stopped};
use crate::library::paper::Palindrome;
use crate::program::explain::{Places, Topic};
use crate::program::notation::{Formula, Role, formula, size_or_value};
use crate::program::session::{Cursor, Direction, Export, Memo, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Panel, Room};
use crate::program::tui::widgets::determinant::determinant;
use crate::program::tui::widgets::window::Window;
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use ratatui::layout::Rect;
use std::collections::HashMap;
use std::ops::Range;

const IDEA: &str = "The continuant of some quotients in a row is the numerator of their continued fraction. Each row starts from the boundary values 0 and 1.";
const SHORTEST_WITH_IDEA: usize = 12;
/// The labels of the rows share their room with the two columns of boundary values.
const LABEL_WIDTH: usize = 16;
const BOUNDARY_COLUMNS: usize = 2;
const BOUNDARY_WIDTH: usize = 3;
/// The table's heading has a row for the quotients and a row for their places.
const HEADING_ROWS: usize = 2;
/// Where the longest continuants do not fit, those with more digits than this show their size.
const DIGITS_BESIDE_SIZES: usize = 9;
const MOST_MATRIX_ROWS: usize = 7;
/// The convergents are listed if n has at most this many bits.
const LISTED_BITS: u64 = 24;

/// The text of each c(l, m) in view.
type Texts = HashMap<(usize, usize), String>;

/// c(l, m), and the two before it in its row.
struct Picked {
    place: (usize, usize),
    values: [BigUint; 3],
}

#[derive(Default)]
pub struct Continuants {
    /// The entry (l, m) that the user moved to, with the run's id and the triangle's cursor at that
    /// time. It holds until either of those changes.
    moved_to: Option<(u64, Cursor, (usize, usize))>,
    idea: Vec<TextRow>,
    summary: Vec<TextRow>,
    rows: Window,
    columns: Window,
    cell_width: usize,
    texts: Memo<(u64, [Range<usize>; 2]), Texts>,
    picked: Memo<(u64, (usize, usize)), Picked>,
}

impl Continuants {
    /// The picked entry (l, m). Until the user moves, it is the c(i − j + 1, s) that the proof of
    /// the selected identity uses.
    fn place(&self, session: &Session) -> (usize, usize) {
        let id = session.explored().map(|explored| explored.id);
        let s = session.palindrome().map_or(0, Palindrome::s);
        match self.moved_to {
            Some((run, cursor, place)) if Some(run) == id && cursor == session.cursor() => place,
            _ => ((session.cursor().depth() + 1).min(s), s),
        }
    }

    fn move_to(&mut self, (l, m): (usize, usize), session: &Session) {
        let s = session.palindrome().map_or(0, Palindrome::s);
        if let Some(explored) = session.explored().filter(|_| 1 <= l && l <= m && m <= s) {
            self.moved_to = Some((explored.id, session.cursor(), (l, m)));
        }
    }

    fn current(&self, session: &Session) -> Option<&Picked> {
        self.picked.latest(&session.explored()?.id)
    }

    fn draw_table(
        &self,
        painter: &mut Painter,
        area: Rect,
        palindrome: &Palindrome,
        session: &Session,
    ) {
        let (l, m) = self.place(session);
        let lit = |is_lit: bool| if is_lit { Role::Key } else { Role::Faint };
        let texts = session.explored().and_then(|explored| self.texts.latest(&explored.id));
        let column = |y: usize, x: usize| match x.checked_sub(BOUNDARY_COLUMNS) {
            Some(x) => area.row(y).columns_at(LABEL_WIDTH + x * self.cell_width, self.cell_width),
            None => area
                .row(y)
                .columns_at(LABEL_WIDTH - (BOUNDARY_COLUMNS - x) * BOUNDARY_WIDTH, BOUNDARY_WIDTH),
        };
        let slot = |y: usize, x: usize| column(y, x + BOUNDARY_COLUMNS);
        painter.line(area.row(0), &Formula::of("quotient", Role::Faint));
        painter.line(area.row(1), &Formula::of("up to place", Role::Faint));
        for (x, last) in self.columns.places().map(|index| index + 1).enumerate() {
            let quotient = size_or_value(
                &palindrome.half()[last - 1],
                self.cell_width - 2,
                painter.text.ascii,
            );
            painter.put_right(slot(0, x), &TextRow::of(quotient + " ", Role::Strong));
            painter.line_right(slot(1, x), &formula!("{} ", last).tagged(lit(last == m)));
        }
        for (y, first) in self.rows.places().map(|index| index + 1).enumerate() {
            let y = HEADING_ROWS + y;
            painter.line(area.row(y), &formula!("from {}", first).tagged(lit(first == l)));
            for (before, boundary) in [(2, "0 "), (1, "1 ")] {
                // The two columns before the first hold only these values.
                let x = (first + BOUNDARY_COLUMNS).checked_sub(before + self.columns.0.start + 1);
                if let Some(x) = x.filter(|&x| x < self.columns.0.len() + BOUNDARY_COLUMNS)
                    && (self.columns.0.start == 0 || x >= BOUNDARY_COLUMNS)
                {
                    painter.put_right(column(y, x), &TextRow::of(boundary, Role::Faint));
                }
            }
            for (x, last) in self.columns.places().map(|index| index + 1).enumerate() {
                let Some(text) = texts.and_then(|texts| texts.get(&(first, last))) else {
                    continue;
                };
                let is_middle = first == 1 && last + 1 >= palindrome.s();
                let entry = match (first, last) == (l, m) {
                    true => TextRow::of(format!("[{text}]"), Role::Selected),
                    false => TextRow::of(
                        format!("{text} "),
                        if is_middle { Role::Early } else { Role::Plain },
                    ),
                };
                painter.put_right(slot(y, x), &entry);
                painter.clickable(slot(y, x), Spot { row: first, column: last });
            }
        }
    }
}

impl Panel for Continuants {
    fn update(&mut self, room: Room, session: &Session) {
        let (Some(explored), Some(palindrome)) = (session.explored(), session.palindrome()) else {
            return;
        };
        let s = palindrome.s();
        self.idea.clear();
        if room.height >= SHORTEST_WITH_IDEA {
            self.idea = room.text.prose(&formula!(IDEA), room.width);
            self.idea.push(TextRow::default());
        }
        self.summary = summary(palindrome, room);
        if s == 0 {
            return;
        }
        let (l, m) = self.place(session);
        let half_digits = (palindrome.run().n().bits() as usize).div_ceil(6);
        let table_width = (room.width * 2 / 3).saturating_sub(LABEL_WIDTH);
        let digits = if half_digits + 2 <= table_width { half_digits } else { DIGITS_BESIDE_SIZES };
        let digits = digits.max(digit_count(&s.into()) as usize);
        self.cell_width = digits + 2;
        let text_rows = self.idea.len() + HEADING_ROWS + 1 + self.summary.len();
        self.rows.follow(l - 1, room.height.saturating_sub(text_rows), s);
        self.columns.follow(m - 1, table_width / self.cell_width, s);
        let rows = self.rows.places();
        let columns = self.columns.places();
        self.texts.want((explored.id, [rows.clone(), columns.clone()]), session.pace(), || {
            let palindrome = palindrome.clone();
            move |control: &Control| {
                texts(&palindrome, rows, columns, digits, room.text.ascii, control)
            }
        });
        self.picked.want((explored.id, (l, m)), session.pace(), || {
            let run = palindrome.run().clone();
            move |_: &_| {
                let matrix = run.matrix(l, m);
                let earlier = &matrix.whole - &run.quotients()[m - 1] * &matrix.no_last;
                Ok(Picked { place: (l, m), values: [matrix.whole, matrix.no_last, earlier] })
            }
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(palindrome) = session.palindrome() else { return };
        let mut rest = painter.rows(area, &self.idea);
        if palindrome.s() > 0 {
            let table = rest.rows_at(0, HEADING_ROWS + self.rows.0.len());
            self.draw_table(painter, table, palindrome, session);
            let (l, m) = self.place(session);
            let most = table.row_count().saturating_sub(1).min(MOST_MATRIX_ROWS);
            let matrix = determinant(painter.text, &palindrome.half()[l - 1..m], most.max(3));
            let beside = table.beyond(LABEL_WIDTH + self.columns.0.len() * self.cell_width + 4);
            if matrix.len() <= most && matrix.iter().all(|row| row.width() <= beside.column_count())
            {
                let label = [formula!("It is also this determinant:"), formula!("determinant")];
                let label = painter.text.first_that_fits(&label, beside.column_count());
                painter.put(beside, &label.restyled(Role::Faint));
                painter.rows(beside.below(1), &matrix);
            }
            rest = rest.below(table.row_count() + 1);
        }
        painter.rows(rest, &self.summary);
    }

    fn caption(&self, session: &Session) -> Formula {
        let (Some(picked), Some(palindrome)) = (self.current(session), session.palindrome()) else {
            return formula!("The continuant of an empty list is 1.");
        };
        let (l, m) = picked.place;
        let [value, before, earlier] = &picked.values;
        let quotient = &palindrome.half()[m - 1];
        if l == m {
            formula!(
                "The continuant of a single quotient is that quotient: c({},{}) = {}.",
                l,
                m,
                value
            )
        } else if words::fits_in_sentence(value) {
            formula!(
                "Places {} to {} give c({},{}) = {}·{} + {} = {}: the quotient above, times the entry to the left, plus the one before that.",
                l,
                m,
                l,
                m,
                quotient,
                before,
                earlier,
                Formula::of(value, Role::Multiplier)
            )
        } else {
            formula!(
                "c({},{}) is the quotient above, times the entry to the left, plus the one before that.",
                l,
                m
            )
        }
    }

    fn why(&self, session: &Session) -> Topic {
        let (l, m) = self.place(session);
        Topic::CONTINUANT.at(&[l, m])
    }

    fn point_at(&self, places: &mut Places, session: &Session) {
        places.stretch = self.place(session);
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let run = session.explored().ok_or("There is nothing to copy here.")?.run.clone();
        let (l, m) = self.place(session);
        Ok(Export::line("this continuant", move || Formula::join(run.continuant(l, m), "")))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        let (run, s) = (session.palindrome()?.run().clone(), session.palindrome()?.s());
        Some(Export::lines("all continuants", move || {
            let run = run.clone();
            let places = (1..=s).flat_map(move |l| (l..=s).map(move |m| (l, m)));
            places.map(move |(l, m)| {
                formula!("c({},{}) = {}", l, m, Formula::join(run.continuant(l, m), ""))
            })
        }))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let named = |picked: &Picked| {
            (formula!("c({},{})", picked.place.0, picked.place.1), picked.values[0].clone())
        };
        Vec::from_iter(self.current(session).map(named))
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        let s = session.palindrome().map_or(0, Palindrome::s);
        let (l, m) = self.place(session);
        if direction.stays_in_row() {
            let m = direction.step(m, 1, s);
            self.move_to((l.min(m), m), session);
        } else {
            let l = direction.step(l, 1, s);
            self.move_to((l, m.max(l)), session);
        }
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.move_to((spot.row, spot.column), session);
    }
}

/// Writes the entries in view. The first of each row is looked up, and the recurrence of
/// continuants gives the rest.
fn texts(
    palindrome: &Palindrome,
    rows: Range<usize>,
    columns: Range<usize>,
    most_digits: usize,
    ascii: bool,
    control: &Control,
) -> Result<Texts, Stopped> {
    let mut texts = Texts::new();
    for first in rows.start + 1..=rows.end.min(columns.end) {
        control.check()?;
        let start = first.max(columns.start + 1);
        let mut matrix = palindrome.run().matrix(first, start - 1);
        for last in start..=columns.end {
            matrix.push(&palindrome.half()[last - 1]);
            texts.insert((first, last), size_or_value(&matrix.whole, most_digits, ascii));
        }
    }
    Ok(texts)
}

fn summary(palindrome: &Palindrome, room: Room) -> Vec<TextRow> {
    let run = palindrome.run();
    let mut sentences = Vec::new();
    if palindrome.s() == 0 {
        sentences.push(formula!("With no quotients the table is empty, and x = 0, y = 1."));
    } else if words::fits_in_sentence(run.n()) {
        let (x, y) = palindrome.middle_convergents();
        let [x, y] = [x, y].map(|value| Formula::of(value, Role::Early));
        sentences.push(formula!("Row 1 ends with x and y:  {} = {}² + {}².", run.n(), x, y));
    } else {
        sentences.push(formula!("Row 1 ends with x and y, whose squares add up to n."));
    }
    if palindrome.s() > 0 && run.n().bits() <= LISTED_BITS {
        let fraction = |last: usize| {
            let matrix = run.matrix(1, last);
            formula!("{}/{}", matrix.whole, matrix.no_first)
        };
        let fractions = Formula::join((1..=palindrome.s()).map(fraction), ", ");
        sentences.push(formula!("Row 1 over row 2 gives the convergents of n/a:  {}.", fractions));
    }
    sentences.iter().flat_map(|sentence| room.text.prose(sentence, room.width)).collect()
}
