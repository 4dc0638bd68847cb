//! `pattern`, ranges of pairs and `--primes`.

use crate::run::{feed, json, run};
use serde_json::json;

#[test]
fn a_pattern_has_its_mirror_form_and_rows() {
    let found = &json("pattern 829/125")[0];
    assert_eq!([&found["mirror"], &found["k"], &found["case"]], ["126", "-1", "eisenstein"]);
    assert_eq!(found["form"], json!(["1", "1", "1"]));
    assert_eq!(found["agreeing_ends"], 3);
    assert_eq!(found["rows"][4], json!({"x": "33", "y": "-13", "multiple": "1"}));
}

#[test]
fn every_row_of_every_pattern_is_its_multiple_of_n() {
    let number = |value: &serde_json::Value| value.as_str().unwrap().parse::<i64>().unwrap();
    let all = json("pattern 210/1..211");
    assert_eq!(all.len(), 211);
    assert_eq!(all.iter().filter(|found| found["reason"].is_null()).count(), 48);
    for found in all.iter().filter(|found| found["reason"].is_null()) {
        let [a, b, c] = [0, 1, 2].map(|place| number(&found["form"][place]));
        let rows = found["rows"].as_array().unwrap();
        assert_eq!(rows.len(), found["quotients"].as_array().unwrap().len() + 2);
        for row in rows {
            let [x, y, multiple] = ["x", "y", "multiple"].map(|key| number(&row[key]));
            assert_eq!(a * x * x + b * x * y + c * y * y, multiple * 210);
        }
    }
}

#[test]
fn to_pattern_every_division_is_a_pair_and_a_number_has_its_root() {
    assert!(run("pattern 10/2").stdout.starts_with("10/2: none (n and a are not coprime"));
    assert_eq!(run("pattern 829 '[3,2,1,2|]'").stdout, run("pattern 829/246").stdout.repeat(2));
    assert_eq!(feed("pattern", "8/3\n8/4..5\n"), run("pattern 8/3 8/4 8/5"));
}

#[test]
fn a_range_of_pairs_is_answered_as_each_pair_is() {
    let near_the_top = u128::from(u64::MAX) - 20;
    let ranges = [
        (1, 1, 2),
        (2, 1, 3),
        (3, 1, 3),
        (60, 1, 61),
        (829, 1, 828),
        (near_the_top + 18, near_the_top, near_the_top + 25),
    ];
    for (n, first, last) in ranges {
        let each: String = (first..=last).map(|a| format!("{n}/{a}\n")).collect();
        let command = "pattern --format csv";
        assert_eq!(run(&format!("{command} {n}/{first}..{last}")), feed(command, each), "{n}");
    }
    for command in ["euclid", "descent", "identities --mirror", "report", "pattern --format latex"]
    {
        assert_eq!(
            run(&format!("{command} 13/1..13/3")),
            run(&format!("{command} 13/1 13/2 13/3"))
        );
    }
    for (line, cause) in [
        ("euclid 13/5..2", "reversed"),
        ("euclid 13/0..2", "positive"),
        ("factor 13/2..5", "pairs"),
    ] {
        let refused = run(line);
        assert!(refused.code == 2 && refused.stderr.contains(cause), "{line}");
    }
}

#[test]
fn primes_keeps_only_the_primes() {
    let commands = [
        "squares",
        "squares --count",
        "factor",
        "prime",
        "roots",
        "roots --of 2",
        "pell",
        "euclid",
        "pattern",
        "least",
        "report",
    ];
    for command in commands {
        for format in ["text", "json"] {
            let chosen = run(&format!("{command} --format {format} --primes -3..12 13 15 2^4+1"));
            assert_eq!(chosen, run(&format!("{command} --format {format} 2 3 5 7 11 13 17")));
        }
    }
    assert_eq!(
        run("prime --primes 2^64-60..2^64+20").stdout,
        "18446744073709551557: prime\n18446744073709551629: probable prime\n"
    );
    assert_eq!(run("prime --primes 1..10^5").stdout.lines().count(), 9592);
    assert_eq!(run("euclid --primes 8/1..7 7/2 9/2"), run("euclid 7/2"));
}

