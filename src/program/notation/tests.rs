use super::*;
use crate::library::control::Control;
use crate::library::primes::factor;
use crate::library::random::Random;
use crate::library::testing::{big, palindrome_of, random_bits, seeded};
use crate::program::input::{Query, read};
use num_bigint::BigInt;
use proptest::prelude::*;

const STYLES: [Style; 3] = [Style::Plain, Style::Unicode, Style::Latex];

fn value(text: &str) -> BigInt {
    match read(text, &Control::new()).map(|reading| reading.query) {
        Ok(Query::Number { n, .. }) => n,
        other => unreachable!("{text} read as {other:?}"),
    }
}

/// Reads every side of an equation back, and returns their common value.
fn balanced(equation: &str) -> BigInt {
    let sides: Vec<_> = equation.split(" = ").map(value).collect();
    assert!(sides.len() > 1 && sides.iter().all(|side| *side == sides[0]), "{equation}");
    sides[0].clone()
}

#[test]
fn one_formula_is_written_three_ways() {
    let formula = formula!("{}{}·{} − r{} ≡ 1", big(2), superscript(32), 5u64, subscript(10));
    assert_eq!(
        STYLES.map(|style| formula.text(style)),
        ["2^32*5 - r10 = 1", "2³²·5 − r₁₀ ≡ 1", "2^{32} \\cdot 5 - r_{10} \\equiv  1"]
    );
    assert_eq!(formula!("a² < n").text(Style::LatexText), "a$^2$ $<$ n");
}

#[test]
fn a_long_number_shows_both_ends_and_its_length() {
    let n = big(10).pow(100) + 949u32;
    assert_eq!(shorten(&n, 15, Style::Unicode), "1000…0949(101d)");
    assert_eq!(shorten(&n, 0, Style::Plain), "1..9(101d)");

    assert_eq!(shorten(&n, 101, Style::Unicode), n.to_string());
    assert_eq!(shorten(&big(12345), 2, Style::Unicode), "12345");
}

#[test]
fn fitting_shortens_only_the_longest_numbers() {
    let formula = formula!("{} + {}", big(10).pow(50), big(10).pow(11));
    let line: String =
        formula.fit(30, 0, Style::Unicode).into_iter().map(|(text, _)| text).collect();
    assert_eq!(line, "10000…0000(51d) + 100000000000");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn shortening_keeps_true_digits_within_the_width(bits in 1..900u64, width in 11..120usize, seed in any::<u64>()) {
        let n = random_bits(&mut Random(seed), bits);
        let (whole, short) = (n.to_string(), shorten(&n, width, Style::Unicode));
        prop_assert!(short.chars().count() <= width);
        if let Some((head, rest)) = short.split_once('…') {
            let (tail, length) = rest.split_once('(').unwrap();
            prop_assert!(whole.len() > width && whole.starts_with(head) && whole.ends_with(tail.trim()));
            prop_assert!(length.starts_with(&whole.len().to_string()));
        } else {
            prop_assert_eq!(short, whole);
        }
    }

    #[test]
    fn a_printed_factorization_reads_back_as_n(n in any::<u64>(), twos in 0..20u32) {
        let n = big(n) << twos;
        for style in STYLES {
            prop_assert_eq!(value(&phrases::prime_powers(&factor(&n, &Control::new())).text(style)), n.clone().into());
        }
    }

    #[test]
    fn a_printed_identity_reads_back_as_true(half in prop::collection::vec(1..1000u64, 0..5)) {
        for identity in palindrome_of(&half).all_identities() {
            for style in STYLES {
                prop_assert_eq!(balanced(&phrases::identity(&identity).text(style)), (&identity.multiplier * &identity.n).into());
            }
        }
    }
}
