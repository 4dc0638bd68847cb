//! What the top of the screen says: the answer to what was asked, and a line that goes with it.

mod equation;
mod line;
mod number;
mod questions;

use crate::program::explain::Topic;
use crate::program::notation::phrases::{self, counted};
use crate::program::notation::{Formula, Role, formula};
use crate::program::question::{Factoring, NumberKind, Question, Subject, Sums};
use crate::program::session::{Export, Exportable, Session};
use crate::program::tui::wording::{equations, words};
use line::HeaderLine;
use num_bigint::BigInt;
use num_traits::Signed;

/// What a line of the header is about, which decides its caption, its `w` and its `y`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum About {
    Factors,
    Answer,
    Ways,
    Root,
    Pell,
}

/// The two lines under the field. The first is always the answer.
pub fn lines(subject: &Subject, session: &Session) -> [HeaderLine; 2] {
    let [answer, second] = match &subject.question {
        Question::Number => [number::ways(subject), number::root(subject)],
        Question::Pair => [questions::pair(subject), number::root(subject)],
        Question::Range { last, sums } => [
            questions::range(&subject.n, last, sums.as_ref()),
            number::ways(subject).after("The first: "),
        ],
        Question::Gaussian { z, primes } => {
            [questions::gaussian(z, primes.as_ref()), number::ways(subject).after("Its norm: ")]
        }
        Question::Equation(equation) => {
            [equation::solution(equation), equation::method(equation, subject)]
        }
        Question::SquareRoot(expansion) => {
            // The factors of n play no part in it, so the search for them goes unmentioned.
            return questions::square_root(subject, expansion.as_ref());
        }
    };
    [answer, with_search(second, subject, session)]
}

pub fn second_line(subject: &Subject) -> About {
    match subject.question {
        Question::Number | Question::Pair => About::Root,
        Question::Range { .. } | Question::Gaussian { .. } => About::Ways,
        Question::Equation(_) => About::Answer,
        Question::SquareRoot(_) => About::Pell,
    }
}

impl About {
    pub fn topic(self, subject: &Subject) -> Topic {
        match self {
            Self::Factors => Topic::FACTORS,
            Self::Answer | Self::Pell => subject.main_topic(),
            Self::Ways => Topic::WAYS,
            Self::Root => Topic::ROOT,
        }
    }

    /// What the line says, in full, for `y`.
    pub fn export(self, subject: &Subject, session: &Session) -> Result<Export, &'static str> {
        let line = |name, formula: Formula| Ok(Export::line(name, move || formula.clone()));
        match (self, &subject.question, session.explored()) {
            (Self::Factors, ..) => Exportable::Factorization.export(session),
            (Self::Ways, ..) => Exportable::Representations.export(session),
            (Self::Root, _, Some(explored)) => line("this a", formula!("a = {}", explored.run.a())),
            (Self::Answer, Question::Pair, Some(explored)) if explored.palindrome.is_err() => {
                let run = explored.run.clone();
                Ok(Export::line("this fraction", move || {
                    let quotients = Formula::join(run.quotients(), ", ");
                    formula!("{} = [{}]", phrases::fraction(&run), quotients)
                }))
            }
            (Self::Answer, Question::Gaussian { z, primes: Some(primes) }, _) => {
                let sides =
                    (phrases::gaussian_sum(z, true), phrases::gaussian_product(primes, true));
                line("these factors", formula!("{} = {}", sides.0, sides.1))
            }
            (Self::Answer, Question::Equation(equation), _) => {
                match equation.points().get(equation.first_shown()) {
                    Some(point) => line("this solution", equation.copied_at(point)),
                    None => words::answer(session),
                }
            }
            (Self::Answer, Question::Range { sums: Some(Sums::Listed(sums)), .. }, _)
                if !sums.is_empty() =>
            {
                let sums = sums.clone();
                Ok(Export::line("these sums", move || Formula::join(sums.iter().copied(), ", ")))
            }
            (_, Question::SquareRoot(Some(Ok(Some(pell)))), _) => {
                let (n, pell) = (subject.n.clone(), pell.clone());
                Ok(match self {
                    Self::Pell => Export::line("this solution", move || {
                        let (x, y) = &pell.solution;
                        equations::pell(x, &formula!("{}", &n), y, "1")
                    }),
                    _ => Export::line("this fraction", move || {
                        formula!(
                            "sqrt({}) = [{}; {}]",
                            &n,
                            &pell.first,
                            Formula::join(&pell.period, ", ")
                        )
                    }),
                })
            }
            _ => words::answer(session),
        }
    }

    pub fn caption(self, subject: &Subject) -> Formula {
        let n = words::n(subject);
        match (self, &subject.question) {
            (Self::Factors, _) if subject.n <= BigInt::ONE => {
                formula!("Only a whole number above 1 is a product of primes.")
            }
            (Self::Factors, _) => formula!(
                "The primes that multiply to {}. They decide whether it is a sum of two squares, and in how many ways.",
                n
            ),
            (Self::Answer | Self::Root, Question::Number) if subject.obstruction.is_some() => {
                formula!("{}", words::ONWARD)
            }
            (Self::Root, _) => match &subject.explored {
                Some(explored) if explored.palindrome.is_ok() => formula!(
                    "Euclid starts from an a with a² ≡ −1 (mod {}), which means that a² + 1 is a multiple of that number. ← and → take another such a.",
                    words::named("r₁", explored.run.n())
                ),
                _ => formula!(
                    "Euclid finds two squares only from an a below n for which a² + 1 is a multiple of n."
                ),
            },
            (Self::Ways, _) | (Self::Answer, Question::Number) => formula!(
                "The ways to write {} as a sum of two squares. Order and signs do not count. In a coprime way, x and y have no common factor.",
                n
            ),
            (Self::Answer, Question::Pair) => formula!(
                "What Euclid's algorithm makes of your pair. It gives two squares when its quotients are a palindrome of even length."
            ),
            (Self::Answer, Question::Range { .. }) => formula!(
                "The numbers of your range that are sums of two squares. Both ends count, and so does 0² as a square."
            ),
            (Self::Answer, Question::Gaussian { .. }) => formula!(
                "A Gaussian integer x + yi is a point with whole coordinates. Its norm is x² + y², and it is a product of Gaussian primes."
            ),
            (Self::Answer, Question::Equation(_)) => formula!(
                "The equation asks for whole numbers. This is its least positive solution, or else its least. Press w for the steps."
            ),
            (Self::Pell, _) | (Self::Answer, Question::SquareRoot(_)) => formula!(
                "The continued fraction of √{}: its whole part, then the quotients that repeat for ever. They solve Pell's equation.",
                n
            ),
        }
    }
}

