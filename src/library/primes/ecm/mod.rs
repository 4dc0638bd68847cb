//! Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters and a
//! baby-step giant-step second stage. Its cost depends on the size of the factor, hardly on n.

mod curve;
mod plan;
mod stages;

use crate::library::arith::{Ring, RingTask, with_lanes};
use crate::library::control::{Control, Stage, Stopped, lock, on_threads};
use curve::Check;
use num_bigint::BigUint;
use plan::Plan;
use stages::try_curves;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A round of curves that is likely to find a factor of the given size.
#[derive(Clone, Copy)]
pub struct Round {
    pub digits: u32,
    /// The bound of the first stage.
    pub b1: u64,
    pub curves: u64,
}

/// A proper divisor of the odd composite n, if this round finds one. `next_curve` counts the
/// curves tried, so that no later round, on n or on a cofactor, repeats one.
pub fn split(
    n: &BigUint,
    round: Round,
    next_curve: &mut u64,
    control: &Control,
) -> Result<Option<BigUint>, Stopped> {
    let plan = Plan::new(round.b1, control)?;
    with_lanes(n, RoundTask { round, plan: &plan, next_curve, control })
}

struct RoundTask<'a> {
    round: Round,
    plan: &'a Plan,
    next_curve: &'a mut u64,
    control: &'a Control,
}

impl RingTask for RoundTask<'_> {
    type Output = Result<Option<BigUint>, Stopped>;

    fn run<R: Ring>(self, ring: &R) -> Self::Output {
        let plan = self.plan;
        self.share_out(ring.modulus(), R::LANES as u64, &|index, poll| {
            try_curves(ring, plan, index, poll)
        })
    }
}

/// Runs the curves from an index on, one to a lane.
type Curves<'a> = &'a (dyn Fn(u64, Check) -> Result<Option<BigUint>, Stopped> + Sync);

impl RoundTask<'_> {
    fn share_out(
        self,
        n: &BigUint,
        lanes: u64,
        curves: Curves,
    ) -> Result<Option<BigUint>, Stopped> {
        let Self { round, control, .. } = self;
        let (first, started) = (*self.next_curve, AtomicU64::new(0));
        // The earliest curve that succeeds wins, so the thread count does not change the result.
        let (winner, best) = (AtomicU64::new(u64::MAX), Mutex::new(None));
        let worthwhile = round.b1 * round.curves * n.bits() > 1 << 21;
        on_threads(if worthwhile { control.threads() } else { 1 }, || {
            loop {
                let index = started.fetch_add(lanes, Relaxed);
                let poll =
                    || if winner.load(Relaxed) < index { Err(Stopped) } else { control.check() };
                let stage = Stage::Curves { digits: round.digits };
                if index >= round.curves
                    || poll().and(control.report(stage, index, round.curves)).is_err()
                {
                    return;
                }
                if let Ok(Some(divisor)) = curves(first + index, &poll) {
                    let mut best = lock(&best);
                    if index < winner.fetch_min(index, Relaxed) {
                        *best = Some(divisor);
                    }
                }
            }
        });
        // Kernels try different numbers of curves at once. They must still meet the same curves, or
        // a lucky curve would make one kernel far quicker on this number than the others.
        *self.next_curve += match winner.into_inner() {
            u64::MAX => round.curves + 1,
            index => index + lanes,
        };
        match lock(&best).take() {
            Some(divisor) => Ok(Some(divisor)),
            None => control.check().map(|()| None),
        }
    }
}

#[cfg(test)]
pub(super) fn split_in<R: Ring>(ring: &R, round: Round, next_curve: &mut u64) -> Option<BigUint> {
    let control = &Control::new();
    let plan = &Plan::new(round.b1, control).unwrap();
    RoundTask { round, plan, next_curve, control }.run(ring).unwrap()
}
