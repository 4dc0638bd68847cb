//! Answers that are lists: representations and roots.

use crate::library::primes::Factorization;
use crate::library::squares::Representation;
use crate::program::notation::phrases::{csv_none, prime_powers, representation};
use crate::program::notation::{CsvTable, Format, Formula, Listing, Piece, Printer, formula};
use num_bigint::{BigInt, BigUint};
use std::iter::{once, repeat};

/// How the entries of one kind of list are written.
pub(super) struct ListKind<'a, T> {
    pub table: CsvTable,
    pub json: fn(&mut Printer, T),
    pub cells: fn(T) -> Vec<Formula>,
    pub formula: &'a dyn Fn(T) -> Formula,
    /// The JSON fields that say what was asked.
    pub question: &'a dyn Fn(&mut Printer),
    /// For roots, the number that they are the roots of, unless it is −1.
    pub of: Option<&'a BigInt>,
}

pub(super) fn point_json(printer: &mut Printer, x: impl Piece, y: impl Piece, primitive: bool) {
    printer.open().string("x", x).string("y", y).flag("primitive", primitive).close()
}

pub(super) fn point_cells(x: impl Piece, y: impl Piece, primitive: bool) -> Vec<Formula> {
    vec![formula!("{}", x), formula!("{}", y), formula!(if primitive { "true" } else { "false" })]
}

impl Printer<'_> {
    /// The solutions of x² + y² = n or, given `d`, of x² + D·y² = n.
    pub fn representations(&mut self, listing: Listing<Representation>, d: Option<&BigUint>) {
        let kind = ListKind::<Representation> {
            table: CsvTable::Representations,
            json: |printer, found| point_json(printer, found.x, found.y, found.primitive),
            cells: |found| point_cells(found.x, found.y, found.primitive),
            formula: &|found| representation(&found, d),
            question: &|printer| {
                if let Some(d) = d {
                    printer.string("d", d);
                }
            },
            of: None,
        };
        self.listing(listing, &kind);
    }

    pub fn roots(&mut self, listing: Listing<BigUint>) {
        self.square_roots(listing, None);
    }

    /// The square roots of `of`, or else of −1.
    pub fn square_roots(&mut self, listing: Listing<BigUint>, of: Option<&BigInt>) {
        let kind = ListKind::<BigUint> {
            table: CsvTable::Roots,
            json: |printer, root| printer.quoted(root),
            cells: |root| vec![formula!("{}", root)],
            formula: &|root| formula!("{}", root),
            question: &|printer| {
                if let Some(of) = of {
                    printer.string("of", of);
                }
            },
            of,
        };
        self.listing(listing, &kind);
    }

    pub(super) fn listing<T>(&mut self, listing: Listing<T>, kind: &ListKind<T>) {
        if listing.stopped {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => self.listing_json(listing, kind),
            Format::Csv => self.listing_csv(listing, kind),
            _ => self.listing_text(listing, kind),
        }
    }

    fn listing_json<T>(&mut self, listing: Listing<T>, kind: &ListKind<T>) {
        // A long list may be stopped on the way, so whether it is complete is said after it.
        let long = listing.is_long() && listing.entries.is_some();
        self.open().string("n", listing.n).flag_if(!long, "complete", !listing.stopped);
        self.optional("count", listing.count);
        if let Some(entries) = listing.entries {
            let key = if kind.table == CsvTable::Roots { "roots" } else { "representations" };
            self.list(key, entries, long, kind.json);
        }
        let complete = self.is_complete();
        self.flag_if(long, "complete", complete).reason(listing.reason.as_ref());
        (kind.question)(self);
        let is_probable = listing.factors.is_some_and(Factorization::has_probable_prime);
        self.flag_if(listing.truncated, "truncated", true);
        self.flag_if(!listing.sorted, "sorted", false);
        self.flag_if(is_probable, "probable", true);
        if let Some(factors) = listing.factors.filter(|_| listing.stopped) {
            self.factors_json(factors);
        }
        if let Some(counted) = listing.counted {
            self.string("counted", counted.name());
        }
        self.close_line();
    }

    fn listing_csv<T>(&mut self, listing: Listing<T>, kind: &ListKind<T>) {
        let n = Formula::spelled_out(listing.n);
        let long = listing.is_long();
        let note = listing.reason.as_ref().map(csv_none);
        let Some(entries) = listing.entries else {
            if let Some(count) = listing.count {
                let cells = [n.clone(), formula!("{}", count)];
                self.row(CsvTable::Count, &cells, &note.unwrap_or_default());
            }
            return self.say_if_incomplete(CsvTable::Count, n);
        };
        match note {
            Some(note) => self.row(kind.table, std::slice::from_ref(&n), &note),
            None => self.each(entries, long, |printer, _, entry| {
                let mut cells = (kind.cells)(entry);
                cells.insert(0, n.clone());
                printer.row(kind.table, &cells, "");
            }),
        }
        self.say_if_incomplete(kind.table, n);
    }

    fn listing_text<T>(&mut self, listing: Listing<T>, kind: &ListKind<T>) {
        let n = listing.n;
        let long = listing.is_long();
        if let Some(entries) = listing.entries {
            if let Some(reason) = listing.reason {
                return self.sentence(&formula!("{}: none ({})", n, reason));
            }
            let mut entries = entries.map(kind.formula).peekable();
            if listing.truncated && entries.size_hint().1 == Some(0) {
                self.sentence(&formula!("{}: not listed (the limit is 0)", n));
            } else if self.format == Format::Latex {
                if entries.peek().is_some() {
                    self.entries_latex(n, kind, entries, long);
                }
            } else if entries.peek().is_some() || !listing.stopped {
                self.entries_line(n, kind.table, entries, long);
            }
        } else if let Some(count) = listing.count {
            return self.sentence(&formula!("{}: {}", n, count));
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

    fn entries_line(
        &mut self,
        n: &BigInt,
        table: CsvTable,
        entries: impl Iterator<Item = Formula>,
        long: bool,
    ) {
        let is_equation = table == CsvTable::Representations;
        self.math(&formula!("{}", n));
        if !is_equation {
            self.raw(":");
        }
        self.each(entries, long, |printer, _, entry| {
            printer.raw(if is_equation { " = " } else { " " });
            printer.math(&entry);
        });
        self.raw("\n");
    }

    fn entries_latex<T>(
        &mut self,
        n: &BigInt,
        kind: &ListKind<T>,
        entries: impl Iterator<Item = Formula>,
        long: bool,
    ) {
        if kind.table == CsvTable::Representations {
            let left_sides = once(formula!("{}", n)).chain(repeat(Formula::default()));
            self.equations(left_sides.zip(entries), long);
        } else {
            self.sentence(&match kind.of {
                None => formula!("The roots a of a² ≡ −1 mod {}:", n),
                Some(of) => formula!("The roots a of a² ≡ {} mod {}:", of, n),
            });
            self.equations(repeat(formula!("a")).zip(entries), long);
        }
    }
}
