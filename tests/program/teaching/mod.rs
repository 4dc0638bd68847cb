//! A teacher's week: explanations, figures, sheets, links and lessons from files.

mod documents;
mod figures;
mod lessons;
#[cfg(unix)]
mod on_screen;
mod released;
mod sheets;
mod why;

use crate::run::{page, shell};
use std::path::Path;

const LONG_PRIME: &str = "10^99+289";
/// Text that TeX, a browser or a terminal would obey.
const HOSTILE: &str = "\\input /etc/hostname $&#%_~^^41 <b> \x1b[31m\u{9b}\u{202e} é ß π 中 😀";

/// What the script prints. It runs on after an error, which goes to standard error.
fn gp(script: String) -> String {
    let output = assert_cmd::Command::new("gp").args(["-q", "-f"]).write_stdin(script).unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap()
}

fn quoted(path: &Path) -> String {
    shell_words::quote(path.to_str().unwrap()).into()
}

fn file_with(bytes: impl AsRef<[u8]>) -> tempfile::NamedTempFile {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    file
}

/// The lesson that docs/lessons.md shows.
fn example_lesson() -> String {
    page("docs/lessons.md").split("```").nth(1).unwrap().replacen("text\n", "", 1)
}

#[test]
fn the_commands_print_and_exit_as_recorded() {
    // This was refused for lack of numbers, and is now answered.
    let refusal = "$ brillhart sheet --copies 200\n[exit 2]\n";
    let record = page("tests/program/transcripts/0.2.0-teaching.txt").replace(refusal, "");
    let example = page("docs/teaching.md");
    let example = example.split("```").nth(1).unwrap().replacen("console\n", "", 1) + "[exit 0]";
    for entry in format!("\n{record}{example}").split("\n$ ").skip(1) {
        let (command, recorded) = entry.split_once('\n').unwrap();
        let output = shell(command);
        assert_eq!(format!("{}[exit {}]", output.stdout, output.code), recorded, "{command}");
    }
}
