//! Saving an export to a file, as a job.

use super::jobs::Update;
use super::{FORMATS, ITEMS, Lane, Menu, Session};
use crate::limits::SAVE_BYTES;
use std::io;
use std::path::PathBuf;

pub fn expand_home(text: &str) -> PathBuf {
    text.strip_prefix("~/")
        .zip(std::env::home_dir())
        .map_or_else(|| text.into(), |(rest, home)| home.join(rest))
}

impl Session {
    pub(super) fn save(&mut self, menu: Menu, path: PathBuf, overwrite: bool) {
        let export = match self.export(ITEMS[menu.item], FORMATS[menu.format].0) {
            Ok(export) => export,
            Err(reason) => return self.complain(reason),
        };
        self.say("Saving… Esc stops.");
        self.jobs.start(Lane::Save, move |control, _| {
            let name = export.name;
            let saved = crate::storage::save(&path, overwrite, |out| {
                export.write(out, SAVE_BYTES, control)
            });
            Update::Saved(match saved {
                Ok(()) => Ok(format!("Saved {name} to {}", path.display())),
                Err(error)
                    if error.kind() == io::ErrorKind::FileTooLarge
                        && error.raw_os_error().is_none() =>
                {
                    Err("Not saved: over the limit of 4 GB for one file.".into())
                }
                Err(error) if error.kind() == io::ErrorKind::Other => {
                    Err(format!("Not saved: {error}"))
                }
                Err(error) => Err(format!("Not saved: {}: {}", error.kind(), path.display())),
            })
        });
    }
}
