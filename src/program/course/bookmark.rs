//! What is kept of the course between runs, as one line: `lesson/step finished finished …`.

use std::collections::BTreeSet;
use std::fmt;

/// Steps that earlier releases had, as `lesson/step step …`, each with the nearest place today. Any
/// other step that no longer exists opens at the start of its lesson.
const MOVED: [(&str, &str); 20] = [
    ("which-numbers/number-line", "which-numbers/empty-column"),
    ("which-numbers/predict rule range primes-in-range least", "which-numbers/which.rule"),
    ("euclid/any-size by-hand", "euclid/exercise"),
    ("starting-number/search why", "starting-number/root.search"),
    ("starting-number/other-choice", "starting-number/minus-one"),
    ("palindrome/climb mirror", "palindrome/palindrome.upwards"),
    ("palindrome/product", "palindrome/palindrome.inverse"),
    ("palindrome/own-mirror", "palindrome/palindrome.same"),
    ("palindrome/halfway build", "palindrome/palindrome.picture"),
    ("fermat/pair left-over even-length other-prime", "fermat/fermat.inverses"),
    ("counting/reason", "counting/ways.culprit"),
    ("counting/scaled second-way", "counting/ways.look"),
    ("counting/rule", "counting/ways.choices"),
    ("counting/factor", "counting/two-ways.cross"),
    ("counting/copy", "counting/exercise"),
    ("identities/multiple", "identities/identity.multiple"),
    ("identities/inner predict proof", "identities/identity.euclid"),
    ("descent/top bottom again tower all-squares exercise", "identities/identity.euclid"),
    ("beyond/pell", "beyond/square-root.values"),
    ("beyond/legendre", "beyond/square-root.legendre"),
];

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
        let is_from_here = |(old, _): &&(&str, &str)| {
            let (old_lesson, old_steps) = old.split_once('/').unwrap_or_default();
            old_lesson == lesson && old_steps.split(' ').any(|old_step| old_step == step)
        };
        let moved = MOVED.iter().find(is_from_here).and_then(|(_, new)| new.split_once('/'));
        let (lesson, step) = moved.unwrap_or((lesson, step));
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
