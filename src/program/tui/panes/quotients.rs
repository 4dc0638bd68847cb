//! The quotients, with the inner ones of the cursor bracketed. With the focus, it is Build.

use crate::library::paper::Triangle;
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula, phrases, subscript};
use crate::program::session::{
    Change, Direction, Explored, Export, Exportable, Mirror, QuotientChange, QuotientEdit, Session,
};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::{Hint, Panel};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::strip::Strip;
use crate::program::tui::wording::words;
use num_bigint::BigUint;
use ratatui::layout::Rect;

/// The keys of Build, for saying that they need Build.
pub const BUILD_KEYS: [char; 5] = ['+', '-', 'a', 'x', 'T'];

/// The caption has room for the core's form and its value if n has at most this many bits.
const CORE_IN_CAPTION_BITS: u64 = 24;

#[derive(Default)]
pub struct QuotientsPane {
    cursor: ListCursor,
    mirror: Mirror,
}

fn quotient_count(session: &Session) -> usize {
    session.explored().map_or(0, |explored| explored.run.quotients().len())
}

fn quotient_list(session: &Session) -> List {
    List::new(1..=quotient_count(session))
}

impl QuotientsPane {
    pub fn title(session: &Session) -> Vec<Formula> {
        let shape = match session.explored() {
            None => return vec![formula!("Quotients")],
            Some(explored) if explored.palindrome.is_ok() => {
                formula!("the same forwards and backwards")
            }
            Some(explored) if explored.is_symmetric() => {
                formula!("the same both ways, but odd in number")
            }
            Some(explored) if explored.triangle.is_none() => return vec![formula!("Quotients")],
            Some(explored) => match explored.agreeing_ends() {
                0 => formula!("the ends differ, so all of it is the core"),
                _ => formula!("mirrored ends, with the core between them"),
            },
        };
        let mut wordings = vec![formula!("Quotients: {}", &shape), formula!("Quotients")];
        if let Some(triangle) = session.triangle().filter(|triangle| !triangle.is_symmetric()) {
            let n = words::named("n", triangle.run().n());
            let mirror = words::named("a′", triangle.mirror().a());
            wordings
                .insert(0, formula!("Quotients: {}; reversed, they give {}/{}", shape, n, mirror));
        }
        wordings
    }

    /// Counted from 1; 0 if there is none.
    fn picked_quotient(&self, session: &Session) -> usize {
        self.cursor.place(quotient_list(session))
    }

    /// Only a symmetric list has mirrors.
    fn mirror(&self, session: &Session) -> Mirror {
        if session.explored().is_none_or(Explored::is_symmetric) {
            self.mirror
        } else {
            Mirror::Stays
        }
    }

    fn draw_build(
        &self,
        painter: &mut Painter,
        area: Rect,
        explored: &Explored,
        session: &Session,
    ) {
        let quotients = explored.run.quotients();
        let count = quotients.len();
        let picked = self.picked_quotient(session);
        let mirror =
            if self.mirror(session) == Mirror::Follows { count + 1 - picked } else { picked };
        let theme = painter.theme;
        let anchors = [picked, mirror, count / 2, count / 2 + 1, 1, count];
        let core_ends = explored.core_ends();
        let strip = Strip { quotients, anchors: &anchors, breaks: &core_ends };
        let places = strip.draw(painter, area, |k| match k {
            _ if k == picked => theme.style(Role::Selected),
            _ if k == mirror => theme.style(Role::Late),
            _ => theme.style(agreement(explored, k)),
        });
        for &(k, place) in &places {
            painter.clickable(place, Spot::row(k));
        }
        for (wanted, role) in [(mirror, Role::Late), (picked, Role::Key)] {
            if let Some((_, place)) = places.iter().find(|(k, _)| *k == wanted) {
                let label = if wanted == picked {
                    formula!("↑q{} ", subscript(picked))
                } else {
                    formula!("↑")
                };
                painter
                    .line(area.row(1).beyond(usize::from(place.x - area.x)), &label.tagged(role));
            }
        }
    }

    fn draw_inner(painter: &mut Painter, area: Rect, explored: &Explored, session: &Session) {
        let quotients = explored.run.quotients();
        let count = quotients.len();
        let depth = session.identity().map(|identity| identity.i - identity.j);
        let first = depth.unwrap_or(0) + 1;
        let last = count.saturating_sub(depth.unwrap_or(0));
        let theme = painter.theme;
        let anchors = [first, last, count / 2, count / 2 + 1, 1, count];
        let core_ends = explored.core_ends();
        let strip = Strip { quotients, anchors: &anchors, breaks: &core_ends };
        let places = strip.draw(painter, area, |k| match agreement(explored, k) {
            Role::Plain if explored.is_symmetric() && (first..=last).contains(&k) => {
                theme.style(Role::Multiplier)
            }
            role => theme.style(role),
        });
        for &(k, place) in &places {
            painter.clickable(place, Spot::row(k));
        }
        let Some(selection) = session.selection() else { return };
        let find =
            |wanted: usize| places.iter().find(|(k, _)| *k == wanted).map(|(_, place)| *place);
        let (Some(left), Some(right), true) = (find(first), find(last), first <= last) else {
            return;
        };
        let start = usize::from(left.x - area.x);
        let span = usize::from(right.right() - left.x);
        let bracket =
            if span < 2 { "╵".into() } else { format!("╰{}╯", "─".repeat(span - 2)) };
        let under = area.row(1).beyond(start);
        painter.symbols(under, &bracket, theme.style(Role::Multiplier).not_bold());
        let label = if words::fits_in_sentence(&selection.inner_n) {
            formula!("the quotients of {}/{}", &selection.inner_n, &selection.inner_a)
        } else {
            formula!("the inner quotients")
        };
        let label = painter.text.phrase(&label.tagged(Role::Faint));
        match span.checked_sub(label.width() + 4) {
            Some(spare) => drop(painter.title(under.beyond(1 + spare / 2), label)),
            None if span + 1 + label.width() <= under.column_count() => {
                painter.put(under.beyond(span + 1), &label)
            }
            None => {}
        }
    }
}

