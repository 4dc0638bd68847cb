//! The copy and the save that are under way.

use super::export::Export;
use super::jobs::{Pending, take_result};
use super::state::Session;
use crate::library::control::{Control, Stopped};
use crate::library::limits::{COPY_BYTES, SAVE_BYTES};
use std::io;
use std::path::{Path, PathBuf};

/// The status line quotes a copy of at most this many bytes, and names any longer one.
const QUOTED_BYTES: usize = 36;

/// Text for the clipboard.
#[derive(Debug, PartialEq, Eq)]
pub struct Clipping {
    /// What the status line calls the text.
    pub what: String,
    pub text: String,
}

enum SaveOutcome {
    Saved(String),
    Stopped,
    Failed(String),
}

#[derive(Default)]
pub struct Exporter {
    copying: Option<Pending<Result<Clipping, &'static str>>>,
    /// Only the job knows whether a stop came in time, so its result is awaited even after a stop.
    saving: Option<Pending<SaveOutcome>>,
    is_stopping: bool,
    last_failure: Option<String>,
}

impl Exporter {
    pub fn copy(&mut self, export: Export, session: &Session) {
        self.copying = Some(session.jobs.start(move |control| clip(export, control)));
    }

    pub fn save(&mut self, export: Export, path: PathBuf, overwrite: bool, session: &mut Session) {
        session.say("Saving… Esc stops.");
        self.is_stopping = false;
        self.saving =
            Some(session.jobs.start(move |control| save(export, &path, overwrite, control)));
    }

    pub fn is_saving(&self) -> bool {
        self.saving.is_some()
    }

    pub fn is_busy(&self) -> bool {
        self.copying.is_some() || self.is_saving()
    }

    /// Asks the save to stop, and says whether there was one to ask. `update` tells how it ended.
    pub fn stop_saving(&mut self) -> bool {
        let Some(saving) = &self.saving else { return false };
        saving.cancel();
        !std::mem::replace(&mut self.is_stopping, true)
    }

    /// Why the last save that ended left no file, for when there is no status line to say it.
    pub fn last_failure(&self) -> Option<&str> {
        self.last_failure.as_deref()
    }

    /// Reports what has ended, and returns a copy that is ready.
    pub fn update(&mut self, session: &mut Session) -> Option<Clipping> {
        if let Some(outcome) = take_result(&mut self.saving) {
            self.report(outcome, session);
        }
        take_result(&mut self.copying)?.map_err(|reason| session.complain(reason)).ok()
    }

    fn report(&mut self, outcome: SaveOutcome, session: &mut Session) {
        self.last_failure = match outcome {
            SaveOutcome::Saved(message) => {
                let preface = if self.is_stopping { "It was too late to stop. " } else { "" };
                session.say(format!("{preface}{message}"));
                None
            }
            SaveOutcome::Stopped => {
                session.say("Stopped. Nothing was saved.");
                Some("the save was stopped, so nothing was saved".into())
            }
            SaveOutcome::Failed(reason) => {
                session.complain(format!("Not saved: {reason}"));
                Some(format!("not saved: {reason}"))
            }
        };
    }
}

fn clip(export: Export, control: &Control) -> Result<Clipping, &'static str> {
    let name = export.name;
    let mut bytes = Vec::new();
    if export.write(&mut bytes, COPY_BYTES, control).is_err() {
        return Err(
            "Not copied: over the limit of 8 MB for one copy. Press s to save it to a file.",
        );
    }
    let text = String::from_utf8_lossy(&bytes).trim_end().to_owned();
    if text.is_empty() {
        return Err("There is nothing to copy here.");
    }
    let is_quoted = text.len() <= QUOTED_BYTES && text.is_ascii() && !text.contains('\n');
    let what = if is_quoted { text.clone() } else { format!("{name} ({} bytes)", text.len()) };
    Ok(Clipping { what, text })
}

fn save(export: Export, path: &Path, overwrite: bool, control: &Control) -> SaveOutcome {
    let name = export.name;
    let write = |out: &mut dyn io::Write| export.write(out, SAVE_BYTES, control);
    let Err(error) = crate::program::storage::save(path, overwrite, control, write) else {
        return SaveOutcome::Saved(format!("Saved {name} to {}", path.display()));
    };
    if error.get_ref().is_some_and(|cause| cause.is::<Stopped>()) {
        SaveOutcome::Stopped
    } else if error.kind() == io::ErrorKind::FileTooLarge && error.raw_os_error().is_none() {
        SaveOutcome::Failed("over the limit of 4 GB for one file.".into())
    } else {
        SaveOutcome::Failed(format!("{}: {error}", path.display()))
    }
}
