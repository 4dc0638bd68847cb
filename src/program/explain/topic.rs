//! What can be asked, and which questions go with a subject.

use super::passages::passages;
use crate::library::paper::Sign;
use crate::program::question::{Question, Subject};
use num_bigint::BigUint;

/// A passage of `assets/why` that has a label, with the places and the numbers to tell it on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Topic {
    pub name: &'static str,
    /// Quotients and remainders count from 1, and the triangle and the descent from 0.
    pub(super) places: Vec<usize>,
    /// An input to explain in place of the user's.
    pub on: Option<String>,
}

/// What the user is pointing at, for the topics that follow the cursor.
#[derive(Clone, Copy, Debug)]
pub struct Places {
    pub cell: (usize, usize, Sign),
    pub remainder: usize,
    /// The first and the last quotient of a continuant.
    pub stretch: (usize, usize),
}

impl Places {
    /// The cell, with the first remainder and the continuant that the proof of its identity uses.
    pub fn of_cell(i: usize, j: usize, sign: Sign, quotient_count: usize) -> Self {
        let (first, half) = (i - j + 1, quotient_count.div_ceil(2));
        Self { cell: (i, j, sign), remainder: first, stretch: (first.min(half), half) }
    }
}

impl Topic {
    pub const ABOUT: Self = Self::new("about");
    pub const BUILD: Self = Self::new("build");
    pub const BY_HAND: Self = Self::new("by-hand");
    pub const CONJUGATES: Self = Self::new("conjugates");
    /// At the first and the last quotient.
    pub const CONTINUANT: Self = Self::new("continuant");
    pub const CORE: Self = Self::new("core");
    /// At a depth.
    pub const DESCENT: Self = Self::new("descent");
    pub const EQUATION: Self = Self::new("equation");
    pub const EQUATION_ROWS: Self = Self::new("equation-rows");
    pub const EUCLID: Self = Self::new("euclid");
    pub const FACTORS: Self = Self::new("factors");
    pub const FERMAT: Self = Self::new("fermat");
    pub const GAUSSIAN: Self = Self::new("gaussian");
    pub const INVERSE: Self = Self::new("inverse");
    pub const PALINDROME: Self = Self::new("palindrome");
    pub const PAPER: Self = Self::new("paper");
    pub const PATTERN: Self = Self::new("pattern");
    /// At a row.
    pub const REMAINDER: Self = Self::new("remainder");
    pub const ROOT: Self = Self::new("root");
    pub const SQUARE_ROOT: Self = Self::new("square-root");
    pub const THEOREM_2: Self = Self::new("theorem-2");
    /// At a division.
    pub const TILING: Self = Self::new("tiling");
    /// At the place of the second way.
    pub const TURN: Self = Self::new("turn");
    pub const TWO_WAYS: Self = Self::new("two-ways");
    pub const WAYS: Self = Self::new("ways");
    pub const WHICH: Self = Self::new("which");

    pub const fn new(name: &'static str) -> Self {
        Self { name, places: Vec::new(), on: None }
    }

    /// Every topic, with its label.
    pub fn all() -> impl Iterator<Item = (Self, &'static str)> {
        let passages = passages().into_iter().flat_map(|script| script.passages());
        let labelled = passages.filter(|passage| !passage.label.is_empty());
        labelled.map(|passage| (Self::new(passage.name), passage.label))
    }

    /// The topic of this name, and its label.
    pub fn named(name: &str) -> Option<(Self, &'static str)> {
        Self::all().find(|(topic, _)| topic.name.eq_ignore_ascii_case(name))
    }

    pub fn identity(i: usize, j: usize, sign: Sign) -> Self {
        Self::new("identity").at(&[i, j, usize::from(sign == Sign::Plus)])
    }

    /// Puts the topic where the user is pointing, unless it has a place or an input of its own.
    pub fn following(self, places: Places) -> Self {
        let Places { cell: (i, j, sign), remainder, stretch: (first, last) } = places;
        match self.name {
            _ if !self.places.is_empty() || self.on.is_some() => self,
            "identity" | "grid-steps" | "theorem-2" => {
                self.at(&[i, j, usize::from(sign == Sign::Plus)])
            }
            "wagon" => self.at(&[i - j]),
            "lemma" | "theorem-1" => self.at(&[remainder]),
            "continuant" | "euler-identity" => self.at(&[first, last]),
            _ => self,
        }
    }

