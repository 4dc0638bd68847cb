//! Answers that are lists: representations, roots and the fewest squares.

use super::phrases::{NEGATIVE, csv_none, prime_powers, representation, sum_of_squares};
use super::{CsvTable, Format, Formula, Listing, Printer, formula};
use crate::primes::Factorization;
use crate::squares::{Fewest, Representation};
use num_bigint::{BigInt, BigUint};
use std::iter::{once, repeat};

/// How the entries of one kind of list are written.
struct ListKind<T, F> {
    table: CsvTable,
    key: &'static str,
    json: fn(&mut Printer, T),
    cells: fn(T) -> Vec<Formula>,
    formula: F,
}

impl Printer<'_> {
    /// The solutions of x² + y² = n or, given `d`, of x² + D·y² = n.
    pub fn representations(&mut self, listing: Listing<Representation>, d: Option<&BigUint>) {
        let kind = ListKind {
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
        let kind = ListKind {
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
        kind: &ListKind<T, impl Fn(T) -> Formula>,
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

    fn listing_json<T, F>(
        &mut self,
        listing: Listing<T>,
        kind: &ListKind<T, F>,
        d: Option<&BigUint>,
    ) {
        // A long list may be stopped on the way, so whether it is complete is said after it.
        let long = listing.is_long() && listing.entries.is_some();
        self.open().string("n", listing.n).flag_if(!long, "complete", !listing.stopped);
        self.optional("count", listing.count);
        if let Some(entries) = listing.entries {
            self.list(kind.key, entries, long, kind.json);
        }
        let complete = self.is_complete();
        self.flag_if(long, "complete", complete).reason(listing.reason.as_ref());
        if let Some(d) = d {
            self.string("d", d);
        }
        let is_probable = listing.factors.is_some_and(Factorization::has_probable_prime);
        self.flag_if(listing.truncated, "truncated", true);
        self.flag_if(!listing.sorted, "sorted", false);
        self.flag_if(is_probable, "probable", true);
        if let Some(factors) = listing.factors.filter(|_| listing.stopped) {
            self.factors_json(factors);
        }
        self.close_line();
    }

    fn listing_csv<T, F>(&mut self, listing: Listing<T>, kind: &ListKind<T, F>) {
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

    fn listing_text<T>(&mut self, listing: Listing<T>, kind: &ListKind<T, impl Fn(T) -> Formula>) {
        let n = listing.n;
        let long = listing.is_long();
        if let Some(entries) = listing.entries {
            if let Some(reason) = listing.reason {
                return self.sentence(&formula!("{}: none ({})", n, reason));
            }
            let mut entries = entries.map(&kind.formula).peekable();
            if listing.truncated && entries.size_hint().1 == Some(0) {
                self.sentence(&formula!("{}: not listed (the limit is 0)", n));
            } else if self.format == Format::Latex {
                if entries.peek().is_some() {
                    self.entries_latex(n, kind.table, entries, long);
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

    fn entries_latex(
        &mut self,
        n: &BigInt,
        table: CsvTable,
        entries: impl Iterator<Item = Formula>,
        long: bool,
    ) {
        if table == CsvTable::Representations {
            let left_sides = once(formula!("{}", n)).chain(repeat(Formula::default()));
            self.equations(left_sides.zip(entries), long);
        } else {
            self.sentence(&formula!("The roots a of a² ≡ −1 mod {}:", n));
            self.equations(repeat(formula!("a")).zip(entries), long);
        }
    }

    /// `fewest` is missing for a negative n.
    pub fn fewest(&mut self, n: &BigInt, fewest: Option<&Fewest>) {
        let Some(Fewest { squares, minimal, .. }) = fewest else { return self.no_fewest(n) };
        let doubt = (!minimal).then_some("two squares were not ruled out in the time allowed");
        if doubt.is_some() {
            self.mark_incomplete();
        }
        match self.format {
            Format::Json => {
                self.open().string("n", n).list("squares", squares, false, Self::quoted);
                self.reason(doubt.map(|doubt| formula!(doubt)).as_ref()).close_answer();
            }
            Format::Csv => {
                let mut cells = vec![formula!("{}", n), formula!("{}", squares.len())];
                cells.extend(squares.iter().map(|root| formula!("{}", root)));
                let note = doubt.map(|doubt| format!("incomplete: {doubt}"));
                self.row(CsvTable::Fewest, &cells, &note.unwrap_or_default());
            }
            _ => {
                let sum = if squares.is_empty() { formula!("0") } else { sum_of_squares(squares) };
                self.equations([(formula!("{}", n), sum)], false);
                if let Some(doubt) = doubt {
                    self.sentence(&formula!("{}: incomplete ({})", n, doubt));
                }
            }
        }
    }

    fn no_fewest(&mut self, n: &BigInt) {
        let reason = formula!(NEGATIVE);
        match self.format {
            Format::Json => {
                self.open().string("n", n).flag("squares", "[]").reason(Some(&reason)).close_line();
            }
            Format::Csv => self.row(CsvTable::Fewest, &[formula!("{}", n)], &csv_none(&reason)),
            _ => self.sentence(&formula!("{}: none ({})", n, reason)),
        }
    }
}
