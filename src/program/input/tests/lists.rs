use super::{fails, reads};
use crate::program::input::{Brackets, Separated, separate};

fn items(text: &str) -> Vec<String> {
    match separate(text, Brackets::List, None) {
        Separated::One { text, .. } => vec![text.into()],
        Separated::Several(items) => items.into_iter().map(str::to_owned).collect(),
        Separated::Refused(_) => Vec::new(),
    }
}

#[test]
fn text_that_can_only_be_a_list_is_one() {
    for (text, expected) in [
        ("12 15 21", "12|15|21"),
        ("12345 678", "12345|678"),
        ("0 1 -2", "0|1|-2"),
        ("-5 0 1", "-5|0|1"),
        ("2,5,8,10,13,", "2|5|8|10|13"),
        ("5; 13", "5|13"),
        ("5，13、17", "5|13|17"),
        ("[1,105]", "1|105"),
        ("[829]", "829"),
        ("(5, 13)", "5|13"),
        ("(5), (13)", "(5)|(13)"),
        ("Out[1]= {50, 65, 85}", "50|65|85"),
        ("primes = [5, 13];", "5|13"),
        ("1,105, 2,465", "1,105|2,465"),
        ("1,105 2,465", "1,105|2,465"),
        ("1,000\n2,465", "1,000|2,465"),
        ("1 105  2 465", "1|105|2|465"),
        ("1 000  2 465", "1 000|2 465"),
        ("2^32 + 1,gcd(12, 18)", "2^32 + 1|gcd(12, 18)"),
        ("8/3 829/246 1..5", "8/3|829/246|1..5"),
        ("5, 13, 17, ...", "5|13|17|..."),
        ("101\n103\n107", "101|103|107"),
        ("100 541\n101 547", "100|541|101|547"),
    ] {
        assert_eq!(items(text).join("|"), expected, "{text:?}");
    }
}

#[test]
fn one_input_is_never_split() {
    for text in
        ["5 - 3", "1\\,000", "1, 000", "2^3 3 5^3", "gcd(5, 13)", "[3,2|]", "5 x 13", "1\u{A0}105"]
    {
        assert_eq!(items(text), [text]);
    }
    assert_eq!(items("{1,105}"), ["1105"]);
}

#[test]
fn the_explorer_never_joins_a_list() {
    for text in ["12 15 21", "5, 13, 17", "{50, 65, 85}", "101\t103\t107", "101\r\n103\r\n107\r\n"]
    {
        fails(&[(text, "a list of 3 numbers; the explorer takes one")]);
    }
    fails(&[("12 101\n13 109", "a list of 4"), ("12,34,567", "lakh grouping, or a list")]);
    reads(&[("101 103 107", "101103107")]);
}
