//! One line of mathematics or prose, as plain text, Unicode or LaTeX. It knows nothing of answers.

pub mod cells;
pub mod digits;
pub mod formula;
pub mod part;
pub mod shorten;
pub mod size;
pub mod symbols;
