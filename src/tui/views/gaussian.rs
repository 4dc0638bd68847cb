//! The Gaussian primes of n, the conjugates behind the current representation, and Euler's method.

use crate::notation::phrases::{conjugates, gaussian_product, representation};
use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Target};
use crate::tui::canvas::{Canvas, Row, below, part};
use crate::tui::fold::follow;
use crate::tui::screen::Scroll;
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) -> Option<()> {
    let (subject, factors) = (session.subject.as_ref()?, session.gaussian_factors()?);
    let inside = canvas.pane(area, &formula!("Gaussian factors"), Pane::View, session.focus);
    let (width, most) = (inside.width.into(), usize::from(inside.height / 5).max(1));
    let mut rows = Vec::new();
    let mut say = |heading: &'static str, lines: Vec<Formula>| {
        rows.extend((!rows.is_empty() && inside.height > 15).then(Row::default));
        rows.extend(canvas.prose(&Formula::of(heading, Role::Strong), width));
        for line in lines {
            let mut wrapped = canvas.fit_wrapped(&formula!("  {}", line), width);
            if wrapped.len() > most + 1 {
                wrapped.truncate(most);
                wrapped.push(
                    canvas.fit(&formula!("    … y copies it all").tagged(Role::Faint), width),
                );
            }
            rows.extend(wrapped);
        }
    };
    say(
        "A prime that is 1 mod 4 splits into two conjugates, and 2 = −i(1 + i)²:",
        vec![formula!("{} = {}", &subject.n, gaussian_product(&factors, false))],
    );
    if let Some((choice, found)) = session
        .conjugates()
        .zip(session.explored().and_then(|explored| explored.representation.as_ref()))
    {
        let (chosen, product) = conjugates(&choice, false);
        let alone = choice.scale.bits() == 1 && matches!(choice.chosen[..], [(_, 1)]);
        let lines = vec![
            if alone {
                product.tagged(Role::Early)
            } else {
                formula!("{} = {}", chosen.tagged(Role::Early), product)
            },
            formula!("so {} = {}", &subject.n, representation(found, None).tagged(Role::Early)),
        ];
        say("The root chooses one from each pair. Their product gives x and y:", lines);
    } else if subject.obstruction.is_some() {
        say(
            "A prime that is 3 mod 4 does not split. An odd power of it cannot be shared between x + yi and x − yi.",
            Vec::new(),
        );
    }
    let Some(([own, other], (low, high))) = session.euler() else {
        if session.palindrome().is_some() {
            say("There is no second representation for Euler's factoring method.", Vec::new());
        }
        canvas.rows(inside, &rows);
        return Some(());
    };
    let lines = vec![
        formula!(
            "{} = {}",
            representation(own, None).tagged(Role::Early),
            representation(other, None).tagged(Role::Late)
        ),
        formula!(
            "gcd(n, {}·{} − {}·{}) gives n = {}",
            &own.x,
            &other.y,
            &own.y,
            &other.x,
            formula!("{}·{}", low, high).tagged(Role::Multiplier)
        ),
    ];
    say("Euler: two representations reveal factors. ↑ ↓ pick the second:", lines);
    let list = canvas.rows(inside, &rows);
    let (listed, partner) = (&subject.survey.as_ref()?.representations, session.partner()?);
    for (y, index) in follow(&mut scroll.list, partner, list.height.into(), listed.len())
        .enumerate()
        .filter(|_| listed.len() > 2)
    {
        let role = if index == partner {
            Role::Late
        } else if listed[index] == *own {
            Role::Early
        } else {
            Role::Faint
        };
        canvas.line(
            below(list, y),
            &formula!(
                "  {} {}",
                if index == partner { "▸" } else { " " },
                representation(&listed[index], None)
            )
            .tagged(role),
        );
        canvas.targets.push((part(list, 0, y, width, 1), Target::Representation(index)));
    }
    Some(())
}
