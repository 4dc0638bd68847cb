//! Where each pane goes, for the size of the terminal and for what is open.

use crate::program::session::Session;
use crate::program::tui::action::{Pane, ViewId};
use crate::program::tui::drawing::{Cut, Typesetter};
use crate::program::tui::panel::Room;
use crate::program::tui::panels::Panels;
use crate::program::tui::panes::identities::IdentitiesPane;
use crate::program::tui::panes::remainders::RemaindersPane;
use crate::program::tui::views;
use ratatui::layout::{Constraint, Layout, Margin, Rect, Spacing};

/// From this width on, a view sits beside the panes and not over them.
const WIDE: u16 = 132;
/// Below either of these sizes, borders would take more room than they are worth.
const SHORTEST_FRAMED: u16 = 14;
const NARROWEST_FRAMED: u16 = 24;
const SHORTEST_WITH_QUOTIENTS: u16 = 18;
const SHORTEST_WITH_CAPTION: u16 = 21;
/// From this height on, a view that covers the panes leaves the quotients in sight.
const SHORTEST_WITH_QUOTIENTS_AND_VIEW: u16 = 32;
const NARROWEST_SIDE_BY_SIDE: u16 = 60;
/// Shortened remainders leave this much for the identities, which is three columns of the triangle.
const NARROWEST_IDENTITIES: u16 = 47;
/// The lattice opens by itself only in spare room of at least this width and height.
const LEAST_FOR_LATTICE: (u16, u16) = (38, 20);
/// A pair with a larger quotient has a lattice whose cells are too thin to see.
const GREATEST_DRAWN_QUOTIENT: u32 = 20;

const BORDERS: u16 = 2;
/// A pane has a border and a margin on each side.
const SIDES: u16 = 4;
/// The longest caption takes this many columns.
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
    /// The box that holds the step of a lesson, with its border.
    pub lesson: Option<Rect>,
    /// The rows between the panes and the footer.
    pub caption: Rect,
    /// The whole screen except the footer.
    pub body: Rect,
    /// The footer has one row for the keys, or as many as a message needs.
    pub footer: Rect,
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

/// Lays out the screen, and tells each panel the room that it has.
pub fn arrange_and_update(
    screen: Rect,
    bottom: Bottom,
    footer_rows: usize,
    text: Typesetter,
    panels: &mut Panels,
    session: &Session,
) -> Arrangement {
    let arrangement = arrange(screen, bottom, cells(footer_rows), panels, session);
    let slots = &arrangement.slots;
    panels.keep_views(session, |id| slots.iter().any(|slot| slot.pane == Pane::View(id)));
    let focus = panels.focus(session);
    for Slot { pane, inside, .. } in slots {
        let (width, height) = (inside.column_count(), inside.row_count());
        let room = Room { width, height, text, focused: *pane == focus };
        panels.get_mut(*pane, session).update(room, session);
    }
    arrangement
}

fn arrange(
    screen: Rect,
    bottom: Bottom,
    footer_rows: u16,
    panels: &Panels,
    session: &Session,
) -> Arrangement {
    let footer_rows = footer_rows.min(screen.height / 4);
    let [body, footer] =
        Layout::vertical([Constraint::Fill(1), Constraint::Length(footer_rows)]).areas(screen);
    let is_framed = screen.height >= SHORTEST_FRAMED && screen.width >= NARROWEST_FRAMED;
    let arrangement = Arrangement { is_framed, body, footer, ..Arrangement::default() };
    let mut arranger =
        Arranger { arrangement, screen, panels, session, focus: panels.focus(session) };
    match bottom {
        Bottom::Lesson { rows } if is_framed => arranger.with_lesson(rows),
        Bottom::Lesson { .. } | Bottom::WholeStep => arranger.arrangement.lesson = Some(body),
        Bottom::Caption if is_framed => arranger.with_caption(),
        Bottom::Caption => arranger.bare(),
    }
    arranger.arrangement
}

struct Arranger<'a> {
    arrangement: Arrangement,
    screen: Rect,
    panels: &'a Panels,
    session: &'a Session,
    focus: Pane,
}

