//! What a file has besides its contents, and so could lose if another were renamed over it.

use std::fs::File;
use std::io;

/// Gives `new` the owner and mode of `old`, and says whether it can now stand in for it. It cannot
/// if `old` has hard links, other flags from `chattr`, or other extended attributes, where Linux keeps
/// access lists.
#[cfg(target_os = "linux")]
pub fn make_alike(old: &File, new: &File) -> io::Result<bool> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let (wanted, found) = (old.metadata()?, new.metadata()?);
    if wanted.nlink() > 1 || wanted.dev() != found.dev() {
        return Ok(false);
    }
    // Some file systems have one owner and mode for all files, and refuse any request to set them.
    if (wanted.uid(), wanted.gid()) != (found.uid(), found.gid()) {
        fchown(new, Some(wanted.uid()), Some(wanted.gid()))?;
    }
    if wanted.mode() != found.mode() {
        new.set_permissions(wanted.permissions())?;
    }
    // A file system that has no flags gives an error for both files.
    let flags = |file: &File| rustix::fs::ioctl_getflags(file).ok();
    Ok(flags(old) == flags(new) && extended_attributes(old)? == extended_attributes(new)?)
}

/// On macOS and Windows the standard library does not show access lists, so any file may have one.
#[cfg(not(target_os = "linux"))]
pub fn make_alike(_old: &File, _new: &File) -> io::Result<bool> {
    Ok(false)
}

/// Each name with its value, in the order of the names.
#[cfg(target_os = "linux")]
fn extended_attributes(file: &File) -> io::Result<Vec<(Vec<u8>, Vec<u8>)>> {
    use rustix::fs::{fgetxattr, flistxattr};
    /// Linux allows no more for a value, or for the list of names.
    const MOST_BYTES: usize = 1 << 16;
    let mut names = vec![0; MOST_BYTES];
    let length = match flistxattr(file, &mut names[..]) {
        Err(rustix::io::Errno::NOTSUP) => 0,
        listed => listed?,
    };
    let mut attributes = Vec::new();
    for name in names[..length].split(|&byte| byte == 0).filter(|name| !name.is_empty()) {
        let mut value = vec![0; MOST_BYTES];
        let length = fgetxattr(file, name, &mut value[..])?;
        value.truncate(length);
        attributes.push((name.to_vec(), value));
    }
    attributes.sort();
    Ok(attributes)
}
