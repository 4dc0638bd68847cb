//! An input as postfix steps. A flat list needs no recursion to run, however long a sum is.

use super::Note;

/// `digits` in base `radix`, times 10^`zeros`. It stays text until its size has been checked.
#[derive(Debug)]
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
    SquareRoot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
    Gcd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Small(u32),
    /// An index into the program's literals.
    Literal(u32),
    Unary(Unary),
    Binary(Binary),
    /// Moves a value to the list of quotients.
    Quotient,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Expression,
    List,
    HalfList,
}

#[derive(Debug, Default)]
pub struct Program {
    /// Each step with the column that it came from.
    pub steps: Vec<(Op, u32)>,
    pub literals: Vec<Literal>,
    pub shape: Shape,
    pub notes: Vec<Note>,
}

/// The parser puts a step only after its operands.
pub fn operand<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("every step follows its operands")
}
