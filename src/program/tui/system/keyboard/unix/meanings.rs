//! The key or the mouse event that a character or a sequence stands for, as xterm, rxvt and the
//! Linux console send them.

use super::token::Token;
use crate::program::tui::system::pixel_support::Answer;
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

pub fn of_character(character: char) -> KeyEvent {
    match character {
        '\r' => KeyCode::Enter.into(),
        '\t' => KeyCode::Tab.into(),
        '\x1b' => KeyCode::Esc.into(),
        '\x7f' => KeyCode::Backspace.into(),
        // Ctrl-A is 1, Ctrl-B is 2, and so on.
        '\0'..='\x1f' => {
            KeyEvent::new(KeyCode::Char(char::from(character as u8 + 0x60)), KeyModifiers::CONTROL)
        }
        _ => KeyCode::Char(character).into(),
    }
}

pub fn of_linux_function_key(letter: u8) -> Token {
    Token::Key(KeyCode::F(letter - b'A' + 1).into())
}

/// Reads a sequence `ESC introducer parameters last`, such as `ESC [ 1;5 D` for Ctrl-←.
pub fn of_sequence(introducer: u8, parameters: &str, last: u8) -> Option<Token> {
    if let Some(report) = parameters.strip_prefix('<') {
        return match (&numbers(report)?[..], last) {
            (&[button, column, row], b'M' | b'm') => Some(mouse(button, column, row, last == b'm')),
            _ => None,
        };
    }
    if let Some(report) = parameters.strip_prefix('?') {
        return Some(Token::Pixels(match (&numbers(report)?[..], last) {
            ([_, features @ ..], b'c') => Answer::Features { has_sixel: features.contains(&4) },
            (&[1, 0, count], b'S') => Answer::SixelColours(count),
            (&[2, 0, width, height], b'S') => Answer::LargestSixel([width, height]),
            _ => return None,
        }));
    }
    let numbers = numbers(parameters)?;
    let held = numbers.get(1).map_or(KeyModifiers::NONE, |&number| modifiers(number));
    let (code, held) = match (last, &numbers[..]) {
        (b't', &[6, height, width]) => return Some(Token::Pixels(Answer::Cell([width, height]))),
        (b'~', [200]) => return Some(Token::PasteStart),
        (b'~', &[27, _, code]) | (b'u', &[code, ..]) => {
            let key = of_character(char::from_u32(code.into())?);
            (key.code, key.modifiers | held)
        }
        (b'~', &[number, ..]) => (numbered_key(number)?, held),
        // Only rxvt sends the next four forms.
        (b'$', &[number]) => (numbered_key(number)?, KeyModifiers::SHIFT),
        (b'^', &[number]) => (numbered_key(number)?, KeyModifiers::CONTROL),
        (b'a'..=b'd', []) if introducer == b'O' => {
            (lettered_key(last.to_ascii_uppercase())?, KeyModifiers::CONTROL)
        }
        (b'a'..=b'd', []) => (lettered_key(last.to_ascii_uppercase())?, KeyModifiers::SHIFT),
        (b'M', []) => (KeyCode::Enter, held),
        // In application mode the keypad sends each of its characters moved up by 64.
        (b'j'..=b'y', []) if introducer == b'O' => (KeyCode::Char(char::from(last - 64)), held),
        (b'X', []) if introducer == b'O' => (KeyCode::Char('='), held),
        (_, [] | [1, ..]) => (lettered_key(last)?, held),
        (_, &[number]) => (lettered_key(last)?, modifiers(number)),
        _ => return None,
    };
    Some(Token::Key(KeyEvent::new(code, held)))
}

fn numbers(parameters: &str) -> Option<Vec<u16>> {
    parameters.split_terminator(';').map(|number| number.parse().ok()).collect()
}

/// The number is one more than a sum of 1 for Shift, 2 for Alt and 4 for Ctrl.
fn modifiers(number: u16) -> KeyModifiers {
    let bits = number.saturating_sub(1);
    let mut held = KeyModifiers::NONE;
    held.set(KeyModifiers::SHIFT, bits & 1 != 0);
    held.set(KeyModifiers::ALT, bits & 2 != 0);
    held.set(KeyModifiers::CONTROL, bits & 4 != 0);
    held
}

fn lettered_key(letter: u8) -> Option<KeyCode> {
    Some(match letter {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
        b'P'..=b'S' => KeyCode::F(letter - b'P' + 1),
        b'Z' => KeyCode::BackTab,
        _ => return None,
    })
}

fn numbered_key(number: u16) -> Option<KeyCode> {
    Some(match u8::try_from(number).ok()? {
        1 | 7 => KeyCode::Home,
        2 => KeyCode::Insert,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        number @ 11..=15 => KeyCode::F(number - 10),
        number @ 17..=21 => KeyCode::F(number - 11),
        number @ 23..=24 => KeyCode::F(number - 12),
        _ => return None,
    })
}

/// Older terminals send each number as one byte, with 32 added.
pub fn of_old_mouse_report(button: u8, column: u8, row: u8) -> Token {
    match [button, column, row].map(|byte| u16::from(byte).checked_sub(32)) {
        [Some(button), Some(column), Some(row)] => mouse(button, column, row, false),
        _ => Token::Meaningless,
    }
}

/// The explorer uses the left button and the wheel. Any other report only says where the mouse is.
fn mouse(button: u16, column: u16, row: u16, is_release: bool) -> Token {
    const MODIFIER_BITS: u16 = 4 | 8 | 16;
    let kind = match button & !MODIFIER_BITS {
        0 if !is_release => MouseEventKind::Down(MouseButton::Left),
        64 if !is_release => MouseEventKind::ScrollUp,
        65 if !is_release => MouseEventKind::ScrollDown,
        _ => MouseEventKind::Moved,
    };
    let [column, row] = [column, row].map(|from_one| from_one.saturating_sub(1));
    Token::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })
}
