//! The Windows console reports releases as well as presses, and two things come as a release alone.
//!
//! One is a character given by its Alt code, which is also how the console pastes a symbol that the
//! keyboard lacks. The other is a key whose press went elsewhere: to the shell, or to a shortcut of
//! the terminal such as Ctrl-V. crossterm reports both alike, so the character has to decide.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

/// On many layouts these are dead keys, whose press is not reported either.
const ACCENTS: &str = "´¨";

pub enum Stroke {
    Press(KeyEvent),
    /// A symbol that is on some keyboards. Alone it is a key's release, and amid a paste it is text.
    OnlyIfPasted(char),
}

#[derive(Default)]
pub struct Releases {
    /// The character keys that are down, in lower case.
    down: Vec<char>,
}

impl Releases {
    /// What this event types or does, if anything.
    pub fn stroke_of(&mut self, key: KeyEvent) -> Option<Stroke> {
        let is_release = key.kind == KeyEventKind::Release;
        let KeyCode::Char(character) = key.code else {
            return (!is_release).then_some(Stroke::Press(key));
        };
        let lower = character.to_lowercase().next().unwrap_or(character);
        let place = self.down.iter().position(|&down| down == lower);
        if !is_release {
            if place.is_none() {
                self.down.push(lower);
            }
            return Some(Stroke::Press(without_alt_gr(key)));
        }
        if let Some(place) = place {
            self.down.remove(place);
            return None;
        }
        // If Shift was let go first, the key that went down as ? comes up as /.
        let changed_shift = self.down.pop().is_some();
        // Ctrl may be let go first too, but the console never pastes a letter or digit as a code.
        let ends_shortcut = key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT)
            || character.is_alphabetic()
            || character.is_ascii_digit();
        if changed_shift || ends_shortcut {
            None
        } else if character.is_ascii() || ACCENTS.contains(character) {
            Some(Stroke::OnlyIfPasted(character))
        } else {
            Some(Stroke::Press(key.code.into()))
        }
    }

    /// Forgets the keys that are down. It is called when their releases will never come.
    pub fn forget(&mut self) {
        self.down.clear();
    }
}

/// AltGr is reported as Ctrl and Alt together, and what it types is text.
fn without_alt_gr(mut key: KeyEvent) -> KeyEvent {
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    if key.modifiers.contains(alt_gr) {
        key.modifiers -= alt_gr;
    }
    key
}
