use crate::library::limits::LINE_BYTES;
use crate::program::storage::history::{InputHistory, MOST_ENTRIES};
use crate::program::storage::{Bookmark, CourseProgress, StateError, Store};
use std::fs;
use tempfile::{TempDir, tempdir};

const HISTORY_1: &str = include_str!("version-1/history");
const PROGRESS_1: &str = include_str!("version-1/progress");
const INPUTS: [&str; 5] = ["829", "10^100 + 949", "1234\r\n5678", r"\frac{829}{246}", "5² + 2²"];

fn empty_store() -> (TempDir, Store) {
    let folder = tempdir().unwrap();
    let store = Store::in_folder(folder.path().into());
    (folder, store)
}

fn progress(finished: &[&str], current: Option<(&str, &str)>) -> CourseProgress {
    CourseProgress {
        finished: finished.iter().map(|&id| id.into()).collect(),
        current: current
            .map(|(lesson, step)| Bookmark { lesson: lesson.into(), step: step.into() }),
    }
}

#[test]
fn files_of_version_1_are_read() {
    let (folder, store) = empty_store();
    fs::write(folder.path().join("history"), HISTORY_1).unwrap();
    fs::write(folder.path().join("progress"), PROGRESS_1).unwrap();
    assert_eq!(store.history().unwrap(), INPUTS);
    let expected = progress(&["euclid", "two-squares"], Some(("palindromes", "mirror")));
    assert_eq!(store.progress().unwrap(), expected);
}

#[test]
fn changes_add_to_what_is_kept_and_are_written_as_version_1() {
    let (folder, store) = empty_store();
    for input in [INPUTS[2], " \n"].into_iter().chain(INPUTS) {
        store.remember(input).unwrap();
    }
    store.record_progress(&progress(&["two-squares"], Some(("euclid", "first")))).unwrap();
    store.record_progress(&progress(&[], Some(("palindromes", "mirror")))).unwrap();
    store.record_progress(&progress(&["euclid"], None)).unwrap();
    assert!(store.record_progress(&progress(&["two words"], None)).is_err());
    assert_eq!(fs::read_to_string(folder.path().join("history")).unwrap(), HISTORY_1);
    assert_eq!(fs::read_to_string(folder.path().join("progress")).unwrap(), PROGRESS_1);
}

#[test]
fn explorers_at_once_lose_nothing() {
    let (_folder, store) = empty_store();
    std::thread::scope(|scope| {
        for explorer in 0..3 {
            let store = store.clone();
            scope.spawn(move || {
                for turn in 0..5 {
                    let name = format!("{explorer}-{turn}");
                    store.remember(&name).unwrap();
                    store.record_progress(&progress(&[&name], None)).unwrap();
                }
            });
        }
    });
    assert_eq!(store.history().unwrap().len(), 15);
    assert_eq!(store.progress().unwrap().finished.len(), 15);
}

#[test]
fn a_damaged_or_newer_file_is_reported_and_never_overwritten() {
    let (folder, store) = empty_store();
    let path = folder.path().join("history");
    let damaged: [&[u8]; 5] = [
        b"829\n",
        b"brillhart progress 1\n",
        b"brillhart history 1\n82",
        b"brillhart history 1\n\\x\n",
        b"brillhart history 1\n\xff\n",
    ];
    for bytes in damaged {
        fs::write(&path, bytes).unwrap();
        assert!(matches!(store.history(), Err(StateError::Damaged(_))));
        assert!(matches!(store.remember("5"), Err(StateError::Damaged(_))));
        assert_eq!(fs::read(&path).unwrap(), bytes);
    }
    let newer = b"brillhart history 2\n\xff";
    fs::write(&path, newer).unwrap();
    assert!(matches!(store.remember("5"), Err(StateError::Newer(_))));
    assert_eq!(fs::read(&path).unwrap(), newer);

    fs::write(folder.path().join("progress"), "brillhart progress 1\ncurrent euclid\n").unwrap();
    assert!(matches!(store.record_progress(&progress(&["a"], None)), Err(StateError::Damaged(_))));
}

#[test]
fn a_folder_that_cannot_be_made_is_an_error_and_a_disabled_store_is_not() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let store = Store::in_folder(file.path().join("state"));
    assert!(matches!(store.remember("5"), Err(StateError::Unusable(..))));
    Store::disabled().remember("5").unwrap();
    assert!(Store::disabled().history().unwrap().is_empty());
}

#[test]
fn a_draft_is_not_stale_while_another_explorer_holds_the_lock() {
    let (folder, store) = empty_store();
    let draft = folder.path().join(".tmpAb12Cd");
    fs::write(&draft, "half").unwrap();
    let lock = fs::File::create(folder.path().join("lock")).unwrap();
    lock.lock().unwrap();
    store.remove_stale_drafts();
    assert!(draft.exists());
    lock.unlock().unwrap();
    store.remove_stale_drafts();
    assert!(!draft.exists());
}

#[test]
fn the_history_is_bounded_and_long_inputs_do_not_push_out_short_ones() {
    let mut history = InputHistory { entries: (0..MOST_ENTRIES).map(|n| n.to_string()).collect() };
    let long = ["7", "8", "9"].map(|digit| digit.repeat(LINE_BYTES));
    for input in &long {
        history.add(input);
    }
    assert_eq!(history.entries.len(), MOST_ENTRIES);
    assert_eq!(history.entries[0], "2");
    assert!(history.entries.ends_with(&long[1..]) && !history.entries.contains(&long[0]));
}

#[test]
#[cfg(unix)]
fn only_the_owner_can_read_it_and_reading_makes_nothing() {
    use std::os::unix::fs::PermissionsExt;
    let parent = tempdir().unwrap();
    let folder = parent.path().join("state/brillhart");
    let store = Store::in_folder(folder.clone());
    assert!(store.history().unwrap().is_empty() && !folder.exists());
    store.remember("829").unwrap();
    store.record_progress(&progress(&["euclid"], None)).unwrap();
    for name in [".", "history", "progress"] {
        assert_eq!(folder.join(name).metadata().unwrap().permissions().mode() & 0o077, 0);
    }
}
