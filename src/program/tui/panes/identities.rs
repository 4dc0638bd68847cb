//! The triangle of multipliers, with the identities of the cursor's cell written out below it.

use super::grid::{Grid, HEADING_ROWS, cursor_at};
use crate::library::paper::{Identity, Sign, Triangle};
use crate::program::explain::Topic;
use crate::program::figure::{Multipliers, Picture};
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::{Cursor, Direction, Export, Selection, Session, Subject};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter};
use crate::program::tui::panel::{Panel, Room};
use crate::program::tui::views;
use crate::program::tui::wording::{cell, words};
use num_bigint::BigUint;
use ratatui::layout::Rect;

/// The grid keeps this many rows of cells before any text below it is given room.
const LEAST_GRID_ROWS: usize = 4;
/// The column by which the names of an identity's terms end.
const NAMES_END: usize = 52;
/// Two identities, the inner run, and a blank row before each.
const DETAIL_ROWS: usize = 6;
/// Beyond this size of n, the caption has no room to give a number twice.
const REPEATED_BITS: u64 = 27;

#[derive(Default)]
pub struct IdentitiesPane {
    grid: Grid,
    grid_height: usize,
    details: Vec<TextRow>,
}

fn tick(holds: bool) -> Formula {
    if holds { Formula::of("✓", Role::Good) } else { Formula::of("✗", Role::Bad) }
}

/// In numbers, with the names beside them; or in names, if the numbers would have to be shortened.
fn written_out(
    identity: &Identity,
    holds: bool,
    is_picked: bool,
    triangle: &Triangle,
    room: Room,
) -> Vec<TextRow> {
    let pointer = Formula::of(if is_picked { "▸" } else { " " }, Role::Key);
    let names = cell::term_names(identity, triangle);
    let in_numbers = (identity.n.bits() <= 3 * room.width as u64)
        .then(|| formula!("{} {} {}", &pointer, phrases::identity(identity), tick(holds)))
        .map(|line| room.text.fit(&line, usize::MAX).wrap(room.width, 4))
        .filter(|rows| rows.len() <= 2 && rows.iter().all(|row| row.width() <= room.width));
    let mut rows = match in_numbers {
        Some(mut rows) => {
            let names = room.text.phrase(&names);
            if let Some(last) = rows.pop_if(|last| last.width() + names.width() + 2 <= room.width) {
                let gap = room.width.min(NAMES_END).saturating_sub(last.width() + names.width());
                rows.push(last.then(names.indented(gap.max(2))));
            }
            rows
        }
        None => {
            let m = Formula::of("m", Role::Multiplier);
            let line = formula!("{} {} = {}·n {}", pointer, names, &m, tick(holds));
            let mut rows = room.text.equation(&line, room.width);
            if is_picked {
                let value =
                    formula!("  {} = {}", m, Formula::of(&identity.multiplier, Role::Multiplier));
                rows.push(room.text.fit(&value, room.width));
            }
            rows
        }
    };
    if !is_picked {
        rows = rows.into_iter().map(|row| row.restyled(Role::Faint)).collect();
    }
    rows
}

/// Where the multiplier stands among the remainders of the inner run.
fn inner_run(
    selection: &Selection,
    identity: &Identity,
    text: Typesetter,
    width: usize,
) -> Vec<TextRow> {
    let place = identity.multiplier_index();
    let lit = |(index, remainder): (usize, &BigUint)| match index + 1 == place {
        true => formula!("[{}]", remainder).tagged(Role::Multiplier),
        false => formula!("{}", remainder),
    };
    let list = Formula::join(selection.inner_remainders.iter().enumerate().map(lit), " ");
    let list = text.fit(&list, usize::MAX);
    if selection.inner_remainders.is_empty() || list.width() > width {
        let m = words::named("m", &identity.multiplier).tagged(Role::Multiplier);
        let sentence = formula!("{} is remainder {} of a smaller run of Euclid.", m, place);
        return text.prose(&sentence.tagged(Role::Faint), width);
    }
    let lead = match selection.inner_a.bits() {
        0 => formula!("With no inner quotients, only these are left: "),
        _ => formula!("Euclid on {} and {}: ", &selection.inner_n, &selection.inner_a),
    };
    let lead = text.phrase(&lead.tagged(Role::Faint));
    let note = text.phrase(&Formula::of(" (last step split)", Role::Faint));
    let is_split = matches!(&selection.inner_remainders[..], [.., one, other, _] if one == other);
    let has_room = lead.width() + list.width() + note.width() <= width;
    let list = if is_split && has_room { list.then(note) } else { list };
    if lead.width() + list.width() <= width { vec![lead.then(list)] } else { vec![lead, list] }
}

/// The subject, while the panes are its answer and the user has not turned to the triangle.
fn still_answering(session: &Session) -> Option<&Subject> {
    let subject = session.subject().filter(|_| !session.has_moved_cursor())?;
    views::answering(subject).is_none().then_some(subject)
}

