//! What every pane shares: n, its factors, the run and the cursor, with the parts that change them.
//!
//! The session knows no terminal and no view, and starts no thread. Its owner runs the [`Job`]s that
//! it hands out, and calls [`Session::update`] whenever one has something to report.

mod change;
mod cursor;
mod editor;
mod export;
mod export_answer;
mod export_screen;
mod exportable;
mod exporter;
mod history;
mod jobs;
mod memo;
mod quotient_edit;
mod search;
mod selection;
mod state;
mod undo;

pub use crate::program::question::{Explored, Factoring, Subject, WorkOptions};
pub use change::Change;
pub use cursor::{Cursor, Direction, drawn_rows};
pub use editor::{Author, DEFAULT_INPUT, Editor, insert_text};
pub use export::Export;
pub use export_screen::OnScreen;
pub use exportable::{Exportable, FORMATS};
pub use exporter::{Clipping, Exporter};
pub use history::History;
#[cfg(test)]
pub use jobs::Job;
pub use memo::{Memo, Pace};
pub use quotient_edit::{Mirror, QuotientChange, QuotientEdit};
pub use state::{Session, SetAside};
pub use tui_input::{Input as TextField, InputRequest as TextEdit};
