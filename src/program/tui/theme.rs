//! Colours by role. Text keeps the terminal's own foreground, accents have a contrast of at least
//! 4.5:1 with its background, and no mark depends on colour alone.

use crate::program::notation::Role;
use ratatui::style::{Color, Style};

/// Each colour is an index among the 256. Unlike the first sixteen, those used here are the same in
/// every terminal.
#[derive(PartialEq, Eq)]
pub struct Palette {
    accent: u8,
    faint: u8,
    early: u8,
    late: u8,
    multiplier: u8,
    good: u8,
    bad: u8,
    border: u8,
    /// The tint behind a text field. It is `None` when the terminal's background is not known.
    field: Option<u8>,
}

pub const DARK: Palette = Palette {
    accent: 80,
    faint: 247,
    early: 75,
    late: 177,
    multiplier: 215,
    good: 114,
    bad: 210,
    border: 241,
    field: Some(236),
};

pub const LIGHT: Palette = Palette {
    accent: 24,
    faint: 241,
    early: 26,
    late: 127,
    multiplier: 94,
    good: 22,
    bad: 124,
    border: 247,
    field: Some(254),
};

/// The few colours that reach 4.5:1 on both black and white.
pub const EITHER: Palette = Palette {
    accent: 63,
    faint: 243,
    early: 63,
    late: 163,
    multiplier: 29,
    good: 29,
    bad: 131,
    border: 243,
    field: None,
};

#[derive(Clone, Copy)]
pub struct Theme {
    pub ascii: bool,
    /// This is `None` if the terminal has too few colours. It is also `None` under NO_COLOR, where
    /// crossterm would turn a change of colour into a reset of bold and reverse too.
    pub palette: Option<&'static Palette>,
}

impl Theme {
    fn coloured(self, pick: impl Fn(&Palette) -> u8) -> Style {
        match self.palette {
            Some(palette) => Style::new().fg(Color::Indexed(pick(palette))),
            None => Style::new(),
        }
    }

    pub fn style(self, role: Role) -> Style {
        match role {
            Role::Plain => Style::new(),
            Role::Strong => Style::new().bold(),
            Role::Faint if self.palette.is_none() => Style::new().dim(),
            Role::Faint => self.coloured(|palette| palette.faint),
            Role::Selected => self.coloured(|palette| palette.accent).reversed().bold(),
            Role::Key => self.coloured(|palette| palette.accent).bold(),
            Role::Term => self.coloured(|palette| palette.accent).underlined(),
            Role::Early => self.coloured(|palette| palette.early).bold(),
            Role::Late => self.coloured(|palette| palette.late).bold(),
            Role::Multiplier => self.coloured(|palette| palette.multiplier).bold(),
            Role::Good => self.coloured(|palette| palette.good).bold(),
            Role::Warning => self.coloured(|palette| palette.bad),
            Role::Bad => self.coloured(|palette| palette.bad).bold(),
        }
    }

    /// The style of borders and rules, which need less contrast than text.
    pub fn border(self) -> Style {
        match self.palette {
            Some(_) => self.coloured(|palette| palette.border),
            None => Style::new().dim(),
        }
    }

    /// The tint that makes a text field look like one, if there is any.
    pub fn field(self) -> Option<Style> {
        Some(Style::new().bg(Color::Indexed(self.palette?.field?)))
    }

    /// The colour that a quotient shares with its mirror.
    pub fn tile(self, index: usize) -> Style {
        self.coloured(|palette| {
            [palette.early, palette.late, palette.multiplier, palette.good, palette.bad][index % 5]
        })
    }
}

/// Returns an ASCII character for a line or a dot of a picture. Words never need this, since they
/// are transcribed before they are placed.
pub fn ascii_stand_in(symbol: char) -> char {
    match symbol {
        '─' | '┄' | '╌' => '-',
        '━' => '=',
        '│' | '┃' => '|',
        '┊' | '⋮' | '╎' => ':',
        '›' => '>',
        '\u{2500}'..='\u{257F}' => '+',
        '\u{2580}'..='\u{25A0}' => '#',
        '\u{2800}'..='\u{28FF}' | '⋱' | '…' => '.',
        _ => '?',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROLES: [Role; 10] = [
        Role::Faint,
        Role::Selected,
        Role::Key,
        Role::Term,
        Role::Early,
        Role::Late,
        Role::Multiplier,
        Role::Good,
        Role::Warning,
        Role::Bad,
    ];

    fn rgb(colour: Option<Color>) -> [u8; 3] {
        let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
        match colour {
            Some(Color::Indexed(grey @ 232..)) => [8 + 10 * (grey - 232); 3],
            Some(Color::Indexed(index @ 16..)) => {
                [(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level)
            }
            other => panic!("{other:?} differs between terminals"),
        }
    }

    /// The contrast ratio of two colours, as WCAG 2 defines it.
    fn contrast(first: [u8; 3], second: [u8; 3]) -> f64 {
        let linear = |channel: u8| match f64::from(channel) / 255.0 {
            low if low <= 0.04045 => low / 12.92,
            high => ((high + 0.055) / 1.055).powf(2.4),
        };
        let luminance = |colour: [u8; 3]| {
            let [red, green, blue] = colour.map(linear);
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        };
        let ratio = luminance(first) / luminance(second);
        ratio.max(ratio.recip())
    }

    #[test]
    fn black_on_white_is_21_to_1_and_bright_green_is_unreadable_there() {
        assert!((contrast([0; 3], [255; 3]) - 21.0).abs() < 1e-9);
        assert!(contrast([0, 205, 0], [255; 3]) < 2.2);
    }

    #[test]
    fn all_text_has_a_contrast_of_four_and_a_half() {
        let dark = [[0, 0, 0], [0x1e, 0x1e, 0x1e], [0x28, 0x2c, 0x34], [0x00, 0x2b, 0x36]];
        let light = [[255, 255, 255], [0xfd, 0xf6, 0xe3], [0xee, 0xee, 0xee]];
        let either = [[0, 0, 0], [255, 255, 255]];
        for (palette, backgrounds) in [(&DARK, &dark[..]), (&LIGHT, &light), (&EITHER, &either)] {
            let theme = Theme { ascii: false, palette: Some(palette) };
            let tiles = (0..5).map(|index| theme.tile(index));
            for style in ROLES.map(|role| theme.style(role)).into_iter().chain(tiles) {
                for &background in backgrounds {
                    assert!(contrast(rgb(style.fg), background) >= 4.5, "{style:?} {background:?}");
                }
            }
            if let Some(field) = theme.field() {
                for role in [Role::Faint, Role::Key] {
                    assert!(contrast(rgb(theme.style(role).fg), rgb(field.bg)) >= 4.5, "{role:?}");
                }
            }
        }
    }
}
