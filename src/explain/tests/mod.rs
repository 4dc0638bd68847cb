//! An explanation is a claim, so every one is read back and checked.

pub mod arithmetic;

use super::page::{APOLOGY, MOST_LINKS, PASSAGES};
use super::{Explanation, Facts, Step, Topic, explain};
use crate::control::Control;
use crate::euclid::{Run, Sign};
use crate::forms::BinaryForm;
use crate::notation::Style;
use crate::primes::{factor, factor_with_hints};
use crate::random::Random;
use crate::squares::{Representation, Survey};
use num_bigint::{BigInt, BigUint};
use std::sync::Arc;
use std::time::Duration;

/// Every topic that takes the user's numbers, some of them at places that do not exist.
fn topics(facts: &Facts, random: &mut Random) -> Vec<Topic> {
    let t = facts.run.as_ref().map_or(3, |run| run.quotients().len());
    let i = random.below(t / 2 + 2);
    let j = random.below(i + 2);
    let sign = [Sign::Plus, Sign::Minus][random.below(2)];
    let k = random.below(t + 4);
    let last_way = facts.survey.as_ref().and_then(|survey| survey.representations.last().cloned());
    vec![
        Topic::About,
        Topic::Ways,
        Topic::StartingNumber,
        Topic::Quotients,
        Topic::Quotient(k),
        Topic::Remainder(k),
        Topic::MiddleRemainders,
        Topic::Identity { i, j, sign },
        Topic::Proof { i, j, sign },
        Topic::Descent(i),
        Topic::Continuant(j, k),
        Topic::Circle,
        Topic::Tiling(k),
        Topic::Inverse,
        Topic::Gaussian,
        Topic::TwoWaysFactor {
            other: last_way.unwrap_or(Representation::new(2u32.into(), 1u32.into())),
        },
        Topic::Build,
        Topic::Mirror,
        Topic::Partners,
        Topic::Exchange,
        Topic::Pattern,
        Topic::SquareRoot,
        Topic::Least(random.below(20) as u64),
        Topic::Form { form: random_form(random), n: facts.n.clone() },
        Topic::NumberLine(&facts.n + k),
    ]
}

fn random_form(random: &mut Random) -> BinaryForm {
    let [a, b, c] = [(); 3].map(|()| random.below(19) as i64 - 9);
    BinaryForm::new(a, b, c)
}

fn terms() -> Vec<Topic> {
    let passages = PASSAGES.as_ref().unwrap().passages();
    passages
        .iter()
        .filter(|entry| !entry.label.is_empty())
        .map(|entry| Topic::Term(entry.name))
        .collect()
}

fn checked(topic: &Topic, facts: &Facts) -> Explanation {
    let explanation = explain(topic, facts);
    let text = explanation.text(Style::Unicode);
    let context = || format!("{topic:?} for {}:\n{text}", facts.n);
    assert!(!text.contains(APOLOGY) && !text.starts_with('\n'), "{}", context());
    assert!((1..=40).contains(&explanation.steps.len()), "{}", context());
    assert!((1..=MOST_LINKS).contains(&explanation.links.len()), "{}", context());
    for step in &explanation.steps {
        match step {
            Step::Equation(equation) => {
                let line = equation.text(Style::Unicode);
                assert!(arithmetic::line_holds(&line, facts.run.as_ref()), "{line}\n{}", context());
            }
            Step::Words(words) => {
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

fn factored(n: BigUint, hints: &[BigUint]) -> Facts {
    let control = Control::new().with_timeout(Duration::from_secs(20));
    let factors = factor_with_hints(&n, hints, &control);
    let survey = Survey::new(&factors, &control).unwrap();
    let run = survey.root(0).map(|a| Run::new(&survey.base, &a, &control).unwrap());
    let scale = survey.scale.clone();
    Facts { run, scale, survey: Some(Arc::new(survey)), ..Facts::factored(n.into(), factors) }
}

fn unfactored(n: BigUint, a: Option<BigUint>) -> Facts {
    let run = a.map(|a| Run::new(&n, &a, &Control::new()).unwrap());
    let stopped = Control::new().with_timeout(Duration::ZERO);
    Facts { run, ..Facts::factored(n.clone().into(), factor(&n, &stopped)) }
}

/// One of each kind.
fn kinds() -> Vec<Facts> {
    let googol = BigUint::from(10u32).pow(100);
    let prime = &googol + 949u32;
    let semiprime = (&googol + 949u32) * (&googol + 1293u32);
    let numbers = [829, 1009, 97, 21, 45, 65, 1105, 25, 50, 27, 23, 9, 4, 2, 1, 0, -5, 9_999_973];
    let pairs = [
        (829, 100),
        (829, 583),
        (829, 95),
        (8, 3),
        (10, 4),
        (5, 7),
        (1, 1),
        (7, 0),
        (0, 0),
        (0, 1),
    ];
    let mut kinds = Vec::from(numbers.map(Facts::of));
    kinds.extend(pairs.map(|(n, a)| Facts::of_pair(n, a)));
    kinds.extend([
        factored(prime.clone(), &[]),
        factored(&prime * 65u32 * 18u32, &[]),
        factored(&prime * 21u32, &[]),
        factored(BigUint::from(5u32 * 13 * 17 * 29 * 37 * 41) * (53u32 * 61 * 73 * 89), &[]),
        unfactored(semiprime.clone(), None),
        unfactored(&semiprime * 4u32 + 2u32 * (&semiprime % 4u32 + 2u32), None),
        unfactored(semiprime.clone(), Some(&googol * 7u32 + 1u32)),
        unfactored(&googol * &googol + 1u32, Some(googol.clone())),
        Facts { factors: None, ..unfactored(semiprime, None) },
    ]);
    kinds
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
    for facts in [Facts::of(1105), Facts::of(21), Facts::of_pair(829, 100), kinds().swap_remove(28)]
    {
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
        "another class",
        "is a square",
    ];
    for reason in reasons {
        assert!(texts.contains(reason), "{reason}");
    }
}

#[test]
fn the_first_candidate_is_the_least_number() {
    for ways in 2..=12 {
        let explanation = checked(&Topic::Least(ways), &Facts::of(5));
        let first = explanation.steps.iter().find_map(|step| match step {
            Step::Equation(equation) => Some(equation.text(Style::Plain)),
            Step::Words(_) => None,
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

#[test]
#[ignore = "prints the texts for reading"]
fn show() {
    let wanted = std::env::var("SHOW").unwrap();
    for case in wanted.split(' ') {
        let (input, names) = case.split_once(':').unwrap();
        let facts = match input.split_once('/') {
            Some((n, a)) => Facts::of_pair(n.parse().unwrap(), a.parse().unwrap()),
            None if input == "long" => kinds().swap_remove(28),
            None => Facts::of(input.parse::<BigInt>().unwrap()),
        };
        for name in names.split(',') {
            let mut parts = name.split('_');
            let name = parts.next().unwrap().to_owned().leak() as &str;
            let places: Vec<usize> = parts.map(|p| p.parse().unwrap()).collect();
            let topic = match (name, &places[..]) {
                ("form", &[a, b, c]) => {
                    Topic::Form { form: BinaryForm::new(a, b, c), n: facts.n.clone() }
                }
                _ => Topic::named(name, &places),
            };
            let e = explain(&topic, &facts);
            let links: Vec<_> = e.links.iter().map(|l| l.label.text(Style::Unicode)).collect();
            println!(
                "=== {}>> {}",
                e.text(Style::Unicode).replacen("\n\n", "\n", 1),
                links.join(" | ")
            );
        }
    }
}
