//! One line of mathematics or prose. A formula knows which of its parts are numbers, which are
//! mathematics and which are words, so that no writer has to guess.

use super::cells::text_width;
use super::digits::digits;
use super::part::{Content, Meaning, Part, Role};
use super::shorten::{Shortened, shorten};
use super::symbols::{Style, transcribe};
use crate::library::arith::{digit_count, to_decimal};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive};
use std::ops::Range;

/// Room for a whole identity, so that most formulas are allocated once.
const USUAL_PARTS: usize = 12;

#[derive(Clone, Debug, Default)]
pub struct Formula(Vec<Part>);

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

/// Fills a template as [`formula!`] does, and marks the result as mathematics.
macro_rules! math {
    ($($template_and_arguments:tt)*) => {
        $crate::program::notation::formula!($($template_and_arguments)*).into_math()
    };
}
pub(crate) use math;

/// Whatever can be put into a formula.
pub trait Piece: Sized {
    fn add_to(self, formula: &mut Formula);

    /// Appends the piece as plain text. A number can do so without building a formula.
    fn write_plain(self, out: &mut String) {
        formula!("{}", self).write(Style::Plain, out);
    }
}

impl Piece for BigUint {
    fn add_to(self, formula: &mut Formula) {
        formula.add(Content::Number(self), Meaning::Math);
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
            formula.add(Content::Text("−".into()), Meaning::Math);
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
            formula.add(Content::Text(self.into()), Meaning::Unmarked);
        }
    }

    fn write_plain(self, out: &mut String) {
        transcribe(self, Style::Plain, out);
    }
}

impl Piece for String {
    fn add_to(self, formula: &mut Formula) {
        formula.add(Content::Text(self.into()), Meaning::Unmarked);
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

    /// Words that stay words when they are put inside mathematics.
    pub fn words(piece: impl Piece) -> Self {
        formula!("{}", piece).marked_as(Meaning::Words)
    }

    /// A fixed text in which the mathematics stands between dollar signs.
    pub fn with_marks(text: &'static str) -> Self {
        let mut formula = Self::default();
        for (index, run) in text.split('$').enumerate() {
            formula.push(if index % 2 == 1 { math!("{}", run) } else { formula!("{}", run) });
        }
        formula
    }

    pub fn imaginary_unit() -> Self {
        formula!("i").marked_as(Meaning::ImaginaryUnit)
    }

    /// Marks as mathematics whatever is not marked yet.
    pub fn into_math(self) -> Self {
        self.marked_as(Meaning::Math)
    }

    fn marked_as(mut self, meaning: Meaning) -> Self {
        for part in self.0.iter_mut().filter(|part| part.meaning == Meaning::Unmarked) {
            part.meaning = meaning;
        }
        self
    }

    fn add(&mut self, content: Content, meaning: Meaning) {
        self.0.push(Part { content, role: Role::Plain, meaning });
    }

    pub(in crate::program::notation) fn with_room() -> Self {
        Self(Vec::with_capacity(USUAL_PARTS))
    }

    /// A number that many rows repeat, converted to digits once.
    pub fn spelled_out(n: impl Piece) -> Self {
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
        for part in formula.0.iter_mut().filter(|_| style == Style::Plain) {
            if let Content::Text(text) = &mut part.content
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
        for part in &mut self.0[start..] {
            if part.role == Role::Plain {
                part.role = role;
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
        for part in &self.0 {
            match &part.content {
                Content::Text(text) => transcribe(text, style, out),
                Content::Number(n) => number(n, out),
            }
        }
    }

    pub fn text(&self, style: Style) -> String {
        let mut text = String::new();
        self.write(style, &mut text);
        text
    }

    /// The number of columns that the formula takes in full. No number is converted to find out.
    pub fn width(&self, style: Style) -> usize {
        let mut text = String::new();
        let mut digits = 0;
        for part in &self.0 {
            match &part.content {
                Content::Text(source) => transcribe(source, style, &mut text),
                Content::Number(n) => digits += digit_count(n) as usize,
            }
        }
        text_width(&text) + digits
    }

    /// The text in Unicode, in runs that each have one meaning.
    pub fn spans(&self) -> Vec<(String, Meaning)> {
        let mut spans: Vec<(String, Meaning)> = Vec::new();
        for part in &self.0 {
            let text = part.content.text();
            match spans.last_mut() {
                Some((span, meaning)) if *meaning == part.meaning => span.push_str(&text),
                _ if text.is_empty() => {}
                _ => spans.push((text.into_owned(), part.meaning)),
            }
        }
        spans
    }

    /// The formula for print, with each number of more than about `digits` digits replaced by its
    /// two ends and its length in words.
    pub fn with_short_numbers(&self, digits: usize) -> Self {
        let mut formula = Self::default();
        for part in &self.0 {
            if let Content::Number(n) = &part.content
                && let Some(shortened) = Shortened::of(n, digits, Style::Unicode)
            {
                formula.push_as(math!("{}", shortened.ends(Style::Unicode)), part.role);
                formula.push_as(Self::words(shortened.length_in_words()), part.role);
            } else {
                formula.0.push(part.clone());
            }
        }
        formula
    }

    /// The part of the formula that lies in this range of bytes of its Unicode text. A number is
    /// never cut: it belongs to the range in which it starts.
    pub fn slice(&self, bytes: Range<usize>) -> Self {
        let mut parts = Vec::new();
        let mut start = 0;
        for part in &self.0 {
            let length = match &part.content {
                Content::Text(text) => {
                    let [from, to] = [bytes.start, bytes.end]
                        .map(|byte| byte.saturating_sub(start).min(text.len()));
                    if from < to {
                        let content = Content::Text(text[from..to].to_owned().into());
                        parts.push(Part { content, ..*part });
                    }
                    text.len()
                }
                Content::Number(n) => {
                    if bytes.contains(&start) {
                        parts.push(part.clone());
                    }
                    digit_count(n) as usize
                }
            };
            start += length;
        }
        Self(parts)
    }

    /// Whether the formula is just a number, or the dots that stand for numbers left out.
    pub fn is_number(&self) -> bool {
        self.0.iter().all(|part| match &part.content {
            Content::Text(text) => text.chars().all(|c| c.is_ascii_digit() || "−….".contains(c)),
            Content::Number(_) => true,
        })
    }

    /// For each of the pieces that [`fit`](Self::fit) returns, its number if it is one.
    pub fn numbers_by_piece(&self) -> impl Iterator<Item = Option<&BigUint>> {
        self.0.iter().map(|part| match &part.content {
            Content::Number(n) => Some(n),
            Content::Text(_) => None,
        })
    }

    /// The pieces, with the longest numbers shortened until all fit in `width` columns, but none
    /// to fewer than `least`.
    pub fn fit(&self, width: usize, least: usize, style: Style) -> Vec<(String, Role)> {
        let mut pieces = Vec::new();
        let mut lengths = Vec::new();
        let mut room = width;
        for part in &self.0 {
            let mut text = String::new();
            match &part.content {
                Content::Text(source) => transcribe(source, style, &mut text),
                Content::Number(n) => lengths.push(digit_count(n) as usize),
            }
            room = room.saturating_sub(text_width(&text));
            pieces.push((text, part.role));
        }
        let allowed = fair_share(lengths, room).max(least);
        for (part, (text, _)) in self.0.iter().zip(&mut pieces) {
            if let Content::Number(n) = &part.content {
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
