//! What the copy menu offers, and what each choice comes to.

use super::export::Export;
use super::export_answer;
use super::state::Session;
use crate::library::paper::Run;
use crate::library::squares::{Conjugates, Obstruction, euler_split};
use crate::program::commands::common::listing::Listing;
use crate::program::commands::{descent, factor, identities, report, roots};
use crate::program::notation::{Format, Formula, Printer, formula, json_record, phrases};
use crate::program::printing::handout;
use crate::program::question::{Factoring, NumberKind, Question, Solutions, Subject, Sums};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

pub const FORMATS: [(Format, &str); 4] = [
    (Format::Plain, "plain"),
    (Format::Unicode, "Unicode"),
    (Format::Latex, "LaTeX"),
    (Format::Json, "JSON"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exportable {
    Answer,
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
    Handout,
}

impl Exportable {
    /// The menu lists them in this order.
    pub const ALL: [Self; 13] = [
        Self::Answer,
        Self::Identity,
        Self::Identities,
        Self::Factorization,
        Self::Representations,
        Self::Quotients,
        Self::Remainders,
        Self::Roots,
        Self::Descent,
        Self::Gaussian,
        Self::Euler,
        Self::Worksheet,
        Self::Handout,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Answer => "the answer",
            Self::Factorization => "prime factors",
            Self::Representations => "all ways",
            Self::Identity => "this identity",
            Self::Identities => "all identities",
            Self::Quotients => "the quotients",
            Self::Remainders => "the remainders",
            Self::Roots => "all choices of a",
            Self::Descent => "the descent",
            Self::Gaussian => "Gaussian factors",
            Self::Euler => "Euler's factoring",
            Self::Worksheet => "LaTeX worksheet",
            Self::Handout => "LaTeX handout",
        }
    }

    /// A few more words, by which the item can also be found.
    pub fn description(self) -> &'static str {
        match self {
            Self::Answer => "the answer to what you typed",
            Self::Factorization => "the factorization of n into primes",
            Self::Representations => "every way to write n as two squares",
            Self::Identity => "one of the paper's factorizations",
            Self::Identities => "the paper's factorizations, as a list",
            Self::Quotients => "the continued fraction of n/a",
            Self::Remainders => "the remainders of Euclid on n and a",
            Self::Roots => "the square roots of −1 mod n",
            Self::Descent => "the smaller palindromes inside this one",
            Self::Gaussian => "the primes of n among the numbers x + yi",
            Self::Euler => "the factors that two ways give away",
            Self::Worksheet => "a document with the working and exercises",
            Self::Handout => "a document with the reasons and figures",
        }
    }

    /// Whether `Y` offers the item. `s` offers every item.
    pub fn is_in_short_menu(self) -> bool {
        use Exportable::*;
        !matches!(self, Roots | Descent | Gaussian | Euler | Worksheet | Handout)
    }

    pub fn is_worksheet(self) -> bool {
        matches!(self, Self::Worksheet | Self::Handout)
    }

    /// Says why it cannot be copied just now, if it cannot.
    pub fn unavailable(self, session: &Session) -> Option<&'static str> {
        let Some(subject) = session.subject() else { return Some("There is no n yet.") };
        let survey = subject.survey.as_ref();
        match self {
            Self::Answer => lack_of_answer(subject),
            Self::Worksheet | Self::Handout => None,
            Self::Identity | Self::Identities => match session.triangle() {
                None => Some("There are no identities to copy."),
                Some(triangle)
                    if self == Self::Identities && triangle.run().quotients().len() < 2 =>
                {
                    Some("So short a run has only trivial identities.")
                }
                Some(_) => None,
            },
            Self::Descent => {
                session.triangle().is_none().then_some("The descent needs a coprime pair n > a.")
            }
            Self::Quotients | Self::Remainders => {
                subject.explored.is_none().then_some("There are no divisions to copy.")
            }
            Self::Factorization if subject.equation().is_some() && subject.n.is_one() => {
                Some("This equation needs no factors.")
            }
            Self::Factorization if subject.factors.is_some() => None,
            _ if subject.n.is_negative() => Some("n is negative."),
            _ if subject.form().is_some() => {
                Some("That is about two squares. Type n alone for it.")
            }
            _ if subject.factoring == Factoring::Running => Some("n is still being factored."),
            _ if subject.factoring != Factoring::Done => {
                Some("That needs the factors of n. Press f to look for them.")
            }
            Self::Gaussian if subject.n.is_zero() => Some("0 has no factorization."),
            Self::Representations if !survey.is_some_and(|survey| survey.all_listed()) => {
                Some("There are too many to sort. Try brillhart squares --limit.")
            }
            Self::Roots if survey.is_some_and(|survey| survey.sorted_roots.is_none()) => {
                Some("There are too many to sort. Try brillhart roots --limit.")
            }
            Self::Euler if session.second_way().is_none() => {
                Some("Euler's method needs two ways to write n.")
            }
            _ => None,
        }
    }

    pub fn export(self, session: &Session) -> Result<Export, &'static str> {
        if let Some(reason) = self.unavailable(session) {
            return Err(reason);
        }
        let subject = session.subject().ok_or("There is no n yet.")?.clone();
        let least_bytes = self.least_bytes(&subject);
        let cursor = session.cursor();
        let second_way = session.second_way();
        let export = Export::new(self.name(), move |printer| {
            let format = printer.format();
            let explored = subject.explored.as_ref();
            let triangle = explored.and_then(|explored| explored.triangle.as_ref());
            match self {
                Self::Answer => {
                    export_answer::answer(printer, &subject);
                    Some(())
                }
                Self::Identity => triangle.and_then(|triangle| {
                    let identity = triangle.cell(cursor.i, cursor.j)?.identity(cursor.sign);
                    identities::print(printer, triangle.run().n(), None, std::iter::once(identity));
                    Some(())
                }),
                Self::Identities => triangle.map(|triangle| {
                    identities::print(printer, triangle.run().n(), None, triangle.identities())
                }),
                Self::Descent => explored
                    .and_then(|explored| explored.triangle.as_ref())
                    .map(|triangle| descent::print(printer, &triangle.core())),
                Self::Quotients => explored.map(|explored| {
                    let quotients = explored.run.quotients().iter().cloned();
                    list_of_run(printer, &explored.run, "quotients", quotients)
                }),
                Self::Remainders => explored.map(|explored| {
                    list_of_run(printer, &explored.run, "remainders", explored.run.remainders())
                }),
                Self::Factorization => factorization(printer, &subject, format),
                Self::Representations => {
                    export_answer::ways(printer, &subject);
                    Some(())
                }
                Self::Roots => roots(printer, &subject),
                Self::Gaussian => gaussian(printer, &subject, format),
                Self::Euler => euler(printer, &subject, second_way),
                Self::Worksheet => {
                    report::print(printer, &subject);
                    Some(())
                }
                Self::Handout => {
                    printer.raw(&handout::whole(&subject));
                    Some(())
                }
            };
        });
        let mut export =
            export.in_format(if self.is_worksheet() { Format::Latex } else { Format::Plain });
        export.own_ending = self.is_worksheet().then_some("tex");
        export.least_bytes = least_bytes;
        Ok(export)
    }

    fn least_bytes(self, subject: &Subject) -> u64 {
        let Some(explored) = &subject.explored else { return 0 };
        let length = explored.run.quotients().len() as u64;
        match self {
            Self::Identities => {
                (length / 2).pow(2).saturating_mul(explored.run.n().bits() * 3 / 10)
            }
            Self::Descent => length * length / 12,
            // Remainders grow at least as fast as the Fibonacci numbers, a fifth of a digit each.
            Self::Remainders => length * length / 10,
            _ => 0,
        }
    }
}

