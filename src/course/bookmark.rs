//! What is kept of the course between runs, as one line: `lesson/step finished finished …`.

use std::collections::BTreeSet;
use std::fmt;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SavedPlace {
    pub lesson: String,
    pub step: String,
    /// Ids that this version does not know are kept, for the version that does.
    pub finished: BTreeSet<String>,
}

impl SavedPlace {
    /// Whatever cannot be an id is passed over.
    pub fn read(line: &str) -> Self {
        let is_id = |word: &&str| word.bytes().all(|c| c.is_ascii_lowercase() || c == b'-');
        let mut words = line.split_whitespace();
        let Some((lesson, step)) = words.next().and_then(|place| place.split_once('/')) else {
            return Self::default();
        };
        let finished = words.filter(is_id).map(String::from).collect();
        Self { lesson: lesson.into(), step: step.into(), finished }
    }
}

impl fmt::Display for SavedPlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.lesson, self.step)?;
        self.finished.iter().try_for_each(|id| write!(f, " {id}"))
    }
}
