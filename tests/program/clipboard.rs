//! Copying by each route. Every server here is the test's own.

use crate::explorer::explorer;
use crate::pty::{PROGRAM, Pty};
use crate::terminal::eventually;
use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;
use std::process::{Child, Command, Stdio};

const IDENTITY: &str = "246^2 + 1^2 = 73*829";
const AS_OSC_52: &str = "\x1b]52;c;MjQ2XjIgKyAxXjIgPSA3Myo4Mjk=";

fn copy(mut pty: Pty, status: &str) -> Pty {
    pty.wait_for("1·829 ✓");
    pty.send("kkky");
    pty.wait_for(status);
    pty
}

struct Xvfb(Child, String);

impl Xvfb {
    fn start() -> Self {
        let mut server = Command::new("Xvfb")
            .args(["-displayfd", "1", "-nolisten", "tcp", "-noreset"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let number = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self(server, format!(":{number}"))
    }

    fn clipboard(&self) -> Vec<u8> {
        Command::new("xclip")
            .args(["-o", "-selection", "clipboard"])
            .env("DISPLAY", &self.1)
            .output()
            .unwrap()
            .stdout
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // Killed outright, it would leave its socket behind.
        let _ = Command::new("sh").args(["-c", &format!("kill {}", self.0.id())]).status();
        let _ = self.0.wait();
    }
}

#[test]
fn with_no_clipboard_the_text_is_sent_to_the_terminal_and_not_called_copied() {
    let pty = copy(explorer(&[], &[]), "sent to the terminal (OSC 52)");
    assert!(pty.has_sent(AS_OSC_52) && !pty.text().contains("Copied"));
}

/// A folder that holds one shell script.
fn mock_tool(name: &str, script: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let tool = folder.path().join(name);
    std::fs::write(&tool, format!("#!/bin/sh\n{script}\n")).unwrap();
    std::fs::set_permissions(&tool, PermissionsExt::from_mode(0o755)).unwrap();
    folder
}

#[test]
fn wl_copy_is_told_that_it_gets_text() {
    let folder = mock_tool("wl-copy", r#"{ echo "$@"; /bin/cat; } >"$0.log""#);
    let path = folder.path().to_str().unwrap();
    let no_server = format!("{path}/display");
    copy(explorer(&[], &[("WAYLAND_DISPLAY", &no_server), ("PATH", path)]), "(wl-copy)");
    let log = std::fs::read_to_string(folder.path().join("wl-copy.log")).unwrap();
    assert_eq!(log, format!("--type text/plain\n{IDENTITY}"));
}

#[test]
#[ignore = "needs GNU screen"]
fn inside_gnu_screen_a_long_copy_reaches_the_outer_terminal_whole() {
    let sockets = tempfile::tempdir().unwrap();
    std::fs::set_permissions(&sockets, PermissionsExt::from_mode(0o700)).unwrap();
    let arguments = ["-c", "/dev/null", PROGRAM, "3*(10^1200-1)/9"];
    let variables = [("SCREENDIR", sockets.path().to_str().unwrap())];
    let mut outer = Pty::run("screen", &arguments, 80, 25, &variables);
    outer.wait_for("is not a sum");
    outer.send("y");
    outer.wait_for("OSC 52");
    let is_whole = outer.has_sent(&format!("\x1b]52;c;{}", "MzMz".repeat(400)));
    let is_printed = outer.text().contains("MzMz");
    outer.send("q");
    outer.wait_for_exit();
    assert!(is_whole && !is_printed);
}

#[test]
fn a_tool_that_hangs_is_given_up_and_named() {
    let folder = mock_tool("tmux", "exec /bin/sleep 60");
    let pty = copy(
        explorer(&[], &[("TMUX", "mock"), ("PATH", folder.path().to_str().unwrap())]),
        "tmux timed out",
    );
    assert!(pty.has_sent(AS_OSC_52));
}

#[test]
#[ignore = "needs Xvfb and xclip"]
fn an_x11_copy_outlives_the_program() {
    let server = Xvfb::start();
    let mut pty = copy(explorer(&[], &[("DISPLAY", &server.1)]), "to the clipboard (xclip)");
    pty.send("q");
    assert!(pty.wait_for_exit().success());
    eventually(|| server.clipboard() == IDENTITY.as_bytes());
}

#[test]
#[ignore = "needs Xvfb and xclip"]
fn without_a_tool_the_program_serves_the_x11_clipboard_itself() {
    let server = Xvfb::start();
    let _running = copy(explorer(&[], &[("DISPLAY", &server.1), ("PATH", "")]), "until you quit");
    eventually(|| server.clipboard() == IDENTITY.as_bytes());
}

#[test]
#[ignore = "needs tmux"]
fn inside_a_default_tmux_the_copy_reaches_its_buffer_and_the_outer_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let socket = folder.path().join("socket").display().to_string();
    let client = Pty::run(
        "tmux",
        &["-S", &socket, "-f", "/dev/null", "new-session", PROGRAM, "829"],
        80,
        25,
        &[],
    );
    let mut client = copy(client, "to the tmux buffer");
    assert_eq!(
        Command::new("tmux").args(["-S", &socket, "show-buffer"]).output().unwrap().stdout,
        IDENTITY.as_bytes()
    );
    client.wait_until("OSC 52", |client| client.has_sent(&AS_OSC_52[7..]));
    client.send("q");
    assert!(client.wait_for_exit().success());
}
