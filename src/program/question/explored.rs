//! One run of Euclid's algorithm, with all that is read off it.

use crate::library::control::{Control, Stopped};
use crate::library::paper::{Asymmetry, Palindrome, Run, Triangle};
use crate::library::squares::{Origin, Representation};
use num_bigint::BigUint;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// The run that the panes show. It is on n/scale², for the sake of imprimitive representations.
#[derive(Clone)]
pub struct Explored {
    /// No other run has it, so it can key what is computed from this one.
    pub id: u64,
    pub run: Run,
    pub scale: BigUint,
    pub palindrome: Result<Palindrome, Asymmetry>,
    pub triangle: Option<Triangle>,
    /// The representation of n that this run gives.
    pub representation: Option<Representation>,
    /// How far the root is from the first, where the roots are too many to sort.
    pub steps: i64,
}

impl Explored {
    pub fn new(run: Run, scale: BigUint) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let palindrome = run.palindrome();
        let triangle = run.triangle();
        if let Some(triangle) = &triangle {
            triangle.prepare();
        }
        let representation = palindrome.as_ref().ok().map(|palindrome| {
            let (x, y) = palindrome.middle_remainders();
            Representation { x: x * &scale, y: y * &scale, primitive: scale == BigUint::ONE }
        });
        let id = NEXT_ID.fetch_add(1, Relaxed);
        Self { id, run, scale, palindrome, triangle, representation, steps: 0 }
    }

    pub fn at(origin: Origin, steps: i64, control: &Control) -> Result<Self, Stopped> {
        let run = Run::new(&origin.m, &origin.a, control)?;
        Ok(Self { steps, ..Self::new(run, origin.scale) })
    }

    /// Whether the quotients read the same backwards, in even number or odd.
    pub fn is_symmetric(&self) -> bool {
        matches!(self.palindrome, Ok(_) | Err(Asymmetry::OddPalindrome))
    }

    /// How many quotients at the start match those at the end.
    pub fn agreeing_ends(&self) -> usize {
        self.triangle.as_ref().map_or(0, Triangle::agreeing_ends)
    }

    /// The places of the quotients after which the core begins and ends. In a palindrome of even
    /// length both are its middle.
    pub fn core_ends(&self) -> [usize; 2] {
        [self.agreeing_ends(), self.run.quotients().len() - self.agreeing_ends()]
    }

    pub fn origin(&self) -> Origin {
        Origin { scale: self.scale.clone(), m: self.run.n().clone(), a: self.run.a().clone() }
    }
}
