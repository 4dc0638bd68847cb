//! What each release printed on standard output, and its exit code. Programs rely on both, so a
//! later release adds a file to `transcripts/` and edits none. Standard error is for people.
//!
//! An entry is `$ COMMAND`, the output, and `[exit CODE]`. A JSON object may since have gained
//! fields at its end, and a report may have gained lines and sections anywhere.

use crate::run::{page, shell};
use serde_json::Value;

/// What a release got wrong: part of the command, the text that it printed, and the right text.
const CORRECTIONS: &[(&str, &str, &str)] = &[
    // Every coprime pair has identities, with the remainders of its mirror.
    ("report 8/3", "8/3 has no identities", "8/3 gives no two squares"),
    // A pair's n is factored if that is quick.
    (
        "8/3",
        "8,Number,\"n = 8: not factored, 1 digit\",",
        "8,Number,\"n = 8: composite, 1 digit\",",
    ),
    // An equation has one reason, however it is spelled.
    (
        "--form 5 45 2 0 -1",
        "none: no solution",
        "\"none: only other forms of discriminant -20 have this value, such as 2x^2 + 2xy + 3y^2 at (1, 0)\"",
    ),
    (
        "--form 5 45 2 0 -1 --format latex",
        "no solution",
        "only other forms of discriminant $-$20 have this value, such as 2x$^2$ + 2xy + 3y$^2$ at (1, 0)",
    ),
    (
        "--form 5 45 2 0 -1",
        "no solution",
        "only other forms of discriminant -20 have this value, such as 2x^2 + 2xy + 3y^2 at (1, 0)",
    ),
    // A spreadsheet takes a cell that begins with -i for a formula.
    ("--gaussian", ",-i,", ",(-i),"),
];

fn is_report(command: &str) -> bool {
    let first = command.split_once("brillhart ").unwrap().1;
    first.starts_with("report ") || first.starts_with(|c: char| c == '-' || c.is_ascii_digit())
}

/// Whether each of `old` has its match in `new`, in the same order.
fn is_among<T>(old: &[T], new: &[T], matches: impl Fn(&T, &T) -> bool) -> bool {
    let mut new = new.iter();
    old.iter().all(|old| new.any(|new| matches(old, new)))
}

fn json_is_among(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Array(old), Value::Array(new)) => is_among(old, new, json_is_among),
        (Value::Object(old), _) => old.iter().all(|(key, old)| json_is_among(old, &new[key])),
        _ => old == new,
    }
}

fn has_gained_fields(old: &str, new: &str) -> bool {
    let rest = old.strip_suffix('}').and_then(|fields| new.strip_prefix(fields));
    rest.is_some_and(|rest| rest.starts_with(",\"")) && serde_json::from_str::<Value>(new).is_ok()
}

fn still_prints(command: &str, recorded: &str, printed: &str) -> bool {
    let [old, new] = [recorded, printed].map(|text| Vec::from_iter(text.lines()));
    if is_report(command) {
        let json = |line: &str| serde_json::from_str::<Value>(line).ok();
        let matches = |old: &&str, new: &&str| match json(old).zip(json(new)) {
            Some((old, new)) => json_is_among(&old, &new),
            None => old == new,
        };
        return is_among(&old, &new, matches);
    }
    old.len() == new.len()
        && old.iter().zip(new).all(|(old, new)| *old == new || has_gained_fields(old, new))
}

fn replay(release: &str) {
    let text = page(&format!("tests/program/transcripts/{release}.txt"));
    let entries: Vec<_> = text.strip_prefix("$ ").unwrap().trim_end().split("\n$ ").collect();
    let mut changes = String::new();
    for entry in entries {
        let (command, recorded) = entry.split_once('\n').unwrap();
        let corrections = CORRECTIONS.iter().filter(|(part, ..)| command.contains(part));
        let recorded = corrections
            .fold(recorded.to_owned(), |text, (_, wrong, right)| text.replace(wrong, right));
        let output = shell(command);
        let printed = format!("{}[exit {}]", output.stdout, output.code);
        if !still_prints(command, &recorded, &printed) {
            changes += &format!("\n$ {command}\nwas:\n{recorded}\nis:\n{printed}\n");
        }
    }
    assert!(changes.is_empty(), "{changes}");
}

#[test]
fn only_additions_pass_for_what_was_released() {
    for (command, recorded, printed, passes) in [
        ("brillhart report 5", "a\nb", "a\nnew\nb", true),
        ("brillhart report 5", "a\nb", "b\na", false),
        ("brillhart 5", r#"{"lines":["a","b"]}"#, r#"{"lines":["a","new","b"]}"#, true),
        ("brillhart 5", r#"{"n":"5","lines":["a"]}"#, r#"{"lines":["a"]}"#, false),
        ("brillhart roots 5", "a\nb", "a\nnew\nb", false),
        ("brillhart roots 5", r#"{"n":"5"}"#, r#"{"n":"5","new":1}"#, true),
        ("brillhart roots 5", r#"{"n":"5"}"#, r#"{"new":1,"n":"5"}"#, false),
    ] {
        assert_eq!(still_prints(command, recorded, printed), passes, "{command}: {printed}");
    }
}

#[test]
fn the_commands_of_0_1_0_print_what_they_did() {
    replay("0.1.0");
}

#[test]
fn the_commands_of_the_second_0_1_0_print_what_they_did() {
    replay("0.1.0-forms-and-ranges");
}

#[test]
fn the_commands_of_0_2_0_print_what_they_did() {
    replay("0.2.0");
}

#[test]
fn the_commands_of_0_3_0_print_what_they_did() {
    replay("0.3.0");
}
