//! Finds the inputs in a file, as its bytes arrive.
//!
//! A plain line is given at once. The first line that is anything else is held, with a bounded
//! number after it, and the file's one layout is judged from them.

mod cells;
mod decode;
mod entry;
mod layout;
mod lines;
mod reader;
mod rows;
mod table;
#[cfg(test)]
mod tests;

pub use entry::FileEntry;
pub use layout::FileOptions;
pub use reader::FileReader;
