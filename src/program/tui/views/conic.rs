//! The curve of an equation, with the whole-number points on it. It takes the place of the circle.

use crate::library::forms::Point;
use crate::program::explain::Topic;
use crate::program::figure::Picture;
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::{Equation, Solutions};
use crate::program::session::{Direction, Export, Session, Subject};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::figure::{LaidOut, figure_and_list};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::window::Window;
use crate::program::tui::wording::{equations, words};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;
use ratatui::layout::Rect;

/// The list keeps this many rows when it goes under the curve.
const LIST_ROWS: usize = 10;
/// A rule with more families than this is not written out here. The user sees it with `w` or in a
/// copy.
const MOST_FAMILIES: usize = 2;

#[derive(Default)]
pub struct Conic {
    cursor: ListCursor,
    /// In one unknown there is only the list.
    has_curve: bool,
    heading: Vec<TextRow>,
    shown: Window,
    figure: LaidOut<usize>,
}

fn equation(session: &Session) -> Option<&Equation> {
    session.subject()?.equation()
}

fn points(session: &Session) -> &[Point] {
    equation(session).map_or(&[], Equation::points)
}

fn solution_list(session: &Session) -> List {
    let start = equation(session).map_or(0, Equation::first_shown);
    List::new(0..=points(session).len().saturating_sub(1)).starting_at(start, session.revision())
}

/// The places of the curve and of the list.
fn places(area: Rect, session: &Session) -> [Rect; 2] {
    match equation(session).is_some_and(Equation::has_curve) {
        true => figure_and_list(area, LIST_ROWS),
        false => [Rect::ZERO, area],
    }
}

fn heading(equation: &Equation) -> Vec<Formula> {
    let Solutions::Found(rule) = equation.solutions() else {
        let lack = equation.lack_in_words().unwrap_or_default();
        return vec![lack.tagged(Role::Selected), formula!("Press w to see why.")];
    };
    let spelling = equation.spelling();
    let (unknowns, t) = (spelling.unknowns(), spelling.parameter());
    if equation.is_cut_short() {
        return vec![formula!("{}. These come first:", equation.count_in_words())];
    }
    if let Some(modulus) = equation.typed().listed_modulus() {
        return vec![formula!(
            "{}. Adding a multiple of {} gives another solution.",
            equation.tally(),
            &modulus
        )];
    }
    if !equation.is_endless() {
        return vec![formula!("{}:", equation.count_in_words())];
    }
    if spelling.restrictions(equation.typed()).is_some() {
        return vec![formula!("Infinitely many solutions. These come first:")];
    }
    if let Some(orbits) = &rule.orbits {
        let [next, _] = spelling.steps(orbits);
        return vec![
            formula!("Infinitely many solutions. If {} is one, so is", unknowns),
            formula!("{}.", next).tagged(Role::Late),
        ];
    }
    match rule.families.len() {
        0 => vec![formula!("Every pair of integers is a solution.")],
        count if count > MOST_FAMILIES => {
            vec![formula!(
                "Infinitely many solutions, in {} families. Press w for the rule.",
                count
            )]
        }
        _ => {
            let families = rule.families.iter().map(|it| spelling.family(it).tagged(Role::Late));
            let opening = formula!("Infinitely many solutions. With any integer for {}:", t);
            std::iter::once(opening).chain(families).collect()
        }
    }
}

impl Conic {
    fn place(&self, session: &Session) -> usize {
        self.cursor.place(solution_list(session))
    }

    fn picked_point<'a>(&self, session: &'a Session) -> Option<(&'a Equation, &'a Point)> {
        Some((equation(session)?, points(session).get(self.place(session))?))
    }
}

