use super::{fails, reading, reads};
use crate::library::control::Control;
use crate::program::input::{Note, Query, Takes, TypedEquation, read_form, read_one};
use num_bigint::BigInt;

fn typed(text: &str, takes: Takes) -> TypedEquation {
    match read_one(text, takes, &Control::new()).map(|reading| reading.query) {
        Ok(Query::Equation(typed)) => *typed,
        other => panic!("{text}: {other:?}"),
    }
}

fn assert_reads(text: &str, takes: Takes, letters: &str, terms: [i32; 5], right: &[i32]) {
    let found = typed(text, takes);
    assert_eq!(String::from_iter(found.letters), letters, "{text}");
    assert_eq!(found.terms, terms.map(BigInt::from), "{text}");
    assert_eq!(found.right, Vec::from_iter(right.iter().copied().map(BigInt::from)), "{text}");
}

#[test]
fn an_equation_is_multiplied_out_in_any_letters() {
    for (text, letters, terms, right) in [
        ("x^2+xy+y^2 = 829", "xy", [1, 1, 1, 0, 0], 829),
        ("829 == x**2 + 3*x*y + y**2", "xy", [1, 3, 1, 0, 0], 829),
        ("x² − 61y² = 30²−71", "xy", [1, 0, -61, 0, 0], 829),
        ("-2^3 y^{2} + 0xy + (2+3)x^2 - yx + x*x = 829", "xy", [6, -1, -8, 0, 0], 829),
        ("xy = 829", "xy", [0, 1, 0, 0, 0], 829),
        ("2b(b-1) = n(n-1)", "bn", [2, 0, -1, -2, 1], 0),
        ("y = 5x-13", "xy", [0, 0, 0, 5, -1], 13),
        ("3u^2 + 2e^2 = 5", "eu", [2, 0, 3, 0, 0], 5),
        ("M(M+1) = 2N^2", "MN", [1, 0, -2, 1, 0], 0),
        ("n(n+1)/2 = m^2", "mn", [2, 0, -1, 0, -1], 0),
        ("\\frac{n(n+1)}{2} = m^{2}", "mn", [2, 0, -1, 0, -1], 0),
        ("(x+1)^3 - x^3 = y^2", "xy", [3, 0, -1, 3, 0], -1),
        ("5 x^2 + 3 x y - 2 x -5 == 0", "xy", [5, 3, 0, -2, 0], 5),
        (">>> 0b^2 + 0b11*a^2 = (3b)", "ab", [3, 0, 0, 0, -3], 0),
        ("x^2 = 49", "x", [1, 0, 0, 0, 0], 49),
    ] {
        for takes in [Takes::Numbers, Takes::Equations] {
            assert_reads(text, takes, letters, terms, &[right]);
        }
    }
}

#[test]
fn a_number_in_an_equation_is_read_as_it_is_alone() {
    for number in [
        "5 x 13",
        "5 x (6+7)",
        "0x41",
        "0b1000001",
        "650e-1",
        "65L",
        "65ULL",
        "(8+i)(8-i)",
        "M7 - 62",
        "gcd(65, 130)",
    ] {
        assert_reads(
            &format!("x^2+y^2 = {number}"),
            Takes::Equations,
            "xy",
            [1, 0, 1, 0, 0],
            &[65],
        );
    }
    assert_reads("5!=x^2+y^2", Takes::Numbers, "xy", [1, 0, 1, 0, 0], &[120]);
    let hints = typed("a^2 - 10007*10009 = b^2 + b", Takes::Numbers).hints;
    assert_eq!(hints, [10007u32, 10009].map(Into::into));
}

#[test]
fn letters_that_can_be_part_of_a_number_are_unknowns_only_to_solve() {
    reads(&[("n = 829", "829"), ("ab = 12", "12"), ("n = 5 x -13", "-65"), ("n = 5x(6+7)", "65")]);
    assert_reads("n = 829", Takes::Equations, "n", [0, 0, 0, 1, 0], &[829]);
    assert_reads("ab = 12", Takes::Equations, "ab", [0, 1, 0, 0, 0], &[12]);
    assert_reads("i^2+j^2 = 25", Takes::Equations, "ij", [1, 0, 1, 0, 0], &[25]);
    assert_reads("4n+12", Takes::Equations, "n", [0, 0, 0, 4, 0], &[-12]);
}

