//! Numbers below 2⁶⁴: how many make a chunk, when a sieve pays, and the answers that need no
//! long arithmetic at all.

use super::outlet::Outlet;
use crate::library::primes::{WordPrimes, is_prime_word, primes_in};
use crate::library::ranges::{factors_in, ways_in};
use crate::library::squares::{Counting, WordLists, prime_as_diagonal_form};
use crate::program::cli::flags::Amount;
use crate::program::cli::settings::Settings;
use crate::program::cli::squares_task::{LeftSide, SquaresTask, Wanted};
use crate::program::cli::task::BatchTask;
use crate::program::notation::{Format, word_lines};
use num_traits::ToPrimitive;
use std::ops::RangeInclusive;

/// The most numbers in a chunk: one segment of the sieve.
pub const CHUNK_WEIGHT: u64 = 1 << 15;
/// Fewer numbers than this are factored one by one.
const SHORTEST_SIEVE: u64 = 32;
/// Below this, factors are read from a table, which is quicker than sieving for them again.
const TABLE_END: u64 = 1 << 22;
/// The sieve tries about this many divisors for each number before it leaves the rest to rho.
const SIEVE_REACH: u64 = 512;

/// The tasks whose text is written straight from machine words.
#[derive(Clone, Copy)]
pub enum Shortcut<'a> {
    Factor { exponents: bool },
    Prime,
    Count(&'a SquaresTask),
    Squares(&'a Wanted),
    Roots,
}

impl<'a> Shortcut<'a> {
    pub fn of(task: &'a BatchTask, settings: &Settings) -> Option<Self> {
        if !is_plain_text(settings) {
            return None;
        }
        match task {
            BatchTask::Factor { exponents } => Some(Self::Factor { exponents: *exponents }),
            BatchTask::Prime => Some(Self::Prime),
            BatchTask::Squares(task @ SquaresTask { left_side: LeftSide::TwoSquares, .. }) => {
                if task.amount.count {
                    Some(Self::Count(task))
                } else {
                    lists_all(task).then_some(Self::Squares(&task.wanted))
                }
            }
            BatchTask::Roots { of: None, amount: Amount { count: false, limit: None } } => {
                Some(Self::Roots)
            }
            _ => None,
        }
    }

    pub fn answer(self, span: RangeInclusive<u64>, lists: &mut WordLists, outlet: &mut Outlet) {
        match self {
            Self::Factor { exponents } if is_short(&span) || *span.end() < TABLE_END => {
                for n in span {
                    let found = WordPrimes::of(n);
                    let powers = found.iter().map(|&(p, exponent)| (p, exponent.into()));
                    outlet.append(|out| word_lines::factors(n, powers, exponents, out));
                }
            }
            Self::Factor { exponents } => {
                for found in factors_in(span) {
                    outlet.append(|out| {
                        word_lines::factors(found.n(), found.powers(), exponents, out)
                    })
                }
            }
            Self::Prime => {
                span.for_each(|n| outlet.append(|out| word_lines::prime(n, is_prime_word(n), out)))
            }
            Self::Squares(_) | Self::Roots => self.answer_lists(span, lists, outlet),
            Self::Count(task) => {
                for ways in ways_in(span) {
                    let count = if task.primitive {
                        ways.primitive_count(task.counting)
                    } else {
                        ways.count(task.counting)
                    };
                    if task.wanted.includes(&count.into()) {
                        outlet.append(|out| word_lines::count(ways.n(), count, out));
                    }
                }
            }
        }
    }

    fn answer_lists(self, span: RangeInclusive<u64>, lists: &mut WordLists, outlet: &mut Outlet) {
        let mut sieve = is_within_reach(&span).then(|| factors_in(span.clone()));
        for n in span {
            let sieved = sieve.as_mut().and_then(Iterator::next);
            let powers = sieved.as_ref().map(|found| found.powers());
            if let Self::Squares(wanted) = self {
                let ways = lists.representations(n, powers);
                if wanted.includes(&ways.as_ref().map_or(0, |ways| ways.len()).into()) {
                    outlet.append(|out| word_lines::representations(n, ways, out));
                }
            } else {
                outlet.append(|out| word_lines::roots(n, lists.roots(n, powers), out));
            }
        }
    }
}

/// The text of `squares --form D` for short primes, which have at most one solution each.
pub struct PrimeForm {
    d: u64,
    prints_none: bool,
    prints_solution: bool,
}

impl PrimeForm {
    pub fn of(task: &BatchTask, settings: &Settings) -> Option<Self> {
        let BatchTask::Squares(task) = task else { return None };
        let LeftSide::Diagonal(diagonal) = &task.left_side else { return None };
        let d = diagonal.d.to_u64().filter(|&d| d > 1)?;
        let [prints_none, prints_solution] =
            [0u32, 1].map(|count| task.wanted.includes(&count.into()));
        (is_plain_text(settings) && lists_all(task)).then_some(Self {
            d,
            prints_none,
            prints_solution,
        })
    }

    /// Says whether p is dealt with. It is not if it is out of range, or needs a reason printed.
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

/// Whether this is the CSV of `pattern`, which is written straight from machine words too.
pub fn lists_patterns(task: &BatchTask, settings: &Settings) -> bool {
    matches!(task, BatchTask::Pattern) && settings.format == Format::Csv
}

/// A known factor needs checking against each n, which no shortcut does.
fn is_plain_text(settings: &Settings) -> bool {
    settings.format == Format::Plain && settings.effort.hints.is_empty()
}

fn lists_all(task: &SquaresTask) -> bool {
    let is_whole_list = !task.amount.count && task.amount.limit.is_none();
    is_whole_list && !task.primitive && task.counting == Counting::Unordered
}

/// They are sieved if there are more numbers in the span than divisors to try.
pub fn primes_of(span: RangeInclusive<u64>) -> Vec<u64> {
    if span.end().isqrt() < span.end() - span.start() {
        primes_in(*span.start()..span.end() + 1)
    } else {
        span.filter(|&n| is_prime_word(n)).collect()
    }
}

fn is_short(span: &RangeInclusive<u64>) -> bool {
    span.end() - span.start() < SHORTEST_SIEVE
}

/// Whether a sieve is worth setting up, and gets as far as √n. One that does not leaves a rest to
/// be factored whole, where most tasks would have stopped sooner.
fn is_within_reach(span: &RangeInclusive<u64>) -> bool {
    !is_short(span)
        && *span.end() >= TABLE_END
        && span.end().isqrt() <= (span.end() - span.start()) * SIEVE_REACH
}

/// Whether the factors should come from a sieve.
pub fn is_sieved(task: &BatchTask, span: &RangeInclusive<u64>) -> bool {
    match task {
        BatchTask::Least { .. }
        | BatchTask::Prime
        | BatchTask::Pell
        | BatchTask::Solve(_)
        | BatchTask::Inverse { .. } => false,
        BatchTask::Factor { .. } | BatchTask::Gaussian => {
            !is_short(span) && *span.end() >= TABLE_END
        }
        _ => is_within_reach(span),
    }
}

/// The share of a chunk that n takes. A chunk should outlast its hand-over, and yet be short enough
/// that the threads end together and Ctrl-C is soon obeyed.
#[derive(Clone, Copy)]
pub struct Weights {
    /// Below 2⁴⁸, and from there on.
    short: u64,
    long: u64,
}

impl Weights {
    pub fn of(task: &BatchTask, settings: &Settings) -> Self {
        let (short, long) = match task {
            _ if Shortcut::of(task, settings).is_some() => (1, 32),
            _ if settings.only_primes && PrimeForm::of(task, settings).is_some() => (1, 32),
            _ if lists_patterns(task, settings) => (4, 8),
            // The answer may be as long as √n, or have as many roots.
            BatchTask::Pell | BatchTask::Least { .. } => (CHUNK_WEIGHT / 16, CHUNK_WEIGHT),
            BatchTask::Report
            | BatchTask::Identities(_)
            | BatchTask::Pattern
            | BatchTask::Inverse { .. } => (64, 64),
            _ => (8, 64),
        };
        Self { short, long }
    }

    #[inline]
    pub fn of_word(self, n: u64) -> u64 {
        if n < 1 << 48 { self.short } else { self.long }
    }
}
