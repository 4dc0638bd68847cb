//! The Windows console sends a paste as keys. Taken one by one, a line break would end the number
//! and a leading minus would be a command, so keys that come faster than fingers are one paste.

use crossterm::event::{Event, KeyCode, KeyModifiers};
use std::time::Duration;

/// This is shorter than the gap between two typed keys, or between the repeats of a held one.
const KEY_GAP: Duration = Duration::from_millis(4);
/// A long paste comes in pieces, with gaps of up to this.
const PASTE_GAP: Duration = Duration::from_millis(60);

#[derive(Default)]
pub struct PasteDetector {
    /// The keys so far, until they are known to be a paste.
    keys: Vec<Event>,
    text: String,
    is_paste: bool,
}

impl PasteDetector {
    /// Returns the events that are now settled.
    pub fn push(&mut self, event: Event) -> Vec<Event> {
        let Some(character) = text_of(&event) else {
            let mut settled = self.end();
            settled.push(event);
            return settled;
        };
        self.push_if_pasted(character);
        if !self.is_paste {
            self.keys.push(event);
        }
        Vec::new()
    }

    /// Adds a character that counts only if it turns out to be a part of a paste.
    pub fn push_if_pasted(&mut self, character: char) {
        // Only two different characters make a paste, since the repeats of a held key can bunch up
        // on a slow connection.
        self.is_paste |= !self.text.is_empty() && !self.text.ends_with(character);
        self.text.push(character);
    }

    /// How long to wait for another key before calling `end`.
    pub fn patience(&self) -> Option<Duration> {
        if self.is_paste {
            return Some(PASTE_GAP);
        }
        (!self.text.is_empty()).then_some(KEY_GAP)
    }

    pub fn end(&mut self) -> Vec<Event> {
        let burst = std::mem::take(self);
        if burst.is_paste { vec![Event::Paste(burst.text)] } else { burst.keys }
    }
}

fn text_of(event: &Event) -> Option<char> {
    let Event::Key(key) = event else { return None };
    match key.code {
        // A bare line feed arrives as Ctrl-Enter.
        KeyCode::Enter => Some('\n'),
        _ if key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT) => None,
        KeyCode::Tab => Some('\t'),
        KeyCode::Char(character) => Some(character),
        _ => None,
    }
}
