//! Multiplies out the two sides of one relation.
//!
//! Each part that has no unknown is an ordinary number. All of those are sized up first, and then
//! evaluated, so they have every function and their typed factors are kept.

use super::estimate;
use super::evaluate::evaluate;
use super::fraction::Fraction;
use super::polynomial::Polynomial;
use crate::library::arith::lehmer::gcd_with_cofactor;
use crate::library::control::Control;
use crate::program::input::program::{Binary, Op, Program, Relation, Unary, operand};
use crate::program::input::reading::{Note, Query, ReadError, Takes, bad};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed};

const NO_INTEGER: &str = "expected an integer";

/// Any number of terms may be typed, so the later ones add no hints beyond this many.
const MOST_HINTS: usize = 1024;

/// A step of a side, in postfix order. A number is a program until it has been evaluated.
enum Instruction<N> {
    Number(N),
    Unknown(char),
    /// A ± has the value 1 in one reading of the equation, and −1 in the other.
    Sign,
    Negate,
    Binary(Binary),
}

type Instructions<N> = Vec<(Instruction<N>, u32)>;

/// What the numbers of an equation say besides their values.
struct Gathered<'a> {
    notes: &'a mut Vec<Note>,
    hints: Vec<BigUint>,
    modulus: Option<BigUint>,
}

/// A relation whose numbers have been evaluated.
pub struct Sides {
    left: Instructions<BigInt>,
    right: Instructions<BigInt>,
    pub hints: Vec<BigUint>,
    pub modulus: Option<BigUint>,
}

/// The left side less the right.
pub struct Difference {
    pub value: Fraction,
    /// Whether the left side has an unknown, and whether the right side has.
    pub has_unknowns: [bool; 2],
    /// Every factor with an unknown that something was divided by.
    pub divisors: Vec<Polynomial>,
}

/// Where a division of one number by another is worked out.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Quotients {
    /// It is part of a number, and so must be exact.
    Whole,
    /// It is left to the polynomial, whose coefficients may be fractions.
    Fractional,
}

impl Sides {
    /// Whole numbers are tried first, since they keep the factors that were typed.
    pub fn of(
        relation: &Relation,
        notes: &mut Vec<Note>,
        control: &Control,
    ) -> Result<Self, ReadError> {
        match Self::with(Quotients::Whole, relation, notes, control) {
            Err(ReadError::Bad { column, message }) => {
                Self::with(Quotients::Fractional, relation, notes, control).map_err(|second| {
                    let is_telling = second == ReadError::Stopped || message == NO_INTEGER;
                    if is_telling { second } else { ReadError::Bad { column, message } }
                })
            }
            sides => sides,
        }
    }

    fn with(
        quotients: Quotients,
        relation: &Relation,
        notes: &mut Vec<Note>,
        control: &Control,
    ) -> Result<Self, ReadError> {
        let mut moduli = Vec::new();
        let mut split = |side: &Program| match side.operands_of(Binary::Mod) {
            Some((value, modulus)) => {
                if modulus.steps.iter().any(|(op, _)| op.is_open()) {
                    return bad(modulus.column(), "the modulus must be a number, not an unknown");
                }
                estimate::check(&modulus)?;
                moduli.push(modulus);
                steps(&value, quotients)
            }
            None => steps(side, quotients),
        };
        let (left, right) = (split(&relation.left)?, split(&relation.right)?);
        let mut gathered = Gathered { notes, hints: Vec::new(), modulus: None };
        let (left, right) =
            (gathered.evaluated(left, control)?, gathered.evaluated(right, control)?);
        for modulus in moduli {
            let value = gathered.number(&modulus, control)?;
            if !value.is_positive() {
                return bad(modulus.column(), "the modulus must be positive");
            }
            gathered.set_modulus(value.into_parts().1, modulus.column())?;
        }
        Ok(Self { left, right, hints: gathered.hints, modulus: gathered.modulus })
    }

    /// The column of the ±, if there is one.
    pub fn both_signs(&self) -> Option<u32> {
        let mut steps = self.left.iter().chain(&self.right);
        steps.find(|(step, _)| matches!(step, Instruction::Sign)).map(|&(_, column)| column)
    }

