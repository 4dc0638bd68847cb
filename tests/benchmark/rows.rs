//! What is compared, and beside what.

use crate::answers::*;
use crate::checks::{is_sum_of_squares, is_two_primes, solves};
use crate::inputs::{consecutive, coprime_pair, primes, semiprimes, shuffled};
use crate::table::Table;
use brillhart::BigInt;

pub struct Row {
    pub name: &'static str,
    pub inputs: Inputs,
    pub arguments: &'static [&'static str],
    pub reading: Reading,
    pub peer: Peer,
}

#[derive(Clone, Copy)]
pub enum Inputs {
    /// One to a line, on standard input.
    Lines(fn() -> Vec<String>),
    /// The same, all alike, so that the time to start does not hide the work.
    Repeated(&'static str, usize),
    /// Lines that brillhart gets after this left side, and gp alone.
    Equations(&'static str, fn() -> Vec<String>),
    /// `[a,n]`, as two arguments.
    Pair(fn() -> Vec<String>),
    /// `first..last`, as one argument.
    Range(u64, u64),
    /// The arguments name this many inputs themselves, and the peer is a whole gp program.
    Named(usize),
}

impl Inputs {
    pub fn lines(self) -> Vec<String> {
        match self {
            Self::Lines(make) | Self::Equations(_, make) | Self::Pair(make) => make(),
            Self::Repeated(text, count) => vec![text.to_owned(); count],
            Self::Range(first, last) => vec![format!("{first}..{last}")],
            Self::Named(_) => Vec::new(),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Peer {
    /// An expression in n. Over a range, n is the pair that `forfactored` gives.
    Gp(&'static str, Reading),
    GnuFactor,
    /// This program's portable kernel, beside its AVX2 kernel.
    Portable,
    /// This program, given the same number typed as a product.
    Typed(&'static str),
    /// There is none, and this checks each line of the answer.
    Alone(fn(&str) -> bool),
}

const PRIME: &str = "if(ispseudoprime(n), qfbcornacchia(1, n))";
const ANY: &str = "qfbsolve(Qfb(1, 0, 1), n, 3)";

/// The CSV of `pattern`, up to the name of the case.
const PATTERNS: &str = r#"n = 1000003; s = ",";
print("n,a,mirror,k,quotients,agreeing_ends,form_a,form_b,form_c");
{for(a = 1, n - 1, v = contfrac(n / a); b = lift(1 / Mod(a, n)); if(#v % 2 == 0, b = n - b);
  if(abs(a + b - n) < abs(a - b), b = n - b; v[#v]--; v = concat(v, 1));
  e = 0; while(e < #v \ 2 && v[e + 1] == v[#v - e], e++);
  print(Str(n, s, a, s, b, s, a - b, s, strjoin(v, " "), s, e, ",1,", b - a, s, (-1)^#v)))}"#;

fn squares(name: &'static str, gp: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row {
        name,
        inputs: Inputs::Lines(inputs),
        arguments: &["squares"],
        reading: our_squares,
        peer: Peer::Gp(gp, gp_squares),
    }
}

fn kernels(name: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row { peer: Peer::Portable, ..squares(name, "", inputs) }
}

fn diagonal(name: &'static str, gp: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row {
        name,
        inputs: Inputs::Lines(inputs),
        arguments: &["squares", "--form", "7"],
        reading: our_diagonal,
        peer: Peer::Gp(gp, gp_solutions),
    }
}

fn general(name: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row {
        arguments: &["squares", "--form", "2x^2+xy+3y^2", "--format", "json"],
        reading: json_solutions,
        ..diagonal(name, "qfbsolve(Qfb(2, 1, 3), n, 3)", inputs)
    }
}

/// With X = x + 1 and Y = y + 1 this is 2X² + XY + 3Y² = n, which is what gp is given.
fn equation(name: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row {
        name,
        inputs: Inputs::Equations("2x^2+xy+3y^2+5x+7y+6 = ", inputs),
        arguments: &["solve", "--format", "json"],
        reading: json_pairs,
        peer: Peer::Gp(
            "s = qfbsolve(Qfb(2, 1, 3), n, 3); [v - [1, 1] | v <- concat(s, -s)]",
            signed_pairs,
        ),
    }
}

fn inverse(name: &'static str, inputs: fn() -> Vec<String>) -> Row {
    Row {
        name,
        inputs: Inputs::Pair(inputs),
        arguments: &["inverse"],
        reading: all_numbers,
        peer: Peer::Gp("lift(1/Mod(n[1], n[2]))", all_numbers),
    }
}

fn factor(name: &'static str, inputs: Inputs, peer: Peer) -> Row {
    Row { name, inputs, arguments: &["factor"], reading: later_numbers, peer }
}

fn structured(name: &'static str, n: &'static str, count: usize, product: &'static str) -> Row {
    factor(name, Inputs::Repeated(n, count), Peer::Typed(product))
}

fn beside_pari() -> Vec<Row> {
    vec![
        squares("300-digit primes", PRIME, || primes(200, 300, 4)),
        squares("1,000-digit primes", PRIME, || primes(20, 1000, 4)),
        squares("One 1,000-digit prime", PRIME, || primes(1, 1000, 4)),
        squares("One 3,000-digit prime", PRIME, || primes(1, 3000, 4)),
        // A search at this size would take longer than all the rest.
        squares("One 10,000-digit prime", PRIME, || vec!["10^9999+55377".into()]),
        squares("Consecutive n from 10^18", ANY, || consecutive(18, 50_000)),
        squares("16 primes, 32,768 representations", ANY, || {
            let primes = [5u128, 13, 17, 29, 37, 41, 53, 61, 73, 89, 97, 101, 109, 113, 137, 149];
            vec![primes.iter().product::<u128>().to_string()]
        }),
        squares("Two 20-digit primes", ANY, || semiprimes(40, 20, 20)),
        squares("Two 30-digit primes", ANY, || semiprimes(4, 30, 30)),
        squares("An 18-digit and an 82-digit prime", ANY, || semiprimes(12, 18, 82)),
        factor(
            "`factor` of 2^256+1",
            Inputs::Repeated("2^256+1", 1),
            Peer::Gp("factor(n)[, 1]", all_numbers),
        ),
        Row {
            name: "`factor --gaussian` from 10^18",
            inputs: Inputs::Lines(|| consecutive(18, 5000)),
            arguments: &["factor", "--gaussian"],
            reading: our_gaussian,
            peer: Peer::Gp("factor(n, I)[, 1]", gp_gaussian),
        },
        diagonal(
            "`--form 7` on 300-digit primes",
            "if(ispseudoprime(n), qfbcornacchia(7, n))",
            || primes(100, 300, 14),
        ),
        diagonal("`--form 7` from 10^18", "qfbsolve(Qfb(1, 0, 7), n, 3)", || consecutive(18, 5000)),
        inverse("`inverse`, 1,000 digits", || coprime_pair(1000)),
        inverse("`inverse`, 10,000 digits", || coprime_pair(10_000)),
        inverse("`inverse`, 100,000 digits", || coprime_pair(100_000)),
        general("2x² + xy + 3y² on 300-digit primes", || primes(100, 300, 46)),
        general("2x² + xy + 3y² from 10^18", || consecutive(18, 5000)),
        equation("`solve`, 18-digit constants", || consecutive(17, 5000)),
        equation("`solve`, one 300-digit prime", || vec!["10^299+7923".into()]),
        Row {
            name: "`pell`, 103,000 digits",
            inputs: Inputs::Repeated("10000000999", 1),
            arguments: &["pell", "--format", "json"],
            reading: json_pell,
            peer: Peer::Gp("u = quadunit(4 * n); [real(u), imag(u)]", gp_solutions),
        },
        Row {
            name: "`squares --count` on a range from 10^12",
            inputs: Inputs::Range(1_000_000_000_000, 1_000_001_000_000),
            arguments: &["squares", "--count"],
            reading: later_numbers,
            peer: Peer::Gp(
                "f = n[2]; c = 1; for(k = 1, #f~, p = f[k, 1] % 4; \
                 if(p == 1, c *= f[k, 2] + 1, p == 3 && f[k, 2] % 2, c = 0; break)); (c + 1) \\ 2",
                all_numbers,
            ),
        },
        Row {
            name: "`pattern` of every pair 1000003/a",
            inputs: Inputs::Named(1_000_002),
            arguments: &["pattern", "1000003/1..1000002", "--format", "csv"],
            reading: pattern_cells,
            peer: Peer::Gp(PATTERNS, pattern_cells),
        },
        Row {
            name: "The primes x² + 27y² below 10^6",
            inputs: Inputs::Named(1_000_000),
            arguments: &["squares", "--form", "27", "--primes", "--skip-none", "1..10^6"],
            reading: our_diagonal,
            peer: Peer::Gp(
                "forprime(p = 2, 10^6, v = qfbcornacchia(27, p); if(#v, print(p, v)))",
                later_numbers,
            ),
        },
    ]
}

fn between_kernels() -> Vec<Row> {
    vec![
        kernels("300-digit primes", || primes(200, 300, 4)),
        kernels("1,000-digit primes", || primes(20, 1000, 4)),
        kernels("One 3,000-digit prime", || primes(1, 3000, 4)),
        kernels("An 18-digit and an 82-digit prime", || semiprimes(12, 18, 82)),
    ]
}

fn beside_gnu_factor() -> Vec<Row> {
    vec![
        factor(
            "`factor` of 2 to 2,000,000",
            Inputs::Lines(|| (2..=2_000_000).map(|n| n.to_string()).collect()),
            Peer::GnuFactor,
        ),
        factor("The same, shuffled", Inputs::Lines(|| shuffled(2..2_000_001)), Peer::GnuFactor),
    ]
}

fn with_a_form() -> Vec<Row> {
    vec![
        structured("2^302+1", "2^302+1", 1, "(2^151-2^76+1)*(2^151+2^76+1)"),
        structured("2^512-1", "2^512-1", 1, "(2^32-1)*(2^32+1)*(2^64+1)*(2^128+1)*(2^256+1)"),
        structured(
            "10^120-1",
            "10^120-1",
            100,
            "(10^15-1)*(10^15+1)*(10^10+1)*(10^20-10^10+1)*(10^20+1)*(10^8-10^4+1)\
             *(10^32+10^28-10^20-10^16-10^12+10^4+1)",
        ),
        structured(
            "Two close 78-digit primes, multiplied out",
            "2^512+66234*2^256+19583289",
            100,
            "(2^256+297)*(2^256+65937)",
        ),
    ]
}

/// The arguments name the one input.
fn alone(name: &'static str, arguments: &'static [&'static str], check: fn(&str) -> bool) -> Row {
    Row {
        name,
        inputs: Inputs::Named(1),
        arguments,
        reading: json_solutions,
        peer: Peer::Alone(check),
    }
}

fn in_text(name: &'static str, arguments: &'static [&'static str], check: fn(&str) -> bool) -> Row {
    Row { reading: all_numbers, ..alone(name, arguments, check) }
}

/// Whether the first solution that `solve` lists in JSON has x² + y² = 5^exponent.
fn is_on_circle(line: &str, exponent: u32) -> bool {
    let answer: serde_json::Value = serde_json::from_str(line).unwrap_or_default();
    let square =
        |k: usize| Some(answer["solutions"][0][k].as_str()?.parse::<BigInt>().ok()?.pow(2));
    square(0).zip(square(1)).is_some_and(|(x, y)| x + y == BigInt::from(5).pow(exponent))
}

fn one_solution() -> Vec<Row> {
    const LONG_RULE: &str = "5527x^2+8050xy-8304y^2-5532x+9138y+340893=0";
    const FIVE_POWERS: &str = "x^2+xy+y^2 = 7^16*13^16*19^16*31^16*37^16";
    vec![
        alone(
            "`--first` of x² + y² = 5^30000",
            &["squares", "--first", "--format=json", "5^30000"],
            |line| solves(line, [1, 0, 1]),
        ),
        alone(
            "`--first` of x² + 3y² = 7^3000",
            &["squares", "--first", "--format=json", "--form=3", "7^3000"],
            |line| solves(line, [1, 0, 3]),
        ),
        alone(
            "`--first` of x² + 3y² = 7^30000",
            &["squares", "--first", "--format=json", "--form=3", "7^30000"],
            |line| solves(line, [1, 0, 3]),
        ),
        alone(
            "`--first` of x² − 2y² = 7^10000",
            &["squares", "--first", "--format=json", "x^2-2y^2 = 7^10000"],
            |line| solves(line, [1, 0, -2]),
        ),
        alone(
            "`--first` of x² − 2y² = 7^100000",
            &["squares", "--first", "--format=json", "x^2-2y^2 = 7^100000"],
            |line| solves(line, [1, 0, -2]),
        ),
        alone(
            "`--first` of x² + xy + y² = (7·13·19·31·37)^16",
            &["squares", "--first", "--format=json", FIVE_POWERS],
            |line| solves(line, [1, 1, 1]),
        ),
        in_text(
            "`solve --count` of x² + y² = 5^10000",
            &["solve", "--count", "x^2+y^2=5^10000"],
            |line| line.ends_with(": 40004"),
        ),
        in_text(
            "`solve --count` of x² + y² = 5^100000",
            &["solve", "--count", "x^2+y^2=5^100000"],
            |line| line.ends_with(": 400004"),
        ),
        alone(
            "`solve --limit 1` of x² + y² = 5^10000",
            &["solve", "--limit=1", "--format=json", "x^2+y^2=5^10000"],
            |line| is_on_circle(line, 10_000),
        ),
        alone(
            "`solve --limit 1` of x² + y² = 5^100000",
            &["solve", "--limit=1", "--format=json", "x^2+y^2=5^100000"],
            |line| is_on_circle(line, 100_000),
        ),
        in_text(
            "`solve --count` of x² − 2y² = 7^10000",
            &["solve", "--count", "x^2-2y^2=7^10000"],
            |line| line.ends_with("infinitely many"),
        ),
        in_text(
            "`solve --within 50 --count` of a hyperbola with a long rule",
            &["solve", "--within=50", "--count", LONG_RULE],
            |line| line.ends_with(": 1"),
        ),
        in_text(
            "`solve` of 17·(10^18 + 9)x² − 61y² = 1",
            &["solve", "17*(10^18+9)x^2-61y^2=1"],
            |line| line.ends_with("modulo 17)"),
        ),
        Row {
            reading: all_numbers,
            ..alone(
                "`--count` of x² − 2^35·y² = 2^34",
                &["squares", "--count", "x^2-2^35y^2 = 2^34"],
                |line| line == "17179869184: 65536",
            )
        },
    ]
}

fn fewest() -> Vec<Row> {
    let arguments = &["squares", "--fewest", "2^11213-1"];
    vec![Row {
        reading: all_numbers,
        ..alone("`--fewest` of 2^11213-1", arguments, is_sum_of_squares)
    }]
}

/// Products of two primes of the same length.
fn sieve() -> Vec<Row> {
    let row = |name, n| factor(name, Inputs::Repeated(n, 1), Peer::Alone(is_two_primes));
    vec![
        row("70 digits", "5169788980463465646891019541765336898492702231229224450432262834371043"),
        row(
            "80 digits",
            "31022541009352747234007389823111536878939670223880999872868376747922847177985093",
        ),
    ]
}

pub fn tables() -> Vec<Table> {
    vec![
        Table::new("Beside PARI/GP", beside_pari()),
        Table::new("Beside GNU factor", beside_gnu_factor()),
        Table::new("AVX2 beside the portable kernel", between_kernels()),
        Table::new("Numbers with a form", with_a_form()),
        Table { baseline_seconds: Some(10), ..Table::new("One solution", one_solution()) },
        Table::new("The fewest squares", fewest()),
        Table { is_slow: true, ..Table::new("Sieve", sieve()) },
    ]
}
