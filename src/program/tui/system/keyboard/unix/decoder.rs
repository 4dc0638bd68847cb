//! Turns bytes into keys, however the bytes are cut into reads. There is no terminal and no clock
//! here: the caller waits as long as `patience` says, and then reports a `pause`.

use super::scanner::{ESC, Scan, scan};
use super::token::Token;
use crate::program::tui::system::keyboard::incoming::Incoming;
use crossterm::event::{Event, KeyCode};
use std::time::Duration;

/// How long a lone ESC waits for the rest of a sequence. Every press of Esc is this late.
const ESCAPE_GAP: Duration = Duration::from_millis(40);
/// How long `ESC [` and the like wait. They can wait longer, since they are seldom two keys.
const OPENING_GAP: Duration = Duration::from_millis(500);
/// How long a string that has begun may take before it is given up.
const STRING_GAP: Duration = Duration::from_secs(3);
/// How long a paste may be silent before its end marker is taken to be lost.
const PASTE_GAP: Duration = Duration::from_secs(2);
const CTRL_C: u8 = 3;
const PASTE_END: &[u8] = b"\x1b[201~";

#[derive(Default)]
pub struct ByteDecoder {
    /// The bytes that are not yet decoded: the start of a token, or all of a paste so far.
    pending: Vec<u8>,
    is_in_paste: bool,
    /// Whether an Esc is held back until the next token, since together with a key it may mean Alt.
    holds_escape: bool,
    /// Whether the last byte was an ESC that was taken for the key because nothing followed.
    gave_up_on_escape: bool,
    settled: Vec<Incoming>,
}

impl ByteDecoder {
    /// Takes the bytes of one read, and returns what is now settled.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Incoming> {
        if std::mem::take(&mut self.gave_up_on_escape) && is_rest_of_sequence(bytes) {
            self.pending.push(ESC);
        }
        // Ctrl-C in a read of its own was pressed, and is no part of a paste.
        if self.is_in_paste && bytes == [CTRL_C] {
            self.end_paste();
        }
        let searched = self.pending.len().saturating_sub(PASTE_END.len());
        self.pending.extend(bytes);
        // Only the new end of a long paste is searched, or the time would grow as its square.
        if !self.is_in_paste || find_paste_end(&self.pending[searched..]).is_some() {
            self.decode();
        }
        std::mem::take(&mut self.settled)
    }

    /// How long to wait for more bytes before calling `pause`, if there is a limit.
    pub fn patience(&self) -> Option<Duration> {
        if self.is_in_paste {
            return Some(PASTE_GAP);
        }
        match scan(&self.pending) {
            Scan::Ambiguous if self.pending == [ESC] => Some(ESCAPE_GAP),
            Scan::Ambiguous => Some(OPENING_GAP),
            Scan::OpenString => Some(STRING_GAP),
            _ => self.holds_escape.then_some(OPENING_GAP),
        }
    }

    /// Settles the bytes that were held back, since no more came in time.
    pub fn pause(&mut self) -> Vec<Incoming> {
        if self.is_in_paste {
            self.end_paste();
        }
        match scan(&self.pending) {
            Scan::Ambiguous => {
                self.gave_up_on_escape = self.pending == [ESC];
                self.pending.remove(0);
                self.accept(Token::Escape);
                self.decode();
            }
            Scan::OpenString => self.pending.clear(),
            _ => {}
        }
        self.release_escape();
        std::mem::take(&mut self.settled)
    }

    /// Takes what has come so far for the whole paste.
    fn end_paste(&mut self) {
        self.pending.extend(PASTE_END);
        self.decode();
    }

    fn decode(&mut self) {
        let mut used = 0;
        loop {
            let rest = &self.pending[used..];
            if self.is_in_paste {
                let Some(length) = find_paste_end(rest) else { break };
                let text = String::from_utf8_lossy(&rest[..length]).into_owned();
                self.settled.push(Incoming::Input(Event::Paste(text)));
                self.is_in_paste = false;
                used += length + PASTE_END.len();
            } else {
                let Scan::Whole(token, length) = scan(rest) else { break };
                self.accept(token);
                used += length;
            }
        }
        self.pending.drain(..used);
    }

    fn accept(&mut self, token: Token) {
        if !matches!(token, Token::Key(_)) {
            self.release_escape();
        }
        match token {
            Token::Escape => self.holds_escape = true,
            // The Linux console sends Shift-Tab in this way.
            Token::Key(key) if self.holds_escape && key.code == KeyCode::Tab => {
                self.holds_escape = false;
                self.settled.push(Incoming::Input(Event::Key(KeyCode::BackTab.into())));
            }
            Token::Key(key) if self.holds_escape => {
                self.holds_escape = false;
                self.settled.push(Incoming::AfterEscape(key));
            }
            Token::Key(key) => self.settled.push(Incoming::Input(Event::Key(key))),
            Token::Mouse(mouse) => self.settled.push(Incoming::Input(Event::Mouse(mouse))),
            Token::PasteStart => self.is_in_paste = true,
            Token::Background(background) => self.settled.push(Incoming::Background(background)),
            Token::Pixels(answer) => self.settled.push(Incoming::Pixels(answer)),
            Token::Meaningless => {}
        }
    }

    fn release_escape(&mut self) {
        if std::mem::take(&mut self.holds_escape) {
            self.settled.push(Incoming::Input(Event::Key(KeyCode::Esc.into())));
        }
    }
}

/// Whether these bytes were parted from their ESC by a slow connection. Nobody types fast enough to
/// put all of a known sequence into one read.
fn is_rest_of_sequence(bytes: &[u8]) -> bool {
    match scan(&[&[ESC], bytes].concat()) {
        Scan::Whole(token, _) => !matches!(token, Token::Escape | Token::Meaningless),
        Scan::OpenString => true,
        Scan::Unfinished => bytes.starts_with(b"[<") || bytes.starts_with(b"[?"),
        Scan::Ambiguous => false,
    }
}

fn find_paste_end(bytes: &[u8]) -> Option<usize> {
    bytes.windows(PASTE_END.len()).position(|window| window == PASTE_END)
}
