//! Draws one step of an explanation or a lesson. Its scene, which is a table or a picture, goes
//! above its words.

use super::answer_field::AnswerField;
use crate::program::explain::{Attempt, Step, Table, TableLine, Topic};
use crate::program::figure::Picture;
use crate::program::notation::{Formula, Role, formula};
use crate::program::tui::action::{Action, Spot};
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter, draw_borders, top_border};
use ratatui::layout::{Margin, Rect};
use std::sync::Arc;

const EQUATION_INDENT: usize = 4;
/// Longer lines of prose are hard to read.
const WIDEST_TEXT: usize = 100;
/// Most steps need no more rows of text than this. Keeping them free lets the scene stay one size
/// from step to step.
const USUAL_TEXT_ROWS: usize = 6;
const SHORTEST_SCENE: usize = 4;
const NARROWEST_PICTURE: usize = 22;

pub struct ShownStep<'a> {
    pub step: &'a Step,
    pub attempt: &'a Attempt,
    /// The field is present only while an answer is awaited.
    pub field: Option<&'a AnswerField>,
}

pub fn row_of(line: TableLine) -> TextRow {
    line.into_iter().fold(TextRow::default(), |row, (text, role)| row.then(TextRow::of(text, role)))
}

/// Sets a step's words, and then its equations.
pub fn idea(
    words: &Formula,
    equations: &[Formula],
    text: Typesetter,
    width: usize,
) -> Vec<TextRow> {
    let mut rows = text.prose(&words.for_reader(text.style()), width.min(WIDEST_TEXT));
    for equation in equations {
        let set = text
            .equation(&equation.for_reader(text.style()), width.saturating_sub(EQUATION_INDENT));
        rows.extend(set.into_iter().map(|row| row.indented(EQUATION_INDENT)));
    }
    rows
}

pub fn draw_picture(painter: &mut Painter, area: Rect, picture: &Picture) {
    painter.figure(area, &Arc::new(picture.figure(painter.text.figure_room(area))));
}

/// Draws as many of a table's rows as fit, around those that are marked.
pub fn draw_table(painter: &mut Painter, area: Rect, table: &Table, lines: Vec<TableLine>) {
    let mut rows = lines.into_iter().map(row_of);
    let heading = rows.next().unwrap_or_default();
    let room = area.row_count().saturating_sub(1);
    let hidden = table.rows.len().saturating_sub(room);
    let first = table.focus().saturating_sub(room / 2).min(hidden);
    let mut shown: Vec<TextRow> = rows.skip(first).take(room).collect();
    let dots = painter.text.phrase(&Formula::of("   …", Role::Faint));
    if let [top, _, .., bottom] = &mut shown[..] {
        for (end, is_cut) in [(top, first > 0), (bottom, first < hidden)] {
            if is_cut {
                *end = dots.clone();
            }
        }
    }
    painter.put(area, &heading);
    painter.rows(area.below(1), &shown);
}