impl Panel for Conic {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(equation) = equation(session) else { return };
        let [figure, list] = places(room.area(), session);
        self.has_curve = equation.has_curve();
        let sentences = heading(equation);
        let rows = sentences.iter().flat_map(|words| room.text.prose(words, list.column_count()));
        // A long rule must leave the list some room.
        self.heading = rows.take(list.row_count() * 2 / 3).chain([TextRow::default()]).collect();
        let count = equation.points().len();
        let place = self.place(session);
        self.shown.follow(place, list.row_count().saturating_sub(self.heading.len()), count);
        if equation.has_curve() {
            let (key, curve) = ((session.revision(), place), || equation.curve(place).into());
            self.figure.want(key, figure, room.text, session.pace(), curve);
        }
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(equation) = equation(session) else { return };
        let [figure, list] = places(area, session);
        if equation.has_curve() {
            self.figure.draw(painter, figure);
        }
        let list = painter.rows(list, &self.heading);
        let picked = self.place(session);
        let shown = points(session).iter().enumerate().skip(self.shown.places().start);
        for (y, (index, point)) in shown.take(self.shown.places().len()).enumerate() {
            let (pointer, role) =
                if index == picked { ("▸", Role::Selected) } else { (" ", Role::Plain) };
            let point = match equation.has_curve() {
                true => equations::point(point).tagged(role),
                false => equation.spelling().values(point).tagged(role),
            };
            let line = formula!("{}{} {}", pointer, Formula::of("●", Role::Early), point);
            painter.put(list.row(y), &painter.text.first_that_fits(&[line], list.column_count()));
            painter.clickable(list.row(y), Spot::row(index));
        }
    }

    fn picture(&self, session: &Session) -> Option<Picture> {
        let equation = equation(session).filter(|equation| equation.has_curve())?;
        Some(equation.curve(self.place(session)).into())
    }

    fn caption(&self, session: &Session) -> Formula {
        let picked = self.picked_point(session).filter(|(equation, point)| {
            let typed = equation.typed();
            let mut numbers = typed.terms.iter().chain(&typed.right).chain([&point.x, &point.y]);
            numbers.all(|number| words::fits_in_sentence(number.magnitude()))
        });
        if !self.has_curve {
            let check =
                picked.map(|(equation, point)| formula!("Check: {}. ", equation.checked_at(point)));
            return formula!("{}Press w for the method.", check.unwrap_or_default());
        }
        if let Some(system) = equation(session).filter(|it| it.typed().parts().count() > 1) {
            let drawn = system.spelling().one_equation(system.drawn());
            return formula!(
                "Only {} is drawn. A marked point solves the other equation too. Press w for the method.",
                drawn
            );
        }
        let Some((equation, point)) = picked else {
            return formula!(
                "The curve holds every point that fits the equation. A solution is a point on it whose coordinates are both whole numbers."
            );
        };
        formula!(
            "The point ◉ = {} lies on the curve: {}. Press w for the method{}.",
            equations::point(point),
            equation.checked_at(point),
            if has_pattern(equation) { ", or o for Euclid on this form" } else { "" }
        )
    }

    fn why(&self, session: &Session) -> Topic {
        session.subject().map_or(Topic::ABOUT, Subject::main_topic)
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let Some((equation, point)) = self.picked_point(session) else {
            return words::answer(session);
        };
        let line = equation.copied_at(point);
        Ok(Export::line("this solution", move || line.clone()))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        words::answer(session).ok()
    }

    fn hints(&self, session: &Session) -> Vec<Hint> {
        let pattern = equation(session).is_some_and(has_pattern).then_some(("o", "pattern"));
        std::iter::once(("↑↓", "solution")).chain(pattern).collect()
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let Some((equation, point)) = self.picked_point(session) else { return Vec::new() };
        let named = |(name, value): (Formula, &BigInt)| {
            let sign = if value.is_negative() { "−" } else { "" };
            (formula!("{}{}", sign, name), value.magnitude().clone())
        };
        let values = equation.spelling().letters().into_iter().zip([&point.x, &point.y]);
        values.take(equation.typed().letters.len()).map(named).collect()
    }

    fn name(&self) -> Option<&'static str> {
        Some(if self.has_curve { "Curve" } else { "Solutions" })
    }

    fn suits(&self, subject: &Subject) -> bool {
        subject.equation().is_some()
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        self.cursor.step(direction, solution_list(session));
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        self.cursor.move_to(spot.row, solution_list(session));
    }

    fn pointed(&mut self, click: Spot, session: &mut Session) {
        if let (Some(index), Some(equation)) = (self.figure.nearest(click), equation(session))
            && let Some(&place) = equation.marked_with(self.place(session)).get(index)
        {
            self.cursor.move_to(place, solution_list(session));
        }
    }
}

fn has_pattern(equation: &Equation) -> bool {
    equation.is_plain() && !equation.is_pell()
}
