//! Where each key and escape sequence ends, by the grammar of ECMA-48. A sequence is one token
//! whether or not it means anything here, so no part of it can be taken for a key.

use super::meanings;
use super::token::Token;
use crate::program::tui::system::light_or_dark::Background;
use crate::program::tui::system::pixel_support::Answer;

pub const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;
/// Terminals answer questions with OSC strings, and with strings that begin in these ways. The
/// shell may have asked such a question just before the explorer started.
const STRING_OPENINGS: [&[u8]; 7] = [b"P>|", b"P!|", b"P0$r", b"P1$r", b"P0+r", b"P1+r", b"_G"];

pub enum Scan {
    /// A token, and its length in bytes.
    Whole(Token, usize),
    /// The bytes are either the start of a sequence, or Esc and the keys typed after it.
    Ambiguous,
    /// The bytes start a character or a sequence. The next key would end it, so it needs no time
    /// limit.
    Unfinished,
    /// The bytes start a string, which would swallow keys for as long as its end did not come.
    OpenString,
}

/// Reads the token at the start of `bytes`.
pub fn scan(bytes: &[u8]) -> Scan {
    match bytes {
        [ESC] | [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => Scan::Ambiguous,
        [ESC, b'[', b'M', button, column, row, ..] => {
            Scan::Whole(meanings::of_old_mouse_report(*button, *column, *row), 6)
        }
        [ESC, b'[', b'M', ..] => Scan::Unfinished,
        [ESC, b'[', b'[', letter @ b'A'..=b'E', ..] => {
            Scan::Whole(meanings::of_linux_function_key(*letter), 4)
        }
        // No sequence goes on like this, so the bracket or the O was typed.
        [ESC, b'[', b'[' | b']', ..] | [ESC, b'[' | b'O', 0..=0x1f | 0x7f..=0xff, ..] => {
            Scan::Whole(Token::Escape, 1)
        }
        [ESC, b'[' | b'O', ..] => control_sequence(bytes),
        [ESC, b']', rest @ ..] => match rest.iter().position(|byte| !byte.is_ascii_digit()) {
            None => Scan::Ambiguous,
            Some(digits) if digits > 0 && rest[digits] == b';' => string(bytes),
            Some(_) => Scan::Whole(Token::Escape, 1),
        },
        [ESC, rest @ ..] if STRING_OPENINGS.iter().any(|opening| rest.starts_with(opening)) => {
            string(bytes)
        }
        [ESC, rest @ ..] if STRING_OPENINGS.iter().any(|opening| opening.starts_with(rest)) => {
            Scan::Ambiguous
        }
        [ESC, ..] => Scan::Whole(Token::Escape, 1),
        _ => character(bytes),
    }
}

/// A control sequence is `ESC [` or `ESC O`, then parameters, then one final byte.
fn control_sequence(bytes: &[u8]) -> Scan {
    for (place, &byte) in bytes.iter().enumerate().skip(2) {
        let parameters = &bytes[2..place];
        // rxvt ends a shifted key with $, which the standard keeps for the middle of a sequence.
        let ends_rxvt_key = byte == b'$' && parameters.iter().all(u8::is_ascii_digit);
        if (b'@'..=b'~').contains(&byte) || ends_rxvt_key {
            let parameters = str::from_utf8(parameters).unwrap_or_default();
            let token = meanings::of_sequence(bytes[1], parameters, byte);
            return Scan::Whole(token.unwrap_or(Token::Meaningless), place + 1);
        }
        if !(b' '..=b'?').contains(&byte) {
            return Scan::Whole(Token::Meaningless, place);
        }
    }
    Scan::Unfinished
}

/// A string ends with BEL or `ESC \`. Any other control character, such as Ctrl-C, breaks it off.
fn string(bytes: &[u8]) -> Scan {
    let Some(end) = (2..bytes.len()).find(|&place| bytes[place].is_ascii_control()) else {
        return Scan::OpenString;
    };
    let length = match bytes[end..] {
        [ESC] => return Scan::OpenString,
        [ESC, b'\\', ..] => end + 2,
        [BEL, ..] => end + 1,
        _ => return Scan::Whole(Token::Meaningless, end),
    };
    let token = match bytes[..end].strip_prefix(b"\x1b]11;") {
        Some(colour) => Token::Background(Background::of_colour(&String::from_utf8_lossy(colour))),
        None if bytes[..end] == *b"\x1b_Gi=31;OK" => Token::Pixels(Answer::HasKitty),
        None => Token::Meaningless,
    };
    Scan::Whole(token, length)
}

fn character(bytes: &[u8]) -> Scan {
    let start = &bytes[..bytes.len().min(4)];
    if let Some(first) = start.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next()) {
        return Scan::Whole(Token::Key(meanings::of_character(first)), first.len_utf8());
    }
    match str::from_utf8(start).err().and_then(|error| error.error_len()) {
        Some(length) => Scan::Whole(Token::Meaningless, length),
        None => Scan::Unfinished,
    }
}
