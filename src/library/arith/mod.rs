//! Integer and modular arithmetic. Only its two files of vector instructions use `unsafe`.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod decimal;
mod fibonacci;
mod fixed;
mod float;
#[cfg(any(target_arch = "x86_64", test))]
mod ifma;
mod integer;
mod kernel;
#[cfg(any(target_arch = "x86_64", test))]
mod lanes;
pub mod lehmer;
mod limbs;
mod portable;
mod processor;
mod product;
mod ring;
#[cfg(any(target_arch = "x86_64", test))]
mod self_check;
#[cfg(test)]
mod tests;
mod transform;
pub mod word;

pub use decimal::{from_decimal, to_decimal};
pub use fibonacci::fibonacci;
pub use integer::{
    abs_diff, digit_count, exact_sqrt, has_more_digits, jacobi, leading_digits, log2,
    low_double_word, low_word, rem_word, remove_factor, trailing_digits,
};
pub use kernel::{RingTask, with_lanes, with_ring};
pub use lehmer::{gcd, inverse_mod};
pub use processor::kernel_name;
pub use product::product;
pub use ring::{Poll, Ring};

/// The eight-lane kernel on the software model, for a modulus of up to 259 bits.
#[cfg(test)]
pub fn modelled_lanes(n: &num_bigint::BigUint) -> impl Ring + use<> {
    lanes::Lanes::<_, 5>::new(ifma::Model, n)
}
