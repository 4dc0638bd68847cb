//! The questions that people bring, against brute force.

use crate::run::{feed, json, objects, run};
use crate::{HARD, UNDECIDED};
use serde_json::json;

/// Every (x, y) with x² + d·y² = n, signs and order included.
fn points(n: i64, d: i64) -> Vec<(i64, i64)> {
    let reach = n.max(0).isqrt();
    let square = (-reach..=reach).flat_map(|x| (-reach..=reach).map(move |y| (x, y)));
    square.filter(|(x, y)| x * x + d * y * y == n).collect()
}

fn is_coprime((x, y): (i64, i64)) -> bool {
    num_integer::gcd(x, y) == 1
}

#[test]
fn every_way_of_counting_agrees_with_brute_force() {
    type Rule = fn((i64, i64)) -> bool;
    let rules: [(&str, i64, Rule); 9] = [
        ("", 1, |(x, y)| 0 <= x && x <= y),
        ("--positive", 1, |(x, y)| 1 <= x && x <= y),
        ("--signed", 1, |_| true),
        ("--primitive", 1, |(x, y)| 0 <= x && x <= y && is_coprime((x, y))),
        ("--primitive --positive", 1, |(x, y)| 1 <= x && x <= y && is_coprime((x, y))),
        ("--primitive --signed", 1, is_coprime),
        ("--form 3", 3, |(x, y)| x >= 0 && y >= 0),
        ("--form 3 --positive", 3, |(x, y)| x >= 1 && y >= 1),
        ("--form 3 --signed", 3, |_| true),
    ];
    for (flags, d, rule) in rules {
        let count = |n| points(n, d).into_iter().filter(|&point| rule(point)).count();
        let counts = Vec::from_iter((-2..=330).map(|n| (n, count(n))));
        let lines = |keep: &dyn Fn(usize) -> bool| -> String {
            let kept = counts.iter().filter(|&&(_, count)| keep(count));
            kept.map(|(n, count)| format!("{n}: {count}\n")).collect()
        };
        // A known factor takes the answers off the path for machine words.
        for path in ["", "--known-factor 1"] {
            let counted =
                |more| run(&format!("squares --count {flags} {path} {more} -2..330")).stdout;
            assert_eq!(counted(""), lines(&|_| true), "{flags} {path}");
            assert_eq!(counted("--skip-none"), lines(&|count| count > 0), "{flags} {path}");
        }
        for ways in [0, 2, 8] {
            let listed = json(&format!("squares {flags} --ways {ways} -2..330"));
            let wanted = counts.iter().filter(|&&(_, count)| count == ways);
            assert!(
                listed
                    .iter()
                    .map(|found| &found["n"])
                    .eq(&Vec::from_iter(wanted.map(|(n, _)| json!(n.to_string()))))
            );
            for found in listed.iter().filter(|_| !flags.contains("signed")) {
                assert_eq!(found["representations"].as_array().unwrap().len(), ways, "{flags}");
            }
        }
    }
}

#[test]
fn a_range_gives_the_answers_of_its_numbers_one_by_one() {
    let commands = [
        "factor",
        "factor --exponents",
        "factor --gaussian",
        "prime",
        "squares",
        "squares --count",
        "squares --fewest",
        "squares --form 7",
        "squares --form x^2+xy-y^2",
        "roots",
        "roots --of 4",
        "euclid",
    ];
    // The table of factors, the sieve, and the end of the words.
    for first in [0u128, 5_000_000, (1 << 64) - 40] {
        let last = first + 45;
        // As expressions, they go the long way.
        let singly: String = (first..=last).map(|n| format!("{n}+0\n")).collect();
        let lines: String = (first..=last).map(|n| format!("{n}\n")).collect();
        for command in commands {
            let expected = feed(command, singly.clone());
            assert_eq!(
                run(&format!("{command} {first}..{last}")).stdout,
                expected.stdout,
                "{command}"
            );
            assert_eq!(feed(command, lines.clone()), expected, "{command}");
        }
    }
}

#[test]
fn words_give_the_lists_that_long_numbers_do() {
    let rich =
        "1221025 5928325 1185665 243061325 11472932050385 18446744065119617025 7450580596923828125";
    for command in ["squares", "squares --ways 3", "roots"] {
        // A known factor takes the answers off the path for machine words.
        let [words, long] = ["", "--known-factor 1"]
            .map(|path| run(&format!("{command} {path} 0..4300 {rich} 9223372036854775808")));
        assert!(words == long && words.stdout.contains("325"), "{command}");
    }
}

#[test]
fn a_long_range_loses_no_number_between_chunks() {
    let printed = run("squares --count 0..70000 --threads 3").stdout;
    assert!(
        printed
            .lines()
            .map(|line| line.split(':').next().unwrap().parse::<u32>().unwrap())
            .eq(0..=70_000)
    );
}

