//! Closing the console's window on Windows, which would end the program in the middle of a save.

use signal_hook::consts::SIGBREAK;
use signal_hook::low_level::{exit, register};
use std::io;

/// The C runtime reports a closed window as SIGBREAK, and Windows waits five seconds for the handler.
#[allow(unsafe_code)]
pub fn watch() -> io::Result<()> {
    let action = || {
        crate::program::storage::prepare_to_exit();
        exit(1);
    };
    // SAFETY: Windows runs the action on a new thread and interrupts none, so it may take locks.
    unsafe { register(SIGBREAK, action) }.map(drop)
}