#[test]
fn both_signs_give_two_right_sides() {
    for text in ["x^2-5y^2=±4", "x^2-5y^2=+-4", "x^2 = 5y^2 +/- 4", "x^2-5y^2 \\pm 4 = 0"] {
        assert_reads(text, Takes::Numbers, "xy", [1, 0, -5, 0, 0], &[4, -4]);
    }
    assert_reads("xy = 10 ± 1", Takes::Numbers, "xy", [0, 1, 0, 0, 0], &[11, 9]);
    assert_reads("xy = ±0", Takes::Numbers, "xy", [0, 1, 0, 0, 0], &[0]);
    fails(&[("x^2±5y^2=4", "only the constant"), ("xy±1=±4", "only one"), ("9±4", "both signs")]);
}

#[test]
fn a_congruence_has_its_modulus_in_any_spelling() {
    for text in [
        "t^2+t ≡ -1 (mod 91)",
        "t^2+t+1 = 0 mod 90+1",
        "t^2+t+1 \\equiv 0 \\pmod{91}",
        "t(t+1) mod 91 == -1",
        "t^2+t+1 = Mod(0,91)",
    ] {
        assert_reads(text, Takes::Congruences, "t", [1, 0, 0, 1, 0], &[-1]);
        assert_eq!(typed(text, Takes::Congruences).modulus, Some(91u32.into()));
    }
    assert!(matches!(reading("t^2 - 2 = 0 (mod 7)").query, Query::Congruence { .. }));
}

#[test]
fn without_an_equals_sign_it_is_zero_with_a_note() {
    assert_reads("x**2 + y**2 - 13", Takes::Numbers, "xy", [1, 0, 1, 0, 0], &[13]);
    assert_eq!(reading("x**2 + y**2 - 13").notes, [Note::EqualsZero]);
}

#[test]
fn what_is_not_solved_is_named() {
    fails(&[
        ("x^3+y^2 = 5", "degree 3"),
        ("x^2y = 5", "degree 3"),
        ("x^22+y^2 = 5", "degree 22"),
        ("(x+y)^(10^100) = 5", "degree over"),
        ("x^2+y^2 = z^2", "column 11: 'z' is a third unknown"),
        ("x^2+y^2 = 5n", "'n' is a third unknown"),
        ("x^2+y^2 < 25", "inequality"),
        ("x^2+y^2 >= 25", "inequality"),
        ("x^2+y^2 ≤ 25", "inequality"),
        ("x^2+y^2!=25", "inequality"),
        ("x^2+y^2 \\le 25", "inequality"),
        ("2^x = y^2", "exponent"),
        ("1/x + 1/y = xy", "degree 4"),
        ("fib(x) = y^2", "function"),
        ("x2+y2 = 25", "write x^2"),
        ("3x2+y^2 = 25", "write x^2"),
        ("x^2 = 2 (mod p)", "modulus must be a number"),
        ("x^2 = 2 (mod 0)", "positive"),
        ("x^2/2 = 2 (mod 7)", "cannot be divided"),
        ("x^2 = y^2 = 4", "two quadratic equations"),
        ("x^2+y^2 = Fibonaci(7)", "did you mean fibonacci"),
        ("(10^90000*x)^2 = y", "size limit"),
        ("(10^90000*x+1)^6 = y", "size limit"),
        ("x^2 = \u{E179}", "U+E179"),
    ]);
}

#[test]
fn a_form_has_only_terms_of_degree_two() {
    let form = |text| read_form(text, &Control::new());
    assert_eq!(form("x^2+3xy+y^2"), Some(Ok([1, 3, 1].map(BigInt::from))));
    assert_eq!(form("(a+b)^2+b^2"), Some(Ok([1, 2, 2].map(BigInt::from))));
    assert_eq!([form("0x1f"), form("5n"), form("2 x 3")], [None, None, None]);
    for text in ["x^2+y", "x^2+y^2+1", "x^2=y^2", "x^2/2+y^2"] {
        assert!(form(text).unwrap().unwrap_err().to_string().contains("each term"), "{text}");
    }
}
