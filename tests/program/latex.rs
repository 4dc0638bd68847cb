//! LaTeX output, judged by TeX itself.

use crate::run::run;
use crate::{HARD, tex};

const MANY_WAYS: &str = "5*13*17*29*37*41*53*61*73*89";
/// Answers that are too wide, too tall or too large for one display.
const LONG_ANSWERS: [&str; 23] = [
    "identities 1000000009",
    "identities --all fib(49)/fib(47)",
    "identities 10^100+949",
    "identities --limit 2 fib(4001)/fib(3999)",
    "euclid 1000033",
    "euclid 10^100+949",
    "euclid 10^900/7",
    "descent 1000000009",
    "descent 10^100+949",
    "roots 5*13*17*29*37*41",
    "roots 10^100+949",
    "squares 10^100+949 10^100*3",
    "squares --fewest 10^200+7",
    "factor 300! 10^99999",
    "factor --gaussian 60! 10^100+949",
    "factor --gaussian (7+9i)^90*(10^20+i)",
    "identities --mirror 10^30/7^20",
    "pell 61 1000099 10^100+1",
    "squares --form x^2+3xy-y^2 10^100*13^2 17*23*29*43",
    "squares --form x^2-1000099y^2 1",
    "roots --of 10^100 10^100+949",
    "least 500",
    "inverse 3^200 10^100+949",
];

fn latex(line: &str) -> String {
    let output = run(&format!("{line} --format latex"));
    assert!(!output.stdout.is_empty(), "{line}: {output:?}");
    output.stdout
}

fn digits(text: &str) -> String {
    text.replace("\\\\[3pt]", "").chars().filter(char::is_ascii_digit).collect()
}

#[test]
fn short_answers_are_ordinary_displays() {
    for (line, expected) in [
        ("squares 25", "\\begin{align*}\n25 &= 0^2 + 5^2 \\\\\n &= 3^2 + 4^2\n\\end{align*}\n"),
        ("descent 13", "\\[ 13/5\n \\to  2/1\n \\to  1/0 \\]\n"),
        ("inverse 3 7", "\\[ 3 \\cdot 5 \\equiv 1 \\pmod{7} \\]\n"),
        (
            "descent 8/3",
            "8/3: none (the quotients are an odd palindrome, so a$^2$ $\\equiv $ +1 mod n, not $-$1)\n\n",
        ),
        ("squares 21", "21: none (3 divides it to an odd power)\n\n"),
    ] {
        assert_eq!(latex(line), expected);
    }
}

#[test]
fn breaking_lines_keeps_every_digit_in_order() {
    let many_ways = format!("squares {MANY_WAYS}");
    let lines = LONG_ANSWERS.into_iter().chain([many_ways.as_str()]);
    // The text of the other commands is laid out differently.
    for line in
        lines.filter(|line| !["roots", "factor", "inverse"].iter().any(|c| line.starts_with(c)))
    {
        assert!(digits(&latex(line)) == digits(&run(line).stdout), "{line}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn the_judge_notices_what_is_too_wide_too_tall_or_wrong() {
    let wide = format!("\\[ {} \\]", "9".repeat(70));
    let tall = format!("\\begin{{align*}}{}\\end{{align*}}", "1 &= 1 \\\\\n".repeat(60));
    for fragment in [wide.as_str(), tall.as_str(), "\\nonsense"] {
        assert!(!tex::complaints(&tex::article(fragment)).is_empty(), "{fragment}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn long_answers_stay_on_their_pages() {
    let mut fragments: String = LONG_ANSWERS.map(latex).concat();
    for line in [
        format!("squares {MANY_WAYS}"),
        format!("roots {MANY_WAYS}"),
        format!("factor --timeout 0.05 {HARD}"),
        format!("squares --timeout 0.05 5*{HARD}"),
    ] {
        fragments += &latex(&line);
    }
    tex::assert_stays_on_its_pages(&tex::article(&fragments));
}

#[test]
#[ignore = "needs pdflatex"]
fn answers_of_every_length_near_the_width_of_the_page_stay_on_it() {
    let each = |input: fn(u32) -> String| (1..=75).map(input).collect::<Vec<_>>().join(" ");
    let powers = each(|k| format!("10^{k}"));
    let pairs = each(|k| format!("fib({})/fib({})", 2 * k + 3, 2 * k + 1));
    let lines = [
        format!("squares --limit 2 {powers}"),
        format!("squares --count {powers}"),
        format!("factor {}", each(|k| format!("{k}!"))),
        format!("factor --gaussian {powers}"),
        format!("euclid {pairs}"),
        format!("descent {pairs}"),
        format!("identities --limit 3 {pairs}"),
        format!("euclid {}", each(|k| format!("{}/{}", k * k * k * k - 1, k * k))),
        format!("descent {}", each(|k| format!("(100^{k}-1)/10^{k}"))),
        format!("identities {}", each(|k| format!("(10^{k}+3)/7"))),
    ];
    let inverses = (1..=75).map(|k| format!("inverse 3 10^{k}"));
    let fragments: String = lines.into_iter().chain(inverses).map(|line| latex(&line)).collect();
    tex::assert_stays_on_its_pages(&tex::article(&fragments));
}

#[test]
#[ignore = "needs pdflatex"]
fn worksheets_stay_on_their_pages() {
    for n in [
        "0",
        "21",
        "8/3",
        MANY_WAYS,
        "90!",
        "10^100+949",
        "fib(145)/fib(143)",
        "fib(9001)/fib(9000)",
    ] {
        tex::assert_stays_on_its_pages(&latex(&format!("report {n}")));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn several_reports_are_one_document() {
    let sheets = latex("report 1105 829");
    assert_eq!(sheets.matches("\\documentclass").count(), 1);
    assert!(sheets.contains("n = 1105") && sheets.contains("n = 829"));
    tex::assert_stays_on_its_pages(&sheets);
}