#[test]
fn the_primes_of_a_form_are_those_that_the_long_way_finds() {
    for range in ["1..3000", "2^32-3000..2^32+300"] {
        let primes = run(&format!("prime --primes {range}")).stdout.replace(": prime", "");
        for flags in ["1", "2", "3", "4 --ways 0", "5", "27 --skip-none", "64", "1009"] {
            let command = format!("squares --form {flags}");
            assert_eq!(
                run(&format!("{command} --primes {range}")),
                feed(&command, &primes[..]),
                "{flags}"
            );
        }
    }
}

#[test]
fn a_count_says_what_it_counted() {
    for (line, count, counted) in [
        ("squares 25", "2", "unordered"),
        ("squares --positive 25", "1", "positive"),
        ("squares --signed 25", "12", "signed"),
        ("squares --form 1 25", "4", "up_to_sign"),
        ("squares x^2+y^2=25", "6", "up_to_sign"),
        ("squares x^2+3xy+y^2=829", "2", "classes"),
        ("roots 25", "2", "signed"),
    ] {
        let found = &json(&format!("{line} --count"))[0];
        assert_eq!([&found["count"], &found["counted"]], [count, counted], "{line}");
        assert_eq!(run(&format!("{line} --count")).stderr, "");
    }
}

#[cfg(unix)]
#[test]
fn at_a_terminal_a_note_says_once_what_was_counted() {
    let mut pty =
        crate::pty::Pty::start(&["squares", "--count", "25", "2^6+1", "x^2+y^2=13"], 80, 24, &[]);
    pty.wait_for("13: 4");
    pty.wait_for("(x, y) and (-x, -y) as one");
    pty.wait_for("0 <= x <= y");
    assert_eq!(pty.text().matches("0 <= x <= y").count(), 1);
}

#[test]
fn both_spellings_of_a_form_give_one_reason() {
    for d in [1, 5, 27] {
        let reasons = |form: String| {
            let all = json(&format!("squares --form {form} 1..200 10^12..10^12+50"));
            Vec::from_iter(all.into_iter().map(|found| found["reason"].clone()))
        };
        assert_eq!(reasons(d.to_string()), reasons(format!("x^2+{d}y^2")));
    }
    assert!(run("squares --form 5 11").stdout.contains("discriminant -20 is no square"));
    for line in ["squares x^2+27y^2=103", "squares --form 27 103"] {
        assert!(run(line).stdout.contains("such as 4x^2 + 2xy + 7y^2"), "{line}");
    }
}

#[test]
fn a_pattern_has_its_core_on_request() {
    let found = &json("pattern --core 829/125")[0];
    assert_eq!(found["core"], json!(["1", "2"]));
    assert_eq!(found["core_form"], json!(["3", "3", "1"]));
    assert_eq!(found["core_point"], json!(["13", "7"]));
    assert!(json("pattern 829/125")[0].get("core").is_none());
    assert_eq!(run("descent --core 829/125").stdout, "829/125 -> 19/12 -> 7/4 -> 3/2\n");
}

#[test]
fn shapes_are_as_many_as_the_theory_says() {
    for (k, even, odd) in [(1, 1, 1), (3, 1, 3), (4, 3, 5), (5, 4, 5), (6, 7, 10)] {
        let shapes = json(&format!("pattern --shapes {k}"));
        let count = |is_even: bool| shapes.iter().filter(|shape| shape["even"] == is_even).count();
        assert_eq!((count(true), count(false)), (even, odd), "K = {k}");
    }
    assert!(json("pattern --shapes 2").iter().any(|shape| shape["rule"].is_string()));
    assert_eq!(run("pattern --shapes 10001").code, 2);
}

#[test]
fn a_pair_that_is_no_palindrome_is_told_what_else_to_ask() {
    for (line, note) in [
        ("identities 829/125", "--mirror"),
        ("descent 829/125", "--core"),
        ("pattern 829/704", "written as q - 1, 1"),
    ] {
        assert!(run(line).stderr.contains(note), "{line}");
    }
    assert!(run("report 829/125").stdout.contains("829: prime"));
    assert_eq!(run("euclid 1/0").code, 0);
}
