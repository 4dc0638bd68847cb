//! Whether the explorer is the terminal's foreground job.
//!
//! The kernel stops a background job that reads the terminal or sets its modes. A stopped job
//! cannot act on `kill`, so in the background the explorer does neither.

use rustix::process::getpgrp;
use rustix::termios::{tcdrain, tcgetpgrp};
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
