//! The descent: the ever smaller pairs whose quotients lie inside these, down to the core, with the arithmetic
//! that leads from each to the next.

use crate::library::paper::{Level, Triangle};
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Change, Direction, Export, Exportable, Memo, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter};
use crate::program::tui::panel::{Entered, Hint, Panel, Room};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::window::Window;
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use ratatui::layout::Rect;
use std::ops::Range;

const IDEA: &str = "Drop the first and the last quotient. What is left is again a palindrome, and belongs to a smaller pair n/a. Repeat until nothing is left.";
const IDEA_OF_A_PAIR: &str = "Drop the first and the last quotient while they are equal. What is left belongs to a smaller pair n/a, and backwards to n/a′. The last list is the core.";
/// A level's arithmetic fits on one row if n has at most this many bits.
const ONE_ROW_BITS: u64 = 24;
const NARROWEST_NAME: usize = 18;
/// A view with fewer rows than this leaves out the introduction.
const SHORTEST_WITH_IDEA: usize = 10;

#[derive(Default)]
pub struct Descent {
    cursor: ListCursor,
    idea: Vec<TextRow>,
    shown: Window,
    /// The memo holds the first depth in view, and the levels from there to one past the last in
    /// view.
    levels: Memo<(u64, Range<usize>), (usize, Vec<Level>)>,
}

fn is_long(session: &Session) -> bool {
    session.explored().is_some_and(|explored| explored.run.n().bits() > ONE_ROW_BITS)
}

fn rows_per_level(session: &Session) -> usize {
    if is_long(session) { 3 } else { 2 }
}

fn level_count(session: &Session) -> usize {
    session.triangle().map_or(0, Triangle::agreeing_ends) + 1
}

/// The cursor starts one level down, on the first pair that the descent leads to.
fn level_list(session: &Session) -> List {
    let id = session.explored().map_or(0, |explored| explored.id);
    List::new(0..=level_count(session) - 1).starting_at(1, id)
}

impl Descent {
    fn level(&self, depth: usize, session: &Session) -> Option<&Level> {
        let (first, levels) = self.levels.latest(&session.explored()?.id)?;
        levels.get(depth.checked_sub(*first)?)
    }

    fn depth(&self, session: &Session) -> usize {
        self.cursor.place(level_list(session))
    }
}

