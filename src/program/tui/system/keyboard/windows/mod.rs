//! Keys on Windows, from the console's presses and releases. The decoder has no console and no
//! clock, so it is tested on every system.

mod background_answer;
mod paste;
mod releases;
#[cfg(test)]
mod tests;

use super::incoming::Incoming;
use background_answer::AnswerFilter;
use crossterm::event::{self, Event};
use paste::PasteDetector;
use releases::{Releases, Stroke};
use std::io;
use std::time::Duration;

#[derive(Default)]
pub struct Keyboard {
    releases: Releases,
    answers: AnswerFilter,
    pastes: PasteDetector,
}

#[cfg_attr(unix, allow(dead_code, reason = "the tests have no console"))]
impl Keyboard {
    pub fn open() -> io::Result<Self> {
        Ok(Self::default())
    }

    /// Waits for an event, or for the pause that settles those held back.
    pub fn read(&mut self) -> io::Result<Vec<Incoming>> {
        match self.patience() {
            Some(wait) if !event::poll(wait)? => Ok(self.pause()),
            _ => Ok(self.push(event::read()?)),
        }
    }

    /// Takes one event, and returns what is now settled.
    fn push(&mut self, mut event: Event) -> Vec<Incoming> {
        match &mut event {
            Event::Key(key) => match self.releases.stroke_of(*key) {
                Some(Stroke::Press(press)) => *key = press,
                Some(Stroke::OnlyIfPasted(character)) => {
                    let held = self.answers.end();
                    let settled = self.settle(held);
                    self.pastes.push_if_pasted(character);
                    return settled;
                }
                None => return Vec::new(),
            },
            Event::FocusLost => self.releases.forget(),
            _ => {}
        }
        let filtered = self.answers.push(event);
        self.settle(filtered)
    }

    /// How long to wait for an event before calling `pause`, or `None` if nothing is held back.
    fn patience(&self) -> Option<Duration> {
        self.answers.patience().max(self.pastes.patience())
    }

    /// Nothing more came, so what was held back is complete.
    fn pause(&mut self) -> Vec<Incoming> {
        let held = self.answers.end();
        let mut settled = self.settle(held);
        settled.extend(self.pastes.end().into_iter().map(Incoming::Input));
        settled
    }

    fn settle(&mut self, filtered: Vec<Incoming>) -> Vec<Incoming> {
        let mut settled = Vec::new();
        for incoming in filtered {
            if let Incoming::Input(event) = incoming {
                settled.extend(self.pastes.push(event).into_iter().map(Incoming::Input));
            } else {
                // The characters of an answer are pressed and never released.
                self.releases.forget();
                settled.push(incoming);
            }
        }
        settled
    }
}
