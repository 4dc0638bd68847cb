//! Euclid's divisions, with the four remainders of the selected identity marked. A pair that is no
//! palindrome has the remainders of its mirror beside them.

use crate::library::arith::digit_count;
use crate::library::paper::{Run, Triangle};
use crate::program::explain::Topic;
use crate::program::notation::phrases::remainder_name;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Direction, Explored, Export, Session};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::divisions::{Divisions, Look, Mark, Widths};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use ratatui::layout::{Constraint, Layout, Rect};

/// "◆◇".
const LABEL_WIDTH: usize = 2;
/// Enough for a few digits from each end, and the length.
const SHORTENED_WIDTH: usize = 26;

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
    // Only the order of size matters once no row can hold the number.
    let digits = if longest.bits() > 4000 { longest.bits() * 3 / 10 } else { digit_count(longest) };
    // A middle remainder has at most half the digits of n, and its arrow before them.
    let named = if explored.palindrome.is_ok() { digits.div_ceil(2) + 2 } else { 0 };
    Widths::of(&explored.run, digits.max(named) as usize)
}

impl RemaindersPane {
    pub fn title(session: &Session) -> Vec<Formula> {
        let mut wordings = vec![formula!("Remainders of Euclid"), formula!("Remainders")];
        if session.explored().and_then(mirror_of).is_some() {
            wordings.insert(0, formula!("Remainders, and the mirror's r′"));
        }
        wordings
    }

    /// The width that suits the run best, of at most `most`.
    pub fn width_wanted(session: &Session, most: usize) -> usize {
        let Some(explored) = session.explored() else { return 0 };
        let widths = widths(explored);
        let has_mirror = mirror_of(explored).is_some();
        let rest = match has_mirror {
            true => 2 * (LABEL_WIDTH + 1) + 1 + widths.primed().bare(),
            false => LABEL_WIDTH + 1,
        };
        let shortened =
            if has_mirror { most } else { (SHORTENED_WIDTH.max(most * 2 / 3)).min(most) };
        let whole = [widths.written_out(), Some(widths.bare())].into_iter().flatten();
        whole.map(|width| width + rest).find(|&width| width <= most).unwrap_or(shortened)
    }

    fn picked_row(&self, session: &Session) -> usize {
        self.cursor.place(remainder_list(session))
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
fn mark(k: usize, early: &[usize], late: &[usize], middle: Option<usize>) -> Option<Mark> {
    let (symbol, role) = match (early.contains(&k), late.contains(&k)) {
        (true, true) => ("◆◇", Role::Early),
        (true, false) => ("◆", Role::Early),
        (false, true) => ("◇", Role::Late),
        (false, false) => ("", Role::Plain),
    };
    // A letter would be taken for the lattice's y, which is another number.
    let name = if middle.is_some_and(|middle| k == middle || k == middle + 1) { "→" } else { "" };
    let role = if role == Role::Plain && !name.is_empty() { Role::Strong } else { role };
    (role != Role::Plain).then_some(Mark { role, name, label: formula!(symbol) })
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
            anchors.push(1);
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
            let mark = |row| mark(row, &[k, far_k], &late, middle(session));
            let look =
                Look { widths, label_width: LABEL_WIDTH, primed: false, picked, mark: &mark };
            return self.own.draw(painter, area, explored.id, &explored.run, &look);
        };
        let mirror_width = widths.primed().bare() + 1 + LABEL_WIDTH;
        let mirror_width = Constraint::Length(mirror_width.min(area.column_count() / 2) as u16);
        let [left, right] =
            Layout::horizontal([Constraint::Fill(1), mirror_width]).spacing(1).areas(area);
        let own_mark = |row| mark(row, &[far_k], &[l], None);
        let look =
            Look { widths, label_width: LABEL_WIDTH, primed: false, picked, mark: &own_mark };
        self.own.draw(painter, left, explored.id, &explored.run, &look);
        let mirror_mark = |row| mark(row, &[k], &[far_l], None);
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
                "Euclid's algorithm starts with n and a. It divides one by the other, then a by the remainder, and so on. The list calls them r₁, r₂, r₃ and so on."
            ),
            _ if k + 1 == last && self.remainder(k, session) == self.remainder(k - 1, session) => {
                formula!(
                    "The division that comes out even is split in two here: it stops one short, and one more step finishes it. That adds a last quotient 1."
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
            _ => Topic::REMAINDER.at(&[k]),
        }
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let run = session.explored().ok_or("There is nothing to copy here.")?.run.clone();
        let k = self.picked_row(session);
        Ok(Export::line("the remainder", move || Formula::join(run.remainder(k), "")))
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("↑↓", "move")]
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        let is_split =
            matches!(session.explored()?.run.quotients(), [_, .., last] if *last == BigUint::ONE);
        is_split.then(|| formula!("last step is split"))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let k = self.picked_row(session);
        Vec::from_iter(self.remainder(k, session).map(|value| (remainder_name(k), value.clone())))
    }

    fn rows_wanted(&self, _: usize, session: &Session) -> usize {
        session.explored().map_or(0, |explored| explored.run.quotients().len() + 2)
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        self.cursor.step(direction, remainder_list(session));
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.cursor.move_to(spot.row, remainder_list(session));
    }
}
