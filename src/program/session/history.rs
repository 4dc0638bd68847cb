//! The inputs that were accepted, and the walk back through them.

#[derive(Default)]
pub struct History {
    /// The oldest first.
    entries: Vec<String>,
    /// Those that have not been handed on to be stored.
    fresh: Vec<String>,
    /// The place among the entries, and the text that was being typed before going there.
    recalled: Option<(usize, String)>,
    /// Whether the newest entry is on screen already, so that recalling it would change nothing.
    skips_newest: bool,
}

impl History {
    pub fn new(entries: Vec<String>) -> Self {
        Self { entries, ..Self::default() }
    }

    /// For this run only.
    pub fn note(&mut self, text: &str) {
        self.entries.retain(|earlier| earlier != text);
        self.entries.push(text.into());
    }

    /// For later runs too.
    pub fn keep(&mut self, text: &str) {
        self.note(text);
        self.fresh.push(text.into());
    }

    pub fn take_fresh(&mut self) -> Vec<String> {
        std::mem::take(&mut self.fresh)
    }

    /// `shown` is the input that is open, if it was typed.
    pub fn rewind(&mut self, shown: Option<&str>) {
        self.recalled = None;
        self.skips_newest = matches!(&self.entries[..], [_, .., last] if Some(&**last) == shown);
    }

    /// The nearest text on one side that differs from `current`.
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
