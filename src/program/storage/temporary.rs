//! Temporary files that do not outlive the program.
//!
//! A signal ends the program without running destructors. So each temporary file is also on a
//! list, which [`prepare_to_exit`] clears.

use crate::library::control::lock;
use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, Once, RwLock};
use tempfile::Builder;

static EXISTING: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
/// Each step that must not be cut short shares this lock, and the exit takes it for good.
static EXIT: RwLock<()> = RwLock::new(());

/// Lets any file that is being written over become whole, and removes the temporary files.
///
/// The process must end next, because every later write waits for ever. This takes locks, so it is
/// for an ordinary thread and not for a Unix signal handler.
pub fn prepare_to_exit() {
    static PREPARED: Once = Once::new();
    PREPARED.call_once(|| {
        std::mem::forget(EXIT.write());
        let existing = lock(&EXISTING);
        for path in existing.iter() {
            let _ = fs::remove_file(path);
        }
        std::mem::forget(existing);
    });
}

/// Runs `step` so that [`prepare_to_exit`] comes wholly before it or wholly after it.
pub fn without_exiting<T>(step: impl FnOnce() -> T) -> T {
    let _exit_waits = EXIT.read();
    step()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    OwnerOnly,
    /// What any new file in the folder would have.
    Usual,
}

/// Dropping it removes the file, unless that has been renamed or kept.
pub struct TemporaryFile {
    pub file: File,
    path: PathBuf,
}

impl TemporaryFile {
    pub fn new(folder: &Path, prefix: &str, access: Access) -> io::Result<Self> {
        let mut options = File::options();
        options.read(true).write(true).create_new(true);
        // On Windows a new file takes its access from the folder.
        if access == Access::OwnerOnly {
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        let mut existing = lock(&EXISTING);
        let made = Builder::new().prefix(prefix).make_in(folder, |path| options.open(path))?;
        let (file, path) = made.keep()?;
        existing.push(path.clone());
        Ok(Self { file, path })
    }

    /// Gives the file its lasting name, in place of any file that has it.
    pub fn rename_over(&self, target: &Path) -> io::Result<()> {
        without_exiting(|| fs::rename(&self.path, target))?;
        self.take_off_the_list();
        Ok(())
    }

    /// Gives the file its lasting name, unless that is taken.
    pub fn rename_to_new(&self, target: &Path) -> io::Result<()> {
        // A link, unlike a rename, refuses a name that is taken. Not every file system has links.
        match without_exiting(|| fs::hard_link(&self.path, target)) {
            Ok(()) => Ok(()),
            Err(_) if target.symlink_metadata().is_ok() => Err(ErrorKind::AlreadyExists.into()),
            Err(_) => self.rename_over(target),
        }
    }

    /// Leaves the file where it is, for the user to find.
    pub fn keep(&self) -> &Path {
        self.take_off_the_list();
        &self.path
    }

    fn take_off_the_list(&self) {
        lock(&EXISTING).retain(|path| *path != self.path);
    }
}

impl Drop for TemporaryFile {
    fn drop(&mut self) {
        let mut existing = lock(&EXISTING);
        if let Some(place) = existing.iter().position(|path| *path == self.path) {
            let _ = fs::remove_file(existing.swap_remove(place));
        }
    }
}