fn lack_of_answer(subject: &Subject) -> Option<&'static str> {
    let is_known = match &subject.question {
        _ if subject.refusal().is_some() => return Some("This question has no answer here."),
        Question::Range { sums: Some(Sums::TooFar), .. } => {
            return Some("That is too far to list here. Try brillhart squares --skip-none.");
        }
        Question::Number => {
            subject.is_settled() || subject.obstruction.is_some() || subject.explored.is_some()
        }
        Question::Equation(equation) => !matches!(equation.solutions(), Solutions::Unknown),
        Question::Pair | Question::Range { .. } => subject.is_settled(),
        Question::Gaussian { .. } | Question::SquareRoot(_) => subject.is_settled(),
    };
    (!is_known).then_some("The answer is not known yet.")
}

/// A number that is its own factorization is described in words.
fn factorization(printer: &mut Printer, subject: &Subject, format: Format) -> Option<()> {
    let factors = subject.factors.as_ref()?;
    let n = factors.n();
    match NumberKind::of(&n.clone().into(), Some(factors)) {
        _ if format == Format::Json => factor::print_product(printer, &subject.n, factors),
        NumberKind::Prime => printer.sentence(&formula!("{} is prime", n)),
        NumberKind::ProbablePrime => printer.sentence(&formula!("{} is a probable prime", n)),
        NumberKind::Zero | NumberKind::Unit => {
            printer.sentence(&formula!("{} has no prime factorization", n))
        }
        _ => factor::print_product(printer, &subject.n, factors),
    }
    Some(())
}

