//! Every representation of n, as a product of Gaussian primes. A prime power pᵉ = πᵉπ̄ᵉ offers
//! the e + 1 choices πᵉ⁻ᵏπ̄ᵏ, and conjugating all choices at once gives the same x and y.

use super::sorted::sorted;
use super::{Counting, Gaussian, Obstruction, Representation};
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::primes::{Factorization, Factorizer, Goal};
use num_bigint::{BigInt, BigUint};
use num_traits::{Pow, ToPrimitive, Zero};

/// A prime p ≡ 1 mod 4 that divides n, and a Gaussian prime above it.
#[derive(Clone, Debug)]
pub(super) struct Split {
    pub p: BigUint,
    pub exponent: u64,
    pub prime: Gaussian,
}

impl Split {
    /// `product` times πᵉ⁻ᵏπ̄ᵏ.
    fn choose(&self, product: &Gaussian, k: u64) -> Gaussian {
        if self.exponent == 1 {
            return if k == 0 {
                product.times(&self.prime)
            } else {
                product.times(&self.prime.conjugate())
            };
        }
        let pairs = k.min(self.exponent - k);
        let (power, real) =
            (self.prime.pow(self.exponent - 2 * pairs), BigInt::from(Pow::pow(&self.p, pairs)));
        let im = if pairs == k { power.im } else { -power.im };
        product.times(&Gaussian { re: power.re * &real, im: im * real })
    }
}

/// All the ways to write n as x² + y², or the reason that there is none.
///
/// ```
/// use brillhart::{Control, Representation, TwoSquares};
///
/// // 65 = 1² + 8² = 4² + 7²
/// let control = Control::new();
/// let ways = TwoSquares::new(&65u32.into(), &control)?.sorted(&control)?;
/// assert_eq!(ways, [(1u32, 8u32), (4, 7)].map(|(x, y)| Representation::new(x.into(), y.into())));
/// # Ok::<(), brillhart::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct TwoSquares {
    n: BigUint,
    obstruction: Option<Obstruction>,
    /// The factor that every product shares: from the 2s and the primes ≡ 3 mod 4.
    shared: Gaussian,
    pub(super) splits: Vec<Split>,
}

impl TwoSquares {
    /// Factors n as far as is needed.
    ///
    /// # Errors
    ///
    /// [`Error::Stopped`] if `control` stops the work.
    pub fn new(n: &BigUint, control: &Control) -> Result<Self, Error> {
        if let Some(obstruction) = Obstruction::at_sight(n) {
            return Ok(Self::none(n, obstruction));
        }
        let factors = Factorizer::new(Goal::Squares, control).run(n, &[]);
        Self::from_factorization(&factors, control).map_err(Error::after_own_search)
    }

    /// An unfinished factorization is enough if it shows that there is no representation.
    ///
    /// # Errors
    ///
    /// [`Error::Incomplete`] if more factors are needed, and [`Error::Stopped`] if `control` stops
    /// the work.
    pub fn from_factorization(
        factorization: &Factorization,
        control: &Control,
    ) -> Result<Self, Error> {
        let n = factorization.n();
        if let Some(obstruction) = Obstruction::among(factorization) {
            return Ok(Self::none(n, obstruction));
        }
        if !factorization.is_complete() {
            return Err(Error::Incomplete);
        }
        let (mut scale, mut splits) = (BigUint::from(!n.is_zero()), Vec::new());
        for factor in factorization.factors() {
            if factor.mod_four() == 1 {
                let prime = Gaussian::above(factor, control)?;
                splits.push(Split { p: factor.value.clone(), exponent: factor.exponent, prime });
            } else if factor.exponent > 1 {
                scale *= Pow::pow(&factor.value, factor.exponent / 2);
            }
        }
        let im = if n.trailing_zeros().is_some_and(|twos| twos % 2 == 1) {
            scale.clone()
        } else {
            BigUint::ZERO
        };
        Ok(Self { n: n.clone(), obstruction: None, shared: Gaussian::new(scale, im), splits })
    }

    fn none(n: &BigUint, obstruction: Obstruction) -> Self {
        Self {
            n: n.clone(),
            obstruction: Some(obstruction),
            shared: Gaussian::new(0, 0),
            splits: Vec::new(),
        }
    }

    /// The reason that there is no representation, if there is none.
    pub fn obstruction(&self) -> Option<&Obstruction> {
        self.obstruction.as_ref()
    }

    /// How many representations there are. Nothing is listed.
    pub fn count(&self) -> BigUint {
        self.count_as(Counting::Unordered)
    }

