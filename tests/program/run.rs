//! Runs the program without a terminal.

use assert_cmd::Command;
use serde_json::Value;
use std::path::Path;

#[derive(Debug, PartialEq, Eq)]
pub struct Output {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

/// `line` is split into arguments as a shell would.
pub fn feed(line: &str, input: impl Into<Vec<u8>>) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_brillhart"));
    let output =
        command.args(shell_words::split(line).unwrap()).write_stdin(input).output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Output { code: output.status.code().unwrap(), stdout, stderr }
}

pub fn run(line: &str) -> Output {
    feed(line, "")
}

pub fn objects(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn json(line: &str) -> Vec<Value> {
    objects(&run(&format!("{line} --format json")).stdout)
}

/// Runs `brillhart …` or `printf '…' | brillhart …`.
pub fn shell(command: &str) -> Output {
    let (before, arguments) = command.split_once("brillhart ").unwrap();
    let piped = before.split('\'').nth(1).unwrap_or_default();
    feed(arguments, piped.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t"))
}

/// A text file of the project.
pub fn page(name: &str) -> String {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(name);
    std::fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}
