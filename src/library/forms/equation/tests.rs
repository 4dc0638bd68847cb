use super::order::by_size;
use super::*;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::forms::{BinaryForm, FormObstruction};
use crate::library::primes::primes_up_to;
use crate::library::random::Random;
use crate::library::testing::big;
use num_traits::ToPrimitive;
use std::time::Duration;

fn solve(coefficients: [impl Into<BigInt>; 6]) -> EquationSolutions {
    Equation::new(coefficients).solve(&Control::new()).unwrap()
}

fn list(solutions: &EquationSolutions, region: Region) -> SolutionList {
    solutions.list(&region, &Control::new()).unwrap()
}

fn count(solutions: &EquationSolutions, region: Region) -> Option<BigUint> {
    solutions.count(&region, &Control::new()).unwrap()
}

fn text(points: impl Iterator<Item = Point>) -> String {
    Vec::from_iter(points.map(|Point { x, y }| format!("({x},{y})"))).join(" ")
}

fn ten_to(exponent: u32) -> BigInt {
    BigInt::from(10).pow(exponent)
}

/// The product of the first `count` primes that are 1 mod 4.
fn split_primes(count: usize) -> BigInt {
    let primes = primes_up_to(5000).iter().copied().map(BigInt::from);
    primes.filter(|p| p % 4 == BigInt::ONE).take(count).product()
}

