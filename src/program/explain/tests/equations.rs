//! The reduction of every shape of equation, in the user's letters.

use super::{checked, subject, text};
use crate::library::random::Random;
use crate::program::explain::Topic;
use std::collections::BTreeSet;

#[test]
fn every_shape_is_met_and_every_step_holds() {
    let mut random = Random(22);
    let mut met = BTreeSet::new();
    for round in 0..700 {
        let mut small = || [0, 0, 0, 1, 1, -1, 2, -2, 3, 4, -6][random.below(11)];
        let [a, b, c, d, e, f] = [(); 6].map(|()| small());
        let [x, y] = [["x", "y"], ["m", "n"], ["t", "u"], ["a", "p"], ["i", "r"]][round % 5];
        let square = match round % 3 {
            0 => format!("({a})*({b}*{x} + ({c})*{y})^2"),
            _ => format!("({a})*{x}^2 + ({b})*{x}*{y} + ({c})*{y}^2"),
        };
        let sign = if round % 7 == 0 { "±" } else { "" };
        let n = f * (1 + random.below(9) as i32);
        let input = format!("{square} + ({d})*{x} + ({e})*{y} = {sign}({n})");
        let steps = checked(&Topic::EQUATION, &subject(&input)).steps;
        met.extend(steps.into_iter().map(|step| step.id));
    }
    let ids = "constant case indivisible divide modulus one-number roots euclid slide square \
               congruence centre form back factors divisors more families none";
    for id in ids.split(' ') {
        assert!(met.contains(id), "{id}");
    }
}

#[test]
fn the_working_is_in_the_users_letters() {
    for (input, working) in [
        ("2b(b-1) = n(n-1)", "put u = 2b − 1 and v = 2n − 1"),
        ("2b(b-1) = n(n-1)", "So solve 2u² − v² = 1"),
        ("u(u+1) = 2v^2", "put s = 2u + 1 and w = 2v"),
        ("pq+3p-5q=39", "(p − 5)(q + 3) − 24"),
        ("91a+64b=1", "91·19 + 64·(−27) = 1"),
        ("k^2+k = 90t", "u² + u ≡ 0 mod 90"),
        ("a^2+b^2 = 25", "4·(a² + b²) = (2a)² + 4b²"),
        ("a^2-3b^2 = 2", "Try every a and b from 0 to 2"),
    ] {
        let told = text(&Topic::EQUATION, input);
        assert!(told.contains(working), "{input}: {told}");
    }
}
