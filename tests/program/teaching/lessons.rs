//! Lesson files, without a terminal.

use super::{example_lesson, file_with, quoted};
use crate::run::{Output, objects, page, run};
use std::collections::HashSet;

fn on_file(command: &str, bytes: impl AsRef<[u8]>) -> Output {
    let file = file_with(bytes);
    run(&format!("{command} {}", quoted(file.path())))
}

fn sheet(bytes: impl AsRef<[u8]>) -> Output {
    on_file("sheet --seed 1 --copies 20 --format json --from", bytes)
}

#[test]
fn a_file_of_version_1_means_what_it_did() {
    let text = page("tests/program/teaching/version-1.txt");
    assert_eq!(on_file("learn --check", &text).code, 0);
    let key = file_with("");
    let command = format!("sheet --format json --key {} --from", quoted(key.path()));
    let copy = objects(&on_file(&command, &text).stdout).remove(0);
    let words = |text: &serde_json::Value| {
        Vec::from_iter(text.as_str().unwrap().split_whitespace()).join(" ")
    };
    let problems = copy["problems"].as_array().unwrap().iter();
    let problems = problems.map(|one| format!("{} {}", words(&one["question"]), one["answer"]));
    assert_eq!(
        Vec::from_iter(problems),
        [
            r#"Run 829 246 5, remainder 27, quotient 3, twice 1658. 246 = 2*91 + 64 ["27","10"]"#,
            r#"Sums 9 -2 -4 1 18 9, tests 101010011, functions 9 6 0 3 5^2*13. ["yes"]"#,
            r#"Lists. rest times 246 ? 91 1 ["2"]"#,
            r#"Scaled 5. one other 5 8 ["40"]"#,
        ]
    );
    assert!(std::fs::read_to_string(key.path()).unwrap().contains("Worked 829."));
}

#[test]
fn the_manuals_example_is_sound_and_gives_different_sheets() {
    let checked = objects(&on_file("learn --format json --check", example_lesson()).stdout);
    assert_eq!((&checked[0]["steps"], &checked[0]["tasks"]), (&6.into(), &3.into()));
    assert_eq!(checked[0]["warnings"], serde_json::json!([]));
    let output = sheet(example_lesson());
    let copies = objects(&output.stdout);
    let primes: HashSet<_> = copies.iter().map(|copy| &copy["problems"][1]["n"]).collect();
    assert!(primes.len() == 20 && output.stderr.contains("on no sheet: look, stop, explore;"));
    assert!(sheet(example_lesson().replace("2000", "240")).stderr.contains("only 2 of 20"));
}

#[test]
fn files_from_any_editor_read_alike() {
    let text = example_lesson().replace('√', "").replace("What", "Voilà – what");
    let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let utf_16 = |split: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(split).collect();
    let ansi = text.chars().map(|next| if next == '–' { 0x96 } else { next as u8 }).collect();
    let expected = sheet(&text);
    assert!(expected.stdout.contains("Voilà – what"));
    let files: [Vec<u8>; 5] = [
        windows.clone().into(),
        utf_16(u16::to_le_bytes),
        utf_16(u16::to_be_bytes),
        text.replace('\n', "\r").into(),
        ansi,
    ];
    for bytes in files {
        assert_eq!(sheet(bytes), expected);
    }
}

#[test]
fn a_fault_is_named_by_its_line() {
    let nested = format!("{{{}1{}}}", "(".repeat(30), ")".repeat(30));
    for (body, line) in [
        ("{nothing}", 4),
        ("{1/0}", 4),
        ("{9^9^9}", 4),
        (&nested, 4),
        (&"x".repeat(3000), 4),
        ("@\x1b[2J(", 4),
        ("@view: nothing", 4),
        ("@open: 10^5000", 4),
        ("@use fermat", 4),
        ("@open: read(\"lesson.txt\")", 4),
        ("@draw p from 1 to 9 where p > 9", 4),
        ("@draw p from 0 to 3\n{1/p}", 5),
        ("-- empty", 4),
        (&"#\n".repeat(60_000), 49_990),
    ] {
        let output = on_file("learn --check", format!("brillhart lesson 1\n-- a\nHi.\n{body}\n"));
        assert!(output.code == 2 && output.stderr.contains(&format!("line {line}:")), "{output:?}");
        assert!(!output.stderr.contains('\x1b'));
    }
    for text in ["", "Hello", "brillhart lesson 3\n"] {
        assert!(on_file("learn --check", text).stderr.contains("line 1:"));
    }
}

#[test]
fn a_file_of_version_2_means_what_it_did() {
    let text = page("tests/program/teaching/version-2.txt");
    let key = file_with("");
    let sheets = on_file(&format!("sheet --key {} --from", quoted(key.path())), &text).stdout;
    for part in [r"MA2031: $x^2 + y^2$", r"Is a $pq$ a sum? It costs $\$$5.", "Prove that"] {
        assert!(sheets.contains(part), "{part}\n{sheets}");
    }
    let key = std::fs::read_to_string(key.path()).unwrap();
    assert!(key.contains("A square leaves") && !sheets.contains("A square leaves"));
    let table = on_file("sheet --format csv --from", &text).stdout;
    let answers = table.lines().skip(1).map(|line| line.split_once(".,").unwrap().1);
    assert!(answers.eq([r#""[2, 3] or [3, 2]""#, "A square leaves 0 or 1 mod 4."]), "{table}");
}

fn checked(body: &str) -> Output {
    on_file("learn --check", format!("brillhart lesson 1\n-- a\n@let n = 13\n{body}\n"))
}

#[test]
fn a_likely_slip_is_a_warning_with_its_line() {
    for (body, warning) in [
        ("So 34² + 113² = 1277.", "line 4: warning: `34² + 113² = 1277` is false"),
        ("Hi.\n    {n} = 2² + 3² = 4 + 8", "line 5: warning: `2² + 3² = 4 + 8` is false"),
        ("Hi.\n@answer(n): Yes.\n@mistake(13): No.", "line 6: warning: the `@mistake` 13"),
        (r"Take \frac{n-1}{2}.", r"line 4: warning: `\frac` is LaTeX"),
        ("Take $x$.", "brillhart lesson 2"),
        ("@draw p from 3 to 4\nSo {p} + 1 = 4.", "(drawn: p = 4)"),
    ] {
        let output = checked(body);
        assert!(output.code == 0 && output.stderr.contains(warning), "{output:?}");
    }
    let sound = "If x + 3 = 5, then 4k + 1 = 13 and 5² = −1 (mod 13). Is 2 + 2 = 5? 7 mod 3 = 1 · 1. {2^1662}";
    assert_eq!((checked(sound).code, &*checked(sound).stderr), (0, ""));
}

#[test]
fn a_fault_suggests_what_was_meant_and_names_its_draw() {
    for (body, fault) in [
        ("Hi.\n@anwser(3): Yes.", "did you mean `@answer`?"),
        ("@darw p from 1 to 9", "did you mean `@draw`?"),
        ("@draw p from 1 to 9 where p%4 = 3", "write `==` in place of `=`"),
        ("Hi.\n@yes-if(n%4 = 3): No.", "write `==` in place of `=`"),
        ("@draw p from 0 to 3\n{1/p}", "a division by 0 (drawn: p = 0)"),
        ("Prove it.\n@model: First,\nand then.", "line 6: this would be printed"),
        ("{2^3400}", "more than 1,000 digits"),
    ] {
        let output = checked(body);
        assert!(output.code == 2 && output.stderr.contains(fault), "{output:?}");
    }
}
