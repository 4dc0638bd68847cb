//! Answers numbers below 2⁶⁴ with no long arithmetic where it can. It also decides how many of them
//! make a chunk, and when a sieve pays.

use super::outlet::Outlet;
use super::word_lines;
use crate::library::primes::{WordPrimes, is_prime_word, primes_in};
use crate::library::ranges::{factors_in, ways_in};
use crate::library::squares::{WordLists, prime_as_diagonal_form};
use crate::program::commands::common::settings::Settings;
use crate::program::commands::common::shortcut::{Shortcut, WordLine};
use crate::program::commands::common::task::{Cost, FactorsNeeded, Task};
use crate::program::notation::Format;
use std::ops::RangeInclusive;

/// A chunk has at most this many numbers, which make one segment of the sieve.
pub const CHUNK_WEIGHT: u64 = 1 << 15;
/// Fewer numbers than this are factored one by one.
const SHORTEST_SIEVE: u64 = 32;
/// Below this, factors are read from a table, which is quicker than sieving for them again.
const TABLE_END: u64 = 1 << 22;
/// The sieve tries about this many divisors for each number before it leaves the rest to rho.
const SIEVE_REACH: u64 = 512;

/// Holds the task's shortcut, if the settings allow it.
#[derive(Clone, Copy, Default)]
pub struct Shortcuts<'a> {
    pub line: Option<WordLine<'a>>,
    pub prime_form: Option<PrimeForm>,
    pub has_pattern_rows: bool,
}

impl<'a> Shortcuts<'a> {
    pub fn of(task: &'a dyn Task, settings: &Settings) -> Self {
        // A known factor needs checking against each n, which no shortcut does.
        let is_plain_text = settings.format == Format::Plain && settings.effort.hints.is_empty();
        let mut allowed = Self::default();
        match task.shortcut() {
            Some(Shortcut::Line(line)) if is_plain_text => allowed.line = Some(line),
            Some(Shortcut::DiagonalForm { d, wanted }) if is_plain_text => {
                let [prints_none, prints_solution] =
                    [0u32, 1].map(|count| wanted.includes(&count.into()));
                allowed.prime_form = Some(PrimeForm { d, prints_none, prints_solution });
            }
            Some(Shortcut::PatternRow) => allowed.has_pattern_rows = settings.format == Format::Csv,
            _ => {}
        }
        allowed
    }
}

pub fn write_lines(
    line: WordLine,
    span: RangeInclusive<u64>,
    lists: &mut WordLists,
    outlet: &mut Outlet,
) {
    match line {
        WordLine::Factor { exponents }
            if is_too_short_to_sieve(&span) || *span.end() < TABLE_END =>
        {
            for n in span {
                let found = WordPrimes::of(n);
                let powers = found.iter().map(|&(p, exponent)| (p, exponent.into()));
                outlet.append(|out| word_lines::factors(n, powers, exponents, out));
            }
        }
        WordLine::Factor { exponents } => {
            for found in factors_in(span) {
                outlet.append(|out| word_lines::factors(found.n(), found.powers(), exponents, out))
            }
        }
        WordLine::Prime => {
            span.for_each(|n| outlet.append(|out| word_lines::prime(n, is_prime_word(n), out)))
        }
        WordLine::Squares(_) | WordLine::Roots => write_lists(line, span, lists, outlet),
        WordLine::Count { primitive, counting, wanted, .. } => {
            for ways in ways_in(span) {
                let count =
                    if primitive { ways.primitive_count(counting) } else { ways.count(counting) };
                if wanted.includes(&count.into()) {
                    outlet.append(|out| word_lines::count(ways.n(), count, out));
                }
            }
        }
    }
}

fn write_lists(
    line: WordLine,
    span: RangeInclusive<u64>,
    lists: &mut WordLists,
    outlet: &mut Outlet,
) {
    let mut sieve = is_within_reach(&span).then(|| factors_in(span.clone()));
    for n in span {
        let sieved = sieve.as_mut().and_then(Iterator::next);
        let powers = sieved.as_ref().map(|found| found.powers());
        if let WordLine::Squares(wanted) = line {
            let ways = lists.representations(n, powers);
            if wanted.includes(&ways.as_ref().map_or(0, |ways| ways.len()).into()) {
                outlet.append(|out| word_lines::representations(n, ways, out));
            }
        } else {
            outlet.append(|out| word_lines::roots(n, lists.roots(n, powers), out));
        }
    }
}

/// Writes the text of `squares --form D` for short primes, which have at most one solution each.
#[derive(Clone, Copy)]
pub struct PrimeForm {
    d: u64,
    prints_none: bool,
    prints_solution: bool,
}

impl PrimeForm {
    /// Answers p, or returns false if p is out of range or needs a reason to be printed.
    pub fn try_to_answer(&self, p: u64, outlet: &mut Outlet) -> bool {
        if p <= self.d || p >= 1 << 32 {
            return false;
        }
        let Some(solution) = prime_as_diagonal_form(p, self.d) else { return !self.prints_none };
        if self.prints_solution {
            outlet.append(|out| word_lines::diagonal_form(p, self.d, solution, out));
        }
        true
    }
}

/// Lists the primes in the span. It sieves if there are more numbers than divisors to try.
pub fn primes_of(span: RangeInclusive<u64>) -> Vec<u64> {
    if span.end().isqrt() < span.end() - span.start() {
        primes_in(*span.start()..span.end() + 1)
    } else {
        span.filter(|&n| is_prime_word(n)).collect()
    }
}

fn is_too_short_to_sieve(span: &RangeInclusive<u64>) -> bool {
    span.end() - span.start() < SHORTEST_SIEVE
}

/// Says whether a sieve is worth setting up and gets as far as √n. A sieve that stops before √n
/// factors the rest of each number whole, where most tasks would have stopped sooner.
fn is_within_reach(span: &RangeInclusive<u64>) -> bool {
    !is_too_short_to_sieve(span)
        && *span.end() >= TABLE_END
        && span.end().isqrt() <= (span.end() - span.start()) * SIEVE_REACH
}

/// Says whether the factors should come from a sieve.
pub fn is_sieved(task: &dyn Task, span: &RangeInclusive<u64>) -> bool {
    match task.factoring() {
        FactorsNeeded::None => false,
        FactorsNeeded::Some => is_within_reach(span),
        FactorsNeeded::All => !is_too_short_to_sieve(span) && *span.end() >= TABLE_END,
    }
}

/// A weight is the share of a chunk that n takes. A chunk should take longer than handing it over
/// does, and yet be short enough that the threads end together and Ctrl-C is soon obeyed.
#[derive(Clone, Copy)]
pub struct Weights {
    /// An n below 2⁴⁸ has this weight.
    short: u64,
    /// Any greater n has this weight.
    long: u64,
}

impl Weights {
    pub fn of(task: &dyn Task, settings: &Settings) -> Self {
        let shortcuts = Shortcuts::of(task, settings);
        let (short, long) = match task.cost() {
            _ if shortcuts.line.is_some() => (1, 32),
            _ if settings.only_primes && shortcuts.prime_form.is_some() => (1, 32),
            _ if shortcuts.has_pattern_rows => (4, 8),
            Cost::Low => (8, 64),
            Cost::Medium => (64, 64),
            Cost::High => (CHUNK_WEIGHT / 16, CHUNK_WEIGHT),
        };
        Self { short, long }
    }

    #[inline]
    pub fn of_word(self, n: u64) -> u64 {
        if n < 1 << 48 { self.short } else { self.long }
    }
}
