//! The pattern that Brillhart's method and the inverse share: every run has a form whose values
//! on pairs of remainders are multiples of n.

use super::quadratic::Quadratic;
use super::{BinaryForm, Point, Substitution};
use crate::library::control::{Control, Stopped, lock};
use crate::library::paper::{Run, Triangle};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use std::sync::{Arc, Mutex};

/// How many rows the last one asked for is moved, before starting afresh is the cheaper way.
const NEAR: usize = 128;

/// A run on n/a, and a form f with f(a, 1) a multiple of n. Then in every row k, so is
/// f(r(k), (−1)ᵏ·r′(t + 3 − k)), where the r′ are the mirror's remainders.
///
/// Every run has its own form, F = x² − K·xy + (−1)ᵗ·y² with K = a − a′.
///
/// ```
/// use brillhart::{Control, KnownCase, Pattern, Point, Run};
///
/// let control = Control::new();
/// let triangle = Run::new(&829u32.into(), &125u32.into(), &control)?.triangle().expect("coprime");
/// let pattern = Pattern::new(&triangle, &control)?;
/// assert_eq!(pattern.form().to_string(), "x^2 + xy + y^2");
/// assert_eq!(pattern.known_case(), Some(KnownCase::Eisenstein));
///
/// // 829 = 33² − 33·13 + 13²
/// let row = pattern.row(5).expect("there are ten rows");
/// assert_eq!((row.point, row.multiple), (Point::new(33, -13), 1.into()));
/// # Ok::<(), brillhart::Stopped>(())
/// ```
#[derive(Clone, Debug)]
pub struct Pattern {
    triangle: Triangle,
    k: BigInt,
    form: BinaryForm,
    /// The form over n, on the points of the first two rows.
    top: Quadratic,
    recent: Arc<Mutex<Option<TwoRows>>>,
}

/// The forms that have a name in the literature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KnownCase {
    /// x² + y²: an even palindrome.
    Brillhart,
    /// x² ± xy + y², the norm of the Eisenstein integers.
    Eisenstein,
    /// (x ± y)²: Doran, Lu and Smith's modular inverse.
    Inverse,
    /// Doran, Lu and Smith's x² ± 3xy + y², or the equivalent x² ± xy − y².
    Golden,
    /// x² − y²: an odd palindrome, which factors n.
    OddPalindrome,
}

impl KnownCase {
    /// The case of x² ± B·xy + C·y².
    pub(crate) fn of(b: u64, c: i8) -> Option<Self> {
        match (b, c) {
            (0, 1) => Some(Self::Brillhart),
            (1, 1) => Some(Self::Eisenstein),
            (2, 1) => Some(Self::Inverse),
            (3, 1) | (1, -1) => Some(Self::Golden),
            (0, -1) => Some(Self::OddPalindrome),
            _ => None,
        }
    }
}

/// One row of a [`Pattern`]: the form's value at the point is `multiple`·n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternRow {
    /// k, counted from 1.
    pub index: usize,
    /// r(k) and (−1)ᵏ·r′(t + 3 − k).
    pub point: Point,
    /// It is computed from the quotients, not from the point.
    pub multiple: BigInt,
}

/// The points of rows `index` and `index` + 1, and the form over n in that basis.
#[derive(Clone, Debug)]
struct TwoRows {
    index: usize,
    points: [Point; 2],
    form: Quadratic,
}

impl Pattern {
    /// The pair's own pattern. A last quotient q is also q − 1, 1, and of those two expansions
    /// this takes the one with the lesser |K|.
    ///
    /// # Errors
    ///
    /// [`Stopped`] if `control` stops the work.
    pub fn new(triangle: &Triangle, control: &Control) -> Result<Self, Stopped> {
        let n = BigInt::from(triangle.run().n().clone());
        let a = BigInt::from(triangle.run().a().clone());
        let mut triangle = triangle.clone();
        let mut k = asymmetry(&triangle);
        // The other expansion has the mirror n − a′.
        let other_k: BigInt = &a * 2 - &k - &n;
        if other_k.magnitude() < k.magnitude() {
            triangle = triangle.other_expansion(control)?;
            k = other_k;
        }
        let form = BinaryForm::new(1, -&k, if triangle.t().is_even() { 1 } else { -1 });
        // F(a, 1) = a·a′ + (−1)ᵗ is n times the continuant without both ends.
        let c = triangle.run().matrix(1, triangle.t()).no_ends.into();
        let top = Quadratic { a: n, b: a * 2 - &k, c };
        Ok(Self { triangle, k, form, top, recent: Arc::default() })
    }