impl Panel for Descent {
    fn update(&mut self, room: Room, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        self.idea.clear();
        if room.height >= SHORTEST_WITH_IDEA {
            let idea = if explored.palindrome.is_ok() { IDEA } else { IDEA_OF_A_PAIR };
            self.idea = room.text.prose(&formula!(idea), room.width);
            self.idea.push(TextRow::default());
        }
        let visible = (room.height.saturating_sub(self.idea.len()) + 1) / rows_per_level(session);
        self.shown.follow(self.depth(session), visible, level_count(session));
        let shown = self.shown.places();
        self.levels.want((explored.id, shown.clone()), session.pace(), || {
            let triangle = triangle.clone();
            move |_: &_| {
                let end = (shown.end + 1).min(triangle.agreeing_ends() + 1);
                let levels = triangle.levels_from(shown.start).take(end - shown.start);
                Ok((shown.start, levels.collect()))
            }
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(triangle) = session.triangle() else { return };
        let all = triangle.run().quotients();
        let list = painter.rows(area, &self.idea);
        let pitch = rows_per_level(session);
        let name_width = if is_long(session) { area.column_count() / 2 } else { NARROWEST_NAME };
        for (index, depth) in self.shown.places().enumerate() {
            let Some(level) = self.level(depth, session) else { continue };
            let rows = list.rows_at(index * pitch, pitch);
            let is_picked = depth == self.depth(session);
            let name = formula!("{} {}/{} ", if is_picked { "▸" } else { " " }, &level.n, &level.a);
            let role = if is_picked { Role::Selected } else { Role::Strong };
            painter.line(rows.columns_at(0, name_width + 2), &name.tagged(role));
            let beside = rows.beyond(name_width + 3);
            let inner = &all[depth..all.len() - depth];
            let is_core = depth + 1 == level_count(session);
            painter.put_centred(
                beside,
                &quotients(painter.text, inner, is_core, beside.column_count()),
            );
            painter.clickable(rows, Spot::row(depth));

            let Some(next) = self.level(depth + 1, session) else { continue };
            let next_n = Formula::of(&next.n, Role::Multiplier);
            let next_a = Formula::of(&next.a, Role::Multiplier);
            let quotient = Formula::of(&inner[0], Role::Early);
            let mirror = &inner[0] * &next.n + &next.a;
            let product = match mirror == level.a {
                true => formula!("{}²", &level.a),
                false => formula!("{}·{}", &level.a, &mirror),
            };
            let sign = if all.len().is_multiple_of(2) { "+" } else { "−" };
            let square = formula!("{} {} 1 = {}·{}", product, sign, next_n, &level.n);
            let root = formula!("{} − {}·{} = {}", &mirror, quotient, &next.n, next_a);
            if is_long(session) {
                painter.line(rows.row(1), &formula!("  ↓ {}", square));
                painter.line(rows.row(2), &formula!("    {}", root));
            } else {
                painter.line(rows.row(1), &formula!("  ↓ {}  and  {}", square, root));
            }
        }
    }

    fn caption(&self, session: &Session) -> Formula {
        let depth = self.depth(session);
        let Some(level) = self.level(depth, session) else { return Formula::default() };
        let pair = match words::fits_in_sentence(&level.n) {
            true => formula!("{}/{}", &level.n, &level.a),
            false => formula!("this pair"),
        };
        let is_last = depth + 1 == level_count(session);
        if is_last && session.palindrome().is_none() {
            formula!(
                "The quotients of {} have no two equal ends to drop, so they are the core. Press o for the form that the core gives.",
                pair
            )
        } else if is_last {
            formula!("No quotients are left. The empty list is written 1/0, and the descent ends.")
        } else if depth == 0 {
            formula!(
                "The descent starts at {}. The row below it works out the next pair, as in the paper's Corollary.",
                pair
            )
        } else {
            formula!(
                "With {} dropped at each end, the quotients are those of {}. Enter explores that pair, and u comes back.",
                depth,
                pair
            )
        }
    }

    fn why(&self, session: &Session) -> Topic {
        Topic::DESCENT.at(&[self.depth(session)])
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let level =
            self.level(self.depth(session), session).ok_or("There is no pair to copy yet.")?;
        let pair = formula!("{}/{}", &level.n, &level.a);
        Ok(Export::line("this pair", move || pair.clone()))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        Exportable::Descent.export(session).ok()
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("↑↓", "level"), ("enter", "explore it"), ("u", "undo")]
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        Some(formula!("level {} of {}", self.depth(session), level_count(session) - 1))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let Some(level) = self.level(self.depth(session), session) else { return Vec::new() };
        vec![(formula!("this level's n"), level.n.clone()), (formula!("its a"), level.a.clone())]
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        self.cursor.step(direction, level_list(session));
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.cursor.move_to(spot.row, level_list(session));
    }

    fn entered(&mut self, session: &mut Session) -> Entered {
        match self.depth(session) {
            0 => session.say("This level is the one being explored. ↓ picks a lower one."),
            depth => {
                session.request(Change::Descend(depth));
                session.say("u goes back up.");
            }
        }
        Entered::Handled
    }
}

/// Writes the list with the two ends that will be dropped highlighted, and as much of the inside as fits.
fn quotients(text: Typesetter, list: &[BigUint], is_core: bool, width: usize) -> TextRow {
    let mut used = 1;
    let fitting = list.iter().zip(list.iter().rev()).take(width).take_while(|(first, last)| {
        // A digit is more than three bits, so this errs on the wide side.
        used += (first.bits().div_ceil(3) + last.bits().div_ceil(3)) as usize + 2;
        used <= width
    });
    let (kept, count) = (fitting.count().max(1), list.len());
    let lit = |index: usize| {
        let is_end = !is_core && (index == 0 || index + 1 == count);
        Formula::of(&list[index], if is_end { Role::Early } else { Role::Plain })
    };
    let written = |places: Range<usize>| Formula::join(places.map(lit), " ");
    let all = match count {
        0 => Formula::of("no quotients", Role::Faint),
        _ if count <= 2 * kept => written(0..count),
        _ => formula!("{} … {}", written(0..kept), written(count - kept..count)),
    };
    text.fit(&all, width)
}
