//! The copy and the save that are under way.

use super::export::Export;
use super::jobs::{Pending, take_result};
use super::state::Session;
use crate::control::Control;
use crate::limits::{COPY_BYTES, SAVE_BYTES};
use std::io;
use std::path::{Path, PathBuf};

/// A copy up to this length is named by quoting it.
const QUOTED_BYTES: usize = 36;

/// Text for the clipboard.
#[derive(Debug, PartialEq, Eq)]
pub struct Clipping {
    /// What the status line calls it.
    pub what: String,
    pub text: String,
}

#[derive(Default)]
pub struct Exporter {
    copying: Option<Pending<Result<Clipping, &'static str>>>,
    saving: Option<Pending<Result<String, String>>>,
}

impl Exporter {
    pub fn copy(&mut self, export: Export, session: &Session) {
        self.copying = Some(session.jobs.start(move |control| clip(export, control)));
    }

    pub fn save(&mut self, export: Export, path: PathBuf, overwrite: bool, session: &mut Session) {
        session.say("Saving… Esc stops.");
        self.saving =
            Some(session.jobs.start(move |control| save(export, &path, overwrite, control)));
    }

    pub fn is_saving(&self) -> bool {
        self.saving.is_some()
    }

    pub fn is_busy(&self) -> bool {
        self.copying.is_some() || self.is_saving()
    }

    /// Says whether there was a save to stop.
    pub fn stop_saving(&mut self) -> bool {
        self.saving.take().is_some()
    }

    /// Reports what has ended, and returns a copy that is ready.
    pub fn update(&mut self, session: &mut Session) -> Option<Clipping> {
        match take_result(&mut self.saving) {
            Some(Ok(message)) => session.say(message),
            Some(Err(message)) => session.complain(message),
            None => {}
        }
        take_result(&mut self.copying)?.map_err(|reason| session.complain(reason)).ok()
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
    let is_short = text.len() <= QUOTED_BYTES && text.is_ascii() && !text.contains('\n');
    let what = if is_short { text.clone() } else { format!("{name} ({} bytes)", text.len()) };
    Ok(Clipping { what, text })
}

fn save(export: Export, path: &Path, overwrite: bool, control: &Control) -> Result<String, String> {
    let name = export.name;
    match crate::storage::save(path, overwrite, |out| export.write(out, SAVE_BYTES, control)) {
        Ok(()) => Ok(format!("Saved {name} to {}", path.display())),
        Err(error)
            if error.kind() == io::ErrorKind::FileTooLarge && error.raw_os_error().is_none() =>
        {
            Err("Not saved: over the limit of 4 GB for one file.".into())
        }
        // This kind has its own words, which may name a backup.
        Err(error) if error.kind() == io::ErrorKind::Other => Err(format!("Not saved: {error}")),
        Err(error) => Err(format!("Not saved: {}: {}", error.kind(), path.display())),
    }
}
