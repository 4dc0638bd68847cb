//! What drawing a frame records besides its cells: where clicks land, which numbers were shortened,
//! and where the text cursor goes.

use crate::program::figure::Figure;
use crate::program::session::Direction;
use crate::program::tui::action::{Action, Pane, Spot};
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use num_bigint::BigUint;
use ratatui::layout::{Position, Rect};
use std::rc::Rc;
use std::sync::Arc;

#[derive(Default)]
pub struct Marks {
    /// Each area comes with the action of a click on it. A later entry lies over an earlier one.
    pub clicks: Vec<(Rect, Action)>,
    /// Every number that is shown shortened, with its pane.
    pub shortened: Vec<(Option<Pane>, Rc<BigUint>)>,
    /// The figures that the terminal is to draw in pixels, each over an area that was left blank.
    pub pictures: Vec<(Rect, Arc<Figure>)>,
    /// Where the text cursor goes, if anything is being typed.
    pub caret: Option<Position>,
}

impl Marks {
    pub fn mouse_action(&self, mouse: &MouseEvent) -> Option<Action> {
        let place = Position::new(mouse.column, mouse.row);
        let under = || self.clicks.iter().rev().filter(|(area, _)| area.contains(place));
        let pane = under().find_map(|(_, action)| match action {
            Action::Pick(pane, _) => Some(*pane),
            _ => None,
        });
        match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => under().next().map(|(area, action)| {
                let (row, column) = ((place.y - area.y).into(), (place.x - area.x).into());
                match action {
                    Action::Point(pane, _) => Action::Point(*pane, Spot { row, column }),
                    action => action.clone(),
                }
            }),
            MouseEventKind::ScrollUp => Some(Action::Scroll(pane, Direction::Up)),
            MouseEventKind::ScrollDown => Some(Action::Scroll(pane, Direction::Down)),
            _ => None,
        }
    }
}
