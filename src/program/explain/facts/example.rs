//! Turns from the user's numbers to an example.

use crate::program::explain::page::Page;
use crate::program::explain::script::Fault;
use crate::program::notation::formula;

/// Adds a passage about the user's own numbers, which names the example, and then turns to that.
pub fn turn_after(page: &mut Page, passage: &str, example: &str) -> Result<(), Fault> {
    page.scope.set("example", formula!("{}", example.to_owned()));
    page.add_passage(passage)?;
    page.turn_to(example)
}
