//! From a topic to the passages that answer it, and the named values that they speak of.

mod equation;
mod example;
mod identity;
mod on_run;
mod paper;
mod roots;
mod run;
mod square_root;
mod ways;

use super::page::Page;
use super::script::Fault;
use super::topic::Topic;
use crate::library::control::Control;
use crate::library::forms::pell;
use crate::program::notation::formula;
use on_run::Need;
pub use run::name_for_lesson;

/// Works out the values of a topic, and adds its passages to the page.
pub fn explain(page: &mut Page, topic: &Topic) -> Result<(), Fault> {
    let name = topic.name;
    let place = |index: usize, otherwise| topic.places.get(index).copied().unwrap_or(otherwise);
    let label = Topic::named(name).map_or("", |(_, label)| label);
    page.title = formula!("{}", label);
    match name {
        "euclid" => on_run::euclid(page),
        "palindrome" => on_run::palindrome(page),
        "build" => on_run::whole(page, Need::Pair, name),
        "area" => on_run::whole(page, Need::TwoDivisions, name),
        "turn" | "smaller" => on_run::whole(page, Need::Squares, name),
        "division" => on_run::whole(page, Need::Division, name),
        "continued-fraction" => on_run::continued_fraction(page),
        "about" | "triangle" => identity::on_a_full_triangle(page, name),
        "remainder" => on_run::at_row(page, name, place(0, 3), 2),
        "tiling" => on_run::at_row(page, name, place(0, 1), 0),
        "continuant" => paper::continuant(page, place(0, 1), place(1, usize::MAX)),
        "euler-identity" => paper::euler_identity(page, place(0, 3), topic.places.get(1).copied()),
        "convention" => paper::whole(page, Need::Pair, name),
        "lemma" => paper::lemma(page, place(0, 2)),
        "theorem-1" => paper::theorem_1(page, place(0, 2)),
        "theorem-2" => paper::theorem_2(page, place(0, 2), place(1, 1), place(2, 1) == 1),
        "wagon" => paper::wagon(page, place(0, 2)),
        "corollary" => paper::whole(page, Need::Squares, name),
        "core" => paper::core(page),
        "descent" => on_run::descent(page, place(0, 0)),
        "inverse" => on_run::inverse(page),
        "pattern" => on_run::pattern(page),
        "by-hand" => on_run::by_hand(page),
        "identity" => identity::explain(page, place(0, 2), place(1, 1), place(2, 1) == 1),
        "grid-steps" => identity::in_grid_steps(page, place(0, 2), place(1, 1), place(2, 1) == 1),
        "root" => roots::root(page),
        "fermat" => roots::fermat(page),
        "fermat-descent" => roots::descent(page),
        "ways" | "conjugates" => ways::count(page, name),
        "which" => ways::which(page),
        "two-ways" => ways::two_ways(page, topic.places.first().copied()),
        "least" => ways::least_with(page, place(0, 4)),
        "gaussian" => ways::gaussian(page),
        "square-root" => square_root::explain(page),
        "equation" => equation::explain(page),
        "reduction" => equation::lagrange(page),
        "equation-rows" => equation::rows(page),
        // These topics are the same for every input.
        "both" | "congruent" | "coprime" | "criterion" | "crt" | "factors" | "form"
        | "gaussian-integer" | "more-squares" | "paper" | "probable" | "results" => {
            page.add_passage(name)
        }
        unknown => Err(format!("no facts are worked out for the topic `{unknown}`")),
    }
}

/// A problem stays on its own numbers, where an explanation would turn to a shorter example.
pub fn name_for_problem(page: &mut Page, topic: &Topic) -> Result<(), Fault> {
    let subject = page.subject.clone();
    let n = subject.n.magnitude();
    page.scope.set("n", n);
    match topic.name {
        "root" => roots::name_powers(&mut page.scope, n.try_into().map_err(|_| "n is too long")?),
        "ways" => {
            let factors = subject.factors.as_ref().ok_or("n is not factored")?.factors();
            ways::name_primes(&mut page.scope, factors);
            ways::name_choices(&mut page.scope, factors);
        }
        "two-ways" if subject.representations().len() < 2 => return Err("n lacks two ways".into()),
        "two-ways" => ways::name_two_ways(page, None),
        "square-root" => {
            let found = pell(n, &Control::new()).ok().flatten().ok_or("√n has no short period")?;
            square_root::name_steps(&mut page.scope, &found);
            square_root::name_convergents(&mut page.scope, &found);
        }
        "euclid" => {
            let run = on_run::explored(page)?.run;
            run::describe(page);
            page.scope.set("root", run::about_root(n));
            run::name_rows(&mut page.scope, &run);
        }
        other => return Err(format!("there is no problem on the topic `{other}`")),
    }
    Ok(())
}
