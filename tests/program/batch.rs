//! Inputs a line at a time: files as people save them, streaming, and interruption.

use crate::run::{feed, run};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

fn start(arguments: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_brillhart"));
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

#[test]
fn a_file_from_notepad_or_a_spreadsheet_gives_the_answers_of_a_clean_one() {
    let clean = run("squares 25 1000033 829").stdout;
    let sheet =
        "\u{FEFF}\"Value (n)\",\r\n\r\n\"25\",\r\n,\r\n\"1,000,033\",\r\n# done\r\n=\"829\",";
    let utf16: Vec<u8> = sheet.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [
        sheet.into(),
        utf16,
        b"sep=;\nn;\n25;\n1000\\\n033;\n829;\n".to_vec(),
        b"25\r1000033\r829".to_vec(),
    ] {
        let output = feed("squares", bytes);
        assert_eq!((output.code, &output.stdout), (0, &clean), "{output:?}");
    }
    let notes = feed("squares", sheet).stderr;
    assert!(
        notes.contains("line 1: note: skipped, as a heading")
            && notes.contains("line 5: note: digit groups were joined")
    );
}

#[test]
fn a_bad_line_is_reported_by_number_and_the_rest_are_answered() {
    let text = [&b"fib(\n5\nword\n\xFF\n"[..], &vec![b'1'; 3 << 20], b"\n#N/A\n13\n"].concat();
    let output = feed("roots", text);
    assert_eq!((output.code, &output.stdout[..]), (2, "5: 2 3\n13: 5 8\n"));
    let lines: Vec<_> =
        output.stderr.lines().map(|line| line.split(": ").nth(1).unwrap()).collect();
    assert_eq!(lines, ["line 1", "line 3", "line 4", "line 5", "line 6"]);
}

#[test]
fn answers_keep_the_order_of_their_inputs_on_any_number_of_threads() {
    let text: String = (0..6000)
        .map(|n| if n % 999 == 0 { format!("2^90+{n}\n") } else { format!("{n}\n") })
        .collect();
    let one = feed("factor --threads 1", text.clone());
    assert_eq!((one.stdout.lines().count(), one.stdout.lines().nth(50)), (6000, Some("50: 2 5 5")));
    assert_eq!(feed("factor --threads 5", text), one);
}

#[test]
fn a_program_that_writes_a_line_and_waits_gets_its_answer() {
    let mut child = start(&["roots"]);
    let (mut input, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (text, answer) in
        [("5\n", "5: 2 3"), ("13\r", "13: 5 8"), ("\n2\n\n# wait\n1", "2: 1"), ("7\n", "17: 4 13")]
    {
        input.write_all(text.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn looking_ahead_does_not_hold_up_a_pipe_that_stays_open() {
    let mut child = start(&["factor"]);
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (text, answer) in [("id,n\n1,25\n", "25: 5 5"), ("2,105\n", "105: 3 5 7")] {
        input.write_all(text.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

/// `timeout` signals the process, and then its group.
#[test]
#[cfg(unix)]
fn two_signals_at_once_are_one_ctrl_c() {
    let mut child = start(&["factor", "--timeout", "20"]);
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap());
    writeln!(input, "50\n13*{}", crate::HARD).unwrap();
    drop(input);
    let mut printed = String::new();
    answers.read_line(&mut printed).unwrap();
    std::thread::sleep(std::time::Duration::from_millis(200));
    let twice = format!("kill -INT {0}; kill -INT {0}", child.id());
    Command::new("sh").args(["-c", &twice]).status().unwrap();
    answers.read_to_string(&mut printed).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(3));
    assert!(printed.ends_with("(incomplete)\n"), "{printed}");
}

#[test]
#[cfg(unix)]
fn a_sigint_that_the_parent_ignored_stays_ignored() {
    let mut child = Command::new("sh")
        .args(["-c", "trap '' INT; exec \"$0\" factor", env!("CARGO_BIN_EXE_brillhart")])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for _ in 0..2 {
        writeln!(input, "50").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), "50: 2 5 5");
        Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    }
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_an_endless_range_silently() {
    let mut child = start(&["factor", "1..10^30"]);
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn a_closed_pipe_ends_an_endless_batch_silently() {
    let mut child = start(&["squares"]);
    let mut input = child.stdin.take().unwrap();
    std::thread::spawn(move || (1u64..).try_for_each(|n| writeln!(input, "{n}")));
    child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
#[cfg(unix)]
fn ctrl_c_prints_what_was_found_and_shows_progress_until_then() {
    let mut pty =
        crate::pty::Pty::start(&["factor", "50", &format!("13*{}", crate::HARD)], 300, 24, &[]);
    pty.wait_for("elliptic curves");
    pty.send("\x03");
    assert_eq!(pty.wait_for_exit().exit_code(), 3);
    assert!(
        pty.text().starts_with("50: 2 5 5\n")
            && pty.text().contains(&format!(": 13 composite({}) (incomplete)", crate::HARD)),
        "{}",
        pty.text()
    );
}
