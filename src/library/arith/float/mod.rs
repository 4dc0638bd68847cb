//! Exact arithmetic on integers whose digits are floats, four to a vector.

mod complex;
mod digits;
#[cfg(any(target_arch = "x86_64", test))]
mod folded;
mod fourier;
#[cfg(any(target_arch = "x86_64", test))]
mod schoolbook;
mod unit;
mod wrapped;

pub use complex::{Points, sum_of_products};
#[cfg(any(target_arch = "x86_64", test))]
pub use folded::Folded;
pub use fourier::Fourier;
#[cfg(test)]
pub use unit::Plain;
pub use unit::{Floats, NATIVE, ROUNDER};
pub use wrapped::Wrapped;
