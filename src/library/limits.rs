//! The sizes beyond which input is refused. `docs/input.md` lists them for users.

/// Decimal digits of n.
pub const DIGITS: u64 = 100_000;
/// Decimal digits of a value inside an expression.
pub const INNER_DIGITS: u64 = 200_000;
/// Levels of brackets, signs and exponents.
pub const NESTING: usize = 200;
/// Bytes in one input.
pub const LINE_BYTES: usize = 2 << 20;
/// Entries in a sorted list of roots or representations.
pub const SORTED_ENTRIES: usize = 1 << 20;
/// Bytes of numbers in a sorted list, which must all be in memory at once.
pub const SORTED_BYTES: u64 = 2 << 30;
/// Ways to compose n from its primes that are gone through, to find a form's least solutions.
pub const RANKED_PRODUCTS: u64 = 1 << 22;
/// Steps from one reduced form to another, to count the solutions beyond that.
pub const TALLY_STEPS: u64 = 1 << 23;
/// Products of two reduced forms that are remembered for those steps.
pub const TALLY_PRODUCTS: u64 = 1 << 17;
/// Terms in the period of a square root, or in the cycle of an indefinite form.
pub const PERIOD_TERMS: u64 = 1_000_000;
/// Bits in all those terms together, which bounds the length of the solution.
pub const PERIOD_BITS: u64 = 1 << 22;
/// Bits in the forms of a cycle, which are all in memory at once.
pub const CYCLE_BITS: u64 = 1 << 30;
/// Families or orbits in the rule for an equation's solutions.
pub const FAMILIES: u32 = 1 << 16;
/// Bytes in one number from each of those. A list in order holds some tens of numbers for each.
pub const FAMILY_BYTES: u64 = 64 << 20;
/// The power of a form's automorph that steps from one solution of an equation to the next.
pub const STEP_POWER: u64 = 100_000;
/// Bytes in one copy to the clipboard.
pub const COPY_BYTES: u64 = 8 << 20;
/// Bytes in one file saved from the explorer.
pub const SAVE_BYTES: u64 = 4 << 30;
/// How long the search for two squares, or for the fewest, goes on unless a time limit is given.
pub const FEWEST_ALLOWANCE: std::time::Duration = std::time::Duration::from_secs(5);