/// A to F, whether the solutions are finitely many, how many are within 700, the first twelve of
/// those, and the first four positive ones.
#[rustfmt::skip]
const CASES: [([i64; 6], bool, u64, &str, &str); 23] = [
    // a^2+b^2 = 25
    ([1, 0, 1, 0, 0, -25], true, 12, "(-4,-3) (-4,3) (-3,-4) (-3,4) (3,-4) (3,4) (4,-3) (4,3) (-5,0) (0,-5) (0,5) (5,0)", "(3,4) (4,3)"),
    // x**2 + y**2 - 5 = 0
    ([1, 0, 1, 0, 0, -5], true, 8, "(-2,-1) (-2,1) (-1,-2) (-1,2) (1,-2) (1,2) (2,-1) (2,1)", "(1,2) (2,1)"),
    // x**2 + y**2 - 13
    ([1, 0, 1, 0, 0, -13], true, 8, "(-3,-2) (-3,2) (-2,-3) (-2,3) (2,-3) (2,3) (3,-2) (3,2)", "(2,3) (3,2)"),
    // p^2 + p*q + q^2 == 147
    ([1, 1, 1, 0, 0, -147], true, 18, "(-7,-7) (7,7) (-11,-2) (-2,-11) (2,11) (11,2) (-13,2) (-13,11) (-11,13) (-2,13) (2,-13) (11,-13)", "(7,7) (2,11) (11,2)"),
    // x^2-2y^2=1
    ([1, 0, -2, 0, 0, -1], false, 18, "(-1,0) (1,0) (-3,-2) (-3,2) (3,-2) (3,2) (-17,-12) (-17,12) (17,-12) (17,12) (-99,-70) (-99,70)", "(3,2) (17,12) (99,70) (577,408)"),
    // 3X^2-2Y^2=1
    ([3, 0, -2, 0, 0, -1], false, 12, "(-1,-1) (-1,1) (1,-1) (1,1) (-9,-11) (-9,11) (9,-11) (9,11) (-89,-109) (-89,109) (89,-109) (89,109)", "(1,1) (9,11) (89,109)"),
    // 13 x² + 1 = y²
    ([13, 0, -1, 0, 0, 1], false, 6, "(0,-1) (0,1) (-180,-649) (-180,649) (180,-649) (180,649)", "(180,649)"),
    // 3a^2=2b^2+1
    ([3, 0, -2, 0, 0, -1], false, 12, "(-1,-1) (-1,1) (1,-1) (1,1) (-9,-11) (-9,11) (9,-11) (9,11) (-89,-109) (-89,109) (89,-109) (89,109)", "(1,1) (9,11) (89,109)"),
    // x^2-5y^2=±4
    ([1, 0, -5, 0, 0, -4], false, 54, "(-1,-1) (-1,1) (1,-1) (1,1) (-2,0) (2,0) (-3,-1) (-3,1) (3,-1) (3,1) (-4,-2) (-4,2)", "(1,1) (3,1) (4,2) (7,3)"),
    // x^2-y^2=2020
    ([1, 0, -1, 0, 0, -2020], true, 8, "(-106,-96) (-106,96) (106,-96) (106,96) (-506,-504) (-506,504) (506,-504) (506,504)", "(106,96) (506,504)"),
    // x^2 - 9*y^2 = 180
    ([1, 0, -9, 0, 0, -180], true, 4, "(-18,-4) (-18,4) (18,-4) (18,4)", "(18,4)"),
    // 4x^2-5xy+y^2=-2
    ([4, -5, 1, 0, 0, 2], true, 4, "(-1,-2) (1,2) (-1,-3) (1,3)", "(1,2) (1,3)"),
    // xy+3x-5y=39
    ([0, 1, 0, 3, -5, -39], true, 16, "(-3,-6) (-7,-5) (-1,-7) (8,5) (1,-9) (7,9) (9,3) (2,-11) (11,1) (13,0) (3,-15) (17,-1)", "(8,5) (7,9) (9,3) (11,1)"),
    // 2x^2-9x+4y^2-8y+14=0
    ([2, 0, 4, -9, -8, 14], true, 1, "(2,1)", "(2,1)"),
    // x^2+3xy+7y^2+2x+5y-18=0
    ([1, 3, 7, 2, 5, -18], true, 4, "(1,1) (0,-2) (4,-2) (-6,1)", "(1,1)"),
    // 3a^2 - 2a - 1 = n^2
    ([3, 0, -1, -2, 0, -1], false, 11, "(1,0) (-1,-2) (-1,2) (5,-8) (5,8) (-17,-30) (-17,30) (65,-112) (65,112) (-241,-418) (-241,418)", "(5,8) (65,112)"),
    // (6m-1)^2 - 3(2n+1)^2 = -2
    ([36, 0, -12, -12, -12, 0], false, 12, "(0,0) (0,-1) (1,1) (1,-2) (-3,5) (-3,-6) (12,20) (12,-21) (-44,76) (-44,-77) (165,285) (165,-286)", "(1,1) (12,20) (165,285)"),
    // m(m+1) = 2n^2
    ([1, 0, -2, 1, 0, 0], false, 18, "(0,0) (-1,0) (1,-1) (1,1) (-2,-1) (-2,1) (8,-6) (8,6) (-9,-6) (-9,6) (49,-35) (49,35)", "(1,1) (8,6) (49,35) (288,204)"),
    // x^2+x = 90y
    ([1, 0, 0, 1, -90, 0], false, 44, "(0,0) (-1,0) (9,1) (-10,1) (35,14) (-36,14) (44,22) (-45,22) (45,23) (-46,23) (54,33) (-55,33)", "(9,1) (35,14) (44,22) (45,23)"),
    // (x-2y)^2 = 49x+y
    ([1, -4, 4, -49, -1, 0], false, 15, "(0,0) (10,-6) (15,-6) (49,0) (50,50) (104,88) (119,98) (197,148) (199,50) (297,88) (322,98) (444,148)", "(50,50) (104,88) (119,98) (197,148)"),
    // 91x+64y=1
    ([0, 0, 0, 91, 64, -1], false, 15, "(19,-27) (-45,64) (83,-118) (-109,155) (147,-209) (-173,246) (211,-300) (-237,337) (275,-391) (-301,428) (339,-482) (-365,519)", ""),
    // x^2 = 4900y^2
    ([1, 0, -4900, 0, 0, 0], false, 41, "(0,0) (-70,-1) (-70,1) (70,-1) (70,1) (-140,-2) (-140,2) (140,-2) (140,2) (-210,-3) (-210,3) (210,-3)", "(70,1) (140,2) (210,3) (280,4)"),
    // x^2-3y^2=2
    ([1, 0, -3, 0, 0, -2], true, 0, "", ""),
];

#[test]
fn equations_that_people_ask_have_the_solutions_found_by_brute_force() {
    for (coefficients, is_finite, total, first, positive) in CASES {
        let mut equation = Equation::new(coefficients);
        if coefficients == [1, 0, -5, 0, 0, -4] {
            equation = equation.or_constant(4);
        }
        let solutions = equation.solve(&Control::new()).unwrap();
        let near = Region::all().within(700u32);
        assert_eq!(solutions.rule().unwrap().is_finite(), is_finite);
        assert_eq!(count(&solutions, Region::all()).is_some(), is_finite);
        assert_eq!(count(&solutions, near.clone()), Some(big(total)));
        assert_eq!(text(list(&solutions, near.clone()).take(12)), first);
        assert_eq!(text(list(&solutions, near.positive()).take(4)), positive);
    }
}

