//! The triangle of multipliers, with the identities written out below it.

use super::grid::{self, Grid, HEADING_ROWS};
use super::identity_list::{self, IdentityList};
use crate::library::arith::digit_count;
use crate::library::paper::Triangle;
use crate::program::explain::Topic;
use crate::program::figure::{Multipliers, Picture};
use crate::program::notation::{Formula, Role, Style, formula};
use crate::program::session::{Cursor, Direction, Export, Exportable, Session, drawn_rows};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::wording::{cell, words};
use num_bigint::BigUint;
use ratatui::layout::Rect;

/// With fewer rows than this for its entries, the grid is left out.
const LEAST_GRID_ROWS: usize = 2;
/// A triangle with more rows than this could use any width.
const MOST_MEASURED_ROWS: usize = 20;
/// A line of the list takes about this much room besides its digits.
const LIST_SIGNS_AND_NAMES: usize = 36;
/// The caption lists the multipliers of a diagonal if they take no more room than this.
const LONGEST_LISTED: usize = 36;
/// The caption gives the value of a multiplier with at most this many bits.
const LONGEST_NAMED_BITS: u64 = 30;

#[derive(Default)]
pub struct IdentitiesPane {
    grid: Grid,
    list: IdentityList,
    grid_height: usize,
}

impl IdentitiesPane {
    /// The width in which the whole triangle and the lines of the list fit, unless that is huge.
    pub fn width_wanted(triangle: &Triangle) -> Option<usize> {
        (triangle.last_row() <= MOST_MEASURED_ROWS).then(|| {
            let list = 4 * digit_count(triangle.run().n()) as usize + LIST_SIGNS_AND_NAMES;
            grid::full_width(triangle).max(list)
        })
    }

    /// One row parts the grid from the list.
    fn list_area(&self, area: Rect) -> Rect {
        area.below(if self.grid_height > 0 { self.grid_height + 1 } else { 0 })
    }
}

/// The grid has the rows that it can fill, but leaves the list about a third if the list can use that.
fn grid_height(height: usize, triangle: &Triangle, shows_trivial: bool) -> usize {
    let whole = HEADING_ROWS + drawn_rows(triangle, shows_trivial).count();
    let for_list = identity_list::full_height(triangle, shows_trivial).min((height / 3).max(1));
    let room = height.saturating_sub(for_list + 1);
    let height = if whole <= room { whole } else { room.min(height * 3 / 5) };
    if height >= whole.min(HEADING_ROWS + LEAST_GRID_ROWS) { height } else { 0 }
}

fn answer_caption(session: &Session) -> Option<Formula> {
    let (subject, explored) = (session.subject()?, session.explored()?);
    let (smaller, larger) = session.palindrome()?.middle_remainders();
    let n = words::named("n", explored.run.n());
    if cell::scaled_answer(session).is_some() {
        let scale = words::named("a factor", &explored.scale);
        return Some(match words::fits_in_sentence(subject.n.magnitude()) {
            true => formula!(
                "{} is {}² times {}. So Euclid finds two squares for {}, and both of its numbers are then multiplied by {}.",
                &subject.n,
                &scale,
                &n,
                &n,
                &scale
            ),
            false => formula!(
                "Your number has a square factor. Euclid works on the rest, here called n, and its two numbers are then multiplied by the root of that factor."
            ),
        });
    }
    let marked = match words::fits_in_sentence(explored.run.n()) {
        true => formula!("{} and {}", larger, smaller).tagged(Role::Early),
        false => formula!("The two marked {}", Formula::of("◆", Role::Early)),
    };
    let onward = match explored.run.quotients().len() {
        ..=2 => "This run is so short that it has no other identity.",
        _ => {
            "The arrows move in the triangle: each number there is the multiplier of n in one identity."
        }
    };
    Some(formula!("{} are the first remainders below √n. {}", marked, onward))
}

fn group_caption(session: &Session) -> Option<Formula> {
    let selection = session.selection()?;
    let multiplier = &selection.identity.multiplier;
    let gives = match multiplier.bits() <= LONGEST_NAMED_BITS {
        true => formula!("{}·n", Formula::of(multiplier, Role::Multiplier)),
        false => formula!("a multiple of n"),
    };
    let before_zero = selection.inner_remainders.split_last().map_or(&[][..], |(_, rest)| rest);
    let listed = Formula::join(before_zero, ", ").tagged(Role::Multiplier);
    let multipliers = match listed.width(Style::Unicode) {
        _ if before_zero.len() == 1 => {
            return Some(formula!("The marked remainders give n itself."));
        }
        1..=LONGEST_LISTED => listed,
        _ => formula!("of this group"),
    };
    Some(formula!(
        "The marked remainders give {}. The multipliers {} are the remainders of Euclid on {}.",
        gives,
        multipliers,
        match words::fits_in_sentence(&selection.inner_n) {
            true => formula!("{} and {}", &selection.inner_n, &selection.inner_a),
            false => formula!("the fraction of the bracketed quotients"),
        }
    ))
}

impl Panel for IdentitiesPane {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(triangle) = session.triangle() else { return };
        self.grid_height = grid_height(room.height, triangle, session.shows_trivial());
        if self.grid_height > 0 {
            self.grid.update(room.width, self.grid_height, session);
        }
        self.list.update(self.list_area(room.area()).row_count(), session);
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        if self.grid_height > 0 {
            self.grid.draw(painter, area.rows_at(0, self.grid_height), session);
        }
        self.list.draw(painter, self.list_area(area), session);
    }

    fn caption(&self, session: &Session) -> Formula {
        let Some(triangle) = session.triangle() else { return Formula::default() };
        let cursor = session.cursor();
        let is_trivial = cursor.is_trivial(triangle);
        let has_others = triangle.run().quotients().len() >= 2;
        let has_answer =
            session.is_on_answer() && (has_others || cell::scaled_answer(session).is_some());
        let caption = match answer_caption(session).filter(|_| has_answer) {
            None if is_trivial => Some(formula!(
                "This identity is trivial: {}.{}",
                match cursor.depth() {
                    0 => "one product has the factor r₁, and the other has the factor 0",
                    _ => "its two products are the same",
                },
                if has_others { " The key . hides the trivial identities again." } else { "" }
            )),
            None => group_caption(session),
            answer => answer,
        };
        caption.unwrap_or_default()
    }

    fn why(&self, session: &Session) -> Topic {
        cell::topic_or_answer(session)
    }

    fn picture(&self, session: &Session) -> Option<Picture> {
        let Cursor { i, j, sign } = session.cursor();
        let triangle = session.triangle()?.clone();
        Some(Multipliers { triangle, selected: Some((i, j, sign)) }.into())
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        match cell::scaled_answer(session) {
            Some(answer) => Ok(Export::line("this way", move || answer.clone())),
            None => Exportable::Identity.export(session),
        }
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        Exportable::Identities.export(session).ok()
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("←↑↓→", "triangle")]
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        cell::named_numbers(session)
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        session.move_cursor(direction);
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        if let Some(triangle) = session.triangle() {
            session.set_cursor(Cursor::at(spot.row, spot.column, triangle));
        }
    }
}
