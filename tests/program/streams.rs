//! A descriptor, a pipe or a device is written to, and never replaced.

use crate::run::run;
use std::os::unix::fs::FileTypeExt;
use std::process::{Command, Stdio};
use tempfile::{TempDir, tempdir};

/// Runs a script in a new folder, with the program as `$0`.
fn folder_after(script: &str) -> TempDir {
    let folder = tempdir().unwrap();
    let mut shell = Command::new("bash");
    shell.args(["-ec", script, env!("CARGO_BIN_EXE_brillhart")]).current_dir(&folder);
    assert!(
        shell.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().success(),
        "{script}"
    );
    folder
}

fn log_after(script: &str) -> String {
    std::fs::read_to_string(folder_after(script).path().join("log")).unwrap()
}

#[test]
fn a_log_behind_a_descriptor_keeps_its_earlier_lines() {
    for (command, part) in [
        ("sheet --seed 1 --key /dev/stderr 2>>log", "\\end{document}"),
        ("why 829 --output /dev/stdout >>log", "Brillhart"),
        ("report 829 --output /dev/fd/5 5>>log", "Exercises"),
    ] {
        let log = log_after(&format!("echo earlier >log; \"$0\" {command} --format latex"));
        assert!(log.starts_with("earlier\n") && log.contains(part), "{command}: {log}");
    }
}

#[test]
fn a_pipe_and_a_device_are_written_to() {
    assert!(log_after("\"$0\" sheet --seed 1 --key >(cat >log); wait $!").contains("nswer"));
    let folder = folder_after(
        "mkfifo pipe; cat pipe >log & \"$0\" why 829 --output pipe; wait; \"$0\" why 5 --output /dev/null",
    );
    assert!(folder.path().join("pipe").metadata().unwrap().file_type().is_fifo());
    assert_eq!(std::fs::read_to_string(folder.path().join("log")).unwrap(), run("why 829").stdout);
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_keeps_the_flags_that_chattr_set() {
    use rustix::fs::{IFlags, ioctl_getflags, ioctl_setflags};
    let folder = tempdir().unwrap();
    let path = folder.path().join("answer");
    let old = std::fs::File::create(&path).unwrap();
    // A file system that has no such flags has none to lose.
    let flags = ioctl_getflags(&old).map(|flags| flags | IFlags::NODUMP);
    let is_flagged = flags.and_then(|flags| ioctl_setflags(&old, flags)).is_ok();
    assert_eq!(run(&format!("why 5 --output {}", path.display())).code, 0);
    let new_flags = ioctl_getflags(std::fs::File::open(&path).unwrap());
    assert_eq!(new_flags.is_ok_and(|flags| flags.contains(IFlags::NODUMP)), is_flagged);
    assert_eq!(std::fs::read_to_string(path).unwrap(), run("why 5").stdout);
}
