//! Holds and prints a list of answers about one n, with what is known of its length.

use super::factors::factor_fields;
use super::messages::Unanswered;
use crate::library::primes::Factorization;
use crate::program::notation::phrases::prime_powers;
use crate::program::notation::{
    Columns, Fields, Format, Formula, Piece, Printer, formula, record, say_if_incomplete,
};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

pub const COUNT_COLUMNS: Columns = "n,count,note";
/// An answer up to this size is printed whole even when time has run out.
const SHORT_BYTES: u64 = 4 << 20;

/// Says what was counted, since one equation can be counted in several ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counted {
    /// Solutions of x² + y² = n with 0 ≤ x ≤ y.
    Unordered,
    /// Solutions in which neither square is 0.
    Positive,
    /// Solutions with every sign and order.
    Signed,
    /// Solutions of x² + D·y² = n with x, y ≥ 0.
    NotNegative,
    /// Pairs ±(x, y) of solutions, of a definite form.
    OppositePairs,
    /// Classes of solutions, of an indefinite form.
    Classes,
    /// Square roots modulo n.
    Roots,
}

impl Counted {
    /// Returns its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Unordered => "unordered",
            Self::Positive => "positive",
            Self::Signed | Self::Roots => "signed",
            Self::NotNegative | Self::OppositePairs => "up_to_sign",
            Self::Classes => "classes",
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Unordered => "the count is of solutions with 0 <= x <= y",
            Self::Positive => {
                "the count is of solutions with x, y >= 1, and with x <= y if no form is given"
            }
            Self::Signed => "the count is of all solutions, with every sign and order",
            Self::NotNegative => "the count is of solutions with x, y >= 0",
            Self::OppositePairs => "the count takes (x, y) and (-x, -y) as one solution",
            Self::Classes => "the count is of classes, each of which has infinitely many solutions",
            Self::Roots => "the count is of roots from 0 to n - 1, so a and n - a both count",
        }
    }
}

/// A listing holds what is known about the representations or roots of n.
pub struct Listing<'a, T> {
    pub n: &'a BigInt,
    /// The whole list has this many entries, if that is known.
    pub count: Option<BigUint>,
    /// The entries are missing if only the count was asked for.
    pub entries: Option<Box<dyn Iterator<Item = T> + 'a>>,
    /// The reason says why there are none.
    pub reason: Option<Formula>,
    /// This says what was counted, if only the count was asked for.
    pub counted: Option<Counted>,
    pub sorted: bool,
    /// This is true if entries were left out on request.
    pub truncated: bool,
    pub stopped: bool,
    pub factors: Option<&'a Factorization>,
}

impl<'a, T: 'a> Listing<'a, T> {
    pub fn whole(n: &'a BigInt, entries: impl Iterator<Item = T> + 'a, count: BigUint) -> Self {
        Self {
            n,
            count: Some(count),
            entries: Some(Box::new(entries)),
            reason: None,
            counted: None,
            sorted: true,
            truncated: false,
            stopped: false,
            factors: None,
        }
    }

    pub fn none(n: &'a BigInt, reason: Formula) -> Self {
        Self { reason: Some(reason), ..Self::whole(n, std::iter::empty(), BigUint::ZERO) }
    }

    pub fn stopped(n: &'a BigInt, found: Vec<T>) -> Self {
        Self { count: None, stopped: true, ..Self::whole(n, found.into_iter(), BigUint::ZERO) }
    }

    /// Holds a few entries of a list whose length is not known.
    pub fn sample(n: &'a BigInt, found: Vec<T>) -> Self {
        Self { sorted: false, truncated: true, stopped: false, ..Self::stopped(n, found) }
    }

    fn is_long(&self) -> bool {
        let count = self.count.as_ref().map_or(Some(0), ToPrimitive::to_u64).unwrap_or(u64::MAX);
        count > 1 && count.saturating_mul(40 + self.n.bits() / 3) > SHORT_BYTES
    }
}

pub fn or_stopped<'a, T: 'a>(
    n: &'a BigInt,
    listing: Result<Listing<'a, T>, Unanswered>,
) -> Result<Listing<'a, T>, Unanswered> {
    match listing {
        Err(error) if error.is_stop() => Ok(Listing::stopped(n, Vec::new())),
        other => other,
    }
}

