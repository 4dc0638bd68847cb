//! Reads equations back from the text that the user sees, and works them out exactly. It shares
//! nothing with the code that found their numbers.

use crate::library::paper::Run;
use crate::program::explain::printed::for_gp;
use crate::program::notation::{Formula, Style, formula};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// (whole + surd·√d)/under, where d is −1 or the one radicand of the line.
#[derive(Clone)]
struct Number {
    whole: BigInt,
    surd: BigInt,
    under: BigInt,
}

impl Number {
    fn of(whole: impl Into<BigInt>) -> Self {
        Self { whole: whole.into(), surd: BigInt::ZERO, under: BigInt::ONE }
    }

    fn plus(&self, other: &Self, sign: i32) -> Self {
        let mixed = |own: &BigInt, its: &BigInt| own * &other.under + its * &self.under * sign;
        let (whole, surd) = (mixed(&self.whole, &other.whole), mixed(&self.surd, &other.surd));
        Self { whole, surd, under: &self.under * &other.under }
    }

    fn times(&self, other: &Self, d: &BigInt) -> Self {
        Self {
            whole: &self.whole * &other.whole + &self.surd * &other.surd * d,
            surd: &self.whole * &other.surd + &self.surd * &other.whole,
            under: &self.under * &other.under,
        }
    }

    fn inverse(&self, d: &BigInt) -> Option<Self> {
        let under = &self.whole * &self.whole - &self.surd * &self.surd * d;
        let (whole, surd) = (&self.whole * &self.under, -&self.surd * &self.under);
        (!under.is_zero()).then_some(Self { whole, surd, under })
    }

    fn integer(&self) -> Option<BigInt> {
        let (quotient, rest) = self.whole.div_rem(&self.under);
        (rest.is_zero() && self.surd.is_zero()).then_some(quotient)
    }
}

/// A number is a vector of one.
type Vector = Vec<Number>;

struct Reader<'a> {
    rest: &'a str,
    radicand: BigInt,
    /// The letters that have a meaning. Any other stands for any number.
    letters: &'a [(&'a str, BigInt)],
}

impl Reader<'_> {
    fn take(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn sum(&mut self) -> Option<Vector> {
        let mut total = self.product()?;
        loop {
            let Some(sign) = [("+", 1), ("-", -1)].iter().find(|(sign, _)| self.take(sign)) else {
                return Some(total);
            };
            let term = self.product().filter(|term| term.len() == total.len())?;
            total = total.iter().zip(&term).map(|(own, its)| own.plus(its, sign.1)).collect();
        }
    }

    fn product(&mut self) -> Option<Vector> {
        let mut total = self.factor()?;
        loop {
            let factor = if self.take("*") {
                self.factor()?
            } else if self.take("/") {
                vec![self.factor()?[0].inverse(&self.radicand)?]
            } else {
                return Some(total);
            };
            let [scalar] = &total[..] else { return None };
            total = factor.iter().map(|entry| scalar.times(entry, &self.radicand)).collect();
        }
    }

    fn factor(&mut self) -> Option<Vector> {
        if self.take("-") {
            return Some(
                self.factor()?.iter().map(|entry| Number::of(0).plus(entry, -1)).collect(),
            );
        }
        let base = self.atom()?;
        if self.take("!") {
            let product: BigInt = (1..=base[0].integer()?.to_u64()?).product();
            return Some(vec![Number::of(product)]);
        }
        if !self.take("^") {
            return Some(base);
        }
        // Only a congruence has large exponents, and its base is a whole number.
        let exponent = self.digits()?.to_u32()?;
        Some(vec![match base[0].integer() {
            Some(whole) => Number::of(whole.pow(exponent)),
            None => (0..exponent).fold(Number::of(1), |all, _| all.times(&base[0], &self.radicand)),
        }])
    }

    fn digits(&mut self) -> Option<BigInt> {
        let text = self.rest.trim_start();
        let (digits, rest) =
            text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()));
        self.rest = rest;
        digits.parse().ok()
    }

    fn atom(&mut self) -> Option<Vector> {
        let root = Number { surd: BigInt::ONE, ..Number::of(0) };
        if self.take("sqrt(") {
            self.radicand = self.digits()?;
            return self.take(")").then_some(vec![root]);
        }
        if self.take("I") {
            return Some(vec![root]);
        }
        if self.take("(") {
            return self.sum().filter(|_| self.take(")"));
        }
        if self.take("[") {
            let first = self.sum().filter(|_| self.take(","))?;
            return Some([first, self.sum().filter(|_| self.take("]"))?].concat());
        }
        let letters = self.letters;
        if let Some((_, value)) = letters.iter().find(|(name, _)| self.take(name)) {
            return Some(vec![Number::of(value.clone())]);
        }
        let any = ('a'..='z').chain('A'..='Z').position(|name| self.take(&name.to_string()));
        let value = any.map(|place| BigInt::from(1_000_003 + place).pow(place as u32 % 7 + 2));
        Some(vec![Number::of(value.or_else(|| self.digits())?)])
    }
}

