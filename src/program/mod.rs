//! The explorer and the command line, which are built on the library.
//!
//! A module imports only from those that are declared before it.

// Reads typed text and files.
pub mod input;

// Holds what was asked, and works out the answer in stages.
pub mod question;

// Writes formulas as plain text, Unicode or LaTeX.
pub mod notation;

// Draws pictures.
pub mod figure;

// Answers "why?" in steps.
pub mod explain;

// Puts steps together as lessons.
pub mod course;

// Lays steps out for printing, as handouts and problem sheets.
pub mod printing;

// Answers each input of a command, and prints the answer in any format.
pub mod commands;

// Saves files, the history and the progress in the course.
pub mod storage;

// Holds the state of the explorer, apart from any terminal.
pub mod session;

// Shows the explorer in a terminal.
pub mod tui;

// Parses the command line, runs batches, and has the commands that teach.
pub mod cli;
