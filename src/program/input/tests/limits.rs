use super::{fails, reads};
use crate::library::control::Control;
use crate::library::testing::{big, seeded};
use crate::program::input::reading::is_printable;
use crate::program::input::{ReadError, read};
use num_bigint::BigInt;
use proptest::prelude::*;
use std::time::Duration;

#[test]
fn limits_are_refused_before_any_work() {
    // A control that has already run out shows that nothing slow was started.
    let stopped = Control::new().with_timeout(Duration::ZERO);
    let towers = [
        "9^9^9",
        "1000000!",
        "fib(10^7)",
        "lucas(10^400)",
        "fermat(20)",
        "10000000#",
        "1e999999999999",
        "9!!!",
        "2^2^2^2^2^2",
        "pow(9,9^9)",
        "factorial(10^6)",
        "factorial2(10^6)",
        "binomial(700000,350000)",
        "binomial(10^30,10^29)",
        "binomial(10^30,10^30-10^6)",
        "binomial(-10^9,10^9)",
        "1<<(10^9)",
        "M99999999",
        "R999999",
        "prime(10^9)",
        "least(1000249)",
        "(1+i)^(10^7)",
        "(2+i)^(10^30)",
        "1..9^9^9",
        "nextprime(10^9000) = 9^9^9",
        "9^9^9x^2+y^2 = nextprime(10^9000)",
    ];
    let long = [
        format!("[{}1]", "1,".repeat(500_000)),
        format!("[{}1|]", "1,".repeat(250_000)),
        "9".repeat(100_002),
        "1".repeat(3 << 20),
    ];
    let late = ["nextprime(10^150000)", "nextprime(10^9000)^99", "nextprime(10^9000)+9^9^9"];
    fails(&[("nextprime(10^100000-1)", "size limit"), ("prevprime(2*10^100000)", "size limit")]);
    for factor in ["9*", "2*", "(7%5)*", "999999999999999*"] {
        let product = factor.repeat(2_000_000 / factor.len()) + "1";
        assert!(
            read(&product, &stopped).unwrap_err().to_string().contains("size limit"),
            "{factor}"
        );
    }
    for text in towers.into_iter().chain(late).chain(long.iter().map(String::as_str)) {
        assert!(read(text, &stopped).unwrap_err().to_string().contains("size limit"), "{text:.40}");
    }
    fails(&[
        (&"(".repeat(201), "nesting"),
        (&format!("{}1", "-".repeat(9999)), "nesting"),
        (&"1^".repeat(300), "nesting"),
    ]);
    fails(&[(&format!("{}2", "√".repeat(300)), "nesting"), (&"abs(".repeat(300), "nesting")]);
    for slow in ["nextprime(10^9000)", "pow(3,10^1300,10^1300+1)", "prime(10^7)"] {
        assert_eq!(read(slow, &stopped).unwrap_err(), ReadError::Stopped);
    }
}

#[test]
fn a_long_number_reads_back_whole() {
    let text = big(7).pow(100_000).to_string();
    reads(&[(&text, &text)]);
}

#[test]
fn limits_are_exact() {
    assert!(
        ["10^100000-1", "(10^199999*9)%7", "fib(478401)/fib(478400)", "10^150000-10^150000"]
            .iter()
            .all(|text| read(text, &Control::new()).is_ok())
    );
    fails(&[
        ("10^100000", "100,000 digits for n"),
        ("10^200000%7", "200,000"),
        ("10^100000/7", "100,000 digits for n"),
    ]);
    reads(&[
        (&format!("{}7{}", "(".repeat(200), ")".repeat(200)), "7"),
        (&["1"; 100_000].join("+"), "100000"),
    ]);
}

/// An expression as text, with its value where that is defined and small.
fn expression() -> impl Strategy<Value = (String, Option<BigInt>)> {
    let leaf =
        prop_oneof![0..12u64, any::<u64>()].prop_map(|n| (n.to_string(), Some(BigInt::from(n))));
    leaf.prop_recursive(4, 16, 2, |inner| {
        (inner.clone(), prop::sample::select(vec!['+', '-', '*', '^']), inner).prop_map(
            |((a, x), op, (b, y))| {
                let value = x.zip(y).and_then(|(x, y)| match op {
                    '+' => Some(x + y),
                    '-' => Some(x - y),
                    '*' => Some(x * y),
                    _ => Some(x.pow(u8::try_from(y).ok().filter(|&y| y < 12)?.into()))
                        .filter(|power| power.bits() < 9000),
                });
                (format!("({a}){op}({b})"), value)
            },
        )
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn the_size_estimate_never_refuses_a_small_value((text, value) in expression()) {
        if let Some(value) = value {
            reads(&[(&text, &value.to_string())]);
        }
    }

    #[test]
    fn any_text_gives_a_reading_or_a_printable_error(text in r"\PC{0,12}|([0-9]{1,3}|[-+*/%^!#(){}\[\],;|.'_ e\\\n\x1b²]|fib|gcd|0x|pow|binomial|<<|<2>|\.\.|=|i|xy|x\^2|√|M|\t){0,14}") {
        if let Err(error) = read(&text, &Control::new()) {
            prop_assert!(error.to_string().chars().all(is_printable));
        }
    }
}