#[test]
fn the_least_numbers_are_those_of_the_tables() {
    assert_eq!(
        run("least 1..7").stdout,
        "1: 0\n2: 25\n3: 325\n4: 1105\n5: 4225\n6: 5525\n7: 203125\n"
    );
    assert_eq!(
        run("least --positive 1..7").stdout,
        "1: 2\n2: 50\n3: 325\n4: 1105\n5: 8125\n6: 5525\n7: 105625\n"
    );
    assert!(run("squares --count 'least(10^6)'").stdout.ends_with(": 1000000\n"));
}

#[test]
fn roots_of_any_number_agree_with_brute_force() {
    for of in [-7i64, -1, 0, 1, 4, 12, 17] {
        let answers = json(&format!("roots --of {of} 1..130"));
        assert_eq!(answers.len(), 130);
        for (n, found) in (1..).zip(answers) {
            let roots = (0..n).filter(|a| (a * a - of) % n == 0).map(|a: i64| a.to_string());
            assert_eq!(found["roots"], json!(Vec::from_iter(roots)), "{of} mod {n}");
            assert_eq!(found["of"], of.to_string());
        }
    }
    assert!(
        run("roots --of 0 --count 10^100").stdout.ends_with(&format!(": 1{}\n", "0".repeat(50)))
    );
    assert!(run("roots --of 0 --limit 2 2^60").stdout.ends_with(": 0 1073741824\n"));
    assert_eq!(run("roots --of 0 2^60").code, 2);
    assert!(run(&format!("roots --of 2 3*{HARD}")).stdout.contains("2 is no square modulo 3"));
}

#[test]
fn a_verdict_needs_no_factors() {
    let verdicts = json(&format!("prime -7 0 1 2 97 3825123056546413051 2^89-1 {HARD}"));
    let expected =
        ["neither", "neither", "neither", "prime", "prime", "composite", "probable", "composite"];
    assert!(verdicts.iter().map(|found| &found["status"]).eq(expected));
    assert_eq!(run("prime 10^9999+55377 --timeout 0").code, 3);
}

#[test]
fn gaussian_factors_multiply_back() {
    let numbers = (-6i64..=6).flat_map(|re| [-9i64, -1, 2, 5].map(|im| (re, im)));
    let text: String = numbers.clone().map(|(re, im)| format!("{re}+({im})*i\n")).collect();
    let products = feed("factor --gaussian", text.clone()).stdout;
    // Each line says that its two sides are equal, which the reader checks.
    let answers = objects(&feed("factor --gaussian --format json", products).stdout);
    let parts = answers.iter().map(|found| (found["re"].clone(), found["im"].clone()));
    assert!(parts.eq(numbers.map(|(re, im)| (json!(re.to_string()), json!(im.to_string())))));
    let table = feed("factor --gaussian --format csv", text).stdout;
    assert_eq!(feed("factor --gaussian --format csv", table.clone()).stdout, table);
}

#[test]
fn a_typed_sum_is_printed_when_the_factors_are_out_of_reach() {
    // With its two primes typed, UNDECIDED gives its two representations.
    let both = run("squares '(10^54+157)*(10^55+21)'").stdout;
    let sums = Vec::from_iter(both.trim_end().split(" = "));
    assert_eq!((sums[0], sums.len()), (UNDECIDED, 3));

    let first = run(&format!("squares --first '{}'", sums[2]));
    assert_eq!((first.code, first.stdout), (0, format!("{UNDECIDED} = {}\n", sums[2])));
    assert!(first.stderr.contains("not known to be the least"));
    let stopped = run(&format!("squares --timeout 0.1 '{}'", sums[2]));
    assert!(stopped.code == 3 && stopped.stdout.contains(sums[2]));
    assert_eq!(run(&format!("squares '{} = {}'", sums[1], sums[2])).stdout, both);
}

#[test]
fn flags_that_do_not_combine_say_why() {
    for (line, reason) in [
        ("squares --signed 25", "add --count"),
        ("squares --signed --positive --count 25", "choose one"),
        ("squares --fewest --skip-none 25", "one way"),
        ("squares --ways 0 --skip-none 25", "leaves out"),
        ("squares --ways -1 25", "negative"),
        ("squares --positive --form x^2+xy+y^2 7", "have signs"),
        ("squares --form x^2-y^2 7", "is a square"),
        ("squares --form x^2+y 7", "each term"),
        ("squares --form 2 x^2+y^2=5", "its own form"),
        ("squares 5..1", "reversed"),
        ("least -1", "never negative"),
        ("least 1000249", "100,000 digits"),
        ("factor 7+9i", "--gaussian"),
        ("factor √61", "pell"),
    ] {
        let output = run(line);
        assert!(
            output.code == 2 && output.stdout.is_empty() && output.stderr.contains(reason),
            "{line}: {output:?}"
        );
    }
}
