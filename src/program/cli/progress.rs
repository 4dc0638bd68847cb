//! Shows on standard error, if that is a terminal, how long work is going.

use crate::library::control::Progress;
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

const QUIET_START: Duration = Duration::from_millis(500);

/// The line is wiped when this is dropped.
pub struct Meter {
    start: Instant,
    bar: Option<ProgressBar>,
}

impl Meter {
    pub fn new() -> Self {
        Self { start: Instant::now(), bar: None }
    }

    pub fn show(&mut self, progress: Option<Progress>) {
        if self.start.elapsed() < QUIET_START || !io::stderr().is_terminal() {
            return;
        }
        let style = || {
            ProgressStyle::with_template("{wide_msg}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner())
        };
        let bar = self.bar.get_or_insert_with(|| ProgressBar::new_spinner().with_style(style()));
        let work = progress.map_or("working".into(), |progress| progress.to_string());
        bar.set_message(format!("{work} ({} s; Ctrl-C stops)", self.start.elapsed().as_secs()));
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}
