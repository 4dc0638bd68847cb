//! Unix signals, and noticing that the terminal has gone.

use super::event_loop::Event;
use super::terminal::{Terminal, restore};
use rustix::event::{PollFd, PollFlags, poll};
use rustix::process::{Signal, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGXFSZ};
use signal_hook::iterator::Signals;
use signal_hook::low_level::{emulate_default_handler, exit};
use std::io;
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

const FATAL: [i32; 4] = [SIGTERM, SIGINT, SIGHUP, SIGQUIT];
/// How long the loop has to act on a fatal signal. It may be stuck writing to a stalled terminal.
const PATIENCE: Duration = Duration::from_millis(700);

pub fn watch(events: Sender<Event>) -> io::Result<()> {
    // Catching SIGXFSZ turns a file size limit into an ordinary failed write.
    let mut signals = Signals::new(FATAL.into_iter().chain([SIGTSTP, SIGCONT, SIGXFSZ]))?;
    thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            let _ = events.send(Event::Signal(signal));
            if FATAL.contains(&signal) {
                thread::sleep(PATIENCE);
                thread::spawn(restore);
                thread::sleep(PATIENCE / 7);
                let _ = crossterm::terminal::disable_raw_mode();
                let _ = emulate_default_handler(signal);
            }
        }
    })?;
    // SIGHUP is not sent to a process that does not lead its session, so watch the line itself.
    thread::Builder::new().spawn(|| {
        let out = io::stdout();
        let mut watched = [PollFd::new(&out, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
            exit(1);
        }
    })?;
    Ok(())
}

pub fn act_on(signal: i32, terminal: &mut Terminal) -> io::Result<()> {
    match signal {
        SIGXFSZ => Ok(()),
        SIGCONT => terminal.enter(),
        // The process stops or ends here, as if the signal had not been caught.
        _ => {
            restore();
            emulate_default_handler(signal)
        }
    }
}

/// Ctrl-Z is only a key in raw mode. This sends what the terminal would have sent.
pub fn suspend() {
    restore();
    if kill_current_process_group(Signal::TSTP).is_err() {
        let _ = emulate_default_handler(SIGTSTP);
    }
}
