//! A bitmap as a terminal takes it: in Sixel, or in kitty's protocol. In both, the picture goes where
//! the cursor is, and its background is left to the terminal.

use super::indexed::Indexed;
use base64::prelude::{BASE64_STANDARD, Engine};
use std::fmt::Write;

/// Sixel sends this many rows of pixels at once.
const BAND: usize = 6;
/// kitty takes at most this much data in one sequence.
const KITTY_CHUNK: usize = 4096;
pub const KITTY_FORGET_ALL: &str = "\x1b_Ga=d,d=A,q=2\x1b\\";

pub fn kitty_forget(id: usize) -> String {
    format!("\x1b_Ga=d,d=I,i={id},q=2\x1b\\")
}

impl Indexed {
    /// The rows that do not fill a last band are left out, since a terminal would round them up.
    pub fn sixel(&self) -> String {
        let height = self.height() / BAND * BAND;
        let mut text = format!("\x1bP0;1q\"1;1;{};{height}", self.width);
        for (place, colour) in self.palette.iter().enumerate() {
            let [red, green, blue] = colour.map(|level| (u32::from(level) * 100 + 127) / 255);
            let _ = write!(text, "#{place};2;{red};{green};{blue}");
        }
        // For each colour, the columns of the band that have it, and in which of their six pixels.
        let mut columns: Vec<Vec<(usize, u8)>> = vec![Vec::new(); self.palette.len()];
        for (number, band) in self.pixels.chunks_exact(BAND * self.width).enumerate() {
            text.extend((number > 0).then_some('-'));
            for x in 0..self.width {
                for y in (0..BAND).filter(|y| band[y * self.width + x] != 0) {
                    let own = &mut columns[usize::from(band[y * self.width + x])];
                    match own.last_mut() {
                        Some((last, bits)) if *last == x => *bits |= 1 << y,
                        _ => own.push((x, 1 << y)),
                    }
                }
            }
            for (place, own) in columns.iter_mut().enumerate().filter(|(_, own)| !own.is_empty()) {
                let _ = write!(text, "#{place}");
                let mut next = 0;
                for run in own.chunk_by(|one, other| (one.0 + 1, one.1) == *other) {
                    repeat(&mut text, 0, run[0].0 - next);
                    repeat(&mut text, run[0].1, run.len());
                    next = run[0].0 + run.len();
                }
                text.push('$');
                own.clear();
            }
        }
        text + "\x1b\\"
    }

    /// The picture replaces any that has the same `id`. It moves no cursor, and asks for no reply.
    pub fn kitty(&self, id: usize) -> String {
        let data = BASE64_STANDARD.encode(self.png(true).unwrap_or_default());
        let mut text = String::new();
        for start in (0..data.len()).step_by(KITTY_CHUNK) {
            let end = data.len().min(start + KITTY_CHUNK);
            let keys =
                if start == 0 { format!("a=T,f=100,i={id},p=1,C=1,") } else { String::new() };
            let more = u8::from(end < data.len());
            let _ = write!(text, "\x1b_G{keys}q=2,m={more};{}\x1b\\", &data[start..end]);
        }
        text
    }
}

fn repeat(text: &mut String, bits: u8, count: usize) {
    let character = char::from(b'?' + bits);
    if count > 3 {
        let _ = write!(text, "!{count}{character}");
    } else {
        text.extend(std::iter::repeat_n(character, count));
    }
}
