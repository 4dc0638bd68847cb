//! Suspends the explorer on Ctrl-Z, and resumes it after `fg` or `bg`.

use super::foreground::{is_in_background, wait_for_foreground};
use super::signal_action::{current_action, is_ignored, swap_action};
use super::terminal::{Terminal, restore};
use rustix::process::{Signal, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGTSTP};
use signal_hook::low_level::raise;
use std::{io, thread};

/// In raw mode Ctrl-Z is an ordinary key, so this sends the SIGTSTP that the terminal would have
/// sent.
pub fn suspend() {
    if is_ignored(SIGTSTP) {
        return;
    }
    restore();
    if kill_current_process_group(Signal::TSTP).is_err() {
        let _ = raise(SIGTSTP);
    }
}

/// Stops the process until it is continued. This raises SIGTSTP and not SIGSTOP, because the kernel
/// discards SIGTSTP where no shell could continue the process. Then it returns at once.
#[allow(unsafe_code, reason = "the handler has to be taken away and put back")]
pub fn stop() -> io::Result<()> {
    let caught = current_action(SIGTSTP)?;
    let mut default = caught;
    default.sa_sigaction = libc::SIG_DFL;
    // SAFETY: The handler is `SIG_DFL`, so the kernel calls no code in this process.
    unsafe { swap_action(SIGTSTP, Some(&default)) }?;
    let raised = raise(SIGTSTP);
    // SAFETY: This puts back, unchanged, the action that the same signal had a moment ago.
    unsafe { swap_action(SIGTSTP, Some(&caught)) }?;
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