fn roots(printer: &mut Printer, subject: &Subject) -> Option<()> {
    let survey = subject.survey.as_ref()?;
    let factors = subject.factors.as_ref()?;
    let all = survey.sorted_roots.iter().flatten().cloned();
    let listing = match Obstruction::to_roots_among(factors) {
        Some(found) => Listing::none(&subject.n, phrases::obstruction(&found, true)),
        None => Listing::whole(&subject.n, all, survey.roots.count()),
    };
    roots::print(printer, Listing { factors: Some(factors), ..listing }, None);
    Some(())
}

fn gaussian(printer: &mut Printer, subject: &Subject, format: Format) -> Option<()> {
    let split = subject.gaussian_factors(&crate::Control::new())?;
    if format == Format::Json {
        factor::print_gaussian(printer, &subject.n, subject.factors.as_ref()?, &split);
        return Some(());
    }
    if split.factors.len() <= 1 && split.factors.iter().all(|(_, exponent)| *exponent == 1) {
        let kind = if split.factors.is_empty() { "a unit" } else { "a Gaussian prime" };
        printer.sentence(&formula!("{} is {}", &subject.n, kind));
        return Some(());
    }
    let for_gp = format == Format::Plain;
    let mut sides = vec![(formula!("{}", &subject.n), phrases::gaussian_product(&split, for_gp))];
    // A product of one number would only say that it equals itself.
    let is_product = |choice: &Conjugates| {
        let primes: u64 = choice.chosen.iter().map(|(_, exponent)| exponent).sum();
        primes + u64::from(!choice.scale.is_one()) > 1
    };
    sides.extend(
        subject.conjugates().filter(is_product).map(|choice| phrases::conjugates(&choice, for_gp)),
    );
    equations(printer, &subject.n, sides);
    Some(())
}

fn euler(printer: &mut Printer, subject: &Subject, second_way: Option<usize>) -> Option<()> {
    let own = subject.representation()?;
    let other = subject.representations().get(second_way?)?;
    let (low, high) = euler_split(own, other)?;
    let ways = Formula::join([own, other].map(|way| phrases::representation(way, None)), " = ");
    let sides = (formula!("{}", &subject.n), formula!("{} = {}·{}", ways, low, high));
    equations(printer, &subject.n, vec![sides]);
    Some(())
}

/// Prints the quotients or the remainders by themselves.
fn list_of_run(
    printer: &mut Printer,
    run: &Run,
    name: &str,
    values: impl Iterator<Item = BigUint>,
) {
    if printer.format() != Format::Json {
        return printer.sequence(None, values);
    }
    json_record(printer, |fields| {
        fields.field("n", run.n()).field("a", run.a()).list(name, values, true).say_if_incomplete();
    });
}

/// Prints equations about n that are not the answer of any command.
fn equations(printer: &mut Printer, n: &BigInt, sides: Vec<(Formula, Formula)>) {
    if printer.format() != Format::Json {
        return printer.equations(sides, false);
    }
    let equations = sides.into_iter().map(|(left, right)| formula!("{} = {}", left, right));
    json_record(printer, |fields| {
        fields.field("n", n).list("equations", equations, false);
    });
}
