//! The repeating quotients of √n, and what they give: Pell's equation, and Legendre's two squares.

use crate::library::control::Control;
use crate::library::forms::{CompleteQuotient, Pell};
use crate::program::commands::pell;
use crate::program::explain::Topic;
use crate::program::notation::phrases::{counted, representation};
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::{Expansion, Question};
use crate::program::session::{Direction, Export, Memo, Pace, Session, Subject};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Cut, Painter, TextRow};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::list_cursor::{List, ListCursor};
use crate::program::tui::widgets::strip::Strip;
use crate::program::tui::wording::{equations, words};
use num_bigint::{BigInt, BigUint};
use ratatui::layout::Rect;
use std::sync::Arc;

/// The strip of the period takes one row, and has a blank row on each side.
const STRIP_ROWS: usize = 3;

#[derive(Default)]
pub struct SquareRoot {
    /// The view expands √n itself when the question was about something else.
    expansion: Memo<BigInt, Expansion>,
    cursor: ListCursor,
    step: Memo<(BigInt, usize), Option<CompleteQuotient>>,
    above: Vec<TextRow>,
    below: Vec<TextRow>,
}

/// Writes Pell's equation for one solution, with x and y in their colours.
fn equation((x, y): &(BigUint, BigUint), n: &BigUint, right: &'static str) -> Formula {
    equations::pell(Formula::of(x, Role::Early), n, Formula::of(y, Role::Late), right)
}

fn period_list(pell: &Pell) -> List {
    List::new(1..=pell.period.len())
}

fn consequences(pell: &Pell, room: Room) -> Vec<TextRow> {
    let n = words::named("n", &pell.n);
    let length = counted(pell.period.len(), "quotient");
    let mut rows = Vec::new();
    let mut say = |sentence: Formula, equations: Vec<Formula>| {
        rows.extend(room.text.prose(&sentence, room.width));
        rows.extend(
            equations
                .iter()
                .flat_map(|line| room.text.equation(&formula!("    {}", line), room.width)),
        );
    };
    let solution = equation(&pell.solution, &pell.n, "1");
    match pell.negative.as_ref().zip(pell.squares.as_ref()) {
        Some((negative, squares)) => {
            say(
                formula!(
                    "Stop just before a period ends, for a convergent x/y very near √{}. The first two such are the least solutions of Pell's equation:",
                    &n
                ),
                vec![equation(negative, &pell.n, "−1"), solution],
            );
            say(
                formula!(
                    "The period has {}, an odd number, so its middle gives two squares:",
                    length
                ),
                vec![formula!(
                    "{} = {}",
                    n,
                    representation(squares, None).tagged(Role::Multiplier)
                )],
            );
        }
        None => {
            say(
                formula!(
                    "Stop just before the period ends, for a convergent x/y very near √{}. It is the least solution of Pell's equation:",
                    &n
                ),
                vec![solution],
            );
            say(
                formula!(
                    "The period has {}, an even number, so x² − {}·y² is never −1.",
                    length,
                    n
                ),
                Vec::new(),
            );
        }
    }
    rows
}

impl SquareRoot {
    fn expansion<'a>(&'a self, subject: &'a Subject) -> Option<&'a Expansion> {
        let Question::SquareRoot(asked) = &subject.question else {
            return self.expansion.get(&subject.n);
        };
        asked.as_ref()
    }

    fn pell<'a>(&'a self, session: &'a Session) -> Option<&'a Arc<Pell>> {
        self.expansion(session.subject()?)?.as_ref().ok()?.as_ref()
    }

    /// The place of the picked quotient in the period, counted from 1.
    fn picked_step(&self, pell: &Pell) -> usize {
        self.cursor.place(period_list(pell))
    }

    fn opening(&self, subject: &Subject, session: &Session) -> Formula {
        let n = words::n(subject);
        match self.expansion(subject) {
            None => {
                let progress = (self.expansion.progress().or(session.progress()))
                    .map_or(String::new(), |progress| format!(" {progress}."));
                formula!("Working…{}", progress)
            }
            Some(Err(error)) => formula!("√{} cannot be shown: {}.", n, error.to_string()),
            Some(Ok(None)) => formula!(
                "{} is a square, so its root is a whole number and nothing repeats. Try 61.",
                n
            ),
            Some(Ok(Some(pell))) => formula!(
                "The whole part of √{} is {}. Take it away, divide 1 by what is left, and do the same again. The whole parts are its continued fraction, and repeat for ever. Without its last quotient, twice {}, the period is a palindrome:",
                n,
                Formula::of(&pell.first, Role::Strong),
                words::named("the first", &pell.first)
            ),
        }
    }
}

