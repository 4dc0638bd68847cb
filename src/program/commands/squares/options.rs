//! Defines the flags of `squares`, and checks them against each other.

use super::left_side::{LeftSide, left_side};
use crate::library::squares::{Counting, Representation};
use crate::program::commands::common::amount::{Amount, Wanted};
use crate::program::commands::common::listing::Counted;
use crate::program::commands::common::messages::Failure;
use crate::program::commands::common::settings::Settings;
use clap::Args;
use num_traits::Zero;

#[derive(Args)]
pub struct Flags {
    /// Only those with gcd(x, y) = 1
    #[arg(long)]
    primitive: bool,
    /// Only those in which neither square is 0
    #[arg(long)]
    positive: bool,
    /// Any one of them
    #[arg(long, conflicts_with_all = ["count", "limit"])]
    first: bool,
    #[command(flatten)]
    amount: Amount,
    /// In --count and --ways, count every sign and order, so that 25 has 12
    #[arg(long)]
    signed: bool,
    /// Print nothing for an input that has none
    #[arg(long)]
    skip_none: bool,
    /// Print only the inputs that have exactly K
    #[arg(long, value_name = "K")]
    ways: Option<String>,
    /// Solve x^2 + D*y^2 = n with x, y >= 0, or any Ax^2+Bxy+Cy^2 = n (also given as A,B,C) with signs
    #[arg(long, value_name = "D|FORM")]
    form: Option<String>,
    /// One way to write n with as few squares as possible
    #[arg(long, conflicts_with_all = ["primitive", "first", "count", "limit", "form"])]
    fewest: bool,
}

pub struct Options {
    pub left_side: LeftSide,
    pub primitive: bool,
    pub first: bool,
    pub amount: Amount,
    /// `--count` and `--ways` count in this way. A list never has every sign and order.
    pub counting: Counting,
    pub wanted: Wanted,
}

impl Options {
    /// Returns `None` for `--fewest`, which has no options.
    pub fn of(flags: Flags, settings: &Settings) -> Result<Option<Self>, Failure> {
        if let Some(reason) = conflict(&flags) {
            return Err(Failure::bad(reason));
        }
        if flags.fewest {
            return Ok(None);
        }
        let wanted = match &flags.ways {
            Some(text) => match settings.number("--ways", text)?.to_biguint() {
                None => return Err(Failure::bad("--ways: must not be negative")),
                Some(ways) if flags.skip_none && ways.bits() == 0 => {
                    return Err(Failure::bad("--ways 0 keeps only what --skip-none leaves out"));
                }
                Some(ways) => Wanted::Exactly(ways),
            },
            None if flags.skip_none => Wanted::AtLeastOne,
            None => Wanted::All,
        };
        let counting = match (flags.signed, flags.positive) {
            (true, _) => Counting::Signed,
            (_, true) => Counting::Positive,
            _ => Counting::Unordered,
        };
        let left_side = match &flags.form {
            None => LeftSide::TwoSquares,
            Some(text) => left_side(text, settings)?,
        };
        let amount =
            Amount { limit: flags.amount.limit.or(flags.first.then_some(1)), ..flags.amount };
        let options = Self {
            left_side,
            primitive: flags.primitive,
            first: flags.first,
            amount,
            counting,
            wanted,
        };
        match (&options.left_side, options.refuses_signed_points()) {
            (LeftSide::Binary(_), Some(reason)) => Err(Failure::bad(reason)),
            _ => Ok(Some(options)),
        }
    }

    /// Says why these flags do not go with a general form, whose x and y have signs.
    pub fn refuses_signed_points(&self) -> Option<&'static str> {
        (self.counting != Counting::Unordered).then_some(
            "--positive and --signed are not for a general form: its solutions already have signs, \
             and may have no end; solve has its own --positive",
        )
    }

    /// Says what is counted, for two squares or x² + D·y².
    pub fn counted(&self) -> Counted {
        match (self.counting, &self.left_side) {
            (Counting::Signed, _) => Counted::Signed,
            (Counting::Positive, _) => Counted::Positive,
            (_, LeftSide::TwoSquares) => Counted::Unordered,
            _ => Counted::NotNegative,
        }
    }

    /// Says whether the flags keep this representation in the list.
    pub fn lists(&self, way: &Representation) -> bool {
        let has_zero = way.x.is_zero() || way.y.is_zero();
        (way.primitive || !self.primitive) && !(has_zero && self.is_positive())
    }

    pub fn is_positive(&self) -> bool {
        self.counting == Counting::Positive
    }
}

fn conflict(flags: &Flags) -> Option<&'static str> {
    let has_ways = flags.ways.is_some();
    if flags.fewest && (flags.positive || flags.signed || flags.skip_none || has_ways) {
        Some(
            "--fewest gives one way with positive squares, so it takes no --positive, --signed, \
             --skip-none or --ways",
        )
    } else if flags.signed && flags.positive {
        Some("--signed counts negative x and y too, and --positive leaves them out; choose one")
    } else if flags.signed && !has_ways && (flags.first || flags.amount.limit.is_some()) {
        Some("--signed changes only how they are counted, not which are listed; add --ways K")
    } else if flags.signed && !flags.amount.count && !has_ways {
        Some("--signed changes only how they are counted; add --count or --ways K")
    } else {
        None
    }
}
