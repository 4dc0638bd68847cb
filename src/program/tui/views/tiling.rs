//! The rectangle that the algorithm cuts into squares, under its quotients.

use crate::program::explain::Topic;
use crate::program::figure::{Picture, Tiling};
use crate::program::notation::phrases::{counted, remainder_name};
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Direction, Export, Exportable, Memo, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, Typesetter};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::figure::LaidOut;
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::strip::Strip;
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use num_traits::Zero;
use ratatui::layout::Rect;

/// The quotients and the division stand above the figure, and a note below it.
const TEXT_ROWS: usize = 3;

#[derive(Default)]
pub struct TilingView {
    cursor: ListCursor,
    figure: LaidOut<usize>,
    /// The memo holds the division's place, and its dividend, divisor and remainder.
    sides: Memo<(u64, usize), (usize, Vec<BigUint>)>,
}

fn division_list(session: &Session) -> List {
    List::new(1..=session.explored().map_or(0, |explored| explored.run.quotients().len()))
}

impl TilingView {
    fn tiling(&self, session: &Session) -> Option<Tiling> {
        let division = self.cursor.place(division_list(session));
        Some(Tiling { run: session.explored()?.run.clone(), division })
    }

    fn division(&self, session: &Session) -> Option<usize> {
        self.tiling(session)?.division_shown()
    }

    fn sides(&self, session: &Session) -> Option<&(usize, Vec<BigUint>)> {
        self.sides.latest(&session.explored()?.id)
    }

    fn figure_area(&self, area: Rect, text: Typesetter, session: &Session) -> Rect {
        let wanted = self.tiling(session).map_or(0, |tiling| tiling.rows_wanted(area.width));
        // In pixels the spare rows may take an inset.
        let wanted = if text.pixels.is_some() { usize::MAX } else { wanted };
        area.rows_at(2, wanted.min(area.row_count().saturating_sub(TEXT_ROWS)))
    }
}

impl Panel for TilingView {
    fn update(&mut self, room: Room, session: &Session) {
        let (Some(explored), Some(division)) = (session.explored(), self.division(session)) else {
            return;
        };
        let (key, area) =
            ((explored.id, division), self.figure_area(room.area(), room.text, session));
        let picture = || Tiling { run: explored.run.clone(), division }.into();
        self.figure.want(key, area, room.text, session.pace(), picture);
        self.sides.want(key, session.pace(), || {
            let run = explored.run.clone();
            move |_: &_| Ok((division, run.remainders_from(division).take(3).collect()))
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let (Some(explored), Some((k, sides))) = (session.explored(), self.sides(session)) else {
            return;
        };
        let quotients = explored.run.quotients();
        let mirror = |k: usize| quotients.len() + 1 - k;
        let anchors = [*k, mirror(*k)];
        let strip = Strip { quotients, anchors: &anchors, breaks: &explored.core_ends() };
        let theme = painter.theme;
        let style = |step: usize| {
            let tile = if explored.is_symmetric() { step.min(mirror(step)) } else { step };
            let style = theme.tile(tile - 1).bold();
            if step == *k { style.reversed() } else { style }
        };
        for (step, place) in strip.draw(painter, area, style) {
            painter.clickable(place, Spot::row(step));
        }
        let figure = self.figure_area(area, painter.text, session);
        self.figure.draw(painter, figure);
        let quotient = Formula::of(&quotients[k - 1], Role::Strong);
        let division = formula!("{} = {}·{} + {}", &sides[0], quotient, &sides[1], &sides[2]);
        painter.line_centred(area.row(1), &division);
        if let Some(note) = self.figure.get().and_then(|figure| figure.notes.first()) {
            let below = area.below(2 + figure.row_count());
            painter.line_centred(below, &Formula::of(note.clone(), Role::Faint));
        }
    }

    fn picture(&self, session: &Session) -> Option<Picture> {
        self.tiling(session).map(Picture::from)
    }

    fn caption(&self, session: &Session) -> Formula {
        let (Some(explored), Some((k, sides))) = (session.explored(), self.sides(session)) else {
            return formula!("A rectangle of height 0 has no squares to cut.");
        };
        let side = |offset: usize| words::named(remainder_name(k + offset), &sides[offset]);
        let quotient = &explored.run.quotients()[k - 1];
        let squares = if words::fits_in_sentence(quotient) {
            counted(quotient.clone(), "square")
        } else {
            formula!("many squares")
        };
        let rest = match sides[2].is_zero() {
            true => formula!("Nothing is left over, and the algorithm ends."),
            false => formula!("A strip {} wide is left, and is cut up in turn.", side(2)),
        };
        formula!(
            "A rectangle of {} by {} holds {} of side {}. {}",
            side(0),
            side(1),
            squares,
            side(1),
            rest
        )
    }

    fn why(&self, session: &Session) -> Topic {
        Topic::TILING.at(&[self.division(session).unwrap_or(1)])
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let (explored, (k, sides)) =
            session.explored().zip(self.sides(session)).ok_or("There is no division to copy.")?;
        let quotient = &explored.run.quotients()[k - 1];
        let division = formula!("{} = {}·{} + {}", &sides[0], quotient, &sides[1], &sides[2]);
        Ok(Export::line("this division", move || division.clone()))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        Exportable::Quotients.export(session).ok()
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("→", "zoom in"), ("←", "zoom out")]
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        let count = session.explored()?.run.quotients().len();
        Some(formula!("division {} of {}", self.division(session)?, count))
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if let Some(shown) = self.division(session) {
            // A first quotient of 0 cuts nothing, so the division shown may be past the cursor.
            self.cursor.move_to(shown, division_list(session));
            self.cursor.step(direction, division_list(session));
        }
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.cursor.move_to(spot.row, division_list(session));
    }

    fn pointed(&mut self, click: Spot, session: &mut Session) {
        if let Some(division) = self.figure.nearest(click) {
            self.cursor.move_to(division, division_list(session));
        }
    }
}
