//! Says how much of a list is printed, and for which inputs.

use clap::Args;
use num_bigint::BigUint;

#[derive(Args, Clone, Copy)]
pub struct Amount {
    /// Print only how many there are
    #[arg(long, conflicts_with = "limit")]
    pub count: bool,
    /// Print at most K
    #[arg(long, value_name = "K")]
    pub limit: Option<usize>,
}

impl Amount {
    pub fn is_whole_list(self) -> bool {
        !self.count && self.limit.is_none()
    }
}

/// Selects the inputs that are printed, by their number of representations.
pub enum Wanted {
    All,
    AtLeastOne,
    Exactly(BigUint),
}

impl Wanted {
    pub fn includes(&self, count: &BigUint) -> bool {
        match self {
            Self::All => true,
            Self::AtLeastOne => count.bits() > 0,
            Self::Exactly(ways) => count == ways,
        }
    }
}