    /// Multiplies out, with `sign` for a ±.
    pub fn difference(
        &self,
        letters: &[char],
        sign: i8,
        control: &Control,
    ) -> Result<Difference, ReadError> {
        let mut folder =
            Folder { letters, sign, modulus: self.modulus.as_ref(), divisors: Vec::new(), control };
        let (left, right) = (folder.fold(&self.left)?, folder.fold(&self.right)?);
        let has_unknowns =
            [&left, &right].map(|side| side.top.degree() > 0 || !side.bottom.is_empty());
        let value = left.plus(right.negated(), 1)?;
        Ok(Difference { value, has_unknowns, divisors: folder.divisors })
    }
}

/// What a part of a side is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Part {
    Number,
    /// It has no unknown, but may be no integer.
    Fraction,
    Open,
}

/// Finds the largest parts that are numbers, and refuses whatever makes the rest no polynomial.
fn steps(side: &Program, quotients: Quotients) -> Result<Instructions<Program>, ReadError> {
    // For each value, this holds the place of its first step and what it is.
    let mut stack: Vec<(usize, Part)> = Vec::new();
    let mut found = Vec::new();
    let number = |first: usize, end: usize| {
        let part = side.part(first..end);
        let column = part.column();
        estimate::check(&part).map(|()| (end - 1, Instruction::Number(part), column))
    };
    for (place, &(op, column)) in side.steps.iter().enumerate() {
        let operands = stack.split_off(stack.len() - op.operand_count());
        let divides = op == Op::Binary(Binary::Divide)
            || (op == Op::Binary(Binary::Power)
                && side.steps[place - 1].0 == Op::Unary(Unary::Negate));
        let own = match op {
            _ if op.is_open() => Part::Open,
            _ if divides && quotients == Quotients::Fractional => Part::Fraction,
            _ => Part::Number,
        };
        let part = operands.iter().map(|&(_, part)| part).fold(own, Part::max);
        stack.push((operands.first().map_or(place, |&(first, _)| first), part));
        if part == Part::Number {
            continue;
        }
        let ends = operands.iter().skip(1).map(|&(first, _)| first).chain([place]);
        for (&(first, part), end) in operands.iter().zip(ends) {
            if part == Part::Number {
                found.push(number(first, end)?);
            }
        }
        let last = operands.last().map_or(part, |&(_, last)| last);
        found.push((place, open_step(op, [part, last], column)?, column));
    }
    if let [(first, Part::Number)] = stack[..] {
        found.push(number(first, side.steps.len())?);
    }
    found.sort_by_key(|&(place, ..)| place);
    Ok(found.into_iter().map(|(_, step, column)| (step, column)).collect())
}

/// The step for an operation whose value is no plain number, given what that value and the last
/// operand are.
fn open_step(
    op: Op,
    [value, last]: [Part; 2],
    column: u32,
) -> Result<Instruction<Program>, ReadError> {
    Ok(match op {
        Op::Unknown(letter) => Instruction::Unknown(letter),
        Op::BothSigns => Instruction::Sign,
        Op::Unary(Unary::Negate) => Instruction::Negate,
        Op::Binary(op @ (Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Divide)) => {
            Instruction::Binary(op)
        }
        Op::Binary(Binary::Power) => match last {
            Part::Number => Instruction::Binary(Binary::Power),
            Part::Fraction => return bad(column, "an exponent must be a whole number"),
            Part::Open => {
                return bad(column, "an exponent has an unknown in it, so this is no polynomial");
            }
        },
        _ if value == Part::Fraction => return bad(column, NO_INTEGER),
        Op::Binary(Binary::Mod | Binary::Modulo | Binary::Residue) => {
            return bad(column, "write a congruence with its modulus last, as x^2+x = 2 (mod 7)");
        }
        _ => return bad(column, "a function has an unknown in it, so this is no polynomial"),
    })
}

