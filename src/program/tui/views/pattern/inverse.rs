//! The pattern whose form is a square: Doran, Lu and Smith's run on n² and an + 1, with its middle
//! and the inverse marked.

use crate::library::arith::digit_count;
use crate::library::control::{Control, Stopped};
use crate::library::error::Error;
use crate::library::paper::InverseRun;
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Direction, Export, Memo, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::divisions::{Divisions, Look, Mark, Widths};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::strip::Strip;
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use ratatui::layout::Rect;

const LABEL: &str = "← the inverse";
/// The strip of quotients takes one row, and has a blank row on each side.
const STRIP_ROWS: usize = 3;

struct Inverted {
    inverse: InverseRun,
    widths: Widths,
}

#[derive(Default)]
pub struct Inverse {
    found: Memo<u64, Result<Inverted, Error>>,
    cursor: ListCursor,
    heading: Vec<TextRow>,
    divisions: Divisions,
}

fn find(a: &BigUint, n: &BigUint, control: &Control) -> Result<Result<Inverted, Error>, Stopped> {
    let found = InverseRun::new(a, n, control).map(|inverse| {
        let widths = Widths::of(&inverse.run, digit_count(inverse.run.n()) as usize);
        Inverted { inverse, widths }
    });
    control.check().map(|()| found)
}

impl Inverse {
    fn found(&self, session: &Session) -> Option<&Inverted> {
        self.found.get(&session.explored()?.id)?.as_ref().ok()
    }

    /// The rows count from 1, and the cursor starts on the inverse.
    fn row_list(&self, session: &Session) -> Option<List> {
        let InverseRun { run, index, .. } = &self.found(session)?.inverse;
        Some(List::new(1..=run.quotients().len() + 2).starting_at(*index, session.explored()?.id))
    }

    fn picked_row(&self, session: &Session) -> Option<usize> {
        Some(self.cursor.place(self.row_list(session)?))
    }
}

impl Panel for Inverse {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(explored) = session.explored() else { return };
        let run = &explored.run;
        // The run for another pair can be tens of megabytes, and is of no more use.
        self.found.forget_unless(&explored.id);
        self.found.want(explored.id, session.pace(), || {
            let run = run.clone();
            move |control: &Control| find(run.a(), run.n(), control)
        });
        let n = words::named("n", run.n());
        let a = words::named("a", run.a());
        let sentence = match self.found.get(&explored.id) {
            None => formula!("Working…"),
            Some(Err(Error::NotCoprime { common })) => formula!(
                "There is no inverse: {} and {} have the common factor {}, so no multiple of a is ≡ 1 (mod n).",
                a,
                n,
                common
            ),
            Some(Err(error)) => formula!("There is no inverse to show: {}.", error.to_string()),
            Some(Ok(found)) => {
                let inverse = Formula::of(&found.inverse.inverse, Role::Multiplier);
                formula!(
                    "{}·{} ≡ 1 (mod {}). To find that inverse of {}, run Euclid on n² and a·n + 1, and stop at the first remainder below n.",
                    &a,
                    inverse,
                    n,
                    &a
                )
            }
        };
        self.heading = room.text.prose(&sentence, room.width);
        let picked = self.picked_row(session);
        if let Some(Ok(found)) = self.found.get(&explored.id) {
            let anchors = [picked.unwrap_or(found.inverse.index), 1];
            let height = room.height.saturating_sub(self.heading.len() + STRIP_ROWS);
            self.divisions.update(
                explored.id,
                &found.inverse.run,
                &anchors,
                height,
                session.pace(),
            );
        }
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let rest = painter.rows(area, &self.heading);
        let (Some(explored), Some(found)) = (session.explored(), self.found(session)) else {
            return;
        };
        let InverseRun { run, index, .. } = &found.inverse;
        let middle = run.quotients().len() / 2;
        let theme = painter.theme;
        let anchors = [middle, middle + 1, 1, 2 * middle];
        let strip = Strip {
            quotients: run.quotients(),
            anchors: &anchors,
            breaks: &[run.quotients().len() / 2],
        };
        strip.draw(painter, rest.row(1), |k| {
            theme.style(if k == middle || k == middle + 1 { Role::Late } else { Role::Plain })
        });
        let mark = |k: usize| {
            (k == *index).then(|| Mark {
                role: Role::Multiplier,
                symbol: "",
                label: formula!(LABEL),
            })
        };
        let look = Look {
            widths: found.widths,
            label_width: LABEL.len() + 1,
            primed: false,
            picked: self.picked_row(session),
            mark: &mark,
        };
        self.divisions.draw(painter, rest.below(STRIP_ROWS), explored.id, run, &look);
    }

    fn caption(&self, _: &Session) -> Formula {
        formula!(
            "The inverse undoes multiplying by a mod n. This is the pattern whose form is the square (x − y)²: it is a multiple of n² in every row."
        )
    }

    fn why(&self, _: &Session) -> Topic {
        Topic::INVERSE
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let (found, k) = self
            .found(session)
            .zip(self.picked_row(session))
            .ok_or("There is nothing to copy here.")?;
        let run = found.inverse.run.clone();
        let name = if k == found.inverse.index { "the inverse" } else { "this remainder" };
        Ok(Export::line(name, move || Formula::join(run.remainder(k), "")))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        let run = self.found(session)?.inverse.run.clone();
        Some(Export::lines("all remainders", move || {
            let run = run.clone();
            (1..).map_while(move |k| run.remainder(k)).map(|remainder| formula!("{}", remainder))
        }))
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("↑↓", "scroll"), ("o", "the pattern of n/a")]
    }

    fn name(&self) -> Option<&'static str> {
        Some("Pattern of the inverse")
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let named = |found: &Inverted| (formula!("the inverse"), found.inverse.inverse.clone());
        Vec::from_iter(self.found(session).map(named))
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if let Some(list) = self.row_list(session) {
            self.cursor.step(direction, list);
        }
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        if let Some(list) = self.row_list(session) {
            self.cursor.move_to(spot.row, list);
        }
    }
}
