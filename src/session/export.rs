//! What can be copied or saved, and copying it.

use super::jobs::Update;
use super::{Effect, Lane, Pane, Search, Session, View};
use crate::arith::digit_count;
use crate::control::Control;
use crate::limits::COPY_BYTES;
use crate::notation::formulas::{self, identity_sides, sum_of_squares};
use crate::notation::{Format, Formula, Listing, Printer, Report, formula};
use num_bigint::BigUint;
use std::io::{self, Write};

pub const FORMATS: [(Format, &str); 4] = [
    (Format::Plain, "plain"),
    (Format::Unicode, "Unicode"),
    (Format::Latex, "LaTeX"),
    (Format::Json, "JSON"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Identity,
    Identities,
    Factorization,
    Representations,
    Quotients,
    Remainders,
    Roots,
    Descent,
    Gaussian,
    Euler,
    Worksheet,
}

pub const ITEMS: [Item; 11] = {
    use Item::*;
    [
        Identity,
        Identities,
        Factorization,
        Representations,
        Quotients,
        Remainders,
        Roots,
        Descent,
        Gaussian,
        Euler,
        Worksheet,
    ]
};

impl Item {
    pub fn name(self) -> &'static str {
        match self {
            Self::Identity => "this identity",
            Self::Identities => "all identities",
            Self::Factorization => "prime factorization",
            Self::Representations => "representations",
            Self::Quotients => "quotients",
            Self::Remainders => "remainders",
            Self::Roots => "roots",
            Self::Descent => "descent",
            Self::Gaussian => "Gaussian factors",
            Self::Euler => "factors by Euler's method",
            Self::Worksheet => "LaTeX worksheet",
        }
    }

    pub(super) fn file_name(self, format: Format) -> String {
        let extension = match format {
            _ if self == Self::Worksheet => "tex",
            Format::Latex => "tex",
            Format::Json => "json",
            _ => "txt",
        };
        format!("{self:?}.{extension}").to_lowercase()
    }
}

/// Something to be written. It holds its own data, so the session may move on meanwhile.
pub struct Export {
    pub name: &'static str,
    format: Format,
    /// A lower bound, so that a list far beyond a limit is refused before any of it is written.
    least_bytes: u64,
    print: Box<dyn FnOnce(&mut Printer) + Send>,
}

impl Export {
    fn new(
        name: &'static str,
        format: Format,
        print: impl FnOnce(&mut Printer) + Send + 'static,
    ) -> Self {
        Self { name, format, least_bytes: 0, print: Box::new(print) }
    }

    /// Fails with `FileTooLarge` rather than write more than `limit` bytes.
    pub fn write(self, out: impl Write, limit: u64, control: &Control) -> io::Result<()> {
        if self.least_bytes > limit {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let mut capped = Capped { out, room: limit };
        let mut printer = Printer::new(&mut capped, self.format, control);
        (self.print)(&mut printer);
        printer.finish()?;
        control.check().map_err(io::Error::other)
    }
}

struct Capped<W> {
    out: W,
    room: u64,
}

impl<W: Write> Write for Capped<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.room = self.room.checked_sub(bytes.len() as u64).ok_or(io::ErrorKind::FileTooLarge)?;
        self.out.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

impl Session {
    /// Why `item` cannot be copied just now, if it cannot.
    pub fn unavailable(&self, item: Item) -> Option<&'static str> {
        let Some(subject) = &self.subject else { return Some("There is no n yet.") };
        let survey = subject.survey.as_ref();
        match item {
            Item::Worksheet => None,
            Item::Identity | Item::Identities | Item::Descent => self
                .palindrome()
                .is_none()
                .then_some("There is no even palindrome, and so no identity."),
            Item::Quotients | Item::Remainders => {
                subject.explored.is_none().then_some("There is no run of the algorithm to copy.")
            }
            Item::Factorization if subject.factors.is_some() => None,
            _ if subject.n.sign() == num_bigint::Sign::Minus => Some("n is negative."),
            _ if subject.search == Search::Running => Some("n is still being factored."),
            _ if subject.search != Search::Done => {
                Some("That needs the factors of n. Press f to look for them.")
            }
            Item::Gaussian if subject.n.bits() == 0 => Some("0 has no factorization."),
            Item::Representations if !survey.is_some_and(|survey| survey.all_listed()) => {
                Some("There are too many to sort. Try brillhart squares --limit.")
            }
            Item::Roots if survey.is_some_and(|survey| survey.sorted_roots.is_none()) => {
                Some("There are too many to sort. Try brillhart roots --limit.")
            }
            Item::Euler if self.palindrome().is_none() || self.partner().is_none() => {
                Some("Euler's method needs two representations.")
            }
            _ => None,
        }
    }

