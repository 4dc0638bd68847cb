//! Files: saving one safely, and what is kept between runs.
