//! Sums of two squares by the Euclidean algorithm.
//!
//! Run the algorithm on n and a square root a of −1 modulo n. The quotients form a palindrome, the
//! middle remainders give n = x² + y² (Brillhart), and a triangle of quadratic forms in the
//! remainders are multiples of n (Barry Smith, *The remainders of the Euclidean algorithm with
//! symmetric quotients*).
//!
//! ```
//! use brillhart::{BigUint, Control, Roots, Run, Sign, TwoSquares};
//!
//! let (n, control) = (BigUint::from(829u32), Control::new());
//! let all = TwoSquares::new(&n, &control)?.sorted(&control)?;
//! assert_eq!(format!("{}^2 + {}^2", all[0].x, all[0].y), "10^2 + 27^2");
//!
//! let roots = Roots::new(&n, &control)?.sorted(&control)?;
//! let palindrome = Run::new(&n, &roots[0], &control)?.palindrome()?;
//! assert_eq!(palindrome.half(), [3u32, 2, 1, 2].map(BigUint::from));
//!
//! // 246·64 + 7·1 = 19·829
//! let identity = palindrome.cell(2, 1).expect("1 ≤ 2 ≤ s").identity(Sign::Plus);
//! assert_eq!(identity.multiplier, BigUint::from(19u32));
//! assert!(identity.holds());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Sums of squares
//!
//! | For | Start at | It gives |
//! |---|---|---|
//! | Every way to write n = x² + y² | [`TwoSquares`] | [`Representation`], [`Obstruction`], [`Counting`] |
//! | The square roots of −1 modulo n | [`Roots`] | [`Obstruction`] |
//! | Two squares from one root | [`brillhart`] | |
//! | Two factors from two ways | [`euler_split`] | |
//! | The fewest squares that add up to n | [`fewest_squares`] | [`Fewest`] |
//! | The least n with K ways | [`least`] | [`Factorization`] |
//!
//! # The Euclidean algorithm
//!
//! Indices are the paper's, from 1: r₁ = n and r₂ = a.
//!
//! | For | Start at | It gives |
//! |---|---|---|
//! | Quotients and remainders | [`Run`] | |
//! | The paper's theorems | [`Palindrome`] | [`Cell`], [`Identity`], [`Sign`], [`Level`], [`Asymmetry`] |
//! | Any coprime pair and its mirror | [`Triangle`], [`Pattern`] | [`PatternRow`], [`KnownCase`] |
//! | The core between a run's mirrored ends | [`Triangle::core`], [`shapes`] | [`Core`], [`Shape`], [`Shapes`] |
//! | The rows (r, y) as points of a lattice | [`Run::rows`] | [`Row`] |
//! | The value of a continued fraction | [`continuant`], [`fraction`] | |
//! | The inverse of a modulo n | [`inverse`] | [`InverseRun`] |
//!
//! # Other equations
//!
//! | For | Start at | It gives |
//! |---|---|---|
//! | Any quadratic equation in two unknowns, or a congruence in one | [`Equation`], [`Region`] | [`EquationSolutions`], [`SolutionList`], [`Rule`], [`Family`], [`Orbits`], [`EquationObstruction`] |
//! | Ax² + Bxy + Cy² = n | [`BinaryForm`] | [`FormSolutions`], [`FormObstruction`], [`FormRoot`], [`Point`], [`Substitution`] |
//! | x² + D·y² = n with x, y ≥ 0 | [`form_solutions`] | [`Representation`] |
//! | √n, and x² − n·y² = ±1 | [`pell`] | [`Pell`], [`CompleteQuotient`] |
//! | x² ≡ A mod n | [`SquareRoots`] | |
//!
//! # Primes and ranges
//!
//! Above 2⁶⁴, "prime" means that a number passes the Baillie–PSW test.
//!
//! | For | Start at | It gives |
//! |---|---|---|
//! | Whether n is prime | [`primality`] | [`Primality`] |
//! | The factors of n | [`factor`], [`factor_with_hints`] | [`Factorization`], [`Factor`] |
//! | Factors in the Gaussian integers | [`GaussianFactorization`] | [`Gaussian`], [`Unit`] |
//! | Every n of a range | [`ways_in`], [`factors_in`], [`factor_range`] | [`Ways`], [`WordFactors`] |
//!
//! # Slow work and errors
//!
//! Whatever may be slow takes a [`Control`], which sets a time limit and a number of threads,
//! cancels the work, or hears of its [`Progress`] and [`Stage`]. Work that is cut short ends in
//! [`Stopped`] or an [`Error`], or says that it is incomplete. "There is none" is an answer with a
//! reason, and not an error.
//!
//! # Features
//!
//! The default feature `app` adds the program. Without it this is the library alone. Integers are
//! those of `num-bigint`, exported here as [`BigUint`] and [`BigInt`].

// Some crate-private items of the library serve only the program.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]
// A test fails by panicking.
#![cfg_attr(test, allow(clippy::panic, clippy::unwrap_used))]
// The fuzz target is let in to the reader of input, which is otherwise private.
#![cfg_attr(fuzzing, allow(missing_docs))]

mod library;
#[cfg(feature = "app")]
mod program;

#[cfg(fuzzing)]
#[doc(hidden)]
pub use program::input::*;

/// The program's entry point, for `main.rs` alone. It is no part of the library's interface.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use program::cli::main as run_program;

pub use library::control::{Control, Progress, Stage, Stopped};
pub use library::error::Error;
pub use library::forms::{
    BinaryForm, CompleteQuotient, Equation, EquationObstruction, EquationSolutions, Family,
    FormObstruction, FormRoot, FormSolutions, KnownCase, Orbits, Pattern, PatternRow, Pell, Point,
    Region, Rule, SolutionList, Substitution, pell,
};
pub use library::paper::{
    Asymmetry, Cell, Core, Identity, InverseRun, Level, Palindrome, Row, Run, Shape, Shapes, Sign,
    Triangle, continuant, fraction, inverse, shapes,
};
pub use library::primes::{Factor, Factorization, Primality, factor, factor_with_hints, primality};
pub use library::ranges::{Ways, WordFactors, factor_range, factors_in, ways_in};
pub use library::squares::{
    Counting, Fewest, Gaussian, GaussianFactorization, Obstruction, Representation, Roots,
    SquareRoots, TwoSquares, Unit, brillhart, euler_split, fewest_squares, form_solutions, least,
};
pub use num_bigint::{BigInt, BigUint};
