//! The views that show why it is true. Each follows the cursor and the root.

mod circle;
mod continuants;
mod descent;
mod gaussian;
mod inverse;
mod proof;
mod tiling;

use super::canvas::Canvas;
use super::panes::lesson::lesson;
use super::screen::Scroll;
use crate::notation::formula;
use crate::session::{Pane, Session, View};
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, view: View, scroll: &mut Scroll) {
    let (name, drawn) = match view {
        View::Proof => ("Proof", proof::draw(canvas, area, session, scroll)),
        View::Descent => ("Descent", descent::draw(canvas, area, session, scroll)),
        View::Continuants => ("Continuants", continuants::draw(canvas, area, session, scroll)),
        View::Circle => ("Circle", circle::draw(canvas, area, session, scroll)),
        View::Tiling => ("Tiling", tiling::draw(canvas, area, session)),
        View::Inverse => ("Inverse", inverse::draw(canvas, area, session)),
        View::Gaussian => ("Gaussian factors", gaussian::draw(canvas, area, session, scroll)),
    };
    // A view with nothing to show says why there is nothing.
    if drawn.is_none() {
        let inside = canvas.pane(area, &formula!(name), Pane::View, session.focus);
        canvas.paragraphs(inside, &lesson(session).1);
    }
}
