//! Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters and a
//! baby-step giant-step second stage. Its cost depends on the size of the factor, hardly on n.

mod curve;
mod plan;

use crate::arith::{Ring, RingTask, gcd, with_lanes};
use crate::control::{Control, Stage, Stopped, lock, on_threads};
use curve::{Curve, Point};
use num_bigint::BigUint;
use plan::Plan;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A round of curves that is likely to find a factor of the given size.
#[derive(Clone, Copy)]
pub struct Level {
    pub digits: u32,
    /// The bound of the first stage.
    pub b1: u64,
    pub curves: u64,
}

/// A proper divisor of the odd composite n, if this round finds one. `next_curve` counts the
/// curves tried, so that no later round, on n or on a cofactor, repeats one.
pub fn split(
    n: &BigUint,
    level: Level,
    next_curve: &mut u64,
    control: &Control,
) -> Result<Option<BigUint>, Stopped> {
    let plan = Plan::new(level.b1, control)?;
    with_lanes(n, Round { level, plan: &plan, next_curve, control })
}

struct Round<'a> {
    level: Level,
    plan: &'a Plan,
    next_curve: &'a mut u64,
    control: &'a Control,
}

impl RingTask for Round<'_> {
    type Output = Result<Option<BigUint>, Stopped>;

    fn run<R: Ring>(self, ring: &R) -> Self::Output {
        let Self { level, plan, control, .. } = self;
        let (first, started) = (*self.next_curve, AtomicU64::new(0));
        // The earliest curve that succeeds wins, so the thread count does not change the result.
        let (winner, best) = (AtomicU64::new(u64::MAX), Mutex::new(None));
        let worthwhile = level.b1 * level.curves * ring.modulus().bits() > 1 << 21;
        on_threads(if worthwhile { control.threads() } else { 1 }, || {
            loop {
                let index = started.fetch_add(R::LANES as u64, Relaxed);
                let poll =
                    || if winner.load(Relaxed) < index { Err(Stopped) } else { control.check() };
                let stage = Stage::Curves { digits: level.digits };
                if index >= level.curves
                    || poll().and(control.report(stage, index, level.curves)).is_err()
                {
                    return;
                }
                if let Ok(Some(divisor)) = try_curves(ring, plan, first + index, &poll) {
                    let mut best = lock(&best);
                    if index < winner.fetch_min(index, Relaxed) {
                        *best = Some(divisor);
                    }
                }
            }
        });
        *self.next_curve += winner.into_inner().min(level.curves) + R::LANES as u64;
        match lock(&best).take() {
            Some(divisor) => Ok(Some(divisor)),
            None => control.check().map(|()| None),
        }
    }
}

type Poll<'a> = &'a dyn Fn() -> Result<(), Stopped>;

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
fn try_curves<R: Ring>(
    ring: &R,
    plan: &Plan,
    index: u64,
    poll: Poll,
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
    poll: Poll,
) -> Result<Finding, Stopped> {
    let twice = curve.double(point);
    let mut babies = Vec::with_capacity(plan.babies.len());
    let (mut previous, mut current) = (point.clone(), point.clone());
    for j in (1..plan.stride / 2).step_by(2) {
        poll()?;
        if plan.babies.get(babies.len()) == Some(&j) {
            babies.push((current.clone(), ring.mul(&current.x, &current.z)));
        }
        let next = curve.add(&current, &twice, &previous);
        previous = std::mem::replace(&mut current, next);
    }
    let stride = curve.multiply(point, plan.stride, poll)?;
    let mut giant = curve.multiply(&stride, plan.first_giant, poll)?;
    let mut next = curve.multiply(&stride, plan.first_giant + 1, poll)?;
    let (mut product, mask) = (ring.element(1u32), ring.poll_mask() as usize);
    for wanted in &plan.pairs {
        let giant_xz = ring.mul(&giant.x, &giant.z);
        for (step, &baby) in wanted.iter().enumerate() {
            if step & mask == 0 {
                poll()?;
            }
            // X·z − x·Z = (X − x)(Z + z) − X·Z + x·z: one product instead of two.
            let (baby, baby_xz) = &babies[usize::from(baby)];
            let cross = ring.mul(&ring.sub(&giant.x, &baby.x), &ring.add(&giant.z, &baby.z));
            product = ring.mul(&product, &ring.add(&ring.sub(&cross, &giant_xz), baby_xz));
        }
        if careful && !matches!(inspect(ring, &product), Finding::Nothing) {
            break;
        }
        let after = curve.add(&next, &stride, &giant);
        giant = std::mem::replace(&mut next, after);
    }
    Ok(inspect(ring, &product))
}

#[cfg(test)]
pub(super) fn split_in<R: Ring>(ring: &R, level: Level) -> Option<BigUint> {
    let control = &Control::new();
    let plan = &Plan::new(level.b1, control).unwrap();
    Round { level, plan, next_curve: &mut 0, control }.run(ring).unwrap()
}
