//! The explorer in a pseudo-terminal: from a key to its frame, memory, and the first frame.

use crate::inputs::Source;
use crate::pty::{PROGRAM, Pty};
use crate::{Filter, time};
use std::time::{Duration, Instant};

const TITLE: &str = "The explorer";
const PICTURES: &str = "Pictures";
const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const MOVES: [&str; 10] = [UP, DOWN, DOWN, RIGHT, RIGHT, LEFT, " ", "\x1b[5~", "\x1b[6~", "\x1b[F"];
const JUMPS: usize = 20;
const VIEWS: [&str; 13] = ["G", "p", "P", "t", "c", "r", "d", "m", "z", "o", "R", "i", "w"];
const KEYS_IN_A_VIEW: [&str; 8] = [DOWN, DOWN, UP, DOWN, "\x1b[6~", DOWN, UP, DOWN];
/// In an explanation: on through its steps, one back, and to the next question.
const STEPS: [&str; 12] = [" ", " ", " ", " ", " ", " ", " ", " ", UP, " ", "\x1b[F", RIGHT];
/// Build, undo, and the steps to another a.
const CHANGES: [&str; 16] =
    ["b", "+", RIGHT, "a", "+", "-", "x", "u", "u", "u", "u", "u", "b", "]", "]", "["];
/// The program has caught up when it has sent nothing for this long, and no job is running.
const QUIET: Duration = Duration::from_millis(12);
/// A search that is still running by then is taken for one that goes on beside the next keys.
const LONGEST_WAIT: Duration = Duration::from_millis(1500);

/// Which keys are pressed. The number is that of a row which the triangle has.
#[derive(Clone, Copy)]
enum Tour {
    /// The triangle, every view, and changes to the run.
    Whole(u64),
    /// Every view, for an n that is no sum of two squares and so has no triangle.
    Views,
    /// The triangle, with the lattice open.
    Lattice(u64),
    /// The steps of `w`, from several cells.
    Steps(u64),
}

struct Case {
    name: &'static str,
    input: &'static str,
    tour: Tour,
    size: (u16, u16),
}

const LONG: &str = "fib(478401)/fib(478400)";
const LARGE: (u16, u16) = (160, 50);
const WIDE: (u16, u16) = (200, 50);
const CASES: [Case; 10] = [
    Case { name: "829", input: "829", tour: Tour::Whole(4), size: (80, 24) },
    Case { name: "829", input: "829", tour: Tour::Whole(4), size: LARGE },
    Case {
        name: "10,000 digits",
        input: "fib(47849)/fib(47848)",
        tour: Tour::Whole(23_924),
        size: LARGE,
    },
    Case { name: "100,000 digits", input: LONG, tour: Tour::Whole(239_200), size: LARGE },
    Case {
        name: "100,000 digits, factored",
        input: "5^70000*13^45000",
        tour: Tour::Whole(90_000),
        size: LARGE,
    },
    Case {
        name: "100,000 digits, no palindrome",
        input: "(3^209000)/(2^331000)",
        tour: Tour::Whole(90_000),
        size: LARGE,
    },
    Case {
        name: "100,000 digits, the lattice",
        input: LONG,
        tour: Tour::Lattice(239_200),
        size: WIDE,
    },
    Case {
        name: "100,000 digits, the steps of `w`",
        input: LONG,
        tour: Tour::Steps(239_200),
        size: WIDE,
    },
    Case { name: "Many factors: `200000#`", input: "200000#", tour: Tour::Views, size: WIDE },
    Case { name: "Many factors: `25000!`", input: "25000!", tour: Tour::Views, size: WIDE },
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
    fn new(pty: Pty, idle_threads: usize) -> Self {
        Self { pty, idle_threads, answers: Vec::new(), completions: Vec::new() }
    }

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

    /// It is not timed: a lone Esc waits 40 ms, in case it begins a sequence.
    fn escape(&mut self) {
        self.pty.send("\x1b");
        self.pty.next_frame();
        self.catch_up();
    }

    /// Only the key that makes the jump is timed.
    fn go_to(&mut self, i: u64, j: u64) {
        self.pty.send(&format!("g{i},{j}"));
        self.pty.wait_for(&format!("│ {i},{j}"));
        self.catch_up();
        self.press("\r");
    }

    /// Jumps to random cells, a third of them near the top where the numbers are longest, and
    /// presses random keys at each.
    fn walk(&mut self, last_row: u64) {
        let mut source = Source(4);
        let mut below = |bound: u64| u64::try_from(source.number(15) % bound).unwrap_or(0);
        for jump in 0..JUMPS {
            let i = below(if jump % 3 == 0 { last_row / 10 } else { last_row } + 1);
            self.go_to(i, below(i + 1));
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
            self.escape();
        }
    }

    /// The first explanation is that of the answer, where the cursor starts.
    fn read_steps(&mut self, last_row: u64) {
        for row in [None, Some(1), Some(last_row / 2)] {
            if let Some(i) = row {
                self.go_to(i, i / 2);
            }
            self.press("w");
            STEPS.repeat(4).iter().for_each(|key| self.press(key));
            self.escape();
        }
    }

    fn take(&mut self, tour: Tour) {
        match tour {
            Tour::Whole(last_row) => {
                self.walk(last_row);
                self.go_to(1, 0);
                self.visit_views();
                CHANGES.iter().for_each(|key| self.press(key));
            }
            Tour::Views => self.visit_views(),
            Tour::Lattice(last_row) => {
                self.press("G");
                self.walk(last_row);
            }
            Tour::Steps(last_row) => self.read_steps(last_row),
        }
    }
}

