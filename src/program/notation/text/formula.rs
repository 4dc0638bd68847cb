//! One line of mathematics or prose, with its numbers kept apart so that they can be shortened.

use super::digits::digits;
use super::shorten::shorten;
use super::symbols::{Style, transcribe};
use crate::library::arith::{digit_count, to_decimal};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};
use std::borrow::Cow;

/// Room for a whole identity, so that most formulas are allocated once.
const USUAL_PARTS: usize = 12;

/// What a piece of a formula means. The screen chooses a colour for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Plain,
    Strong,
    Faint,
    Selected,
    /// The coordinates of the lattice's first arrow.
    Early,
    /// Those of its second.
    Late,
    Multiplier,
    /// A word that has an entry in the glossary.
    Term,
    /// A key that can be pressed, or the place of the cursor.
    Key,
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
        let mut formula = $crate::program::notation::Formula::default();
        let rest: &'static str = $template;
        $(let rest = formula.fill(rest, $argument);)*
        formula.push(rest);
        formula
    }};
}
pub(crate) use formula;

/// Whatever can be put into a formula.
pub trait Piece: Sized {
    fn add_to(self, formula: &mut Formula);

    /// Appends it as plain text. A number needs no formula for that.
    fn write_plain(self, out: &mut String) {
        formula!("{}", self).write(Style::Plain, out);
    }
}

impl Piece for BigUint {
    fn add_to(self, formula: &mut Formula) {
        formula.0.push((Part::Number(self), Role::Plain));
    }

    fn write_plain(self, out: &mut String) {
        write_number(&self, out);
    }
}

impl Piece for &BigUint {
    fn add_to(self, formula: &mut Formula) {
        formula.push(self.clone());
    }

    fn write_plain(self, out: &mut String) {
        write_number(self, out);
    }
}

impl Piece for u64 {
    fn add_to(self, formula: &mut Formula) {
        formula.push(BigUint::from(self));
    }
}

impl Piece for usize {
    fn add_to(self, formula: &mut Formula) {
        formula.push(BigUint::from(self));
    }
}

impl Piece for &BigInt {
    fn add_to(self, formula: &mut Formula) {
        if self.is_negative() {
            formula.push("−");
        }
        formula.push(self.magnitude());
    }

    fn write_plain(self, out: &mut String) {
        if self.is_negative() {
            out.push('-');
        }
        write_number(self.magnitude(), out);
    }
}

impl Piece for &'static str {
    fn add_to(self, formula: &mut Formula) {
        if !self.is_empty() {
            formula.0.push((Part::Text(self.into()), Role::Plain));
        }
    }

    fn write_plain(self, out: &mut String) {
        transcribe(self, Style::Plain, out);
    }
}

impl Piece for String {
    fn add_to(self, formula: &mut Formula) {
        formula.0.push((Part::Text(self.into()), Role::Plain));
    }
}

impl Piece for Formula {
    fn add_to(self, formula: &mut Formula) {
        formula.0.extend(self.0);
    }
}

impl Piece for &Formula {
    fn add_to(self, formula: &mut Formula) {
        formula.0.extend_from_slice(&self.0);
    }

    fn write_plain(self, out: &mut String) {
        self.write(Style::Plain, out);
    }
}

impl Formula {
    pub fn of(piece: impl Piece, role: Role) -> Self {
        formula!("{}", piece).tagged(role)
    }

    pub(in crate::program::notation) fn with_room() -> Self {
        Self(Vec::with_capacity(USUAL_PARTS))
    }

    /// A number that many rows repeat, converted to digits once.
    pub(in crate::program::notation) fn spelled_out(n: impl Piece) -> Self {
        let mut digits = String::new();
        n.write_plain(&mut digits);
        formula!("{}", digits)
    }

    pub fn push(&mut self, piece: impl Piece) {
        piece.add_to(self);
    }

