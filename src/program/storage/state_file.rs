//! One file of what is kept between runs: a line that names its kind and version, then records.
//!
//! A change is made to the file as it stands, under a lock, and takes effect by a rename. So two
//! explorers lose nothing of each other's, and a reader needs no lock. Where the file system has
//! no locks the file is still always whole, but of two changes at the same moment one may be lost.

use super::saving::{folder_of, follow_links, sync};
use super::temporary::{Access, TemporaryFile};
use std::fs::{self, DirBuilder, File, TryLockError};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const VERSION: u32 = 1;
/// Above the size of any file that this version writes.
const MOST_BYTES: u64 = 16 << 20;
/// The explorer that holds the lock may have been suspended.
const LOCK_PATIENCE: Duration = Duration::from_secs(2);
/// A draft's name is this and six random characters, in every release.
const DRAFT_PREFIX: &str = ".tmp";
/// Where there are no locks, a draft younger than this may be another explorer's.
const DRAFT_LIFETIME: Duration = Duration::from_secs(60);

/// Why something was not read or kept. The file is as it was, and the program goes on without it.
#[derive(Debug, thiserror::Error)]
pub enum StateError {
    #[error("{} is damaged, and is left alone; delete it to start afresh", .0.display())]
    Damaged(PathBuf),
    #[error("{} is from a newer version, and is left alone", .0.display())]
    Newer(PathBuf),
    #[error("cannot use {}: {}", .0.display(), .1)]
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
    let _lock = lock(folder, LOCK_PATIENCE).map_err(unusable)?;
    let mut records = read(folder)?;
    change(&mut records);
    write(&path, &records).map_err(unusable)
}

/// Removes the drafts of explorers that were killed as they wrote.
pub fn remove_stale_drafts(folder: &Path) -> io::Result<()> {
    let is_draft = |name: &str| name.strip_prefix(DRAFT_PREFIX).is_some_and(|rest| rest.len() == 6);
    let mut drafts: Vec<_> = fs::read_dir(folder)?.flatten().collect();
    drafts.retain(|entry| entry.file_name().to_str().is_some_and(is_draft));
    if drafts.is_empty() {
        return Ok(());
    }
    let lock = lock(folder, Duration::ZERO)?;
    for draft in drafts {
        let age = draft.metadata().and_then(|file| file.modified()).map(|time| time.elapsed());
        if lock.is_some() || matches!(age, Ok(Ok(age)) if age > DRAFT_LIFETIME) {
            let _ = fs::remove_file(draft.path());
        }
    }
    Ok(())
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a pipe would wait for ever.
    if !path.metadata()?.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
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
    let mut draft = TemporaryFile::new(folder_of(&path), DRAFT_PREFIX, Access::OwnerOnly)?;
    draft.file.write_all(text.as_bytes())?;
    sync(&draft.file)?;
    draft.rename_over(&path)
}

/// Makes the folder if need be. The lock lasts as long as the file that is returned, and there is
/// none if the file system cannot lock.
fn lock(folder: &Path, patience: Duration) -> io::Result<Option<File>> {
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
    let deadline = Instant::now() + patience;
    loop {
        match file.try_lock() {
            Ok(()) => return Ok(Some(file)),
            Err(TryLockError::Error(_)) => return Ok(None),
            Err(TryLockError::WouldBlock) if Instant::now() > deadline => {
                return Err(io::Error::other("another explorer is holding its lock"));
            }
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(2)),
        }
    }
}
