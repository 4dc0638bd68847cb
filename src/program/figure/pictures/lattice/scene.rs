//! The mathematics that a picture of the lattice needs, before any of it has a place on the page.

use super::specification::{Lattice, Layer};
use crate::library::forms::Point;
use crate::library::paper::{Palindrome, Row};
use crate::program::figure::drafting::{Conic, Pair, Real};
use crate::program::figure::words;
use crate::program::notation::{Formula, equations, formula, math};
use num_bigint::BigInt;
use num_traits::Signed;
use std::ops::RangeInclusive;

/// Of a longer range of rows, only this many are marked. The rest would be a speck or far away.
const MOST_ROWS: usize = 24;
/// Rows further apart than this have too many grid steps or cells between them to write.
pub const NEAR: usize = 64;

pub struct Scene<'a> {
    pub lattice: &'a Lattice,
    pub palindrome: Option<Palindrome>,
    /// Each row comes with its number k.
    pub arrows: Vec<(usize, Row)>,
    pub rows: Vec<(usize, Row)>,
    /// Whether the range of rows was too long to be marked whole.
    pub has_more_rows: bool,
    pub root_of_n: Real,
}

impl<'a> Scene<'a> {
    pub fn new(lattice: &'a Lattice) -> Self {
        let run = &lattice.run;
        let arrows = lattice.arrows.iter().filter_map(|&k| Some((k, run.row(k)?)));
        let mut scene = Self {
            lattice,
            palindrome: run.palindrome().ok(),
            arrows: arrows.take(2).collect(),
            rows: Vec::new(),
            has_more_rows: false,
            root_of_n: Real::from(run.n()).root(),
        };
        if let Some(range) = &lattice.rows {
            scene.rows = scene.rows_in(range);
            scene.has_more_rows = scene.existing(range).count() > scene.rows.len();
        }
        scene
    }

    fn existing(&self, range: &RangeInclusive<usize>) -> RangeInclusive<usize> {
        *range.start().max(&1)..=*range.end().min(&(self.lattice.run.quotients().len() + 2))
    }

    /// The rows of a range, or if there are too many, those round the first arrow or the middle.
    pub fn rows_in(&self, range: &RangeInclusive<usize>) -> Vec<(usize, Row)> {
        let (mut first, mut last) = self.existing(range).into_inner();
        if last >= first.saturating_add(MOST_ROWS) {
            let middle = || Lattice::middle(&self.lattice.run);
            let centre = self.arrows.first().map_or_else(middle, |arrow| arrow.0);
            first = (centre + 1).saturating_sub(MOST_ROWS / 2).clamp(first, last + 1 - MOST_ROWS);
            last = first + MOST_ROWS - 1;
        }
        (first..=last).zip(self.lattice.run.rows_from(first)).collect()
    }

    /// Row k in grid steps, if the grid is square and the row is near enough to count them.
    pub fn grid_steps(&self, k: usize) -> Option<(BigInt, BigInt)> {
        let palindrome = self.palindrome.as_ref()?;
        palindrome.grid_steps(Some(k).filter(|k| k.abs_diff(palindrome.s()) <= NEAR)?)
    }

    /// The corner of the path to an arrow's tip, with the steps before and after it.
    pub fn path(&self, layer: Layer) -> Option<(Pair, [BigInt; 2], &Row)> {
        let (k, row) = self.arrows.get(usize::from(layer == Layer::SecondPath))?;
        let (first, second) = self.grid_steps(*k)?;
        let side = self.lattice.run.row(self.palindrome.as_ref()?.s() + 1)?;
        Some((Pair::from(&side) * &first, [first, second], row))
    }

    /// The first arrow after its quarter turn, and whether that is anticlockwise.
    pub fn turned(&self, layer: Layer) -> Option<(Point, bool)> {
        let row = &self.arrows.first()?.1;
        let r = BigInt::from(row.r.clone());
        Some(match layer == Layer::QuarterTurn || !row.y.is_positive() {
            true => (Point::new(-&row.y, r), true),
            false => (Point::new(row.y.clone(), -r), false),
        })
    }

    /// Rows k + 1 and k + 2, where row k is the first arrow.
    pub fn subtraction(&self) -> Option<[(usize, Row); 2]> {
        let k = self.arrows.first().filter(|_| self.lattice.has(Layer::Subtraction))?.0;
        let mut rows = (k + 1..).zip(self.lattice.run.rows_from(k + 1));
        Some([rows.next()?, rows.next()?])
    }

    /// Where r² + y², or the form, is this multiple of n. An indefinite form has a second curve,
    /// where it is the negative of that.
    pub fn conics(&self, multiple: u8) -> Vec<Conic> {
        let value = BigInt::from(self.lattice.run.n() * multiple);
        let Some(form) = &self.lattice.form else {
            return vec![Conic::of_form([&BigInt::ONE, &BigInt::ZERO, &BigInt::ONE], &value)];
        };
        [-&value, value].iter().map(|value| Conic::of_form(form.coefficients(), value)).collect()
    }

    /// The equation of a curve, such as r² + y² = 2·829.
    pub fn equation(&self, multiple: u8) -> Formula {
        let left = match &self.lattice.form {
            None => math!("r² + y²"),
            Some(form) => {
                let coefficients = form.coefficients().map(BigInt::clone);
                equations::terms_in(&coefficients, [math!("r"), math!("y")], "")
            }
        };
        math!("{} = {}", left, self.right_side(multiple))
    }

    /// The right side of that equation, with the signs that the form's values can have.
    pub fn right_side(&self, multiple: u8) -> Formula {
        let sign = match &self.lattice.form {
            Some(form) if !form.is_definite() => "±",
            Some(form) if form.coefficients()[0].is_negative() => "−",
            _ => "",
        };
        let n = words::named("n", self.lattice.run.n());
        match multiple {
            1 => math!("{}{}", sign, n),
            _ => math!("{}{}·{}", sign, u64::from(multiple), n),
        }
    }

    pub fn congruence(&self) -> Formula {
        let run = &self.lattice.run;
        let (a, n) = (words::named("a", run.a()), words::named("n", run.n()));
        math!("r ≡ {}·y ({} {})", a, Formula::words("mod"), n)
    }

    pub fn title(&self) -> Formula {
        let run = &self.lattice.run;
        formula!("The lattice of {} and {}", run.n(), run.a())
    }

    pub fn description(&self) -> Formula {
        let cells = if self.palindrome.is_some() { "squares" } else { "parallelograms" };
        let mut text = formula!(
            "The points {} with {} form a grid of {} of area {}. \
             Each row of the Euclidean algorithm is one of these points.",
            math!("(r, y)"),
            self.congruence(),
            cells,
            words::named("n", self.lattice.run.n())
        );
        for (k, _) in &self.arrows {
            text.push(formula!(" An arrow leads from the origin to row {}.", *k));
        }
        if let (Some((first, _)), Some((last, _))) = (self.rows.first(), self.rows.last()) {
            text.push(formula!(" Rows {} to {} are marked.", *first, *last));
        }
        if self.lattice.has(Layer::Circle) {
            text.push(formula!(" The curve is {}.", self.equation(1)));
        }
        text
    }
}
