//! A terminal sends the same bytes for Alt-q as for Esc and a quick q, and some do so for arrows
//! too. Alt has a use only in editing text by words, so all the rest are read as two keys.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

/// Decides what the user pressed, given the key that came straight after an Esc.
pub fn escape_or_alt(key: KeyEvent, is_typing: bool) -> Vec<Event> {
    let edits_by_words = key.modifiers.is_empty()
        && matches!(
            key.code,
            KeyCode::Char('b' | 'f' | 'd') | KeyCode::Backspace | KeyCode::Left | KeyCode::Right
        );
    if is_typing && edits_by_words {
        vec![Event::Key(KeyEvent::new(key.code, KeyModifiers::ALT))]
    } else {
        vec![Event::Key(KeyCode::Esc.into()), Event::Key(key)]
    }
}
