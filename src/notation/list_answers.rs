//! Answers that are lists: representations, roots and the fewest squares.

use super::phrases::{prime_powers, representation, sum_of_squares};
use super::{CsvTable, Format, Formula, Printer, formula};
use crate::primes::Factorization;
use crate::squares::{Fewest, Representation};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

/// An answer up to this size is printed whole even when time has run out.
const SHORT_BYTES: u64 = 4 << 20;

/// What is known about the representations or roots of n.
pub struct Listing<'a, T> {
    pub n: &'a BigInt,
    /// How many there are in all, if that is known.
    pub count: Option<BigUint>,
    /// Missing if only the count was asked for.
    pub entries: Option<Box<dyn Iterator<Item = T> + 'a>>,
    /// Why there are none.
    pub reason: Option<Formula>,
    pub sorted: bool,
    /// Whether entries were left out on request.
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

    fn is_long(&self) -> bool {
        let count = self.count.as_ref().map_or(Some(0), ToPrimitive::to_u64).unwrap_or(u64::MAX);
        count > 1 && count.saturating_mul(40 + self.n.bits() / 3) > SHORT_BYTES
    }
}

/// How the entries of one kind of list are written.
struct Kind<T, F> {
    table: CsvTable,
    key: &'static str,
    json: fn(&mut Printer, T),
    cells: fn(T) -> Vec<Formula>,
    formula: F,
}