/// Equations of every kind in turn. Most are made to pass through a point near (0, 0).
fn random_equations(seed: u64) -> impl Iterator<Item = [i64; 6]> {
    let mut random = Random(seed);
    (0..).map(move |index| {
        let mut small = |reach: usize| random.below(2 * reach + 1) as i64 - reach as i64;
        let [p, q, r, s, g] = [(); 5].map(|()| small(3));
        let [d, e, u, v, x, y] = [(); 6].map(|()| small(9));
        let [a, b, c, d, e, f] = match index % 9 {
            0 => [small(6), small(6), small(6), d, e, u],
            1 => [small(6), small(6), small(6), 0, 0, u],
            2 => [g * p, g * q, g * r, d, e, u],
            3 => [g * p * r, g * (p * s + q * r), g * q * s, d, e, u],
            4 => [g * p * p, 2 * g * p * q, g * q * q, 4 * d, e, u],
            5 => [g * p * p, 2 * g * p * q, g * q * q, d * p, d * q, u],
            6 => return [p * r, p * s + q * r, q * s, p * v + r * u, q * v + s * u, u * v],
            7 => [0, 0, 0, d * p, e * q, u * r],
            _ => [a_or_zero(p), a_or_zero(q), a_or_zero(r), a_or_zero(d), a_or_zero(e), u],
        };
        let through = -(a * x * x + b * x * y + c * y * y + d * x + e * y);
        [a, b, c, d, e, if small(1) == 0 { f } else { through }]
    })
}

fn a_or_zero(value: i64) -> i64 {
    value * (value & 1)
}

fn value([a, b, c, d, e, f]: [i64; 6], x: i64, y: i64) -> i64 {
    a * x * x + b * x * y + c * y * y + d * x + e * y + f
}

fn by_search(reach: i64, holds: impl Fn(i64, i64) -> bool) -> Vec<Point> {
    let pairs = (-reach..=reach).flat_map(|x| (-reach..=reach).map(move |y| (x, y)));
    let mut found: Vec<_> = pairs.filter(|&(x, y)| holds(x, y)).collect();
    found.sort_by_key(|&(x, y)| (x.abs().max(y.abs()), x, y));
    found.into_iter().map(|(x, y)| Point::new(x, y)).collect()
}

/// What a program that knows only the rule would list.
fn by_rule(rule: &Rule, reach: i64) -> Vec<Point> {
    let mut points = rule.points.clone();
    for family in &rule.families {
        let wanted = (-8 * reach..=8 * reach).filter(|&t| t != 0 || !family.skips_zero);
        points.extend(wanted.map(|t| family.at(&t.into())));
    }
    for (orbits, start) in
        rule.orbits.iter().flat_map(|all| all.starts.iter().map(move |start| (all, start)))
    {
        points.extend(
            std::iter::successors(Some(start.clone()), |point| Some(orbits.after(point))).take(9),
        );
        points.extend(
            std::iter::successors(Some(start.clone()), |point| Some(orbits.before(point)))
                .skip(1)
                .take(8),
        );
    }
    if rule.every_pair {
        points.extend(by_search(reach, |_, _| true));
    }
    points.retain(|point| point.x.magnitude().max(point.y.magnitude()) <= &big(reach as u64));
    points.sort_by(by_size);
    points
}

#[test]
fn lists_counts_rules_and_reasons_agree_with_a_search_of_a_box() {
    const REACH: i64 = 40;
    for (index, coefficients) in random_equations(22).take(2700).enumerate() {
        let mut other = coefficients;
        if index % 7 == 0 {
            other[5] = -other[5];
        }
        let equation = Equation::new(coefficients).or_constant(other[5]);
        let solutions = equation.solve(&Control::new()).unwrap();
        let all =
            by_search(REACH, |x, y| value(coefficients, x, y) == 0 || value(other, x, y) == 0);
        assert_eq!(by_rule(solutions.rule().unwrap(), REACH), all, "{coefficients:?}");
        let is_positive = |point: &&Point| point.x > BigInt::ZERO && point.y > BigInt::ZERO;
        let positive: Vec<_> = all.iter().filter(is_positive).cloned().collect();
        for (region, expected) in [(Region::all(), &all), (Region::all().positive(), &positive)] {
            let near = region.clone().within(REACH as u64);
            assert_eq!(
                &Vec::from_iter(list(&solutions, near.clone())),
                expected,
                "{coefficients:?}"
            );
            assert_eq!(count(&solutions, near), Some(expected.len().into()));
            // Past the box the list must go on in order, and end exactly where its total says.
            let asked = expected.len() + 5;
            let longer: Vec<_> = list(&solutions, region.clone()).take(asked).collect();
            assert!(
                longer.starts_with(expected) && longer.iter().all(|point| equation.holds_at(point))
            );
            assert!(longer.is_sorted_by(|first, second| by_size(first, second).is_lt()));
            let total = count(&solutions, region).and_then(|total| total.to_usize());
            assert_eq!(longer.len(), total.unwrap_or(asked).min(asked), "{coefficients:?}");
        }
        let has_none = count(&solutions, Region::all()) == Some(big(0));
        assert_eq!(solutions.obstructions().is_empty(), !has_none);
        if let Some(EquationObstruction::Modulus(m)) = solutions.obstructions().first() {
            let m = m.to_i64().unwrap();
            assert!(
                (0..m).all(|x| (0..m).all(|y| value(coefficients, x, y) % m != 0)),
                "{coefficients:?}"
            );
        }
    }
}

