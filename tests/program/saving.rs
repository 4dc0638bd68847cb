//! Saving is all or nothing. A mock disk holds each save at the worst moment, so no test is a race.
#![cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]

use crate::explorer::explorer;
use crate::pty::Pty;
use crate::terminal::{eventually, send_signal};
use rustix::io::Errno;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use tempfile::{TempDir, tempdir};

/// Longer than the new text, so that a file which is half of each can be told from both.
static OLD: LazyLock<String> = LazyLock::new(|| "precious\n".repeat(10_000));

/// `faulty_disk.c`, built by the compiler that Rust links with.
static FAULTY_DISK: LazyLock<String> = LazyLock::new(|| {
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/program/faulty_disk.c");
    let library = concat!(env!("CARGO_TARGET_TMPDIR"), "/faulty_disk.so");
    let draft = format!("{library}.{}", std::process::id());
    let built = Command::new("cc").args(["-shared", "-fPIC", "-o", &draft, source]).status();
    assert!(built.unwrap().success());
    fs::rename(draft, library).unwrap();
    library.into()
});

fn on_faulty_disk(arguments: &[&str], faults: &[(&str, &str)]) -> Pty {
    explorer(arguments, &[faults, &[("LD_PRELOAD", FAULTY_DISK.as_str())]].concat())
}

/// A folder that holds the file to be overwritten, and perhaps a hard link to it.
struct OldFile {
    folder: TempDir,
    path: PathBuf,
    names: usize,
}

impl OldFile {
    fn new(has_hard_link: bool) -> Self {
        let folder = tempdir().unwrap();
        let path = folder.path().join("old");
        fs::write(&path, &*OLD).unwrap();
        if has_hard_link {
            fs::hard_link(&path, folder.path().join("twin")).unwrap();
        }
        Self { folder, path, names: 1 + usize::from(has_hard_link) }
    }

    /// Saves the worksheet over the file.
    fn overwrite(&self, pty: &mut Pty) {
        pty.wait_for("1·829 ✓");
        pty.send(&format!("/worksheet\rs\x15{}\r", self.path.display()));
        pty.wait_for("Overwrite?");
        pty.send("y");
    }

    #[track_caller]
    fn assert_every_name_has(&self, is_expected: impl Fn(&str) -> bool) {
        let paths: Vec<_> =
            fs::read_dir(&self.folder).unwrap().map(|e| e.unwrap().path()).collect();
        assert_eq!(paths.len(), self.names, "{paths:?}");
        assert!(paths.iter().all(|path| is_expected(&fs::read_to_string(path).unwrap())));
    }

    #[track_caller]
    fn assert_is_old(&self) {
        self.assert_every_name_has(|text| text == *OLD);
    }

    #[track_caller]
    fn assert_is_new(&self) {
        self.assert_every_name_has(|text| text.trim_end().ends_with(r"\end{document}"));
    }
}

/// An explorer whose save waits inside one call to the disk, until the gate's file is deleted.
fn held_in(call: &str, old: &OldFile) -> (Pty, tempfile::NamedTempFile) {
    let gate = tempfile::NamedTempFile::new().unwrap();
    let faults = [("DISK_HOLDS", call), ("DISK_GATE", gate.path().to_str().unwrap())];
    let mut pty = on_faulty_disk(&["--no-history"], &faults);
    old.overwrite(&mut pty);
    eventually(|| gate.path().metadata().unwrap().len() > 0);
    pty.wait_for("Saving…");
    (pty, gate)
}

fn press_escape(pty: &mut Pty) {
    pty.send("\x1b");
    pty.wait_for("Stopp");
}

#[test]
fn escape_at_the_last_moment_leaves_the_old_file() {
    for has_hard_link in [false, true] {
        let old = OldFile::new(has_hard_link);
        let (mut pty, gate) = held_in("fsync", &old);
        press_escape(&mut pty);
        gate.close().unwrap();
        pty.wait_for("Stopped. Nothing was saved.");
        old.assert_is_old();
    }
}

#[test]
fn escape_during_a_write_in_place_lets_it_finish_and_says_so() {
    let old = OldFile::new(true);
    let (mut pty, gate) = held_in("ftruncate", &old);
    press_escape(&mut pty);
    gate.close().unwrap();
    pty.wait_for("It was too late to stop. Saved");
    old.assert_is_new();
}

#[test]
fn a_signal_before_the_last_step_leaves_the_old_file_and_nothing_else() {
    for (signal, has_hard_link) in [("TERM", false), ("HUP", true), ("INT", false), ("USR1", true)]
    {
        let old = OldFile::new(has_hard_link);
        let (mut pty, _gate) = held_in("fsync", &old);
        send_signal(&pty, signal);
        assert!(pty.wait_for_exit().signal().is_some());
        old.assert_is_old();
    }
}

