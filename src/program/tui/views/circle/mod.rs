//! The whole-number points on x² + y² = n, beside the list of ways. The Gaussian factors that make
//! them can be shown above.

mod factors;

use crate::library::control::{Control, Stopped};
use crate::library::squares::Origin;
use crate::program::explain::Topic;
use crate::program::figure::Picture;
use crate::program::notation::phrases::{counted, representation};
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{
    Change, Direction, Export, Exportable, Factoring, Memo, Session, Subject,
};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::figure::{LaidOut, figure_and_list};
use crate::program::tui::widgets::window::Window;
use crate::program::tui::wording::words;
use factors::Remark;
use num_bigint::BigUint;
use ratatui::layout::Rect;
use std::collections::HashMap;
use std::ops::Range;

/// The list keeps this many rows when it goes under the figure. With fewer rows below the factors,
/// the figure is left out.
const SHORTEST_LIST: usize = 9;

#[derive(Default)]
pub struct CircleView {
    /// Whether the Gaussian factors are shown. The cursor then picks the second way for Euler's
    /// factoring.
    shows_factors: bool,
    remarks: Memo<(u64, Option<usize>), Vec<Remark>>,
    preface: Vec<TextRow>,
    figure: LaidOut<u64>,
    heading: Vec<TextRow>,
    shown: Window,
    /// How many rows each way takes in the list.
    pitch: usize,
    origins: Memo<(u64, Range<usize>), HashMap<usize, Origin>>,
}

fn mark(is_primitive: bool) -> Formula {
    if is_primitive { Formula::of("●", Role::Early) } else { Formula::of("○", Role::Late) }
}

/// The count of the ways, and what their marks mean.
fn heading(subject: &Subject, room: Room) -> Vec<TextRow> {
    let listed = subject.representations();
    let count = match &subject.survey {
        _ if subject.obstruction.is_some() => {
            formula!("0 ways: no point of the circle has whole x and y.")
        }
        Some(survey) if survey.all_listed() => {
            formula!("{} up to order and sign", counted(listed.len(), "way"))
        }
        Some(survey) => formula!("{} of {} ways, unsorted", listed.len(), survey.squares.count()),
        None => formula!("There may be more: f factors n"),
    };
    let mut rows = room.text.prose(&count.tagged(Role::Strong), room.width);
    for (is_primitive, meaning) in [(true, "no"), (false, "a")] {
        if listed.iter().any(|way| way.primitive == is_primitive) {
            let key = formula!("{} x and y have {} common factor", mark(is_primitive), meaning);
            rows.push(room.text.phrase(&key.tagged(Role::Faint)));
        }
    }
    rows.push(TextRow::default());
    rows
}

/// Finds the a that leads to each way in view. Each costs a modular inverse, which is slow for the
/// longest numbers.
fn origins(
    subject: &Subject,
    shown: Range<usize>,
    control: &Control,
) -> Result<HashMap<usize, Origin>, Stopped> {
    let mut origins = HashMap::new();
    for index in shown {
        if let Ok(origin) = Origin::of(&subject.representations()[index], control) {
            origins.insert(index, origin);
        }
        control.check()?;
    }
    Ok(origins)
}

fn source(origin: &Origin) -> Formula {
    if origin.scale != BigUint::ONE {
        formula!("{}² times a way for {}", &origin.scale, &origin.m)
    } else if origin.m.bits() <= 2 {
        formula!("from a = {}", &origin.a)
    } else {
        formula!("from a = {} or {}", &origin.a, &origin.m - &origin.a)
    }
}

impl CircleView {
    pub fn with_factors() -> Self {
        Self { shows_factors: true, ..Self::default() }
    }

    /// Returns the areas of the figure and the list. The factors may leave no room for a figure.
    fn areas(&self, area: Rect) -> [Rect; 2] {
        let rest = area.below(self.preface.len());
        match self.shows_factors && rest.row_count() < SHORTEST_LIST {
            true => [Rect::ZERO, rest],
            false => figure_and_list(rest, SHORTEST_LIST),
        }
    }

    fn second_way(&self, session: &Session) -> Option<usize> {
        session.second_way().filter(|_| self.shows_factors)
    }

    fn update_factors(&mut self, room: Room, subject: &Subject, session: &Session) {
        let second_way = session.second_way();
        self.remarks.want((session.revision(), second_way), session.pace_of_n(), || {
            let subject = subject.clone();
            move |control: &Control| {
                let remarks = factors::remarks(&subject, second_way, control);
                control.check().map(|()| remarks)
            }
        });
        self.preface = match self.remarks.latest(&session.revision()) {
            Some(remarks) => factors::typeset(remarks, room),
            None => room.text.prose(&Formula::of("Working…", Role::Faint), room.width),
        };
        self.preface.push(TextRow::default());
    }
}

impl Panel for CircleView {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(subject) = session.subject() else { return };
        if self.shows_factors {
            self.update_factors(room, subject, session);
        }
        let [figure, list] = self.areas(room.area());
        let key = (session.openings(), session.revision());
        self.figure.want(key, figure, room.text, session.pace(), || subject.circle());
        self.heading =
            if figure.is_empty() { Vec::new() } else { heading(subject, room.within(list)) };

