//! The course, played by keys.

use super::driver::Driver;
use crate::course::{Card, Solution};
use crate::notation::Style;
use crate::tui::action::Effect;

fn card(driver: &Driver) -> Card {
    driver.explorer.tutor.course().unwrap().card()
}

/// The whole of the step's text and feedback is on the screen.
fn assert_step_shows(driver: &mut Driver) {
    let style = if driver.explorer.theme.ascii { Style::Plain } else { Style::Unicode };
    let card = card(driver);
    let screen = driver.screen();
    let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).collect::<String>();
    for text in [Some(card.text), card.feedback.map(|feedback| feedback.text)].into_iter().flatten()
    {
        assert!(letters(&screen).contains(&letters(&text.text(style))), "{screen}");
    }
    assert!(style == Style::Unicode || screen.is_ascii());
}

fn press_named(driver: &mut Driver, keys: &[String]) {
    for key in keys {
        driver.press(match key.as_str() {
            "Enter" => "\n",
            "Esc" => "⎋",
            "Up" => "↑",
            "Down" => "↓",
            "Left" => "←",
            "Right" => "→",
            "Space" => " ",
            "Tab" => "\t",
            text => text,
        });
    }
}

/// Returns how many steps there were.
fn play(driver: &mut Driver, errs_first: bool) -> usize {
    let mut steps = 0;
    driver.press("L");
    while let Some(course) = driver.explorer.tutor.course() {
        let solution = course.solution();
        let heading = course.card().heading.text(Style::Plain);
        assert_step_shows(driver);
        assert!(driver.explorer.panels.input.editor.error().is_none(), "{heading}");
        match &solution {
            Solution::ReadOn => {}
            Solution::Type(answer) => {
                if errs_first {
                    let wrong = match answer.as_str() {
                        "yes" => "no".into(),
                        "no" => "yes".into(),
                        numbers => format!("{numbers}777"),
                    };
                    driver.press(&wrong).press("\n");
                    assert!(!card(driver).passed && card(driver).feedback.is_some(), "{heading}");
                    assert_step_shows(driver);
                }
                driver.press(answer).press("\n");
            }
            Solution::Keys(keys) => {
                assert!(!card(driver).passed, "{heading} passes by itself");
                press_named(driver, keys);
                if driver.screen().contains("Why?") {
                    driver.press("q");
                }
            }
        }
        if solution != Solution::ReadOn {
            assert!(card(driver).feedback.is_some_and(|feedback| feedback.right), "{heading}");
            assert_step_shows(driver);
        }
        driver.press("\n");
        steps += 1;
        assert!(steps < 200, "{heading}");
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
    driver.press("1105\n]↓→p").press("L⏭⏭⏭").expect("step 4 of").press("⎋");
    assert_eq!(driver.fraction(), "1105/242");
    driver.press("M").press("M").press("→←").expect("[Proof]").expect("i = 2, j = 1");
    assert_eq!(driver.press("uu").fraction(), "829/246");
    driver.press("L").expect("step 4 of");
    let effects = driver.explorer.take_effects();
    assert_eq!(effects.last(), Some(&Effect::KeepBookmark("which-numbers/predict".into())));
    assert_eq!(effects.iter().filter(|effect| matches!(effect, Effect::KeepInput(_))).count(), 1);
}

#[test]
fn a_question_does_not_show_its_own_answer() {
    let mut driver = Driver::new("829");
    assert!(!driver.press("L").screen().contains("2² + 3²"));
    driver.press("2 3\n").expect("13 = 2² + 3²");
}
