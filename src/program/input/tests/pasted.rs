use super::{fails, reading, reads};
use crate::library::testing::big;
use crate::program::input::Query;
use num_bigint::BigUint;

#[test]
fn other_languages_are_read() {
    for text in [
        "sympy.nextprime(827)",
        "gmpy2.next_prime(mpz(827))",
        ">>> 829",
        "? precprime(829);",
        "%12 = 829",
        "In[3]:= Prime[145]",
        "Out[3]: 829",
        "p_{1} := 829",
        "RSA-3 = 829",
        "829ULL",
        "829_u64",
        "0x33dL",
        "0x33dn",
        "30n**2n-71n",
        "829*^0",
        "\\(829\\)",
        "\\[ \\dfrac{1658}{2} \\]",
        "\\sqrt{829^2}",
        "\\gcd(829, 1658, 0)",
        "lift(Mod(-1, 830))",
        "Abs[-829]",
        "1659 \\ 2",
        "3316 >> 2",
        "1829 mod 1000",
        "=\"829\"",
    ] {
        reads(&[(text, "829")]);
    }
    reads(&[
        ("-7//2", "-4"),
        ("7//-2", "-4"),
        ("7\\-2", "-3"),
        ("Quotient[7, 2]", "3"),
        ("math.comb(10, 5)", "252"),
        ("\\binom{1,000}{2}", "499500"),
        ("binomial(-3, 3)", "-10"),
        ("binomial(3, 5)", "0"),
        ("binomial(10^20, 10^20-2)", "4999999999999999999950000000000000000000"),
        ("lcm(4, 6, -10)", "60"),
        ("Factorial2[7]", "105"),
        ("LucasL[10]", "123"),
        ("pow(2, 207, 829)", "583"),
        ("PowerMod[246, -1, 829]", "583"),
        ("pow(2, 2^4100, 7)", "2"),
        ("prime(3)#", "30"),
        ("least(4)", "1105"),
        ("prime(30000)", "350377"),
    ]);
}

#[test]
fn binomials_follow_pascals_rule() {
    let mut row = vec![BigUint::ONE];
    for n in 0..70 {
        for (k, expected) in row.iter().enumerate() {
            reads(&[(&format!("binomial({n},{k})"), &expected.to_string())]);
        }
        let inner = row.windows(2).map(|pair| &pair[0] + &pair[1]);
        row = [BigUint::ONE].into_iter().chain(inner).chain([BigUint::ONE]).collect();
    }
}

#[test]
fn a_product_needs_no_sign_where_it_has_one_meaning() {
    reads(&[
        ("(2+3)(4+9)", "65"),
        ("2^{3}5", "40"),
        ("2³5", "40"),
        ("2 (3+4)", "14"),
        ("2^3(5)", "40"),
    ]);
    reads(&[("5 x 13", "65"), ("2\\sqrt{9}", "6"), ("3*2<<4", "96")]);
    fails(&[
        ("6/2(3)", "two meanings"),
        ("1<<32+1", "(1<<a)+b or 1<<(a+b)"),
        ("1+1<<32", "shift"),
        ("2^3 3", "irregular"),
        ("2³ 3", "'*' between factors"),
        ("4n+1", "'n' has no value"),
        ("2n²", "'n' has no value"),
    ]);
}

#[test]
fn factor_tables_are_read_and_their_counts_checked() {
    for text in
        ["M_7", "M_{7}", "M(7)", "M₇", "M7 = 127", "P3 = 127", "2^7-1<3>", "(2^7-1)<3>", "127(3d)"]
    {
        reads(&[(text, "127")]);
    }
    reads(&[("F5 = 4294967297", "4294967297"), ("L10", "123")]);
    reads(&[("4294 967297 (10 digits) = 641 × 6 700417", "4294967297")]);
    fails(&[
        ("641 × 6700417<10>", "it has 7 digits, not the 10"),
        ("641<4> × 6700417", "it has 3 digits"),
        ("2^32+1 (11 digits)", "it has 10 digits"),
        ("P4 = 127", "it has 3 digits"),
        ("M7 = 128", "not the same"),
        ("F(7)", "fermat(7) or fib(7)"),
        ("F_{7}", "fermat(7) or fib(7)"),
    ]);
    for text in ["4294…97(10d)", "4294..97(10d)", "4294<<4>>97", "4294\\cdots97", "641*P7", "C120"]
    {
        fails(&[(text, "digits are left out")]);
    }
}

#[test]
fn an_unknown_name_is_quoted_whole_with_the_nearest() {
    fails(&[
        ("Fibonaci[7]", "unknown name 'Fibonaci'; did you mean fibonacci?"),
        ("next_prim(7)", "unknown name 'next_prim'; did you mean nextprime?"),
        ("Q17", "unknown name 'Q17'; expected"),
    ]);
}

#[test]
fn quotients_may_start_with_zero() {
    for text in [
        "[0,4,2,6,7]",
        "quotients = [0, 4, 2, 6, 7]",
        "\\[ \\text{quotients} = [0; 4, 2, 6, 7] \\]",
    ] {
        assert_eq!(reading(text).query, Query::Pair { n: big(93), a: big(415) });
    }
    fails(&[
        ("[0]", "positive"),
        ("[0,2|]", "positive"),
        ("[0,0,2]", "positive"),
        ("[-1,2]", "positive"),
    ]);
}
