//! The explorer in a pseudo-terminal: from a key to the end of its frame, memory, and the first frame.

use crate::inputs::Source;
use crate::pty::Pty;
use crate::{Fallible, time};
use std::time::Instant;

const KEYS: [&str; 10] = [
    "\x1b[A", "\x1b[B", "\x1b[B", "\x1b[C", "\x1b[C", "\x1b[D", " ", "\x1b[5~", "\x1b[6~", "\x1b[F",
];
const JUMPS: usize = 60;

pub fn measure() -> Fallible<()> {
    println!(
        "\n| Explorer | Size | Opens in | Key to frame, median | 99th percentile | Slowest | Peak memory |\n|---|---|--:|--:|--:|--:|--:|"
    );
    for (name, input, s) in [
        ("829", "829", 4),
        ("10,000 digits", "fib(47849)/fib(47848)", 23_924),
        ("100,000 digits", "fib(478401)/fib(478400)", 239_200),
    ] {
        for (columns, rows) in [(80, 24), (160, 50)] {
            let start = Instant::now();
            let mut pty = Pty::start(&[input], columns, rows, &[]);
            pty.wait_for("Identities");
            let opened = start.elapsed().as_secs_f64();
            let mut times = walk(&mut pty, s);
            times.sort_by(f64::total_cmp);
            let [median, high, slowest] =
                [50, 99, 100].map(|percent| time(times[(times.len() - 1) * percent / 100]));
            let status =
                std::fs::read_to_string(format!("/proc/{}/status", pty.id())).unwrap_or_default();
            let peak = status.lines().find_map(|line| {
                line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<u64>().ok()
            });
            let peak = peak.map_or("not measured".into(), |kilobytes| {
                format!("{} MB", kilobytes.div_ceil(1024))
            });
            println!(
                "| {name} | {columns}×{rows} | {} | {median} | {high} | {slowest} | {peak} |",
                time(opened)
            );
        }
    }
    Ok(())
}

/// Jumps to random cells, a third of them near the top where the numbers are longest, and presses
/// random keys at each. One timed key in ten is a jump.
fn walk(pty: &mut Pty, s: u64) -> Vec<f64> {
    let mut source = Source(4);
    let mut below = |bound: u64| u64::try_from(source.number(15) % bound).unwrap_or(0);
    let mut times = Vec::new();
    for jump in 0..JUMPS {
        let i = below(if jump % 3 == 0 { s / 10 } else { s } + 1);
        let cell = format!("{i},{}", below(i + 1));
        pty.send(&format!("g{cell}"));
        pty.wait_for(&format!("┃ {cell} "));
        for key in std::iter::once("\r").chain((0..9).map(|_| KEYS[below(10) as usize])) {
            let start = Instant::now();
            pty.send(key);
            pty.next_frame();
            times.push(start.elapsed().as_secs_f64());
        }
    }
    times
}
