//! The terminal is left as it was found, however the program ends, and a key does only what was
//! pressed.

use crate::explorer::{AT_LAUNCH, explorer};
use crate::pty::{PATIENCE, PROGRAM, Pty};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::time::{Duration, Instant};

/// The identity above the one that 829 opens on.
const ONE_UP: &str = "▸ 64² + 7²";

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

pub fn send_signal(pty: &Pty, signal: &str) {
    let kill = format!("kill -{signal} {}", pty.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
}

#[test]
fn signals_that_the_parent_ignored_stay_ignored() {
    let mut pty = Pty::run("sh", &["-c", "trap '' INT TSTP; exec \"$0\"", PROGRAM], 80, 24, &[]);
    pty.wait_for(AT_LAUNCH);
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

fn shell() -> Pty {
    let variables = [("PROGRAM", PROGRAM), ("HISTFILE", "")];
    Pty::run("bash", &["--norc", "--noediting", "-i"], 80, 24, &variables)
}

/// The state in /proc of the shell's only child: T if it is stopped, and nothing once it has ended.
fn state_of_job(shell: &Pty) -> Option<char> {
    let processes = std::fs::read_dir("/proc").unwrap().flatten();
    let mut stats =
        processes.flat_map(|process| std::fs::read_to_string(process.path().join("stat")));
    stats.find_map(|stat| {
        let mut fields = stat.rsplit_once(") ")?.1.split(' ');
        let (state, parent) = (fields.next()?.chars().next()?, fields.next()?);
        (parent == shell.id().to_string() && state != 'Z').then_some(state)
    })
}

fn suspended_explorer() -> Pty {
    let mut pty = shell();
    pty.send("\"$PROGRAM\"\n");
    pty.wait_for(AT_LAUNCH);
    pty.send("\x1a");
    pty.wait_for("Stopped");
    pty
}

#[test]
fn kill_ends_a_job_that_was_suspended_or_started_in_the_background() {
    let mut started_behind = shell();
    started_behind.send("\"$PROGRAM\" &\n");
    eventually(|| state_of_job(&started_behind) == Some('T'));
    for mut pty in [suspended_explorer(), started_behind] {
        // The shell must have seen the job stop, or it does not wake it for the signal.
        pty.send("jobs; echo listed$?\n");
        pty.wait_for("listed0");
        pty.send("kill %1\n");
        eventually(|| state_of_job(&pty).is_none());
        pty.send("echo $((6*7))nd\n");
        pty.wait_for("42nd");
        assert!(is_restored(&pty));
    }
}

#[test]
fn in_the_background_it_leaves_the_shell_its_keys_until_fg() {
    let mut pty = suspended_explorer();
    pty.send("bg\necho $((6*7))nd\n");
    pty.wait_for("42nd");
    assert!(is_restored(&pty));
    pty.send("fg\n");
    pty.wait_for(AT_LAUNCH);
    pty.send("k");
    pty.wait_for(ONE_UP);
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_takes_it_back() {
    let mut pty = suspended_explorer();
    assert!(is_restored(&pty));
    pty.send("fg\n");
    pty.wait_for(AT_LAUNCH);
    pty.send("k");
    pty.wait_for(ONE_UP);
    pty.send("q");
    pty.wait_until("the shell", is_restored_on_screen);
}

fn is_restored_on_screen(pty: &Pty) -> bool {
    !pty.screen().alternate_screen()
}

/// The explorer in a terminal that no thread is reading, so that closing it really closes it.
pub struct Closable {
    master: Box<dyn MasterPty + Send>,
    writer: Box<dyn Write + Send>,
    child: Box<dyn Child + Send + Sync>,
}

impl Closable {
    /// Only a process with a controlling terminal gets SIGHUP.
    pub fn start(is_controlling: bool, variables: &[(&str, &str)]) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(PROGRAM);
        command.arg("--no-history");
        command.env_clear();
        for (name, value) in [("TERM", "xterm")].iter().chain(variables) {
            command.env(name, value);
        }
        command.set_controlling_tty(is_controlling);
        let child = pair.slave.spawn_command(command).unwrap();
        Self { writer: pair.master.take_writer().unwrap(), master: pair.master, child }
    }

    pub fn type_after(&mut self, text: &str, keys: &str) {
        let (mut reader, mut seen) = (self.master.try_clone_reader().unwrap(), Vec::new());
        while !seen.ends_with(text.as_bytes()) {
            seen.push(0);
            reader.read_exact(seen.last_mut().map(std::slice::from_mut).unwrap()).unwrap();
        }
        self.writer.write_all(keys.as_bytes()).unwrap();
    }

    pub fn close_and_wait(mut self) {
        drop((self.writer, self.master));
        eventually(|| self.child.try_wait().unwrap().is_some());
    }
}

#[test]
fn it_ends_when_the_terminal_disappears_with_or_without_a_hangup_signal() {
    for is_controlling in [true, false] {
        let mut terminal = Closable::start(is_controlling, &[]);
        terminal.type_after("quit", "");
        terminal.close_and_wait();
    }
}

/// 1105 with the help open. Reading a sequence as keys would change its n or its a.
fn help_on_1105() -> Pty {
    let mut pty = explorer(&["1105"], &[]);
    pty.wait_for("▸ 24² + 23²");
    pty.send("?");
    pty.wait_for("Keys");
    pty
}

#[test]
fn escape_then_a_quick_arrow_or_mouse_move_does_only_that() {
    for bytes in ["\x1b\x1b[A", "\x1b\x1bOA", "\x1b\x1b[<35;40;12M\x1b[A"] {
        let mut pty = help_on_1105();
        pty.send(bytes);
        pty.wait_for("▸ 47² + 1²");
        assert!(pty.text().contains("choice 1 of 8") && pty.text().contains("5·13·17"));
    }
}

#[test]
fn two_quick_escapes_are_two() {
    let mut pty = explorer(&[], &[]);
    pty.send("p");
    pty.wait_for("Proof ━");
    pty.send("?\x1b\x1b");
    pty.wait_for("Identities ━");
}

#[test]
fn alt_left_moves_by_a_word_in_either_encoding() {
    for alt_left in ["\x1b\x1b[D", "\x1b[1;3D"] {
        let mut pty = explorer(&[], &[]);
        pty.send(&format!("5*17{alt_left}13*\r"));
        pty.wait_for("1105 = 4² + 33²");
    }
}

#[test]
fn only_clicks_and_the_wheel_are_asked_of_the_mouse() {
    let mode = explorer(&[], &[]).screen().mouse_protocol_mode();
    assert_eq!(mode, vt100::MouseProtocolMode::PressRelease);
}

#[test]
fn an_answer_that_is_split_after_its_escape_is_not_typed() {
    let colour = |pty: &Pty| pty.screen().cell(0, 0).map(vt100::Cell::fgcolor);
    let light = colour(&explorer(&["--theme", "light"], &[]));
    for gap in [20, 1500] {
        let mut pty = explorer(&[], &[]);
        assert_ne!(colour(&pty), light);
        pty.send("\x1b");
        std::thread::sleep(Duration::from_millis(gap));
        pty.send("]11;rgb:ffff/ffff/ffff\x07k");
        pty.wait_until("the light theme", |pty| colour(pty) == light);
        pty.wait_for(ONE_UP);
    }
}

#[test]
fn quitting_at_once_does_not_leave_the_answer_for_the_shell() {
    // The explorer waits a second for the answer. A try that was slower than that shows nothing.
    eventually(|| {
        let start = Instant::now();
        let script = "\"$0\"; echo ended; read line; echo \"read <$line>\"";
        let mut pty = Pty::run("sh", &["-c", script, PROGRAM], 80, 24, &[]);
        pty.wait_until("the question", |pty| pty.has_sent("\x1b]11;?"));
        pty.send("q");
        std::thread::sleep(Duration::from_millis(150));
        pty.send("\x1b]11;rgb:ffff/ffff/ffff\x07");
        let was_in_time = start.elapsed() < Duration::from_millis(800);
        pty.wait_for("ended");
        pty.send("ls\n");
        assert!(pty.wait_for_exit().success());
        assert!(!was_in_time || pty.has_sent("read <ls>"), "{}", pty.text());
        was_in_time
    });
}

#[test]
fn a_terminal_without_256_colours_gets_none() {
    let pty = explorer(&[], &[("TERM", "vt100")]);
    assert!(!pty.has_sent("38;5;") && !pty.has_sent("48;5;") && !pty.has_sent("\x1b]11;?"));
    assert!(explorer(&[], &[("TERM", "xterm")]).has_sent("38;5;"));
}

fn shows_unicode(variables: &[(&str, &str)]) -> bool {
    !explorer(&[], variables).output.is_ascii()
}

#[test]
fn a_locale_that_is_not_installed_is_utf_8_unless_its_name_says_otherwise() {
    assert!(shows_unicode(&[("LANG", "xx_IN")]) && shows_unicode(&[("LANG", "xx_IN.UTF-8")]));
    assert!(!shows_unicode(&[("LANG", "xx_IN.ISO-8859-1")]));
}

#[test]
#[ignore = "needs the sources of the locales"]
fn the_encoding_of_an_installed_locale_is_the_systems_to_say() {
    let folder = tempfile::tempdir().unwrap();
    for (name, encoding) in [("en_IN", "UTF-8"), ("en_US", "ISO-8859-1")] {
        let mut build = std::process::Command::new("localedef");
        build.args(["-i", "C", "-f", encoding]).arg(folder.path().join(name));
        assert!(build.status().unwrap().success());
        let variables = [("LOCPATH", folder.path().to_str().unwrap()), ("LANG", name)];
        assert_eq!(shows_unicode(&variables), encoding == "UTF-8");
    }
}

#[test]
fn an_idle_explorer_never_wakes() {
    wait_until_idle(&explorer(&[], &[]));
}
