//! Where each pane goes, for the size of the terminal and for what is open.

use crate::program::session::Session;
use crate::program::tui::action::{Pane, ViewId};
use crate::program::tui::drawing::{Cut, Typesetter};
use crate::program::tui::panel::Room;
use crate::program::tui::panels::Panels;
use crate::program::tui::panes::remainders::RemaindersPane;
use crate::program::tui::views;
use ratatui::layout::{Constraint, Layout, Margin, Rect, Spacing};

/// From this width a view sits beside the panes and not over them.
const WIDE: u16 = 132;
/// Below either of these, borders would take more than they give.
const SHORTEST_FRAMED: u16 = 14;
const NARROWEST_FRAMED: u16 = 24;
const SHORTEST_WITH_QUOTIENTS: u16 = 18;
const SHORTEST_WITH_CAPTION: u16 = 21;
/// A view that covers the panes leaves the quotients in sight from this height.
const SHORTEST_WITH_QUOTIENTS_AND_VIEW: u16 = 32;
const NARROWEST_SIDE_BY_SIDE: u16 = 60;
/// The least spare room that is worth a view, borders included.
const SHORTEST_FILLER: u16 = 13;

/// Each can bring in a view that fills spare room, which may in turn leave room for another.
const MOST_ROUNDS: usize = 4;

const BORDERS: u16 = 2;
/// Borders and a margin on each side.
const SIDES: u16 = 4;
/// What the longest caption takes.
const CAPTION_COLUMNS: u16 = 152;
const INPUT_ROWS: u16 = 3;
const QUOTIENT_ROWS: u16 = 2;

#[derive(Clone, Copy)]
pub struct Slot {
    pub pane: Pane,
    /// With its border, which it shares with its neighbours.
    pub frame: Rect,
    pub inside: Rect,
    /// Whether the tab strip stands in for its title.
    pub has_tabs: bool,
}

#[derive(Default)]
pub struct Arrangement {
    pub slots: Vec<Slot>,
    pub is_framed: bool,
    /// With its border. It holds the caption, or the step of a lesson.
    pub bottom: Option<Rect>,
    /// All but the footer.
    pub body: Rect,
    pub footer: Rect,
}

impl Arrangement {
    pub fn frames(&self) -> Vec<Rect> {
        self.slots.iter().map(|slot| slot.frame).collect()
    }
}

/// What the box at the bottom asks for.
#[derive(Clone, Copy)]
pub enum Bottom {
    Caption,
    Lesson {
        rows: u16,
    },
    /// A step that brings its own scene, in place of the panes.
    WholeStep,
}

pub fn inside_of(frame: Rect) -> Rect {
    frame.inner(Margin::new(SIDES / 2, BORDERS / 2))
}

/// Neighbours share a border.
fn stacked<const N: usize>(area: Rect, heights: [Constraint; N]) -> [Rect; N] {
    Layout::vertical(heights).spacing(Spacing::Overlap(1)).areas(area)
}

fn side_by_side<const N: usize>(area: Rect, widths: [Constraint; N]) -> [Rect; N] {
    Layout::horizontal(widths).spacing(Spacing::Overlap(1)).areas(area)
}

fn cells(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// A panel knows how many rows it wants only once it has been given a width, so this may go round
/// more than once.
pub fn arrange_and_update(
    screen: Rect,
    bottom: Bottom,
    text: Typesetter,
    panels: &mut Panels,
    session: &Session,
) -> Arrangement {
    let mut arrangement = arrange(screen, bottom, panels, session);
    for round in 1..=MOST_ROUNDS {
        let slots = &arrangement.slots;
        panels.keep_views(session, |id| slots.iter().any(|slot| slot.pane == Pane::View(id)));
        let focus = panels.focus(session);
        for Slot { pane, inside, .. } in slots {
            let room = Room {
                width: inside.column_count(),
                height: inside.row_count(),
                text,
                focused: *pane == focus,
            };
            panels.get_mut(*pane, session).update(room, session);
        }
        let next = arrange(screen, bottom, panels, session);
        if round == MOST_ROUNDS || next.frames() == arrangement.frames() {
            break;
        }
        arrangement = next;
    }
    arrangement
}

fn arrange(screen: Rect, bottom: Bottom, panels: &Panels, session: &Session) -> Arrangement {
    let footer_rows = u16::from(screen.height >= 4);
    let [body, footer] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(footer_rows)]).areas(screen);
    let is_framed = screen.height >= SHORTEST_FRAMED && screen.width >= NARROWEST_FRAMED;
    let arrangement = Arrangement { is_framed, body, footer, ..Arrangement::default() };
    let mut arranger = Arranger { arrangement, panels, session, focus: panels.focus(session) };
    if matches!(bottom, Bottom::WholeStep) {
        arranger.arrangement.bottom = Some(body);
    } else if is_framed {
        arranger.framed(screen, bottom);
    } else {
        arranger.bare(bottom);
    }
    arranger.arrangement
}

