mod equations;
mod limits;
mod lists;
mod pasted;
mod questions;

use super::*;
use crate::library::testing::{big, bigs};

fn reading(text: &str) -> Reading {
    read(text, &Control::new()).unwrap()
}

#[track_caller]
fn reads(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let found = read(text, &Control::new()).map(|reading| reading.query);
        assert!(
            matches!(&found, Ok(Query::Number { n, .. }) if n.to_string() == *expected),
            "{text:?} gave {found:?}"
        );
    }
}

#[track_caller]
fn fails(cases: &[(&str, &str)]) {
    for (text, cause) in cases {
        let message = read(text, &Control::new()).map(|_| ()).map_err(|error| error.to_string());
        assert!(
            matches!(&message, Err(message) if message.contains(cause)),
            "{text:.60} gave {message:?}"
        );
    }
}

#[test]
fn regular_digit_groups_are_one_number() {
    for separator in
        [",", " ", "\u{A0}", "\u{202F}", "\u{2009}", "\u{3000}", ".", "'", "’", "_", "\\,", "{,}"]
    {
        reads(&[(&["1", "000", "033"].join(separator), "1000033")]);
    }
    reads(&[
        ("4294 967297", "4294967297"),
        ("1_0_0", "100"),
        ("1,000.0", "1000"),
        ("nextprime(1,000,000)", "1000003"),
    ]);
}

#[test]
fn irregular_groups_are_errors() {
    for text in ["1,00", "1,0000", "0,123", "1,000 033", "1.000,033", "1.2.3", "1 000 33"] {
        fails(&[(text, "irregular groups")]);
    }
    fails(&[("1.033", "ambiguous"), ("829.000", "ambiguous"), ("1.5", "not an integer")]);
    fails(&[("gcd(1,000,033)", "commas separate"), ("[1,033]", "commas separate")]);
}

#[test]
fn a_reading_that_could_surprise_has_a_note() {
    let notes = [
        "1,033",
        "1 033",
        "123\n045",
        "3!!",
        "1.23457E+18",
        "1\u{A0}033",
        "1'033",
        "123\\\n45",
        "1.5E+3",
        "(3!)!",
    ];
    let expected = [
        Note::JoinedGroups,
        Note::JoinedGroups,
        Note::JoinedLines,
        Note::RepeatedFactorial,
        Note::MaybeRounded,
    ];
    for (index, text) in notes.into_iter().enumerate() {
        assert_eq!(reading(text).notes.first(), expected.get(index), "{text:?}");
    }
}

#[test]
fn integers_come_in_many_spellings() {
    for text in [
        "0829",
        "+829",
        "829.0",
        "829.",
        "n = 829",
        "N:=829",
        "８２９",
        "٨٢٩",
        "0X33d",
        "0o1475",
        "0b11_0011_1101",
        "8.29e2",
        "82900e-2",
    ] {
        reads(&[(text, "829")]);
    }
    reads(&[
        ("1e18", "1000000000000000000"),
        ("1.5E+3", "1500"),
        ("1e6+33", "1000033"),
        ("0e99999999999", "0"),
        ("0x1e5", "485"),
    ]);
    fails(&[
        ("0x", "base 16"),
        ("0b102", "base 2"),
        ("1e", "exponent"),
        ("1e-1", "not an integer"),
        ("829k", "found 'k'"),
    ]);
}

#[test]
fn pasted_wrapping_is_removed() {
    for text in [
        " \"829\" ",
        "'829'",
        "“829”",
        "$829$",
        "\u{202D}829\u{202C}",
        "\u{FEFF}829\r\n",
        "8\\\r\n  29",
        "8\u{200B}29",
    ] {
        reads(&[(text, "829")]);
    }
    let line = "12345678901234567891";
    reads(&[
        (&format!("{line}\r\n\t{line}\r\n12"), &format!("{line}{line}12")),
        (&format!("{line}{line}\n{line}{line}"), &line.repeat(4)),
        ("12 345\n078", "12345078"),
    ]);
    fails(&[("\u{202E}829", "U+202E"), ("8\u{1B}[2J", "U+001B")]);
}

