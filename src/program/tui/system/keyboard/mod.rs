//! The thread that reads the terminal. What it delivers means the same on every system: keys are
//! presses, a paste is one event, and the terminal's own answers are not keys.

mod escape_or_alt;
mod incoming;
#[cfg(unix)]
mod unix;
#[cfg(any(not(unix), test))]
mod windows;

pub use escape_or_alt::escape_or_alt;
pub use incoming::Incoming;

use super::pixel_support::Answer;
use super::questions::{Question, note_answered};
use std::{io, thread};
#[cfg(unix)]
use unix::Keyboard;
#[cfg(not(unix))]
use windows::Keyboard;

/// Reads until `deliver` returns false or reading fails. The terminal must be open already.
pub fn spawn(deliver: impl Fn(io::Result<Incoming>) -> bool + Send + 'static) -> io::Result<()> {
    let mut keyboard = Keyboard::open()?;
    thread::Builder::new().spawn(move || {
        loop {
            let decoded = match keyboard.read() {
                Ok(decoded) => decoded,
                Err(error) => {
                    deliver(Err(error));
                    return;
                }
            };
            for incoming in decoded {
                match incoming {
                    Incoming::Background(_) => note_answered(Question::Background),
                    Incoming::Pixels(Answer::Features { .. }) => note_answered(Question::Features),
                    _ => {}
                }
                if !deliver(Ok(incoming)) {
                    return;
                }
            }
        }
    })?;
    Ok(())
}