#[test]
fn a_signal_leaves_the_old_key_and_no_draft() {
    for signal in ["TERM", "HUP", "INT"] {
        let old = OldFile::new(false);
        let gate = tempfile::NamedTempFile::new().unwrap();
        let variables = [
            ("DISK_HOLDS", "fsync"),
            ("DISK_GATE", gate.path().to_str().unwrap()),
            ("LD_PRELOAD", FAULTY_DISK.as_str()),
        ];
        let mut pty =
            Pty::start(&["sheet", "--key", old.path.to_str().unwrap()], 80, 24, &variables);
        eventually(|| gate.path().metadata().unwrap().len() > 0);
        // The disk does not let the first Ctrl-C be obeyed, so it takes another.
        eventually(|| {
            send_signal(&pty, signal);
            fs::read_dir(&old.folder).unwrap().count() == 1
        });
        assert!(!pty.wait_for_exit().success());
        old.assert_is_old();
    }
}

#[test]
fn a_signal_waits_for_a_write_in_place_to_finish() {
    for signal in ["TERM", "HUP"] {
        let old = OldFile::new(true);
        let (mut pty, gate) = held_in("ftruncate", &old);
        send_signal(&pty, signal);
        pty.wait_until("the shell's screen", |pty| !pty.screen().alternate_screen());
        gate.close().unwrap();
        assert!(pty.wait_for_exit().signal().is_some());
        old.assert_is_new();
    }
}

#[test]
fn closing_the_terminal_during_a_save_leaves_the_old_file_and_nothing_else() {
    for is_controlling in [true, false] {
        let old = OldFile::new(false);
        let gate = tempfile::NamedTempFile::new().unwrap();
        let variables = [
            ("LD_PRELOAD", FAULTY_DISK.as_str()),
            ("DISK_HOLDS", "fsync"),
            ("DISK_GATE", gate.path().to_str().unwrap()),
        ];
        let mut terminal = crate::terminal::Closable::start(is_controlling, &variables);
        terminal.type_after("✓", &format!("/worksheet\rs\x15{}\ry", old.path.display()));
        eventually(|| gate.path().metadata().unwrap().len() > 0);
        terminal.close_and_wait();
        old.assert_is_old();
    }
}

#[test]
fn a_save_that_fails_while_quitting_is_reported() {
    let old = OldFile::new(false);
    let gate = tempfile::NamedTempFile::new().unwrap();
    let full = Errno::NOSPC.raw_os_error().to_string();
    let path = gate.path().to_str().unwrap();
    let faults = [("DISK_HOLDS", "fsync"), ("DISK_GATE", path), ("DISK_SYNC_ERROR", &full)];
    let mut pty = on_faulty_disk(&["--no-history"], &faults);
    old.overwrite(&mut pty);
    pty.wait_for("Saving…");
    pty.send("q");
    pty.wait_for("Finishing the save");
    gate.close().unwrap();
    assert!(!pty.wait_for_exit().success());
    assert!(pty.text().contains("saved"));
    old.assert_is_old();
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name());
    let mut names: Vec<_> = entries.map(|name| name.into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn a_disk_that_cannot_sync_or_lock_still_takes_files_and_the_history() {
    let [no_sync, no_lock] = [Errno::NOTSUP, Errno::NOLCK].map(|e| e.raw_os_error().to_string());
    let state = tempdir().unwrap();
    let faults = [
        ("DISK_SYNC_ERROR", no_sync.as_str()),
        ("DISK_LOCK_ERROR", &no_lock),
        ("XDG_STATE_HOME", state.path().to_str().unwrap()),
    ];
    for has_hard_link in [false, true] {
        let old = OldFile::new(has_hard_link);
        let mut pty = on_faulty_disk(&["828+1"], &faults);
        old.overwrite(&mut pty);
        pty.wait_for("Saved");
        old.assert_is_new();
        let history = state.path().join("brillhart/history");
        eventually(|| fs::read_to_string(&history).is_ok_and(|text| text.contains("828+1")));
    }
}

#[test]
fn a_failing_disk_is_reported_in_the_systems_own_words() {
    let broken = Errno::IO.raw_os_error().to_string();
    let faults = [("DISK_SYNC_ERROR", broken.as_str())];
    let shows_the_error = |pty: &Pty| pty.text().contains("Input/output");
    let old = OldFile::new(false);
    let mut pty = on_faulty_disk(&["--no-history"], &faults);
    old.overwrite(&mut pty);
    pty.wait_until("why the save failed", shows_the_error);
    old.assert_is_old();

    let mut pty = on_faulty_disk(&[], &faults);
    pty.send("65\r");
    pty.wait_until("why the history is not kept", shows_the_error);
}

#[test]
fn the_next_run_clears_what_a_killed_explorer_left_in_the_state_folder() {
    let state = tempdir().unwrap();
    let folder = state.path().join("brillhart");
    fs::create_dir(&folder).unwrap();
    for name in [".tmpAb12Cd", "notes"] {
        fs::write(folder.join(name), "brillhart history 1\n82").unwrap();
    }
    explorer(&[], &[("XDG_STATE_HOME", state.path().to_str().unwrap())]);
    assert_eq!(names_in(&folder), ["lock", "notes"]);
}
