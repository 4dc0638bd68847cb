//! The section that answers an equation, and the words that the screen shares with it.

use crate::library::forms::Point;
use crate::program::notation::equations::{RuleLine, Spelling, joined_by_and, left_at, relation};
use crate::program::notation::phrases::counted;
use crate::program::notation::{Formula, Section, formula};
use crate::program::question::{Equation, Solutions};
use num_bigint::BigUint;

/// Of infinitely many solutions, a report shows these many, and the least positive one.
const FIRST_SHOWN: usize = 6;

impl Equation {
    pub fn spelling(&self) -> Spelling {
        Spelling::of(self.typed())
    }

    /// In the user's letters, with the unknowns on the left.
    pub fn written(&self) -> Formula {
        self.spelling().equation(self.typed())
    }

    /// The equation with a solution's numbers put in.
    pub fn checked_at(&self, point: &Point) -> Formula {
        let checked =
            |part| relation(part, left_at(part, point), formula!("{}", part.right_at(point)));
        joined_by_and(self.typed().parts().map(checked))
    }

    /// What copying a solution gives. The check of an equation that was rewritten would hide the solution.
    pub fn copied_at(&self, point: &Point) -> Formula {
        let [x, _] = self.spelling().letters();
        match self.typed().listed_modulus() {
            Some(modulus) => formula!("{} ≡ {} (mod {})", x, &point.x, &modulus),
            None if self.has_curve() && self.typed().conditions.is_empty() => {
                self.checked_at(point)
            }
            None => self.spelling().values(point),
        }
    }

    /// Why it shows no solution, if it shows none.
    pub fn lack_in_words(&self) -> Option<Formula> {
        Some(match self.solutions() {
            Solutions::Unknown => formula!("Its solutions are not known yet."),
            Solutions::Refused(error) => formula!("It is not solved here: {}.", error.to_string()),
            Solutions::None(reasons) => {
                let [x, y] = self.spelling().letters();
                let reason = self.spelling().reasons(self.typed(), reasons);
                match self.has_curve() {
                    true => formula!("No whole {} and {} fit: {}.", x, y, reason),
                    false => formula!("No whole {} fits: {}.", x, reason),
                }
            }
            Solutions::Found(_) => return None,
        })
    }

    /// How many solutions there are, as in "4 solutions modulo 15".
    pub fn tally(&self) -> Formula {
        let Some(count) = self.count() else { return formula!("infinitely many solutions") };
        match self.typed().listed_modulus() {
            Some(modulus) => formula!("{} modulo {}", counted(count.clone(), "solution"), &modulus),
            None => counted(count.clone(), "solution"),
        }
    }

    /// The tally, and for a form also the number of pairs ±(x, y).
    pub fn count_in_words(&self) -> Formula {
        match self.count() {
            Some(count) if self.is_plain() && *count > BigUint::ONE => {
                formula!("{} up to sign, {} in all", counted(count / 2u32, "solution"), count)
            }
            _ => self.tally(),
        }
    }

    /// Whether finitely many solutions are too many to be all among the points.
    pub fn is_cut_short(&self) -> bool {
        self.count().is_some_and(|count| *count > self.points().len().into())
    }
}

pub fn section(equation: &Equation, most: usize) -> Section {
    let section = Section::new("Equation").equation(equation.written());
    let Solutions::Found(rule) = equation.solutions() else {
        return section.sentence(equation.lack_in_words().unwrap_or_default());
    };
    let (points, spelling) = (equation.points(), equation.spelling());
    let checked =
        |point: &Point| formula!("{}: {}", spelling.values(point), equation.checked_at(point));
    let selected = equation.first_shown();
    let with_selected = |shown: usize| {
        points.iter().take(shown).chain(points.get(selected).filter(|_| selected >= shown))
    };
    if let Some(count) = equation.count() {
        let opening = formula!("{}:", equation.count_in_words());
        let shown = if selected >= most { most - 1 } else { most };
        return section.sentence(opening).list(
            with_selected(shown).map(checked),
            count.clone(),
            most,
        );
    }
    let section = section.sentence(formula!("It has infinitely many solutions, among them:"));
    let section = with_selected(FIRST_SHOWN).map(checked).fold(section, Section::equation);
    let mut lines = spelling.rule(equation.typed(), rule);
    let section =
        lines.by_ref().take(most.saturating_mul(2)).fold(section, |section, line| match line {
            RuleLine::Words(words) => section.sentence(words),
            RuleLine::Math(line) => section.equation(line),
        });
    match lines.next() {
        Some(_) => section.sentence(formula!("(cut: brillhart solve gives the whole rule)")),
        None => section,
    }
}
