//! Euclid's divisions, with the four remainders of the selected identity marked. A pair that is no
//! palindrome has the remainders of its mirror beside them.

use crate::library::arith::digit_count;
use crate::library::paper::{Run, Triangle};
use crate::program::explain::{Places, Topic};
use crate::program::notation::phrases::remainder_name;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Direction, Explored, Export, Exportable, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, NARROWEST_NUMBER, Painter, SHORTENED_WIDTH};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::divisions::{Divisions, Look, Mark, Widths};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use ratatui::layout::{Constraint, Layout, Rect};

const MIRROR_GAP: usize = 2;

#[derive(Default)]
pub struct RemaindersPane {
    cursor: ListCursor,
    own: Divisions,
    mirror: Divisions,
}

fn mirror_of(explored: &Explored) -> Option<&Run> {
    explored.triangle.as_ref().filter(|triangle| !triangle.is_symmetric()).map(Triangle::mirror)
}

fn remainder_list(session: &Session) -> List {
    let quotients = session.explored().map_or(0, |explored| explored.run.quotients().len());
    List::new(1..=quotients + 2)
}

fn widths(explored: &Explored) -> Widths {
    let longest = explored.run.n().max(explored.run.a());
    // Once no row can hold the number, an estimate of its length will do.
    let digits = if longest.bits() > 4000 { longest.bits() * 3 / 10 } else { digit_count(longest) };
    Widths::of(&explored.run, digits as usize)
}

impl RemaindersPane {
    pub fn title(session: &Session) -> Vec<Formula> {
        let mut wordings = vec![formula!("Remainders")];
        if session.explored().and_then(mirror_of).is_some() {
            wordings.insert(0, formula!("Remainders, and reversed"));
        }
        wordings
    }

    /// The width that suits the run best. Whole numbers may take up to `most` columns, and shortened
    /// ones should take no more than `most_shortened`.
    pub fn width_wanted(session: &Session, most: usize, most_shortened: usize) -> usize {
        let Some(explored) = session.explored() else { return 0 };
        let widths = widths(explored);
        let with_mirror = |widths: Widths, own: usize| match mirror_of(explored) {
            Some(_) => own + MIRROR_GAP + widths.primed().bare(),
            None => own,
        };
        let whole = [widths.written_out(), Some(widths.bare())].into_iter().flatten();
        let shortened = |digits| {
            let widths = widths.with_remainder(digits);
            with_mirror(widths, widths.bare())
        };
        let fitting = whole.map(|own| with_mirror(widths, own)).find(|&width| width <= most);
        fitting.unwrap_or_else(|| {
            shortened(SHORTENED_WIDTH)
                .min(most_shortened)
                .max(shortened(NARROWEST_NUMBER))
                .min(most)
        })
    }

    fn picked_row(&self, session: &Session) -> usize {
        self.cursor.place(remainder_list(session))
    }

    /// Whether this row has the second remainder 1, which only a split last division leaves.
    fn is_split_at(&self, k: usize, session: &Session) -> bool {
        let quotients = session.explored().map_or(&[][..], |explored| explored.run.quotients());
        k > 2 && k == quotients.len() + 1 && quotients.last() == Some(&BigUint::ONE)
    }

    fn remainder(&self, k: usize, session: &Session) -> Option<&BigUint> {
        self.own.remainder(session.explored()?.id, k)
    }
}

/// The index of the first of the two middle remainders.
fn middle(session: &Session) -> Option<usize> {
    session.palindrome().map(|palindrome| palindrome.s() + 1)
}

/// ◆ marks the sizes of the two coordinates of the lattice's first arrow, and ◇ those of its second.
fn mark(k: usize, early: &[usize], late: &[usize]) -> Option<Mark> {
    let (symbol, role) = match (early.contains(&k), late.contains(&k)) {
        (true, true) => ("◆◇", Role::Early),
        (true, false) => ("◆", Role::Early),
        (false, true) => ("◇", Role::Late),
        (false, false) => return None,
    };
    Some(Mark { role, symbol, label: Formula::default() })
}