struct Arranger<'a> {
    arrangement: Arrangement,
    panels: &'a Panels,
    session: &'a Session,
    focus: Pane,
}

impl Arranger<'_> {
    fn place(&mut self, pane: Pane, frame: Rect, has_tabs: bool) {
        let inside = if self.arrangement.is_framed { inside_of(frame) } else { frame };
        self.arrangement.slots.push(Slot { pane, frame, inside, has_tabs });
    }

    /// The open view, unless the focus has gone to a pane that it would cover.
    fn covering_view(&self) -> Option<ViewId> {
        self.panels.open.filter(|_| !matches!(self.focus, Pane::Remainders | Pane::Identities))
    }

    /// The input, and one pane.
    fn bare(&mut self, bottom: Bottom) {
        let body = self.arrangement.body;
        if matches!(bottom, Bottom::Lesson { .. }) {
            self.arrangement.bottom = Some(body);
            return;
        }
        let input_rows = if body.height >= 9 { INPUT_ROWS } else { 2 };
        let [input, rest] =
            Layout::vertical([Constraint::Length(input_rows), Constraint::Fill(1)]).areas(body);
        self.place(Pane::Input, input, false);
        let main = match self.focus {
            Pane::Input => self.covering_view().map_or(Pane::Identities, Pane::View),
            focus => focus,
        };
        self.place(main, rest, false);
    }

    fn framed(&mut self, screen: Rect, bottom: Bottom) {
        let mut rest = self.arrangement.body;
        let bottom_rows = match bottom {
            Bottom::Lesson { rows } => Some(rows),
            Bottom::WholeStep => None,
            Bottom::Caption if screen.height < SHORTEST_WITH_CAPTION => None,
            Bottom::Caption => Some(CAPTION_COLUMNS.div_ceil(screen.width - SIDES).min(3)),
        };
        if let Some(rows) = bottom_rows {
            let [above, bottom] =
                stacked(rest, [Constraint::Fill(1), Constraint::Length(rows + BORDERS)]);
            self.arrangement.bottom = Some(bottom);
            rest = above;
        }
        rest = self.place_on_top(Pane::Input, INPUT_ROWS, rest);
        // A lesson shows only the view that it speaks of.
        if let (Bottom::Lesson { .. }, Some(id)) = (bottom, self.covering_view()) {
            return self.place(Pane::View(id), rest, false);
        }

        let covering = self.covering_view().filter(|_| screen.width < WIDE);
        let shortest = if covering.is_some() {
            SHORTEST_WITH_QUOTIENTS_AND_VIEW
        } else {
            SHORTEST_WITH_QUOTIENTS
        };
        if self.focus == Pane::Quotients
            || (self.session.explored().is_some() && screen.height >= shortest)
        {
            if covering.is_none() && self.needs_tall_remainders(screen, rest) {
                let right = self.place_remainders(rest);
                let right = self.place_on_top(Pane::Quotients, QUOTIENT_ROWS, right);
                return self.place(Pane::Identities, right, true);
            }
            rest = self.place_on_top(Pane::Quotients, QUOTIENT_ROWS, rest);
        }
        let beside =
            self.panels.open.or_else(|| self.next_filler()).filter(|_| screen.width >= WIDE);
        if let Some(id) = beside {
            let width = (screen.width * 4 / 9).clamp(60, 104);
            let [left, right] =
                side_by_side(rest, [Constraint::Fill(1), Constraint::Length(width)]);
            let under_view = self.place_view(id, right, true);
            let under_panes = self.lower_panes(left, false);
            self.fill(under_panes);
            self.fill(under_view);
        } else if let Some(id) = covering {
            let spare = self.place_view(id, rest, true);
            self.fill(spare);
        } else {
            let spare = self.lower_panes(rest, true);
            self.fill(spare);
        }
    }

    /// On a short screen the remainders come first, and the quotients move over to make room.
    fn needs_tall_remainders(&self, screen: Rect, area: Rect) -> bool {
        let rows_below_quotients = area.height.saturating_sub(QUOTIENT_ROWS + 1 + BORDERS);
        screen.height < SHORTEST_WITH_CAPTION
            && (NARROWEST_SIDE_BY_SIDE..WIDE).contains(&screen.width)
            && self.session.explored().is_some()
            && self.rows_wanted(Pane::Remainders, area) > rows_below_quotients.into()
    }

    /// Returns what is left of `area`, to their right.
    fn place_remainders(&mut self, area: Rect) -> Rect {
        let most = usize::from((area.width / 2).saturating_sub(SIDES - 1));
        let width = cells(RemaindersPane::width_wanted(self.session, most).max(22)) + SIDES;
        let [left, right] = side_by_side(area, [Constraint::Length(width), Constraint::Fill(1)]);
        self.place(Pane::Remainders, left, false);
        right
    }

    /// Returns what is left of `area`.
    fn place_on_top(&mut self, pane: Pane, rows: u16, area: Rect) -> Rect {
        let [top, rest] = stacked(area, [Constraint::Length(rows + BORDERS), Constraint::Fill(1)]);
        self.place(pane, top, false);
        rest
    }

    /// The part of `area` that `rows` of content need, and the rest if a view could use it.
    fn trimmed(&self, area: Rect, rows: usize) -> (Rect, Option<Rect>) {
        let needed = cells(rows).saturating_add(BORDERS);
        if needed.saturating_add(SHORTEST_FILLER) > area.height + 1 || self.next_filler().is_none()
        {
            return (area, None);
        }
        let [used, spare] = stacked(area, [Constraint::Length(needed), Constraint::Fill(1)]);
        (used, Some(spare))
    }

    fn rows_wanted(&self, pane: Pane, frame: Rect) -> usize {
        let width = inside_of(frame).column_count();
        self.panels.get(pane, self.session).rows_wanted(width, self.session)
    }

    fn place_view(&mut self, id: ViewId, area: Rect, has_tabs: bool) -> Option<Rect> {
        self.place(Pane::View(id), area, has_tabs);
        let (frame, spare) = self.trimmed(area, self.rows_wanted(Pane::View(id), area));
        self.arrangement.slots.pop();
        self.place(Pane::View(id), frame, has_tabs);
        spare
    }

    /// The remainders and the identities. Returns the room that they have no use for.
    fn lower_panes(&mut self, area: Rect, has_tabs: bool) -> Option<Rect> {
        let rows =
            self.rows_wanted(Pane::Identities, area).max(self.rows_wanted(Pane::Remainders, area));
        let (area, spare) = self.trimmed(area, rows);
        if self.session.explored().is_none() {
            self.place(Pane::Identities, area, false);
        } else if area.width >= NARROWEST_SIDE_BY_SIDE {
            let right = self.place_remainders(area);
            self.place(Pane::Identities, right, has_tabs);
        } else if self.focus == Pane::Remainders {
            self.place(Pane::Remainders, area, false);
        } else {
            self.place(Pane::Identities, area, has_tabs);
        }
        spare
    }

    /// The first view that may fill room, has something to show, and is not yet on screen.
    fn next_filler(&self) -> Option<ViewId> {
        let placed = self.arrangement.slots.iter().filter_map(|slot| match slot.pane {
            Pane::View(id) => Some(id),
            _ => None,
        });
        let taken: Vec<_> = placed.chain(self.panels.open).map(views::listed_as).collect();
        views::ids().find(|&id| {
            let view = views::view(id);
            view.fills_room && view.needs.are_met(self.session) && !taken.contains(&id)
        })
    }

    fn fill(&mut self, mut spare: Option<Rect>) {
        while let Some(area) = spare.take() {
            let Some(id) = self.next_filler() else { return self.give_back(area) };
            spare = self.place_view(id, area, false);
        }
    }

    /// No view is left for `spare`, so those above it grow into it.
    fn give_back(&mut self, spare: Rect) {
        for slot in &mut self.arrangement.slots {
            let is_above = slot.frame.bottom() == spare.y + 1;
            if is_above && spare.x <= slot.frame.x && slot.frame.right() <= spare.right() {
                slot.frame.height += spare.height - 1;
                slot.inside = inside_of(slot.frame);
            }
        }
    }
}