    /// The cell whose identity the topic explains, if it explains one.
    pub fn cell(&self) -> Option<(usize, usize, Sign)> {
        let ("identity", &[i, j, is_plus]) = (self.name, &self.places[..]) else { return None };
        Some((i, j, if is_plus == 1 { Sign::Plus } else { Sign::Minus }))
    }

    /// The topic as `--why` takes it, such as `remainder:3`. The cell of an identity is left to `--at`.
    pub fn spelled(&self) -> String {
        if self.places.is_empty() || self.cell().is_some() {
            return self.name.into();
        }
        let places = Vec::from_iter(self.places.iter().map(usize::to_string));
        format!("{}:{}", self.name, places.join(","))
    }

    pub fn at(self, places: &[usize]) -> Self {
        Self { places: places.to_vec(), ..self }
    }

    /// This topic on another input, unless it names one already.
    pub fn on(self, input: Option<String>) -> Self {
        Self { on: self.on.or(input), ..self }
    }
}

impl Subject {
    /// Why the question has the answer that it has.
    pub fn main_topic(&self) -> Topic {
        if let Some(ways) = self.least_with_ways {
            return Topic::new("least").at(&[ways]);
        }
        // If Euclid works on a smaller number, the ways of n itself come first.
        let is_on_n = self.explored.as_ref().is_some_and(|own| own.scale == BigUint::ONE);
        let is_direct = is_on_n && self.has_squares_from_euclid();
        match &self.question {
            Question::Number | Question::Pair if is_direct => Topic::EUCLID,
            Question::Number => Topic::WAYS,
            Question::Pair => Topic::PALINDROME,
            Question::Range { .. } => Topic::WHICH,
            Question::Gaussian { .. } => Topic::GAUSSIAN,
            Question::Equation(_) => Topic::EQUATION,
            Question::SquareRoot(_) => Topic::SQUARE_ROOT,
        }
    }

    /// What can be asked about it, the main topic first, each with a name for a tab.
    pub fn topics(&self, identity: Topic) -> Vec<(&'static str, Topic)> {
        let has_triangle = self.explored.as_ref().is_some_and(|run| run.triangle.is_some());
        let mut topics = match &self.question {
            Question::Equation(equation) if has_triangle && !equation.is_pell() => {
                vec![("The equation", Topic::EQUATION), ("From a to x, y", Topic::EQUATION_ROWS)]
            }
            Question::Equation(_) => vec![("The equation", Topic::EQUATION)],
            Question::SquareRoot(_) => vec![("Pell's equation", Topic::SQUARE_ROOT)],
            Question::Range { .. } => vec![("The rule", Topic::WHICH), ("Fermat", Topic::FERMAT)],
            Question::Number | Question::Pair | Question::Gaussian { .. } => {
                self.topics_on_two_squares(has_triangle.then_some(identity))
            }
        };
        let main = self.main_topic();
        let place = topics.iter().position(|(_, topic)| *topic == main);
        let first = place.map_or(("Answer", main), |place| topics.remove(place));
        topics.insert(0, first);
        topics
    }

    fn topics_on_two_squares(&self, identity: Option<Topic>) -> Vec<(&'static str, Topic)> {
        let mut topics = Vec::new();
        topics.extend(self.has_squares_from_euclid().then_some(("Euclid", Topic::EUCLID)));
        topics.push(("Ways", Topic::WAYS));
        topics.extend((self.representations().len() > 1).then_some(("Factor", Topic::TWO_WAYS)));
        if self.explored.is_some() {
            topics.extend([("Root", Topic::ROOT), ("Palindrome", Topic::PALINDROME)]);
        }
        if let Some(identity) = identity {
            topics.extend([("Identity", identity), ("Triangle", Topic::new("triangle"))]);
        }
        topics.extend([("Fermat", Topic::FERMAT), ("By hand", Topic::BY_HAND)]);
        topics
    }

    /// On 1 and 2 the run is too short to show anything.
    pub fn has_squares_from_euclid(&self) -> bool {
        let explored = self.explored.as_ref().filter(|explored| explored.palindrome.is_ok());
        explored.is_some_and(|explored| *explored.run.n() > BigUint::from(2u32))
    }
}
