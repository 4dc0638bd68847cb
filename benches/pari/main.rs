//! `cargo bench`: brillhart beside PARI/GP, as whole processes on the same seeded inputs, and
//! then the explorer's latency. `cargo bench -- WORD` runs the rows whose names contain WORD.

mod explorer;
mod inputs;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/program/pty.rs"]
mod pty;
mod rows;

use rows::Row;
use std::error::Error;
use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// A row is run again, up to `MOST_RUNS` times, until it has taken this long. The fastest run counts.
const ENOUGH_SECONDS: f64 = 6.0;
const MOST_RUNS: usize = 7;

fn main() -> Fallible<()> {
    // `cargo test --all-targets` also runs this, without the flag and without optimisation.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let word =
        std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let version = |program: &str, flag: &str| {
        Command::new(program)
            .arg(flag)
            .output()
            .map(|output| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    let peer = version("gp", "--version-short")
        .map_err(|error| format!("cannot run gp (Debian: pari-gp): {error}"))?;
    println!(
        "{}, PARI/GP {peer}, {} cores\n",
        version(pty::PROGRAM, "--version")?,
        std::thread::available_parallelism()?
    );
    println!(
        "| Work | Inputs | PARI/GP, each | brillhart, each | Faster by | On one thread |\n|---|--:|--:|--:|--:|--:|"
    );
    let folder = tempfile::tempdir()?;
    for row in rows::all().iter().filter(|row| row.name.contains(&word)) {
        compare(row, folder.path())?;
    }
    if "explorer".contains(&word) { explorer::measure() } else { Ok(()) }
}

fn compare(row: &Row, folder: &Path) -> Fallible<()> {
    let (inputs, script, output) =
        (folder.join("inputs"), folder.join("script"), folder.join("output"));
    let lines = (row.inputs)();
    std::fs::write(&inputs, lines.join("\n") + "\n")?;
    let ours = |threads: &[&str]| {
        let mut command = Command::new(pty::PROGRAM);
        command.args(row.arguments).args(threads).env("BRILLHART_KERNEL", row.kernel);
        // `inverse` takes its two numbers as arguments.
        if row.arguments == ["inverse"] {
            command.args(lines[0].trim_matches(['[', ']']).split(','))
        } else {
            command.arg("--input").arg(&inputs)
        };
        command
    };
    std::fs::write(
        &script,
        format!("foreach(readvec({inputs:?}), n, print({}));\nquit\n", row.gp),
    )?;
    let mut gp = Command::new("gp");
    gp.args(["-q", "-f", "-s", "256M", "-D", "nbthreads=1"]).arg(&script);

    let (mut commands, mut best, start) =
        ([gp, ours(&[]), ours(&["--threads", "1"])], [f64::MAX; 3], Instant::now());
    for _ in
        (0..MOST_RUNS).take_while(|&run| run == 0 || start.elapsed().as_secs_f64() < ENOUGH_SECONDS)
    {
        let mut answers = Vec::new();
        for (command, best) in commands.iter_mut().zip(&mut best) {
            command.stdin(Stdio::null()).stdout(File::create(&output)?);
            let start = Instant::now();
            let status = command.status()?;
            *best = best.min(start.elapsed().as_secs_f64() / lines.len() as f64);
            let text = std::fs::read_to_string(&output)?;
            let read = if answers.is_empty() { row.read_gp } else { row.read_ours };
            answers.push(text.lines().map(read).collect::<Vec<_>>());
            if !status.success()
                || answers[0].len() != lines.len()
                || answers.last() != answers.first()
            {
                return Err(format!("{}: the answers differ, or a program failed", row.name).into());
            }
        }
    }
    let [peer, all, one] = best;
    println!(
        "| {} | {} | {} | {} | {:.1}× | {:.1}× |",
        row.name,
        lines.len(),
        time(peer),
        time(all),
        peer / all,
        peer / one
    );
    Ok(())
}

/// Three significant digits.
fn time(seconds: f64) -> String {
    let (value, unit) = [(seconds, "s"), (seconds * 1e3, "ms")]
        .into_iter()
        .find(|(value, _)| *value >= 1.0)
        .unwrap_or((seconds * 1e6, "µs"));
    format!("{value:.*} {unit}", 2 - (value.log10() as usize).min(2))
}
