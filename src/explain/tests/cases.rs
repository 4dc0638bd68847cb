//! The numbers and topics that the tests run through.

use crate::control::Control;
use crate::euclid::{Run, Sign};
use crate::explain::page::PASSAGES;
use crate::explain::{Facts, Topic};
use crate::forms::BinaryForm;
use crate::primes::{factor, factor_with_hints};
use crate::random::Random;
use crate::squares::{Representation, Survey};
use num_bigint::BigUint;
use std::sync::Arc;
use std::time::Duration;

/// Every topic that takes the user's numbers, some of them at places that do not exist.
pub fn topics(facts: &Facts, random: &mut Random) -> Vec<Topic> {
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
        Topic::FormRun(random_form(random)),
        Topic::NumberLine(&facts.n + k),
    ]
}

pub fn random_form(random: &mut Random) -> BinaryForm {
    let [a, b, c] = [(); 3].map(|()| random.below(19) as i64 - 9);
    BinaryForm::new(a, b, c)
}

pub fn terms() -> Vec<Topic> {
    let passages = PASSAGES.as_ref().unwrap().passages();
    passages
        .iter()
        .filter(|entry| !entry.label.is_empty())
        .map(|entry| Topic::Term(entry.name))
        .collect()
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

pub fn long_prime() -> Facts {
    factored(BigUint::from(10u32).pow(100) + 949u32, &[])
}

/// One of each kind.
pub fn kinds() -> Vec<Facts> {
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
        long_prime(),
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