        let one_row = 3 * subject.digits as usize + 26;
        self.pitch = if one_row <= list.column_count() { 1 } else { 2 };
        let visible = list.row_count().saturating_sub(self.heading.len()) / self.pitch;
        let picked = self.second_way(session).or(subject.representation_index()).unwrap_or(0);
        self.shown.follow(picked, visible, subject.representations().len());
        let shown = self.shown.places();
        self.origins.want((session.revision(), shown.clone()), session.pace_of_n(), || {
            let subject = subject.clone();
            move |control: &Control| origins(&subject, shown, control)
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(subject) = session.subject() else { return };
        let [figure, list] = self.areas(area);
        painter.rows(area, &self.preface[..self.preface.len().saturating_sub(1)]);
        self.figure.draw(painter, figure);
        let list = painter.rows(list, &self.heading);
        let origins = self.origins.latest(&session.revision());
        let (own, second) = (subject.representation_index(), self.second_way(session));
        for (y, index) in self.shown.places().enumerate() {
            let way = &subject.representations()[index];
            let rows = list.rows_at(y * self.pitch, self.pitch);
            let (mark, role) = match own == Some(index) {
                true => (Formula::of("◉", Role::Multiplier), Role::Multiplier),
                false => (mark(way.primitive), Role::Plain),
            };
            let is_picked = second.or(own) == Some(index);
            let sum =
                representation(way, None).tagged(if is_picked { Role::Selected } else { role });
            let pointer = if is_picked { "▸" } else { " " };
            let used = painter.line(rows, &formula!("{}{} {}", pointer, mark, sum));
            if let Some(origin) = origins.and_then(|origins| origins.get(&index)) {
                let after_sum = (subject.digits as usize + 12).max(used + 2);
                let place =
                    if self.pitch == 1 { rows.beyond(after_sum) } else { rows.row(1).beyond(5) };
                painter.line(place, &source(origin).tagged(Role::Faint));
            }
            painter.clickable(rows, Spot::row(index));
        }
    }

    fn picture(&self, session: &Session) -> Option<Picture> {
        session.subject().map(Subject::circle)
    }

    fn caption(&self, session: &Session) -> Formula {
        let Some(subject) = session.subject() else { return Formula::default() };
        if self.shows_factors {
            return formula!(
                "A Gaussian integer is x + yi with whole x and y. Times its conjugate x − yi it gives x² + y², so each way is a factorization of n."
            );
        }
        let what =
            match subject.picked_point().filter(|_| words::fits_in_sentence(subject.n.magnitude()))
            {
                Some(point) => formula!("The point ◉ = ({}, {}) lies", &point.x, &point.y),
                None => formula!("Each way is a point with whole coordinates"),
            };
        formula!(
            "{} on the circle x² + y² = {}. Other signs, or x and y swapped, are the same way.",
            what,
            words::n(subject)
        )
    }

    fn why(&self, session: &Session) -> Topic {
        match (session.subject().and_then(Subject::typed_point), self.second_way(session)) {
            (_, Some(second_way)) => Topic::TWO_WAYS.at(&[second_way]),
            (Some(_), None) => Topic::GAUSSIAN,
            (None, None) if self.shows_factors => Topic::CONJUGATES,
            (None, None) => Topic::WAYS,
        }
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let Some(subject) = session.subject() else { return words::answer(session) };
        let second = self.second_way(session).map(|place| &subject.representations()[place]);
        let Some(way) = second.or(subject.representation()) else { return words::answer(session) };
        let line = formula!("{} = {}", &subject.n, representation(way, None));
        Ok(Export::line("this way", move || line.clone()))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        let all =
            if self.shows_factors { Exportable::Gaussian } else { Exportable::Representations };
        all.export(session).ok()
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        match self.shows_factors {
            true => vec![("←→", "other a"), ("↑↓", "second way"), ("c", "circle")],
            false => vec![("↑↓", "way"), ("←→", "other a"), ("z", "Gaussian factors")],
        }
    }

    fn name(&self) -> Option<&'static str> {
        self.shows_factors.then_some("Circle and factors")
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let Some(found) = session.subject().and_then(Subject::representation) else {
            return Vec::new();
        };
        vec![(formula!("x"), found.x.clone()), (formula!("y"), found.y.clone())]
    }

    fn suits(&self, subject: &Subject) -> bool {
        self.shows_factors || subject.equation().is_none()
    }

    fn opened(&mut self, session: &mut Session) {
        let is_unfactored = |subject: &Subject| subject.factoring == Factoring::NotAsked;
        if self.shows_factors && session.subject().is_some_and(is_unfactored) {
            session.factor();
        }
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if direction.is_sideways() {
            return session.request(Change::Root { forward: direction == Direction::Right });
        }
        let Some(subject) = session.subject() else { return };
        let step = |index| direction.step(index, 0, subject.representations().len() - 1);
        let own = subject.representation_index();
        let index = match self.second_way(session).map(step) {
            Some(next) if Some(next) == own => step(next),
            Some(next) => next,
            None => own.map_or(0, step),
        };
        self.picked(Spot::row(index), session);
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        let Some(subject) = session.subject().filter(|subject| subject.n.bits() > 0) else {
            return;
        };
        let way = subject.representations().get(spot.row);
        match way.filter(|&way| Some(way) != subject.representation()) {
            Some(_) if self.shows_factors => session.pick_second_way(spot.row),
            Some(way) => session.request(Change::Representation(way.clone())),
            None => {}
        }
    }

    fn pointed(&mut self, click: Spot, session: &mut Session) {
        if let Some(index) = self.figure.nearest(click) {
            self.picked(Spot::row(index), session);
        }
    }
}
