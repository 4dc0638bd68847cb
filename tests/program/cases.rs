//! Numbers with known answers: the paper's example, inputs that have broken other software, and
//! numbers as people type them.

use crate::run::{json, run};

/// i, j, sign, indices, the identity, and whether it is trivial.
type Cell = (u64, u64, &'static str, [u64; 4], &'static str, bool);

#[rustfmt::skip]
const IDENTITIES_OF_829: [Cell; 30] = [
    (0, 0, "+", [1, 1, 10, 10], "829^2 + 0^2 = 829*829", true),
    (0, 0, "-", [1, 2, 9, 10], "829*246 - 1*0 = 246*829", true),
    (1, 0, "+", [2, 2, 9, 9], "246^2 + 1^2 = 73*829", false),
    (1, 0, "-", [2, 3, 8, 9], "246*91 - 3*1 = 27*829", false),
    (1, 1, "+", [1, 3, 8, 10], "829*91 + 3*0 = 91*829", true),
    (1, 1, "-", [1, 4, 7, 10], "829*64 - 7*0 = 64*829", true),
    (2, 0, "+", [3, 3, 8, 8], "91^2 + 3^2 = 10*829", false),
    (2, 0, "-", [3, 4, 7, 8], "91*64 - 7*3 = 7*829", false),
    (2, 1, "+", [2, 4, 7, 9], "246*64 + 7*1 = 19*829", false),
    (2, 1, "-", [2, 5, 6, 9], "246*27 - 10*1 = 8*829", false),
    (2, 2, "+", [1, 5, 6, 10], "829*27 + 10*0 = 27*829", true),
    (2, 2, "-", [1, 6, 5, 10], "829*10 - 27*0 = 10*829", true),
    (3, 0, "+", [4, 4, 7, 7], "64^2 + 7^2 = 5*829", false),
    (3, 0, "-", [4, 5, 6, 7], "64*27 - 10*7 = 2*829", false),
    (3, 1, "+", [3, 5, 6, 8], "91*27 + 10*3 = 3*829", false),
    (3, 1, "-", [3, 6, 5, 8], "91*10 - 27*3 = 1*829", false),
    (3, 2, "+", [2, 6, 5, 9], "246*10 + 27*1 = 3*829", false),
    (3, 2, "-", [2, 7, 4, 9], "246*7 - 64*1 = 2*829", false),
    (3, 3, "+", [1, 7, 4, 10], "829*7 + 64*0 = 7*829", true),
    (3, 3, "-", [1, 8, 3, 10], "829*3 - 91*0 = 3*829", true),
    (4, 0, "+", [5, 5, 6, 6], "27^2 + 10^2 = 1*829", false),
    (4, 0, "-", [5, 6, 5, 6], "27*10 - 27*10 = 0*829", true),
    (4, 1, "+", [4, 6, 5, 7], "64*10 + 27*7 = 1*829", false),
    (4, 1, "-", [4, 7, 4, 7], "64*7 - 64*7 = 0*829", true),
    (4, 2, "+", [3, 7, 4, 8], "91*7 + 64*3 = 1*829", false),
    (4, 2, "-", [3, 8, 3, 8], "91*3 - 91*3 = 0*829", true),
    (4, 3, "+", [2, 8, 3, 9], "246*3 + 91*1 = 1*829", false),
    (4, 3, "-", [2, 9, 2, 9], "246*1 - 246*1 = 0*829", true),
    (4, 4, "+", [1, 9, 2, 10], "829*1 + 246*0 = 1*829", true),
    (4, 4, "-", [1, 10, 1, 10], "829*0 - 829*0 = 0*829", true),
];

/// n, its factors, how many representations it has, and the one with the least x. Among them are
/// strong pseudoprimes, prime powers, neighbours of 2⁶⁴, and numbers on which rho cycles.
#[rustfmt::skip]
const HARD_NUMBERS: [(&str, &str, usize, &str); 14] = [
    ("1000000", "2^6*5^6", 4, "0^2 + 1000^2"),
    ("588693170", "2*5*13*17*41*73*89", 32, "1^2 + 24263^2"),
    ("289", "17^2", 2, "0^2 + 17^2"),
    ("10000998089", "99961*100049", 2, "22933^2 + 97340^2"),
    ("2007193456621", "1001797*2003593", 2, "797005^2 + 1171314^2"),
    ("3825123056546413051", "149491*747451*34233211", 0, ""),
    ("318665857834031151167461", "399165290221*798330580441", 2, "2641252650^2 + 564498787969^2"),
    ("1194649", "1093^2", 2, "0^2 + 1093^2"),
    ("18446744073710004191", "18446744073710004191", 0, ""),
    ("3424515194017", "15073^3", 2, "661841^2 + 1728144^2"),
    ("100025441077759", "10000537*10002007", 0, ""),
    ("500000000000000000000000000000000000000017711", "20787705121*24052679075906928245097844247027791", 0, ""),
    ("18446744400127067027", "4294967311*4294967357", 0, ""),
    ("2^128+1", "59649589127497217*5704689200685129054721", 2, "1^2 + 18446744073709551616^2"),
];

