//! Escapes the strings of JSON.

use std::fmt::Write;

/// Appends, as a JSON string, the text that `write` appends.
pub fn write_string(out: &mut String, write: impl FnOnce(&mut String)) {
    out.push('"');
    let start = out.len();
    write(out);
    if out[start..].bytes().any(may_need_escape) {
        escape_from(start, out);
    }
    out.push('"');
}

fn may_need_escape(byte: u8) -> bool {
    !(b' '..=b'~').contains(&byte) || byte == b'"' || byte == b'\\'
}

fn escape_from(start: usize, out: &mut String) {
    for character in out.split_off(start).chars() {
        match character {
            '"' | '\\' => out.extend(['\\', character]),
            _ if character.is_control() => {
                let _ = write!(out, "\\u{:04x}", u32::from(character));
            }
            _ => out.push(character),
        }
    }
}
