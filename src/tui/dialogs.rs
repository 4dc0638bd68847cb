//! The boxes over the panes: the copy menu and the questions.

use super::canvas::{Canvas, below, beyond, part, size};
use super::help;
use super::screen::Scroll;
use crate::notation::{Formula, Role, formula};
use crate::session::{Dialog, FORMATS, ITEMS, Menu, Session, Target, TextField};
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) {
    let Some(dialog) = &session.dialog else { return };
    canvas.caret = None;
    match dialog {
        Dialog::Help { scroll: offset } => scroll.help_limit = help::draw(canvas, area, *offset),
        Dialog::Menu(chosen) => menu(canvas, area, session, *chosen),
        Dialog::GoTo(field) => {
            let s = session.palindrome().map_or(0, |palindrome| palindrome.s());
            question(
                canvas,
                area,
                formula!("Go to i,j"),
                formula!("such as 2,1, with 0 ≤ j ≤ i ≤ {}", s),
                Some(field),
            );
        }
        Dialog::SaveAs(chosen, field) => question(
            canvas,
            area,
            formula!("Save {}", ITEMS[chosen.item].name()),
            formula!("Type a file name."),
            Some(field),
        ),
        Dialog::Overwrite(_, path) => {
            let name: String = path.to_string_lossy().chars().map(|c| canvas.visible(c)).collect();
            question(
                canvas,
                area,
                formula!("Overwrite? (y/n)"),
                formula!("{} already exists.", Formula::of(name, Role::Strong)),
                None,
            );
        }
    }
}

fn centred(area: Rect, width: usize, height: usize) -> Rect {
    let (full_width, full_height) = size(area);
    part(
        area,
        full_width.saturating_sub(width) / 2,
        full_height.saturating_sub(height) / 2,
        width,
        height,
    )
}

fn question(
    canvas: &mut Canvas,
    area: Rect,
    title: Formula,
    hint: Formula,
    field: Option<&TextField>,
) {
    let mut inside = canvas.frame(centred(area, 60, 4), &title, true);
    if let Some(field) = field {
        canvas.field(inside, field);
        inside = below(inside, 1);
    }
    canvas.paragraphs(inside, &[if field.is_some() { hint.tagged(Role::Faint) } else { hint }]);
}

fn menu(canvas: &mut Canvas, area: Rect, session: &Session, chosen: Menu) {
    let inside = canvas.frame(
        centred(area, 44, ITEMS.len() + 4),
        &formula!(if chosen.saving { "Save to a file" } else { "Copy" }),
        true,
    );
    let mut x = 0;
    for (index, (_, name)) in FORMATS.iter().enumerate() {
        let label = if index == chosen.format {
            formula!("[{}]", *name).tagged(Role::Selected)
        } else {
            formula!(" {} ", *name)
        };
        let width = canvas.line(beyond(inside, x), &label);
        canvas.targets.push((part(inside, x, 0, width, 1), Target::MenuFormat(index)));
        x += width + 2;
    }
    let list = below(inside, if inside.height > 4 { 2 } else { 1 });
    for (y, index) in
        super::fold::follow(&mut 0, chosen.item, list.height.into(), ITEMS.len()).enumerate()
    {
        let role = match session.unavailable(ITEMS[index]) {
            _ if index == chosen.item => Role::Selected,
            Some(_) => Role::Faint,
            None => Role::Plain,
        };
        canvas.line(
            below(list, y),
            &formula!("{} {} ", if index == chosen.item { "▸" } else { " " }, ITEMS[index].name())
                .tagged(role),
        );
        canvas.targets.push((part(list, 0, y, usize::MAX, 1), Target::MenuItem(index)));
    }
}
