//! The passages of `assets/why`, read once.

use super::script::{Fault, Script};
use std::sync::LazyLock;

macro_rules! files {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../assets/why/", $name, ".txt")))),*]
    };
}

static PASSAGES: LazyLock<Result<Script, Fault>> = LazyLock::new(|| {
    Script::parse(&files![
        "names",
        "euclid",
        "ways",
        "fermat",
        "palindrome",
        "identities",
        "paper",
        "beyond",
        "equations",
        "words"
    ])
});

pub fn passages() -> Result<&'static Script, Fault> {
    PASSAGES.as_ref().map_err(Clone::clone)
}