impl Panel for SquareRoot {
    fn update(&mut self, room: Room, session: &Session) {
        let Some(subject) = session.subject() else { return };
        self.expansion.forget_unless(&subject.n);
        if !matches!(subject.question, Question::SquareRoot(_)) {
            self.expansion.want(subject.n.clone(), Pace::Later(&session.jobs), || {
                let subject = subject.clone();
                move |control: &Control| subject.expand_root(control)
            });
        }
        self.above = room.text.prose(&self.opening(subject, session), room.width);
        let Some(pell) = self.pell(session).cloned() else { return self.below.clear() };
        self.below = consequences(&pell, room);
        let step = self.picked_step(&pell);
        let pace = if step <= 100 { session.pace_of_n() } else { Pace::Later(&session.jobs) };
        self.step.want((subject.n.clone(), step), pace, || {
            move |_: &_| Ok(pell.complete_quotients().nth(step))
        });
    }

    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session) {
        let rest = painter.rows(area, &self.above);
        let Some(pell) = self.pell(session) else { return };
        let count = pell.period.len();
        let picked = self.picked_step(pell);
        let theme = painter.theme;
        let anchors = [picked, count, count / 2 + 1, 1];
        let strip = Strip {
            quotients: &pell.period,
            anchors: &anchors,
            breaks: &[if count % 2 == 1 { count / 2 } else { 0 }],
        };
        let places = strip.draw(painter, rest.row(1), |k| match k {
            _ if k == picked => theme.style(Role::Selected),
            _ if k == count => theme.style(Role::Strong),
            _ => theme.style(Role::Multiplier),
        });
        for (k, place) in places {
            painter.clickable(place, Spot::row(k));
            if k == picked {
                painter.line(
                    rest.row(2).beyond(usize::from(place.x - rest.x)),
                    &Formula::of("↑", Role::Key),
                );
            }
        }
        painter.rows(rest.below(STRIP_ROWS), &self.below);
    }

    fn caption(&self, session: &Session) -> Formula {
        let step = self.pell(session).and_then(|pell| {
            Some((pell, self.step.get(&(pell.n.clone().into(), self.picked_step(pell)))?.as_ref()?))
        });
        let Some((pell, CompleteQuotient { p, q, quotient, .. })) = step else {
            return formula!(
                "Euclid's algorithm, run on a square root in place of a fraction, never ends. Its quotients repeat."
            );
        };
        // The caption has two rows and names n up to five times, so only a very short n is written
        // as a number.
        let n = if pell.n.bits() <= 10 { formula!("{}", &pell.n) } else { formula!("n") };
        let place = self.picked_step(pell);
        let last_q = (&pell.n - p * p) / q;
        let left = match place.checked_sub(2).map(|index| &pell.period[index]) {
            None => formula!("√{} − {} is left", &n, words::named("P", p)),
            // Longer numbers leave no room for the subtraction.
            Some(_) if pell.n.bits() > 20 => {
                formula!("(√n − {})/{} is left", words::named("P", p), words::named("Q′", &last_q))
            }
            Some(taken) => formula!(
                "(√{} + {})/{} − {} = (√{} − {})/{}",
                &n,
                words::named("P′", &(taken * &last_q - p)),
                words::named("Q′", &last_q),
                words::named("its whole part", taken),
                &n,
                words::named("P", p),
                words::named("Q′", &last_q)
            ),
        };
        let last_q = words::named("Q′", &last_q);
        let p = words::named("P", p);
        let q = words::named("Q", q);
        let remark = match pell.period.len() {
            length if length % 2 == 1 && place == length / 2 + 1 => {
                formula!("The middle: {}² + {}² = {}.", &p, &q, &n)
            }
            length if place == length => formula!("The period ends here."),
            _ => Formula::default(),
        };
        formula!(
            "{}, and 1 over that is (√{} + {})/{}, as {} − {}² = {}·{}. Its whole part is {}. {}",
            left,
            &n,
            &p,
            &q,
            &n,
            &p,
            &last_q,
            &q,
            words::named("this quotient", quotient),
            remark
        )
    }

    fn why(&self, _: &Session) -> Topic {
        Topic::SQUARE_ROOT
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        let pell = self.pell(session).ok_or("There is nothing to copy here.")?;
        let quotient = pell.period[self.picked_step(pell) - 1].clone();
        Ok(Export::line("this quotient", move || formula!("{}", &quotient)))
    }

    fn copy_all(&self, session: &Session) -> Option<Export> {
        let found = self.pell(session)?.clone();
        Some(Export::new("period and solutions", move |printer| pell::print(printer, &found)))
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("←→", "step")]
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        let Some(pell) = self.pell(session) else { return Vec::new() };
        let (x, y) = pell.solution.clone();
        vec![(formula!("Pell's x"), x), (formula!("Pell's y"), y)]
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        if let Some(pell) = self.pell(session) {
            self.cursor.step(direction, period_list(pell));
        }
    }

    fn picked(&mut self, spot: Spot, session: &mut Session) {
        if let Some(pell) = self.pell(session) {
            self.cursor.move_to(spot.row, period_list(pell));
        }
    }
}
