//! Reads equations back from the text that the user sees, and works them out.
//!
//! It shares nothing with the code that wrote them. Values are taken modulo a prime of 64 bits that
//! has a square root of −1, so fractions and Gaussian integers need no types of their own.

use crate::euclid::Run;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

const PRIME: u128 = u64::MAX as u128 - 58;
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";

fn power(base: u128, exponent: u128) -> u128 {
    (0..128 - exponent.leading_zeros()).rev().fold(1, |result, bit| {
        let square = result * result % PRIME;
        if exponent >> bit & 1 == 1 { square * base % PRIME } else { square }
    })
}

fn reduced(n: &BigUint) -> u128 {
    (n % PRIME).to_u128().unwrap()
}

/// The top and bottom of a continued fraction.
fn fraction(quotients: &[u128]) -> (u128, u128) {
    quotients.iter().rev().fold((1, 0), |(top, under), q| ((q * top % PRIME + under) % PRIME, top))
}

struct Reader<'a> {
    rest: &'a str,
    /// What n, r₁, q₁ and c(l,m) refer to.
    run: Option<&'a Run>,
}

impl Reader<'_> {
    fn take(&mut self, token: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(token);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn digits(&mut self, alphabet: &str) -> Option<u128> {
        let mut value = None;
        while let Some(c) = self.rest.chars().next()
            && let Some(digit) = alphabet.chars().position(|known| known == c)
        {
            value = Some((value.unwrap_or(0) * 10 + digit as u128) % PRIME);
            self.rest = &self.rest[c.len_utf8()..];
        }
        value
    }

    fn sum(&mut self) -> Option<u128> {
        let mut total = if self.rest.trim_start().starts_with('−') { 0 } else { self.product()? };
        loop {
            if self.take("+") {
                total = (total + self.product()?) % PRIME;
            } else if self.take("−") {
                total = (total + PRIME - self.product()?) % PRIME;
            } else {
                return Some(total);
            }
        }
    }

    fn product(&mut self) -> Option<u128> {
        let mut total = self.factor()?;
        loop {
            if self.take("·") || self.rest.starts_with(char::is_alphabetic) {
                total = total * self.factor()? % PRIME;
            } else if self.take("/") {
                total = total * power(self.factor().filter(|&under| under > 0)?, PRIME - 2) % PRIME;
            } else {
                return Some(total);
            }
        }
    }

    fn factor(&mut self) -> Option<u128> {
        let base = self.atom()?;
        Some(self.digits(SUPERSCRIPTS).map_or(base, |exponent| power(base, exponent)))
    }

    fn list(&mut self, closing: &str) -> Option<Vec<u128>> {
        let mut entries = vec![self.sum()?];
        while self.take(",") {
            entries.push(self.sum()?);
        }
        self.take(closing).then_some(entries)
    }

    fn continuant(&self, l: usize, m: usize) -> Option<u128> {
        if l == m.wrapping_add(2) {
            return Some(0);
        }
        let quotients = self.run?.quotients().get(l - 1..m)?;
        Some(fraction(&quotients.iter().map(reduced).collect::<Vec<_>>()).0)
    }

    fn atom(&mut self) -> Option<u128> {
        if self.take("(") {
            return self.list(")").filter(|inside| inside.len() == 1)?.pop();
        }
        if self.take("[") {
            let (top, under) = fraction(&self.list("]")?);
            return Some(top * power(under, PRIME - 2) % PRIME);
        }
        if self.take("c[") {
            return Some(fraction(&self.list("]")?).0);
        }
        if self.take("c(") {
            let places = self.list(")")?;
            return self.continuant(places[0] as usize, places[1] as usize);
        }
        if self.take("r′") {
            let k = self.digits(SUBSCRIPTS)? as usize;
            return self.continuant(1, (self.run?.quotients().len() + 1).wrapping_sub(k));
        }
        if self.take("r") {
            return Some(reduced(&self.run?.remainder(self.digits(SUBSCRIPTS)? as usize)?));
        }
        if self.take("q") {
            return Some(reduced(
                self.run?.quotients().get(self.digits(SUBSCRIPTS)? as usize - 1)?,
            ));
        }
        if self.take("n") {
            return Some(reduced(self.run?.n()));
        }
        if self.take("i") {
            // 2 is no square, as the prime is 5 mod 8.
            return Some(power(2, PRIME / 4));
        }
        // Any other letter stands for any number, so its equation has to hold for an arbitrary one.
        if let Some(place) = ["a", "k", "u", "v", "x", "y"].iter().position(|name| self.take(name))
        {
            return Some(power(1_000_003 + place as u128, 829));
        }
        self.rest = self.rest.trim_start();
        self.digits("0123456789")
    }
}

fn value(text: &str, run: Option<&Run>) -> Option<u128> {
    let mut reader = Reader { rest: text.trim(), run };
    reader.sum().filter(|_| reader.rest.is_empty())
}

/// Whether every equation on the line can be read, and is true.
pub fn line_holds(line: &str, run: Option<&Run>) -> bool {
    line.split(",   ").all(|equation| {
        // A product that is cut short cannot be worked out.
        let sides = equation.split(" = ").filter(|side| !side.contains('…'));
        let values: Vec<_> = sides.map(|side| value(side, run)).collect();
        equation.contains(" = ") && values.iter().all(|side| side.is_some() && *side == values[0])
    })
}

/// Works out each equation in numbers that a sentence holds. Returns how many, or a false one.
pub fn check_sentence(sentence: &str) -> Result<usize, String> {
    let is_operator = |word: &&str| ["+", "−", "±"].contains(word);
    let words: Vec<&str> = sentence.split(' ').collect();
    let mut checked = 0;
    for (place, _) in words.iter().enumerate().filter(|(_, word)| **word == "=") {
        // A side is a word, and as many more as operators join to it.
        let before = words[..place].iter().rev().skip(1).step_by(2).take_while(|w| is_operator(w));
        let after = words[place + 1..].iter().skip(1).step_by(2).take_while(|w| is_operator(w));
        let left = words[place - 1 - 2 * before.count()..place].join(" ");
        let right = words[place + 1..place + 2 + 2 * after.count()].join(" ");
        let right = right.trim_end_matches(['.', ',', ':', ';', '?']);
        if left.chars().chain(right.chars()).any(|c| c.is_ascii_alphabetic()) {
            continue;
        }
        if let (Some(one), Some(other)) = (value(&left, None), value(right, None)) {
            if one != other {
                return Err(format!("{left} = {right}"));
            }
            checked += 1;
        }
    }
    Ok(checked)
}

#[test]
fn the_reader_tells_true_from_false() {
    for line in ["246·64 + 7·1 = 19·829", "10/7 = [1,2,3]", "(2 + i)·(2 − i) = 5", "(2k)² = 4·k²"]
    {
        assert!(line_holds(line, None), "{line}");
    }
    for line in
        ["246·64 + 7·1 = 18·829", "10/7 = [1,2,4]", "1 = 1,   2 = 3", "k² = k", "5", "1 = ?"]
    {
        assert!(!line_holds(line, None), "{line}");
    }
    assert_eq!(check_sentence("As 7 = 2·3 + 1, and x + 1 = 5, stop."), Ok(1));
    assert!(check_sentence("So 2·3 + 2 = 7.").is_err());
}
