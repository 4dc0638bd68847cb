//! Watches for Ctrl-C. The first stops the work, so that what was found is printed, and a second
//! ends the program.

use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::settings::Settings;
use signal_hook::consts::SIGINT;
use signal_hook::low_level::{exit, register};
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

/// `timeout` signals the process and then its group. Signals this close together count as one.
const SAME_PRESS_MILLIS: u64 = 250;

pub fn watch(settings: &Settings) -> Result<(), Failure> {
    if settings.output.is_some() {
        return watch_while_saving(settings);
    }
    set_handler(settings.interrupted.clone()).map_err(failure)
}

/// Watches for a command that saves a file, so that any signal removes the unfinished file first.
pub fn watch_while_saving(settings: &Settings) -> Result<(), Failure> {
    listen_while_saving(settings.interrupted.clone()).map_err(failure)
}

fn failure(error: io::Error) -> Failure {
    Failure::io("cannot watch for Ctrl-C", &error)
}

#[allow(unsafe_code)]
fn set_handler(interrupted: Arc<AtomicBool>) -> io::Result<()> {
    // A shell starts a background job with SIGINT ignored, to keep the foreground's Ctrl-C from it.
    #[cfg(unix)]
    if crate::program::tui::is_ignored(SIGINT) {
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

/// Removing the unfinished file takes locks, so a thread does it and not a signal handler.
#[cfg(unix)]
fn listen_while_saving(interrupted: Arc<AtomicBool>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGQUIT, SIGTERM, SIGXFSZ};

    // Catching SIGXFSZ turns a file size limit into an ordinary failed write.
    let wanted = [SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ].into_iter();
    let wanted = wanted.filter(|&signal| !crate::program::tui::is_ignored(signal));
    let mut signals = signal_hook::iterator::Signals::new(wanted)?;
    let listen = move || {
        let mut first_press = None;
        for signal in signals.forever().filter(|&signal| signal != SIGXFSZ) {
            if signal != SIGINT {
                crate::program::storage::prepare_to_exit();
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
            interrupted.store(true, Relaxed);
            let waited = first_press.get_or_insert_with(Instant::now).elapsed();
            if waited.as_millis() > SAME_PRESS_MILLIS.into() {
                crate::program::storage::prepare_to_exit();
                exit(Status::Incomplete.code().into());
            }
        }
    };
    std::thread::Builder::new().spawn(listen).map(drop)
}

/// Here Ctrl-C only ever stops the work, and the save then removes its own draft.
#[cfg(not(unix))]
fn listen_while_saving(interrupted: Arc<AtomicBool>) -> io::Result<()> {
    signal_hook::flag::register(SIGINT, interrupted).map(drop)
}
