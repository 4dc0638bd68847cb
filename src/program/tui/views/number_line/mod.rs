//! The integers around n in rows of four, each with its number of ways, so that Fermat's rule can
//! be seen.

mod standing;

use crate::library::control::Control;
use crate::library::primes::Primality;
use crate::program::explain::Topic;
use crate::program::figure::{self, Entry, Picture};
use crate::program::notation::phrases::{counted, prime_powers};
use crate::program::notation::{Formula, Role, Style, formula};
use crate::program::question::{NumberKind, Question};
use crate::program::session::{Change, Direction, Export, Memo, Session, Subject};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::{Entered, Hint, Panel, Room};
use crate::program::tui::wording::words;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use ratatui::layout::{Constraint, Layout, Rect};
use standing::Standing;
use std::collections::HashMap;
use std::ops::Range;

const PAGE_ROWS: i64 = 10;
/// Beside its number a column needs this much room: for the cursor's brackets, a space, the count
/// of ways and the p of a prime.
const NARROWEST_MARK: usize = 7;
const WIDEST_COLUMN: u16 = 26;

/// A place on the line is an offset from `origin`, the multiple of 4 at or below n.
#[derive(Default)]
pub struct NumberLine {
    /// The n that the line was laid around.
    n: Option<BigInt>,
    origin: BigInt,
    cursor: i64,
    /// The rows in view.
    rows: Range<i64>,
    /// The width of the widest number in view, with the cursor's brackets.
    label_width: usize,
    /// The place of n, and what the session knows about n. The session searches for longer than the
    /// line does.
    own: Option<(i64, Standing)>,
    standings: Memo<(BigInt, Range<i64>), HashMap<i64, Standing>>,
}

fn range_end(subject: &Subject) -> Option<&BigInt> {
    if let Question::Range { last, .. } = &subject.question { Some(last) } else { None }
}

impl NumberLine {
    fn number(&self, place: i64) -> BigInt {
        &self.origin + place
    }

    fn standing(&self, place: i64) -> Option<&Standing> {
        let found = self.standings.latest(&self.origin)?.get(&place)?;
        let own = self.own.as_ref().filter(|own| own.0 == place && found.ways.is_none());
        Some(own.map_or(found, |own| &own.1))
    }

    /// The line stops at 0, or at a negative n.
    fn first_place(&self) -> i64 {
        let far = i64::MIN / 8;
        if self.origin.is_negative() {
            0
        } else {
            (-&self.origin).to_i64().map_or(far, |place| place.max(far))
        }
    }

    fn lay_around(&mut self, subject: &Subject, visible: i64) {
        let (quarter, residue) = subject.n.div_mod_floor(&4.into());
        self.n = Some(subject.n.clone());
        self.origin = quarter * 4;
        self.cursor = residue.to_i64().unwrap_or(0);
        let top = if range_end(subject).is_some() { 0 } else { -(visible - 1) / 2 };
        self.rows = top..top;
    }

    /// The number itself, or how far it is from n if it is too long for a column.
    fn label(&self, place: i64, subject: &Subject, width: usize) -> Formula {
        let number = self.number(place);
        if subject.digits as usize + NARROWEST_MARK <= width.min(WIDEST_COLUMN.into()) {
            return formula!("{}", &number);
        }
        let offset = number - &subject.n;
        match offset.bits() {
            0 => formula!("n"),
            _ => formula!("n{}{}", if offset.is_negative() { "" } else { "+" }, &offset),
        }
    }

    fn draw_number(&self, painter: &mut Painter, cell: Rect, place: i64, subject: &Subject) {
        let number = self.number(place);
        let is_outside =
            range_end(subject).is_some_and(|last| number < subject.n || number > *last);
        let standing = self.standing(place);
        let label = self.label(place, subject, cell.column_count());
        let label = match standing {
            _ if place == self.cursor => formula!("[{}]", label).tagged(Role::Selected),
            Some(standing) if standing.is_sum() => formula!(" {} ", label).tagged(Role::Strong),
            _ => formula!(" {} ", label),
        };
        let label_width = self.label_width.max(painter.text.fit(&label, usize::MAX).width());
        painter.line_right(cell.columns_at(0, label_width), &label);
        if let Some(standing) = standing {
            // The cursor's bracket takes the margin that parts this mark from the next number.
            let room = cell.column_count().saturating_sub(usize::from(place + 1 == self.cursor));
            let beside = cell.columns_at(0, room).beyond(label_width + 1);
            painter.put(
                beside,
                &painter.text.first_that_fits(&standing.marks(), beside.column_count()),
            );
        }
        if is_outside && place != self.cursor {
            painter.buffer.set_style(cell, painter.theme.style(Role::Faint).not_bold());
        }
    }

    fn name(&self, session: &Session) -> Formula {
        session
            .subject()
            .map(|subject| self.label(self.cursor, subject, usize::MAX))
            .unwrap_or_default()
    }
}

