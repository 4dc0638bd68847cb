//! What is kept of the course between runs, as one line: `lesson/step finished finished …`.

use std::collections::BTreeSet;
use std::fmt;

/// Steps that earlier releases had, as `lesson/step step …`, each with the nearest place today. Any
/// other step that no longer exists opens at the start of its lesson.
#[rustfmt::skip]
const MOVED: &[(&str, &str)] = &[
    ("which-numbers/number-line", "which-numbers/empty-column"),
    ("which-numbers/predict rule range primes-in-range least which.rule", "which-numbers/break"),
    ("euclid/any-size by-hand", "euclid/exercise"),
    ("starting-number/search why root.search root.power root.criterion", "starting-number/four"),
    ("starting-number/other-choice", "starting-number/minus-one"),
    ("lattice/euclid.count", "lattice/smaller.count"),
    ("lattice/euclid.multiple", "lattice/smaller.multiple"),
    ("lattice/euclid.grid euclid.area", "lattice/smaller.area"),
    ("lattice/euclid.box", "lattice/smaller.box"),
    ("lattice/euclid.circle euclid.turn euclid.next turn-it", "lattice/smaller.circle"),
    ("palindrome/palindrome.look", "palindrome/fraction"),
    ("palindrome/climb mirror palindrome.column", "palindrome/palindrome.upwards"),
    ("palindrome/product", "palindrome/palindrome.inverse"),
    ("palindrome/own-mirror", "palindrome/palindrome.same"),
    ("palindrome/halfway build palindrome.picture", "palindrome/palindrome.middle"),
    ("fermat/pair left-over even-length other-prime", "fermat/fermat.inverses"),
    ("fermat/fermat.rows fermat.small fermat.summary", "fermat/fermat.done"),
    ("fermat/fermat-descent.start fermat-descent.reduce fermat-descent.multiply fermat-descent.end", "fermat/exercise"),
    ("counting/reason ways.culprit", "counting/ways.fours"),
    ("counting/scaled second-way ways.look", "counting/points"),
    ("counting/ways.split ways.share", "counting/ways.scale"),
    ("counting/rule ways.choices", "counting/choices"),
    ("counting/factor copy two-ways.cross two-ways.small two-ways.gcd", "counting/exercise"),
    ("identities/triangle.signs", "identities/move"),
    ("identities/multiple", "identities/identity.multiple"),
    ("identities/identity.sides identity.count identity.steps identity.dot", "identities/identity.divisions"),
    ("identities/inner predict proof", "identities/identity.euclid"),
    ("descent/top bottom again tower all-squares exercise", "identities/identity.euclid"),
    ("beyond/pell", "beyond/square-root.values"),
    ("beyond/square-root.square", "beyond/sign"),
    ("beyond/legendre square-root.two-squares square-root.legendre", "beyond/square-root.rest"),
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
