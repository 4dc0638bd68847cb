//! The sections about one run of Euclid's algorithm.

use crate::library::control::Control;
use crate::library::forms::{BinaryForm, Pattern};
use crate::library::paper::{Palindrome, Run, Triangle};
use crate::program::notation::phrases::{self, counted, fraction, sum_of_squares};
use crate::program::notation::section::ENTRIES_PER_LINE;
use crate::program::notation::{Section, formula};
use crate::program::question::Explored;
use num_bigint::BigUint;

pub fn of_pair(explored: &Explored, most: usize) -> Vec<Section> {
    let run = &explored.run;
    let opening = match explored.palindrome {
        Ok(ref palindrome) => phrases::even_palindrome(palindrome),
        Err(asymmetry) => {
            let lack = if explored.triangle.is_some() {
                "gives no two squares"
            } else {
                "has no identities"
            };
            formula!("{} {}: {}", fraction(run), lack, phrases::asymmetry(run, asymmetry))
        }
    };
    let quotients = Section::new("Quotients").sentence(opening);
    let quotients = quotients.numbers(run.quotients(), ENTRIES_PER_LINE * most);
    let mut sections = Vec::from_iter(divisions(run, most));
    sections.extend([quotients, remainders(run, most)]);
    match (&explored.palindrome, &explored.triangle) {
        (Ok(palindrome), _) => sections.extend(theorems(palindrome, most)),
        (Err(_), Some(triangle)) => {
            sections.extend([mirror(triangle, most), identities(triangle, most)]);
            let pattern = Pattern::new(triangle, &Control::new());
            sections.extend(pattern.ok().map(|pattern| own_pattern(&pattern, run, most)));
        }
        (Err(_), None) => {}
    }
    sections
}

/// Returns the sections about the run on the a that belongs to an equation.
pub fn of_form(explored: &Explored, form: &BinaryForm, most: usize) -> Vec<Section> {
    let run = &explored.run;
    let start = Section::new("Start").sentence(formula!(
        "With x = {} and y = 1 the left side is a multiple of {}, so Euclid's algorithm runs on those two.",
        run.a(),
        run.n()
    ));
    let pattern = explored.triangle.as_ref().and_then(|triangle| Pattern::of_form(form, triangle));
    let rows = pattern.map(|pattern| with_rows(Section::new("Pattern"), &pattern, most));
    [Some(start), divisions(run, most), rows].into_iter().flatten().collect()
}

fn divisions(run: &Run, most: usize) -> Option<Section> {
    let remainders: Vec<_> = run.remainders().take(most + 2).collect();
    let lines = (remainders.windows(3).zip(run.quotients()))
        .map(|(r, quotient)| formula!("{} = {}·{} + {}", &r[0], quotient, &r[1], &r[2]));
    let mut section = Section::new("Divisions").list(lines, run.quotients().len(), most);
    if matches!(run.quotients(), [_, .., last] if *last == BigUint::ONE) {
        section = section.sentence(formula!(
            "The division that comes out even is split in two, which adds a last quotient 1."
        ));
    }
    (!run.quotients().is_empty()).then_some(section)
}

fn remainders(run: &Run, most: usize) -> Section {
    let count = run.quotients().len() + 2;
    let numbered = run.remainders().zip(1..);
    let lines = numbered.map(|(r, k)| formula!("{} = {}", phrases::remainder_name(k), r));
    Section::new("Remainders").sentence(counted(count, "remainder")).list(lines, count, most)
}

fn mirror(triangle: &Triangle, most: usize) -> Section {
    let (section, mirror) = (Section::new("Mirror"), triangle.mirror());
    if triangle.is_symmetric() {
        return section
            .sentence(formula!("Reversed, the quotients are the same: it is its own mirror."));
    }
    let opening = formula!(
        "Reversed, the quotients give {}, the mirror. Its remainders are:",
        fraction(mirror)
    );
    let numbered = mirror.remainders().zip(1..);
    let lines = numbered.map(|(r, k)| formula!("{}′ = {}", phrases::remainder_name(k), r));
    section.sentence(opening).list(lines, mirror.quotients().len() + 2, most)
}

fn identities(triangle: &Triangle, most: usize) -> Section {
    let mut section = Section::new("Identities").sentence(formula!(
        "Products of remainders that are multiples of {}, without the trivial ones.",
        triangle.run().n()
    ));
    if !triangle.is_symmetric() {
        section = section.sentence(formula!("The first number of each product is the mirror's."));
    }
    let count = BigUint::from(triangle.run().quotients().len()).pow(2) / 4u32;
    section.list(triangle.identities().map(|identity| phrases::identity(&identity)), count, most)
}

fn own_pattern(pattern: &Pattern, typed: &Run, most: usize) -> Section {
    let (run, mirror) = (pattern.triangle().run(), pattern.triangle().mirror());
    let mut section = Section::new("Pattern");
    if run.quotients().len() != typed.quotients().len() {
        section = section.sentence(formula!(
            "A last quotient q may also be written q − 1, 1. Here the other spelling fits better, and its mirror is {}.",
            fraction(mirror)
        ));
    }
    let section = section
        .sentence(formula!(
            "The gap between a and the mirror's a′ gives the form that takes the place of x² + y²:"
        ))
        .equation(formula!("K = {} − {} = {}", run.a(), mirror.a(), pattern.k()))
        .equation(formula!("F(x, y) = {}", phrases::form(pattern.form())));
    with_rows(section, pattern, most)
}

fn with_rows(section: Section, pattern: &Pattern, most: usize) -> Section {
    let n = pattern.triangle().run().n();
    let lines = pattern.rows_from(1).map(|row| {
        formula!("{} = {}·{}", phrases::form_at(pattern.form(), &row.point), &row.multiple, n)
    });
    let opening = formula!(
        "With a remainder for x, and ± a remainder of the mirror for y, the form is a multiple of {}:",
        n
    );
    section.sentence(opening).list(lines, pattern.row_count(), most)
}

fn theorems(palindrome: &Palindrome, most: usize) -> [Section; 3] {
    let (x, y) = palindrome.middle_remainders();
    let levels = palindrome.descent().map(|level| formula!("{}/{}", level.n, level.a));
    [
        Section::new("Middle")
            .sentence(formula!("The middle remainders give the two squares."))
            .equation(formula!("{} = {}", palindrome.run().n(), sum_of_squares([&x, &y]))),
        identities(palindrome.triangle(), most),
        Section::new("Descent")
            .sentence(formula!(
                "Each fraction has the quotients of the last, without its two ends."
            ))
            .list(levels, palindrome.s(), most),
    ]
}