impl Panel for NumberLine {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(subject) = session.subject() else { return };
        let visible = room.height.saturating_sub(1).max(1) as i64;
        if self.n.as_ref() != Some(&subject.n) {
            self.lay_around(subject, visible);
        }
        self.own = (&subject.n - &self.origin).to_i64().zip(Standing::of_subject(subject));
        let row = self.cursor.div_euclid(4);
        let top =
            self.rows.start.clamp(row + 1 - visible, row).max(self.first_place().div_euclid(4));
        self.rows = top..top + visible;
        let places = 4 * top..4 * (top + visible);
        let width =
            |place| room.text.fit(&self.label(place, subject, room.width / 4), usize::MAX).width();
        self.label_width = width(places.start).max(width(places.end - 1)) + 2;
        let known = self.standings.latest(&self.origin).cloned();
        let origin = self.origin.clone();
        self.standings.want((origin.clone(), places.clone()), session.pace_of_n(), || {
            move |control: &Control| {
                let mut known = known.unwrap_or_default();
                let mut standing = |place: i64| match known.remove(&place) {
                    Some(standing) => Ok(standing),
                    None => Standing::of(&(&origin + place), control),
                };
                places.map(|place| Ok((place, standing(place)?))).collect()
            }
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(subject) = session.subject() else { return };
        let width = (area.width / 4).min(WIDEST_COLUMN);
        let columns: [Rect; 4] = Layout::horizontal([Constraint::Length(width); 4]).areas(area);
        for (residue, column) in columns.into_iter().enumerate() {
            let heading =
                if residue == 0 { formula!(" 4k") } else { formula!(" 4k + {}", residue) };
            let is_picked = self.cursor.rem_euclid(4) == residue as i64;
            painter.line(column, &heading.tagged(if is_picked { Role::Key } else { Role::Faint }));
            for (y, row) in self.rows.clone().enumerate() {
                self.draw_number(painter, column.row(y + 1), 4 * row + residue as i64, subject);
                painter.clickable(column.row(y + 1), Spot { row: y, column: residue });
            }
        }
    }

    fn caption(&self, session: &Session) -> Formula {
        let name = self.name(session);
        let residue = self.cursor.rem_euclid(4) as usize;
        let Some(standing) = self.standing(self.cursor) else {
            return formula!("{} ≡ {} (mod 4).", name, residue);
        };
        let is_written_out = words::fits_in_sentence(self.number(self.cursor).magnitude());
        let kind = match &standing.factors {
            Some(factors) if standing.kind == NumberKind::Composite && is_written_out => {
                formula!(" = {}", prime_powers(factors))
            }
            _ if matches!(standing.kind, NumberKind::Prime | NumberKind::ProbablePrime) => {
                formula!(" is a {}, and is", standing.kind.name())
            }
            _ => Formula::default(),
        };
        let ways = match &standing.ways {
            None => formula!(
                "Its factors are out of quick reach, so its ways are not known. Enter works on it."
            ),
            Some(_) if !standing.is_sum() => {
                formula!("It is not a sum of two squares. J jumps to the next that is.")
            }
            Some(ways) => {
                formula!(
                    "It is a sum of two squares in {}. J jumps to the next with as many or more.",
                    counted(ways.clone(), "way")
                )
            }
        };
        formula!("{}{} ≡ {} (mod 4). {}", name, kind, residue, ways)
    }

    fn why(&self, _: &Session) -> Topic {
        Topic::WAYS.on(Some(formula!("{}", &self.number(self.cursor)).text(Style::Plain)))
    }

    fn copy(&self, _: &Session) -> Result<Export, &'static str> {
        let number = self.number(self.cursor);
        Ok(Export::line("this number", move || formula!("{}", &number)))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        range_end(session.subject()?).and_then(|_| words::answer(session).ok())
    }

    fn picture(&self, _: &Session) -> Option<Picture> {
        let places = 4 * self.rows.start..4 * self.rows.end;
        let entry = |place| {
            let standing = self.standing(place);
            let primality = standing.and_then(|standing| match standing.kind {
                NumberKind::Prime => Some(Primality::Prime),
                NumberKind::ProbablePrime => Some(Primality::Probable),
                _ => None,
            });
            Entry { ways: standing.and_then(|standing| standing.ways.clone()), primality }
        };
        let line = figure::NumberLine {
            first: self.number(places.start),
            selected: usize::try_from(self.cursor - places.start).ok(),
            entries: places.map(entry).collect(),
        };
        Some(line.into())
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("←↑↓→", "move"), ("enter", "explore"), ("J", "jump")]
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        vec![(self.name(session), self.number(self.cursor).into_parts().1)]
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        let end =
            session.subject().and_then(range_end).and_then(|last| (last - &self.origin).to_i32());
        let home = session.subject().and_then(|subject| (&subject.n - &self.origin).to_i64());
        let moved = match direction {
            Direction::Left => self.cursor - 1,
            Direction::Right => self.cursor + 1,
            Direction::Up => self.cursor - 4,
            Direction::Down => self.cursor + 4,
            Direction::PageUp => self.cursor - 4 * PAGE_ROWS,
            Direction::PageDown => self.cursor + 4 * PAGE_ROWS,
            Direction::Home => home.unwrap_or(0),
            Direction::End => end.map_or(self.cursor | 3, i64::from),
        };
        self.cursor = moved.max(self.first_place());
    }

    fn picked(&mut self, spot: Spot, _: &mut Session) {
        self.cursor = 4 * (self.rows.start + spot.row as i64) + spot.column as i64;
    }

    fn entered(&mut self, session: &mut Session) -> Entered {
        session.request(Change::Number(self.number(self.cursor)));
        Entered::Left
    }

    fn key(&mut self, key: char, session: &mut Session) -> bool {
        if key != 'J' {
            return false;
        }
        match self.standing(self.cursor).and_then(|standing| standing.ways.clone()) {
            Some(ways) => {
                let ways = ways.max(BigUint::ONE);
                session.request(Change::NextWithWays { from: self.number(self.cursor), ways });
            }
            None => session.say("The ways of this number are not known. Enter works on it."),
        }
        true
    }
}
