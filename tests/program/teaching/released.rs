//! What programs may rely on in the answers of `why`, `figure` and `sheet`: the exit code, the kind
//! of document, the names of the topics and the fields of JSON. Prose and drawing may change.
//!
//! An entry of the transcript is `$ COMMAND`, and then the outline of what a release printed. Every
//! line of that outline must still be in the outline of what is printed today.

use crate::run::{objects, page, shell};
use serde_json::Value;
use std::collections::BTreeSet;

/// The text that marks each kind of document, and its name in an outline.
const DOCUMENTS: [(&str, &str); 3] =
    [("\\documentclass", "LaTeX document"), ("\\begin{tikzpicture}", "TikZ"), ("<svg", "SVG")];
/// Programs select by the values of these fields, so the values are promised too.
const NAMING_FIELDS: [&str; 2] = [".topic", ".problems[].kind"];

/// Adds a line for each field in `value`, with its path and its type.
fn add_fields(path: &str, value: &Value, outline: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Object(fields) => {
            for (name, field) in fields {
                add_fields(&format!("{path}.{name}"), field, outline);
            }
            return;
        }
        Value::Array(entries) => {
            for entry in entries {
                add_fields(&format!("{path}[]"), entry, outline);
            }
            return;
        }
        Value::String(name) if NAMING_FIELDS.contains(&path) => name,
        Value::String(_) => "string",
        Value::Number(_) => "number",
        Value::Bool(_) => "boolean",
        Value::Null => "null",
    };
    outline.insert(format!("{path}: {kind}"));
}

fn outline_of(command: &str) -> BTreeSet<String> {
    let output = shell(command);
    let mut outline = BTreeSet::from([format!("[exit {}]", output.code)]);
    if command.contains("--format json") {
        for object in objects(&output.stdout) {
            add_fields("", &object, &mut outline);
        }
    } else if let Some((_, name)) = DOCUMENTS.iter().find(|(mark, _)| output.stdout.contains(mark))
    {
        outline.insert(name.to_string());
    } else if !output.stdout.is_empty() {
        outline.insert("text".into());
    }
    outline
}

#[test]
fn answers_keep_their_exit_codes_topics_and_fields() {
    let of_release =
        |version| page(&format!("tests/program/transcripts/{version}-teaching-outlines.txt"));
    let transcript = ["0.2.0", "0.3.0"].map(of_release).concat();
    let mut losses = String::new();
    for entry in transcript.strip_prefix("$ ").unwrap().split("\n$ ") {
        let (command, recorded) = entry.split_once('\n').unwrap();
        let outline = outline_of(command);
        for line in recorded.lines().filter(|line| !outline.contains(*line)) {
            losses += &format!("\n$ {command}\nno longer gives {line}");
        }
    }
    assert!(losses.is_empty(), "{losses}");
}