#[test]
fn a_planted_solution_far_from_the_centre_is_listed() {
    let mut random = Random(3);
    for mut coefficients in random_equations(5).take(900) {
        let [x, y] = [(); 2].map(|()| random.below(2_000_001) as i64 - 1_000_000);
        // Moving the whole curve keeps its solutions close together, but far from (0, 0).
        let near = list(&solve(coefficients), Region::all()).next();
        let [a, b, c, d, e, _] = coefficients;
        coefficients =
            [a, b, c, d + 2 * a * x + b * y, e + b * x + 2 * c * y, value(coefficients, x, y)];
        let solutions = solve(coefficients);
        let rule = solutions.rule().unwrap();
        let Some(near) = near else {
            assert!(!solutions.obstructions().is_empty());
            continue;
        };
        let planted = Point { x: near.x - x, y: near.y - y };
        let first: Vec<_> = list(&solutions, Region::all()).take(400).collect();
        assert!(first.is_sorted_by(|first, second| by_size(first, second).is_lt()));
        assert!(first.iter().all(|point| Equation::new(coefficients).holds_at(point)));
        let comes_later = first.len() == 400 && by_size(&first[399], &planted).is_lt();
        assert!(first.contains(&planted) || (comes_later && !rule.is_finite()), "{coefficients:?}");
    }
}

#[test]
fn one_unknown_and_congruences_agree_with_a_search() {
    let control = Control::new();
    for (index, [a, _, _, b, _, c]) in random_equations(8).take(1500).enumerate() {
        let n = [index as i64 % 100 + 1, 64, 243, 720][index % 4];
        let value = |x: i64| a * x * x + b * x + c;
        let solutions = Equation::congruence([a, b, c], n as u64).solve(&control).unwrap();
        let residues = |least| (least..n).filter(|&x| value(x) % n == 0).map(|x| Point::new(x, 0));
        assert!(list(&solutions, Region::all()).eq(residues(0)), "{a} {b} {c} mod {n}");
        assert_eq!(count(&solutions, Region::all().positive()), Some(residues(1).count().into()));
        if let [EquationObstruction::Modulus(m)] = solutions.obstructions() {
            let m = m.to_i64().unwrap();
            assert!(n % m == 0 && (0..m).all(|x| value(x) % m != 0));
        }
        let solutions = Equation::in_one_unknown([a, b, c]).solve(&control).unwrap();
        let roots = by_search(12, |x, y| y == 0 && value(x) == 0);
        assert!(list(&solutions, Region::all().within(12u32)).eq(roots), "{a} {b} {c}");
    }
    assert!(matches!(Equation::congruence([1, 0, 1], 0u32).solve(&control), Err(Error::Domain(_))));
    let both = Equation::congruence([1, 0, -1], 2u32).or_constant(1).solve(&control).unwrap();
    assert_eq!(text(list(&both, Region::all())), "(1,0)");
}

