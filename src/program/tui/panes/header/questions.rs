//! The header's answers to a pair, a range, a Gaussian integer and a square root.

use super::line::HeaderLine;
use super::number;
use crate::library::squares::{Gaussian, GaussianFactorization};
use crate::program::notation::phrases::{self, counted};
use crate::program::notation::{Formula, Piece, Role, formula};
use crate::program::question::{Expansion, Subject, Sums};
use crate::program::tui::wording::{equations, words};
use num_bigint::BigInt;

/// How many entries of a list are tried on a row, until some fit.
const LIST_LENGTHS: [usize; 9] = [48, 32, 24, 16, 12, 8, 6, 3, 1];

/// The list whole if it is short, and then ever less of it, each in the sentence that `say` makes.
fn shortenings<'a, T, P: Piece>(
    list: &'a [T],
    piece: impl Fn(&'a T) -> P,
    say: impl Fn(Formula) -> Formula,
) -> HeaderLine {
    let shorter = LIST_LENGTHS[1..].iter().copied().filter(|&most| most < list.len());
    HeaderLine::of(std::iter::once(LIST_LENGTHS[0]).chain(shorter).map(|most| {
        let rest = if list.len() > most { ", …" } else { "" };
        say(formula!("{}{}", Formula::join(list.iter().take(most).map(&piece), ", "), rest))
    }))
}

fn working() -> HeaderLine {
    HeaderLine::of([Formula::of("Working…", Role::Faint)])
}

pub fn pair(subject: &Subject) -> HeaderLine {
    let Some(explored) = subject.explored.as_ref().filter(|it| it.palindrome.is_err()) else {
        return number::ways(subject);
    };
    let run = &explored.run;
    let pair = formula!("{}/{}", words::named("n", run.n()), words::named("a", run.a()));
    let say = |list| formula!("{} = [{}]", &pair, Formula::of(list, Role::Strong));
    let count = counted(run.quotients().len(), "quotient");
    let tallies = [formula!("{}, gcd {}", &count, run.gcd()), count];
    shortenings(run.quotients(), |quotient| quotient, say).with_tallies(tallies, Role::Strong)
}

pub fn range(first: &BigInt, last: &BigInt, sums: Option<&Sums>) -> HeaderLine {
    let sums = match sums {
        None => return working(),
        Some(Sums::TooFar) => {
            return HeaderLine::of([
                formula!("Too far to list here; brillhart squares --skip-none lists any range."),
                formula!("Too far to list here."),
            ]);
        }
        Some(Sums::Listed(sums)) => sums,
    };
    let line = match sums.is_empty() {
        true => HeaderLine::of([formula!("None of them is a sum of two squares.")]),
        false => {
            let say = |list| formula!("Sums: {}", Formula::of(list, Role::Strong));
            shortenings(sums, |&sum| sum, say)
        }
    };
    let all = counted((last - first + 1u32).into_parts().1, "number");
    line.with_tallies([formula!("{} of {}", sums.len(), all)], Role::Strong)
}

pub fn gaussian(z: &Gaussian, primes: Option<&GaussianFactorization>) -> HeaderLine {
    let name = phrases::gaussian_sum(z, false);
    let Some(primes) = primes else {
        let unknown = formula!("Its Gaussian primes wait for the factors of its norm.");
        return HeaderLine::of([unknown.tagged(Role::Faint)]);
    };
    match primes.factors.iter().map(|(_, exponent)| exponent).sum::<u64>() {
        0 => HeaderLine::of([formula!("{} is a unit, so it has no prime factors.", name)]),
        1 => HeaderLine::of([formula!("{} is a Gaussian prime.", name)]),
        count => {
            let product = phrases::gaussian_product(primes, false).tagged(Role::Strong);
            let wordings = [
                formula!("{} = {}", name, &product),
                formula!("= {}", product),
                formula!("Press z for its factors."),
            ];
            HeaderLine::of(wordings).with_tallies([counted(count, "Gaussian prime")], Role::Strong)
        }
    }
}

pub fn square_root(subject: &Subject, expansion: Option<&Expansion>) -> [HeaderLine; 2] {
    let n = words::n(subject);
    let only = |line| [line, HeaderLine::default()];
    let pell = match expansion {
        None => return only(working()),
        Some(Err(_)) => {
            return only(HeaderLine::of([formula!("The period of √{} is too long to find.", n)]));
        }
        Some(Ok(None)) => return only(HeaderLine::of([formula!("{} is a square.", n)])),
        Some(Ok(Some(pell))) => pell,
    };
    let say = |list| formula!("√{} = [{}; {}]", &n, &pell.first, Formula::of(list, Role::Strong));
    let period = shortenings(&pell.period, |quotient| quotient, say)
        .with_tallies([formula!("period {}, repeating", pell.period.len())], Role::Strong);
    let (x, y) = &pell.solution;
    let solved = equations::pell(x, &n, y, "1");
    [period, HeaderLine::of([formula!("Pell's equation: {}", &solved), solved])]
}
