//! An explanation is a claim, so every one is read back and checked. Its `@claim` lines are checked
//! whenever it is filled in.

pub mod arithmetic;
mod equations;
mod letters;
pub mod paper;

use super::page::complete;
use super::passages::passages;
use super::printed::for_gp;
use super::script::Passage;
use super::writing::{page_of, steps_of};
use super::{Attempt, Explanation, Step, Topic, reply};
use crate::library::control::Control;
use crate::library::paper::Sign;
use crate::library::random::Random;
use crate::program::notation::{Formula, Style, formula};
use crate::program::question::Subject;
use arithmetic::{check_sentence, holds};
use letters::holds_in;
use std::collections::BTreeSet;
use std::time::Duration;

/// At 80×24, a step with a scene leaves it at least seven rows.
const MOST_ROWS: usize = 13;
const HARD: &str = "(10^100+949)*(10^100+1293)+0";

pub fn subject(input: &str) -> Subject {
    let control = Control::new();
    let mut subject =
        Subject::of(crate::program::input::read(input, &control).unwrap(), &control).unwrap();
    let allowance = if input == HARD { Duration::ZERO } else { Duration::from_secs(60) };
    subject.answer(&control.with_timeout(allowance));
    Subject { text: Some(input.into()), ..subject }
}

/// Long numbers are counted as the explorer shortens them.
fn rows_at_80_columns(step: &Step) -> usize {
    let length = |text: &Formula| {
        text.fit(0, 20, Style::Unicode)
            .iter()
            .map(|(piece, _)| piece.chars().count())
            .sum::<usize>()
    };
    length(&step.words).div_ceil(70) + step.equations.len()
}

/// The step is short, true, and can be written in ASCII and LaTeX.
pub fn check_step(step: &Step, own: Option<&Subject>, context: &str) {
    let mut on =
        step.on.as_deref().filter(|_| !step.equations.is_empty()).map(subject).or(own.cloned());
    on.iter_mut().for_each(complete);
    let run = on.as_ref().and_then(|on| on.explored.as_ref()).map(|on| &on.run);
    // The page of results repeats statements, which are checked in their own topics.
    let is_repeated = step.title.text(Style::Plain) == "The results of the course";
    for equation in step.equations.iter().filter(|_| !is_repeated) {
        assert!(
            holds(equation, run) || holds_in(equation, &step.scope),
            "{context}, {}: {}",
            step.id,
            for_gp(equation)
        );
    }
    assert!(rows_at_80_columns(step) <= MOST_ROWS, "{context}, {}: it does not fit", step.id);

    let mut texts: Vec<&Formula> = vec![&step.words, &step.title];
    texts.extend(step.table.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells));
    texts.extend(step.links.iter().map(|link| &link.label));
    if let Some(quiz) = step.quiz() {
        texts.extend([&quiz.outcome, &quiz.hint]);
        texts.extend(quiz.mistakes.iter().map(|(_, hint)| hint));
    }
    for text in texts {
        assert_eq!(check_sentence(text).err(), None, "{context}, {}", step.id);
        let written = [Style::Plain, Style::LatexText].map(|style| text.text(style));
        assert!(written.iter().all(|text| text.is_ascii()), "{context}: {written:?}");
    }
}

fn checked(topic: &Topic, subject: &Subject) -> Explanation {
    let context = format!("{topic:?} on {:?}", subject.text);
    let explanation =
        steps_of(topic, subject).map_err(|fault| format!("{context}: {fault}")).unwrap();
    explanation.steps.iter().for_each(|step| check_step(step, Some(subject), &context));
    explanation
}

