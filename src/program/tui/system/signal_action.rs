//! Reads and replaces what the process does when it receives a signal.

use std::{io, mem, ptr};

/// Whether the parent left this signal ignored, as a shell does for `command &`. The explorer does
/// not catch such a signal.
pub fn is_ignored(signal: i32) -> bool {
    current_action(signal).is_ok_and(|action| action.sa_sigaction == libc::SIG_IGN)
}

#[allow(unsafe_code, reason = "no crate in use can read a signal's action")]
pub fn current_action(signal: i32) -> io::Result<libc::sigaction> {
    // SAFETY: No new action is given, so no handler is installed.
    unsafe { swap_action(signal, None) }
}

/// Returns the signal's action, and replaces it if `new` is given.
///
/// # Safety
///
/// The kernel will call whatever address `new` holds. Its handler must be `SIG_DFL`, `SIG_IGN`, or
/// an async-signal-safe function whose signature agrees with the flags in `new`. An action that
/// this function returned for the same signal meets that condition.
#[allow(unsafe_code, reason = "no crate in use can put back a signal's action")]
pub unsafe fn swap_action(
    signal: i32,
    new: Option<&libc::sigaction>,
) -> io::Result<libc::sigaction> {
    // SAFETY: `sigaction` is plain data, for which all zeros is a value. Both pointers are valid
    // or null, and the caller vouches for the handler.
    unsafe {
        let mut old: libc::sigaction = mem::zeroed();
        match libc::sigaction(signal, new.map_or(ptr::null(), ptr::from_ref), &mut old) {
            0 => Ok(old),
            _ => Err(io::Error::last_os_error()),
        }
    }
}
