//! The sections about n itself: its factors, its ways and the square roots of −1.

use crate::library::squares::{Fewest, Survey};
use crate::program::notation::phrases::{self, counted, prime_powers, sum_of_squares};
use crate::program::notation::{Section, formula};
use crate::program::question::{NumberKind, Subject};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};

pub fn sections(subject: &Subject, most: usize) -> Vec<Section> {
    let (n, mut sections) = (&subject.n, vec![number(subject)]);
    let Some(survey) = &subject.survey else { return sections };
    match survey.squares.obstruction() {
        Some(obstruction) => {
            let none = formula!("none ({})", phrases::obstruction(obstruction, false));
            let section = Section::new("Representations").sentence(none);
            sections.push(with_fewest(section, n, subject.fewest()));
        }
        None => sections.extend([representations(n, survey, most), roots(n, survey, most)]),
    }
    sections
}

pub fn number(subject: &Subject) -> Section {
    let (n, kind, digits) = (&subject.n, subject.kind(), counted(subject.digits, "digit"));
    let mut section =
        Section::new("Number").sentence(formula!("n = {}: {}, {}", n, kind.name(), digits));
    if let Some(factors) = subject.factors.as_ref().filter(|_| kind == NumberKind::Composite) {
        section = section.equation(formula!("{} = {}", n, prime_powers(factors)));
        if factors.has_probable_prime() {
            section = section.sentence(formula!("Factors above 2⁶⁴ are probable primes."));
        }
    }
    if n.is_negative() {
        let sentence = formula!("It is not a sum of two squares: {}.", phrases::NEGATIVE);
        section = section.sentence(sentence);
    }
    section
}

pub fn with_fewest(section: Section, n: &BigInt, fewest: Option<&Fewest>) -> Section {
    let Some(Fewest { squares, .. }) = fewest else { return section };
    section.sentence(formula!("It takes {} squares:", squares.len())).equation(formula!(
        "{} = {}",
        n,
        sum_of_squares(squares)
    ))
}

fn representations(n: &BigInt, survey: &Survey, most: usize) -> Section {
    let count = survey.squares.count();
    let opening = formula!(
        "{}, {} primitive{}",
        counted(count.clone(), "representation"),
        survey.squares.primitive_count(),
        remark_on_order(survey.all_listed())
    );
    let listed = survey.representations.iter();
    let lines = listed.map(|found| formula!("{} = {}", n, phrases::representation(found, None)));
    Section::new("Representations").sentence(opening).list(lines, count, most)
}

fn roots(n: &BigInt, survey: &Survey, most: usize) -> Section {
    let count = survey.roots.count();
    let roots = counted(count.clone(), "root");
    let opening = if survey.scale == BigUint::ONE {
        let order = remark_on_order(survey.sorted_roots.is_some());
        formula!("{} of a² ≡ −1 mod n{}", roots, order)
    } else if n.is_zero() {
        formula!("none (0 is no modulus)")
    } else {
        let base = &survey.base;
        formula!("n has none. It is {}²·{}, and {} has {}", &survey.scale, base, base, roots)
    };
    let shown = usize::try_from(&count).unwrap_or(most).min(most);
    let roots = (0..shown as i64).map_while(|index| survey.root(index));
    let lines = roots.map(|root| formula!("a = {}", root));
    Section::new("Roots").sentence(opening).list(lines, count, most)
}

fn remark_on_order(is_sorted: bool) -> &'static str {
    if is_sorted { "" } else { ", too many to sort" }
}