/// Until n is factored, the state of the search takes the place of the tally.
fn with_search(line: HeaderLine, subject: &Subject, session: &Session) -> HeaderLine {
    let state = match (subject.factoring, session.progress()) {
        (Factoring::Running, Some(progress)) => formula!("{}", progress.to_string()),
        (Factoring::Running, None) if subject.is_solving() => formula!("solving…"),
        (Factoring::Running, None) => formula!("factoring…"),
        (Factoring::Stopped, _) => formula!("incomplete: f carries on"),
        (Factoring::NotAsked, _) if !subject.n.is_negative() => {
            return line.with_tallies([formula!("f factors n")], Role::Faint);
        }
        (Factoring::NotAsked | Factoring::Done, _) => return line,
    };
    HeaderLine { tally_comes_first: true, ..line.with_tallies([state], Role::Warning) }
}

/// What stands beside the field: the kind of number that n is, the fullest wording first.
pub fn verdict(subject: &Subject) -> Vec<Formula> {
    // The length of a short number can be seen at a glance.
    let digits = match words::fits_in_sentence(subject.n.magnitude()) {
        true => Formula::default(),
        false => formula!(" • {}", counted(subject.digits, "digit")).tagged(Role::Faint),
    };
    let kind = subject.kind();
    let kind_name = match kind {
        NumberKind::Unit if subject.equation().is_some() => return vec![Formula::default()],
        NumberKind::Unit => "not prime",
        NumberKind::NotFactored if subject.factoring == Factoring::Running => "not yet tested",
        kind => kind.name(),
    };
    // Beside a pair, a range or an equation, it has to say which number it is about.
    let is_named = !matches!(subject.question, Question::Number);
    let name = |verb| {
        if is_named { formula!("{} {}", words::n(subject), verb) } else { Formula::default() }
    };
    let mut wordings = Vec::new();
    if let Some(factors) = subject.factors.as_ref().filter(|_| kind == NumberKind::Composite) {
        let sign = if subject.n.is_negative() { "−" } else { "" };
        let probable = if factors.has_probable_prime() { " (probable)" } else { "" };
        let product = formula!("{}= {}{}{}", name(""), sign, words::factors(factors), probable);
        wordings.push(formula!("{}{}", &product, &digits));
        wordings.push(product);
    }
    let kind = formula!("{}{}", name("is "), kind_name);
    wordings.push(formula!("{}{}", &kind, digits));
    wordings.push(kind);
    wordings
}
