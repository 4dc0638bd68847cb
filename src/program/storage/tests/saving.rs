use crate::library::control::Control;
use crate::program::storage::save;
use crate::program::storage::saving::{back_up, write_over};
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use tempfile::{NamedTempFile, tempdir};

fn save_text(path: &Path, overwrite: bool, text: &str) -> io::Result<()> {
    save(path, overwrite, &Control::new(), |out| out.write_all(text.as_bytes()))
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
        let saved = save(path, true, &Control::new(), |out| {
            out.write_all(b"half")?;
            Err(ErrorKind::StorageFull.into())
        });
        assert_eq!(saved.unwrap_err().kind(), ErrorKind::StorageFull);
    }
    assert_eq!(text_of(&old), "precious");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_stop_after_the_last_byte_is_written_still_changes_nothing() {
    let folder = tempdir().unwrap();
    let [plain, linked, new] = ["plain", "linked", "new"].map(|name| folder.path().join(name));
    fs::write(&plain, "precious").unwrap();
    fs::write(&linked, "precious").unwrap();
    fs::hard_link(&linked, folder.path().join("twin")).unwrap();
    for path in [&plain, &linked, &new] {
        let stop = Arc::new(AtomicBool::new(false));
        let saved = save(path, true, &Control::new().with_cancel_flag(stop.clone()), |out| {
            out.write_all(b"new").map(|()| stop.store(true, Relaxed))
        });
        assert!(saved.is_err());
    }
    assert_eq!([text_of(&plain), text_of(&linked)], ["precious"; 2]);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 3);
}

#[test]
fn a_file_that_appears_during_the_save_is_not_overwritten_unasked() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("saved");
    let saved = save(&path, false, &Control::new(), |_| fs::write(&path, "another's"));
    assert_eq!(saved.unwrap_err().kind(), ErrorKind::AlreadyExists);
    assert_eq!(text_of(&path), "another's");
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
    let mut file = old.reopen().unwrap();
    let backup = back_up(&file, old.path(), &Control::new()).unwrap();
    let replaced = write_over(&mut file, &mut text, backup);
    assert_eq!(replaced.unwrap_err().kind(), ErrorKind::StorageFull);
    assert_eq!(text_of(old.path()), "precious");
}

#[test]
fn if_the_old_file_cannot_be_put_back_its_backup_is_kept_and_named() {
    let folder = tempdir().unwrap();
    let old = folder.path().join("old");
    fs::write(&old, "precious").unwrap();
    let mut unwritable = File::open(&old).unwrap();
    let backup = back_up(&unwritable, &old, &Control::new()).unwrap();
    let message = write_over(&mut unwritable, &mut &b"new"[..], backup).unwrap_err().to_string();
    let kept = Path::new(message.split_once("old contents are in ").unwrap().1);
    assert_ne!(kept, old);
    assert_eq!(text_of(kept), "precious");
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
    fn a_reader_of_the_old_file_never_sees_the_new_text_and_owner_and_mode_are_kept() {
        let folder = tempdir().unwrap();
        let path = folder.path().join("saved");
        fs::write(&path, "old").unwrap();
        set_mode(&path, 0o640);
        if rustix::process::geteuid().is_root() {
            chown(&path, Some(NOBODY), Some(NOBODY)).unwrap();
        }
        let reader = File::open(&path).unwrap();
        save_text(&path, true, "new").unwrap();
        let [old, new] = [reader.metadata().unwrap(), path.metadata().unwrap()];
        assert_eq!((new.uid(), new.gid(), new.mode()), (old.uid(), old.gid(), old.mode()));
        assert_eq!([io::read_to_string(reader).unwrap(), text_of(&path)], ["old", "new"]);
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn extended_attributes_are_kept() {
        use rustix::fs::{XattrFlags, getxattr, setxattr};
        let old = NamedTempFile::new().unwrap();
        let tagged = setxattr(old.path(), "user.tag", b"red", XattrFlags::empty());
        save_text(old.path(), true, "new").unwrap();
        assert_eq!(text_of(old.path()), "new");
        // A file system that has no attributes gives the same error both times.
        let found = getxattr(old.path(), "user.tag", &mut [0; 8][..]);
        assert_eq!(found, tagged.map(|()| "red".len()));
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn an_owner_that_cannot_be_given_to_a_new_file_is_kept() {
        let folder = tempdir().unwrap();
        let [shared, closed] = ["shared", "closed"].map(|name| folder.path().join(name));
        for (path, mode) in [(&shared, 0o666), (&closed, 0o644)] {
            fs::write(path, "old").unwrap();
            set_mode(path, mode);
        }
        set_mode(folder.path(), 0o777);
        let owner = rustix::process::geteuid();
        let as_another_user = || {
            if owner.is_root() {
                rustix::thread::set_thread_uid(rustix::process::Uid::from_raw(NOBODY)).unwrap();
                assert!(save_text(&closed, true, "new").is_err());
            }
            save_text(&shared, true, "new").unwrap();
        };
        std::thread::scope(|scope| scope.spawn(as_another_user).join().unwrap());
        assert_eq!([text_of(&shared), text_of(&closed)], ["new", "old"]);
        assert_eq!(shared.metadata().unwrap().uid(), owner.as_raw());
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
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
