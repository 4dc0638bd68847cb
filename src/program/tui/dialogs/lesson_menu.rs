//! The list of lessons, with those that are finished ticked.

use super::dialog::{Context, Dialog, Reply, centred};
use super::menu::{self, MenuRow};
use crate::program::course::MenuEntry;
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::Session;
use crate::program::tui::action::Action;
use crate::program::tui::drawing::Painter;
use crate::program::tui::panel::Hint;
use ratatui::layout::Rect;

const WIDTH: usize = 60;

pub struct LessonMenu {
    lessons: Vec<MenuEntry>,
    /// The index of the chosen lesson. The index after the last lesson is "Leave the course".
    chosen: usize,
}

impl LessonMenu {
    pub fn new(lessons: Vec<MenuEntry>) -> Self {
        let chosen = lessons.iter().position(|lesson| lesson.current).unwrap_or(0);
        Self { lessons, chosen }
    }

    fn choose(&self, place: usize) -> Reply {
        Reply::Then(
            self.lessons
                .get(place)
                .map_or(Action::LeaveCourse, |lesson| Action::OpenLesson(lesson.id)),
        )
    }
}

impl Dialog for LessonMenu {
    fn draw(&self, painter: &mut Painter, screen: Rect, _: &Session) {
        let line = |(index, lesson): (usize, &MenuEntry)| {
            let tick = Formula::of(if lesson.finished { " ✓" } else { "" }, Role::Good);
            formula!("{} {}{}", Formula::of(index + 1, Role::Key), &lesson.title, tick)
        };
        let lines =
            self.lessons.iter().enumerate().map(line).chain([formula!("  Leave the course")]);
        let row = |(place, line): (usize, Formula)| MenuRow {
            place: Some(place),
            text: painter.text.phrase(&line),
        };
        let rows: Vec<_> = lines.enumerate().map(row).collect();
        let inside =
            painter.dialog_box(centred(screen, WIDTH, rows.len() + 2), &formula!("Lessons"));
        menu::draw(painter, inside, &rows, self.chosen);
    }

    fn hints(&self) -> Vec<Hint> {
        vec![("↑↓", "choose"), ("enter", "begin it, or press its number"), ("esc", "close")]
    }

    fn handle(&mut self, action: Action, _: Context) -> Reply {
        match action {
            Action::Back | Action::Leave | Action::Learn => return Reply::Close,
            Action::Accept => return self.choose(self.chosen),
            Action::Choose(spot) => return self.choose(spot.row),
            Action::Insert(digit) => {
                if let Some(number) =
                    digit.parse().ok().filter(|number| (1..=self.lessons.len()).contains(number))
                {
                    return self.choose(number - 1);
                }
            }
            Action::Move(direction) => {
                self.chosen = direction.step(self.chosen, 0, self.lessons.len())
            }
            _ => {}
        }
        Reply::Stay
    }
}
