//! Saving a file whole or not at all.
//!
//! The text goes to a draft beside the file, and one rename puts it in the file's place. Where a
//! rename would lose something, or the folder allows none, the draft is copied over the old file
//! with a backup at hand. Neither a stop nor a signal cuts that copy short.

use super::metadata::make_alike;
use super::streams::{MOST_LINKS, is_stream, open_stream};
use super::temporary::{Access, TemporaryFile, without_exiting};
use crate::library::control::Control;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

const PREFIX: &str = ".brillhart-";
/// A backup looks for a stop after each piece of this size.
const PIECE_BYTES: u64 = 8 << 20;

/// Saves what `write` writes. A file that exists is an error unless `overwrite` is set. A descriptor, a
/// pipe or a device is simply written to.
///
/// After an error the file is as it was, or else the error names its backup. If `control` stopped
/// the save in time, the error holds a `Stopped`. A program that catches signals calls
/// `prepare_to_exit` before it obeys one.
pub fn save(
    path: &Path,
    overwrite: bool,
    control: &Control,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    if !overwrite && is_stream(path) {
        return Err(ErrorKind::AlreadyExists.into());
    }
    if let Some(mut stream) = open_stream(path)? {
        return write(&mut stream).and_then(|()| stream.flush());
    }
    let path = follow_links(path)?;
    let old = open_old_file(&path, overwrite)?;
    let mut draft = match old {
        Some(_) => private_file_near(&path)?,
        None => TemporaryFile::new(folder_of(&path), PREFIX, Access::Usual)?,
    };
    write(&mut draft.file)?;
    let can_rename = old.is_none_or(|old| make_alike(&old, &draft.file).unwrap_or(false));
    if can_rename {
        sync(&draft.file)?;
        check(control)?;
        let renamed = if overwrite { draft.rename_over(&path) } else { draft.rename_to_new(&path) };
        // A file that is mounted by itself, as in a container, can be written but not replaced.
        if renamed.is_ok() || !overwrite || !path.exists() {
            return renamed;
        }
    }
    let mut file = File::options().read(true).write(true).open(&path)?;
    let backup = back_up(&file, &path, control)?;
    draft.file.rewind()?;
    without_exiting(|| write_over(&mut file, &mut draft.file, backup))
}

/// Where a chain of symbolic links ends, whether or not a file is there.
pub(super) fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its links form a loop"))
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(Path::new("."))
}

/// Waits for the disk, if the file system can. A write that turns out to have failed is an error.
pub(super) fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if is_unsupported(&error) => {}
        synced => return synced,
    }
    // On macOS `sync_all` asks for more than `fsync` does, and a network share offers only that.
    #[cfg(unix)]
    if cfg!(target_vendor = "apple") {
        let synced = rustix::fs::fsync(file).map_err(io::Error::from);
        return synced.or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) });
    }
    Ok(())
}

fn is_unsupported(error: &io::Error) -> bool {
    #[cfg(unix)]
    let codes = [libc::EINVAL, libc::ENOSYS, libc::ENOTSUP, libc::EOPNOTSUPP, libc::ENOTTY];
    // These are ERROR_INVALID_FUNCTION and ERROR_NOT_SUPPORTED.
    #[cfg(not(unix))]
    let codes = [1, 50];
    error.raw_os_error().is_some_and(|code| codes.contains(&code))
}

fn check(control: &Control) -> io::Result<()> {
    control.check().map_err(io::Error::other)
}

/// It is opened for writing, since a rename would not ask whether the file may be changed.
fn open_old_file(path: &Path, overwrite: bool) -> io::Result<Option<File>> {
    match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
        Ok(old) if old.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(old) if old.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        Ok(_) if !overwrite => Err(ErrorKind::AlreadyExists.into()),
        Ok(_) => File::options().write(true).open(path).map(Some),
    }
}

/// Beside `path`, or else in the system's temporary folder.
fn private_file_near(path: &Path) -> io::Result<TemporaryFile> {
    TemporaryFile::new(folder_of(path), PREFIX, Access::OwnerOnly)
        .or_else(|_| TemporaryFile::new(&std::env::temp_dir(), PREFIX, Access::OwnerOnly))
}

pub(super) fn back_up(file: &File, path: &Path, control: &Control) -> io::Result<TemporaryFile> {
    let mut backup = private_file_near(path)?;
    while io::copy(&mut file.take(PIECE_BYTES), &mut backup.file)? > 0 {
        check(control)?;
    }
    sync(&backup.file)?;
    backup.file.rewind()?;
    check(control)?;
    Ok(backup)
}

/// On failure the old contents are put back. If even that fails, the backup stays and is named.
pub(super) fn write_over(
    file: &mut File,
    text: &mut impl Read,
    mut backup: TemporaryFile,
) -> io::Result<()> {
    let Err(error) = fill(file, text) else { return Ok(()) };
    if fill(file, &mut backup.file).is_ok() {
        return Err(error);
    }
    let kept = backup.keep().display();
    Err(io::Error::other(format!("{error}. The file is damaged; its old contents are in {kept}")))
}

/// The file is cut to length last, so its old blocks are still there if the disk fills.
fn fill(file: &mut File, text: &mut impl Read) -> io::Result<()> {
    file.rewind()?;
    let length = io::copy(text, file)?;
    file.set_len(length)?;
    sync(file)
}
