//! What the copy menu offers, and what each item comes to.

use super::export::Export;
use super::{Search, Session};
use crate::arith::digit_count;
use crate::notation::{Format, Formula, Listing, Report, formula, phrases};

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
                        Some(found) => Listing::none(&n, phrases::obstruction(found, false)),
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
                        Some(found) => Listing::none(&n, phrases::obstruction(&found, true)),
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
                    phrases::gaussian_product(&self.gaussian_factors()?, for_gp),
                );
                statements(
                    std::iter::once(product)
                        .chain(self.conjugates().map(|choice| phrases::conjugates(&choice, for_gp)))
                        .collect(),
                )
            }
            Item::Euler => {
                let (pair, (low, high)) = self.euler()?;
                let [own, other] = pair.map(|found| phrases::representation(found, None));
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
}
