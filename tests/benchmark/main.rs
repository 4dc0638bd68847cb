//! `cargo bench`: brillhart beside its peers, as whole processes on the same seeded inputs, and
//! then the explorer's latency. It prints the tables of `docs/performance.md`, which says how to
//! choose rows and how to time an older build in the same run.

mod answers;
mod checks;
mod compare;
mod explorer;
mod inputs;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../program/pty.rs"]
mod pty;
mod rows;
mod table;

use std::error::Error;
use std::process::Command;

type Fallible<T> = Result<T, Box<dyn Error>>;

/// The words after `cargo bench --`.
struct Filter(Vec<String>);

impl Filter {
    /// Whether a word is part of the row's name or of its table's title. With no word, every row is.
    fn picks(&self, title: &str, name: &str) -> bool {
        let text = format!("{title}: {name}").to_lowercase();
        self.0.is_empty() || self.0.iter().any(|word| word == "all" || text.contains(word))
    }

    /// A row that takes minutes has to be asked for by its whole name or title.
    fn names(&self, title: &str, name: &str) -> bool {
        ["all", title, name].iter().any(|whole| self.0.contains(&whole.to_lowercase()))
    }
}

fn main() -> Fallible<()> {
    // `cargo test --all-targets` also runs this, without the flag and without optimisation.
    if !std::env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let words = std::env::args().skip(1).filter(|word| word != "--bench");
    let filter = Filter(words.map(|word| word.to_lowercase()).collect());
    let baseline = std::env::var("BRILLHART_BASELINE").ok();
    let baseline = baseline.as_deref();
    println!(
        "Machine: {}, {} cores, {}, PARI/GP {}.",
        processor().as_deref().unwrap_or(std::env::consts::ARCH),
        std::thread::available_parallelism()?,
        version(pty::PROGRAM, "--version")?,
        version("gp", "--version-short").map_err(|error| format!("{error} (Debian: pari-gp)"))?,
    );
    if let Some(baseline) = baseline {
        println!("Baseline: {}.", version(baseline, "--version")?);
    }

    let folder = tempfile::tempdir()?;
    let (mut measured, mut failed, mut slower) = (0, 0, Vec::new());
    for table in rows::tables() {
        let is_wanted = if table.is_slow { Filter::names } else { Filter::picks };
        let rows = table.rows.iter().filter(|row| is_wanted(&filter, table.title, row.name));
        for (index, row) in rows.enumerate() {
            if index == 0 {
                println!("{}", table.heading(baseline.is_some()));
            }
            measured += 1;
            // One bad row should not hide the rest.
            match compare::compare(row, baseline, table.baseline_seconds, folder.path()) {
                Ok(times) => {
                    println!("{}", times.line(row.name));
                    slower.extend(times.has_slowed().then_some(row.name));
                }
                Err(error) => {
                    eprintln!("{}: {error}", row.name);
                    failed += 1;
                }
            }
        }
    }
    let compared = measured - failed;
    measured += explorer::measure(&filter, baseline);
    if baseline.is_some() && compared > 0 {
        let names = if slower.is_empty() { "none".into() } else { slower.join("; ") };
        println!("\nCommands over 5% slower than the baseline: {names}.");
    }
    match (measured, failed) {
        (0, _) => Err("no row has such a name".into()),
        (_, 0) => Ok(()),
        _ => Err(format!("{failed} of the rows failed").into()),
    }
}

fn version(program: &str, flag: &str) -> Fallible<String> {
    let output = Command::new(program).arg(flag).output();
    let output = output.map_err(|error| format!("cannot run {program}: {error}"))?;
    Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// Its name, where the system is Linux.
fn processor() -> Option<String> {
    let details = std::fs::read_to_string("/proc/cpuinfo").ok()?;
    let line = details.lines().find(|line| line.starts_with("model name"))?;
    Some(line.split_once(": ")?.1.to_owned())
}

/// Three significant digits.
fn time(seconds: f64) -> String {
    let (value, unit) = [(seconds, "s"), (seconds * 1e3, "ms"), (seconds * 1e6, "µs")]
        .into_iter()
        .find(|(value, _)| *value >= 1.0)
        .unwrap_or((seconds * 1e9, "ns"));
    format!("{value:.*} {unit}", 2 - (value.log10() as usize).min(2))
}
