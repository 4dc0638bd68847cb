//! Unix signals. One that ends the program first leaves the terminal usable and every file whole.

use super::job_control;
use super::terminal::{Terminal, leave_raw_mode, restore};
use crate::program::storage::prepare_to_exit;
use signal_hook::consts::{
    SIGALRM, SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGVTALRM,
    SIGWINCH, SIGXCPU, SIGXFSZ,
};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;
use std::time::Duration;
use std::{io, mem, ptr, thread};

const FATAL: [i32; 9] =
    [SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGVTALRM, SIGXCPU];
/// How long the loop has to act on a fatal signal. It may be stuck writing to a stalled terminal.
const PATIENCE: Duration = Duration::from_millis(1200);
/// How long the screen then has to be restored from another thread.
const LAST_CHANCE: Duration = Duration::from_millis(100);

/// Whether the parent left this signal ignored, as a shell does for `command &`. It must stay so.
pub fn is_ignored(signal: i32) -> bool {
    swap_action(signal, None).is_ok_and(|action| action.sa_sigaction == libc::SIG_IGN)
}

/// Hands each signal to `deliver`, whose receiver passes it on to `act_on`.
pub fn watch(deliver: impl Fn(i32) + Send + 'static) -> io::Result<()> {
    job_control::stop_if_started_in_background();
    let unless_ignored = FATAL.into_iter().chain([SIGTSTP]).filter(|&signal| !is_ignored(signal));
    // Catching SIGXFSZ turns a file size limit into an ordinary failed write.
    let mut signals = Signals::new(unless_ignored.chain([SIGCONT, SIGWINCH, SIGXFSZ]))?;
    thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            deliver(signal);
            if FATAL.contains(&signal) {
                prepare_to_exit();
                thread::sleep(PATIENCE);
                thread::spawn(restore);
                thread::sleep(LAST_CHANCE);
                leave_raw_mode();
                let _ = emulate_default_handler(signal);
            }
        }
    })?;
    Ok(())
}

pub fn act_on(signal: i32, terminal: &mut Terminal) -> io::Result<()> {
    match signal {
        // Every signal is followed by a frame, which takes the terminal's new size.
        SIGWINCH | SIGXFSZ => Ok(()),
        SIGCONT => job_control::resume(terminal),
        SIGTSTP => {
            restore();
            job_control::stop()?;
            job_control::resume(terminal)
        }
        // The process ends here, as if the signal had not been caught.
        _ => {
            restore();
            prepare_to_exit();
            emulate_default_handler(signal)
        }
    }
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
