//! `solve` on fractions, systems and bounds, and the notes on a question that may have been misread.

use crate::run::{feed, json, run};
use serde_json::Value;

/// The solutions in the order given, as `x,y x,y`.
fn listed(answer: &Value) -> String {
    let point = |point: &Value| {
        let values = point.as_array().unwrap().iter().map(|value| value.as_str().unwrap());
        Vec::from_iter(values).join(",")
    };
    Vec::from_iter(answer["solutions"].as_array().unwrap().iter().map(point)).join(" ")
}

fn solved(equation: &str, flags: &str) -> Value {
    let answers = json(&format!("solve '{equation}' {flags}"));
    assert_eq!(answers.len(), 1, "{equation}");
    answers[0].clone()
}

#[test]
fn equations_are_read_as_people_type_them() {
    for (equation, flags, solutions) in [
        ("1/x + 1/y = 1/4", "--positive", "8,8 6,12 12,6 5,20 20,5"),
        ("1/x + 1/y - 1/2", "", "-2,1 1,-2 4,4 3,6 6,3"),
        (r"\frac1x+\frac1y=\frac1{7}", "--positive", "14,14 8,56 56,8"),
        (r"y = \frac{3x}{x-3}", "--positive", "6,6 4,12 12,4"),
        ("1/x + 1/y + 1/(xy) = 1", "--positive", "2,3 3,2"),
        ("x + 6/x = 5", "", "2 3"),
        ("x/y = 2", "--within 4", "-2,-1 2,1 -4,-2 4,2"),
        ("1/(x^2+y) = 1", "--within 1", "-1,0 0,1 1,0"),
        ("x^2 = y^2 and x != y", "--within 1", "-1,1 1,-1"),
        ("x = 1 and y != x^2", "--within 1", "1,-1 1,0"),
        ("x^2/x = y", "--within 1", "-1,-1 1,1"),
        ("1.5 = 0.25x + 0.5y", "--nonnegative", "2,2 0,3 4,1 6,0"),
        (r"\ 2x+2y=xy", "--positive", "4,4 3,6 6,3"),
        (r"x^2 + 3 = y^2\;,", "", "-1,-2 -1,2 1,-2 1,2"),
        ("gcd(12, 8) = 12x + 8y.", "--within 2", "1,-1 -1,2"),
        (r"$\operatorname{gcd}(12,8)=12 x+8 y$", "--within 2", "1,-1 -1,2"),
        ("(x+y)(x-y)=9=3^2", "--positive", "5,4"),
        ("x^2 - 2 y^2 == 1 && x > 0 && 0 < y", "--within 20", "3,2 17,12"),
        (r"x + y = 4 \land 0 \le x < 3 \text{ and } y \ne 3", "", "2,2 0,4"),
        ("x^2+y^2 = 25 and x + y = 7", "", "3,4 4,3"),
        ("x + 2y = 7 and 3x - y = 0", "", "1,3"),
        ("x + y = 3 and 2x + 2y = 6 and 0 <= x <= 1", "", "1,2 0,3"),
        ("x = 2 mod 7 and 10 < x < 30", "", "16 23"),
    ] {
        assert_eq!(listed(&solved(equation, flags)), solutions, "{equation}");
    }
}

#[test]
fn congruences_are_solved_together() {
    for (equation, modulus, residues) in [
        ("x ≡ 2 (mod 3) and x ≡ 3 (mod 5) and x ≡ 2 (mod 7)", "105", "23"),
        ("x = 1 mod 4 and x = 3 mod 6", "12", "9"),
        ("x = 0 mod 4 and x = 1 mod 6", "12", ""),
        ("x^2 = -1 (mod 5) and x = 1 (mod 2)", "10", "3 7"),
        (r"2x^2 \equiv 1(mod \ 7)", "7", "2 5"),
        (r"x \equiv 3 \ (\text{mod } 7)", "7", "3"),
        ("k^2 = k [10]", "10", "0 1 5 6"),
        (r"x\equiv 3^{-1}\cdot 2\mod 7", "7", "3"),
    ] {
        let answer = solved(equation, "");
        assert_eq!((answer["modulus"].as_str(), &*listed(&answer)), (Some(modulus), residues));
    }
}

#[test]
fn the_equation_that_is_printed_asks_the_same_again() {
    for equation in ["1/x + 1/(y-2) = 1/3 and x > -9", "x^2 = 1 mod 8 and x = 2 mod 3"] {
        let first = solved(equation, "");
        assert_eq!(solved(first["equation"].as_str().unwrap(), ""), first);
    }
}