impl Gathered<'_> {
    fn evaluated(
        &mut self,
        steps: Instructions<Program>,
        control: &Control,
    ) -> Result<Instructions<BigInt>, ReadError> {
        let evaluated = |(step, column)| {
            let step = match step {
                Instruction::Number(program) => {
                    Instruction::Number(self.number(&program, control)?)
                }
                Instruction::Unknown(letter) => Instruction::Unknown(letter),
                Instruction::Sign => Instruction::Sign,
                Instruction::Negate => Instruction::Negate,
                Instruction::Binary(op) => Instruction::Binary(op),
            };
            Ok((step, column))
        };
        steps.into_iter().map(evaluated).collect()
    }

    /// A residue such as `Mod(2, 7)` makes the whole a congruence.
    fn number(&mut self, program: &Program, control: &Control) -> Result<BigInt, ReadError> {
        if let [(Op::Small(value), _)] = program.steps[..] {
            return Ok(value.into());
        }
        let reading = evaluate(program, Takes::Congruences, control)?;
        for note in reading.notes {
            if note != Note::ExactRoot && !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
        let (value, hints) = match reading.query {
            Query::Number { n, hints } => (n, hints),
            Query::Congruence { of, n, hints }
                if program.outermost() != Some(Op::Unary(Unary::ExactRoot)) =>
            {
                self.set_modulus(n, program.column())?;
                (of, hints)
            }
            _ => return bad(program.column(), NO_INTEGER),
        };
        if self.hints.len() < MOST_HINTS {
            self.hints.extend(hints);
        }
        if value.bits() > 4096 {
            control.check()?;
        }
        Ok(value)
    }

    fn set_modulus(&mut self, modulus: BigUint, column: u32) -> Result<(), ReadError> {
        if *self.modulus.get_or_insert_with(|| modulus.clone()) != modulus {
            return bad(column, "a congruence has one modulus");
        }
        Ok(())
    }
}

/// Runs the steps of the sides, and remembers what was divided by.
struct Folder<'a> {
    letters: &'a [char],
    sign: i8,
    modulus: Option<&'a BigUint>,
    divisors: Vec<Polynomial>,
    control: &'a Control,
}

impl Folder<'_> {
    fn fold(&mut self, steps: &Instructions<BigInt>) -> Result<Fraction, ReadError> {
        let mut stack: Vec<Fraction> = Vec::new();
        for (index, &(ref step, column)) in steps.iter().enumerate() {
            let value = match step {
                Instruction::Number(value) => Polynomial::constant(value.clone()).into(),
                Instruction::Unknown(letter) => {
                    let powers = if *letter == self.letters[0] { [1, 0] } else { [0, 1] };
                    Polynomial::term(BigInt::ONE, powers).into()
                }
                Instruction::Sign => Polynomial::constant(self.sign.into()).into(),
                Instruction::Negate => operand(&mut stack).negated(),
                Instruction::Binary(op) => {
                    let (second, first) = (operand(&mut stack), operand(&mut stack));
                    match op {
                        Binary::Add => first.plus(second, column)?,
                        Binary::Subtract => first.plus(second.negated(), column)?,
                        Binary::Multiply => first.times(second, column)?,
                        Binary::Divide => first.times(self.reciprocal(second, column)?, column)?,
                        _ => self.power(first, &second.top.into_coefficients()[5], column)?,
                    }
                }
            };
            if index % 1024 == 1023 || value.top.bits() > 4096 {
                self.control.check()?;
            }
            stack.push(value);
        }
        Ok(operand(&mut stack))
    }

    fn reciprocal(&mut self, divisor: Fraction, column: u32) -> Result<Fraction, ReadError> {
        let reciprocal = divisor.reciprocal(column)?;
        for factor in &reciprocal.bottom {
            if !self.divisors.contains(factor) {
                self.divisors.push(factor.clone());
            }
        }
        Ok(reciprocal)
    }

    /// In a congruence, a negative power of a number is a power of its inverse.
    fn power(
        &mut self,
        base: Fraction,
        exponent: &BigInt,
        column: u32,
    ) -> Result<Fraction, ReadError> {
        if !exponent.is_negative() {
            return base.power(exponent, column);
        }
        let is_integer =
            base.top.degree() == 0 && base.bottom.is_empty() && base.top.denominator.is_one();
        let Some(modulus) = self.modulus.filter(|_| is_integer) else {
            return self.reciprocal(base, column)?.power(exponent, column);
        };
        let residue = base.top.into_coefficients()[5].mod_floor(&modulus.clone().into());
        let (common, inverse) = gcd_with_cofactor(residue.magnitude(), modulus, self.control)?;
        if !common.is_one() {
            return bad(
                column,
                "this number has no inverse, as it shares a factor with the modulus",
            );
        }
        Fraction::from(Polynomial::constant(inverse.into())).power(exponent, column)
    }
}
