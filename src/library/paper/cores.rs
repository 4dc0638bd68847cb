//! The answer to the paper's closing question: any run is two mirrored ends round a core, and the
//! core gives the form that takes the place of x² + y².

use super::{Level, Matrix, Triangle};
use num_bigint::BigUint;

/// What is left of a run's quotients without the e first ones that mirror the e last ones, for the
/// greatest such e.
///
/// ```
/// use brillhart::{BigUint, Control, Run};
///
/// // 829/125 = [6, 1, 1, 1, 2, 1, 1, 6], and 829 = 3·13² + 3·13·7 + 7²
/// let run = Run::new(&829u32.into(), &125u32.into(), &Control::new())?;
/// let core = run.triangle().expect("829 and 125 are coprime").core();
/// assert_eq!(core.quotients(), [1u32, 2].map(BigUint::from));
/// assert_eq!(core.form(), [3u32, 3, 1].map(BigUint::from));
/// assert_eq!(core.point(), [13u32, 7].map(BigUint::from));
/// # Ok::<(), brillhart::Stopped>(())
/// ```
#[derive(Clone, Debug)]
pub struct Core {
    triangle: Triangle,
    /// The continuants P, Q, R and S of the core.
    matrix: Matrix,
    point: [BigUint; 2],
}

impl Triangle {
    /// The core of this run. A palindrome's core is empty, or else its middle quotient.
    pub fn core(&self) -> Core {
        let (run, e) = (self.run(), self.agreeing_ends());
        let end = run.matrix(1, e);
        let matrix = run.matrix(e + 1, self.t() - e);
        Core { triangle: self.clone(), matrix, point: [end.whole, end.no_last] }
    }
}

impl Core {
    /// The run that this is the core of.
    pub fn triangle(&self) -> &Triangle {
        &self.triangle
    }

    /// The e quotients before the core. Those after it are the same in reverse.
    pub fn end(&self) -> &[BigUint] {
        &self.triangle.run().quotients()[..self.triangle.agreeing_ends()]
    }

    /// The quotients of the core itself.
    pub fn quotients(&self) -> &[BigUint] {
        let e = self.end().len();
        &self.triangle.run().quotients()[e..self.triangle.t() - e]
    }

    /// P, Q, R and S: the continuants of the core, and of the core without its last entry, without
    /// its first and without both.
    pub fn continuants(&self) -> [BigUint; 4] {
        let Matrix { whole, no_last, no_first, no_ends } = self.matrix.clone();
        [whole, no_last, no_first, no_ends]
    }

    /// The coefficients of P·X² + (Q + R)·XY + S·Y². The form's value at [`point`](Self::point) is n.
    pub fn form(&self) -> [BigUint; 3] {
        let [p, q, r, s] = self.continuants();
        [p, q + r, s]
    }

    /// X = c(1, e) and Y = c(1, e − 1).
    pub fn point(&self) -> [BigUint; 2] {
        self.point.clone()
    }

    /// Theorem 1 for any pair: rₖ = c(k, e)·(P·X + Q·Y) + c(k, e − 1)·(R·X + S·Y), for 1 ≤ k ≤ e + 1.
    pub fn remainder_from_end(&self, k: usize) -> Option<BigUint> {
        let ([x, y], e) = (&self.point, self.end().len());
        let (larger, smaller) = self.matrix.undo(x, y);
        let is_in_the_end = (1..=e + 1).contains(&k);
        is_in_the_end.then(|| self.triangle.run().matrix(k, e).undo(&larger, &smaller).0)
    }

    /// The Corollary for any pair: the e fractions below this one, each without the two outer
    /// quotients of the one before. The last is the core's own.
    pub fn descent(&self) -> impl Iterator<Item = Level> + '_ {
        self.levels_from(0).skip(1)
    }

    /// The fractions from `depth` ≤ e steps down to the core.
    pub(crate) fn levels_from(&self, depth: usize) -> impl Iterator<Item = Level> + '_ {
        self.triangle.levels_from(depth).take(self.end().len() - depth + 1)
    }
}