#[test]
fn expressions_follow_the_usual_rules() {
    for text in ["2**32+1", "2³²+1", "2^{32}+1", "fermat(5)", "\\left(2\\right)^{32} + 1"] {
        reads(&[(text, "4294967297")]);
    }
    reads(&[
        ("5×13·17", "1105"),
        ("5 \\cdot 13", "65"),
        ("30²−71", "829"),
        ("5#-1", "29"),
        ("4!+1", "25"),
        ("1658/2", "829"),
    ]);
    reads(&[
        ("(-68)%67", "66"),
        ("-68%67", "66"),
        ("7%-5", "2"),
        ("2^3^2", "512"),
        ("-2^2", "-4"),
        ("-2²", "-4"),
        ("2*-3", "-6"),
    ]);
    reads(&[
        ("0^0", "1"),
        ("(-1)^(10^30+1)", "-1"),
        ("0^(10^30)", "0"),
        ("8-2-1", "5"),
        ("0!", "1"),
        ("1#", "1"),
    ]);
}

#[test]
fn functions_take_any_letter_case() {
    reads(&[
        ("NextPrime(827)", "829"),
        ("nextprime(829)", "839"),
        ("PREVPRIME(829)", "827"),
        ("nextprime(-5)", "2"),
    ]);
    reads(&[
        ("fib(10)", "55"),
        ("lucas(10)", "123"),
        ("lucas(0)", "2"),
        ("gcd(12,342)", "6"),
        ("gcd(0,-5)", "5"),
        ("isqrt(99)", "9"),
    ]);
    fails(&[
        ("prevprime(2)", "no prime"),
        ("fib(-1)", "negative"),
        ("gcd(4)", "second"),
        ("sin(1)", "unknown name 'sin'"),
    ]);
}

#[test]
fn an_error_gives_its_column_and_cause() {
    fails(&[
        ("(7/2)+1", "column 3: division is not exact"),
        ("2/0", "column 2: division by zero"),
        ("2^-1", "negative exponent"),
    ]);
    fails(&[
        ("(829", "column 5: unclosed bracket"),
        ("829)", "column 4"),
        ("2^", "column 3: expected a number"),
        ("", "column 1"),
    ]);
    fails(&[
        ("[3,0,2|]", "column 4: quotients must be positive"),
        ("829 # prime", "straight after"),
        ("2⁻¹", "negative exponent"),
    ]);
    fails(&[("２×？", "column 3"), ("2 (3)", "expected an operator"), ("-829/246", "positive")]);
}

#[test]
fn only_an_outermost_inexact_division_is_a_pair() {
    for text in ["829/246", "(829/246)", "(30^2-71)/(2*123)"] {
        assert_eq!(reading(text).query, Query::Pair { n: big(829), a: big(246) });
    }
    fails(&[("829/246/2", "not exact"), ("[7/2]", "not exact")]);
}

#[test]
fn quotients_come_whole_or_by_half() {
    for text in ["[3,2,1,2,2,1,2,3]", "[3; 2, 1, 2, 2, 1, 2, 3]", "[3,2,1,1+1|]"] {
        assert_eq!(reading(text).query, Query::Quotients(bigs(&[3, 2, 1, 2, 2, 1, 2, 3])));
    }
    assert_eq!(reading("[1,234]").query, Query::Quotients(bigs(&[1, 234])));
    assert_eq!(reading("[]").query, Query::Quotients(Vec::new()));
}

#[test]
fn the_form_of_a_number_gives_hints_through_signs_divisions_and_products() {
    for (text, divisor) in [
        ("3^105-2^105", "3^35-2^35"),
        ("-(3^105-2^105)/19", "3^35-2^35"),
        ("R120", "10^60+1"),
        ("lucas(303)*7", "lucas(101)"),
        ("(3^105-2^105)/19*1000003", "(3^105-2^105)/19"),
    ] {
        let (Query::Number { hints, .. }, Query::Number { n, .. }) =
            (reading(text).query, reading(divisor).query)
        else {
            unreachable!()
        };
        assert!(hints.contains(n.magnitude()), "{text}");
    }
}

#[test]
fn typed_factors_become_hints() {
    let Query::Number { hints, .. } = reading("-2*(1000003*1000033^2)*(2^20+7)").query else {
        unreachable!()
    };
    assert_eq!(hints, bigs(&[1_000_003, 1_000_033, 1_048_583]));
}