#[test]
fn the_reduction_is_the_equation_in_other_variables() {
    for coefficients in random_equations(9).take(900) {
        let reductions = Equation::new(coefficients).reductions(&Control::new()).unwrap();
        let Reduction { divisor, shape, .. } = &reductions[0];
        for (x, y) in [(0, 0), (1, 0), (0, 1), (2, 0), (0, 2), (1, 1)] {
            let at = |Linear { a, b, c }: &Linear| a * x + b * y + c;
            let of = |[a, b, c]: &[BigInt; 3], u: BigInt| (a * &u + b) * u + c;
            let (reduced, multiplier) = match shape {
                Shape::Lines { u, polynomial } => (of(polynomial, at(u)), BigInt::ONE),
                Shape::Parabola(Parabola { u, v, polynomial, step }) => {
                    (of(polynomial, at(u)) + step * at(v), BigInt::ONE)
                }
                Shape::Centred(Centred { scale, offset, form, n }) => {
                    let moved = Point { x: scale * x + &offset.x, y: scale * y + &offset.y };
                    (form.value(&moved) - n, scale * scale)
                }
                Shape::Product(Product { factors, multiplier, n }) => {
                    (at(&factors[0]) * at(&factors[1]) - n, multiplier.clone())
                }
                _ => continue,
            };
            assert_eq!(
                reduced * BigInt::from(divisor.clone()),
                multiplier * value(coefficients, x, y)
            );
        }
    }
}

#[test]
fn each_reason_for_no_solution_is_named() {
    use EquationObstruction::*;
    for (coefficients, reason) in [
        ([1, 0, 1, 0, 0, 1], NoRealSolution),
        ([0, 0, 0, 0, 0, 1], NoRealSolution),
        ([0, 0, 0, 6, 4, 1], Modulus(big(2))),
        ([1, 0, -3, 0, 0, -2], Modulus(big(3))),
        ([6, 0, -18, 0, 0, -12], Modulus(big(9))),
        ([1, 0, -1, 0, 0, -2022], Modulus(big(4))),
        ([1, 0, -101, 0, 0, -3], Modulus(big(9))),
        ([1, 0, -149, 0, 0, -41], Modulus(big(149))),
        ([1, 0, 0, 0, -101, -2], Modulus(big(101))),
        ([1, 2, 1, 1, 1, -1], Irrational(big(5))),
        ([6, 0, 0, -5, 0, 1], Fractions),
        ([0, 6, 0, 2, 3, 1], Product(0.into())),
    ] {
        assert_eq!(solve(coefficients).obstructions(), [reason], "{coefficients:?}");
    }
    let other_class = solve([1, 0, 27, 0, 0, -103]);
    let [Form { answer, .. }] = other_class.obstructions() else { panic!("no form is named") };
    assert_eq!(answer.obstruction, Some(FormObstruction::OtherClass));
    assert_eq!(answer.other_form.as_ref().unwrap().0, BinaryForm::new(4, 2, 7));
    let mut not_whole = 0;
    for coefficients in random_equations(22).take(900) {
        if let [NotWhole { form, n, divisor }] = solve(coefficients).obstructions() {
            assert!(form.solutions(n, &Control::new()).unwrap().obstruction.is_none());
            assert!(*divisor > big(1));
            not_whole += 1;
        }
    }
    assert!(not_whole > 0);
}

#[test]
fn two_blue_discs_are_drawn_half_the_time_from_over_a_trillion() {
    // 2b(b − 1) = n(n − 1)
    let mut positive = list(&solve([2, 0, -1, -2, 1, 0]), Region::all().positive());
    let first = positive.find(|point| point.y > ten_to(12));
    assert_eq!(first, Some(Point::new(756_872_327_473u64, 1_070_379_110_497u64)));
}

#[test]
fn a_least_solution_of_thousands_of_digits_is_pells() {
    let n = 1_000_000_009;
    let (x, y) = crate::pell(&big(n), &Control::new()).unwrap().unwrap().solution;
    assert!(x.bits() > 10_000);
    let solutions = solve([1, 0, -(n as i64), 0, 0, -1]);
    assert_eq!(list(&solutions, Region::all().positive()).next(), Some(Point::new(x, y)));
}

#[test]
fn a_huge_box_is_counted_without_a_list() {
    let bound = ten_to(100).into_parts().1;
    let huge = Region::all().within(bound.clone());
    let pell = solve([1, 0, -2, 0, 0, -1]);
    // (3 + √8)ᵗ/2 passes 10¹⁰⁰ between t = 131 and 132.
    assert_eq!(count(&pell, huge.clone()), Some(big(4 * 131 + 2)));
    assert_eq!(list(&pell, huge.clone().positive()).count(), 131);
    assert_eq!(count(&solve([1, 0, 0, 0, -1, 0]), huge.clone()), Some(bound.sqrt() * 2u32 + 1u32));
    assert_eq!(count(&solve([1, 0, -1, 0, 0, 0]), huge.clone()), Some(&bound * 4u32 + 1u32));
    assert_eq!(count(&solve([0; 6]), huge.positive()), Some(&bound * &bound));
}