fn text(topic: &Topic, input: &str) -> String {
    let text = checked(topic, &subject(input)).text(Style::Unicode);
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// At places that may not exist.
fn placed(topic: Topic, random: &mut Random) -> Topic {
    topic.at(&[random.below(7), random.below(7), random.below(2)])
}

#[test]
fn every_topic_holds_for_every_kind_of_input() {
    let numbers = "829 1009 97 29 21 45 65 325 1105 25 50 27 23 10 9 6 5 4 2 1 0 -5 9999973 5^20 least(4) least(13)";
    let pairs = "829/100 829/583 829/388 97/23 10/7 8/3 8/5 10/4 5/7 5/3 2/1 7/1 7/6 [1] 49/22";
    let long = "10^100+949 (10^100+949)*65*18 (10^100+949)*21 (10^200+1)/10^100 (10^40+1)/7";
    let others = "1000..1020 -3..3 7+9i 3i i 1+i sqrt(13) sqrt(2) sqrt(22) sqrt(9999991) x^2-61y^2=1 \
                  x^2+3y^2=79 x^2+3y^2=1 x^2-2y^2=7 2x^2+3y^2=14 x^2+y^2=0";
    let mut random = Random(13);
    for input in [numbers, pairs, long, others, HARD].into_iter().flat_map(str::split_whitespace) {
        let subject = subject(input);
        checked(&subject.main_topic(), &subject);
        for (topic, _) in Topic::all() {
            checked(&placed(topic, &mut random), &subject);
        }
    }
}

#[test]
fn every_step_holds_for_hundreds_of_numbers_and_places() {
    let mut random = Random(12);
    let mut inputs: Vec<String> = (3..200).map(|n: u32| n.to_string()).collect();
    for _ in 0..200 {
        let size = 10usize.pow(1 + random.below(3) as u32);
        let (x, y) = (random.below(size), random.below(size));
        inputs.push((x * x + y * y).to_string());
        inputs.push(format!("{}/{}", x * y + 2, 1 + random.below(x * y + 3)));
    }
    let topics: Vec<_> = Topic::all().map(|(topic, _)| topic).collect();
    for input in inputs {
        let subject = subject(&input);
        for topic in [subject.main_topic(), Topic::WAYS, Topic::PALINDROME, Topic::TWO_WAYS] {
            checked(&topic, &subject);
        }
        for _ in 0..4 {
            checked(&placed(topics[random.below(topics.len())].clone(), &mut random), &subject);
        }
    }
}

#[test]
fn every_cell_is_explained_as_the_library_gives_it() {
    for input in ["829", "829/583", "2", "1105/268", "829/100", "73/17", "8/3", "7/1"] {
        let subject = subject(input);
        let triangle = subject.explored.as_ref().unwrap().triangle.as_ref().unwrap();
        for identity in triangle.all_identities() {
            let topic = Topic::identity(identity.i, identity.j, identity.sign);
            let title = checked(&topic, &subject).title.text(Style::Plain);
            assert!(
                title.ends_with(&format!("= {}*{}?", identity.multiplier, identity.n)),
                "{title}"
            );
        }
    }
}

#[test]
fn every_link_leads_to_an_explanation() {
    for input in ["1105", "21", "829/100", "sqrt(29)", "x^2-2y^2=7"] {
        let subject = subject(input);
        let tabs = subject.topics(Topic::identity(2, 1, Sign::Plus));
        let mut seen: Vec<_> = tabs.into_iter().map(|(_, topic)| topic).collect();
        let mut next = 0;
        while let Some(topic) = seen.get(next) {
            for link in checked(topic, &subject).steps.into_iter().flat_map(|step| step.links) {
                assert!(link.label.width(Style::Unicode) <= 36, "{:?}", link.label);
                if !seen.contains(&link.topic) {
                    seen.push(link.topic);
                }
            }
            next += 1;
        }
    }
}

#[test]
fn the_count_in_the_title_is_the_count_by_search() {
    for n in 2..500u64 {
        let count = (0..23u64).flat_map(|y| (0..=y).filter(move |x| x * x + y * y == n)).count();
        let expected = match count {
            0 => format!("Why is {n} no sum of two squares?"),
            1 => format!("Why does {n} have just one way?"),
            _ => format!("Why does {n} have {count} ways?"),
        };
        let explanation = steps_of(&Topic::WAYS, &subject(&n.to_string())).unwrap();
        assert_eq!(explanation.title.text(Style::Unicode), expected);
    }
}

#[test]
fn the_first_topic_answers_what_was_typed() {
    for (input, title) in [
        ("829", "Why does Euclid find 27 and 10?"),
        ("21", "Why is 21 no sum of two squares?"),
        ("97/23", "Why are the quotients of 97/23 no palindrome?"),
        ("sqrt(29)", "How does √29 solve x² − 29y² = 1?"),
        ("x^2-29y^2=1", "How does √29 solve x² − 29y² = 1?"),
        ("least(4)", "Why is 1105 the least number with 4 ways?"),
        ("7+9i", "Why does 7 + 9i factor as it does?"),
    ] {
        assert!(text(&subject(input).main_topic(), input).starts_with(title), "{input}");
    }
}

#[test]
fn the_steps_that_carry_a_proof_are_there() {
    for (topic, input, working) in [
        (Topic::CONJUGATES, "45", "A prime 4k + 3 is its own conjugate"),
        (Topic::CONJUGATES, "45", "3·(2 + i) = 6 + 3i"),
        (Topic::WAYS, "325", "(2 + 1)·(1 + 1) = 6"),
        (Topic::ROOT, "5^20", "lifting"),
        (Topic::PALINDROME, "10/7", "That was done here"),
        (Topic::SQUARE_ROOT, "sqrt(13)", "Without its last number, it is a palindrome"),
        (Topic::SQUARE_ROOT, "sqrt(61)", "1766319049² − 61·226153980² = 1"),
        (Topic::EQUATION, "x^2+3y^2=2", "mod 4"),
        (Topic::EQUATION, "x^2+27y^2=103", "4x² + 2xy + 7y²"),
    ] {
        assert!(text(&topic, input).contains(working), "{input}: {working}");
    }
}

#[test]
fn a_topic_uses_the_readers_numbers_or_says_first_why_not() {
    for (topic, input, working) in [
        ("continued-fraction", "290/176", "290/176 = 1 + 1/(1 + 1/(1 + 1/(1 + 1/(5 + 1/5))))"),
        ("inverse", "858/232", "There is no inverse. The next steps divide out 2, and use 429/116"),
        ("reduction", "x^2+14y^2=71", "2x² + 7y²"),
        ("fermat-descent", "53^2+84^2=5*1973", "53² + 84² = 5·1973"),
        ("fermat", "829", "414! leaves the remainder"),
        ("euclid", "325", "325 = 1² + 18² = 6² + 17² = 10² + 15²"),
        ("euclid", "17", "Euclid has nothing to do"),
        ("pattern", "7/5", "write the last quotient in the other way"),
        ("division", "2/1", "split in two"),
        ("root", "-5", "and so the same roots"),
    ] {
        let told = text(&Topic::new(topic), input);
        assert!(told.contains(working), "{topic} on {input}: {told}");
    }
    for input in ["21", "8/3", "10^100+949", "x^2-2y^2=7", "5", "10/4"] {
        for (topic, _) in Topic::all() {
            let steps = checked(&topic, &subject(input)).steps;
            if let Some(turn) = steps.iter().position(|step| step.on.is_some()) {
                let warning = steps[turn.max(1) - 1].words.text(Style::Plain);
                assert!(warning.contains("he next steps"), "{} on {input}", topic.name);
            }
        }
    }
}

#[test]
fn every_reason_about_an_equation_is_met_and_holds() {
    let mut random = Random(16);
    let mut met = BTreeSet::new();
    for _ in 0..900 {
        let [a, b, c] = [(); 3].map(|()| random.below(19) as i64 - 9);
        let input = format!("({a})x^2+({b})xy+({c})y^2={}", random.below(120) as i64 - 30);
        if crate::program::input::read(&input, &Control::new()).is_ok() {
            let subject = subject(&input);
            met.extend(checked(&Topic::EQUATION, &subject).steps.into_iter().map(|step| step.id));
            checked(&Topic::EQUATION_ROWS, &subject);
        }
    }
    for id in ["curve", "more", "sign", "content", "modulus", "pairs", "search", "class"] {
        assert!(met.contains(id), "{id}");
    }
}

#[test]
fn working_by_hand_masks_each_division_until_it_is_answered() {
    let steps = checked(&Topic::BY_HAND, &subject("1009")).steps;
    let answers = ["540", "2 71", "6 43", "1 28", "1 15", "15 28"];
    assert_eq!(steps.len(), 1 + answers.len());
    for (step, answer) in steps[1..].iter().zip(answers) {
        let mut attempt = Attempt::default();
        attempt.answer(step.quiz().unwrap(), &answer.replace(char::is_numeric, "3"));
        assert!(!attempt.is_done);
        attempt.answer(step.quiz().unwrap(), answer);
        assert!(attempt.feedback.unwrap().text.text(Style::Plain).starts_with("Right"), "{answer}");
    }
    let first = steps[2].table.as_ref().unwrap();
    let shows_71 =
        |is_revealed| format!("{:?}", first.lines(Style::Plain, is_revealed, 80)).contains("71");
    assert!(!shows_71(false) && shows_71(true));
}

#[test]
fn replies_are_read_in_their_natural_forms() {
    let pair = Some(vec![10.into(), 27.into()]);
    for text in ["10 27", "10²+27²", "x = 10, y = 27", "10 and 27.", "10^2 + 27^2 = 829"] {
        assert_eq!(reply::numbers(text, 2), pair, "{text}");
    }
    for text in ["One", "1 1 1 1"] {
        assert_eq!(reply::numbers(text, 1), Some(vec![1.into()]));
    }
    for text in ["4.5", "5*13", "5*5", "1e9", "many"] {
        assert_eq!(reply::numbers(text, 1), None, "{text}");
    }
}

#[test]
fn an_equation_is_written_for_gp() {
    for (shown, written) in [
        ("(64, 7) = 2·(27, −10)", "[64, 7] = 2*[27, -10]"),
        ("(2 + 3i)(2 − i)", "(2 + 3*i)*(2 - i)"),
        ("5·√29 − 3xy²", "5*sqrt(29) - 3*x*y^2"),
        ("246² ≡ −1 (mod 829)", "246^2 = -1 (mod 829)"),
    ] {
        assert_eq!(for_gp(&formula!(shown)), written);
    }
    assert_eq!(for_gp(&formula!("i + 3{}", Formula::imaginary_unit())), "i + 3*I");
}

pub fn assert_names_are_declared(passage: &Passage) {
    let names = passage.names(passages().unwrap());
    for name in names.used {
        let is_declared = names.given.contains(name) || names.own.contains(name);
        assert!(
            is_declared,
            "the passage `{}` uses `{name}` and has no @given for it",
            passage.name
        );
    }
}

#[test]
fn every_passage_declares_the_names_that_it_uses() {
    passages().unwrap().passages().iter().for_each(assert_names_are_declared);
}

#[test]
fn every_name_that_is_worked_out_is_declared_and_used() {
    let script = passages().unwrap();
    let [mut given, mut used, mut own] = [(); 3].map(|()| BTreeSet::new());
    for passage in script.passages() {
        let names = passage.names(script);
        given.extend(names.given);
        used.extend(names.used);
        own.extend(names.own);
    }
    assert_eq!(Vec::from_iter(given.difference(&used)), [&""; 0], "these are never used");
    for input in
        ["829", "325", "21", "829/100", "7+9i", "x^2-2y^2=7", "xy+x=12", "x^2+x=3y", "3x+5y=1"]
    {
        for (topic, _) in Topic::all() {
            for name in page_of(&topic, &subject(input)).unwrap().scope.names() {
                assert!(
                    given.contains(name) || own.contains(name),
                    "`{name}` is worked out for {}",
                    topic.name
                );
            }
        }
    }
}