    /// Adds a piece, and gives `role` to whatever in it has none.
    pub(in crate::program::notation) fn push_as(&mut self, piece: impl Piece, role: Role) {
        let start = self.0.len();
        self.push(piece);
        self.tag_from(start, role);
    }

    /// Adds the template up to its first `{}`, then `piece`, and returns the rest.
    pub fn fill(&mut self, template: &'static str, piece: impl Piece) -> &'static str {
        let hole = template
            .bytes()
            .position(|byte| byte == b'{')
            .expect("a template has a hole for each piece");
        if self.0.capacity() == 0 {
            *self = Self::with_room();
        }
        self.push(&template[..hole]);
        self.push(piece);
        &template[hole + 2..]
    }

    pub fn join(pieces: impl IntoIterator<Item = impl Piece>, separator: &'static str) -> Self {
        let mut formula = Self::default();
        for (index, piece) in pieces.into_iter().enumerate() {
            if index > 0 {
                formula.push(separator);
            }
            formula.push(piece);
        }
        formula
    }

    /// For a reader, ASCII has == for ≡. A program gets the = that PARI/GP would write.
    pub fn for_reader(&self, style: Style) -> Self {
        let mut formula = self.clone();
        for (part, _) in formula.0.iter_mut().filter(|_| style == Style::Plain) {
            if let Part::Text(text) = part
                && text.contains('≡')
            {
                *text = text.replace('≡', "==").into();
            }
        }
        formula
    }

    /// Gives `role` to every piece that has none.
    pub fn tagged(mut self, role: Role) -> Self {
        self.tag_from(0, role);
        self
    }

    fn tag_from(&mut self, start: usize, role: Role) {
        for (_, old) in &mut self.0[start..] {
            if *old == Role::Plain {
                *old = role;
            }
        }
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
        let mut text = String::new();
        let mut digits = 0;
        for (part, _) in &self.0 {
            match part {
                Part::Text(source) => transcribe(source, style, &mut text),
                Part::Number(n) => digits += digit_count(n) as usize,
            }
        }
        text.chars().count() + digits
    }

    /// For each of the pieces that [`fit`](Self::fit) returns, its number if it is one.
    pub fn numbers_by_piece(&self) -> impl Iterator<Item = Option<&BigUint>> {
        self.0.iter().map(|(part, _)| match part {
            Part::Number(n) => Some(n),
            Part::Text(_) => None,
        })
    }

    /// The pieces, with the longest numbers shortened until all fit in `width` columns, but none
    /// to fewer than `least`.
    pub fn fit(&self, width: usize, least: usize, style: Style) -> Vec<(String, Role)> {
        let mut pieces = Vec::new();
        let mut lengths = Vec::new();
        let mut room = width;
        for (part, role) in &self.0 {
            let mut text = String::new();
            match part {
                Part::Text(source) => transcribe(source, style, &mut text),
                Part::Number(n) => lengths.push(digit_count(n) as usize),
            }
            room = room.saturating_sub(text.chars().count());
            pieces.push((text, *role));
        }
        let allowed = fair_share(lengths, room).max(least);
        for ((part, _), (text, _)) in self.0.iter().zip(&mut pieces) {
            if let Part::Number(n) = part {
                *text = shorten(n, allowed, style);
            }
        }
        pieces
    }
}

/// The most digits that each number may have if those with these `lengths` are to share `room`.
/// What a short number does not need goes to the longer ones.
fn fair_share(mut lengths: Vec<usize>, mut room: usize) -> usize {
    lengths.sort_unstable();
    for (index, &length) in lengths.iter().enumerate() {
        let share = room / (lengths.len() - index);
        if length > share {
            return share;
        }
        room -= length;
    }
    usize::MAX
}

fn write_number(n: &BigUint, out: &mut String) {
    match n.to_u64() {
        // Masking the top bit lets the compiler see that each digit is ASCII, and so one byte.
        Some(small) => {
            digits(small, &mut [0; 20]).iter().for_each(|digit| out.push(char::from(digit & 0x7F)))
        }
        None => out.push_str(&to_decimal(n)),
    }
}
