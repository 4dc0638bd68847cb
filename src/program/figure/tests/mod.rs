mod cases;
mod mathematics;
mod properties;
mod snapshots;
mod truth;
mod variables;

use super::geometry::At;
use super::shape::{Mark, Shape};
use super::{Figure, Picture, Room};
use crate::program::notation::{self, Formula};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

/// The size that a step of an explanation gives its figure at 80×24.
fn usual_room() -> Room {
    Room::cells(46, 14, false)
}

fn figure(picture: impl Into<Picture>, room: Room) -> Figure {
    picture.into().figure(room)
}

/// As a terminal without colour shows it.
fn screen(figure: &Figure) -> Vec<String> {
    let area = Rect::new(3, 2, figure.room.size.x as u16, figure.room.size.y as u16 / 2);
    let mut buffer = Buffer::empty(area);
    figure.draw(&mut buffer, area, &|_| Style::new());
    let line = |row: Rect| row.positions().map(|cell| buffer[cell].symbol()).collect::<String>();
    area.rows().map(|row| line(row).trim_end().to_owned()).collect()
}

fn marks(figure: &Figure, wanted: Mark) -> Vec<At> {
    let place = |(shape, _): &(Shape, _)| match shape {
        Shape::Mark(place, mark) if *mark == wanted => Some(*place),
        _ => None,
    };
    figure.shapes.iter().filter_map(place).collect()
}

fn unicode(text: &Formula) -> String {
    text.text(notation::Style::Unicode)
}

fn texts(figure: &Figure) -> Vec<String> {
    let shapes = figure.shapes.iter();
    let texts = shapes.filter_map(|(shape, _)| match shape {
        Shape::Text { text, .. } => Some(unicode(text)),
        _ => None,
    });
    texts.collect()
}
