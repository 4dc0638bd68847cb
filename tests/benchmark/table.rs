//! The tables of times, in Markdown.

use crate::rows::{Peer, Row};
use crate::time;

/// Rows with the same kind of peer.
pub struct Table {
    pub title: &'static str,
    pub rows: Vec<Row>,
    /// Whether it is left out of the default run.
    pub is_slow: bool,
    /// A time limit for the baseline, where an older build may take very long.
    pub baseline_seconds: Option<u32>,
}

impl Table {
    pub fn new(title: &'static str, rows: Vec<Row>) -> Self {
        Self { title, rows, is_slow: false, baseline_seconds: None }
    }

    pub fn heading(&self, has_baseline: bool) -> String {
        let peer = match self.rows[0].peer {
            Peer::Gp(..) => Some("PARI/GP, each"),
            Peer::GnuFactor => Some("GNU factor, each"),
            Peer::Portable => Some("Portable, each"),
            Peer::Typed(_) => Some("Typed as factors"),
            Peer::Alone(_) => None,
        };
        let mut columns = match peer {
            Some(peer) => vec!["Inputs", peer, "brillhart, each", "Faster by", "On one thread"],
            None => vec!["Inputs", "brillhart, each", "On one thread"],
        };
        if has_baseline {
            columns.extend(["Baseline, each", "Faster by", "On one thread"]);
        }
        let rule = "--:|".repeat(columns.len());
        format!("\n## {}\n\n| Work | {} |\n|---|{rule}", self.title, columns.join(" | "))
    }
}

/// Seconds for all the inputs, on every core and on one.
pub type Seconds = [f64; 2];

pub struct Times {
    pub inputs: usize,
    pub ours: Seconds,
    pub peer: Option<Seconds>,
    /// The inner error says in a few words why it has no time.
    pub baseline: Option<Result<Seconds, String>>,
}

impl Times {
    pub fn line(&self, name: &str) -> String {
        let each = |seconds: f64| time(seconds / self.inputs as f64);
        let ratios = |[all, one]: Seconds| {
            format!("{:.2}× | {:.2}×", all / self.ours[0], one / self.ours[1])
        };
        let mut cells = vec![name.to_owned(), self.inputs.to_string()];
        match self.peer {
            Some(peer) => cells.extend([each(peer[0]), each(self.ours[0]), ratios(peer)]),
            None => cells.extend(self.ours.map(each)),
        }
        match &self.baseline {
            Some(Ok(baseline)) => cells.extend([each(baseline[0]), ratios(*baseline)]),
            Some(Err(reason)) => cells.push(format!("{reason} | |")),
            None => {}
        }
        format!("| {} |", cells.join(" | "))
    }

    /// By more than 5%, since the fastest runs of one program differ by nearly that.
    pub fn has_slowed(&self) -> bool {
        let Some(Ok(baseline)) = &self.baseline else { return false };
        self.ours.iter().zip(baseline).any(|(ours, before)| *ours > 1.05 * before)
    }
}
