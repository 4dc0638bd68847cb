//! How the explorer is asked to start.

use super::light_or_dark::Background;
use super::link::Link;
use super::pixel_support::PictureChoice;
use crate::program::course::Lesson;
use crate::program::session::WorkOptions;

pub enum Start {
    Input(Option<String>, Link),
    /// The course opens where the student left off.
    Course,
    /// A lesson of the course, by its id.
    Lesson(&'static str),
    OwnLesson(Lesson),
}

pub struct Options {
    pub start: Start,
    pub ascii: bool,
    pub mouse: bool,
    /// This is `None` if the terminal is to be asked for its background.
    pub background: Option<Background>,
    pub pictures: PictureChoice,
    /// Whether the history and the course's progress are read and written.
    pub keeps_state: bool,
    pub work: WorkOptions,
}
