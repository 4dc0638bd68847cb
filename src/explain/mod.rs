//! The reasons behind what the explorer shows, in the user's own numbers.
