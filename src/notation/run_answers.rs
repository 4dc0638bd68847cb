//! Answers about one run: its quotients and remainders, identities, descent and inverse.

use super::phrases::{self, fraction, identity_sides};
use super::{CsvTable, Format, Formula, Printer, Style, formula};
use crate::euclid::{Identity, Palindrome, Run, Sign};
use num_bigint::{BigInt, BigUint};

impl Printer<'_> {
    pub fn euclid(&mut self, run: &Run) {
        let reason = run.palindrome().err().map(|asymmetry| phrases::asymmetry(run, asymmetry));
        match self.format {
            Format::Json => {
                self.open()
                    .string("n", run.n())
                    .string("a", run.a())
                    .flag("symmetric", reason.is_none());
                self.list("quotients", run.quotients(), false, Self::quoted).list(
                    "remainders",
                    run.remainders(),
                    true,
                    Self::quoted,
                );
                self.reason(reason.as_ref()).close_answer();
            }
            Format::Csv => {
                let [n, a] = [run.n(), run.a()].map(|number| formula!("{}", number.to_string()));
                self.each(run.remainders(), true, |printer, index, remainder| {
                    let quotient = Formula::join(run.quotients().get(index), "");
                    printer.row(
                        CsvTable::Euclid,
                        &[
                            n.clone(),
                            a.clone(),
                            formula!("{}", index + 1),
                            quotient,
                            formula!("{}", remainder),
                        ],
                        "",
                    );
                });
            }
            _ => {
                self.sentence(&match reason {
                    None => formula!(
                        "{}: an even palindrome, s = {}",
                        fraction(run),
                        run.quotients().len() / 2
                    ),
                    Some(reason) => formula!("{}: no identities ({})", fraction(run), reason),
                });
                self.sequence(Some("quotients"), run.quotients().iter().cloned());
                self.sequence(Some("remainders"), run.remainders());
            }
        }
        self.say_if_incomplete(CsvTable::Euclid, formula!("{}", run.n()));
    }

    /// A list in brackets, with its name if it has one. A list that was cut short stays unclosed.
    pub fn sequence(&mut self, name: Option<&'static str>, values: impl Iterator<Item = BigUint>) {
        let latex = self.format == Format::Latex;
        self.raw(if latex { "\\[ " } else { "" });
        if let Some(name) = name {
            self.buffer.extend(if latex { ["\\text{", name, "} = "] } else { ["", name, " = "] });
        }
        self.raw("[");
        self.each(values, true, |printer, index, value| {
            // TeX cannot read a line of any length.
            printer.raw(if index == 0 {
                ""
            } else if latex && index % 16 == 0 {
                ",\n"
            } else {
                ", "
            });
            printer.math(&formula!("{}", value));
        });
        self.raw(if self.is_complete() { "]" } else { ", ..." });
        self.raw(if latex { " \\]\n" } else { "\n" });
    }

    /// One of a run's lists by itself.
    pub fn named_list(
        &mut self,
        run: &Run,
        name: &'static str,
        values: impl Iterator<Item = BigUint>,
    ) {
        if self.format == Format::Json {
            self.open()
                .string("n", run.n())
                .string("a", run.a())
                .list(name, values, true, Self::quoted)
                .close_answer();
        } else {
            self.sequence(None, values);
        }
    }

    pub fn identities(&mut self, n: &BigUint, identities: impl Iterator<Item = Identity>) {
        let sign = |identity: &Identity| if identity.sign == Sign::Plus { "+" } else { "-" };
        let n = formula!("{}", n.to_string());
        match self.format {
            Format::Json => {
                self.each(identities, true, |printer, _, identity| {
                    printer
                        .open()
                        .string("n", &n)
                        .flag("i", identity.i)
                        .flag("j", identity.j)
                        .string("sign", sign(&identity));
                    printer.list("indices", identity.indices, false, |printer, index| {
                        printer.raw(&index.to_string())
                    });
                    printer
                        .list("terms", identity.terms, false, Printer::quoted)
                        .string("multiplier", identity.multiplier)
                        .close_line();
                });
                if !self.is_complete() {
                    self.stopped(CsvTable::Identities, Some(n.clone()));
                }
            }
            Format::Csv => self.each(identities, true, |printer, _, identity| {
                let mut cells = vec![
                    n.clone(),
                    formula!("{}", identity.i),
                    formula!("{}", identity.j),
                    formula!(sign(&identity)),
                ];
                cells.extend(identity.indices.map(|index| formula!("{}", index)));
                cells.extend(
                    identity
                        .terms
                        .into_iter()
                        .chain([identity.multiplier])
                        .map(|number| formula!("{}", number)),
                );
                printer.row(CsvTable::Identities, &cells, "");
            }),
            _ => self.equations(identities.map(|identity| identity_sides(&identity)), true),
        }
        self.say_if_incomplete(CsvTable::Identities, n);
    }

    pub fn descent(&mut self, palindrome: &Palindrome) {
        let run = palindrome.run();
        match self.format {
            Format::Json => {
                self.open().string("n", run.n()).string("a", run.a());
                self.list("steps", palindrome.descent(), true, |printer, level| {
                    printer.open().string("n", level.n).string("a", level.a).close()
                });
                self.close_answer();
            }
            Format::Csv => {
                let [n, a] = [run.n(), run.a()].map(|number| formula!("{}", number.to_string()));
                self.each(palindrome.levels_from(0), true, |printer, step, level| {
                    printer.row(
                        CsvTable::Descent,
                        &[
                            n.clone(),
                            a.clone(),
                            formula!("{}", step),
                            formula!("{}", level.n),
                            formula!("{}", level.a),
                        ],
                        "",
                    );
                });
            }
            format => {
                let latex = format == Format::Latex;
                self.raw(if latex { "\\[ " } else { "" });
                self.each(palindrome.levels_from(0), true, |printer, step, level| {
                    printer.raw(if latex && step > 0 { "\n" } else { "" });
                    printer.math(&formula!(
                        "{}{}/{}",
                        if step == 0 { "" } else { " → " },
                        level.n,
                        level.a
                    ));
                });
                self.raw(if latex { " \\]\n" } else { "\n" });
            }
        }
        self.say_if_incomplete(CsvTable::Descent, formula!("{}", run.n()));
    }

    /// The answer of `euclid`, `identities` or `descent` when there is no run, or no palindrome, to show.
    /// Each JSON object of `identities` is an identity, so there the reason is the caller's to tell.
    pub fn no_run(&mut self, table: CsvTable, n: &BigInt, a: Option<&BigUint>, reason: &Formula) {
        match self.format {
            Format::Json if table == CsvTable::Identities => {}
            Format::Json => {
                self.open().string("n", n).optional("a", a);
                if table == CsvTable::Euclid {
                    self.flag("symmetric", false).flag("quotients", "[]").flag("remainders", "[]");
                } else {
                    self.flag("steps", "[]");
                }
                self.reason(Some(reason)).close_line();
            }
            Format::Csv => self.row(
                table,
                &[formula!("{}", n)],
                &format!("none: {}", reason.text(Style::Plain)),
            ),
            _ => self.sentence(&formula!(
                "{}{}: none ({})",
                n,
                Formula::join(a.map(|a| formula!("/{}", a)), ""),
                reason
            )),
        }
    }

    pub fn inverse(&mut self, a: &BigInt, n: &BigUint, inverse: &BigUint) {
        match self.format {
            Format::Json => {
                self.open().string("a", a).string("n", n).string("inverse", inverse).close_line()
            }
            Format::Csv => self.row(
                CsvTable::Inverse,
                &[formula!("{}", a), formula!("{}", n), formula!("{}", inverse)],
                "",
            ),
            Format::Latex => self
                .buffer
                .push_str(&format!("\\[ {a} \\cdot {inverse} \\equiv 1 \\pmod{{{n}}} \\]\n")),
            _ => self.sentence(&formula!("{}", inverse)),
        }
    }

    /// Equations that have no JSON object of their own.
    pub fn statements(&mut self, n: &BigInt, sides: Vec<(Formula, Formula)>) {
        if self.format == Format::Json {
            self.open()
                .string("n", n)
                .list("equations", sides, false, |printer, (left, right)| {
                    printer.quoted(formula!("{} = {}", left, right))
                })
                .close_line();
        } else {
            self.equations(sides, false);
        }
    }
}