/// In a list that is no palindrome, the ends that do agree are lit.
fn agreement(explored: &Explored, k: usize) -> Role {
    let from_end = k.min(explored.run.quotients().len() + 1 - k);
    if !explored.is_symmetric() && from_end <= explored.agreeing_ends() {
        Role::Good
    } else {
        Role::Plain
    }
}

impl Panel for QuotientsPane {
    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        match session.explored() {
            Some(explored) if explored.run.quotients().is_empty() => {
                painter.line_centred(area, &formula!("None: 1 and 0 leave nothing to divide."));
            }
            Some(explored) if painter.focused => self.draw_build(painter, area, explored, session),
            Some(explored) => Self::draw_inner(painter, area, explored, session),
            None => {
                painter
                    .line(area, &formula!("There are none. Press a to start a list of your own."));
            }
        }
    }

    fn caption(&self, session: &Session) -> Formula {
        let k = self.picked_quotient(session);
        let Some(explored) = session.explored().filter(|_| k > 0) else {
            return formula!(
                "Any list of quotients that reads the same backwards, and has even length, builds a sum of two squares."
            );
        };
        let quotient =
            words::named(formula!("q{}", subscript(k)), &explored.run.quotients()[k - 1]);
        let effect = match self.mirror(session) {
            Mirror::Follows => {
                "Its mirror at the other end follows, and n is rebuilt. T lets it change alone."
            }
            Mirror::Stays if explored.is_symmetric() => {
                "It changes alone, which breaks the symmetry. T brings its mirror along again."
            }
            Mirror::Stays => "n and a are rebuilt from the new list; u undoes it.",
        };
        let is_short = explored.run.n().bits() <= CORE_IN_CAPTION_BITS;
        let triangle =
            explored.triangle.as_ref().filter(|_| is_short && explored.palindrome.is_err());
        if let Some(core) = triangle.map(Triangle::core).filter(|core| !core.end().is_empty()) {
            return formula!(
                "The core gives the form {}, and the ends give X and Y: {} = {}. Change a quotient with + or -.",
                phrases::core_form(&core),
                explored.run.n(),
                phrases::core_value(&core)
            );
        }
        formula!("Division {} has the quotient {}. Change it with + or -. {}", k, quotient, effect)
    }

    fn why(&self, session: &Session) -> Topic {
        if session.explored().is_some() { Topic::PALINDROME } else { Topic::BUILD }
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let (_, quotient) =
            self.named_numbers(session).pop().ok_or("There is no quotient to copy.")?;
        Ok(Export::line("this quotient", move || formula!("{}", &quotient)))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        Exportable::Quotients.export(session).ok()
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![
            ("←→", "pick"),
            ("+ -", "change"),
            ("T", "mirror"),
            ("a", "add"),
            ("x", "delete"),
            ("u", "undo"),
        ]
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let k = self.picked_quotient(session);
        let quotient =
            session.explored().and_then(|shown| shown.run.quotients().get(k.checked_sub(1)?));
        Vec::from_iter(quotient.map(|quotient| (formula!("q{}", subscript(k)), quotient.clone())))
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if !matches!(direction, Direction::Up | Direction::Down) {
            self.scrolled(direction, session);
        }
    }

    fn scrolled(&mut self, direction: Direction, session: &mut Session) {
        self.cursor.step(direction, quotient_list(session));
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.cursor.move_to(spot.row, quotient_list(session));
    }

    fn key(&mut self, key: char, session: &mut Session) -> bool {
        let change = match key {
            '+' => QuotientChange::Raise,
            '-' => QuotientChange::Lower,
            'a' => QuotientChange::Insert,
            'x' => QuotientChange::Delete,
            'T' => {
                self.mirror =
                    if self.mirror == Mirror::Follows { Mirror::Stays } else { Mirror::Follows };
                return true;
            }
            _ => return false,
        };
        let place = self.picked_quotient(session).saturating_sub(1);
        let edit = QuotientEdit { change, place, mirror: self.mirror(session) };
        self.cursor.move_to(edit.place_after(quotient_count(session)) + 1, quotient_list(session));
        session.request(Change::Quotient(edit));
        true
    }
}