fn value(text: &str, letters: &[(&str, BigInt)]) -> Option<Vector> {
    let mut reader = Reader { rest: text.trim(), radicand: -BigInt::one(), letters };
    reader.sum().filter(|_| reader.rest.is_empty())
}

/// `None` if it cannot be read.
fn holds_with(line: &str, letters: &[(&str, BigInt)]) -> Option<bool> {
    if let Some((less, more)) = line.split_once(" <= ") {
        let difference = value(more, letters)?[0].plus(&value(less, letters)?[0], -1);
        return Some(!difference.integer()?.is_negative());
    }
    let (line, modulus) = match line.split_once(" (mod ") {
        Some((line, modulus)) => (line, Some(modulus.strip_suffix(')')?.parse::<BigInt>().ok()?)),
        None => (line, None),
    };
    let sides: Vec<Vector> =
        line.split(" = ").map(|side| value(side, letters)).collect::<Option<_>>()?;
    let agree = |(one, other): (&Number, &Number)| {
        let difference = one.plus(other, -1).integer();
        difference
            .is_some_and(|rest| modulus.as_ref().map_or(rest.is_zero(), |n| rest.is_multiple_of(n)))
    };
    let is_as_first =
        |side: &Vector| side.len() == sides[0].len() && side.iter().zip(&sides[0]).all(agree);
    (sides.len() > 1).then(|| sides.iter().all(is_as_first))
}

/// Whether the equation can be read, and is true. One that speaks of r must hold in every row of
/// the run, and a′ is that of its mirror.
pub fn holds(equation: &Formula, run: Option<&Run>) -> bool {
    let line = for_gp(equation);
    let is_about_rows = line.replace("sqrt", "").contains('r') || line.contains("a'");
    let Some(run) = run.filter(|run| is_about_rows && !run.quotients().is_empty()) else {
        return holds_with(&line, &[]) == Some(true);
    };
    let mirror = run.continuant(1, run.quotients().len() - 1).unwrap();
    run.rows().all(|row| {
        let letters = [("a'", mirror.clone().into()), ("r", row.r.into()), ("y", row.y)];
        holds_with(&line, &letters) == Some(true)
    })
}

/// Works out each equation in numbers that a sentence holds. Returns how many, or a false one.
pub fn check_sentence(sentence: &Formula) -> Result<usize, String> {
    let sentence = sentence.text(Style::Unicode);
    let is_operator = |word: &&str| ["+", "−"].contains(word);
    let words: Vec<&str> = sentence.split(' ').collect();
    let mut checked = 0;
    for (place, _) in words.iter().enumerate().filter(|(_, word)| **word == "=") {
        // A side is a word, and as many more as operators join to it.
        let before = words[..place].iter().rev().skip(1).step_by(2).take_while(|w| is_operator(w));
        let after = words[place + 1..].iter().skip(1).step_by(2).take_while(|w| is_operator(w));
        let sides = &words
            [place - 1 - 2 * before.count()..(place + 2 + 2 * after.count()).min(words.len())];
        let equation = sides.join(" ").trim_end_matches(['.', ',', ':', ';', '?']).to_owned();
        if equation.contains(|c: char| c.is_ascii_alphabetic()) {
            continue;
        }
        match holds_with(&for_gp(&formula!("{}", equation.clone())), &[]) {
            Some(false) => return Err(equation),
            Some(true) => checked += 1,
            None => {}
        }
    }
    Ok(checked)
}

#[test]
fn the_reader_tells_true_from_false() {
    let run = Run::new(&13u32.into(), &5u32.into(), &crate::Control::new()).unwrap();
    let is_true = |line: &'static str| holds(&formula!(line), Some(&run));
    for (right, wrong) in [
        ("246·64 + 7·1 = 19·829", "246·64 + 7·1 = 18·829"),
        ("(2 + I)(2 − I) = 5", "(2 + I)·(2 + I) = 5"),
        ("(2k)² = 4·k²", "k² = k"),
        ("1/(√29 − 5) = (√29 + 5)/4", "1/(√29 − 5) = (√29 − 5)/4"),
        ("(64, 7) = 2·(27, −10) + 1·(10, 27)", "(64, 8) = 2·(27, −10) + 1·(10, 27)"),
        ("12! ≡ −1 (mod 13)", "12! ≡ 1 (mod 13)"),
        ("r ≡ 5·y (mod 13)", "r ≡ 8·y (mod 13)"),
        ("3 ≤ 3", "4 ≤ 3"),
        ("5 = 5", "5"),
    ] {
        assert!(is_true(right) && !is_true(wrong), "{right}");
    }
    assert_eq!(check_sentence(&formula!("As 7 = 2·3 + 1, and x + 1 = 5, stop.")), Ok(1));
    assert!(check_sentence(&formula!("So 2·3 + 2 = 7.")).is_err());
}
