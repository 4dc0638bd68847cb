//! The lessons, and the checking of their answers.
