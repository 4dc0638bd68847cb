//! The two stages, on one curve in each lane.

use super::curve::{Check, Curve, CurvePoint};
use super::plan::Plan;
use crate::library::arith::{Ring, gcd};
use crate::library::control::Stopped;
use num_bigint::BigUint;

/// Giant steps that are brought over one denominator together.
const GIANTS_AT_ONCE: usize = 128;

/// What the gcd of n with a coordinate shows.
enum CommonPart {
    Nothing,
    Divisor(BigUint),
    Everything,
}

fn inspect<R: Ring>(ring: &R, value: &R::Element) -> CommonPart {
    common_part(ring.modulus(), R::LANES, &|lane| ring.lane(value, lane))
}

#[inline(never)]
fn common_part(n: &BigUint, lanes: usize, value: &dyn Fn(usize) -> BigUint) -> CommonPart {
    let mut part = CommonPart::Nothing;
    for lane in 0..lanes {
        match gcd(n, &value(lane)) {
            divisor if divisor == BigUint::ONE => {}
            divisor if divisor == *n => part = CommonPart::Everything,
            divisor => return CommonPart::Divisor(divisor),
        }
    }
    part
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
        let mut part = CommonPart::Nothing;
        for (step, &multiplier) in plan.multipliers.iter().enumerate() {
            point = curve.multiply(&point, multiplier, poll)?;
            if careful || step + 1 == plan.multipliers.len() {
                part = inspect(ring, &point.z);
                if !matches!(part, CommonPart::Nothing) {
                    break;
                }
            }
        }
        if matches!(part, CommonPart::Nothing) {
            part = second_stage(ring, &curve, &point, plan, careful, poll)?;
        }
        match part {
            CommonPart::Nothing => break,
            CommonPart::Divisor(divisor) => return Ok(Some(divisor)),
            CommonPart::Everything => {}
        }
    }
    Ok(None)
}

/// Looks for one more prime mD ± j in the order of `point`: then mD·P and j·P share an x mod p.
fn second_stage<R: Ring>(
    ring: &R,
    curve: &Curve<R>,
    point: &CurvePoint<R>,
    plan: &Plan,
    careful: bool,
    poll: Check,
) -> Result<CommonPart, Stopped> {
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
    let (babies, baby_z) = over_one_denominator(ring, &babies, ring.small(1), poll)?;

    let stride = curve.multiply(point, plan.stride, poll)?;
    let mut giant = curve.multiply(&stride, plan.first_giant, poll)?;
    let mut next = curve.multiply(&stride, plan.first_giant + 1, poll)?;
    // The processor can overlap two running products, since neither waits for the other.
    let mut products = [ring.small(1), ring.small(1)];
    let mask = ring.poll_mask() as usize;
    for batch in plan.pairs.chunks(GIANTS_AT_ONCE) {
        let mut giants = Vec::with_capacity(batch.len());
        for _ in batch {
            poll()?;
            let after = curve.add(&next, &stride, &giant);
            giants.push(std::mem::replace(&mut giant, std::mem::replace(&mut next, after)));
        }
        // Once all points share a denominator z, comparing a giant step with a baby step takes
        // one subtraction and one product.
        let (giants, giant_z) = over_one_denominator(ring, &giants, baby_z.clone(), poll)?;
        let mut babies = babies.clone();
        for baby in &mut babies {
            poll()?;
            *baby = ring.mul(baby, &giant_z);
        }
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
                    CommonPart::Nothing => {}
                    part => return Ok(part),
                }
            }
        }
    }
    Ok(inspect(ring, &ring.mul(&products[0], &products[1])))
}

/// Each x times `scale` and every other point's z, and the product of all the z.
fn over_one_denominator<R: Ring>(
    ring: &R,
    points: &[CurvePoint<R>],
    scale: R::Element,
    poll: Check,
) -> Result<(Vec<R::Element>, R::Element), Stopped> {
    let mut xs = Vec::with_capacity(points.len());
    let mut before = ring.small(1);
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
