//! Any text gives a reading or a printable error, and a number or an equation reads back as itself.
//! As a file, the same text gives inputs in the order of its lines, and each is read too.
#![no_main]

use brillhart::file::{FileEntry, FileOptions, FileReader};
use brillhart::{Brackets, Control, Query, Takes, TypedEquation, read, read_form, read_one};
use std::time::Duration;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let control = Control::new().with_timeout(Duration::from_millis(20));
    let text = String::from_utf8_lossy(bytes);
    match read(&text, &control).map(|reading| reading.query) {
        Err(error) => assert_printable(&error.to_string()),
        Ok(Query::Number { n, .. }) if n.bits() < 4000 => {
            let again = read(&n.to_string(), &Control::new()).map(|reading| reading.query);
            assert!(matches!(again, Ok(Query::Number { n: same, .. }) if same == n));
        }
        Ok(_) => {}
    }
    match read_one(&text, Takes::Equations, &control).map(|reading| reading.query) {
        Err(error) => assert_printable(&error.to_string()),
        Ok(Query::Equation(typed)) => assert_reads_back(&typed),
        Ok(_) => {}
    }
    if let Some(Err(error)) = read_form(&text, &control) {
        assert_printable(&error.to_string());
    }
    read_as_a_file(bytes, &control);
});

fn assert_reads_back(typed: &TypedEquation) {
    if typed.terms.iter().chain(&typed.right).any(|number| number.bits() > 4000) {
        return;
    }
    let (x, y) = (typed.letters[0], typed.letters[typed.letters.len() - 1]);
    let ([a, b, c, d, e], n) = (&typed.terms, &typed.right[0]);
    let text = format!("({a})*{x}^2 + ({b})*{x}*{y} + ({c})*{y}^2 + ({d})*{x} + ({e})*{y} = {n}");
    let again = read_one(&text, Takes::Equations, &Control::new()).map(|reading| reading.query);
    assert!(matches!(again, Ok(Query::Equation(same)) if same.terms == typed.terms), "{text}");
}

fn read_as_a_file(bytes: &[u8], control: &Control) {
    let mut reader = FileReader::new(FileOptions {
        has_equations: true,
        brackets: Brackets::List,
        grouping: None,
        column: bytes.len().is_multiple_of(7).then(|| "2".into()),
        own_headings: vec!["n,root,note"],
    });
    let mut latest = 0;
    let mut check = |line, found| match found {
        FileEntry::Note(message) | FileEntry::Refused(message) => assert_printable(&message),
        FileEntry::Word(_) => assert!(std::mem::replace(&mut latest, line) < line),
        FileEntry::Input(text) | FileEntry::Listed(text) => {
            assert!(std::mem::replace(&mut latest, line) <= line);
            if let Err(error) = read_one(&text, Takes::Congruences, control) {
                assert_printable(&error.to_string());
            }
        }
    };
    bytes.chunks(13).for_each(|block| reader.push(block, &mut check));
    reader.finish(&mut check);
}

fn assert_printable(message: &str) {
    assert!(!message.contains(|c: char| c.is_control() || c == '\u{202E}'), "{message:?}");
}
