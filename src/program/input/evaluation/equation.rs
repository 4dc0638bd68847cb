//! Multiplies out the two sides of an equation.
//!
//! Each part that has no unknown is an ordinary number. All of those are sized up first, and then
//! evaluated, so they have every function and their typed factors are kept.

use super::estimate::{self, outer_limit};
use super::evaluate::evaluate;
use super::polynomial::{Polynomial, too_high};
use crate::library::arith::has_more_digits;
use crate::library::control::Control;
use crate::library::limits::DIGITS;
use crate::program::input::TypedEquation;
use crate::program::input::program::{Binary, Op, Program, Sides, Unary, operand};
use crate::program::input::reading::{Note, Query, ReadError, Takes, bad};
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};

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

pub fn of(
    sides: &Sides,
    notes: &mut Vec<Note>,
    control: &Control,
) -> Result<TypedEquation, ReadError> {
    let mut moduli = Vec::new();
    let mut split = |side: &Program| match side.operands_of(Binary::Mod) {
        Some((value, modulus)) => {
            if modulus.steps.iter().any(|(op, _)| op.is_open()) {
                return bad(modulus.column(), "the modulus must be a number, not an unknown");
            }
            estimate::check(&modulus)?;
            moduli.push(modulus);
            steps(&value)
        }
        None => steps(side),
    };
    let (left, right) = (split(&sides.left)?, split(&sides.right)?);
    let mut gathered = Gathered { notes, hints: Vec::new(), modulus: None };
    let (left, right) = (gathered.evaluated(left, control)?, gathered.evaluated(right, control)?);
    for modulus in moduli {
        let value = gathered.number(&modulus, control)?;
        if !value.is_positive() {
            return bad(modulus.column(), "the modulus must be positive");
        }
        gathered.set_modulus(value.into_parts().1, modulus.column())?;
    }
    let Gathered { notes, hints, modulus } = gathered;
    if modulus.is_some() && sides.letters.len() > 1 {
        return bad(1, "a congruence is solved in one unknown, and none in two unknowns");
    }

    let gather = |sign: i8| {
        let [left, right] = [&left, &right].map(|side| fold(side, &sides.letters, sign, control));
        difference(left?, right?)
    };
    let ([terms @ .., constant], had_fractions) = gather(1)?;
    if had_fractions && modulus.is_some() {
        return bad(1, "a congruence cannot be divided; multiply it out, the modulus too");
    }
    notes.extend(had_fractions.then_some(Note::Cleared));
    let mut values = vec![-constant];
    if let Some((_, column)) =
        left.iter().chain(&right).find(|(step, _)| matches!(step, Instruction::Sign))
    {
        let ([same @ .., constant], _) = gather(-1)?;
        if same != terms {
            return bad(*column, "+- stands for both signs, and only the constant may have it");
        }
        values.push(-constant);
        values.sort_unstable_by(|first, second| second.cmp(first));
        values.dedup();
    }
    Ok(TypedEquation { letters: sides.letters.clone(), terms, right: values, modulus, hints })
}

/// Gives the coefficients A to F, and whether fractions were cleared. The side with the unknowns
/// keeps its signs; if both sides have unknowns, the first term is made positive.
fn difference(left: Polynomial, right: Polynomial) -> Result<([BigInt; 6], bool), ReadError> {
    let has_unknowns = [&left, &right].map(|side| side.degree() > 0);
    let difference = left.plus(right.negated(), 1)?;
    if difference.degree() > 2 {
        return too_high(difference.degree(), 1);
    }
    let had_fractions = !difference.denominator.is_one();
    let coefficients = difference.into_coefficients();
    if coefficients.iter().any(|value| has_more_digits(value.magnitude(), DIGITS)) {
        return outer_limit(1);
    }
    let starts_negative =
        coefficients.iter().find(|it| !it.is_zero()).is_some_and(Signed::is_negative);
    let is_turned = match has_unknowns {
        [true, true] => starts_negative,
        [_, on_the_right] => on_the_right,
    };
    Ok((if is_turned { coefficients.map(|value| -value) } else { coefficients }, had_fractions))
}

