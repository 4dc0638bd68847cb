//! Paths that name a descriptor, a pipe or a device. Such a thing is written to, and never replaced.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

/// As many as Linux follows.
pub(super) const MOST_LINKS: usize = 40;

/// Opens the path if it is a stream, and gives `None` for an ordinary file or for nothing at all.
pub fn open_stream(path: &Path) -> io::Result<Option<Box<dyn Write>>> {
    // Opening these two again would give a second position in the file that the shell has opened.
    match descriptor(path) {
        Some(1) => Ok(Some(Box::new(io::stdout()))),
        Some(2) => Ok(Some(Box::new(io::stderr()))),
        _ if is_stream(path) => Ok(Some(Box::new(File::options().append(true).open(path)?))),
        _ => Ok(None),
    }
}

pub(super) fn is_stream(path: &Path) -> bool {
    let is_windows_device = || {
        let name = path.to_string_lossy().to_ascii_uppercase();
        cfg!(windows) && (name == "NUL" || name == "CON" || name.starts_with(r"\\.\"))
    };
    descriptor(path).is_some()
        || is_windows_device()
        || path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// The number of the descriptor that the path, or a link on the way from it, stands for.
fn descriptor(path: &Path) -> Option<u32> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        let folder = path.parent()?;
        let real_folder = fs::canonicalize(folder.join(".")).ok()?;
        let own_descriptors = format!("/proc/{}/fd", std::process::id());
        if real_folder == Path::new("/dev/fd") || real_folder == Path::new(&own_descriptors) {
            return path.file_name()?.to_str()?.parse().ok();
        }
        path = folder.join(fs::read_link(&path).ok()?);
    }
    None
}
