//! The course and `w`, played by keys.

use super::driver::Driver;
use crate::program::course::Course;
use crate::program::explain::Task;
use crate::program::notation::{Role, Style};
use crate::program::tui::action::Effect;

fn course(driver: &Driver) -> &Course {
    driver.explorer.tutor.course().unwrap()
}

/// Checks that all of the step's words, equations and feedback are on the screen.
fn assert_step_shows(driver: &mut Driver) {
    let style = if driver.explorer.theme.ascii { Style::Plain } else { Style::Unicode };
    let screen = driver.screen();
    let (step, feedback) = (course(driver).step(), &course(driver).attempt().feedback);
    let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    let texts = [&step.words].into_iter().chain(&step.equations);
    for text in texts.chain(feedback.iter().map(|feedback| &feedback.text)) {
        assert!(letters(&screen).contains(&letters(&text.text(style))), "{screen}");
    }
    assert!(!screen.lines().any(|line| line.ends_with("…│")), "a line is cut in\n{screen}");
    assert!(style == Style::Unicode || screen.is_ascii());
}

/// Returns how many steps there were.
fn play(driver: &mut Driver, errs_first: bool) -> usize {
    let mut steps = 0;
    driver.press("L");
    while let Some(now) = driver.explorer.tutor.course() {
        let (step, place) = (now.step().clone(), now.saved());
        assert!(!now.attempt().is_done, "{place} passes by itself");
        assert_step_shows(driver);
        assert!(driver.explorer.panels.input.editor.error().is_none(), "{place}");
        if let Some(wrong) = step.wrong_answer().filter(|_| errs_first) {
            driver.press(&wrong).press("\n");
            assert!(!course(driver).attempt().is_done, "{place}");
            assert_step_shows(driver);
        }
        if let Some(task) = &step.task {
            driver.press(&match task {
                Task::Reach(..) => "↓→→".into(),
                _ => step.right_answer().unwrap() + "\n",
            });
            let feedback = course(driver).attempt().feedback.as_ref();
            assert!(feedback.is_some_and(|feedback| feedback.tone == Role::Good), "{place}");
            assert_step_shows(driver);
        }
        driver.press(if steps % 2 == 0 { " " } else { "\n" });
        steps += 1;
        assert!(steps < 200, "{place}");
    }
    steps
}

#[test]
fn every_lesson_can_be_played_to_its_end_with_right_answers() {
    let mut driver = Driver::new("829");
    assert!(play(&mut driver, false) >= 50);
    driver.expect("That was the last lesson").press("L");
    assert!(driver.explorer.tutor.menu().iter().all(|lesson| lesson.finished));
}

#[test]
fn every_lesson_can_be_played_in_ascii_with_a_wrong_answer_first() {
    assert!(play(&mut Driver::new("829").ascii(), true) >= 50);
}

#[test]
fn leaving_restores_what_was_open_and_l_resumes() {
    let mut driver = Driver::new("829");
    driver.press("1105\n]↑↑→→p").press("L⏭⏭⏭").expect("step 4 of").press("⎋");
    assert_eq!(driver.fraction(), "1105/242");
    driver.press("M").press("M").press("→←").expect_focus("Proof").expect("i = 2, j = 1");
    assert_eq!(driver.press("uu").fraction(), "829/246");
    driver.press("L").expect("step 4 of");
    let effects = driver.explorer.take_effects();
    assert_eq!(effects.last(), Some(&Effect::KeepBookmark("which-numbers/break".into())));
    assert_eq!(effects.iter().filter(|effect| matches!(effect, Effect::KeepInput(_))).count(), 1);
}

#[test]
fn a_question_masks_its_own_answer_alone() {
    let mut driver = Driver::new("829");
    assert!(!driver.press("L").expect("1² + 3²").screen().contains("2² + 3²"));
    driver.press("2 3\n").expect("2² + 3²");
}

#[test]
fn space_goes_on_backspace_goes_back_and_a_link_returns_to_its_step() {
    let mut driver = Driver::new("829");
    driver.press("w").expect("Why does Euclid find 27 and 10?").expect("step 1 of");
    driver.press(" ").expect("step 2 of").press("1").expect("Where does a = 246 come from?");
    driver.press("⎋").expect("step 2 of").press("⌫").expect("step 1 of");
    driver.press("   ").expect("Your answer").press("7\n").expect("Right.");
    driver.press("a").expect("all steps").press("a").expect("step 4 of");
}

#[test]
fn any_number_can_be_worked_by_hand_without_seeing_its_answer() {
    let mut driver = Driver::new("829");
    let screen = driver.press("w←").expect("Type any n").press("1009\n").press("  ").screen();
    assert!(screen.contains("Divide 1009 by") && !screen.contains("28"), "{screen}");
    driver.press("1 540\n").expect("Take it away once more").press("2 71\n").expect("Right.");
    driver.press(" ").expect("1009 = 2·469 + 71").expect("Divide 469 by 71");
}
