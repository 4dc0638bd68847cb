//! Multiplies relations into a congruence X² ≡ Y² mod n. Half of the time, X − Y then has a proper
//! divisor in common with n.

use super::base::Base;
use super::lists::{Lists, poll};
use super::matrix::{Matrix, Report};
use super::relations::Relations;
use crate::library::arith::{abs_diff, gcd};
use crate::library::control::{Control, Stopped};
use num_bigint::BigUint;

/// A proper divisor of n, if the relations give one.
pub fn divisor(
    n: &BigUint,
    base: &Base,
    relations: &Relations,
    control: &Control,
    report: Report,
) -> Result<Option<BigUint>, Stopped> {
    let cycles = relations.graph.cycles(control)?;
    let matrix = odd_exponents(base, relations, &cycles, control)?;
    for rows in matrix.dependencies(control, report)? {
        let members = rows.iter().flat_map(|&row| cycles.get(row as usize)).copied();
        let [x, y] = square_roots(n, base, relations, members, control)?;
        let divisor = gcd(n, &abs_diff(x, y));
        if divisor != BigUint::ONE && divisor != *n {
            return Ok(Some(divisor));
        }
    }
    Ok(None)
}

/// A row for each cycle, which lists what it has to an odd power. Column 0 is −1, column 1 is 2,
/// and the primes of the base follow.
fn odd_exponents(
    base: &Base,
    relations: &Relations,
    cycles: &Lists,
    control: &Control,
) -> Result<Matrix, Stopped> {
    let mut matrix = Matrix { rows: Lists::default(), columns: base.primes.len() + 2 };
    let (mut is_odd, mut seen) = (vec![false; matrix.columns], Vec::new());
    for cycle in 0..cycles.len() {
        poll(control, cycle)?;
        for &index in cycles.get(cycle) {
            let relation = relations.get(index);
            seen.extend(relation.negative.then_some(0));
            seen.extend((relation.twos % 2 == 1).then_some(1));
            seen.extend(relations.places(index).map(|place| place as u32 + 2));
        }
        seen.iter().for_each(|&column| is_odd[column as usize] ^= true);
        let odd = seen.drain(..).filter(|&column| std::mem::take(&mut is_odd[column as usize]));
        matrix.rows.push(odd);
    }
    Ok(matrix)
}

/// [X, Y], for relations whose product has only even exponents.
fn square_roots(
    n: &BigUint,
    base: &Base,
    relations: &Relations,
    members: impl Iterator<Item = u32>,
    control: &Control,
) -> Result<[BigUint; 2], Stopped> {
    let (mut x, mut y) = (BigUint::ONE, BigUint::ONE);
    // Every second time that a prime comes, it goes into Y.
    let mut times = |prime: u32| {
        y *= prime;
        if y.bits() > 4 * n.bits() {
            y %= n;
        }
    };
    let (mut twos, mut is_odd) = (0, vec![false; base.primes.len()]);
    let mut unpaired = std::collections::HashSet::new();
    for (step, index) in members.enumerate() {
        poll(control, step)?;
        x = x * relations.root(index) % n;
        let relation = relations.get(index);
        twos += u64::from(relation.twos);
        for place in relations.places(index) {
            is_odd[place] ^= true;
            if !is_odd[place] {
                times(base.primes[place]);
            }
        }
        for prime in relation.large.into_iter().filter(|&prime| prime != 1) {
            if unpaired.remove(&prime) {
                times(prime);
            } else {
                unpaired.insert(prime);
            }
        }
    }
    Ok([x, (y << (twos / 2)) % n])
}
