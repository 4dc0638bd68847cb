//! What a view needs before it has anything to show, and what it says until then.

use super::no_run;
use crate::library::paper::Asymmetry;
use crate::program::explain::Topic;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::{Explored, Export, Factoring, Session, Subject};
use crate::program::tui::action::Pane;
use crate::program::tui::drawing::{Cut, Painter};
use crate::program::tui::panel::{Hint, Panel};
use crate::program::tui::wording::words;
use num_traits::{Signed, Zero};
use ratatui::layout::Rect;

/// Longer lines of prose are hard to read.
const WIDEST_TEXT: usize = 90;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Needs {
    Number,
    Factors,
    Representation,
    Run,
    Triangle,
    Palindrome,
}

impl Needs {
    pub fn are_met(self, session: &Session) -> bool {
        let Some(subject) = session.subject() else { return false };
        match self {
            Self::Number => true,
            Self::Factors => {
                subject.factoring == Factoring::Done
                    && subject.survey.is_some()
                    && !subject.n.is_zero()
            }
            Self::Representation => {
                subject.equation().is_some()
                    || subject.obstruction.is_some()
                    || !subject.representations().is_empty()
            }
            Self::Run => subject.explored.is_some(),
            Self::Triangle => session.triangle().is_some(),
            Self::Palindrome => session.palindrome().is_some(),
        }
    }

    fn is_about_the_run(self) -> bool {
        matches!(self, Self::Run | Self::Triangle | Self::Palindrome)
    }

    fn reasons(self, subject: &Subject, session: &Session) -> Vec<Formula> {
        match &subject.explored {
            Some(explored) if self.is_about_the_run() => about_the_pair(explored),
            _ if subject.equation().is_some() => vec![
                formula!(
                    "This view is about two squares, and has nothing to show for this equation."
                ),
                formula!("Press c for the equation's solutions, or n to type a number."),
            ],
            _ if subject.n.is_zero() => vec![
                formula!("0 = 0² + 0². It has no factors, and Euclid has nothing to divide."),
                formula!(words::ONWARD),
            ],
            _ if subject.n.is_negative()
                || (self != Self::Factors && subject.obstruction.is_some()) =>
            {
                vec![
                    formula!(
                        "{} is not a sum of two squares, so there is nothing to show here.",
                        words::n(subject)
                    ),
                    formula!(words::ONWARD),
                ]
            }
            _ => words::waiting_for_factors(subject, session),
        }
    }
}

fn about_the_pair(explored: &Explored) -> Vec<Formula> {
    let n = words::named("n", explored.run.n());
    let a = words::named("a", explored.run.a());
    let reason = match explored.palindrome {
        Err(Asymmetry::NotCoprime) => formula!(
            "{} and {} have the common factor {}, so the divisions end on that and not on 1. Divide both by it to get a pair with identities.",
            n,
            a,
            explored.run.gcd()
        ),
        Err(Asymmetry::Improper) => formula!(
            "The second number must be below the first. Subtract {} from {} until it is.",
            n,
            a
        ),
        _ => formula!(
            "This view needs an even number of quotients that read the same backwards. That happens when a is a square root of −1 mod n, and {}² + 1 is no multiple of {}.",
            a,
            n
        ),
    };
    vec![
        reason,
        formula!("Press ] to look for an a that gives two squares, or b to change the quotients."),
    ]
}

impl Panel for Needs {
    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let Some(subject) = session.subject() else { return };
        if painter.pane == Some(Pane::Identities) && subject.explored.is_none() {
            return no_run::draw(painter, area, session);
        }
        let mut reasons = self.reasons(subject, session);
        reasons[0] = reasons[0].clone().tagged(Role::Strong);
        let rows = painter.text.paragraphs(&reasons, area.column_count().min(WIDEST_TEXT));
        painter.rows(area, &rows);
    }

    fn caption(&self, _: &Session) -> Formula {
        formula!("There is nothing to point at here. Press w to see why.")
    }

    fn why(&self, session: &Session) -> Topic {
        if self.is_about_the_run() && session.explored().is_some() {
            Topic::PALINDROME
        } else {
            session.subject().map_or(Topic::ABOUT, words::topic_of_n)
        }
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        words::answer(session)
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("< >", "other n")]
    }
}
