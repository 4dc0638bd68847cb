//! Copies text by whichever routes there are: a clipboard tool, the system's clipboard, tmux, or
//! the terminal's OSC 52. All but OSC 52 run on a thread of their own.

use super::terminal::Terminal;
use crate::program::notation::{Formula, Role, formula};
use std::io::{self, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::{Duration, Instant};

const TOOL_TIMEOUT: Duration = Duration::from_secs(2);

/// On X11 and Wayland a copy is lost when its owner exits, and these tools outlive the explorer.
/// Each is tried only if its environment variable is set.
const TOOLS: [(&str, &[&str]); 3] = [
    ("WAYLAND_DISPLAY", &["wl-copy", "--type", "text/plain"]),
    ("DISPLAY", &["xclip", "-selection", "clipboard"]),
    ("DISPLAY", &["xsel", "--clipboard", "--input"]),
];

pub struct CopyReport {
    what: String,
    text: String,
    /// Where the text is known to have arrived.
    routes: Vec<String>,
    failures: Vec<String>,
    needs_terminal: bool,
}

pub struct Clipboard {
    requests: Sender<(String, String)>,
    pending: usize,
}

impl Clipboard {
    /// `report` is called on the clipboard's thread after each copy. Whoever receives the report
    /// passes it to `finish`.
    pub fn new(report: impl Fn(CopyReport) + Send + 'static) -> Self {
        let (requests, queue) = mpsc::channel();
        thread::spawn(move || {
            let mut handle = None;
            for (what, text) in queue {
                report(deliver(what, text, &mut handle));
            }
        });
        Self { requests, pending: 0 }
    }

    pub fn copy(&mut self, what: String, text: String) {
        self.pending += usize::from(self.requests.send((what, text)).is_ok());
    }

    pub fn is_busy(&self) -> bool {
        self.pending > 0
    }

    /// Sends the text by OSC 52 too if that is needed, and returns a message that says where the
    /// copy went.
    pub fn finish(
        &mut self,
        CopyReport { what, text, routes, failures, needs_terminal }: CopyReport,
        terminal: &mut Terminal,
    ) -> Formula {
        self.pending -= 1;
        let sent = needs_terminal.then(|| terminal.send_to_clipboard(&text));
        let what = Formula::of(what, Role::Strong);
        match (routes.is_empty(), sent, failures.first()) {
            (false, Some(Ok(())), _) => {
                formula!("Copied {} to {} and sent it to the terminal", what, routes.join(" and "))
            }
            (false, ..) => formula!("Copied {} to {}", what, routes.join(" and ")),
            (true, Some(Err(error)), _) => {
                formula!("Not copied: {}. Press s to save to a file.", error.to_string())
                    .tagged(Role::Bad)
            }
            // The terminal never says whether it took the text.
            (true, _, None) => {
                formula!("{} sent to the terminal (OSC 52); if it refuses, s saves a file", what)
            }
            (true, _, Some(failure)) => {
                formula!("{} sent to the terminal (OSC 52); {}", what, failure.clone())
            }
        }
    }
}

fn is_set(variable: &str) -> bool {
    std::env::var_os(variable).is_some_and(|value| !value.is_empty())
}

fn deliver(what: String, text: String, handle: &mut Option<arboard::Clipboard>) -> CopyReport {
    let mut routes = Vec::new();
    let mut failures = Vec::new();
    for (_, tool) in TOOLS.iter().filter(|(variable, _)| is_set(variable)) {
        match pipe_to(tool, &text) {
            Ok(()) => {
                routes.push(format!("the clipboard ({})", tool[0]));
                break;
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => failures.push(format!("{} {error}", tool[0])),
        }
    }
    let always_there = cfg!(any(windows, target_os = "macos"));
    if routes.is_empty() && (always_there || is_set("DISPLAY") || is_set("WAYLAND_DISPLAY")) {
        *handle = handle.take().or_else(|| arboard::Clipboard::new().ok());
        match handle.as_mut().map(|handle| handle.set_text(&text)) {
            Some(Ok(())) => routes.push(
                if always_there { "the clipboard" } else { "the clipboard, until you quit" }.into(),
            ),
            _ => failures.push("the clipboard did not answer".into()),
        }
    }
    let needs_terminal = routes.is_empty() || is_set("SSH_TTY") || is_set("SSH_CONNECTION");
    if is_set("TMUX") {
        // tmux ignores OSC 52 by default. Before 3.2 it has no -w.
        match pipe_to(&["tmux", "load-buffer", "-w", "-"], &text)
            .or_else(|_| pipe_to(&["tmux", "load-buffer", "-"], &text))
        {
            Ok(()) => routes.push("the tmux buffer".into()),
            Err(error) => failures.push(format!("tmux {error}")),
        }
    }
    CopyReport { what, text, routes, failures, needs_terminal }
}

fn pipe_to(tool: &[&str], text: &str) -> io::Result<()> {
    let mut command = Command::new(tool[0]);
    // In a group of its own, the tool is spared the hang-up that follows our exit.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    let mut child = command
        .args(&tool[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let input = child.stdin.take();
    let text = text.to_owned();
    // A tool that never reads must not hold up the timeout.
    let writer = thread::spawn(move || {
        input.is_some_and(|mut input| input.write_all(text.as_bytes()).is_ok())
    });
    let deadline = Instant::now() + TOOL_TIMEOUT;
    while Instant::now() < deadline {
        match child.try_wait()? {
            Some(status) if !status.success() => return Err(io::Error::other("failed")),
            Some(_) if writer.is_finished() => {
                let took_it_all = writer.join().unwrap_or(false);
                return if took_it_all { Ok(()) } else { Err(io::Error::other("failed")) };
            }
            _ => thread::sleep(Duration::from_millis(2)),
        }
    }
    let _ = child.kill().and_then(|()| child.wait());
    Err(io::Error::other("timed out"))
}