#[test]
fn a_system_that_is_not_solved_is_named() {
    for (equation, words) in [
        ("x^2 + y^2 = 5 and xy = 2", "two quadratic equations"),
        ("x + y = 1 and x - y = 1 and x = 1", "more than two equations"),
        ("x^2 = 4 and x = 2 mod 5", "an equation and a congruence"),
        ("x + y = 5 and x < y", "one unknown with a number"),
        ("x > 0 and y > 0", "inequality"),
        ("2x = 10 = 3 (mod 7)", "one '='"),
        ("x^2 + y^2 = 25 = 26", "not the same integer"),
        ("x = 2^-1 mod 4", "no inverse"),
        ("x^0.5 = y", "exponent must be a whole number"),
        ("0.(3)x = 1", "recurring decimal"),
        ("x + y = 5, x > 0", "with 'and'"),
        ("x2 - 3y2 = 1", "write x^2"),
    ] {
        let output = run(&format!("solve '{equation}'"));
        assert!(output.code == 2 && output.stderr.contains(words), "{equation}: {output:?}");
    }
}

#[test]
fn a_plausible_answer_to_another_question_has_a_note() {
    let list = "x = 7 mod 9, x = 13 mod 23";
    for output in [run(&format!("solve '{list}'")), feed("solve", list)] {
        assert!(output.stdout.contains("x = 7\n") && output.stdout.contains("x = 13\n"));
        assert!(output.code == 0 && output.stderr.contains("'and'"), "{output:?}");
    }
    assert_eq!(run("solve 'x^2 = 4, y^2 = 9'").stderr, "");
    assert!(run("solve '3d+2e+1=0'").stderr.contains("2*e + 1"));
    assert!(run("solve '1/x + 1/y = 1'").stderr.contains("left out"));
    for arguments in ["1769 2378", "'(2378, 1769)'", "'gcd(1769, 2378)'", "'1769 2378'"] {
        assert!(run(&format!("euclid {arguments}")).stderr.contains("2378/1769"), "{arguments}");
    }
    for arguments in ["829/246", "'[3, 2]'", "5 13 17", "'1 105'"] {
        assert!(!run(&format!("euclid {arguments}")).stderr.contains("pair"), "{arguments}");
    }
}

#[test]
fn every_command_passes_over_spacing_and_closing_punctuation() {
    for input in ["829,", "(829).", r"\ 829\;", r"\(829\).", r"30^2\ -\ 71", "829~"] {
        assert_eq!(run(&format!("squares '{input}'")), run("squares 829"), "{input}");
    }
    assert_eq!(run(r"squares '1659 \ 2'"), run("squares 829"));
    assert_eq!(run("squares 829...").code, 2);
}

#[test]
fn a_file_of_equations_reads_the_same_however_it_was_saved() {
    let lines = ["1/x + 1/y = 1/2.", "x = 1 mod 3 and x = 2 mod 5,", "x + y = 3 && x - y = 1"];
    let plain = feed("solve", lines.join("\n"));
    assert!(plain.code == 0 && plain.stdout.contains("x = 7\n"), "{plain:?}");
    let windows = format!("\u{FEFF}{}\r\n", lines.join("\r\n"));
    let wide = Vec::from_iter(windows.encode_utf16().flat_map(u16::to_le_bytes));
    let quoted = lines.map(|line| format!("\"{line}\"\n")).concat();
    for saved in [windows.into_bytes(), wide, quoted.into_bytes(), lines.join("\r").into_bytes()] {
        assert_eq!(feed("solve", saved).stdout, plain.stdout);
    }
}

#[test]
fn a_few_solutions_or_their_number_need_no_whole_list() {
    assert_eq!(solved("x^2+y^2=5^30000", "--count")["count"], "120004");
    assert_eq!(solved("x^2+y^2=5^30000", "--count --positive")["count"], "30000");
    assert_eq!(solved("x^2+y^2=5^30000", "--count --nonnegative")["count"], "30002");
    assert_eq!(solved("x^2-2y^2=7^10000", "--count")["finite"], false);
    let small_box = run("solve '5527x^2+8050xy-8304y^2-5532x+9138y+340893=0' --within 50");
    assert!(small_box.stdout.ends_with("1 solution within 50\nx = 3, y = -5\n"), "{small_box:?}");
    assert!(run("solve '17*(10^18+9)x^2-61y^2=1'").stdout.contains("modulo 17"));
}
