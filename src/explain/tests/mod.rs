//! An explanation is a claim, so every one is read back and checked.

pub mod arithmetic;
mod cases;

use super::page::{APOLOGY, MOST_LINKS};
use super::{Explanation, Facts, Reasoning, Topic, explain};
use crate::euclid::Sign;
use crate::forms::Point;
use crate::notation::Style;
use crate::random::Random;
use cases::{kinds, long_prime, random_form, terms, topics};
use num_bigint::BigInt;

fn checked(topic: &Topic, facts: &Facts) -> Explanation {
    let explanation = explain(topic, facts);
    let text = explanation.text(Style::Unicode);
    let context = || format!("{topic:?} for {}:\n{text}", facts.n);
    assert!(!text.contains(APOLOGY) && !text.starts_with('\n'), "{}", context());
    assert!((1..=40).contains(&explanation.steps.len()), "{}", context());
    assert!((1..=MOST_LINKS).contains(&explanation.links.len()), "{}", context());
    let lines: Vec<&str> = text.lines().collect();
    assert!(lines.windows(2).all(|pair| pair[0] != pair[1]), "said twice: {}", context());
    for step in &explanation.steps {
        match step {
            Reasoning::Equation(equation) => {
                let line = equation.text(Style::Unicode);
                assert!(arithmetic::line_holds(&line, facts.run.as_ref()), "{line}\n{}", context());
            }
            Reasoning::Words(words) => {
                let verdict = arithmetic::check_sentence(&words.text(Style::Unicode));
                assert!(verdict.is_ok(), "{verdict:?}\n{}", context());
            }
        }
    }
    let title = arithmetic::check_sentence(&explanation.title.text(Style::Unicode));
    assert!(title.is_ok(), "{}", context());
    explanation
}

fn check_all(facts: &Facts, random: &mut Random) {
    for topic in topics(facts, random) {
        checked(&topic, facts);
    }
}

#[test]
fn every_equation_holds_for_thousands_of_numbers_and_places() {
    let mut random = Random(12);
    let mut cases: Vec<Facts> = (-3..400).map(Facts::of).collect();
    for _ in 0..900 {
        let size = 10usize.pow(1 + random.below(4) as u32);
        let (x, y) = (random.below(size) as u64, random.below(size) as u64);
        cases.push(Facts::of(x * x + y * y));
        cases.push(Facts::of_pair(x * y + 1, random.below((x * y) as usize + 3) as u64));
    }
    for facts in &cases {
        // A few topics for each keep the test quick, and each still meets hundreds of numbers.
        let topics =
            [topics(facts, &mut random), vec![terms().swap_remove(random.below(terms().len()))]]
                .concat();
        for _ in 0..4 {
            checked(&topics[random.below(topics.len())], facts);
        }
    }
}

#[test]
fn every_topic_and_term_holds_for_every_kind_of_number() {
    let mut random = Random(13);
    for facts in kinds() {
        check_all(&facts, &mut random);
        for term in terms() {
            checked(&term, &facts);
        }
    }
}

#[test]
fn every_cell_is_the_identity_that_the_library_gives() {
    for (n, a) in
        [(829, 246), (829, 583), (2, 1), (1105, 268), (829, 100), (73, 17), (8, 3), (7, 1)]
    {
        let facts = Facts::of_pair(n, a);
        for identity in facts.run.as_ref().unwrap().triangle().unwrap().all_identities() {
            let (i, j, sign) = (identity.i, identity.j, identity.sign);
            let [first, second, third, fourth] = &identity.terms;
            let operator = if sign == Sign::Plus { "+" } else { "−" };
            let claim = format!(
                "{first}·{second} {operator} {third}·{fourth} = {}·{n}",
                identity.multiplier
            );
            for topic in [Topic::Identity { i, j, sign }, Topic::Proof { i, j, sign }] {
                assert!(checked(&topic, &facts).title.text(Style::Unicode).ends_with(&claim));
            }
        }
    }
}

