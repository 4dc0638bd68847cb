//! One line of mathematics or prose, with its numbers kept apart so that they can be shortened.

use super::shorten::shorten;
use super::symbols::{Style, transcribe};
use crate::arith::digit_count;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};
use std::borrow::Cow;
use std::fmt::Write;

/// What a piece of a formula means. The screen chooses a colour for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    Strong,
    Faint,
    Selected,
    /// The remainders in an identity's first product.
    Early,
    /// Their mirrors, from the other end of the run.
    Late,
    Multiplier,
    /// A word that has an entry in the glossary.
    #[allow(dead_code)]
    Term,
    Good,
    Warning,
    Bad,
}

#[derive(Clone, Debug)]
enum Part {
    Text(Cow<'static, str>),
    Number(BigUint),
}

#[derive(Clone, Debug, Default)]
pub struct Formula(Vec<(Part, Role)>);

/// Fills each `{}` of a Unicode template with a number, some text or another formula.
macro_rules! formula {
    ($template:expr $(, $argument:expr)* $(,)?) => {{
        let mut formula = $crate::notation::Formula::default();
        let rest: &'static str = $template;
        $(let rest = formula.fill(rest, $argument);)*
        formula.push(rest);
        formula
    }};
}
pub(crate) use formula;

/// Whatever can be put into a formula.
pub trait Piece {
    fn add_to(self, formula: &mut Formula);
}

macro_rules! pieces {
    ($($kind:ty: |$value:ident, $formula:ident| $body:expr;)*) => {
        $(impl Piece for $kind {
            fn add_to(self, $formula: &mut Formula) {
                let $value = self;
                $body;
            }
        })*
    };
}

pieces! {
    BigUint: |n, formula| formula.0.push((Part::Number(n), Role::Plain));
    &BigUint: |n, formula| formula.push(n.clone());
    u64: |n, formula| formula.push(BigUint::from(n));
    usize: |n, formula| formula.push(BigUint::from(n));
    &BigInt: |n, formula| formula.0.extend(formula!("{}{}", if n.is_negative() { "−" } else { "" }, n.magnitude()).0);
    &'static str: |text, formula| formula.0.extend((!text.is_empty()).then_some((Part::Text(text.into()), Role::Plain)));
    String: |text, formula| formula.0.push((Part::Text(text.into()), Role::Plain));
    Formula: |other, formula| formula.0.extend(other.0);
    &Formula: |other, formula| formula.0.extend_from_slice(&other.0);
}

impl Formula {
    pub fn of(piece: impl Piece, role: Role) -> Self {
        formula!("{}", piece).tagged(role)
    }

    pub fn push(&mut self, piece: impl Piece) {
        piece.add_to(self);
    }

    /// Adds the template up to its first `{}`, then `piece`, and returns the rest.
    pub fn fill(&mut self, template: &'static str, piece: impl Piece) -> &'static str {
        let hole = template
            .bytes()
            .position(|byte| byte == b'{')
            .expect("a template has a hole for each piece");
        self.0.reserve(6);
        self.push(&template[..hole]);
        self.push(piece);
        &template[hole + 2..]
    }

    pub fn join(pieces: impl IntoIterator<Item = impl Piece>, separator: &'static str) -> Self {
        let mut formula = Self::default();
        for (index, piece) in pieces.into_iter().enumerate() {
            formula.push(if index > 0 { separator } else { "" });
            formula.push(piece);
        }
        formula
    }

    /// Gives `role` to every piece that has none.
    pub fn tagged(mut self, role: Role) -> Self {
        self.0.iter_mut().filter(|(_, old)| *old == Role::Plain).for_each(|(_, old)| *old = role);
        self
    }

    /// Appends the whole formula.
    pub fn write(&self, style: Style, out: &mut String) {
        self.write_with(style, out, write_number);
    }

    pub fn write_with(
        &self,
        style: Style,
        out: &mut String,
        number: impl Fn(&BigUint, &mut String),
    ) {
        for (part, _) in &self.0 {
            match part {
                Part::Text(text) => transcribe(text, style, out),
                Part::Number(n) => number(n, out),
            }
        }
    }

    pub fn text(&self, style: Style) -> String {
        let mut text = String::new();
        self.write(style, &mut text);
        text
    }

    /// The columns that it takes unshortened. No number is converted to find out.
    pub fn width(&self, style: Style) -> usize {
        let (mut text, digits) = (String::new(), std::cell::Cell::new(0));
        self.write_with(style, &mut text, |n, _| {
            digits.set(digits.get() + digit_count(n) as usize)
        });
        text.chars().count() + digits.get()
    }

    /// The pieces, with the longest numbers shortened until all fit in `width` columns, but none
    /// to fewer than `least`.
    pub fn fit(&self, width: usize, least: usize, style: Style) -> Vec<(String, Role)> {
        let (mut pieces, mut lengths, mut room) = (Vec::new(), Vec::new(), width);
        for (part, role) in &self.0 {
            let mut text = String::new();
            match part {
                Part::Text(source) => transcribe(source, style, &mut text),
                Part::Number(n) => lengths.push(digit_count(n) as usize),
            }
            room = room.saturating_sub(text.chars().count());
            pieces.push((text, *role));
        }
        lengths.sort_unstable();
        let mut allowed = usize::MAX;
        for (index, &length) in lengths.iter().enumerate() {
            let share = room / (lengths.len() - index);
            if length > share {
                allowed = share.max(least);
                break;
            }
            room -= length;
        }
        for ((part, _), (text, _)) in self.0.iter().zip(&mut pieces) {
            if let Part::Number(n) = part {
                *text = shorten(n, allowed, style);
            }
        }
        pieces
    }
}

pub fn write_number(n: &BigUint, out: &mut String) {
    match n.to_u64() {
        // Writing to a string cannot fail.
        Some(small) => drop(write!(out, "{small}")),
        None => out.push_str(&n.to_str_radix(10)),
    }
}
