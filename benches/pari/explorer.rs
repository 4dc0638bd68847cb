//! The explorer in a pseudo-terminal: from a key to its frame, memory, and the first frame.

use crate::inputs::Source;
use crate::pty::Pty;
use crate::{Fallible, time};
use std::time::{Duration, Instant};

const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const MOVES: [&str; 10] = [UP, DOWN, DOWN, RIGHT, RIGHT, LEFT, " ", "\x1b[5~", "\x1b[6~", "\x1b[F"];
const JUMPS: usize = 20;
const VIEWS: [&str; 12] = ["p", "P", "t", "c", "r", "d", "m", "z", "o", "R", "i", "w"];
const KEYS_IN_A_VIEW: [&str; 8] = [DOWN, DOWN, UP, DOWN, "\x1b[6~", DOWN, UP, DOWN];
/// Build, undo, and the steps to another a.
const CHANGES: [&str; 16] =
    ["b", "+", RIGHT, "a", "+", "-", "x", "u", "u", "u", "u", "u", "b", "]", "]", "["];
/// The program has caught up when it has sent nothing for this long, and no job is running.
const QUIET: Duration = Duration::from_millis(12);
/// A search that is still running by then is taken for one that goes on beside the next keys.
const LONGEST_WAIT: Duration = Duration::from_millis(1500);

struct Case {
    name: &'static str,
    input: &'static str,
    /// A row that its triangle has.
    last_row: u64,
    sizes: &'static [(u16, u16)],
}

const BOTH: &[(u16, u16)] = &[(80, 24), (160, 50)];
const LARGE: &[(u16, u16)] = &[(160, 50)];
const CASES: [Case; 5] = [
    Case { name: "829", input: "829", last_row: 4, sizes: BOTH },
    Case { name: "10,000 digits", input: "fib(47849)/fib(47848)", last_row: 23_924, sizes: LARGE },
    Case {
        name: "100,000 digits",
        input: "fib(478401)/fib(478400)",
        last_row: 239_200,
        sizes: LARGE,
    },
    Case {
        name: "100,000 digits, factored",
        input: "5^70000*13^45000",
        last_row: 90_000,
        sizes: LARGE,
    },
    Case {
        name: "100,000 digits, no palindrome",
        input: "(3^209000)/(2^331000)",
        last_row: 90_000,
        sizes: LARGE,
    },
];

struct Stopwatch {
    pty: Pty,
    idle_threads: usize,
    /// From each key to the end of the first frame after it.
    answers: Vec<f64>,
    /// From each key to the last frame that its jobs led to.
    completions: Vec<f64>,
}

impl Stopwatch {
    fn status(&self, field: &str) -> Option<usize> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.pty.id())).ok()?;
        status
            .lines()
            .find_map(|line| line.strip_prefix(field)?.split_whitespace().next()?.parse().ok())
    }

    /// Without this, a late frame of one key would pass for the answer to the next.
    fn catch_up(&mut self) -> Instant {
        let start = Instant::now();
        let mut last_output = start;
        loop {
            let is_working = self.status("Threads:").is_some_and(|count| count > self.idle_threads);
            if self.pty.hears_within(QUIET) {
                last_output = Instant::now();
            } else if !is_working || start.elapsed() > LONGEST_WAIT {
                return last_output;
            }
        }
    }

    fn press(&mut self, key: &str) {
        let start = Instant::now();
        self.pty.send(key);
        self.pty.next_frame();
        self.answers.push(start.elapsed().as_secs_f64());
        let end = self.catch_up();
        self.completions.push((end - start).as_secs_f64());
    }

    /// Jumps to random cells, a third of them near the top where the numbers are longest, and
    /// presses random keys at each.
    fn walk(&mut self, last_row: u64) {
        let mut source = Source(4);
        let mut below = |bound: u64| u64::try_from(source.number(15) % bound).unwrap_or(0);
        for jump in 0..JUMPS {
            let i = below(if jump % 3 == 0 { last_row / 10 } else { last_row } + 1);
            let cell = format!("{i},{}", below(i + 1));
            self.pty.send(&format!("g{cell}"));
            self.pty.wait_for(&format!("│ {cell}"));
            self.catch_up();
            self.press("\r");
            for _ in 0..9 {
                self.press(MOVES[below(10) as usize]);
            }
        }
    }

    fn visit_views(&mut self) {
        for view in VIEWS {
            self.press(view);
            KEYS_IN_A_VIEW.iter().for_each(|key| self.press(key));
            self.press(view);
            // The Gaussian view starts a search for factors, which this stops.
            self.press("\x1b");
        }
    }
}

fn percentiles(times: &mut [f64], percents: &[usize]) -> String {
    times.sort_by(f64::total_cmp);
    let cells = percents.iter().map(|percent| time(times[(times.len() - 1) * percent / 100]));
    cells.collect::<Vec<_>>().join(" | ")
}

/// Threads that are there before any job is.
fn idle_threads() -> usize {
    let mut pty = Pty::start(&["829"], 80, 24, &[]);
    pty.wait_for("Identities");
    let mut watch =
        Stopwatch { pty, idle_threads: usize::MAX, answers: Vec::new(), completions: Vec::new() };
    watch.catch_up();
    watch.status("Threads:").unwrap_or(0)
}

pub fn measure() -> Fallible<()> {
    println!(
        "\n| Explorer | Size | Opens in | Key to frame, median | 99th percentile | Slowest | All numbers in, median | Peak memory |\n|---|---|--:|--:|--:|--:|--:|--:|"
    );
    let idle_threads = idle_threads();
    for case in CASES {
        for &(columns, rows) in case.sizes {
            let start = Instant::now();
            let mut pty = Pty::start(&[case.input], columns, rows, &[]);
            pty.wait_for("✓");
            let opened = time(start.elapsed().as_secs_f64());
            let mut watch =
                Stopwatch { pty, idle_threads, answers: Vec::new(), completions: Vec::new() };
            watch.catch_up();
            watch.walk(case.last_row);
            watch.press("g1,0\r");
            watch.answers.pop();
            watch.visit_views();
            CHANGES.iter().for_each(|key| watch.press(key));
            let peak = watch.status("VmHWM:").map_or("not measured".into(), |kilobytes| {
                format!("{} MB", kilobytes.div_ceil(1024))
            });
            let answers = percentiles(&mut watch.answers, &[50, 99, 100]);
            let completions = percentiles(&mut watch.completions, &[50]);
            println!(
                "| {} | {columns}×{rows} | {opened} | {answers} | {completions} | {peak} |",
                case.name
            );
        }
    }
    Ok(())
}
