//! Saving a file so that a failed write loses nothing.
//!
//! The text goes to a temporary file first. A new file then takes its name. An old file is written
//! over where it stands, with a backup at hand: a rename would change its owner and access, part it
//! from its hard links, and need a folder that can be written.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};
use tempfile::{Builder, NamedTempFile};

const PREFIX: &str = ".brillhart-";
/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Saves what `write` writes. A file that exists is an error unless `overwrite` is set.
pub fn save(
    path: &Path,
    overwrite: bool,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let path = follow_links(path)?;
    match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => create(&path, overwrite, write),
        Err(error) => Err(error),
        Ok(old) if old.is_dir() => Err(ErrorKind::IsADirectory.into()),
        Ok(old) if !old.is_file() || old.permissions().readonly() => {
            Err(ErrorKind::PermissionDenied.into())
        }
        Ok(_) if !overwrite => Err(ErrorKind::AlreadyExists.into()),
        Ok(_) => {
            let mut file = File::options().read(true).write(true).open(&path)?;
            let mut text = scratch_file(&path)?;
            write(text.as_file_mut())?;
            text.rewind()?;
            replace_contents(&mut file, text.as_file_mut(), scratch_file(&path)?)
        }
    }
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

fn create(
    path: &Path,
    overwrite: bool,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    // Made by hand, since a temporary file would otherwise be private to its owner.
    let open = |path: &Path| File::create_new(path);
    let mut file = Builder::new().prefix(PREFIX).make_in(folder_of(path), open)?;
    write(file.as_file_mut())?;
    file.as_file().sync_all()?;
    if overwrite {
        file.persist(path)?;
    } else {
        file.persist_noclobber(path)?;
    }
    Ok(())
}

/// A private file beside `path`, or else in the system's temporary folder.
fn scratch_file(path: &Path) -> io::Result<NamedTempFile> {
    let mut builder = Builder::new();
    builder.prefix(PREFIX);
    builder.tempfile_in(folder_of(path)).or_else(|_| builder.tempfile())
}

/// On failure the old contents are put back. If even that fails, the backup stays and is named.
pub(super) fn replace_contents(
    file: &mut File,
    text: &mut impl Read,
    mut backup: NamedTempFile,
) -> io::Result<()> {
    io::copy(file, backup.as_file_mut())?;
    backup.as_file().sync_all()?;
    backup.rewind()?;
    let Err(error) = fill(file, text) else { return Ok(()) };
    if fill(file, backup.as_file_mut()).is_ok() {
        return Err(error);
    }
    let (_, kept) = backup.keep()?;
    Err(io::Error::other(format!("{}; the old contents are in {}", error.kind(), kept.display())))
}

/// The file is cut to length last, so its old blocks are still there if the disk fills.
fn fill(file: &mut File, text: &mut impl Read) -> io::Result<()> {
    file.rewind()?;
    let length = io::copy(text, file)?;
    file.set_len(length)?;
    file.sync_all()
}
