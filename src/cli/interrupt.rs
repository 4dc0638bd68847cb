//! Ctrl-C: the first stops the work, so that what was found is printed. A second ends the program.

use super::messages::Status;
use signal_hook::consts::SIGINT;
use signal_hook::low_level::{exit, register};
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

/// `timeout` signals the process and then its group. Signals this close together are one.
const SAME_PRESS_MILLIS: u64 = 250;

#[allow(unsafe_code)]
pub fn watch(interrupted: Arc<AtomicBool>) -> io::Result<()> {
    // A shell starts a background job this way, to keep the foreground's Ctrl-C from it.
    #[cfg(unix)]
    if crate::tui::is_ignored(SIGINT) {
        return Ok(());
    }
    let start = Instant::now();
    let first = AtomicU64::new(u64::MAX);
    let action = move || {
        let now = start.elapsed().as_millis() as u64;
        interrupted.store(true, Relaxed);
        if now.saturating_sub(first.fetch_min(now, Relaxed)) > SAME_PRESS_MILLIS {
            exit(Status::Incomplete.code().into());
        }
    };
    // SAFETY: the action uses only atomics, the monotonic clock and `_exit`, which are all safe in
    // a signal handler, and it cannot panic.
    unsafe { register(SIGINT, action) }.map(drop)
}