#[test]
fn every_link_leads_to_an_explanation() {
    for facts in [Facts::of(1105), Facts::of(21), Facts::of_pair(829, 100)] {
        let mut seen = topics(&facts, &mut Random(14));
        let mut next = 0;
        while let Some(topic) = seen.get(next) {
            for link in checked(topic, &facts).links {
                assert!(link.label.width(Style::Unicode) <= 40, "{:?}", link.label);
                if !seen.contains(&link.topic) {
                    seen.push(link.topic);
                }
            }
            next += 1;
        }
    }
}

#[test]
fn every_text_can_be_written_in_ascii_and_latex() {
    for facts in [Facts::of(1105), Facts::of(21), Facts::of_pair(829, 100), long_prime()] {
        for topic in [topics(&facts, &mut Random(15)), terms()].concat() {
            let explanation = explain(&topic, &facts);
            for style in [Style::Plain, Style::LatexText] {
                let labels = explanation.links.iter().map(|link| link.label.text(style));
                let text = explanation.text(style) + &labels.collect::<String>();
                assert!(text.is_ascii(), "{text}");
            }
        }
    }
}

#[test]
fn the_count_in_the_title_is_the_count_by_search() {
    for n in 0..700u64 {
        let count = (0..27u64).flat_map(|y| (0..=y).filter(move |x| x * x + y * y == n)).count();
        let expected = match count {
            0 => format!("Why {n} has no way"),
            1 => format!("Why {n} has just one way"),
            _ => format!("Why {n} has {count} ways"),
        };
        assert_eq!(checked(&Topic::Ways, &Facts::of(n)).title.text(Style::Unicode), expected);
    }
}

#[test]
fn every_reason_about_a_form_is_met_and_holds() {
    let mut random = Random(16);
    let mut texts = String::new();
    for _ in 0..1500 {
        let n = BigInt::from(random.below(120) as i64 - 30);
        let topic = Topic::Form { form: random_form(&mut random), n };
        texts += &checked(&topic, &Facts::of(5)).text(Style::Plain);
    }
    let reasons = [
        "an ellipse",
        "a hyperbola",
        "never negative",
        "divides every value",
        "all odd",
        "spoils it",
        "its square divides",
        "fall into families",
        "is a square",
    ];
    for reason in reasons {
        assert!(texts.contains(reason), "{reason}");
    }
}

#[test]
fn the_rows_of_a_form_hold_whether_or_not_one_is_a_solution() {
    let mut random = Random(17);
    let mut texts = String::new();
    for _ in 0..600 {
        let form = random_form(&mut random);
        let a = 1 + random.below(40) as u64;
        let value = form.value(&Point::new(a, 1));
        let value = u64::try_from(value.magnitude()).unwrap();
        let n = (a + 1..value).find(|&n| value.is_multiple_of(n)).unwrap_or(value);
        texts += &checked(&Topic::FormRun(form), &Facts::of_pair(n, a)).text(Style::Plain);
    }
    for outcome in ["the form is exactly n", "no row gives exactly n", "Here is one that has"] {
        assert!(texts.contains(outcome), "{outcome}");
    }
}

#[test]
fn the_first_candidate_is_the_least_number() {
    for ways in 2..=12 {
        let explanation = checked(&Topic::Least(ways), &Facts::of(5));
        let first = explanation.steps.iter().find_map(|step| match step {
            Reasoning::Equation(equation) => Some(equation.text(Style::Plain)),
            Reasoning::Words(_) => None,
        });
        let n = first.unwrap().split(" = ").last().unwrap().to_owned();
        assert!(explanation.title.text(Style::Plain).starts_with(&format!("Why {n} is")));
    }
    for ways in [1_000_000, 1_000_003, u64::MAX] {
        checked(&Topic::Least(ways), &Facts::of(5));
    }
}

#[test]
fn places_beyond_any_list_give_the_nearest() {
    let far = usize::MAX;
    let identity = Topic::Identity { i: far, j: far, sign: Sign::Minus };
    for topic in [identity, Topic::Remainder(far), Topic::Continuant(far, far), Topic::Descent(far)]
    {
        assert!(checked(&topic, &Facts::of(829)).text(Style::Plain).contains("no such place"));
    }
}