impl Arranger<'_> {
    fn place(&mut self, pane: Pane, frame: Rect, has_tabs: bool) {
        let inside = if self.arrangement.is_framed { inside_of(frame) } else { frame };
        self.arrangement.slots.push(Slot { pane, frame, inside, has_tabs });
    }

    /// The open view, unless the focus has gone to a pane that the view would cover.
    fn covering_view(&self) -> Option<ViewId> {
        self.panels.open.filter(|_| !matches!(self.focus, Pane::Remainders | Pane::Identities))
    }

    /// A very small screen has the input and one pane, without borders.
    fn bare(&mut self) {
        let body = self.arrangement.body;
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

    /// A message of several rows takes those of the caption, so that the panes stand still.
    fn with_caption(&mut self) {
        let Arrangement { body, footer, .. } = self.arrangement;
        let rows = match self.screen.height {
            ..SHORTEST_WITH_CAPTION => 0,
            _ => CAPTION_COLUMNS.div_ceil(self.screen.width - SIDES).min(3),
        };
        let rows = Constraint::Length((rows + 1).saturating_sub(footer.height));
        let [panes, caption] = Layout::vertical([Constraint::Fill(1), rows]).areas(body);
        if footer.height == 1 {
            self.arrangement.caption = caption.inner(Margin::new(SIDES / 2, 0));
        }
        let rest = self.place_on_top(Pane::Input, INPUT_ROWS, panes);
        self.below_input(rest, true);
    }

    /// A lesson shows only the view that it speaks of.
    fn with_lesson(&mut self, rows: u16) {
        let heights = [Constraint::Fill(1), Constraint::Length(rows + BORDERS)];
        let [panes, lesson] = stacked(self.arrangement.body, heights);
        self.arrangement.lesson = Some(lesson);
        let rest = self.place_on_top(Pane::Input, INPUT_ROWS, panes);
        match self.covering_view() {
            Some(id) => self.place(Pane::View(id), rest, false),
            None => self.below_input(rest, false),
        }
    }

    fn below_input(&mut self, mut rest: Rect, may_add_lattice: bool) {
        let Rect { width, height, .. } = self.screen;
        let covering = self.covering_view().filter(|_| width < WIDE);
        let shortest = if covering.is_some() {
            SHORTEST_WITH_QUOTIENTS_AND_VIEW
        } else {
            SHORTEST_WITH_QUOTIENTS
        };
        let has_run = self.session.explored().is_some();
        if self.focus == Pane::Quotients || (has_run && height >= shortest) {
            if covering.is_none() && self.needs_tall_remainders(rest) {
                let right = self.place_remainders(rest);
                let right = self.place_on_top(Pane::Quotients, QUOTIENT_ROWS, right);
                return self.place(Pane::Identities, right, true);
            }
            rest = self.place_on_top(Pane::Quotients, QUOTIENT_ROWS, rest);
        }
        let beside = match self.panels.open {
            Some(id) => (width >= WIDE && has_run).then(|| (id, (width * 4 / 9).clamp(60, 104))),
            None => self
                .room_for_lattice(rest)
                .filter(|_| may_add_lattice)
                .map(|width| (views::LATTICE, width)),
        };
        match (beside, self.covering_view()) {
            (Some((id, width)), _) => {
                let [left, right] =
                    side_by_side(rest, [Constraint::Fill(1), Constraint::Length(width)]);
                let is_open = self.panels.open.is_some();
                self.lower_panes(left, !is_open);
                self.place(Pane::View(id), right, is_open);
            }
            (None, Some(id)) => self.place(Pane::View(id), rest, true),
            (None, None) => self.lower_panes(rest, true),
        }
    }

    /// The width that the panes leave for a lattice, if one could be read there.
    fn room_for_lattice(&self, area: Rect) -> Option<u16> {
        let triangle = self.session.triangle()?;
        let identities = cells(IdentitiesPane::width_wanted(triangle)?).saturating_add(SIDES - 1);
        let spare =
            (area.width + 1).checked_sub(identities.saturating_add(self.remainders_width(area)))?;
        let quotients = triangle.run().quotients();
        let has_fat_cells = self.session.palindrome().is_some()
            || quotients.iter().all(|quotient| *quotient <= GREATEST_DRAWN_QUOTIENT.into());
        let (narrowest, shortest) = LEAST_FOR_LATTICE;
        let is_readable =
            has_fat_cells && quotients.len() >= 2 && spare >= narrowest && area.height >= shortest;
        is_readable.then(|| spare.min(area.width / 2))
    }

    /// On a short screen the remainders come first, and the quotients move over to make room.
    fn needs_tall_remainders(&self, area: Rect) -> bool {
        let rows_below_quotients = area.height.saturating_sub(QUOTIENT_ROWS + 1 + BORDERS);
        let rows = self.session.explored().map_or(0, |explored| explored.run.quotients().len() + 2);
        self.screen.height < SHORTEST_WITH_CAPTION
            && (NARROWEST_SIDE_BY_SIDE..WIDE).contains(&self.screen.width)
            && rows > rows_below_quotients.into()
    }

    fn remainders_width(&self, area: Rect) -> u16 {
        let most = (area.width / 2).saturating_sub(SIDES);
        let most_shortened = area.width.saturating_sub(NARROWEST_IDENTITIES + SIDES - 1);
        let wanted = RemaindersPane::width_wanted(self.session, most.into(), most_shortened.into());
        cells(wanted.max("Remainders".len() + 2)) + SIDES
    }

    /// Returns what is left of `area`, to the right of the remainders.
    fn place_remainders(&mut self, area: Rect) -> Rect {
        let width = Constraint::Length(self.remainders_width(area));
        let [left, right] = side_by_side(area, [width, Constraint::Fill(1)]);
        self.place(Pane::Remainders, left, false);
        right
    }

    /// Returns what is left of `area`, below the pane.
    fn place_on_top(&mut self, pane: Pane, rows: u16, area: Rect) -> Rect {
        let [top, rest] = stacked(area, [Constraint::Length(rows + BORDERS), Constraint::Fill(1)]);
        self.place(pane, top, false);
        rest
    }

    /// Places the remainders and the identities, or one of them if the room is narrow.
    fn lower_panes(&mut self, area: Rect, has_tabs: bool) {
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
    }
}
