//! Reads and replaces what the process does when it receives a signal.

use std::{io, mem, ptr};

/// Whether the parent left this signal ignored, as a shell does for `command &`. It must stay so.
pub fn is_ignored(signal: i32) -> bool {
    swap_action(signal, None).is_ok_and(|action| action.sa_sigaction == libc::SIG_IGN)
}

/// Returns the signal's action, and replaces it if `new` is given.
#[allow(unsafe_code, reason = "no crate in use can read or put back a signal's action")]
pub fn swap_action(signal: i32, new: Option<&libc::sigaction>) -> io::Result<libc::sigaction> {
    // SAFETY: `sigaction` is plain data, for which all zeros is a value. Both pointers are valid
    // or null, and the only actions set are the default and one that this function returned.
    unsafe {
        let mut old: libc::sigaction = mem::zeroed();
        match libc::sigaction(signal, new.map_or(ptr::null(), ptr::from_ref), &mut old) {
            0 => Ok(old),
            _ => Err(io::Error::last_os_error()),
        }
    }
}
