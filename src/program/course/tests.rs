//! Plays every lesson without a screen, rightly and wrongly.

use super::lesson::COURSE;
use super::{Course, Moved};
use crate::program::explain::Step;
use crate::program::explain::tests::check_step;
use crate::program::notation::{Role, Style};
use std::collections::BTreeSet;

/// The place of every step that version 0.2.0 had, in the lessons that changed, and then 0.1.0.
const RELEASED_STEPS: [&str; 17] = [
    "which-numbers first-way empty-column which.mod-four which.rule exercise",
    "starting-number test congruent.meaning congruent.rules minus-one none root.search root.power root.criterion exercise",
    "lattice euclid.rule euclid.column euclid.count euclid.multiple euclid.grid euclid.area euclid.box euclid.circle euclid.turn euclid.next turn-it exercise",
    "palindrome notice palindrome.look palindrome.even palindrome.column palindrome.upwards palindrome.inverse palindrome.same palindrome.picture exercise",
    "fermat fermat.theorem fermat.inverses fermat.wilson fermat.fold fermat.rows fermat.small fermat.done fermat.summary fermat-descent.start fermat-descent.reduce fermat-descent.multiply fermat-descent.end exercise",
    "counting spoiled ways.culprit ways.divides ways.pairs ways.look ways.split ways.share ways.choices ways.halve two-ways.cross two-ways.small two-ways.gcd exercise",
    "identities two-rows triangle.cell triangle.signs move identity.rows identity.multiple identity.sides identity.count identity.steps identity.dot identity.euclid exercise",
    "beyond square-root.idea square-root.turn square-root.period square-root.convergents square-root.values square-root.square square-root.two-squares square-root.legendre exercise",
    "which-numbers first-way number-line empty-column predict rule range primes-in-range least exercise",
    "euclid divide divide-again surprise stop any-size by-hand exercise",
    "starting-number test search other-choice none why exercise",
    "palindrome notice climb mirror product own-mirror halfway build exercise",
    "fermat odd-square fractions pair left-over even-length other-prime exercise",
    "counting spoiled reason scaled second-way rule factor copy exercise",
    "identities partner squares move multiple inner predict proof exercise",
    "descent top bottom again tower all-squares exercise",
    "beyond any-pair near-palindrome eisenstein equation root pell legendre exercise",
];

fn each_step(seed: u64, mut visit: impl FnMut(Course)) {
    let mut course = Course::resume("", seed);
    loop {
        visit(course.clone());
        if course.forward() == Moved::End {
            return;
        }
    }
}

impl Step {
    /// What passes it, if it asks a question.
    pub fn right_answer(&self) -> Option<String> {
        let quiz = self.quiz()?;
        let numbers: Vec<_> = quiz.answers[0].iter().map(ToString::to_string).collect();
        Some(match numbers[0].as_str() {
            "1" if quiz.is_yes_or_no => "yes".into(),
            "0" if quiz.is_yes_or_no => "no".into(),
            _ => numbers.join(" "),
        })
    }

    pub fn wrong_answer(&self) -> Option<String> {
        Some(match self.right_answer()?.as_str() {
            "yes" => "no".into(),
            "no" => "yes".into(),
            numbers => format!("{numbers}777"),
        })
    }
}

fn feedback(course: &Course) -> String {
    course.attempt().feedback.as_ref().unwrap().text.text(Style::Unicode)
}

fn at(place: &str) -> Course {
    let course = Course::resume(place, 1);
    assert_eq!(course.saved(), place);
    course
}

#[test]
fn every_lesson_holds_and_ends_with_a_fresh_exercise_and_its_result() {
    for lesson in COURSE.iter() {
        let mut exercises = BTreeSet::new();
        for seed in 0..12 {
            let steps = lesson
                .steps(seed)
                .map_err(|fault| format!("{}: {fault}", lesson.id))
                .unwrap()
                .steps;
            for step in steps.iter().filter(|step| seed == 0 || !step.is_played) {
                check_step(step, None, lesson.id);
            }
            let exercise = steps.iter().rposition(|step| step.quiz().is_some()).unwrap();
            assert!(steps[exercise + 1].statement.is_some(), "{}", lesson.id);
            exercises.insert(steps[exercise].words.text(Style::Plain));
        }
        assert!(exercises.len() > 3, "{exercises:?}");
    }
}

#[test]
fn no_more_than_three_steps_pass_without_a_question() {
    let mut since = 0;
    each_step(5, |course| {
        since = if course.step().task.is_some() { 0 } else { since + 1 };
        assert!(since <= 3, "{}", course.saved());
    });
}

#[test]
fn a_miss_gets_a_hint_and_a_second_the_worked_answer() {
    each_step(7, |mut course| {
        let Some(wrong) = course.step().wrong_answer() else { return };
        course.answer("what?");
        course.answer(&wrong);
        assert!(
            !course.attempt().is_done && feedback(&course).len() > "Not yet; one more try. ".len()
        );
        course.answer(&wrong);
        assert!(course.attempt().is_done && feedback(&course).starts_with("Not quite"));
    });
}

#[test]
fn a_hint_names_the_mistake_and_any_true_answer_is_accepted() {
    for (place, typed, said) in [
        ("which-numbers/first-way", "4 9", "before they are squared"),
        ("euclid/divide", "4", "is the quotient"),
        ("euclid/stop", "829 = 10^2 + 27^2", "Right"),
        ("fermat/fermat.wilson", "12", "Right"),
        ("fermat/fermat.wilson", "−1", "Right"),
    ] {
        let mut course = at(place);
        course.answer(typed);
        assert!(feedback(&course).contains(said), "{}", feedback(&course));
    }
}

#[test]
fn the_triangle_is_not_shown_before_its_lesson() {
    each_step(8, |course| {
        let shows_it = course.step().view.as_ref().is_some_and(|view| view.name == "identities");
        assert!(!shows_it || course.saved().starts_with("identities/"), "{}", course.saved());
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
fn released_progress_opens_at_the_nearest_step() {
    for line in RELEASED_STEPS {
        let (lesson, steps) = line.split_once(' ').unwrap();
        for (place, step) in steps.split(' ').enumerate() {
            let course = Course::resume(&format!("{lesson}/{step} descent euclid"), 0);
            let heir = if lesson == "descent" { "identities" } else { lesson };
            let saved = course.saved();
            assert!(saved.starts_with(heir) && saved.ends_with(" descent euclid"), "{saved}");
            let is_at_start = course.progress().text(Style::Plain).starts_with("step 1 of");
            // What came before √n in the last lesson has left the course.
            let first_kept = if steps.starts_with("any-pair") { 5 } else { 2 };
            assert!(place < first_kept || !is_at_start, "{lesson}/{step} is lost");
        }
    }
}

#[test]
fn a_lesson_is_finished_by_its_exercise_and_not_by_skipping() {
    let mut course = Course::resume("euclid/exercise from-a-later-version", 3);
    let mut skipped = course.clone();
    skipped.forward();
    assert!(skipped.menu().iter().all(|entry| !entry.finished));

    course.answer(&course.step().right_answer().unwrap());
    assert_eq!(course.attempt().feedback.as_ref().unwrap().tone, Role::Good);
    assert!(course.open("counting") && !course.open("no-such-lesson"));
    assert_eq!(course.saved(), "counting/spoiled euclid from-a-later-version");
    let menu = Course::resume(&course.saved(), 4).menu();
    assert!(menu[1].finished && menu[6].current);
}
