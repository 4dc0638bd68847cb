//! The sections that answer a range, a Gaussian integer and a square root.

use crate::library::forms::Pell;
use crate::library::squares::{Gaussian, GaussianFactorization, Representation};
use crate::program::notation::pell::{least_solution, left_side, never_negative, of_odd_period};
use crate::program::notation::phrases::{self, counted};
use crate::program::notation::section::ENTRIES_PER_LINE;
use crate::program::notation::{Section, formula};
use crate::program::question::{Expansion, Sums};
use num_bigint::{BigInt, BigUint};

pub fn range(first: &BigInt, last: &BigInt, sums: Option<&Sums>, most: usize) -> Section {
    let (section, range) = (Section::new("Range"), formula!("From {} to {}", first, last));
    match sums {
        None => section.sentence(range),
        Some(Sums::TooFar) => section.sentence(formula!(
            "{}: too far to list here. brillhart squares --skip-none lists any range.",
            range
        )),
        Some(Sums::Listed(sums)) if sums.is_empty() => {
            section.sentence(formula!("{}, no number is a sum of two squares.", range))
        }
        Some(Sums::Listed(sums)) => {
            let count = counted(sums.len(), "sum");
            let opening = formula!(
                "{} there {} {} of two squares:",
                range,
                if sums.len() == 1 { "is" } else { "are" },
                count
            );
            let sums = Vec::from_iter(sums.iter().copied().map(BigUint::from));
            section.sentence(opening).numbers(&sums, most)
        }
    }
}

/// `for_gp` writes the numbers so that PARI/GP reads them.
pub fn gaussian(z: &Gaussian, primes: Option<&GaussianFactorization>, for_gp: bool) -> Section {
    let (section, name) = (Section::new("Gaussian integer"), phrases::gaussian_sum(z, for_gp));
    let section = match primes {
        None => section.equation(name),
        Some(primes) => match primes.factors[..] {
            [] => section.sentence(formula!("{} is a unit, so it has no prime factors.", name)),
            [(_, 1)] => section.sentence(formula!("{} is a Gaussian prime.", name)),
            _ => section.equation(formula!(
                "{} = {}",
                name,
                phrases::gaussian_product(primes, for_gp)
            )),
        },
    };
    let way = phrases::representation(&Representation::of_signed(&z.re, &z.im), None);
    section.sentence(formula!("Its norm is {} = {}.", z.norm(), way))
}

pub fn square_root(n: &BigInt, expansion: Option<&Expansion>, most: usize) -> Vec<Section> {
    let section = Section::new("Square root");
    let pell = match expansion {
        Some(Ok(Some(pell))) => pell,
        Some(Ok(None)) => return vec![section.sentence(formula!("{} is a square.", n))],
        Some(Err(error)) => {
            return vec![section.sentence(formula!(
                "√{} is not expanded: {}.",
                n,
                error.to_string()
            ))];
        }
        None => return vec![section.equation(formula!("√{}", n))],
    };
    let opening = formula!(
        "The whole part of √{} is {}. Then a period of {} repeats for ever:",
        n,
        &pell.first,
        counted(pell.period.len(), "quotient")
    );
    let period = section.sentence(opening).numbers(&pell.period, ENTRIES_PER_LINE * most);
    vec![period, pells_equation(pell), steps(pell, most)]
}

fn pells_equation(pell: &Pell) -> Section {
    let n = &pell.n;
    let equation = |(left, right)| formula!("{} = {}", left, right);
    let section = Section::new("Pell's equation")
        .sentence(formula!("The least x and y above 0 with {} = 1:", left_side("x", n, "y")))
        .equation(equation(least_solution(pell)));
    if pell.negative.is_none() {
        return section.sentence(formula!("The period is even, so {}.", never_negative(n)));
    }
    let section = section.sentence(formula!(
        "The period is odd, so −1 is reached too, and its middle gives two squares:"
    ));
    of_odd_period(pell).map(equation).fold(section, Section::equation)
}

fn steps(pell: &Pell, most: usize) -> Section {
    let (n, count) = (&pell.n, pell.period.len());
    let lines = pell.complete_quotients().skip(1).take(count);
    let lines = lines.map(|step| formula!("(√{} + {})/{} → {}", n, step.p, step.q, step.quotient));
    let opening =
        "Take away the whole part, and divide 1 by what is left. Each result, with its whole part:";
    Section::new("Steps").sentence(formula!(opening)).list(lines, count, most)
}