/// Finds the largest parts that are numbers, and refuses whatever makes the rest no polynomial.
fn steps(side: &Program) -> Result<Instructions<Program>, ReadError> {
    // For each value, this holds the place of its first step and whether it is a number.
    let mut stack: Vec<(usize, bool)> = Vec::new();
    let mut found = Vec::new();
    let number = |first: usize, end: usize| {
        let part = side.part(first..end);
        let column = part.column();
        estimate::check(&part).map(|()| (end - 1, Instruction::Number(part), column))
    };
    for (place, &(op, column)) in side.steps.iter().enumerate() {
        let operands = stack.split_off(stack.len() - op.operand_count());
        let is_number = !op.is_open() && operands.iter().all(|&(_, is_number)| is_number);
        stack.push((operands.first().map_or(place, |&(first, _)| first), is_number));
        if is_number {
            continue;
        }
        let ends = operands.iter().skip(1).map(|&(first, _)| first).chain([place]);
        for (&(first, _), end) in operands.iter().zip(ends).filter(|((_, is_number), _)| *is_number)
        {
            found.push(number(first, end)?);
        }
        let ends_with_number = operands.last().is_some_and(|&(_, is_number)| is_number);
        found.push((place, open_step(op, ends_with_number, column)?, column));
    }
    if let [(first, true)] = stack[..] {
        found.push(number(first, side.steps.len())?);
    }
    found.sort_by_key(|&(place, ..)| place);
    Ok(found.into_iter().map(|(_, step, column)| (step, column)).collect())
}

/// The step for an operation that an unknown has a part in.
fn open_step(
    op: Op,
    ends_with_number: bool,
    column: u32,
) -> Result<Instruction<Program>, ReadError> {
    Ok(match op {
        Op::Unknown(letter) => Instruction::Unknown(letter),
        Op::BothSigns => Instruction::Sign,
        Op::Unary(Unary::Negate) => Instruction::Negate,
        Op::Binary(op @ (Binary::Add | Binary::Subtract | Binary::Multiply)) => {
            Instruction::Binary(op)
        }
        Op::Binary(op @ (Binary::Divide | Binary::Power)) if ends_with_number => {
            Instruction::Binary(op)
        }
        Op::Binary(Binary::Divide) => {
            return bad(column, "this divides by an unknown; multiply both sides by it");
        }
        Op::Binary(Binary::Power) => {
            return bad(column, "an exponent has an unknown in it, so this is no polynomial");
        }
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
            _ => return bad(program.column(), "expected an integer"),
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

fn fold(
    steps: &Instructions<BigInt>,
    letters: &[char],
    sign: i8,
    control: &Control,
) -> Result<Polynomial, ReadError> {
    let mut stack: Vec<Polynomial> = Vec::new();
    for (index, &(ref step, column)) in steps.iter().enumerate() {
        let value = match step {
            Instruction::Number(value) => Polynomial::constant(value.clone()),
            Instruction::Unknown(letter) => {
                Polynomial::term(BigInt::ONE, if *letter == letters[0] { [1, 0] } else { [0, 1] })
            }
            Instruction::Sign => Polynomial::constant(sign.into()),
            Instruction::Negate => operand(&mut stack).negated(),
            Instruction::Binary(op) => {
                let (second, first) = (operand(&mut stack), operand(&mut stack));
                match op {
                    Binary::Add => first.plus(second, column)?,
                    Binary::Subtract => first.plus(second.negated(), column)?,
                    Binary::Multiply => first.times(&second, column)?,
                    Binary::Divide => first.over(&second.into_coefficients()[5], column)?,
                    _ => first.power(&second.into_coefficients()[5], column)?,
                }
            }
        };
        if index % 1024 == 1023 || value.bits() > 4096 {
            control.check()?;
        }
        stack.push(value);
    }
    Ok(operand(&mut stack))
}
