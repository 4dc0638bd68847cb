//! The terminal is left as it was found, however the program ends.

use crate::explorer::explorer;
use crate::pty::{PATIENCE, PROGRAM, Pty};
use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use std::io::Read;
use std::time::{Duration, Instant};

fn is_restored(pty: &Pty) -> bool {
    let (screen, modes) =
        (pty.screen(), format!("{:?}", pty.master.get_termios().unwrap().local_flags));
    let mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
    modes.contains("ICANON")
        && !(screen.alternate_screen() || screen.hide_cursor() || screen.bracketed_paste() || mouse)
}

#[track_caller]
pub fn eventually(mut condition: impl FnMut() -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !condition() {
        assert!(Instant::now() < deadline);
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Until no thread of the process has run at all for a quarter of a second.
pub fn wait_until_idle(pty: &Pty) {
    let activity = || {
        let threads = std::fs::read_dir(format!("/proc/{}/task", pty.id())).unwrap().flatten();
        let statuses: String = threads
            .filter_map(|thread| std::fs::read_to_string(thread.path().join("status")).ok())
            .collect();
        statuses
            .lines()
            .filter(|line| line.starts_with("State") || line.contains("ctxt_switches"))
            .collect::<String>()
    };
    eventually(|| {
        let before = activity();
        std::thread::sleep(Duration::from_millis(250));
        !before.contains("running") && before == activity()
    });
}

#[test]
fn quitting_restores_the_terminal() {
    for key in ["q", "\x03", "12\x03"] {
        let mut pty = explorer(&[], &[]);
        assert!(!is_restored(&pty));
        pty.send(key);
        assert!(pty.wait_for_exit().success() && is_restored(&pty));
    }
}

fn send_signal(pty: &Pty, signal: &str) {
    let kill = format!("kill -{signal} {}", pty.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn signals_that_the_parent_ignored_stay_ignored() {
    let mut pty = Pty::run("sh", &["-c", "trap '' INT TSTP; exec \"$0\"", PROGRAM], 80, 24, &[]);
    pty.wait_for("73·829");
    send_signal(&pty, "INT");
    pty.send("\x1a1105\r");
    pty.wait_for("5·13·17");
    pty.send("q");
    assert!(pty.wait_for_exit().success());
}

#[test]
fn ctrl_z_does_not_freeze_it_where_no_shell_has_job_control() {
    let mut pty = explorer(&[], &[]);
    pty.send("\x1a");
    pty.wait_until("it leave and come back", |pty| {
        pty.has_sent("\x1b[?1049l") && pty.screen().alternate_screen()
    });
    pty.send("1105\r");
    pty.wait_for("5·13·17");
    pty.send("q");
    assert!(pty.wait_for_exit().success() && is_restored(&pty));
}

#[test]
fn alt_moves_by_words_in_text_and_escape_with_a_quick_q_quits() {
    let mut pty = explorer(&[], &[]);
    pty.send("5*17\x1bb13*\r");
    pty.wait_for("1105");
    pty.send("7\x1bq");
    assert!(pty.wait_for_exit().success());
}

#[test]
fn a_late_answer_about_the_background_is_not_typed_and_keys_around_it_are() {
    for ending in ["\x07", "\x1b\\"] {
        let mut pty = Pty::start(&[], 80, 24, &[]);
        pty.send("11");
        pty.wait_until("the question", |pty| pty.has_sent("\x1b]11;?\x07"));
        pty.send("\x1b]11;rgb:ffff/");
        pty.send(&format!("ffff/dddd{ending}05\r"));
        pty.wait_for("5·13·17");
    }
}

#[test]
fn signals_restore_the_terminal() {
    for signal in ["TERM", "INT", "HUP"] {
        let mut pty = explorer(&[crate::UNDECIDED], &[]);
        send_signal(&pty, signal);
        assert!(pty.wait_for_exit().signal().is_some() && is_restored(&pty), "{signal}");
    }
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_takes_it_back() {
    let mut pty = Pty::run(
        "bash",
        &["--norc", "--noediting", "-i"],
        80,
        24,
        &[("PROGRAM", PROGRAM), ("HISTFILE", "")],
    );
    pty.send("\"$PROGRAM\"\n");
    pty.wait_for("i = 1, j = 0");
    pty.send("\x1a");
    pty.wait_for("Stopped");
    assert!(is_restored(&pty));
    pty.send("fg\n");
    pty.wait_for("i = 1, j = 0");
    pty.send("j");
    pty.wait_for("i = 2, j = 0");
    pty.send("q");
    pty.wait_until("the shell", is_restored_on_screen);
}

fn is_restored_on_screen(pty: &Pty) -> bool {
    !pty.screen().alternate_screen()
}

#[test]
fn it_ends_when_the_terminal_disappears_with_or_without_a_hangup_signal() {
    for controlling in [true, false] {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(PROGRAM);
        let state = tempfile::tempdir().unwrap();
        command.env("TERM", "xterm");
        command.env("XDG_STATE_HOME", state.path());
        command.set_controlling_tty(controlling);
        let mut child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, mut seen) = (pair.master.try_clone_reader().unwrap(), Vec::new());
        drop(pair.slave);
        while !seen.ends_with(b"quit") {
            seen.push(0);
            reader.read_exact(seen.last_mut().map(std::slice::from_mut).unwrap()).unwrap();
        }
        drop((reader, pair.master));
        eventually(|| child.try_wait().unwrap().is_some());
    }
}

#[test]
fn an_idle_explorer_never_wakes() {
    wait_until_idle(&explorer(&[], &[]));
}