    pub(super) fn export(&self, item: Item, format: Format) -> Result<Export, &'static str> {
        self.unavailable(item)
            .map_or_else(|| self.prepare(item, format).ok_or("There is nothing to copy."), Err)
    }

    fn prepare(&self, item: Item, format: Format) -> Option<Export> {
        let subject = self.subject.clone()?;
        let (name, n) = (item.name(), subject.n.clone());
        let (run, palindrome) =
            (self.explored().map(|explored| explored.run.clone()), self.palindrome().cloned());
        let (length, digits) =
            run.as_ref().map_or((0, 0), |run| (run.quotients().len() as u64, digit_count(run.n())));
        let statements = |sides: Vec<(Formula, Formula)>| {
            let n = n.clone();
            Export::new(name, format, move |printer| printer.statements(&n, sides))
        };
        Some(match item {
            Item::Identity => {
                let identity = self.identity()?.clone();
                Export::new(name, format, move |printer| {
                    printer.identities(&identity.n.clone(), std::iter::once(identity))
                })
            }
            Item::Identities => {
                let palindrome = palindrome?;
                let export = Export::new(name, format, move |printer| {
                    printer.identities(palindrome.run().n(), palindrome.identities())
                });
                Export { least_bytes: (length / 2).pow(2).saturating_mul(digits), ..export }
            }
            Item::Descent => {
                let palindrome = palindrome?;
                Export {
                    least_bytes: length * length / 12,
                    ..Export::new(name, format, move |printer| printer.descent(&palindrome))
                }
            }
            Item::Quotients => {
                let run = run?;
                Export::new(name, format, move |printer| {
                    printer.named_list(&run, name, run.quotients().iter().cloned())
                })
            }
            Item::Remainders => {
                let run = run?;
                // Remainders grow at least as fast as the Fibonacci numbers, a fifth of a digit each.
                Export {
                    least_bytes: length * length / 10,
                    ..Export::new(name, format, move |printer| {
                        printer.named_list(&run, name, run.remainders())
                    })
                }
            }
            Item::Factorization => {
                let factors = subject.factors?;
                Export::new(name, format, move |printer| printer.factor_product(&n, &factors))
            }
            Item::Representations => {
                let (survey, factors) = (subject.survey?, subject.factors?);
                Export::new(name, format, move |printer| {
                    let listing = match survey.squares.obstruction() {
                        Some(found) => Listing::none(&n, formulas::obstruction(found, false)),
                        None => Listing::whole(
                            &n,
                            survey.representations.iter().cloned(),
                            survey.squares.count(),
                        ),
                    };
                    printer.representations(Listing { factors: Some(&factors), ..listing }, None);
                })
            }
            Item::Roots => {
                let (survey, factors) = (subject.survey?, subject.factors?);
                Export::new(name, format, move |printer| {
                    let listing = match crate::squares::Obstruction::to_roots_among(&factors) {
                        Some(found) => Listing::none(&n, formulas::obstruction(&found, true)),
                        None => Listing::whole(
                            &n,
                            survey.sorted_roots.iter().flatten().cloned(),
                            survey.roots.count(),
                        ),
                    };
                    printer.roots(Listing { factors: Some(&factors), ..listing });
                })
            }
            Item::Gaussian if format == Format::Json => {
                let (factors, split) = (subject.factors?, self.gaussian_factors()?);
                Export::new(name, format, move |printer| {
                    printer.gaussian_factors(&n, &factors, &split)
                })
            }
            Item::Gaussian => {
                let for_gp = format == Format::Plain;
                let product = (
                    formula!("{}", &n),
                    formulas::gaussian_product(&self.gaussian_factors()?, for_gp),
                );
                statements(
                    std::iter::once(product)
                        .chain(
                            self.conjugates().map(|choice| formulas::conjugates(&choice, for_gp)),
                        )
                        .collect(),
                )
            }
            Item::Euler => {
                let (pair, (low, high)) = self.euler()?;
                let [own, other] = pair.map(|found| formulas::representation(found, None));
                statements(vec![(
                    formula!("{}", &n),
                    formula!("{} = {} = {}·{}", own, other, low, high),
                )])
            }
            Item::Worksheet => Export::new(name, Format::Latex, move |printer| {
                let (factors, survey, fewest) =
                    (subject.factors.as_ref(), subject.survey.as_deref(), subject.fewest.flatten());
                let stopped = matches!(subject.search, Search::Running | Search::Stopped);
                printer.report(&Report {
                    n: &n,
                    factors,
                    survey,
                    fewest: fewest.as_ref(),
                    run: run.as_ref(),
                    stopped,
                });
            }),
        })
    }

    /// `y`: what has the focus, as plain ASCII.
    pub(super) fn copy_focused(&mut self) {
        let line = |name, line: Option<Formula>| {
            Ok(Export::new(
                name,
                Format::Plain,
                line.map(|line| move |printer: &mut Printer| printer.sentence(&line))
                    .ok_or("There is nothing to copy here.")?,
            ))
        };
        let number = |value: Option<BigUint>| value.map(|value| formula!("{}", value));
        let (run, subject) = (self.explored().map(|explored| &explored.run), self.subject.as_ref());
        let export = match (self.focus, self.view) {
            (Pane::Quotients, _) | (Pane::View, Some(View::Tiling)) => {
                self.export(Item::Quotients, Format::Plain)
            }
            (Pane::Remainders, _) => {
                line("the remainder", number(run.and_then(|run| run.remainder(self.remainder()))))
            }
            (Pane::View, Some(View::Descent)) => self.export(Item::Descent, Format::Plain),
            (Pane::View, Some(View::Gaussian)) => self.export(Item::Gaussian, Format::Plain),
            (Pane::View, Some(View::Continuants)) => line(
                "the continuant",
                number(
                    run.and_then(|run| run.continuant(self.continuant().0, self.continuant().1)),
                ),
            ),
            (Pane::View, Some(View::Inverse)) => line(
                "the inverse",
                number(self.explored().and_then(|explored| {
                    Some(explored.inverse.as_ref()?.as_ref().ok()?.inverse.clone())
                })),
            ),
            (Pane::Explorer, _) | (Pane::View, Some(View::Proof))
                if self.palindrome().is_some() =>
            {
                line(
                    "the identity",
                    self.identity()
                        .map(identity_sides)
                        .map(|(left, right)| formula!("{} = {}", left, right)),
                )
            }
            _ => line(
                "n",
                subject.map(|subject| {
                    let squares = match (
                        self.explored().and_then(|explored| explored.representation.as_ref()),
                        &subject.fewest,
                    ) {
                        (Some(found), _) => {
                            formula!(" = {}", formulas::representation(found, None))
                        }
                        (None, Some(Some(fewest))) => {
                            formula!(" = {}", sum_of_squares(&fewest.squares))
                        }
                        _ => Formula::default(),
                    };
                    formula!("{}{}", &subject.n, squares)
                }),
            ),
        };
        match export {
            Ok(export) => self.copy(export),
            Err(reason) => self.complain(reason),
        }
    }

    pub(super) fn copy(&mut self, export: Export) {
        self.jobs.start(Lane::Copy, move |control, _| {
            let (name, mut bytes) = (export.name, Vec::new());
            Update::Copy(match export.write(&mut bytes, COPY_BYTES, control) {
                Err(_) => Err("Not copied: over the limit of 8 MB for one copy. Press s to save it to a file.".into()),
                Ok(()) if bytes.is_empty() => Err("There is nothing to copy: with s = 0 every identity is trivial.".into()),
                Ok(()) => {
                    let text = String::from_utf8_lossy(&bytes).trim_end().to_owned();
                    let short = text.len() <= 36 && text.is_ascii() && !text.contains('\n');
                    Ok(Effect::Copy { what: if short { text.clone() } else { format!("{name} ({} bytes)", text.len()) }, text })
                }
            })
        });
    }
}
