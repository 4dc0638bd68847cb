//! Ctrl-Z, `fg` and `bg`.
//!
//! The kernel stops a background job that reads the terminal or sets its modes. A stopped job
//! cannot act on `kill`, so in the background the explorer does neither.

use super::signals::{is_ignored, swap_action};
use super::terminal::{Terminal, restore};
use rustix::process::{Signal, getpgrp, kill_current_process_group};
use rustix::termios::{tcdrain, tcgetpgrp};
use signal_hook::consts::{SIGCONT, SIGTSTP};
use signal_hook::low_level::raise;
use std::time::Duration;
use std::{io, thread};

const LOOK_INTERVAL: Duration = Duration::from_millis(50);

pub fn is_in_background() -> bool {
    tcgetpgrp(io::stdout()).is_ok_and(|foreground| foreground != getpgrp())
}

/// Has the kernel stop a job that was started with `&`, until `fg`. This comes before any signal is
/// caught, so that `kill` still ends the job.
pub fn stop_if_started_in_background() {
    if is_in_background() {
        let _ = tcdrain(io::stdout());
    }
}

pub fn wait_for_foreground() {
    while is_in_background() {
        thread::sleep(LOOK_INTERVAL);
    }
}

/// Ctrl-Z is only a key in raw mode. This sends what the terminal would have sent.
pub fn suspend() {
    if is_ignored(SIGTSTP) {
        return;
    }
    restore();
    if kill_current_process_group(Signal::TSTP).is_err() {
        let _ = raise(SIGTSTP);
    }
}

/// Stops until continued. Where no shell could continue us the kernel discards SIGTSTP, as it
/// would not SIGSTOP, and this returns at once.
pub fn stop() -> io::Result<()> {
    let caught = swap_action(SIGTSTP, None)?;
    let mut default = caught;
    default.sa_sigaction = libc::SIG_DFL;
    swap_action(SIGTSTP, Some(&default))?;
    let raised = raise(SIGTSTP);
    swap_action(SIGTSTP, Some(&caught))?;
    raised
}

/// Takes the terminal back, now or when the shell hands it over.
pub fn resume(terminal: &mut Terminal) -> io::Result<()> {
    if !is_in_background() {
        return terminal.enter();
    }
    restore();
    // `fg` sends no signal to a job that is running already.
    thread::Builder::new().spawn(|| {
        wait_for_foreground();
        let _ = raise(SIGCONT);
    })?;
    Ok(())
}
