//! Colours by role. Text keeps the terminal's own foreground, accents have a contrast of at least
//! 4.5:1 with a known background, and no mark depends on colour alone.

use crate::program::figure::{Ink, Rgb};
use crate::program::notation::Role;
use ratatui::style::{Color, Style};

/// Each colour is an index among the 256. Unlike the first sixteen, those used here are the same in
/// every terminal.
#[derive(PartialEq, Eq)]
pub struct Palette {
    accent: Color,
    faint: Color,
    early: Color,
    late: Color,
    multiplier: Color,
    good: Color,
    bad: Color,
    border: Color,
    /// The tint behind a text field. It is `None` when the terminal's background is not known.
    field: Option<u8>,
    /// A picture cannot ask for the terminal's own two colours, so it takes these in their place.
    foreground: Rgb,
    pub background: Rgb,
}

pub const DARK: Palette = Palette {
    accent: Color::Indexed(80),
    faint: Color::Indexed(247),
    early: Color::Indexed(75),
    late: Color::Indexed(177),
    multiplier: Color::Indexed(215),
    good: Color::Indexed(114),
    bad: Color::Indexed(210),
    border: Color::Indexed(241),
    field: Some(236),
    foreground: [228; 3],
    background: [20; 3],
};

pub const LIGHT: Palette = Palette {
    accent: Color::Indexed(24),
    faint: Color::Indexed(241),
    early: Color::Indexed(26),
    late: Color::Indexed(127),
    multiplier: Color::Indexed(94),
    good: Color::Indexed(22),
    bad: Color::Indexed(124),
    border: Color::Indexed(247),
    field: Some(254),
    foreground: [20; 3],
    background: [255; 3],
};

/// The colours for a background that is not known. Few colours have a contrast of 4.5:1 on both black
/// and white, and those are murky, so the bold accents make do with 3.7:1 on white. There is no
/// green, which becomes glaring where a multiplexer reduces the colours to sixteen.
pub const EITHER: Palette = Palette {
    accent: Color::Indexed(32),
    faint: Color::Indexed(243),
    early: Color::Indexed(32),
    late: Color::Indexed(163),
    multiplier: Color::Indexed(166),
    good: Color::Reset,
    bad: Color::Indexed(131),
    border: Color::Indexed(243),
    field: None,
    foreground: [128; 3],
    background: [0; 3],
};

#[derive(Clone, Copy)]
pub struct Theme {
    pub ascii: bool,
    /// This is `None` if the terminal has too few colours. It is also `None` under NO_COLOR, where
    /// crossterm would turn a change of colour into a reset of bold and reverse too.
    pub palette: Option<&'static Palette>,
    /// This is `None` while figures are drawn with text.
    pub pixels: Option<PixelGrid>,
}

/// The measures of a terminal that shows pixels, each as a width and a height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PixelGrid {
    pub cell: [u16; 2],
    pub largest_picture: [u16; 2],
}

/// The red, green and blue of a colour that is the same in every terminal.
fn rgb(colour: Option<Color>) -> Option<Rgb> {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match colour? {
        Color::Indexed(grey @ 232..) => Some([8 + 10 * (grey - 232); 3]),
        Color::Indexed(index @ 16..) => {
            Some([(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level))
        }
        _ => None,
    }
}

impl Theme {
    fn coloured(self, pick: impl Fn(&Palette) -> Color) -> Style {
        match self.palette {
            Some(palette) => Style::new().fg(pick(palette)),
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

    pub fn ink(self, ink: Ink) -> Style {
        match ink {
            Ink::Role(role) => self.style(role),
            Ink::Rule => self.border(),
            Ink::Tile(index) => self.tile(index),
        }
    }

    /// The colour of an ink in a picture of pixels.
    pub fn ink_in_pixels(self, ink: Ink) -> Rgb {
        rgb(self.ink(ink).fg).unwrap_or(self.palette.unwrap_or(&EITHER).foreground)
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
        super::rgb(colour).expect("the colour is the same in every terminal")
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
    fn all_text_has_the_contrast_that_its_palette_states() {
        let dark = [[0, 0, 0], [0x1e, 0x1e, 0x1e], [0x28, 0x2c, 0x34], [0x00, 0x2b, 0x36]];
        let light = [[255, 255, 255], [0xfd, 0xf6, 0xe3], [0xee, 0xee, 0xee]];
        let either = [[0, 0, 0], [255, 255, 255]];
        for (palette, backgrounds) in [(&DARK, &dark[..]), (&LIGHT, &light), (&EITHER, &either)] {
            let theme = Theme { ascii: false, palette: Some(palette), pixels: None };
            let tiles = (0..5).map(|index| theme.tile(index));
            for style in ROLES.map(|role| theme.style(role)).into_iter().chain(tiles) {
                for &background in backgrounds.iter().filter(|_| style.fg != Some(Color::Reset)) {
                    let least =
                        if *palette == EITHER && background == [255; 3] { 3.7 } else { 4.5 };
                    assert!(
                        contrast(rgb(style.fg), background) >= least,
                        "{style:?} {background:?}"
                    );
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
