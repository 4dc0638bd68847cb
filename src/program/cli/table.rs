//! Lists the commands. The parser, the help, the manual page and the completions read this table.

use super::command::Entry;
use super::command::Heading::{Ask, SeeWhy, SetUp, Teach};
use super::teaching::{figure, learn, sheet, why};
use super::{completions, manual};
use crate::program::commands::{
    descent, euclid, factor, identities, inverse, least, pattern, pell, prime, report, roots,
    solve, squares,
};

/// A shell completes the commands in this order. Each row also gives the place in the help.
pub static COMMANDS: &[Entry] = &[
    Entry::of::<learn::Arguments>(Teach, 1),
    Entry::of::<why::Arguments>(SeeWhy, 1),
    Entry::of::<figure::Arguments>(Teach, 2),
    Entry::of::<sheet::Arguments>(Teach, 3),
    Entry::of::<report::Arguments>(SeeWhy, 2),
    Entry::of::<squares::Arguments>(Ask, 1),
    Entry::of::<least::Arguments>(Ask, 2),
    Entry::of::<factor::Arguments>(Ask, 3),
    Entry::of::<prime::Arguments>(Ask, 4),
    Entry::of::<roots::Arguments>(Ask, 5),
    Entry::of::<solve::Arguments>(Ask, 7),
    Entry::of::<pell::Arguments>(Ask, 8),
    Entry::of::<euclid::Arguments>(SeeWhy, 3),
    Entry::of::<identities::Arguments>(SeeWhy, 4),
    Entry::of::<descent::Arguments>(SeeWhy, 5),
    Entry::of::<pattern::Arguments>(SeeWhy, 6),
    Entry::of::<inverse::Arguments>(Ask, 6),
    Entry::of::<completions::Arguments>(SetUp, 1),
    Entry::of::<manual::Arguments>(SetUp, 2),
];
