//! One coordinate along a line, a parabola or an orbit. In all three, with t running through the
//! integers, s(t + 1) = trace·s(t) − s(t − 1) + constant. The trace is 2 for a polynomial, and
//! greater for an orbit. Such a sequence turns at most once.

use super::region::Interval;
use crate::library::forms::Substitution;
use crate::library::forms::substitution::times;
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// Up to this many steps are taken one by one, and more by powers of a matrix.
const STEPPED: u64 = 16;

#[derive(Clone)]
pub struct Sequence<'a> {
    pub trace: &'a BigInt,
    pub constant: BigInt,
    /// s(0) and s(1).
    pub first: [BigInt; 2],
}

/// Where a sequence rises and falls.
pub struct Course {
    /// If it turns, the first t past the turn.
    pub turn: Option<BigInt>,
    /// Whether it ends up rising or falling. It does so strictly, unless it is constant.
    last: Sign,
}

impl Course {
    /// The direction on an interval that has no turn inside.
    pub fn on(&self, interval: &Interval) -> Sign {
        match &self.turn {
            Some(turn) if interval.ends_before(turn) => -self.last,
            _ => self.last,
        }
    }
}

impl Sequence<'_> {
    pub fn at(&self, t: &BigInt) -> BigInt {
        let [zeroth, first] = &self.first;
        if self.is_polynomial() {
            return zeroth
                + times(t, &(first - zeroth))
                + times(&self.constant, &(times(t, &(t - 1)) >> 1));
        }
        // The terms of an orbit grow exponentially, so no search goes near the ends of an `i64`.
        let t = t.to_i64().expect("the term fits in memory");
        // The recurrence reads the same backwards.
        if t > 0 {
            self.ahead(zeroth, first, t.unsigned_abs() - 1)
        } else {
            self.ahead(first, zeroth, t.unsigned_abs())
        }
    }

    /// The term that comes `steps` after `current`, going away from `previous`.
    fn ahead(&self, previous: &BigInt, current: &BigInt, steps: u64) -> BigInt {
        if steps == 0 {
            return current.clone();
        }
        if steps <= STEPPED {
            let next = times(self.trace, current) - previous + &self.constant;
            return if steps == 1 { next } else { self.ahead(current, &next, steps - 1) };
        }
        let rows = [[self.trace.clone(), -BigInt::ONE], [BigInt::ONE, BigInt::ZERO]];
        let [[p, q], _] = Substitution { rows }.power(steps).rows;
        let constants = (&p + &q - 1) / (self.trace - 2);
        times(&p, current) + times(&q, previous) + times(&constants, &self.constant)
    }

    fn is_polynomial(&self) -> bool {
        self.trace.to_u8() == Some(2)
    }

    /// The sequence itself, or its negative if that is the one that rises.
    pub fn rising(&self, direction: Sign) -> Self {
        if direction != Sign::Minus {
            return self.clone();
        }
        let first = self.first.each_ref().map(|term| -term);
        Self { trace: self.trace, constant: -&self.constant, first }
    }

    /// The sum with a sequence of the same trace.
    pub fn plus(&self, other: &Self) -> Self {
        let first = [0, 1].map(|t| &self.first[t] + &other.first[t]);
        Self { trace: self.trace, constant: &self.constant + &other.constant, first }
    }

    pub fn course(&self) -> Course {
        let [zeroth, first] = &self.first;
        let (near, far) = (first - zeroth, self.ahead(zeroth, first, 1) - first);
        // The differences d change sign exactly if d(0)² + d(1)² > trace·d(0)·d(1), which is the
        // same for any two neighbours. They are then monotone.
        let turns = match near.sign() * far.sign() {
            Sign::Plus => times(&near, &near) > times(&far, &(times(self.trace, &near) - &far)),
            _ => near != far,
        };
        if !turns {
            return Course { turn: None, last: near.sign() };
        }
        let last = if far > near { Sign::Plus } else { Sign::Minus };
        let differences = Self { trace: self.trace, constant: BigInt::ZERO, first: [near, far] };
        let level = differences.rising(last).reaches(&BigInt::ZERO, &Interval::default());
        Course { turn: Some(level + 1), last }
    }

    /// On an interval where the sequence rises, the first t whose term is at least `level`, or the
    /// interval's end if there is none.
    pub fn reaches(&self, level: &BigInt, interval: &Interval) -> BigInt {
        let passes = |t: &BigInt| {
            interval.ends_before(t) || (!interval.starts_after(t) && self.at(t) >= *level)
        };
        let guess = self.guess(level);
        let guess = match interval {
            Interval { start: Some(start), .. } if guess < *start => start.clone(),
            Interval { end: Some(end), .. } if guess > *end => end.clone(),
            _ => guess,
        };
        // Double the stride until the answer is bracketed, and then halve the bracket.
        let started_high = passes(&guess);
        let mut stride = BigInt::from(if started_high { -1 } else { 1 });
        let (mut near, mut far) = (guess.clone(), &guess + &stride);
        while passes(&far) == started_high {
            stride *= 2;
            near = std::mem::replace(&mut far, &guess + &stride);
        }
        let (mut low, mut high) = if started_high { (far, near) } else { (near, far) };
        while &high - &low > BigInt::ONE {
            let middle = (&low + &high) >> 1;
            if passes(&middle) { high = middle } else { low = middle }
        }
        high
    }

    /// Roughly where it rises through `level`. A polynomial's t may have thousands of digits, so it
    /// comes from the quadratic formula. An orbit's t is small.
    fn guess(&self, level: &BigInt) -> BigInt {
        if !self.is_polynomial() {
            return BigInt::ZERO;
        }
        let [zeroth, first] = &self.first;
        let a = &self.constant;
        let (b, c): (BigInt, BigInt) = ((first - zeroth) * 2 - a, (zeroth - level) * 2);
        if a.is_zero() {
            return if b.is_positive() { (-c).div_floor(&b) } else { BigInt::ZERO };
        }
        let discriminant: BigInt = times(&b, &b) - times(a, &c) * 4;
        (discriminant.max(BigInt::ZERO).sqrt() - b).div_floor(&(a * 2))
    }
}
