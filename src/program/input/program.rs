//! An input as postfix steps. A flat list needs no recursion to run, however long a sum is.

use std::ops::Range;

/// `digits` in base `radix`, times 10^`zeros`. It stays text until its size has been checked.
#[derive(Clone, Debug)]
pub struct Literal {
    pub digits: Box<str>,
    pub radix: u32,
    pub zeros: u64,
}

impl Literal {
    pub fn new(digits: &str, radix: u32, zeros: u64) -> Self {
        let digits = digits.trim_start_matches('0');
        Self { digits: digits.into(), radix, zeros: if digits.is_empty() { 0 } else { zeros } }
    }

    /// How many digits it has, where that shows without any arithmetic.
    pub fn decimal_digits(&self) -> Option<u64> {
        (self.radix == 10).then(|| self.digits.len().max(1) as u64 + self.zeros)
    }

    pub fn small(&self) -> Option<u32> {
        if self.digits.is_empty() {
            return Some(0);
        }
        u32::from_str_radix(&self.digits, self.radix)
            .ok()?
            .checked_mul(10u32.checked_pow(self.zeros.try_into().ok()?)?)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Factorial,
    Primorial,
    NextPrime,
    PreviousPrime,
    Fibonacci,
    Lucas,
    Fermat,
    FloorRoot,
    ExactRoot,
    DoubleFactorial,
    NthPrime,
    /// The least n with this many representations.
    Least,
    Abs,
    /// Leaves the value as it is, but a division inside it is no pair and a residue is lifted.
    Integer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// The remainder, written `%`.
    Modulo,
    /// The same, written `mod`. As the last step it may be the modulus of a congruence instead.
    Mod,
    /// PARI/GP's `Mod(a, n)`, which stays a residue through the operators around it.
    Residue,
    Power,
    Gcd,
    Lcm,
    Binomial,
    /// Python's `//`.
    FloorDivide,
    /// PARI/GP's `\`, which leaves a remainder that is not negative.
    EuclidDivide,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Small(u32),
    /// An index into the program's literals.
    Literal(u32),
    /// The unit i.
    Imaginary,
    /// This and the next are only in an equation.
    Unknown(char),
    /// The ±1 that a `±` multiplies by.
    BothSigns,
    Unary(Unary),
    Binary(Binary),
    /// A base, an exponent and a modulus.
    PowerMod,
    /// Checks a stated digit count.
    Digits(u32),
    /// Moves a value to the list of quotients.
    Quotient,
}

impl Op {
    /// Whether it has no one value.
    pub fn is_open(self) -> bool {
        matches!(self, Self::Unknown(_) | Self::BothSigns)
    }

    pub fn operand_count(self) -> usize {
        match self {
            Self::Unknown(_) | Self::BothSigns => 0,
            Self::Small(_) | Self::Literal(_) | Self::Imaginary => 0,
            Self::Unary(_) | Self::Digits(_) | Self::Quotient => 1,
            Self::Binary(_) => 2,
            Self::PowerMod => 3,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outline {
    #[default]
    Expression,
    List,
    HalfList,
}

#[derive(Clone, Debug, Default)]
pub struct Program {
    /// Each step with the column that it came from.
    pub steps: Vec<(Op, u32)>,
    pub literals: Vec<Literal>,
    pub outline: Outline,
}

impl Program {
    pub fn push(&mut self, op: Op, column: u32) {
        self.steps.push((op, column));
    }

    pub fn push_literal(&mut self, literal: Literal, column: u32) {
        match literal.small() {
            Some(small) => self.push(Op::Small(small), column),
            None => {
                self.push(Op::Literal(self.literals.len() as u32), column);
                self.literals.push(literal);
            }
        }
    }

    /// The step that gives the value of the whole, unless this is a list.
    pub fn outermost(&self) -> Option<Op> {
        self.steps.last().map(|&(op, _)| op)
    }

    /// The two operands of the outermost step, if that is `operator`.
    pub fn operands_of(&self, operator: Binary) -> Option<(Self, Self)> {
        let (_, steps) =
            self.steps.split_last().filter(|((op, _), _)| *op == Op::Binary(operator))?;
        // Going backwards, the second operand starts where no value is owed any more.
        let mut owed = 1;
        let second = steps.iter().rposition(|(op, _)| {
            owed = owed + op.operand_count() - 1;
            owed == 0
        })?;
        Some((self.part(0..second), self.part(second..steps.len())))
    }

    /// These steps, which give one value, as a program of their own.
    pub fn part(&self, places: Range<usize>) -> Self {
        let mut part = Self::default();
        for &(op, column) in &self.steps[places] {
            match op {
                Op::Literal(index) => {
                    part.push_literal(self.literals[index as usize].clone(), column)
                }
                _ => part.push(op, column),
            }
        }
        part
    }

    /// Where it starts in the text.
    pub fn column(&self) -> u32 {
        self.steps.iter().map(|&(_, column)| column).min().unwrap_or(1)
    }
}

/// How the two sides of a relation compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// An equation, a congruence or an inequality.
#[derive(Debug)]
pub struct Relation {
    pub left: Program,
    pub comparison: Comparison,
    pub right: Program,
}

/// Relations that must all hold. At least one is an equation or a congruence.
#[derive(Debug)]
pub struct Relations {
    /// Their one or two unknowns, in alphabetical order.
    pub letters: Vec<char>,
    pub all: Vec<Relation>,
}

/// A whole input.
#[derive(Debug)]
pub enum WholeInput {
    /// One expression or list, or several expressions that are said to be equal.
    Sides(Vec<Program>),
    Range {
        first: Program,
        last: Program,
    },
    Equation(Relations),
}

/// The parser puts a step only after its operands.
pub fn operand<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every step follows its operands")
}