fn opening_caption(subject: &Subject) -> Formula {
    let Some(explored) = &subject.explored else { return Formula::default() };
    let answer = match &explored.representation {
        Some(way) if way.primitive => formula!(
            "Euclid finds {} = {}² + {}² in the remainders marked →.",
            words::n(subject),
            words::named("x", &way.x),
            words::named("y", &way.y)
        ),
        Some(_) => formula!(
            "The remainders marked →, each times {}, give two squares for {}.",
            words::named("the same number", &explored.scale),
            words::n(subject)
        ),
        None => formula!(
            "Euclid takes {} on this pair, and they give no two squares.",
            phrases::counted(explored.run.quotients().len(), "division")
        ),
    };
    formula!("{} Press w for the reason, or an arrow to explore the triangle.", answer)
}

impl Panel for IdentitiesPane {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(triangle) = session.triangle() else { return };
        let whole_grid = triangle.last_row() + 1 + HEADING_ROWS;
        let spare = room.height.saturating_sub(whole_grid.min(LEAST_GRID_ROWS + HEADING_ROWS));
        let mut blocks = Vec::new();
        if let (Some(selection), Some(picked)) = (session.selection(), session.identity()) {
            let written = |only_picked: bool| -> Vec<TextRow> {
                let all = selection.identities.iter();
                all.filter(|checked| !only_picked || checked.identity.sign == picked.sign)
                    .flat_map(|checked| {
                        let is_picked = checked.identity.sign == picked.sign;
                        written_out(&checked.identity, checked.holds, is_picked, triangle, room)
                    })
                    .collect()
            };
            let both = written(false);
            blocks.push(if both.len() <= spare { both } else { written(true) });
            let inner = inner_run(selection, picked, room.text, room.width);
            if blocks[0].len() + inner.len() <= spare {
                blocks.push(inner);
            }
        }
        // Blank rows go in only where they cost the grid nothing, or little.
        let used: usize = blocks.iter().map(Vec::len).sum();
        let mut blanks = room.height.saturating_sub(used + whole_grid.min(2 * room.height / 3));
        self.details.clear();
        for block in blocks {
            if blanks > 0 {
                self.details.push(TextRow::default());
                blanks -= 1;
            }
            self.details.extend(block);
        }
        let left = room.height.saturating_sub(self.details.len());
        self.grid_height = if left > HEADING_ROWS { left.min(whole_grid) } else { 0 };
        self.grid.update(room.width, self.grid_height, session);
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        if self.grid_height > 0 {
            self.grid.draw(painter, area.rows_at(0, self.grid_height), session);
        }
        painter.rows(area.below(self.grid_height), &self.details);
    }

    fn caption(&self, session: &Session) -> Formula {
        let (Some(identity), Some(triangle)) = (session.identity(), session.triangle()) else {
            return Formula::default();
        };
        if let Some(subject) = still_answering(session) {
            return opening_caption(subject);
        }
        let early = Formula::of("◆", Role::Early);
        let late = Formula::of("◇", Role::Late);
        let add = if identity.sign == Sign::Plus { "Add" } else { "Subtract" };
        let n = words::named("n", &identity.n);
        let m = words::named("m", &identity.multiplier).tagged(Role::Multiplier);
        let rule = if !triangle.is_symmetric() {
            formula!("Multiply each {} by the other column's {}. {}.", early, late, add)
        } else if identity.indices[0] == identity.indices[1] {
            formula!("Square the two remainders marked {}. {} the squares.", early, add)
        } else {
            formula!(
                "Multiply the first {} by the first {}, and the other two. {} the products.",
                early,
                late,
                add
            )
        };
        if identity.i == identity.j {
            formula!("{} This one is dull: it has {} itself in it.", rule, &n)
        } else if self.grid.shows_sizes {
            formula!("{} You get {} times {}. 12d means 12 digits.", rule, m, n)
        } else if identity.n.bits() > REPEATED_BITS {
            formula!("{} You get {} times {}.", rule, m, n)
        } else if triangle.is_symmetric() {
            formula!("{} You get {} times {}, so the triangle shows {}.", rule, &m, n, &m)
        } else {
            let mirror = words::named("a′", triangle.mirror().a());
            formula!(
                "{} You get {} times {}. Column r′ is Euclid on {} and {}, the mirror.",
                rule,
                m,
                &n,
                &n,
                mirror
            )
        }
    }

    fn why(&self, session: &Session) -> Topic {
        still_answering(session).map_or(cell::topic(session), Subject::main_topic)
    }

    fn picture(&self, session: &Session) -> Option<Picture> {
        let Cursor { i, j, sign } = session.cursor();
        let triangle = session.triangle()?.clone();
        Some(Multipliers { triangle, selected: Some((i, j, sign)) }.into())
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        if still_answering(session).is_some() {
            words::answer(session)
        } else {
            cell::export(session)
        }
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        Some(formula!("cell {} • space: + or −", cell::place(session)))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        cell::named_numbers(session)
    }

    fn rows_wanted(&self, _: usize, session: &Session) -> usize {
        session
            .triangle()
            .map_or(0, |triangle| triangle.last_row() + 1 + HEADING_ROWS + DETAIL_ROWS)
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        let row = session.cursor().i;
        session.move_cursor(direction);
        if direction == Direction::Down && session.cursor().i == row {
            session.say("This is the last row. A longer list of quotients has more rows.");
        }
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        session.set_cursor(cursor_at(spot));
    }
}
