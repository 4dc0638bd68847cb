//! Opens the view, the cell and the explanation that the command line names, as each becomes ready.

use crate::program::explain::Topic;
use crate::program::input::printable;
use crate::program::session::Cursor;
use crate::program::tui::action::{Action, ViewId};
use crate::program::tui::explorer::Explorer;
use crate::program::tui::views;

/// Each field is emptied when its part has been opened.
#[derive(Default)]
pub struct Link {
    pub view: Option<ViewId>,
    pub cursor: Option<Cursor>,
    pub topic: Option<Topic>,
    /// The step of the explanation, counted from 0.
    pub step: usize,
}

/// Finds a view by its name on the command line. The error lists the names that exist.
pub fn view_named(name: &str) -> Result<ViewId, String> {
    views::named(name).ok_or_else(|| {
        let names = Vec::from_iter(views::listed().map(views::command_line_name)).join(", ");
        format!("there is no view '{}'. The views are: {names}", printable(name, 30))
    })
}

impl Link {
    /// Opens what can be opened by now, and says whether that was anything. A view needs only the
    /// input, but a cell and an explanation wait for its run.
    pub fn follow(&mut self, explorer: &mut Explorer) -> bool {
        if explorer.session.subject().is_none() {
            return false;
        }
        if let Some(id) = self.view.take() {
            explorer.apply(Action::Show(id));
            return true;
        }
        if explorer.is_opening() || (self.cursor.is_none() && self.topic.is_none()) {
            return false;
        }
        let (cursor, mut topic) = (self.cursor.take(), self.topic.take());
        if let Some(cursor @ Cursor { i, j, sign }) = cursor {
            let session = &mut explorer.session;
            match session.triangle().map(|triangle| triangle.last_row()) {
                Some(last) if i <= last => session.set_cursor(cursor),
                last => {
                    session.complain(match last {
                        Some(last) => format!("There is no cell {i},{j}. The last row is {last}."),
                        None => format!("There is no cell {i},{j}, as this input has no triangle."),
                    });
                    return true;
                }
            }
            let identity = Topic::identity(i, j, sign);
            topic = topic.map(|topic| if topic.name == identity.name { identity } else { topic });
        }
        if let Some(topic) = topic {
            explorer.explain(topic, self.step);
        }
        true
    }
}
