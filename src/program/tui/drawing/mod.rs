//! What everything is drawn with: areas, rows of styled text, and the painter that places them.

mod area;
mod borders;
mod marks;
mod painter;
mod text_row;
mod typesetter;

pub use area::Cut;
pub use borders::{bottom_border, draw_borders, draw_focus_border, top_border};
pub use marks::Marks;
pub use painter::{Painter, dialog_inside};
pub use text_row::TextRow;
pub use typesetter::{NARROWEST_NUMBER, SHORTENED_WIDTH, Typesetter};
