//! Whether the terminal is light or dark.
//!
//! The question is written with the first frame, and the reader picks the answer out of the keys.
//! Waiting for it, as `terminal-colorsaurus` does, would swallow keys typed ahead, and an answer
//! that came after the wait would be typed.

/// The sequence OSC 11 asks for the background's colour. More terminals understand it with BEL at
/// its end than with ST.
pub const QUESTION: &str = "\x1b]11;?\x07";

/// Black and white text have equal contrast on a background of this relative luminance.
const MIDDLE_LUMINANCE: f64 = 0.179;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Background {
    Light,
    Dark,
}

impl Background {
    /// Guesses from the `COLORFGBG` that some terminals set. The guess holds until the terminal
    /// answers.
    pub fn from_environment() -> Option<Self> {
        Self::of_palette_places(&std::env::var("COLORFGBG").ok()?)
    }

    /// `text` is like `15;0`, with the background last.
    fn of_palette_places(text: &str) -> Option<Self> {
        match text.rsplit(';').next()?.parse::<u8>().ok()? {
            0..=6 | 8 => Some(Self::Dark),
            7 | 9..=15 => Some(Self::Light),
            _ => None,
        }
    }

    /// `colour` is as X11 writes it: `rgb:ffff/ffff/dddd`, with one to four digits in each part.
    pub fn of_colour(colour: &str) -> Option<Self> {
        let parts = colour.strip_prefix("rgb:").or_else(|| colour.strip_prefix("rgba:"))?;
        let mut parts = parts.split('/');
        let mut luminance = 0.0;
        for weight in [0.2126, 0.7152, 0.0722] {
            luminance += weight * linear_light(parts.next()?)?;
        }
        Some(if luminance > MIDDLE_LUMINANCE { Self::Light } else { Self::Dark })
    }
}

/// The light, from 0 to 1, of one sRGB part in hexadecimal.
fn linear_light(digits: &str) -> Option<f64> {
    if !(1..=4).contains(&digits.len()) {
        return None;
    }
    let full = (1u32 << (4 * digits.len())) - 1;
    let level = f64::from(u16::from_str_radix(digits, 16).ok()?) / f64::from(full);
    Some(if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) })
}

#[cfg(test)]
mod tests {
    use super::Background::{self, Dark, Light};

    #[test]
    fn a_colour_is_light_when_black_text_reads_better_on_it() {
        for (colour, expected) in [
            ("rgb:ffff/ffff/ffff", Some(Light)),
            ("rgb:fd/f6/e3", Some(Light)),
            ("rgb:0/f/0", Some(Light)),
            ("rgb:78/78/78", Some(Light)),
            ("rgb:73/73/73", Some(Dark)),
            ("rgb:0000/0000/ffff", Some(Dark)),
            ("rgba:0000/2b2b/3636/ffff", Some(Dark)),
            ("rgb:ffff/ffff", None),
            ("rgb:fffff/0/0", None),
            ("?", None),
        ] {
            assert_eq!(Background::of_colour(colour), expected, "{colour}");
        }
    }

    #[test]
    fn colorfgbg_names_the_background_last() {
        let guesses = ["15;0", "0;default;15", "0;default", ""].map(Background::of_palette_places);
        assert_eq!(guesses, [Some(Dark), Some(Light), None, None]);
    }
}
