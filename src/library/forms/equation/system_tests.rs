//! Systems, bounds and demands, against brute force and against the whole answer.

use super::order::by_size;
use super::*;
use crate::library::control::Control;
use crate::library::error::Error;
use crate::library::random::Random;

const REACH: i64 = 12;

fn small(random: &mut Random, most: usize) -> i64 {
    random.below(2 * most + 1) as i64 - most as i64
}

/// An equation of at most this degree that passes through the point.
fn through(point: &Point, degree: u8, random: &mut Random) -> Equation {
    let mut coefficients = [0; 6].map(|_| BigInt::from(small(random, 2)));
    if degree == 1 {
        coefficients[..3].fill(BigInt::ZERO);
    }
    coefficients[5] = -Equation::new(coefficients.clone()).terms_at(point);
    Equation::new(coefficients)
}

fn listed(solutions: &EquationSolutions, region: &Region) -> Vec<Point> {
    let list = solutions.list(region, &Control::new()).unwrap();
    let total = list.total().cloned();
    let points = Vec::from_iter(list);
    assert_eq!(total, Some(points.len().into()));
    points
}

#[test]
fn random_systems_in_random_rectangles_equal_brute_force() {
    let mut random = Random(32);
    let mut answered = 0;
    for round in 0..1500u16 {
        let point = Point::new(small(&mut random, 4), small(&mut random, 4));
        let mut equations = vec![through(&point, 1 + u8::from(round % 5 > 0), &mut random)];
        equations.extend((round % 2 == 0).then(|| through(&point, 1, &mut random)));
        if round % 7 == 0 {
            equations[0] = equations[0].clone().or_constant(small(&mut random, 5));
        }
        if round % 50 == 1 {
            equations[0] = Equation::new([0; 6]);
        }
        let forbidden = (0..round % 3).map(|k| through(&point, 1 + k as u8, &mut random)).collect();
        let system = System { equations, forbidden };
        let sides = [0, 1].map(|_| Interval {
            start: Some(small(&mut random, 8) - 4).filter(|_| round % 4 > 0).map(Into::into),
            end: Some(small(&mut random, 8) + 4).filter(|_| round % 3 > 0).map(Into::into),
        });
        let solutions = match system.solve(None, &Control::new()) {
            Err(Error::Domain(_)) if !system.forbidden.is_empty() => continue,
            solutions => solutions.unwrap(),
        };
        let square = (-REACH..=REACH).flat_map(|x| (-REACH..=REACH).map(move |y| Point::new(x, y)));
        let mut expected = Vec::from_iter(square.filter(|point| {
            region::encloses(&sides, point)
                && system.equations.iter().all(|equation| equation.holds_at(point))
                && !system.forbidden.iter().any(|equation| equation.holds_at(point))
        }));
        expected.sort_unstable_by(by_size);
        let region = Region::all().within(REACH as u64).inside(&sides);
        assert_eq!(listed(&solutions, &region), expected, "{:?} {sides:?}", system.equations);
        answered += 1;
    }
    assert!(answered > 1400, "{answered}");
}

#[test]
fn random_congruences_together_equal_brute_force() {
    let mut random = Random(32);
    for round in 0..600 {
        let moduli = Vec::from_iter((0..2 + round % 2).map(|_| 1 + random.below(12)));
        let congruence = |&modulus: &usize| {
            let equation = Equation::congruence([0; 3].map(|_| small(&mut random, 3)), modulus);
            if round % 5 == 0 { equation.or_constant(small(&mut random, 3)) } else { equation }
        };
        let system =
            System { equations: moduli.iter().map(congruence).collect(), forbidden: vec![] };
        let residues = 0..moduli.into_iter().fold(1, num_integer::lcm);
        let holds =
            |point: &Point| system.equations.iter().all(|equation| equation.holds_at(point));
        let expected = Vec::from_iter(residues.map(|x| Point::new(x, 0)).filter(holds));
        let solutions = system.solve(None, &Control::new()).unwrap();
        assert_eq!(listed(&solutions, &Region::all()), expected, "{:?}", system.equations);
    }
}

/// Checks that the demand spares work, and gives the start and the length of the whole list.
fn assert_samples(equation: &Equation, regions: &[Region], most: Option<usize>) {
    let control = Control::new();
    let whole = equation.solve(&control).unwrap();
    for region in regions {
        let demand =
            Demand { region: region.clone(), most, needs_rule: false, needs_finiteness: false };
        let part = equation.solve_for(Some(&demand), &control).unwrap();
        assert_eq!(part.tally.as_ref().unwrap().count, whole.count(region, &control).unwrap());
        let [first, expected] = [&part, &whole].map(|solutions| {
            Vec::from_iter(
                solutions.list(region, &control).unwrap().take(most.unwrap_or(usize::MAX)),
            )
        });
        assert_eq!(first, expected);
    }
}

#[test]
fn a_sample_of_a_long_list_is_the_start_of_that_list() {
    let regions = [Region::all(), Region::all().positive(), Region::all().nonnegative()];
    for (a, c, prime, exponent) in [(1, 1, 5, 1400u32), (1, 3, 7, 1300), (-2, -50, 13, 1100)] {
        let n: BigInt = BigInt::from(prime).pow(exponent) * a;
        let equation = Equation::new([a.into(), BigInt::ZERO, c.into(), 0.into(), 0.into(), -n]);
        assert_samples(&equation, &regions, Some(9));
    }
}

#[test]
fn a_small_box_has_the_solutions_that_the_rule_gives() {
    let regions = [Region::all().within(40u32), Region::all().positive().within(9u32)];
    assert_samples(&Equation::new([301, 0, -299, 0, 0, -1513]), &regions, None);
}