impl Printer<'_> {
    /// The solutions of x² + y² = n or, given `d`, of x² + D·y² = n.
    pub fn representations(&mut self, listing: Listing<Representation>, d: Option<&BigUint>) {
        let kind = Kind {
            table: CsvTable::Representations,
            key: "representations",
            json: |printer, found: Representation| {
                printer
                    .open()
                    .string("x", found.x)
                    .string("y", found.y)
                    .flag("primitive", found.primitive)
                    .close()
            },
            cells: |found| {
                vec![
                    formula!("{}", found.x),
                    formula!("{}", found.y),
                    formula!(if found.primitive { "true" } else { "false" }),
                ]
            },
            formula: |found| representation(&found, d),
        };
        self.listing(listing, &kind, d);
    }

    pub fn roots(&mut self, listing: Listing<BigUint>) {
        let formula = |root| formula!("{}", root);
        let kind = Kind {
            table: CsvTable::Roots,
            key: "roots",
            json: |printer, root: BigUint| printer.quoted(root),
            cells: |root| vec![formula!("{}", root)],
            formula,
        };
        self.listing(listing, &kind, None);
    }

    fn listing<T>(
        &mut self,
        listing: Listing<T>,
        kind: &Kind<T, impl Fn(T) -> Formula>,
        d: Option<&BigUint>,
    ) {
        if listing.stopped {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => self.listing_json(listing, kind, d),
            Format::Csv => self.listing_csv(listing, kind),
            _ => self.listing_text(listing, kind),
        }
    }

    fn listing_json<T, F>(&mut self, listing: Listing<T>, kind: &Kind<T, F>, d: Option<&BigUint>) {
        // A long list may be stopped on the way, so whether it is complete is said after it.
        let long = listing.is_long() && listing.entries.is_some();
        self.open()
            .string("n", listing.n)
            .flag_if(!long, "complete", !listing.stopped)
            .optional("count", listing.count);
        if let Some(entries) = listing.entries {
            self.list(kind.key, entries, long, kind.json);
        }
        let complete = self.is_complete();
        self.flag_if(long, "complete", complete).reason(listing.reason.as_ref());
        if let Some(d) = d {
            self.string("d", d);
        }
        self.flag_if(listing.truncated, "truncated", true).flag_if(
            !listing.sorted,
            "sorted",
            false,
        );
        self.flag_if(
            listing.factors.is_some_and(Factorization::has_probable_prime),
            "probable",
            true,
        );
        if let Some(factors) = listing.factors.filter(|_| listing.stopped) {
            self.factors_json(factors);
        }
        self.close_line();
    }

    fn listing_csv<T, F>(&mut self, listing: Listing<T>, kind: &Kind<T, F>) {
        let (n, long) = (formula!("{}", listing.n.to_string()), listing.is_long());
        let note =
            listing.reason.map(|reason| format!("none: {}", reason.text(super::Style::Plain)));
        let table = if listing.entries.is_some() { kind.table } else { CsvTable::Count };
        match (listing.entries, listing.count) {
            (Some(_), _) if note.is_some() => {
                self.row(table, std::slice::from_ref(&n), &note.unwrap_or_default())
            }
            (Some(entries), _) => self.each(entries, long, |printer, _, entry| {
                printer.row(
                    table,
                    &Vec::from_iter(std::iter::once(n.clone()).chain((kind.cells)(entry))),
                    "",
                );
            }),
            (None, Some(count)) => {
                self.row(table, &[n.clone(), formula!("{}", count)], &note.unwrap_or_default())
            }
            (None, None) => {}
        }
        self.say_if_incomplete(table, n);
    }

    fn listing_text<T>(&mut self, listing: Listing<T>, kind: &Kind<T, impl Fn(T) -> Formula>) {
        let (n, long, is_equation) =
            (listing.n, listing.is_long(), kind.table == CsvTable::Representations);
        match (listing.entries.map(Iterator::peekable).as_mut(), listing.count, listing.reason) {
            (Some(_), _, Some(reason)) => {
                return self.sentence(&formula!("{}: none ({})", n, reason));
            }
            (None, Some(count), _) => return self.sentence(&formula!("{}: {}", n, count)),
            (None, None, _) => {}
            (Some(entries), ..) if listing.truncated && entries.size_hint().1 == Some(0) => {
                self.sentence(&formula!("{}: not listed (the limit is 0)", n))
            }
            (Some(entries), ..) if self.format == Format::Latex => {
                let side = |index| {
                    if index == 0 && is_equation {
                        formula!("{}", n)
                    } else {
                        formula!(if is_equation { "" } else { "a" })
                    }
                };
                if !is_equation && entries.peek().is_some() {
                    self.sentence(&formula!("The roots a of a² ≡ −1 mod {}:", n));
                }
                self.equations(
                    entries.enumerate().map(|(index, entry)| (side(index), (kind.formula)(entry))),
                    long,
                );
            }
            (Some(entries), ..) => {
                if entries.peek().is_some() || !listing.stopped {
                    self.math(&formula!(if is_equation { "{}" } else { "{}:" }, n));
                    self.each(entries, long, |printer, _, entry| {
                        printer.raw(if is_equation { " = " } else { " " });
                        printer.math(&(kind.formula)(entry));
                    });
                    self.raw("\n");
                }
            }
        }
        match listing.factors.filter(|_| listing.stopped) {
            Some(factors) => self.sentence(&formula!(
                "{}: incomplete (stopped early; factors so far: {})",
                n,
                prime_powers(factors)
            )),
            None => self.say_if_incomplete(kind.table, formula!("{}", n)),
        }
    }

    /// `fewest` is missing for a negative n.
    pub fn fewest(&mut self, n: &BigInt, fewest: Option<&Fewest>) {
        let squares = fewest.map_or(&[][..], |fewest| &fewest.squares);
        let note = match fewest {
            None => "none: it is negative",
            Some(Fewest { minimal: false, .. }) => {
                "incomplete: two squares were not ruled out in the time allowed"
            }
            Some(_) => "",
        };
        if fewest.is_some_and(|fewest| !fewest.minimal) {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => {
                self.open().string("n", n).list("squares", squares, false, Self::quoted);
                self.reason(note.split_once(": ").map(|(_, reason)| formula!(reason)).as_ref())
                    .close_answer();
            }
            Format::Csv => {
                let count = fewest.map(|_| formula!("{}", squares.len()));
                let cells = std::iter::once(formula!("{}", n))
                    .chain(count)
                    .chain(squares.iter().map(|root| formula!("{}", root)));
                self.row(CsvTable::Fewest, &Vec::from_iter(cells), note);
            }
            _ => {
                let sum = if squares.is_empty() { formula!("0") } else { sum_of_squares(squares) };
                self.equations(fewest.map(|_| (formula!("{}", n), sum)), false);
                if let Some((status, reason)) = note.split_once(": ") {
                    self.sentence(&formula!("{}: {} ({})", n, status, reason));
                }
            }
        }
    }
}
