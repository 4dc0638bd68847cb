//! The sentences above the Pattern view's table: first the core, and then the form of the rows.

use crate::library::forms::{KnownCase, Pattern};
use crate::library::paper::Core;
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::Subject;
use crate::program::tui::wording::words;
use num_bigint::BigUint;

const MOST_QUOTIENTS_LISTED: usize = 8;

pub fn introduction(pattern: &Pattern, core: &Core, subject: &Subject) -> Vec<Formula> {
    let run = pattern.triangle().run();
    let (n, a) = (words::named("n", run.n()), words::named("a", run.a()));
    let form = formula!("F(x, y) = {}", phrases::form(pattern.form())).tagged(Role::Strong);
    if subject.equation().is_some() {
        return vec![
            formula!(
                "For your form F, start from a = {}: F({}, 1) is a multiple of {}.",
                run.a(),
                a,
                n
            ),
            formula!("{}.{}", form, case(pattern)),
        ];
    }
    let mut sentences = Vec::new();
    let shown = subject.explored.as_ref().map(|shown| shown.run.quotients().len());
    if shown != Some(run.quotients().len()) {
        sentences.push(formula!(
            "A last quotient q may also be written q − 1, 1. Here the other way makes K smaller."
        ));
    }
    sentences.extend(about_the_core(core));
    sentences.push(Formula::default());
    sentences.push(formula!(
        "Backwards, the quotients give n/a′ = {}/{}. The gap K = a − a′ = {} gives a second form, {}, which is a multiple of n in every row.{}",
        n,
        words::named("a′", pattern.triangle().mirror().a()),
        pattern.k(),
        form,
        case(pattern)
    ));
    sentences
}

fn listed(quotients: &[BigUint]) -> Formula {
    match quotients.len() {
        ..=MOST_QUOTIENTS_LISTED => Formula::join(quotients, ", "),
        count => formula!("of {} quotients", count),
    }
}

fn about_the_core(core: &Core) -> Vec<Formula> {
    if core.end().is_empty() {
        return vec![formula!(
            "The core is what lies between the ends of the quotients that mirror each other. Here no ends do, so the whole list is the core. Press b and make its ends equal, or type 829/125, to see how ends and core build n."
        )];
    }
    let [x, y] = core.point();
    let point =
        formula!("X = {} and Y = {}", Formula::of(x, Role::Early), Formula::of(y, Role::Early));
    let form = phrases::core_form(core).tagged(Role::Strong);
    let n = core.triangle().run().n();
    vec![
        formula!("The mirrored ends {} give {}.", listed(core.end()), point),
        match core.quotients() {
            [] => formula!("The core between them is empty, which gives the form {}.", form),
            inside => {
                let inside = listed(inside).tagged(Role::Multiplier);
                formula!("The core {} between them gives the form {}.", inside, form)
            }
        },
        match words::fits_in_sentence(n) {
            true => {
                formula!("The value of that form is n:  {} = {}.", phrases::core_value(core), n)
            }
            false => formula!("The value of that form at X and Y is n."),
        },
    ]
}

fn case(pattern: &Pattern) -> &'static str {
    match pattern.known_case() {
        Some(KnownCase::Brillhart) => " This is Brillhart's case: two squares.",
        Some(KnownCase::Eisenstein) => " This is the case that books call the Eisenstein integers.",
        Some(KnownCase::Inverse) => " It is a square: the case of the inverse (key i).",
        Some(KnownCase::Golden) => {
            " This is Doran, Lu and Smith's case x² + 3xy + y², in one of its guises."
        }
        Some(KnownCase::OddPalindrome) => " This is the case of an odd palindrome.",
        None => "",
    }
}
