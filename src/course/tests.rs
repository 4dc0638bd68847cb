//! Plays every lesson without a screen, rightly and wrongly.

use super::lesson::{LESSONS, Lesson};
use super::{Assignment, Course, Moved, Observed, Solution, reply};
use crate::control::Control;
use crate::euclid::Sign;
use crate::explain::tests::arithmetic::check_sentence;
use crate::explain::{Facts, Topic};
use crate::notation::{Formula, Style};
use num_bigint::BigInt;

const COLUMNS: usize = 76;

fn rows(text: &str) -> usize {
    let mut rows = 1;
    let mut used = 0;
    for length in text.split(' ').map(|word| word.chars().count()) {
        if used + length > COLUMNS {
            rows += 1;
            used = 0;
        }
        used += length + 1;
    }
    rows
}

/// The text fits, can be written in ASCII, and its equations hold.
fn check(text: &Formula, most_rows: usize) {
    let plain = text.text(Style::Plain);
    assert!(plain.is_ascii() && !plain.is_empty() && rows(&plain) <= most_rows, "{plain}");
    assert!(check_sentence(&text.text(Style::Unicode)).is_ok(), "{plain}");
}

fn each_step(seed: u64, mut visit: impl FnMut(Course)) {
    let mut course = Course::resume("", seed);
    loop {
        visit(course.clone());
        if course.forward() == Moved::End {
            return;
        }
    }
}

fn feedback(course: &Course) -> String {
    course.card().feedback.unwrap().text.text(Style::Unicode)
}

fn at(place: &str) -> Course {
    let course = Course::resume(place, 1);
    assert_eq!(course.saved(), place);
    course
}

#[test]
fn every_lesson_can_be_read_and_ends_with_a_fresh_exercise() {
    for index in 0..LESSONS.len() {
        let mut exercises = std::collections::BTreeSet::new();
        for seed in 0..12 {
            let last = Lesson::read(index, seed).unwrap().steps.pop().unwrap();
            assert!(last.task() == Assignment::Answer && last.hides_panes);
            exercises.insert(last.text.text(Style::Plain));
        }
        assert!(exercises.len() > 3, "{exercises:?}");
    }
}

#[test]
fn every_step_fits_and_opens_an_input() {
    for seed in 0..6 {
        each_step(seed, |course| {
            let card = course.card();
            check(&card.heading, 1);
            check(&card.text, 4);
            let text = card.text.text(Style::Unicode).replace("H. J. S.", "");
            assert!(text.matches(". ").count() + text.matches("? ").count() < 3, "{text}");
            let input = course.setup().input;
            let ends = input.split("..").map(|end| crate::input::read(end, &Control::new()));
            assert!(
                ends.into_iter().all(|end| end.is_ok()) || input.contains(['x', '(']),
                "{input}"
            );
        });
    }
}

#[test]
fn the_right_answer_passes_every_question() {
    for seed in 0..6 {
        each_step(seed, |mut course| {
            let Solution::Type(answer) = course.solution() else { return };
            course.answer(&answer);
            let card = course.card();
            assert!(card.passed && !card.hides_panes && card.feedback.as_ref().unwrap().right);
            check(&card.feedback.unwrap().text, 2);
        });
    }
}

#[test]
fn a_miss_gets_a_hint_and_a_second_the_worked_answer() {
    each_step(7, |course| {
        let Solution::Type(answer) = course.solution() else { return };
        let count = answer.split(' ').count();
        let wrong = match answer.as_str() {
            "yes" => vec!["no".into()],
            "no" => vec!["yes".into()],
            _ => ["0 ", "1 ", "2 ", "-6 ", "100000 "].map(|number| number.repeat(count)).to_vec(),
        };
        for wrong in wrong.iter().filter(|wrong| wrong.trim() != answer) {
            let mut course = course.clone();
            course.answer("what?");
            course.answer(wrong);
            assert!(!course.card().passed, "{} passes {}", wrong, course.saved());
            assert!(feedback(&course).len() > "Not yet. ".len(), "{}", course.saved());
            check(&course.card().feedback.unwrap().text, 2);
            course.answer(wrong);
            let card = course.card();
            assert!(card.passed && !card.feedback.as_ref().unwrap().right);
            check(&card.feedback.unwrap().text, 2);
        }
    });
}

