//! Integer and modular arithmetic. The only module that may use `unsafe`.

mod fixed;
#[cfg(any(target_arch = "x86_64", test))]
mod ifma;
mod integer;
mod kernel;
mod large;
pub mod lehmer;
mod limbs;
mod portable;
mod product;
mod ring;
#[cfg(test)]
mod tests;
pub mod word;

pub use integer::{
    abs_diff, digit_count, exact_sqrt, has_more_digits, jacobi, leading_digits, log2, low_word,
    rem_word, remove_factor, trailing_digits,
};
pub use kernel::{RingTask, kernel_name, with_lanes, with_ring};
pub use lehmer::gcd;
pub use product::product;
pub use ring::{Poll, Ring};

/// The eight-lane kernel on the software model, for a modulus of up to 259 bits.
#[cfg(test)]
pub fn modelled_lanes(n: &num_bigint::BigUint) -> impl Ring + use<> {
    ifma::Lanes::<_, 5>::new(ifma::Model, n)
}