fn percentiles(times: &mut [f64], percents: &[usize]) -> String {
    times.sort_by(f64::total_cmp);
    let cells = percents.iter().map(|percent| time(times[(times.len() - 1) * percent / 100]));
    cells.collect::<Vec<_>>().join(" | ")
}

/// Threads that are there before any job is.
fn idle_threads(program: &str) -> usize {
    let mut pty = Pty::run(program, &["829"], 80, 24, &[]);
    pty.wait_for("✓");
    let mut watch = Stopwatch::new(pty, usize::MAX);
    watch.catch_up();
    watch.status("Threads:").unwrap_or(0)
}

fn print_row(name: &str, case: &Case, program: &str) {
    let (idle_threads, (columns, rows)) = (idle_threads(program), case.size);
    let start = Instant::now();
    let mut pty = Pty::run(program, &[case.input], columns, rows, &[]);
    pty.wait_for(if matches!(case.tour, Tour::Views) { "not a sum" } else { "✓" });
    let opened = time(start.elapsed().as_secs_f64());
    let mut watch = Stopwatch::new(pty, idle_threads);
    watch.catch_up();
    watch.take(case.tour);
    let peak = watch
        .status("VmHWM:")
        .map_or("not measured".into(), |kilobytes| format!("{} MB", kilobytes.div_ceil(1024)));
    let answers = percentiles(&mut watch.answers, &[50, 99, 100]);
    let completions = percentiles(&mut watch.completions, &[50]);
    println!("| {name} | {columns}×{rows} | {opened} | {answers} | {completions} | {peak} |");
}

/// Walks the lattice in a terminal that shows pixels, with cells of 10 by 20.
fn print_picture_row(input: &str, protocol: &str, (columns, rows): (u16, u16)) {
    let start_of_picture = if protocol == "sixel" { "\x1bP0;1q" } else { "\x1b_Ga=T" };
    let arguments = [input, "--view", "lattice", "--pictures", protocol, "--theme", "dark"];
    let mut pty = Pty::run(PROGRAM, &arguments, columns, rows, &[]);
    pty.send("\x1b[?62c");
    pty.wait_until("a picture", |pty| pty.has_sent(start_of_picture));
    let mut watch = Stopwatch::new(pty, idle_threads(PROGRAM));
    watch.catch_up();
    watch.pty.output.clear();
    [UP, UP, RIGHT, RIGHT, DOWN, LEFT, LEFT, DOWN]
        .repeat(8)
        .iter()
        .for_each(|key| watch.press(key));
    let output = String::from_utf8_lossy(&watch.pty.output);
    let kilobytes = output.len() / output.matches(start_of_picture).count().max(1) / 1000;
    let answers = percentiles(&mut watch.answers, &[50, 100]);
    let pictures = percentiles(&mut watch.completions, &[50, 100]);
    println!(
        "| {input} | {protocol} | {columns}×{rows} | {answers} | {pictures} | {kilobytes} kB |"
    );
}

fn measure_pictures() {
    println!(
        "\n## {PICTURES}\n\n| Input | Protocol | Size | Key to frame, median | Slowest | \
         Key to picture, median | Slowest | One picture |\n|---|---|---|--:|--:|--:|--:|--:|"
    );
    for (input, size) in [("829", (80, 24)), ("829", WIDE), ("fib(1437)/fib(1436)", WIDE)] {
        for protocol in ["sixel", "kitty"] {
            print_picture_row(input, protocol, size);
        }
    }
}

/// Prints the tables, and returns the number of their cases.
pub fn measure(filter: &Filter, baseline: Option<&str>) -> usize {
    let cases = Vec::from_iter(CASES.iter().filter(|case| filter.picks(TITLE, case.name)));
    if !cases.is_empty() {
        println!(
            "\n## {TITLE}\n\n| Input | Size | Opens in | Key to frame, median | 99th percentile | \
             Slowest | All numbers in, median | Peak memory |\n|---|---|--:|--:|--:|--:|--:|--:|"
        );
    }
    for case in &cases {
        print_row(case.name, case, PROGRAM);
        // An older build may lack the keys of the other tours, or take minutes over them.
        if let (Some(baseline), Tour::Whole(_)) = (baseline, case.tour) {
            print_row("The same, baseline", case, baseline);
        }
    }
    let has_pictures = filter.picks(PICTURES, "the lattice in pixels");
    if has_pictures {
        measure_pictures();
    }
    cases.len() + usize::from(has_pictures)
}
