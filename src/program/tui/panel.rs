//! The trait that every pane and view implements. A panel owns its cursor, its scroll and the slow
//! numbers that it shows, and shares nothing with the others but the session.

use super::action::Spot;
use super::drawing::{Painter, Typesetter};
use crate::program::explain::{Places, Topic};
use crate::program::figure::Picture;
use crate::program::notation::Formula;
use crate::program::session::{Direction, Export, Session, Subject};
use num_bigint::BigUint;
use ratatui::layout::Rect;

/// A key's label, and a word or two on what the key does.
pub type Hint = (&'static str, &'static str);

/// The space that a panel is about to be drawn in.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: usize,
    pub height: usize,
    pub text: Typesetter,
    pub focused: bool,
}

impl Room {
    pub fn area(self) -> Rect {
        Rect::new(0, 0, self.width as u16, self.height as u16)
    }

    /// The room for one part of this room's area.
    pub fn within(self, part: Rect) -> Self {
        Self { width: part.width.into(), height: part.height.into(), ..self }
    }
}

/// What came of pressing Enter.
#[derive(PartialEq, Eq)]
pub enum Entered {
    /// Enter means nothing to this panel, so the explorer shows the long numbers whole.
    Ignored,
    Handled,
    /// The view has led somewhere else, and closes.
    Left,
}

pub trait Panel {
    /// Runs before each frame: scrolls to the cursor, and asks for the numbers that come into view.
    fn update(&mut self, _room: Room, _session: &Session) {}

    /// Draws the panel without changing it. Whatever could take longer than a frame was asked for
    /// in `update`.
    fn draw(&self, painter: &mut Painter, area: Rect, session: &Session);

    /// What the cursor is on, in plain words that fit two rows of 76 columns.
    fn caption(&self, session: &Session) -> Formula;

    /// What `w` explains.
    fn why(&self, session: &Session) -> Topic;

    /// Says which remainder or continuant the panel's own cursor is on, for the results of the paper.
    fn point_at(&self, _places: &mut Places, _session: &Session) {}

    /// What `y` copies, which is whatever the panel highlights.
    fn copy(&self, session: &Session) -> Result<Export, &'static str>;

    /// The whole list or table that the highlight is in, for the copy menu.
    fn copy_all(&self, _session: &Session) -> Option<Export> {
        None
    }

    /// The picture that the panel shows, which the copy menu can export.
    fn picture(&self, _session: &Session) -> Option<Picture> {
        None
    }

    /// The keys that the footer offers, with the most useful first.
    fn hints(&self, _session: &Session) -> Vec<Hint> {
        vec![("←↑↓→", "move")]
    }

    /// The view's name, if that differs just now from its name in `VIEWS`.
    fn name(&self) -> Option<&'static str> {
        None
    }

    /// A few words for the panel's lower border.
    fn footnote(&self, _session: &Session) -> Option<Formula> {
        None
    }

    /// The numbers under the cursor, by name, for Enter to open whole.
    fn named_numbers(&self, _session: &Session) -> Vec<(Formula, BigUint)> {
        Vec::new()
    }

    /// Whether this panel can show the subject. If not, the view is made anew, as when the circle
    /// gives way to a conic.
    fn suits(&self, _subject: &Subject) -> bool {
        true
    }

    /// Runs when the user opens the view, but not when it only fills spare room.
    fn opened(&mut self, _session: &mut Session) {}

    fn moved(&mut self, _direction: Direction, _session: &mut Session) {}

    /// Acts on a turn of the mouse wheel.
    fn scrolled(&mut self, direction: Direction, session: &mut Session) {
        self.moved(direction, session);
    }

    fn picked(&mut self, _spot: Spot, _session: &mut Session) {}

    /// Acts on a click on the panel's figure, at a row and column counted from the figure's corner.
    fn pointed(&mut self, _click: Spot, _session: &mut Session) {}

    fn entered(&mut self, _session: &mut Session) -> Entered {
        Entered::Ignored
    }

    /// Acts on a key that the explorer has no use for, and says whether this panel used it.
    fn key(&mut self, _key: char, _session: &mut Session) -> bool {
        false
    }
}
