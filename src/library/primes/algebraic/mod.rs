//! Hints from a number's shape. Each is only ever used in a gcd, so a wrong guess does no harm.

mod fermat;
mod fibonacci;
mod powers;
mod recognise;
#[cfg(test)]
mod tests;

pub use fibonacci::fibonacci_hints;
pub use powers::sum_hints;
pub use recognise::value_hints;
