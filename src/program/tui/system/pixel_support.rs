//! Whether the terminal shows pictures in pixels, and how large its pixels are.
//!
//! The questions are written before the first frame, and nothing waits for them. The reader of keys
//! picks the answers out. Figures are text until the last answer has come.

use crate::program::tui::theme::PixelGrid;

/// kitty's protocol is asked to load one pixel. A terminal that prints this question does no harm,
/// since the screen is cleared after it.
const KITTY_QUESTION: &str = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\";
/// These ask for the number of Sixel colours and the largest Sixel picture.
const SIXEL_QUESTIONS: &str = "\x1b[?1;1;0S\x1b[?2;1;0S";
/// These ask for the size of a cell and the terminal's features. Every terminal answers the second,
/// which therefore ends the answers.
const LAST_QUESTIONS: &str = "\x1b[16t\x1b[c";

/// This is the cell of a VT340. It is assumed if pictures are forced on a terminal that tells no size.
const USUAL_CELL: [u16; 2] = [10, 20];
/// With cells outside these measures, the terminal's answer is taken for a mistake.
const CELL_SIZES: std::ops::RangeInclusive<u16> = 4..=128;
const LARGEST_PICTURE: u16 = 3000;
/// More colours than this make a picture longer to send, and no clearer.
const MOST_COLOURS: u16 = 48;
const FEWEST_COLOURS: u16 = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    Sixel,
    Kitty,
}

/// The value of `--pictures`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PictureChoice {
    Ask,
    Text,
    Force(Protocol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(unix), allow(dead_code, reason = "the Windows console is not asked"))]
pub enum Answer {
    HasKitty,
    Cell([u16; 2]),
    SixelColours(u16),
    LargestSixel([u16; 2]),
    Features { has_sixel: bool },
}

pub struct PixelSupport {
    choice: PictureChoice,
    has_kitty: bool,
    has_sixel: bool,
    cell: Option<[u16; 2]>,
    largest_sixel: [u16; 2],
    pub colours: u16,
}

/// tmux and screen would take kitty's question for a new title, and do not pass every picture on.
pub fn is_in_multiplexer() -> bool {
    let terminal = std::env::var("TERM").unwrap_or_default();
    ["TMUX", "STY", "ZELLIJ"].iter().any(|name| std::env::var_os(name).is_some())
        || ["screen", "tmux"].iter().any(|name| terminal.starts_with(name))
}

impl PixelSupport {
    pub fn new(choice: PictureChoice) -> Self {
        let largest_sixel = [LARGEST_PICTURE; 2];
        Self {
            choice,
            has_kitty: false,
            has_sixel: false,
            cell: None,
            largest_sixel,
            colours: MOST_COLOURS,
        }
    }

    /// What is worth asking, given what is known so far.
    pub fn questions(&self) -> String {
        let first = match self.protocol() {
            None => KITTY_QUESTION,
            Some(Protocol::Sixel) => SIXEL_QUESTIONS,
            Some(Protocol::Kitty) => "",
        };
        [first, LAST_QUESTIONS].concat()
    }

    pub fn hear(&mut self, answer: Answer) {
        match answer {
            Answer::HasKitty => self.has_kitty = true,
            Answer::Cell(cell) => self.cell = Some(cell),
            Answer::SixelColours(count) => self.colours = count.clamp(FEWEST_COLOURS, MOST_COLOURS),
            Answer::LargestSixel(size) if size.contains(&0) => {}
            Answer::LargestSixel(size) => {
                self.largest_sixel = size.map(|own| own.min(LARGEST_PICTURE))
            }
            Answer::Features { has_sixel } => self.has_sixel = has_sixel,
        }
    }

    pub fn protocol(&self) -> Option<Protocol> {
        match self.choice {
            PictureChoice::Force(protocol) => Some(protocol),
            PictureChoice::Ask if self.has_kitty => Some(Protocol::Kitty),
            PictureChoice::Ask if self.has_sixel => Some(Protocol::Sixel),
            _ => None,
        }
    }

    /// Gives `None` unless pictures can be shown. One of the wrong size would cover text, so without
    /// the size of a cell they are shown only if the user has forced them.
    pub fn grid(&self) -> Option<PixelGrid> {
        let largest_picture = match self.protocol()? {
            Protocol::Sixel => self.largest_sixel,
            Protocol::Kitty => [LARGEST_PICTURE; 2],
        };
        let is_sound = |cell: &[u16; 2]| cell.iter().all(|size| CELL_SIZES.contains(size));
        let assumed = (self.choice != PictureChoice::Ask).then_some(USUAL_CELL);
        let cell = self.cell.filter(is_sound).or_else(|| cell_of_window().filter(is_sound));
        Some(PixelGrid { cell: cell.or(assumed)?, largest_picture })
    }
}

fn cell_of_window() -> Option<[u16; 2]> {
    let window = crossterm::terminal::window_size().ok()?;
    Some([window.width.checked_div(window.columns)?, window.height.checked_div(window.rows)?])
}
