//! Prints the solutions that `squares` has found.

use crate::library::forms::{BinaryForm, Point, Substitution};
use crate::library::squares::Representation;
use crate::program::commands::common::listing::{self, ListKind, Listing, write_line};
use crate::program::notation::phrases::{form_at, representation};
use crate::program::notation::{
    Columns, Fields, Format, Formula, List, Printer, Style, Value, formula, record,
};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;
use std::iter::{once, repeat};

pub const COLUMNS: Columns = "n,x,y,primitive,note";

/// Prints the solutions of x² + y² = n or, given `d`, of x² + D·y² = n.
pub fn print(printer: &mut Printer, listing: Listing<Representation>, d: Option<&BigUint>) {
    listing::print(printer, listing, &Representations { d });
}

/// Prints the solutions for a general form. An indefinite form has an `automorph`, which gives the
/// rest of each class.
pub fn print_points(
    printer: &mut Printer,
    listing: Listing<Point>,
    form: &BinaryForm,
    automorph: Option<&Substitution>,
) {
    let n = listing.n;
    let has_more = listing.entries.is_some() && listing.reason.is_none() && !n.is_zero();
    listing::print(printer, listing, &Points { form, automorph });
    let Some(automorph) = automorph.filter(|_| has_more) else { return };
    match printer.format() {
        Format::Json => {}
        Format::Csv => record(printer, COLUMNS, |fields| {
            fields
                .field("n", n)
                .note(format!("automorph: {}", matrix(automorph).text(Style::Plain)));
        }),
        _ => printer.sentence(&formula!(
            "{}: for the rest, change both signs, or multiply the column (x, y) by a power of {}",
            n,
            matrix(automorph)
        )),
    }
}

/// Writes a matrix as PARI/GP does.
fn matrix(Substitution { rows: [[a, b], [c, d]], .. }: &Substitution) -> Formula {
    formula!("[{}, {}; {}, {}]", a, b, c, d)
}

struct Representations<'a> {
    d: Option<&'a BigUint>,
}

impl ListKind for Representations<'_> {
    type Entry = Representation;
    const COLUMNS: Columns = COLUMNS;

    fn entry_fields(
        &self,
        fields: &mut Fields,
        ways: impl Iterator<Item = Representation>,
        stoppable: bool,
    ) {
        solution_fields(fields, ways.map(|way| (way.primitive, way.x, way.y)), stoppable);
    }

    fn question_fields(&self, fields: &mut Fields) {
        fields.optional("d", self.d);
    }

    fn entry_text(
        &self,
        printer: &mut Printer,
        n: &BigInt,
        ways: impl Iterator<Item = Representation>,
        stoppable: bool,
    ) {
        solution_text(printer, n, ways.map(|way| representation(&way, self.d)), stoppable);
    }
}

struct Points<'a> {
    form: &'a BinaryForm,
    automorph: Option<&'a Substitution>,
}

impl ListKind for Points<'_> {
    type Entry = Point;
    const COLUMNS: Columns = COLUMNS;

    fn entry_fields(
        &self,
        fields: &mut Fields,
        points: impl Iterator<Item = Point>,
        stoppable: bool,
    ) {
        solution_fields(
            fields,
            points.map(|point| (point.is_primitive(), point.x, point.y)),
            stoppable,
        );
    }

    fn question_fields(&self, fields: &mut Fields) {
        let automorph = self.automorph.map(|matrix| List(matrix.rows.iter().map(List)));
        fields.list("form", self.form.coefficients(), false).field("automorph", automorph);
    }

    fn entry_text(
        &self,
        printer: &mut Printer,
        n: &BigInt,
        points: impl Iterator<Item = Point>,
        stoppable: bool,
    ) {
        solution_text(printer, n, points.map(|point| form_at(self.form, &point)), stoppable);
    }
}

fn solution_fields<T: Value>(
    fields: &mut Fields,
    solutions: impl Iterator<Item = (bool, T, T)>,
    stoppable: bool,
) {
    fields.rows("representations", solutions, stoppable, |fields, (primitive, x, y)| {
        fields.field("x", x).field("y", y).field("primitive", primitive);
    });
}

fn solution_text(
    printer: &mut Printer,
    n: &BigInt,
    sums: impl Iterator<Item = Formula>,
    stoppable: bool,
) {
    let n = formula!("{}", n);
    if printer.format() == Format::Latex {
        printer.equations(once(n).chain(repeat(Formula::default())).zip(sums), stoppable);
    } else {
        write_line(printer, &n, " = ", sums, stoppable);
    }
}