impl ShownStep<'_> {
    /// The topic of the link that a digit or a click chooses. A step hides its links while it waits
    /// for an answer.
    pub fn linked_topic(&self, action: &Action) -> Option<Topic> {
        let index = match action {
            _ if self.field.is_some() => return None,
            Action::Insert(digit) => digit.parse::<usize>().ok()?.checked_sub(1)?,
            Action::Choose(spot) => spot.row,
            _ => return None,
        };
        Some(self.step.links.get(index)?.topic.clone())
    }

    fn feedback(&self, text: Typesetter, width: usize) -> Vec<TextRow> {
        let said = self
            .attempt
            .feedback
            .as_ref()
            .map(|said| said.text.for_reader(text.style()).tagged(said.tone));
        said.map_or(Vec::new(), |said| text.prose(&said, width.min(WIDEST_TEXT)))
    }

    /// Returns each link's row, column and text. There are none while an answer is awaited, since
    /// digits then go to the answer.
    fn links(&self, text: Typesetter, width: usize) -> Vec<(usize, usize, TextRow)> {
        let mut links = Vec::new();
        let (mut row, mut column) = (0, 0);
        for (number, link) in (1..).zip(&self.step.links).filter(|_| self.field.is_none()) {
            let label = text.phrase(&link.label.for_reader(text.style()).tagged(Role::Faint));
            let entry = TextRow::of(format!("{number} "), Role::Key).then(label);
            if column > 0 && column + entry.width() > width {
                (row, column) = (row + 1, 0);
            }
            let next = column + entry.width() + 3;
            links.push((row, column, entry));
            column = next;
        }
        links
    }

    /// How many rows the words, the field, the feedback and the links take together.
    pub fn text_rows(&self, text: Typesetter, width: usize) -> usize {
        idea(&self.step.words, &self.step.equations, text, width).len()
            + usize::from(self.field.is_some())
            + self.feedback(text, width).len()
            + self.links(text, width).last().map_or(0, |(row, ..)| row + 1)
    }

    pub fn draw_text(&self, painter: &mut Painter, area: Rect) {
        let (text, width) = (painter.text, area.column_count());
        let mut rest =
            painter.rows(area, &idea(&self.step.words, &self.step.equations, text, width));
        if let Some(field) = self.field {
            field.draw(painter, rest);
            rest = rest.below(1);
        }
        rest = painter.rows(rest, &self.feedback(text, width));
        let links = self.links(text, width);
        let link_rows = links.last().map_or(0, |(row, ..)| row + 1);
        let rest = rest.below(rest.row_count().saturating_sub(link_rows));
        for (index, (row, column, entry)) in links.iter().enumerate() {
            let place = rest.row(*row).columns_at(*column, entry.width());
            painter.put(place, entry);
            painter.clickable(place, Spot::row(index));
        }
    }

    /// Draws the step over all of `frame`, with its title and its progress on the upper border.
    pub fn draw(&self, painter: &mut Painter, frame: Rect, title: &Formula, progress: &Formula) {
        painter.clear(frame);
        if frame.height < 8 || frame.width < 24 {
            return self.draw_text(painter, frame);
        }
        let inside = frame.inner(Margin::new(2, 1));
        let needed = self.text_rows(painter.text, inside.column_count());
        let spare = |text_rows: usize| inside.row_count().saturating_sub(text_rows + 1);
        let is_roomy = spare(USUAL_TEXT_ROWS) >= 12;
        let scene_rows = spare(if is_roomy { needed.max(USUAL_TEXT_ROWS) } else { needed });
        let has_scene = self.step.table.is_some() || self.step.picture.is_some();
        if has_scene && scene_rows >= SHORTEST_SCENE {
            draw_borders(painter, [frame].into_iter());
            self.draw_scene(painter, frame.rows_at(0, scene_rows + 2));
            self.draw_text(painter, inside.below(scene_rows + 1));
        } else {
            draw_borders(painter, [frame].into_iter());
            self.draw_text(painter, inside.below(spare(needed).min(1)));
        }
        draw_heading(painter, frame, title, progress);
    }

    fn draw_scene(&self, painter: &mut Painter, frame: Rect) {
        let inside = frame.inner(Margin::new(1, 1));
        let mut picture_frame = frame;
        if let Some(table) = &self.step.table {
            let style = painter.text.style();
            let lines = table.lines(style, self.attempt.is_done, inside.column_count());
            let width = lines.first().map_or(0, |line| row_of(line.clone()).width()) + 2;
            let spare_columns = inside.column_count().saturating_sub(width);
            let area = inside.below(inside.row_count().saturating_sub(lines.len()) / 2);
            if self.step.picture.is_none() || spare_columns < NARROWEST_PICTURE {
                draw_borders(painter, [frame].into_iter());
                return draw_table(painter, area.beyond(spare_columns / 2), table, lines);
            }
            draw_borders(painter, [frame.columns_at(0, width + 2)].into_iter());
            draw_table(painter, area.columns_at(1, width - 1), table, lines);
            picture_frame = frame.beyond(width + 1);
        }
        draw_borders(painter, [picture_frame].into_iter());
        if let Some(picture) = &self.step.picture {
            draw_picture(painter, picture_frame.inner(Margin::new(1, 1)), picture);
        }
    }
}

/// Draws a title and the progress on the upper border of `frame`. The progress gives way if the
/// title needs the room.
pub fn draw_heading(painter: &mut Painter, frame: Rect, title: &Formula, progress: &Formula) {
    let border = top_border(frame);
    let progress = painter.text.phrase(&formula!("{}", progress).tagged(Role::Key));
    let room = border.column_count().saturating_sub(progress.width() + 6);
    let title = painter.text.first_that_fits(&[title.for_reader(painter.text.style())], room);
    let rest = painter.title(border, title.emphasised());
    painter.note(rest.columns_at(0, rest.column_count().saturating_sub(1)), progress);
}
