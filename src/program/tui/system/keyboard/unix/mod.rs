//! Keys on Unix, decoded from the terminal's bytes.
//!
//! crossterm's reader is not used. It ends a sequence wherever a read ends after ESC, and takes
//! `ESC ESC` for one key. Either way the rest of the sequence would be typed.

mod decoder;
mod meanings;
mod scanner;
#[cfg(test)]
mod tests;
mod token;

use super::incoming::Incoming;
use crate::program::tui::system::{foreground, questions};
use decoder::ByteDecoder;
use filedescriptor::{POLLIN, poll, pollfd};
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::os::fd::{AsFd, AsRawFd};
use std::time::{Duration, Instant};

pub struct Keyboard {
    terminal: File,
    decoder: ByteDecoder,
}

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        let terminal = match io::stdin().is_terminal() {
            true => io::stdin().as_fd().try_clone_to_owned()?.into(),
            false => File::open("/dev/tty")?,
        };
        Ok(Self { terminal, decoder: ByteDecoder::default() })
    }

    /// Waits for bytes, or for the pause that settles those held back.
    pub fn read(&mut self) -> io::Result<Vec<Incoming>> {
        // While an answer of the terminal is due, an ESC is more likely to start
        // that answer than to be a key.
        let patience = self.decoder.patience().map(|gap| gap.max(questions::answer_due_in()));
        if !self.has_bytes_within(patience) {
            return Ok(self.decoder.pause());
        }
        if foreground::is_in_background() {
            foreground::wait_for_foreground();
            return Ok(Vec::new());
        }
        let mut bytes = [0; 4096];
        match self.terminal.read(&mut bytes) {
            Ok(0) => leave_without_a_terminal(),
            Ok(length) => Ok(self.decoder.push(&bytes[..length])),
            Err(error) => match error.kind() {
                ErrorKind::Interrupted | ErrorKind::WouldBlock => Ok(Vec::new()),
                _ if error.raw_os_error() == Some(libc::EIO) => leave_without_a_terminal(),
                _ => Err(error),
            },
        }
    }

    /// On macOS this `poll` calls `select`, because the system's own `poll` does not work on
    /// terminals.
    fn has_bytes_within(&self, wait: Option<Duration>) -> bool {
        let start = Instant::now();
        loop {
            let mut watched =
                [pollfd { fd: self.terminal.as_raw_fd(), events: POLLIN, revents: 0 }];
            match poll(&mut watched, wait.map(|wait| wait.saturating_sub(start.elapsed()))) {
                Ok(ready) => return ready > 0,
                // A signal interrupted the wait, so it starts again.
                Err(_) if self.terminal.is_terminal() => {}
                // macOS has revoked the terminal, as the read will find.
                Err(_) => return true,
            }
        }
    }
}

/// Exits silently when the terminal has closed. SIGHUP does not reach every process whose terminal
/// closes, and no message could be read.
fn leave_without_a_terminal() -> ! {
    crate::program::storage::prepare_to_exit();
    signal_hook::low_level::exit(1)
}
