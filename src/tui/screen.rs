//! Lays out the panes for the size of the terminal, and remembers where they were for the mouse.

use super::canvas::{Canvas, Row, below, beyond, part, size};
use super::theme::{Theme, ascii_stand_in};
use super::{dialogs, keys, panes, views};
use crate::notation::{Formula, Role, formula};
use crate::session::{Pane, Session, Target};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};

/// From this width a view sits beside the explorer and not over it.
const WIDE: usize = 132;

/// How far each list is scrolled. It belongs to the screen, since it depends on the size.
#[derive(Default)]
pub struct Scroll {
    pub grid: (usize, usize),
    pub table: (usize, usize),
    pub list: usize,
    pub help_limit: usize,
    pub proof_limit: usize,
}

pub struct Screen {
    theme: Theme,
    scroll: Scroll,
    targets: Vec<(Rect, Target)>,
}

impl Screen {
    pub fn new(theme: Theme) -> Self {
        Self { theme, scroll: Scroll::default(), targets: Vec::new() }
    }

    /// Returns where the text cursor goes, if anything is being typed.
    pub fn draw(&mut self, session: &mut Session, buffer: &mut Buffer) -> Option<Position> {
        let area = buffer.area;
        let mut canvas = Canvas { buffer, theme: self.theme, targets: Vec::new(), caret: None };
        let (width, height) = size(area);
        let status = session
            .status
            .as_ref()
            .map(|status| canvas.prose(status, width.saturating_sub(2)))
            .unwrap_or_default();
        let body = part(area, 0, 0, width, height - usize::from(height >= 4));
        let rest = panes::header::draw(&mut canvas, body, session, width < 80 || height < 24);
        draw_panes(&mut canvas, rest, session, &mut self.scroll);
        if session.is_outdated() {
            canvas.buffer.set_style(rest, Style::new().dim().remove_modifier(Modifier::BOLD));
        }
        dialogs::draw(&mut canvas, body, session, &mut self.scroll);
        if status.is_empty() {
            draw_hints(&mut canvas, below(area, body.height.into()), session);
        } else {
            // A long message grows upwards, over the panes.
            let area = below(area, height.saturating_sub(status.len().min(3)));
            ratatui::widgets::Widget::render(ratatui::widgets::Clear, area, canvas.buffer);
            canvas.rows(beyond(area, 1), &status);
        }
        session.limit_scroll(self.scroll.help_limit, self.scroll.proof_limit);
        self.targets = canvas.targets;
        for cell in canvas
            .buffer
            .content
            .iter_mut()
            .filter(|cell| self.theme.ascii && !cell.symbol().is_ascii())
        {
            cell.set_char(cell.symbol().chars().next().map_or(' ', ascii_stand_in));
        }
        canvas.caret
    }

    fn targets_at(&self, place: Position) -> impl Iterator<Item = Target> {
        self.targets
            .iter()
            .rev()
            .filter(move |(area, _)| area.contains(place))
            .map(|&(_, target)| target)
    }

    pub fn target(&self, place: Position) -> Option<Target> {
        self.targets_at(place).next()
    }

    pub fn pane(&self, place: Position) -> Option<Pane> {
        self.targets_at(place)
            .find_map(|target| if let Target::Pane(pane) = target { Some(pane) } else { None })
    }
}

fn draw_panes(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) {
    let (width, height) = size(area);
    let in_panes = matches!(session.focus, Pane::Remainders | Pane::Explorer);
    let view = session.view.filter(|_| width >= WIDE || !in_panes);
    let covers = view.is_some() && width < WIDE;
    let has_run = session.explored().is_some();
    let has_quotients =
        session.focus == Pane::Quotients || (has_run && height >= if covers { 24 } else { 14 });
    let mut rest = area;
    if has_quotients {
        panes::quotients::draw(canvas, part(area, 0, 0, width, 4), session);
        rest = below(area, 4);
    }
    if let Some(view) = view {
        let left = if covers { 0 } else { width - (width / 2).clamp(80, 110).min(width - 52) };
        views::draw(canvas, beyond(rest, left), session, view, scroll);
        rest = part(rest, 0, 0, left, height);
    }
    let (width, height) = size(rest);
    if rest.is_empty() {
        return;
    }
    if !has_run {
        return panes::lesson::draw(canvas, rest, session);
    }
    let table = panes::remainders::width(session).min(width * 3 / 8).max(24);
    let (table_area, grid_area) = match () {
        () if width >= 76 || (width >= 64 && table <= 26) => {
            (part(rest, 0, 0, table, height), beyond(rest, table))
        }
        () if height >= 30 => {
            (below(rest, height - height / 2), part(rest, 0, 0, width, height - height / 2))
        }
        () if session.focus == Pane::Remainders => (rest, Rect::ZERO),
        () => (Rect::ZERO, rest),
    };
    if !table_area.is_empty() {
        panes::remainders::draw(canvas, table_area, session);
    }
    match session.palindrome() {
        _ if grid_area.is_empty() => {}
        Some(_) => panes::explorer::draw(canvas, grid_area, session, scroll),
        None => panes::lesson::draw(canvas, grid_area, session),
    }
}

fn draw_hints(canvas: &mut Canvas, area: Rect, session: &Session) {
    let hint = |(label, word): (&'static str, &'static str)| {
        let label = if canvas.theme.ascii && label == "←↑↓→" { "arrows" } else { label };
        (label, canvas.fit(&formula!(" {} {} ", Formula::of(label, Role::Early), word), usize::MAX))
    };
    let mut hints: Vec<_> = keys::hints(session).into_iter().map(hint).collect();
    // The ways to help and out stay to the last, and come last.
    hints.sort_by_key(|(label, _)| matches!(*label, "?" | "q"));
    while hints.iter().map(|(_, row)| row.width()).sum::<usize>() > area.width.into() {
        hints
            .remove(hints.iter().rposition(|(label, _)| !matches!(*label, "?" | "q")).unwrap_or(0));
    }
    canvas.put(area, &Row(hints.into_iter().flat_map(|(_, row)| row.0).collect()));
}
