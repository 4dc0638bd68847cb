//! Picks the terminal's answer about its background out of the keys, which is how the console
//! reports it: `] 1 1 ; r g b : …`, ended by Ctrl-G or `\`. crossterm drops its ESCs.

use crate::program::tui::system::keyboard::incoming::Incoming;
use crate::program::tui::system::light_or_dark::Background;
use crossterm::event::{Event, KeyCode, KeyModifiers};
use std::time::Duration;

const OPENING: &str = "]11;";
const LONGEST_COLOUR: usize = "rgba:ffff/ffff/ffff/ffff".len();
/// How long a key is held back because it might begin an answer.
const OPENING_GAP: Duration = Duration::from_millis(2);
/// How long the rest of an answer that has begun may take.
const COLOUR_GAP: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct AnswerFilter {
    /// The keys that match the start of `OPENING`.
    held: Vec<Event>,
    /// The characters of the colour so far, once all of `OPENING` has come.
    colour: Option<String>,
}

impl AnswerFilter {
    pub fn push(&mut self, event: Event) -> Vec<Incoming> {
        let Some(character) = character_of(&event) else {
            // A resize can come in the middle of an answer.
            let mut settled = if event.is_resize() { Vec::new() } else { self.end() };
            settled.push(Incoming::Input(event));
            return settled;
        };
        if let Some(colour) = &mut self.colour {
            match character {
                '\x07' | '\\' => return self.end(),
                '\x1b' => return Vec::new(),
                _ if colour.len() < LONGEST_COLOUR => {
                    colour.push(character);
                    return Vec::new();
                }
                _ => {}
            }
        }
        let continues = self.colour.is_none() && OPENING[self.held.len()..].starts_with(character);
        let mut settled = if continues { Vec::new() } else { self.end() };
        if continues || OPENING.starts_with(character) {
            self.held.push(event);
        } else {
            settled.push(Incoming::Input(event));
        }
        if self.held.len() == OPENING.len() {
            self.held.clear();
            self.colour = Some(String::new());
        }
        settled
    }

    /// How long to wait for another key before calling `end`.
    pub fn patience(&self) -> Option<Duration> {
        if self.colour.is_some() {
            return Some(COLOUR_GAP);
        }
        (!self.held.is_empty()).then_some(OPENING_GAP)
    }

    pub fn end(&mut self) -> Vec<Incoming> {
        match self.colour.take() {
            Some(colour) => vec![Incoming::Background(Background::of_colour(&colour))],
            None => self.held.drain(..).map(Incoming::Input).collect(),
        }
    }
}

fn character_of(event: &Event) -> Option<char> {
    let Event::Key(key) = event else { return None };
    match (key.code, key.modifiers - KeyModifiers::SHIFT) {
        (KeyCode::Esc, _) => Some('\x1b'),
        (KeyCode::Char('g'), KeyModifiers::CONTROL) => Some('\x07'),
        (KeyCode::Char(character), KeyModifiers::NONE) => Some(character),
        _ => None,
    }
}