#[test]
fn a_hint_names_the_mistake() {
    for (place, typed, hint) in [
        ("which-numbers/first-way", "4 9", "before they are squared"),
        ("euclid/divide", "4", "is the quotient"),
        ("starting-number/search", "484", "That is the square"),
        ("counting/second-way", "8 1", "the way you were given"),
    ] {
        let mut course = at(place);
        course.answer(typed);
        assert!(feedback(&course).contains(hint), "{}", feedback(&course));
    }
}

#[test]
fn any_true_answer_is_accepted() {
    for (place, typed) in [
        ("starting-number/search", "75"),
        ("euclid/by-hand", "1009 = 15^2 + 28^2"),
        ("euclid/by-hand", "28, 15"),
        ("which-numbers/primes-in-range", "1013 1009"),
        ("identities/inner", "19"),
        ("descent/again", "10/7"),
    ] {
        let mut course = at(place);
        course.answer(typed);
        assert!(feedback(&course).starts_with("Right"), "{place}: {typed}");
    }
}

#[test]
fn replies_are_read_in_their_natural_forms() {
    let pair = Some(vec![BigInt::from(10), BigInt::from(27)]);
    for text in ["10 27", "10²+27²", "x = 10, y = 27", "10 and 27.", "10^2 + 27^2 = 829"] {
        assert_eq!(reply::numbers(text, 2), pair, "{text}");
    }
    assert_eq!(reply::numbers("Two", 1), Some(vec![2.into()]));
    for text in ["4.5", "5*13", "1e9", "many", "12345678901234567890"] {
        assert_eq!(reply::numbers(text, 1), None, "{text}");
    }
}

#[test]
fn a_goal_is_passed_by_its_own_state_alone() {
    let nothing = Observed::default;
    let states = [
        ("which-numbers/number-line", Observed { view: Some('r'), ..nothing() }),
        ("which-numbers/range", Observed { input: "1000 .. 1020".into(), ..nothing() }),
        ("which-numbers/least", Observed { facts: Some(Facts::of(1105)), ..nothing() }),
        (
            "starting-number/other-choice",
            Observed { facts: Some(Facts::of_pair(97, 75)), ..nothing() },
        ),
        ("starting-number/why", Observed { why: Some(Topic::Ways), ..nothing() }),
        ("counting/copy", Observed { copied: true, ..nothing() }),
        ("identities/move", Observed { cell: Some((2, 1, Sign::Plus)), ..nothing() }),
    ];
    for (place, _) in &states {
        for (owner, seen) in &states {
            let mut course = at(place);
            course.observe(seen);
            assert_eq!(course.card().passed, owner == place, "{place} in the state of {owner}");
        }
    }
}

#[test]
fn no_goal_is_met_before_the_student_acts() {
    each_step(8, |mut course| {
        let Solution::Keys(keys) = course.solution() else { return };
        let setup = course.setup();
        let facts = setup.input.parse::<u64>().ok().map(Facts::of);
        let seen = Observed {
            facts,
            input: setup.input,
            view: setup.view,
            cell: setup.cell,
            ..Observed::default()
        };
        course.observe(&seen);
        assert!(!course.card().passed && !keys.is_empty(), "{}", course.saved());
    });
}

#[test]
fn every_place_can_be_saved_and_gone_back_to() {
    let mut places = Vec::new();
    each_step(9, |course| places.push(course.saved()));
    let mut course = at(places.last().unwrap());
    for place in places.iter().rev().skip(1) {
        assert_eq!((course.back(), &course.saved()), (Moved::Step, place));
    }
    assert_eq!(course.back(), Moved::End);
    assert_eq!(Course::resume("\u{1b}[2J / ?", 0).saved(), places[0]);
}

#[test]
fn a_lesson_is_finished_by_its_exercise_and_not_by_skipping() {
    let mut course = Course::resume("euclid/exercise from-a-later-version", 3);
    let mut skipped = course.clone();
    skipped.forward();
    assert!(skipped.menu().iter().all(|entry| !entry.finished));

    let Solution::Type(answer) = course.solution() else { panic!("it is a question") };
    course.answer(&answer);
    assert!(course.open("descent") && !course.open("no-such-lesson"));
    assert_eq!(course.saved(), "descent/top euclid from-a-later-version");
    let menu = Course::resume(&course.saved(), 4).menu();
    assert!(menu[1].finished && menu[7].current && menu[7].title == "The descent");
}
