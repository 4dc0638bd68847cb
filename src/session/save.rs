//! Saving to a file. The text goes to a temporary file beside it, which then takes its name, so
//! a failed write leaves the old file whole.

use super::export::Export;
use super::jobs::Update;
use super::{FORMATS, ITEMS, Lane, Menu, Session};
use crate::control::Control;
use crate::limits::SAVE_BYTES;
use std::io;
use std::path::{Path, PathBuf};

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
            Update::Saved(match write(export, &path, overwrite, control) {
                Ok(()) => Ok(format!("Saved {name} to {}", path.display())),
                Err(error)
                    if error.kind() == io::ErrorKind::FileTooLarge
                        && error.raw_os_error().is_none() =>
                {
                    Err("Not saved: over the limit of 4 GB for one file.".into())
                }
                Err(error) => Err(format!("Not saved: {}: {}", error.kind(), path.display())),
            })
        });
    }
}

fn write(export: Export, path: &Path, overwrite: bool, control: &Control) -> io::Result<()> {
    // A link is followed, not replaced.
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let old = path.metadata().ok();
    match &old {
        Some(old) if old.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Some(old) if !old.is_file() || old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    // Made by hand, since a temporary file would otherwise be private to its owner.
    let create = |path: &Path| std::fs::File::create_new(path);
    let mut file = tempfile::Builder::new()
        .prefix(".brillhart-")
        .make_in(path.parent().unwrap_or(Path::new(".")), create)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    export.write(file.as_file_mut(), SAVE_BYTES, control)?;
    file.as_file().sync_all()?;
    if overwrite {
        file.persist(path)?
    } else {
        file.persist_noclobber(path)?
    };
    Ok(())
}
