//! The escape sequence that asks a terminal to copy, in a form that gets through GNU screen.

use crossterm::Command;
use crossterm::clipboard::CopyToClipboard;

const OPENING: &str = "\x1b]52;c;";
/// GNU screen prints whatever a control string holds beyond its buffer, of 256 bytes in old versions.
const PIECE_BYTES: usize = 240;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GnuScreen {
    Absent,
    /// tmux also calls itself `screen`, and over ssh nothing else tells them apart.
    Possible,
    Present,
}

impl GnuScreen {
    pub fn from_environment() -> Self {
        let variable = |name| std::env::var(name).unwrap_or_default();
        let has_session = !variable("STY").is_empty();
        let has_name = variable("TERM").starts_with("screen") && variable("TMUX").is_empty();
        match (has_session, has_name) {
            (true, true) => Self::Present,
            (false, false) => Self::Absent,
            _ => Self::Possible,
        }
    }
}

pub fn sequence(text: &str, screen: GnuScreen) -> String {
    let mut plain = String::new();
    // Writing to a string cannot fail.
    let _ = CopyToClipboard::to_clipboard_from(text).write_ansi(&mut plain);
    match screen {
        GnuScreen::Absent => plain,
        GnuScreen::Possible => in_pieces(&plain) + &plain,
        GnuScreen::Present => in_pieces(&plain),
    }
}

/// Wraps the sequence in device control strings. GNU screen passes on the inside of each, so its
/// terminal sees one sequence. That sequence ends in BEL, since ST would end the piece.
fn in_pieces(plain: &str) -> String {
    let wrap = |piece: &str| format!("\x1bP{piece}\x1b\\");
    let mut base64 = plain.trim_start_matches(OPENING).trim_end_matches("\x1b\\");
    let mut pieces = wrap(OPENING);
    while !base64.is_empty() {
        let (piece, rest) = base64.split_at(base64.len().min(PIECE_BYTES));
        pieces += &wrap(piece);
        base64 = rest;
    }
    pieces + &wrap("\x07")
}
