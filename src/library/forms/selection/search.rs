//! Chooses the products to multiply out: the least, or where they are too many to compare, the first.

use super::composition::Composer;
use super::curve::Curve;
use super::products::Products;
use super::walk::Walk;
use super::{Request, Selection};
use crate::library::error::Error;
use crate::library::forms::Point;
use crate::library::limits::{RANKED_PRODUCTS, SORTED_BYTES, SORTED_ENTRIES};
use num_bigint::BigUint;
use std::ops::ControlFlow;

pub struct Search<'a> {
    pub products: Products<'a>,
    pub curve: &'a Curve<'a>,
    pub composer: Composer<'a>,
    pub request: Request,
    /// Whether each solution has to be tested for a common factor.
    pub may_lose_primitivity: bool,
}

impl Search<'_> {
    pub fn run(mut self) -> Result<Selection<Point>, Error> {
        let mut walk = Walk::new(&mut self.products, self.curve, self.composer)?;
        if self.products.count() > RANKED_PRODUCTS {
            let count = walk.tally()?.map(|count| count * self.curve.turns);
            let count = count.filter(|count| count.bits() == 0 || !self.may_lose_primitivity);
            return self.first(&mut walk, count);
        }
        let (mut solutions, mut index) = (Vec::new(), 0);
        walk.each(|_, position| {
            solutions.extend(position.map(|position| (index, position)));
            index += 1;
            Ok(ControlFlow::Continue(()))
        })?;
        let found = solutions.len() as u64;
        // A test for each solution is worth it only for a list that could be held.
        let (work, most) = if self.may_lose_primitivity {
            (found * self.curve.turns, 2 * SORTED_ENTRIES as u64)
        } else {
            (found * self.curve.turns_to_try(self.request.limit), 4 * RANKED_PRODUCTS)
        };
        if work <= most {
            return self.least(&solutions);
        }
        let count = (!self.may_lose_primitivity).then(|| (found * self.curve.turns).into());
        self.first(&mut walk, count)
    }

    /// From the index and the position of every product that is a solution.
    fn least(&mut self, solutions: &[(u64, f64)]) -> Result<Selection<Point>, Error> {
        let limit = self.request.limit;
        let mut count = solutions.len() as u64 * self.curve.turns;
        let mut entries = Vec::new();
        let mut room = limit.saturating_mul(2).max(4096);
        for &(index, position) in solutions {
            if self.may_lose_primitivity {
                let positions = self.primitive_positions(&self.products.choices_at(index))?;
                count -= self.curve.turns - positions.len() as u64;
                entries.extend(positions.into_iter().map(|position| (index, position)));
            } else if limit > 0 {
                let positions = self.curve.turned(position, limit);
                entries.extend(positions.map(|position| (index, position)));
            }
            if entries.len() > room {
                self.composer.control.check()?;
                self.curve.keep_least(&mut entries, limit);
                room = room.max(2 * entries.len());
            }
        }
        self.curve.keep_least(&mut entries, limit);
        self.check_length(&count.into())?;
        let mut points = Points::default();
        for (index, position) in entries {
            self.add_point(&self.products.choices_at(index), position, &mut points)?;
        }
        points.found.sort_unstable();
        if !self.request.by_size {
            points.found.truncate(limit);
        }
        Ok(Selection::least(points.found, count))
    }

    /// The solutions that the walk meets first.
    fn first(
        &mut self,
        walk: &mut Walk,
        count: Option<BigUint>,
    ) -> Result<Selection<Point>, Error> {
        let limit = self.request.limit;
        if count.is_none() && self.request.needs_count {
            return Err(Error::TooMany);
        }
        self.check_length(count.as_ref().unwrap_or(&limit.into()))?;
        let (mut points, mut misses) = (Points::default(), 0);
        walk.each(|choices, position| {
            let positions = match position {
                None => Vec::new(),
                Some(_) if self.may_lose_primitivity => self.primitive_positions(choices)?,
                Some(position) => self.curve.turned(position, limit).collect(),
            };
            misses += usize::from(positions.is_empty());
            if misses > SORTED_ENTRIES && count.is_none() {
                return Err(Error::TooMany);
            }
            for position in positions.into_iter().take(limit - points.found.len()) {
                self.add_point(choices, position, &mut points)?;
            }
            let is_enough = points.found.len() == limit;
            Ok(if is_enough { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        })?;
        let mut entries = points.found;
        entries.sort_unstable();
        if entries.len() < limit || count == Some(entries.len().into()) {
            let count = entries.len();
            return Ok(Selection::least(entries, count));
        }
        Ok(Selection { entries, count, sorted: limit == 0, unsolvable: None })
    }

    fn primitive_positions(&mut self, choices: &[u64]) -> Result<Vec<f64>, Error> {
        self.curve.primitive_turns(&self.products.value(choices)?, self.composer.control)
    }

    fn check_length(&self, count: &BigUint) -> Result<(), Error> {
        let is_too_long = self.request.limit > SORTED_ENTRIES && *count > SORTED_ENTRIES.into();
        if is_too_long { Err(Error::TooMany) } else { Ok(()) }
    }

    fn add_point(&mut self, choices: &[u64], at: f64, points: &mut Points) -> Result<(), Error> {
        self.composer.control.check()?;
        let value = self.products.value(choices)?;
        if let Some(point) = self.curve.point(&value, at, self.composer.control)? {
            points.bytes += (point.x.bits() + point.y.bits()) / 8;
            points.found.push(point);
        }
        if points.bytes > SORTED_BYTES { Err(Error::TooMany) } else { Ok(()) }
    }
}

/// The solutions so far, and the memory that they take.
#[derive(Default)]
struct Points {
    found: Vec<Point>,
    bytes: u64,
}