const TYPED: [(&str, &str); 26] = [
    ("1,000,033", "1000033"),
    ("1 000 033", "1000033"),
    ("1\u{202F}000\u{202F}033", "1000033"),
    ("1.000.033", "1000033"),
    ("1'000'033", "1000033"),
    ("1_000_033", "1000033"),
    ("4294 967297", "4294967297"),
    ("0829", "829"),
    ("+829", "829"),
    ("829.0", "829"),
    ("n = 829", "829"),
    ("８２９", "829"),
    ("0X33d", "829"),
    ("1e6+33", "1000033"),
    ("2**32+1", "4294967297"),
    ("2³²+1", "4294967297"),
    ("2^{32}+1", "4294967297"),
    ("5×13·17", "1105"),
    ("5 \\cdot 13", "65"),
    ("30²−71", "829"),
    ("NextPrime(827)", "829"),
    ("5#-1", "29"),
    ("4!+1", "25"),
    ("(-68)%67", "66"),
    ("2^3^2", "512"),
    ("1658/2", "829"),
];

const MISTYPED: [(&str, &str); 12] = [
    ("5 013 17", "irregular groups"),
    ("1.033", "ambiguous grouping"),
    ("(7/2)+1", "division is not exact"),
    ("7/0", "division by zero"),
    ("2^-1", "negative exponent"),
    ("(829", "unclosed bracket"),
    ("9^9^9", "over the size limit"),
    ("[3,0,2|]", "quotients must be positive"),
    ("6700417<8>", "it has 7 digits"),
    ("4294...97<10>", "digits are left out"),
    ("F7", "fermat(7) or fib(7)"),
    ("primorial(17)", "the primes up to 17, or prime(17)# for the first 17"),
];

const PASTED: [(&str, &str); 19] = [
    ("pow(10,6)+33", "1000033"),
    ("next_prime(827)", "829"),
    ("NextPrime[827]", "829"),
    ("factorial(4)+1", "25"),
    ("fibonacci(19)", "4181"),
    ("Fibonacci[19]", "4181"),
    ("binomial(10,5)", "252"),
    ("(1<<32)+1", "4294967297"),
    ("(10**7-1)//9", "1111111"),
    ("2^32+1;", "4294967297"),
    ("=2^32+1", "4294967297"),
    ("4294967297L", "4294967297"),
    ("4294967297n", "4294967297"),
    ("2(3^4)+1", "163"),
    ("\\frac{10^{7}-1}{9}", "1111111"),
    ("M7", "127"),
    ("R7", "1111111"),
    ("4294 967297 (10 digits)", "4294967297"),
    ("641 × 6700417<7>", "4294967297"),
];

#[test]
fn every_cell_of_the_papers_example_is_right() {
    let (all, texts) = (json("identities 829 --all"), run("identities 829 --all").stdout);
    let nontrivial = run("identities 829").stdout;
    assert_eq!((all.len(), nontrivial.lines().count()), (30, 16));
    for (i, j, sign, indices, text, trivial) in IDENTITIES_OF_829 {
        let place = all
            .iter()
            .position(|found| found["i"] == i && found["j"] == j && found["sign"] == sign)
            .unwrap();
        assert_eq!(all[place]["indices"], serde_json::json!(indices));
        assert_eq!(texts.lines().nth(place), Some(text));
        assert_eq!(nontrivial.lines().any(|line| line == text), !trivial, "{text}");
    }
}

#[test]
fn hard_numbers_have_their_factors_and_representations() {
    for (n, factors, count, least) in HARD_NUMBERS {
        let power = |factor: &serde_json::Value| {
            format!("{}^{}", factor["p"].as_str().unwrap(), factor["e"]).replace("^1", "")
        };
        let found: Vec<_> = json(&format!("factor {n}"))[0]["factors"]
            .as_array()
            .unwrap()
            .iter()
            .map(power)
            .collect();
        assert_eq!(found.join("*"), factors);
        let line = run(&format!("squares {n}")).stdout;
        let sums: Vec<_> = line.trim_end().split(" = ").skip(1).collect();
        assert_eq!((sums.len(), sums.first().copied().unwrap_or_default()), (count, least), "{n}");
    }
}

#[test]
fn numbers_are_read_as_people_type_them() {
    for (typed, reading) in TYPED.into_iter().chain(PASTED) {
        assert_eq!(
            json(&format!("factor {}", shell_words::quote(typed)))[0]["n"],
            reading,
            "{typed}"
        );
    }
}

#[test]
fn mistyped_numbers_are_refused_with_the_cause() {
    for (typed, cause) in MISTYPED {
        let output = run(&format!("euclid {}", shell_words::quote(typed)));
        assert_eq!((output.code, &output.stdout[..]), (2, ""));
        assert!(
            output.stderr.contains(cause) && output.stderr.contains("column"),
            "{}",
            output.stderr
        );
    }
}
