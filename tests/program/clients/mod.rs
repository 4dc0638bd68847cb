//! Programs written against the releases of the library, oldest first. They are never edited.

mod two_squares_and_euclid;

mod forms_and_ranges;

mod equations;

mod cores;
