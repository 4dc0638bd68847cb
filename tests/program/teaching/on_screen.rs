//! Links and lessons, in a terminal.

use super::{HOSTILE, example_lesson, file_with};
use crate::pty::{PROGRAM, Pty};
use crate::run::page;

fn start(arguments: &[&str]) -> Pty {
    Pty::start(arguments, 80, 24, &[])
}

#[test]
fn a_link_opens_its_view_its_cell_and_its_explanation() {
    start(&["829", "--at", "2,1,-"]).wait_for("▸ 246·27 − 10·1");
    start(&["1105", "--view", "number-line"]).wait_for("1106");
    start(&["829", "--at", "3,1", "--why", "identity"]).wait_for("91·27 + 10·3 = 3·829?");
    start(&["829", "--at", "9,1"]).wait_for("There is no cell 9,1");
    start(&["learn", "3"]).wait_for("Lesson 3 of");
    start(&["learn", "fermat"]).wait_for("Lesson 6 of");
}

#[test]
fn the_manuals_example_plays_to_its_end_and_leaves_the_course_alone() {
    let state = tempfile::tempdir().unwrap();
    let variables = [("XDG_STATE_HOME", state.path().to_str().unwrap())];
    let quit = |mut pty: Pty| {
        pty.send("\x03");
        pty.wait_for_exit();
        std::fs::read(state.path().join("brillhart/progress")).unwrap()
    };
    let mut course = Pty::start(&["learn", "3"], 80, 24, &variables);
    course.wait_for("Lesson 3 of");
    let progress = quit(course);

    let lesson = file_with(example_lesson().replace("200 to 2000", "613 to 613"));
    let mut pty =
        Pty::run(PROGRAM, &["learn", lesson.path().to_str().unwrap()], 80, 24, &variables);
    for (shown, keys) in [
        ("Two squares from Euclid", " "),
        ("step 2 of 6", "4\r"),
        ("That is the quotient", "9\r"),
        ("Right. 97 = 4·22 + 9", " "),
        ("9² + 4² = 97", " "),
        ("cut a rectangle", " "),
        ("613 and 35", "17 18\r"),
        ("Right.", " "),
        ("Prove that 615", " "),
        ("finished", " "),
        ("That was the last step", ""),
    ] {
        pty.wait_for(shown);
        pty.send(keys);
    }
    assert_eq!(quit(pty), progress);
}

#[test]
fn a_file_of_version_1_takes_its_answers() {
    let lesson = file_with(page("tests/program/teaching/version-1.txt"));
    let start = || start(&["learn", lesson.path().to_str().unwrap()]);
    for (keys, said) in
        [("829 246", "Too early."), ("1 2", "Look lower."), ("10 27", "Right. Worked")]
    {
        let mut pty = start();
        pty.wait_for("Version 1");
        pty.send(&format!("{keys}\r"));
        pty.wait_for(said);
    }
}

#[test]
fn a_lesson_cannot_command_the_terminal() {
    let text =
        format!("brillhart lesson 1\n@title: {HOSTILE}\n-- a\n{HOSTILE} \x1b]0;x\x07 end.\n");
    let lesson = file_with(text);
    let mut pty = start(&["learn", lesson.path().to_str().unwrap()]);
    pty.wait_for("end.");
    assert!(["\x1b[31m", "\x1b]0;", "\u{9b}", "\u{202e}"].iter().all(|code| !pty.has_sent(code)));
}

#[test]
fn wide_characters_and_combining_marks_take_their_true_room() {
    let text = format!("x 漢字平方和 y U\u{308}ber z {}終", "平方和".repeat(30));
    let lesson = file_with(format!("brillhart lesson 1\n@title: Width\n-- only\n{text}\n"));
    let mut pty = Pty::start(&["learn", lesson.path().to_str().unwrap()], 80, 24, &[]);
    pty.wait_for("x 漢字平方和 y U\u{308}ber z 平");
    pty.wait_for("和終");
}

#[test]
fn a_question_in_prose_keeps_its_model_answer_until_it_is_asked_for() {
    let lesson = file_with("brillhart lesson 2\n-- proof\nProve it.\n@model: Halve both sides.\n");
    let mut pty = Pty::start(&["learn", lesson.path().to_str().unwrap()], 80, 24, &[]);
    pty.wait_for("show a model answer");
    assert!(!pty.text().contains("Halve"));
    pty.send(" ");
    pty.wait_for("A model answer: Halve both sides.");
}
