//! What is kept between runs: earlier inputs, and progress through the course.

use super::history::InputHistory;
use super::progress::CourseProgress;
use super::state_file::{self, Records, StateError};
use crate::library::limits::LINE_BYTES;
use std::env;
use std::io::ErrorKind;
use std::path::PathBuf;

/// The platform's folder for the program's state. `XDG_STATE_HOME` is obeyed on every platform.
pub fn default_folder() -> Option<PathBuf> {
    let absolute = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let parent = match absolute("XDG_STATE_HOME") {
        Some(parent) => parent,
        None if cfg!(windows) => absolute("LOCALAPPDATA")?,
        None if cfg!(target_os = "macos") => env::home_dir()?.join("Library/Application Support"),
        None => env::home_dir()?.join(".local/state"),
    };
    parent.is_absolute().then(|| parent.join("brillhart"))
}

/// Only a folder's name, so it is cheap to clone for a worker. Writes wait for the disk.
#[derive(Clone, Debug)]
pub struct Store {
    folder: Option<PathBuf>,
}

impl Store {
    /// The folder is made by the first write.
    pub fn in_folder(folder: PathBuf) -> Self {
        Self { folder: Some(folder) }
    }

    /// Reads nothing and writes nothing.
    pub fn disabled() -> Self {
        Self { folder: None }
    }

    /// Removes what a killed explorer left half written. What cannot go now is left for the next run.
    pub fn remove_stale_drafts(&self) {
        if let Some(folder) = &self.folder {
            let _ = state_file::remove_stale_drafts(folder);
        }
    }

    /// Oldest first.
    pub fn history(&self) -> Result<Vec<String>, StateError> {
        Ok(self.read::<InputHistory>()?.entries)
    }

    /// Makes `input` the newest entry of the history, unless it is blank or too long to be an input.
    pub fn remember(&self, input: &str) -> Result<(), StateError> {
        let Some(folder) = &self.folder else { return Ok(()) };
        if input.trim().is_empty() || input.len() > LINE_BYTES {
            return Ok(());
        }
        state_file::update(folder, |history: &mut InputHistory| history.add(input))
    }

    pub fn progress(&self) -> Result<CourseProgress, StateError> {
        self.read()
    }

    /// Adds `progress` to what is kept. A lesson's id is up to 64 ASCII characters, with no space.
    pub fn record_progress(&self, progress: &CourseProgress) -> Result<(), StateError> {
        let Some(folder) = &self.folder else { return Ok(()) };
        if !progress.has_valid_ids() {
            let path = folder.join(CourseProgress::KIND);
            return Err(StateError::Unusable(path, ErrorKind::InvalidInput.into()));
        }
        state_file::update(folder, |kept: &mut CourseProgress| kept.merge(progress))
    }

    fn read<R: Records>(&self) -> Result<R, StateError> {
        match &self.folder {
            Some(folder) => state_file::read(folder),
            None => Ok(R::default()),
        }
    }
}
