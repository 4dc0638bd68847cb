//! The two stages, on one curve in each lane.

use super::curve::{Check, Curve, Point};
use super::plan::Plan;
use crate::arith::{Ring, gcd};
use crate::control::Stopped;
use num_bigint::BigUint;

/// Giant steps that are brought over one denominator together.
const GIANTS_AT_ONCE: usize = 128;

/// What the gcd of n with a coordinate shows.
enum Finding {
    Nothing,
    Divisor(BigUint),
    Everything,
}

fn inspect<R: Ring>(ring: &R, value: &R::Element) -> Finding {
    let mut finding = Finding::Nothing;
    for lane in 0..R::LANES {
        match gcd(ring.modulus(), &ring.lane(value, lane)) {
            divisor if divisor == BigUint::ONE => {}
            divisor if divisor == *ring.modulus() => finding = Finding::Everything,
            divisor => return Finding::Divisor(divisor),
        }
    }
    finding
}

/// Runs one curve in each lane.
pub fn try_curves<R: Ring>(
    ring: &R,
    plan: &Plan,
    index: u64,
    poll: Check,
) -> Result<Option<BigUint>, Stopped> {
    let (curve, start) = match Curve::suyama(ring, index) {
        Ok(curve) => curve,
        Err(divisor) => return Ok(Some(divisor).filter(|divisor| divisor != ring.modulus())),
    };
    // If every prime appears at once, the curve runs again and looks after each step.
    for careful in [false, true] {
        let mut point = start.clone();
        let mut finding = Finding::Nothing;
        for (step, &multiplier) in plan.multipliers.iter().enumerate() {
            point = curve.multiply(&point, multiplier, poll)?;
            if careful || step + 1 == plan.multipliers.len() {
                finding = inspect(ring, &point.z);
                if !matches!(finding, Finding::Nothing) {
                    break;
                }
            }
        }
        if matches!(finding, Finding::Nothing) {
            finding = second_stage(ring, &curve, &point, plan, careful, poll)?;
        }
        match finding {
            Finding::Nothing => break,
            Finding::Divisor(divisor) => return Ok(Some(divisor)),
            Finding::Everything => {}
        }
    }
    Ok(None)
}

/// Looks for one more prime mD ± j in the order of `point`: then mD·P and j·P share an x mod p.
fn second_stage<R: Ring>(
    ring: &R,
    curve: &Curve<R>,
    point: &Point<R>,
    plan: &Plan,
    careful: bool,
    poll: Check,
) -> Result<Finding, Stopped> {
    let twice = curve.double(point);
    let mut babies = Vec::with_capacity(plan.babies.len());
    let (mut previous, mut current) = (point.clone(), point.clone());
    for j in (1..plan.stride / 2).step_by(2) {
        poll()?;
        if plan.babies.get(babies.len()) == Some(&j) {
            babies.push(current.clone());
        }
        let next = curve.add(&current, &twice, &previous);
        previous = std::mem::replace(&mut current, next);
    }
    let (babies, baby_z) = over_one_denominator(ring, &babies, ring.element(1u32), poll)?;

    let stride = curve.multiply(point, plan.stride, poll)?;
    let mut giant = curve.multiply(&stride, plan.first_giant, poll)?;
    let mut next = curve.multiply(&stride, plan.first_giant + 1, poll)?;
    // Two products, so that neither waits for the other.
    let mut products = [ring.element(1u32), ring.element(1u32)];
    let mask = ring.poll_mask() as usize;
    for batch in plan.pairs.chunks(GIANTS_AT_ONCE) {
        let mut giants = Vec::with_capacity(batch.len());
        for _ in batch {
            poll()?;
            let after = curve.add(&next, &stride, &giant);
            giants.push(std::mem::replace(&mut giant, std::mem::replace(&mut next, after)));
        }
        // With every x over the same z, a pair costs one product.
        let (giants, giant_z) = over_one_denominator(ring, &giants, baby_z.clone(), poll)?;
        let scale = |x| poll().map(|()| ring.mul(x, &giant_z));
        let babies = babies.iter().map(scale).collect::<Result<Vec<_>, _>>()?;
        for (giant, wanted) in giants.iter().zip(batch) {
            for (step, &baby) in wanted.iter().enumerate() {
                if step & mask == 0 {
                    poll()?;
                }
                let product = &mut products[step % 2];
                *product = ring.mul(product, &ring.sub(giant, &babies[usize::from(baby)]));
            }
            if careful {
                match inspect(ring, &ring.mul(&products[0], &products[1])) {
                    Finding::Nothing => {}
                    finding => return Ok(finding),
                }
            }
        }
    }
    Ok(inspect(ring, &ring.mul(&products[0], &products[1])))
}

/// Each x times `scale` and every other point's z, and the product of all the z.
fn over_one_denominator<R: Ring>(
    ring: &R,
    points: &[Point<R>],
    scale: R::Element,
    poll: Check,
) -> Result<(Vec<R::Element>, R::Element), Stopped> {
    let mut xs = Vec::with_capacity(points.len());
    let mut before = ring.element(1u32);
    for point in points {
        poll()?;
        xs.push(ring.mul(&point.x, &before));
        before = ring.mul(&before, &point.z);
    }
    let mut after = scale;
    for (x, point) in xs.iter_mut().zip(points).rev() {
        poll()?;
        *x = ring.mul(x, &after);
        after = ring.mul(&after, &point.z);
    }
    Ok((xs, before))
}
