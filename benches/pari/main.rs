//! `cargo bench`: brillhart beside its peers, as whole processes on the same seeded inputs, and
//! then the explorer's latency. `cargo bench -- WORD…` runs the rows whose names contain a WORD.

mod answers;
mod compare;
mod explorer;
mod inputs;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/program/pty.rs"]
mod pty;
mod rows;

use std::error::Error;
use std::process::Command;

type Fallible<T> = Result<T, Box<dyn Error>>;

fn main() -> Fallible<()> {
    // `cargo test --all-targets` also runs this, without the flag and without optimisation.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let words = Vec::from_iter(std::env::args().skip(1).filter(|word| !word.starts_with('-')));
    let wanted = |name: &str| words.is_empty() || words.iter().any(|word| name.contains(word));
    let version = |program: &str, flag: &str| {
        Command::new(program)
            .arg(flag)
            .output()
            .map(|output| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    let peer = version("gp", "--version-short")
        .map_err(|error| format!("cannot run gp (Debian: pari-gp): {error}"))?;
    println!(
        "{}, PARI/GP {peer}, {} cores\n\n{}",
        version(pty::PROGRAM, "--version")?,
        std::thread::available_parallelism()?,
        compare::HEADER
    );
    let baseline = std::env::var_os("BRILLHART_BASELINE");
    let folder = tempfile::tempdir()?;
    for row in rows::all().iter().filter(|row| wanted(row.name)) {
        // An older build lacks some commands, and one bad row should not hide the rest.
        match compare::compare(row, baseline.as_deref(), folder.path()) {
            Err(error) if baseline.is_some() => eprintln!("{error}"),
            outcome => outcome?,
        }
    }
    if wanted("explorer") { explorer::measure() } else { Ok(()) }
}

/// Three significant digits.
fn time(seconds: f64) -> String {
    let (value, unit) = [(seconds, "s"), (seconds * 1e3, "ms"), (seconds * 1e6, "µs")]
        .into_iter()
        .find(|(value, _)| *value >= 1.0)
        .unwrap_or((seconds * 1e9, "ns"));
    format!("{value:.*} {unit}", 2 - (value.log10() as usize).min(2))
}
