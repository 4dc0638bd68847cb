//! The inputs that the user has accepted, which ↑ and ↓ recall in the editor.

#[derive(Default)]
pub struct History {
    /// The oldest entry comes first.
    entries: Vec<String>,
    /// These entries are new, and have not yet been handed on to be stored.
    fresh: Vec<String>,
    /// While an entry is recalled, this holds its index and the text that the user had been typing.
    recalled: Option<(usize, String)>,
    /// Whether the newest entry is on screen already, so that recalling it would change nothing.
    skips_newest: bool,
}

impl History {
    pub fn new(entries: Vec<String>) -> Self {
        Self { entries, ..Self::default() }
    }

    /// Adds an entry that is forgotten when the program ends.
    pub fn note(&mut self, text: &str) {
        self.entries.retain(|earlier| earlier != text);
        self.entries.push(text.into());
    }

    /// Adds an entry that is also stored for later runs of the program.
    pub fn keep(&mut self, text: &str) {
        self.note(text);
        self.fresh.push(text.into());
    }

    pub fn take_fresh(&mut self) -> Vec<String> {
        std::mem::take(&mut self.fresh)
    }

    /// Makes the next recall start from the newest entry. `shown` is the input that is open, if it
    /// was typed.
    pub fn rewind(&mut self, shown: Option<&str>) {
        self.recalled = None;
        self.skips_newest = matches!(&self.entries[..], [_, .., last] if Some(&**last) == shown);
    }

    /// Returns the nearest earlier or later entry that differs from `current`.
    pub fn recall(&mut self, current: &str, earlier: bool) -> Option<String> {
        let newest = self.entries.len();
        let start = newest - usize::from(self.skips_newest && earlier);
        let (place, draft) = self.recalled.take().unwrap_or_else(|| (start, current.into()));
        let text_at = |other: usize| self.entries.get(other).unwrap_or(&draft);
        let mut others = (0..=newest).filter(|&other| text_at(other) != current);
        let found = if earlier {
            others.rfind(|&other| other < place)
        } else {
            others.find(|&other| other > place)
        };
        let text = found.map(|found| text_at(found).clone());
        self.recalled = Some((found.unwrap_or(place), draft));
        text
    }
}
