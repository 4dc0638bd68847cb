use super::{fails, reading, reads};
use crate::library::squares::{Gaussian, Representation};
use crate::library::testing::big;
use crate::program::input::{Note, Query};

#[test]
fn two_points_make_a_range_and_never_a_decimal() {
    for (text, first, last) in
        [("1..5", 1, 5), ("-2 .. 2^3", -2, 8), ("1,000..1,020", 1000, 1020), ("7..7", 7, 7)]
    {
        assert_eq!(reading(text).query, Query::Range { first: first.into(), last: last.into() });
    }
    fails(&[
        ("5..1", "reversed"),
        ("1..7/2", "an integer"),
        ("1..", "a number"),
        ("1..2..3", "found '.'"),
    ]);
}

#[test]
fn gaussian_integers_have_their_arithmetic() {
    for text in
        ["7+9i", "7 + 9 I", "9*I+7", "(7+9j)", "(1+i)(8+i)", "(-2+16i)/(1+i)", "i^(10^30)*(7+9i)"]
    {
        assert!(
            matches!(reading(text).query, Query::Gaussian { z, .. } if z == Gaussian::new(7, 9)),
            "{text}"
        );
    }
    reads(&[("-I*(1+I)^2*3*(2+I)*(2-I)", "30")]);
    fails(&[
        ("(7+9i)/2", "not exact"),
        ("i!", "can only be"),
        ("2^i", "can only be"),
        ("i/0", "by zero"),
    ]);
    fails(&[("10^50000+i", "for the norm")]);
}

#[test]
fn only_an_outermost_root_may_be_inexact() {
    for text in ["√61", "sqrt(61)", "Sqrt[60+1]", "\\sqrt{61}", "(√(61))"] {
        assert_eq!(reading(text).query, Query::SquareRoot(big(61)));
    }
    reads(&[("√49", "7"), ("1+√49", "8"), ("√0", "0")]);
    assert_eq!(reading("√49").notes, [Note::ExactRoot]);
    fails(&[("1+√61", "isqrt"), ("sqrt(-1)", "negative")]);
}

#[test]
fn typed_squares_are_remembered_and_two_ways_give_a_factor() {
    let way = |x, y| Representation::new(big(x), big(y));
    assert_eq!(reading("27^2+10^2").representations, [way(10, 27)]);
    assert_eq!(reading("2^32+1").representations, [way(1, 65536)]);
    assert_eq!(reading("27^2+10^2+1").representations, []);
    let both = reading("1000009 = 1000²+3² = 972²+235² = 3^2+1000^2");
    assert_eq!(both.representations, [way(3, 1000), way(235, 972)]);
    assert!(matches!(both.query, Query::Number { hints, .. } if hints == [big(293)]));
    fails(&[("1+64 = 16+48", "column 8: the two sides")]);
}