    /// The rows of any form on this run. `None` unless n divides f(a, 1).
    pub fn of_form(form: &BinaryForm, triangle: &Triangle) -> Option<Self> {
        let n = BigInt::from(triangle.run().n().clone());
        let a = BigInt::from(triangle.run().a().clone());
        let (c, rest) = form.value(&Point::new(a.clone(), 1)).div_rem(&n);
        let [first, middle, _] = form.coefficients();
        rest.is_zero().then(|| Self {
            triangle: triangle.clone(),
            k: asymmetry(triangle),
            form: form.clone(),
            top: Quadratic { a: first * n, b: first * a * 2 + middle, c },
            recent: Arc::default(),
        })
    }

    /// The expansion that the rows belong to.
    pub fn triangle(&self) -> &Triangle {
        &self.triangle
    }

    /// K = a − a′.
    pub fn k(&self) -> &BigInt {
        &self.k
    }

    /// The form.
    pub fn form(&self) -> &BinaryForm {
        &self.form
    }

    /// The name of the form, if it has one.
    pub fn known_case(&self) -> Option<KnownCase> {
        let [a, b, c] = self.form.coefficients().map(ToPrimitive::to_i8);
        KnownCase::of(b?.unsigned_abs().into(), c?).filter(|_| a == Some(1))
    }

    /// The number of rows, t + 2.
    pub fn row_count(&self) -> usize {
        self.triangle.t() + 2
    }

    /// How many of the first rows need no mirror, because r′(t + 3 − k) = r(t + 3 − k): two more
    /// than the ends agree, up to the middle. There the multiple for F is c(k, t + 1 − k).
    pub fn symmetric_rows(&self) -> usize {
        (self.triangle.agreeing_ends() + 2).min(self.triangle.t() / 2 + 1)
    }

    /// Row k, counted from 1, if there is one.
    pub fn row(&self, k: usize) -> Option<PatternRow> {
        self.rows_from(k).next()
    }

    /// The rows from the k-th on, computed as they are asked for.
    pub fn rows_from(&self, k: usize) -> impl Iterator<Item = PatternRow> + '_ {
        let run = self.triangle.run();
        let indices = if k == 0 { 0..0 } else { k..self.row_count() + 1 };
        let mut rows = None;
        indices.map(move |index| {
            // The last row has none after it, so it is the second of a pair.
            let start = index.min(self.row_count() - 1);
            let rows = rows.get_or_insert_with(|| self.two_rows(start));
            rows.move_to(start, run.quotients());
            let multiple = if index == start { &rows.form.a } else { &rows.form.c };
            PatternRow {
                index,
                point: rows.points[index - start].clone(),
                multiple: multiple.clone(),
            }
        })
    }

    fn two_rows(&self, index: usize) -> TwoRows {
        let run = self.triangle.run();
        let mut recent = lock(&self.recent);
        let mut rows = match recent.take() {
            Some(rows) if rows.index.abs_diff(index) <= NEAR => rows,
            _ => TwoRows::new(index, run, &self.top),
        };
        rows.move_to(index, run.quotients());
        recent.insert(rows).clone()
    }
}

fn asymmetry(triangle: &Triangle) -> BigInt {
    BigInt::from(triangle.run().a().clone()) - BigInt::from(triangle.mirror().a().clone())
}

impl TwoRows {
    fn new(index: usize, run: &Run, top: &Quadratic) -> Self {
        let matrix = run.matrix(1, index - 1);
        let signed =
            |size: BigUint, k: usize| if k.is_even() { size.into() } else { -BigInt::from(size) };
        let first =
            Point { x: signed(matrix.no_ends, index + 1), y: signed(matrix.no_last, index) };
        let second =
            Point { x: signed(matrix.no_first, index), y: signed(matrix.whole, index + 1) };
        let mut remainders = run.remainders_from(index);
        let points = [&first, &second].map(|cofactors| {
            Point::new(remainders.next().unwrap_or_default(), cofactors.y.clone())
        });
        Self { index, points, form: top.after(&Substitution::from_columns(first, second)) }
    }

    /// The points obey the remainders' recurrence, and the form follows them.
    fn move_to(&mut self, index: usize, quotients: &[BigUint]) {
        while self.index < index {
            self.subtract(&quotients[self.index - 1].clone().into());
            self.swap();
            self.index += 1;
        }
        while self.index > index {
            self.index -= 1;
            self.swap();
            self.subtract(&-BigInt::from(quotients[self.index - 1].clone()));
        }
    }

    /// Takes a multiple of the second point from the first.
    fn subtract(&mut self, times: &BigInt) {
        let [first, second] = &mut self.points;
        first.x -= times * &second.x;
        first.y -= times * &second.y;
        let moved = times * &self.form.c;
        self.form.b -= &moved;
        self.form.a -= times * &self.form.b;
        self.form.b -= moved;
    }

    fn swap(&mut self) {
        self.points.swap(0, 1);
        std::mem::swap(&mut self.form.a, &mut self.form.c);
    }
}
