//! One file of what is kept between runs: a line that names its kind and version, then records.
//!
//! A change is made to the file as it stands, under a lock, and takes effect by a rename. So two
//! explorers lose nothing of each other's, and a reader needs no lock.

use super::save::{folder_of, follow_links};
use std::fs::{DirBuilder, File, TryLockError};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const VERSION: u32 = 1;
/// Above the size of any file that this version writes.
const MOST_BYTES: u64 = 16 << 20;
/// The explorer that holds the lock may have been suspended.
const LOCK_PATIENCE: Duration = Duration::from_secs(2);

/// Why something was not read or kept. The file is as it was, and the program goes on without it.
#[derive(Debug, thiserror::Error)]
pub enum StateError {
    #[error("{} is damaged, and is left alone; delete it to start afresh", .0.display())]
    Damaged(PathBuf),
    #[error("{} is from a newer version, and is left alone", .0.display())]
    Newer(PathBuf),
    #[error("cannot use {}: {}", .0.display(), .1.kind())]
    Unusable(PathBuf, io::Error),
}

/// The contents of one kind of file.
pub trait Records: Default {
    /// The file's name, which its first line repeats.
    const KIND: &str;

    /// `None` if any line is not a record.
    fn from_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Option<Self>;

    fn to_lines(&self) -> Vec<String>;
}

pub fn read<R: Records>(folder: &Path) -> Result<R, StateError> {
    let path = folder.join(R::KIND);
    let bytes = match read_bytes(&path) {
        Ok(bytes) => bytes,
        Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
        Err(error) => return Err(StateError::Unusable(path, error)),
    };
    if bytes.is_empty() {
        return Ok(R::default());
    }
    let records = match version_of(&bytes, R::KIND) {
        Some(VERSION) => records_of(&bytes),
        Some(version) if version > VERSION => return Err(StateError::Newer(path)),
        _ => None,
    };
    records.ok_or(StateError::Damaged(path))
}

pub fn update<R: Records>(folder: &Path, change: impl FnOnce(&mut R)) -> Result<(), StateError> {
    let path = folder.join(R::KIND);
    let unusable = |error| StateError::Unusable(path.clone(), error);
    let _lock = lock(folder).map_err(unusable)?;
    let mut records = read(folder)?;
    change(&mut records);
    write(&path, &records).map_err(unusable)
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe would wait for ever.
    if !path.metadata()?.is_file() {
        return Err(ErrorKind::InvalidInput.into());
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn version_of(bytes: &[u8], kind: &str) -> Option<u32> {
    let heading = str::from_utf8(bytes.split(|&byte| byte == b'\n').next()?).ok()?;
    heading.strip_prefix(&format!("brillhart {kind} "))?.trim_end().parse().ok()
}

fn records_of<R: Records>(bytes: &[u8]) -> Option<R> {
    let is_whole = bytes.ends_with(b"\n") && bytes.len() as u64 <= MOST_BYTES;
    if !is_whole {
        return None;
    }
    R::from_lines(str::from_utf8(bytes).ok()?.lines().skip(1))
}

fn write<R: Records>(path: &Path, records: &R) -> io::Result<()> {
    let mut text = format!("brillhart {} {VERSION}\n", R::KIND);
    for line in records.to_lines() {
        text.push_str(&line);
        text.push('\n');
    }
    let path = follow_links(path)?;
    if path.metadata().is_ok_and(|old| old.permissions().readonly()) {
        return Err(ErrorKind::PermissionDenied.into());
    }
    // A temporary file is private to its owner from the start.
    let mut file = tempfile::NamedTempFile::new_in(folder_of(&path))?;
    file.write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    file.persist(path)?;
    Ok(())
}

/// Makes the folder if need be. The lock lasts as long as the file that is returned.
fn lock(folder: &Path) -> io::Result<File> {
    let mut builder = DirBuilder::new();
    let mut options = File::options();
    #[cfg(unix)]
    {
        use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
        builder.mode(0o700);
        options.mode(0o600);
    }
    builder.recursive(true).create(folder)?;
    let file = options.write(true).create(true).truncate(false).open(folder.join("lock"))?;
    let deadline = Instant::now() + LOCK_PATIENCE;
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(file),
            Err(TryLockError::Error(error)) => return Err(error),
            Err(TryLockError::WouldBlock) if Instant::now() > deadline => {
                return Err(ErrorKind::ResourceBusy.into());
            }
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(2)),
        }
    }
}
