//! The section that answers an equation, and the words that the screen shares with it.

use crate::library::forms::Point;
use crate::program::notation::equations::{RuleLine, Spelling, left_at};
use crate::program::notation::phrases::counted;
use crate::program::notation::{Formula, Section, formula};
use crate::program::question::{Equation, Solutions};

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
        formula!("{} = {}", left_at(self.typed(), point), &self.value_at(point))
    }

    /// Why it shows no solution, if it shows none.
    pub fn lack_in_words(&self) -> Option<Formula> {
        Some(match self.solutions() {
            Solutions::Unknown => formula!("Its solutions are not known until n is factored."),
            Solutions::Refused(error) => formula!("It is not solved here: {}.", error.to_string()),
            Solutions::None(reasons) => {
                let [x, y] = self.spelling().letters();
                let reason = self.spelling().reasons(self.typed(), reasons);
                formula!("No whole {} and {} fit: {}.", x, y, reason)
            }
            Solutions::Found(_) => return None,
        })
    }

    pub fn count_in_words(&self) -> Formula {
        match self.points().len() {
            _ if self.is_endless() => formula!("infinitely many solutions"),
            count if self.is_plain() && count > 1 => {
                formula!("{} up to sign, {} in all", counted(count / 2, "solution"), count)
            }
            count => counted(count, "solution"),
        }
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
    if rule.is_finite() {
        let opening = formula!("{}:", equation.count_in_words());
        let shown = if selected >= most { most - 1 } else { most };
        return section.sentence(opening).list(
            with_selected(shown).map(checked),
            points.len(),
            most,
        );
    }
    let section = section.sentence(formula!("It has infinitely many solutions, among them:"));
    let section = with_selected(FIRST_SHOWN).map(checked).fold(section, Section::equation);
    let mut lines = spelling.rule(rule);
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
