//! Colours by role. Text keeps the terminal's own foreground, and the accents are the ANSI colours
//! that can be read on both light and dark backgrounds. No mark depends on colour alone.

use crate::notation::{Role, Style as Writing};
use ratatui::style::{Color, Style};

#[derive(Clone, Copy)]
pub struct Theme {
    pub ascii: bool,
    pub colour: bool,
}

impl Theme {
    pub fn from_environment(ascii: bool) -> Self {
        let value = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        // With no locale at all, as in most containers, the terminal is still likely to be UTF-8.
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(value);
        Self {
            ascii: ascii || locale.is_some_and(|name| !name.to_lowercase().contains("utf")),
            colour: value("NO_COLOR").is_none(),
        }
    }

    pub fn writing(self) -> Writing {
        if self.ascii { Writing::Plain } else { Writing::Unicode }
    }

    /// Under NO_COLOR, crossterm turns any change of colour into a reset of bold and reverse too.
    fn coloured(self, colour: Color) -> Style {
        if self.colour { Style::new().fg(colour) } else { Style::new() }
    }

    pub fn style(self, role: Role) -> Style {
        match role {
            Role::Plain => Style::new(),
            Role::Strong => Style::new().bold(),
            Role::Term => Style::new().underlined(),
            Role::Faint => Style::new().dim(),
            Role::Selected => Style::new().reversed().bold(),
            Role::Early => self.coloured(Color::LightBlue).bold(),
            Role::Late => self.coloured(Color::Magenta).bold(),
            Role::Multiplier | Role::Good => self.coloured(Color::Green).bold(),
            Role::Warning => self.coloured(Color::Red),
            Role::Bad => self.coloured(Color::Red).bold(),
        }
    }

    pub fn border(self, focused: bool) -> Style {
        if focused { self.coloured(Color::LightBlue) } else { Style::new().dim() }
    }

    /// The colour that a quotient shares with its mirror.
    pub fn tile(self, index: usize) -> Style {
        self.coloured(
            [Color::LightBlue, Color::Magenta, Color::Green, Color::Red, Color::Cyan][index % 5],
        )
    }
}

/// An ASCII character for a line or a dot of a picture. Words are transcribed before they are placed.
pub fn ascii_stand_in(symbol: char) -> char {
    match symbol {
        '─' | '┄' => '-',
        '━' => '=',
        '│' | '┃' => '|',
        '┊' | '⋮' => ':',
        '\u{2500}'..='\u{257F}' => '+',
        '\u{2580}'..='\u{25A0}' => '#',
        '\u{2800}'..='\u{28FF}' | '⋱' | '…' => '.',
        _ => '?',
    }
}
