//! Unix signals. One that ends the program first leaves the terminal usable and every file whole.

use super::signal_action::is_ignored;
use super::terminal::{Terminal, leave_raw_mode, restore};
use super::{foreground, job_control};
use crate::program::storage::prepare_to_exit;
use signal_hook::consts::{
    SIGALRM, SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGVTALRM,
    SIGWINCH, SIGXCPU, SIGXFSZ,
};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;
use std::time::Duration;
use std::{io, thread};

const FATAL: [i32; 9] =
    [SIGTERM, SIGINT, SIGHUP, SIGQUIT, SIGUSR1, SIGUSR2, SIGALRM, SIGVTALRM, SIGXCPU];
/// How long the loop has to act on a fatal signal. It may be stuck writing to a stalled terminal.
const PATIENCE: Duration = Duration::from_millis(1200);
/// How long another thread then has to restore the screen before the process ends.
const LAST_CHANCE: Duration = Duration::from_millis(100);

/// Hands each signal to `deliver`, whose receiver passes it on to `act_on`.
pub fn watch(deliver: impl Fn(i32) + Send + 'static) -> io::Result<()> {
    foreground::stop_if_started_in_background();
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
