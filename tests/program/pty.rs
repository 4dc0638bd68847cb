//! The real program in a pseudo-terminal. Everything here waits for output; nothing sleeps.
#![cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "some tests are for Linux alone"))]

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::num::NonZero;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_brillhart");
/// Only a test that has failed waits this long.
pub const PATIENCE: Duration = Duration::from_secs(120);
const FRAME_START: &[u8] = b"\x1b[?2026h";
const FRAME_END: &[u8] = b"\x1b[?2026l";

pub struct Pty {
    pub master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    writer: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// Every byte so far.
    pub output: Vec<u8>,
    /// `XDG_STATE_HOME`, unless the test gives its own.
    _state: tempfile::TempDir,
}

/// The emulator cannot be as small as the terminal that the program is told of.
fn at_least_two(cells: u16) -> NonZero<u16> {
    NonZero::<u16>::MIN.saturating_add(cells.max(2) - 1)
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

impl Pty {
    pub fn start(arguments: &[&str], columns: u16, rows: u16, variables: &[(&str, &str)]) -> Self {
        Self::run(PROGRAM, arguments, columns, rows, variables)
    }

    /// The environment is bare, so that no test can reach the user's own clipboard, tmux or history.
    pub fn run(
        program: &str,
        arguments: &[&str],
        columns: u16,
        rows: u16,
        variables: &[(&str, &str)],
    ) -> Self {
        let pair = native_pty_system().openpty(size(columns, rows)).expect("a pseudo-terminal");
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.env_clear();
        let state = tempfile::tempdir().expect("a state folder");
        command.env("XDG_STATE_HOME", state.path());
        let path = std::env::var("PATH").unwrap_or_default();
        for (name, value) in [("TERM", "xterm-256color"), ("LANG", "C.UTF-8"), ("PATH", &path)]
            .iter()
            .chain(variables)
        {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).expect("the program starts");
        let (mut reader, (sender, chunks)) =
            (pair.master.try_clone_reader().expect("a reader"), mpsc::channel());
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            while reader
                .read(&mut buffer)
                .is_ok_and(|length| length > 0 && sender.send(buffer[..length].to_vec()).is_ok())
            {
            }
        });
        let writer = pair.master.take_writer().expect("a writer");
        Self {
            master: pair.master,
            child,
            writer,
            chunks,
            parser: vt100::Parser::new(at_least_two(rows), at_least_two(columns), 0),
            output: Vec::new(),
            _state: state,
        }
    }

    pub fn id(&self) -> u32 {
        self.child.process_id().expect("a process id")
    }

    pub fn send(&mut self, keys: &str) {
        self.writer.write_all(keys.as_bytes()).expect("the program takes input");
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        self.parser.screen_mut().set_size(at_least_two(rows), at_least_two(columns));
        self.master.resize(size(columns, rows)).expect("a resize");
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    pub fn text(&self) -> String {
        self.screen().contents()
    }

    fn read_more(&mut self, deadline: Instant) -> bool {
        let Ok(chunk) =
            self.chunks.recv_timeout(deadline.saturating_duration_since(Instant::now()))
        else {
            return false;
        };
        self.parser.process(&chunk);
        self.output.extend(chunk);
        true
    }

    fn is_mid_frame(&self) -> bool {
        self.output
            .windows(FRAME_END.len())
            .rfind(|marker| [FRAME_START, FRAME_END].contains(marker))
            == Some(FRAME_START)
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, done: impl Fn(&Self) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while self.is_mid_frame() || !done(self) {
            assert!(self.read_more(deadline), "never saw {what}:\n{}", self.text());
        }
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |pty| pty.text().contains(text));
    }

    #[track_caller]
    pub fn next_frame(&mut self) {
        let seen = self.output.len();
        self.wait_until("a frame", |pty| {
            pty.output.len() > seen && pty.output.ends_with(FRAME_END)
        });
    }

    /// Says whether any output came in that time.
    #[allow(dead_code, reason = "the benchmark shares this file")]
    pub fn hears_within(&mut self, time: Duration) -> bool {
        self.read_more(Instant::now() + time)
    }

    pub fn has_sent(&self, bytes: &str) -> bool {
        self.output.windows(bytes.len()).any(|window| window == bytes.as_bytes())
    }

    #[track_caller]
    pub fn wait_for_exit(&mut self) -> ExitStatus {
        let deadline = Instant::now() + PATIENCE;
        while self.read_more(deadline) {}
        assert!(Instant::now() < deadline, "it did not exit:\n{}", self.text());
        self.child.wait().expect("an exit status")
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            let _ = self.child.kill().and_then(|()| self.child.wait());
        }
    }
}
