//! Short residues side by side, one to a lane, for any vector unit that can multiply limbs.

mod ring;
mod simd;

pub use ring::Lanes;
pub use simd::Simd;