    /// How many of them are primitive.
    pub fn primitive_count(&self) -> BigUint {
        self.primitive_count_as(Counting::Unordered)
    }

    /// The count without 0² + y², or with signs and order.
    ///
    /// ```
    /// use brillhart::{Control, Counting, TwoSquares};
    ///
    /// let squares = TwoSquares::new(&25u32.into(), &Control::new())?;
    /// assert_eq!(squares.count_as(Counting::Positive), 1u32.into());
    /// assert_eq!(squares.count_as(Counting::Signed), 12u32.into());
    /// assert_eq!(squares.primitive_count_as(Counting::Signed), 8u32.into());
    /// assert!(squares.positive_representations().map(|found| found.x).eq([3u32.into()]));
    /// # Ok::<(), brillhart::Error>(())
    /// ```
    pub fn count_as(&self, counting: Counting) -> BigUint {
        if self.obstruction.is_some() {
            return BigUint::ZERO;
        }
        if self.n.is_zero() {
            return counting.of_zero().into();
        }
        let choices: BigUint = self.splits.iter().map(|split| split.exponent + 1).product();
        let is_square = choices.bit(0) && self.shared.im.is_zero();
        counting.of_choices(choices, is_square)
    }

    /// The same for the primitive ones.
    pub fn primitive_count_as(&self, counting: Counting) -> BigUint {
        let choices = BigUint::from(self.shares_no_factor()) << self.splits.len();
        counting.of_choices(choices, self.n == BigUint::ONE)
    }

    /// The representations with x ≥ 1, in the order of [`representations`](Self::representations).
    pub fn positive_representations(&self) -> impl Iterator<Item = Representation> + '_ {
        self.representations().filter(|found| !found.x.is_zero())
    }

    /// Every representation, one at a time, in an order that depends only on n. The first is
    /// primitive if any is.
    pub fn representations(&self) -> impl Iterator<Item = Representation> + '_ {
        self.products(false, &self.count())
    }

    /// The same for the primitive ones.
    pub fn primitive_representations(&self) -> impl Iterator<Item = Representation> + '_ {
        self.products(true, &self.primitive_count())
    }

    /// Every representation, by rising x.
    ///
    /// # Errors
    ///
    /// [`Error::TooMany`] if the list is too long to hold, and [`Error::Stopped`] if `control`
    /// stops the work.
    pub fn sorted(&self, control: &Control) -> Result<Vec<Representation>, Error> {
        sorted(self.representations(), &self.count(), &self.n, control)
    }

    /// Every primitive representation, by rising x.
    ///
    /// # Errors
    ///
    /// Those of [`sorted`](Self::sorted).
    pub fn sorted_primitive(&self, control: &Control) -> Result<Vec<Representation>, Error> {
        sorted(self.primitive_representations(), &self.primitive_count(), &self.n, control)
    }

    fn shares_no_factor(&self) -> bool {
        *self.shared.re.magnitude() == BigUint::ONE
    }

    /// Counts through the choices like an odometer; the second half would repeat the first.
    fn products(
        &self,
        primitive_only: bool,
        count: &BigUint,
    ) -> impl Iterator<Item = Representation> + use<'_> {
        // No caller gets through 2⁶⁴ entries, so the choices past the 64th never change.
        let (turning, fixed) = self.splits.split_at(self.splits.len().min(64));
        let mut choices = vec![0; turning.len()];
        // `partial[d]` is the product of the fixed part and the last d turning choices.
        let mut partial: Vec<Gaussian> = Vec::with_capacity(turning.len() + 1);
        (0..count.to_u64().unwrap_or(u64::MAX)).map(move |index| {
            if index == 0 {
                partial.push(
                    fixed
                        .iter()
                        .fold(self.shared.clone(), |product, split| split.choose(&product, 0)),
                );
            } else {
                let carried = choices
                    .iter()
                    .zip(turning)
                    .take_while(|(k, split)| **k == split.exponent)
                    .count();
                choices[..carried].fill(0);
                choices[carried] += if primitive_only { turning[carried].exponent } else { 1 };
                partial.truncate(turning.len() - carried);
            }
            for place in (0..turning.len() + 1 - partial.len()).rev() {
                partial.push(turning[place].choose(&partial[partial.len() - 1], choices[place]));
            }
            let extreme =
                choices.iter().zip(turning).all(|(&k, split)| k == 0 || k == split.exponent);
            partial[turning.len()].clone().into_representation(extreme && self.shares_no_factor())
        })
    }
}