#[test]
fn finitely_many_positive_solutions_end() {
    let n = ten_to(3000);
    let zero = || BigInt::ZERO;
    let line = solve([zero(), zero(), zero(), 1.into(), 1.into(), -&n]);
    assert_eq!(count(&line, Region::all().positive()), (&n - 1u32).to_biguint());
    assert_eq!(list(&line, Region::all()).next(), Some(Point::new(&n / 2, &n / 2)));
    let arch = solve([1.into(), zero(), zero(), zero(), 1.into(), -&n]);
    assert_eq!(count(&arch, Region::all().positive()), (ten_to(1500) - 1u32).to_biguint());
    let upright = solve([zero(), zero(), zero(), 1.into(), zero(), -&n]);
    assert_eq!(list(&upright, Region::all()).nth(1), Some(Point::new(n.clone(), 1 - n)));
    assert_eq!(
        text(list(&solve([1, 3, 1, 0, 0, -829]), Region::all().positive())),
        "(9,17) (17,9)"
    );
}

#[test]
fn too_many_to_list_are_counted_by_formula_or_refused() {
    let control = Control::new();
    let (n, ways) = (split_primes(100), big(1) << 100u8);
    let with = |[a, b, c]: [i32; 3], d: BigInt, f: BigInt| {
        Equation::new([a.into(), b.into(), c.into(), d.clone(), d, f])
    };
    for (equation, all, positive) in [
        (with([1, 0, 1], 0.into(), -&n), &ways * 4u32, ways.clone()),
        (with([1, 0, -1], 0.into(), &n * -8), &ways * 4u32, ways.clone()),
        (with([0, 1, 0], -&n, 0.into()), big(3).pow(100) * 2u32, big(3).pow(100)),
        (with([1, 0, 1], 0.into(), -&n * &n), big(3).pow(100) * 4u32, big(3).pow(100) - 1u32),
        (Equation::congruence([1, -1, 0], n.magnitude().clone()), ways.clone(), &ways - 1u32),
    ] {
        let solutions = equation.solve(&control).unwrap();
        assert_eq!(count(&solutions, Region::all()), Some(all));
        assert_eq!(count(&solutions, Region::all().positive()), Some(positive));
        assert!(solutions.list(&Region::all(), &control).is_err());
        assert!(solutions.count(&Region::all().within(9u32), &control).is_err());
    }
    let refusal = |equation: Equation| equation.solve(&control).unwrap_err();
    assert_eq!(refusal(with([1, 0, 25], 0.into(), -&n * 5)), Error::TooMany);
    assert!(matches!(refusal(with([1, 0, 0], n, (-1).into())), Error::OverLimit(_)));
    let content = 1_000_003;
    assert!(matches!(
        refusal(Equation::new([content, 0, -2 * content, 1, 0, 0])),
        Error::OverLimit(_)
    ));
}

#[test]
fn a_stopped_search_is_an_error_and_a_hint_spares_the_search() {
    let p = (BigInt::ONE << 521) - 1;
    let n: BigInt = &p * (ten_to(200) + 357);
    let zero = || BigInt::ZERO;
    for equation in [
        Equation::new([1.into(), zero(), 3.into(), zero(), zero(), -&n]),
        Equation::new([zero(), 1.into(), zero(), zero(), zero(), -&n]),
        Equation::new([1.into(), zero(), zero(), zero(), n.clone(), (-1).into()]),
        Equation::congruence([1, 0, -1], n.magnitude().clone()),
    ] {
        let stopped = equation.solve(&Control::new().with_timeout(Duration::ZERO));
        assert_eq!(stopped.err(), Some(Error::Stopped));
        let hinted = equation.with_hints(BigInt::to_biguint(&p)).solve(&Control::new());
        assert!(hinted.unwrap().has_probable_prime());
    }
    // Neither a small modulus nor a linear congruence needs the factors.
    let ruled_out = solve([1.into(), zero(), (-3).into(), zero(), zero(), &n * &n * -2]);
    assert_eq!(ruled_out.obstructions(), [EquationObstruction::Modulus(big(3))]);
    let half = Equation::congruence([0, 2, -1], n.magnitude().clone()).solve(&Control::new());
    assert_eq!(list(&half.unwrap(), Region::all()).next(), Some(Point::new((n + 1) / 2, 0)));
}