impl Panel for RemaindersPane {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(explored) = session.explored() else { return };
        let mut anchors = Vec::new();
        if room.focused {
            anchors.push(self.picked_row(session));
        } else {
            anchors.extend(session.identity().into_iter().flat_map(|identity| identity.indices));
            anchors.extend(middle(session).into_iter().flat_map(|k| [k, k + 1]));
        }
        self.own.update(explored.id, &explored.run, &anchors, room.height, session.pace());
        if let Some(mirror) = mirror_of(explored) {
            self.mirror.update(explored.id, mirror, &anchors, room.height, session.pace());
        }
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(explored) = session.explored() else { return };
        let widths = widths(explored);
        let picked = painter.focused.then(|| self.picked_row(session));
        let [k, l, far_l, far_k] = session.identity().map_or([0; 4], |identity| identity.indices);
        let Some(mirror) = mirror_of(explored) else {
            let late = if k == l && middle(session).is_some() { [0; 2] } else { [l, far_l] };
            let mark = |row| mark(row, &[k, far_k], &late);
            let look = Look { widths, label_width: 0, primed: false, picked, mark: &mark };
            return self.own.draw(painter, area, explored.id, &explored.run, &look);
        };
        let mirror_width = widths.primed().bare();
        let mirror_width = Constraint::Length(mirror_width.min(area.column_count() / 2) as u16);
        let [left, right] = Layout::horizontal([Constraint::Fill(1), mirror_width])
            .spacing(MIRROR_GAP as u16)
            .areas(area);
        let own_mark = |row| mark(row, &[far_k], &[l]);
        let look = Look { widths, label_width: 0, primed: false, picked, mark: &own_mark };
        self.own.draw(painter, left, explored.id, &explored.run, &look);
        let mirror_mark = |row| mark(row, &[k], &[far_l]);
        let look = Look {
            widths: widths.primed(),
            primed: true,
            picked: None,
            mark: &mirror_mark,
            ..look
        };
        self.mirror.draw(painter, right, explored.id, mirror, &look);
    }

    fn caption(&self, session: &Session) -> Formula {
        let k = self.picked_row(session);
        let Some(explored) = session.explored() else { return Formula::default() };
        let name = |k: usize| match self.remainder(k, session) {
            Some(value) => words::named(remainder_name(k), value),
            None => remainder_name(k),
        };
        let last = explored.run.quotients().len() + 2;
        match middle(session) {
            Some(middle) if k == middle || k == middle + 1 => formula!(
                "{} and {} are the two remainders in the middle, the first not above √{}. Their squares add up to {}.",
                name(middle),
                name(middle + 1),
                words::named("n", explored.run.n()),
                words::named("n", explored.run.n())
            ),
            _ if k <= 2 => formula!(
                "Euclid's algorithm starts with two numbers. It divides the first by the second, the second by the remainder, and so on."
            ),
            _ if self.is_split_at(k, session) => {
                formula!(
                    "By the paper's Convention the last division is split in two: it stops one short, and one more step finishes it. That adds a last quotient 1."
                )
            }
            _ if k == last => {
                formula!("The last division comes out even, and the algorithm stops.")
            }
            _ => formula!(
                "Dividing {} by {} leaves {}, which is number {} in the list of remainders.",
                name(k - 2),
                name(k - 1),
                name(k),
                k
            ),
        }
    }

    fn why(&self, session: &Session) -> Topic {
        let k = self.picked_row(session);
        match middle(session) {
            Some(middle) if k == middle || k == middle + 1 => Topic::EUCLID,
            _ if self.is_split_at(k, session) => Topic::new("convention"),
            _ => Topic::REMAINDER.at(&[k]),
        }
    }

    fn point_at(&self, places: &mut Places, session: &Session) {
        places.remainder = self.picked_row(session);
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let run = session.explored().ok_or("There is nothing to copy here.")?.run.clone();
        let k = self.picked_row(session);
        Ok(Export::line("this remainder", move || Formula::join(run.remainder(k), "")))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        Exportable::Remainders.export(session).ok()
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("↑↓", "move")]
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        let is_split =
            matches!(session.explored()?.run.quotients(), [_, .., last] if *last == BigUint::ONE);
        is_split.then(|| formula!("Convention: 1, 1, 0"))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let k = self.picked_row(session);
        Vec::from_iter(self.remainder(k, session).map(|value| (remainder_name(k), value.clone())))
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        self.cursor.step(direction, remainder_list(session));
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.cursor.move_to(spot.row, remainder_list(session));
    }
}
