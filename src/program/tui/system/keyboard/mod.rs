//! The thread that reads the terminal. What it delivers means the same on every system: keys are
//! presses, a paste is one event, and the terminal's own answers are not keys.

mod escape_or_alt;
#[cfg(unix)]
mod unix;
#[cfg(any(not(unix), test))]
mod windows;

pub use escape_or_alt::escape_or_alt;

use super::light_or_dark::{self, Background};
use crossterm::event::{Event, KeyEvent};
use std::{io, thread};
#[cfg(unix)]
use unix::Keyboard;
#[cfg(not(unix))]
use windows::Keyboard;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Incoming {
    Input(Event),
    /// Esc and a quick key, or that key with Alt. [`escape_or_alt`] decides when its turn comes.
    #[cfg_attr(not(unix), allow(dead_code, reason = "the Windows console tells them apart"))]
    AfterEscape(KeyEvent),
    /// The answer to `Terminal::ask_background`, however late it comes, if it could be read.
    Background(Option<Background>),
}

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
                if matches!(incoming, Incoming::Background(_)) {
                    light_or_dark::note_answered();
                }
                if !deliver(Ok(incoming)) {
                    return;
                }
            }
        }
    })?;
    Ok(())
}