/// Says how one kind of list is written.
pub trait ListKind {
    type Entry;
    const COLUMNS: Columns;

    fn entry_fields(
        &self,
        fields: &mut Fields,
        entries: impl Iterator<Item = Self::Entry>,
        stoppable: bool,
    );

    /// Adds the fields that say what was asked.
    fn question_fields(&self, fields: &mut Fields);

    /// Writes the entries as text or LaTeX.
    fn entry_text(
        &self,
        printer: &mut Printer,
        n: &BigInt,
        entries: impl Iterator<Item = Self::Entry>,
        stoppable: bool,
    );
}

pub fn print<K: ListKind>(printer: &mut Printer, listing: Listing<K::Entry>, kind: &K) {
    if listing.stopped {
        printer.mark_incomplete();
    }
    if !printer.writes_fields() {
        return text(printer, listing, kind);
    }
    let n = listing.n;
    let columns = if listing.entries.is_some() { K::COLUMNS } else { COUNT_COLUMNS };
    // In CSV, a count that was stopped has only the row that says so.
    if listing.entries.is_some() || listing.count.is_some() || printer.format() == Format::Json {
        record(printer, columns, |fields| describe(fields, listing, kind));
    }
    say_if_incomplete(printer, columns, n);
}

fn describe<K: ListKind>(fields: &mut Fields, listing: Listing<K::Entry>, kind: &K) {
    // A long list may be stopped on the way, so whether it is complete is said after it.
    let is_long = listing.is_long() && listing.entries.is_some();
    fields.field("n", listing.n).field_if(!is_long, "complete", !listing.stopped);
    fields.field("count", listing.count);
    if let Some(entries) = listing.entries {
        kind.entry_fields(fields, entries, is_long);
    }
    fields.field_if(is_long, "complete", fields.is_complete()).reason(listing.reason.as_ref());
    kind.question_fields(fields);
    let is_probable = listing.factors.is_some_and(Factorization::has_probable_prime);
    fields
        .field_if(listing.truncated, "truncated", true)
        .field_if(!listing.sorted, "sorted", false)
        .field_if(is_probable, "probable", true);
    if let Some(factors) = listing.factors.filter(|_| listing.stopped) {
        fields.objects("factors", factors.factors(), false, factor_fields);
    }
    fields.optional("counted", listing.counted.map(Counted::name));
}

fn text<K: ListKind>(printer: &mut Printer, listing: Listing<K::Entry>, kind: &K) {
    let (n, is_long) = (listing.n, listing.is_long());
    if let Some(entries) = listing.entries {
        if let Some(reason) = &listing.reason {
            return say_none(printer, n, reason);
        }
        let mut entries = entries.peekable();
        let shows_empty_list = !listing.stopped && printer.format() != Format::Latex;
        if listing.truncated && entries.size_hint().1 == Some(0) {
            printer.sentence(&formula!("{}: not listed (the limit is 0)", n));
        } else if entries.peek().is_some() || shows_empty_list {
            kind.entry_text(printer, n, entries, is_long);
        }
    } else if let Some(count) = listing.count {
        return printer.sentence(&formula!("{}: {}", n, count));
    }
    match listing.factors.filter(|_| listing.stopped) {
        Some(factors) => printer.sentence(&formula!(
            "{}: incomplete (stopped early; factors so far: {})",
            n,
            prime_powers(factors)
        )),
        None => say_if_incomplete(printer, K::COLUMNS, n),
    }
}

/// Writes the sentence for an input whose answer is "none".
pub fn say_none(printer: &mut Printer, input: impl Piece, reason: &Formula) {
    printer.sentence(&formula!("{}: none ({})", input, reason));
}

/// Writes a line of text that has `start` and then each entry after a `separator`.
pub fn write_line(
    printer: &mut Printer,
    start: &Formula,
    separator: &str,
    entries: impl Iterator<Item = Formula>,
    stoppable: bool,
) {
    printer.math(start);
    printer.each(entries, stoppable, |printer, _, entry| {
        printer.raw(separator);
        printer.math(&entry);
    });
    printer.raw("\n");
}
