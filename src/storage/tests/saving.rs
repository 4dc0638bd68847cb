use crate::storage::save;
use crate::storage::save::replace_contents;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::Path;
use tempfile::{NamedTempFile, tempdir};

fn save_text(path: &Path, overwrite: bool, text: &str) -> io::Result<()> {
    save(path, overwrite, |out| out.write_all(text.as_bytes()))
}

fn text_of(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

#[test]
fn an_old_file_is_replaced_only_when_asked_and_nothing_else_is_left() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("saved");
    save_text(&path, false, "first").unwrap();
    assert_eq!(save_text(&path, false, "second").unwrap_err().kind(), ErrorKind::AlreadyExists);
    assert_eq!(text_of(&path), "first");
    for text in ["a longer text", "short", ""] {
        save_text(&path, true, text).unwrap();
        assert_eq!(text_of(&path), text);
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    assert_eq!(save_text(folder.path(), true, "").unwrap_err().kind(), ErrorKind::IsADirectory);
}

#[test]
fn a_text_that_fails_halfway_changes_nothing() {
    let folder = tempdir().unwrap();
    let old = folder.path().join("old");
    fs::write(&old, "precious").unwrap();
    for path in [&old, &folder.path().join("new")] {
        let saved = save(path, true, |out| {
            out.write_all(b"half")?;
            Err(ErrorKind::StorageFull.into())
        });
        assert_eq!(saved.unwrap_err().kind(), ErrorKind::StorageFull);
    }
    assert_eq!(text_of(&old), "precious");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

struct FailingDisk;

impl Read for FailingDisk {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(ErrorKind::StorageFull.into())
    }
}

#[test]
fn a_failure_while_writing_over_the_old_file_puts_it_back() {
    let old = NamedTempFile::new().unwrap();
    fs::write(&old, "precious").unwrap();
    let mut text = b"more than there was before".chain(FailingDisk);
    let replaced =
        replace_contents(&mut old.reopen().unwrap(), &mut text, NamedTempFile::new().unwrap());
    assert_eq!(replaced.unwrap_err().kind(), ErrorKind::StorageFull);
    assert_eq!(text_of(old.path()), "precious");
}

#[test]
fn if_the_old_file_cannot_be_put_back_its_backup_is_kept_and_named() {
    let folder = tempdir().unwrap();
    let old = folder.path().join("old");
    fs::write(&old, "precious").unwrap();
    let backup = NamedTempFile::new_in(&folder).unwrap();
    let kept = backup.path().to_owned();
    let mut unwritable = File::open(&old).unwrap();
    let error = replace_contents(&mut unwritable, &mut &b"new"[..], backup).unwrap_err();
    assert!(error.to_string().ends_with(kept.to_str().unwrap()));
    assert_eq!(text_of(&kept), "precious");
}

#[cfg(unix)]
mod unix {
    use super::*;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};

    const NOBODY: u32 = 65534;

    fn set_mode(path: &Path, mode: u32) {
        fs::set_permissions(path, PermissionsExt::from_mode(mode)).unwrap();
    }

    #[test]
    fn owner_access_and_hard_links_are_kept() {
        let folder = tempdir().unwrap();
        let [path, twin] = ["saved", "twin"].map(|name| folder.path().join(name));
        fs::write(&path, "old").unwrap();
        fs::hard_link(&path, &twin).unwrap();
        set_mode(&path, 0o640);
        if rustix::process::geteuid().is_root() {
            chown(&path, Some(NOBODY), Some(NOBODY)).unwrap();
        }
        let identity =
            || path.metadata().map(|file| (file.uid(), file.gid(), file.mode())).unwrap();
        let before = identity();
        save_text(&path, true, "new").unwrap();
        assert_eq!(identity(), before);
        assert_eq!(text_of(&twin), "new");
    }

    #[test]
    fn links_are_followed_even_to_nothing_but_not_round_a_loop() {
        let folder = tempdir().unwrap();
        let place = |name| folder.path().join(name);
        symlink("middle", place("link")).unwrap();
        symlink("target", place("middle")).unwrap();
        for text in ["made", "replaced"] {
            save_text(&place("link"), true, text).unwrap();
            assert_eq!(text_of(&place("target")), text);
            assert!(place("link").is_symlink() && place("middle").is_symlink());
        }
        symlink("loop", place("loop")).unwrap();
        assert!(save_text(&place("loop"), true, "").is_err());
        assert!(place("loop").is_symlink());
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn a_writable_file_is_saved_in_a_folder_that_is_not() {
        let folder = tempdir().unwrap();
        let [path, other] = ["saved", "other"].map(|name| folder.path().join(name));
        fs::write(&path, "old").unwrap();
        set_mode(&path, 0o666);
        set_mode(folder.path(), 0o555);
        let as_a_user = || {
            // No folder is closed to root. On Linux one thread can give that up.
            if rustix::process::geteuid().is_root() {
                rustix::thread::set_thread_uid(rustix::process::Uid::from_raw(NOBODY)).unwrap();
            }
            assert_eq!(
                save_text(&other, true, "").unwrap_err().kind(),
                ErrorKind::PermissionDenied
            );
            save_text(&path, true, "new").unwrap();
        };
        std::thread::scope(|scope| scope.spawn(as_a_user).join().unwrap());
        set_mode(folder.path(), 0o755);
        assert_eq!(text_of(&path), "new");
    }
}
