//! A hyperbola whose solutions are too far out for any one scale, as those of Pell's equation are.
//! Its middle is drawn true, and its arms go on in dashes, along which distance is not to scale.

use super::spot::{Spot, depth};
use crate::program::figure::drafting::{Conic, Sketch, View};
use crate::program::figure::geometry::{At, Bounds, at};
use crate::program::figure::shape::{Ink, Stroke};

/// This share of the frame is to scale.
pub const TRUE_SHARE: f64 = 0.55;
/// How many far solutions an arm of a hyperbola has room for.
const MOST_ON_AN_ARM: usize = 3;

/// Draws a hyperbola whose arms go on in dashes, and returns the dashed parts, each running outwards.
pub(super) fn draw_broken(
    sketch: &mut Sketch,
    branches: &[Vec<At>],
    true_places: &[At],
) -> Vec<[At; 2]> {
    let frame = sketch.bounds().shrunk(at(1.5, 1.0));
    let drawn = Bounds::of(branches.iter().flat_map(|branch| frame.clip_path(branch)).flatten());
    let least = Bounds::centred(drawn.centre(), drawn.size() * TRUE_SHARE).corners();
    let inner = Bounds::of(true_places.iter().copied().chain(least));
    let mut arms = Vec::new();
    for branch in branches {
        let (Some(solid), Some(whole)) =
            (inner.clip_path(branch).pop(), frame.clip_path(branch).pop())
        else {
            continue;
        };
        sketch.line(&solid, Stroke::Solid, Ink::GOOD);
        arms.extend([[solid[0], whole[0]], [solid[solid.len() - 1], whole[whole.len() - 1]]]);
    }
    for arm in &arms {
        sketch.line(arm, Stroke::Dashed, Ink::GOOD);
    }
    let sentence = "The dashed parts are not to scale: the solutions on them are much further out.";
    sketch.caution("dashes are not to scale", sentence);
    arms
}

/// Puts each far solution on the arm that leads to it, in their true order and evenly spaced.
pub(super) fn place_on_arms<'a>(
    far: &'a [Spot<'a>],
    arms: &[[At; 2]],
    conic: &Conic,
    view: &View,
) -> Vec<(&'a Spot<'a>, At)> {
    let arm_of = |spot: &Spot| {
        let agreement =
            |&arm: &usize| (arms[arm][1] - arms[arm][0]).unit().dot(view.direction(spot.pair));
        (0..arms.len()).max_by(|a, b| agreement(a).total_cmp(&agreement(b)))
    };
    let on_arm = |arm: usize| {
        let mut spots: Vec<_> = far.iter().filter(|spot| arm_of(spot) == Some(arm)).collect();
        spots.truncate(MOST_ON_AN_ARM);
        spots.sort_by(|a, b| depth(conic, a.pair).total_cmp(&depth(conic, b.pair)));
        spots
    };
    let lists: Vec<_> = (0..arms.len()).map(on_arm).collect();
    let most = lists.iter().map(Vec::len).max().unwrap_or(0) as f64;
    let mut placed = Vec::new();
    for (&[from, to], spots) in arms.iter().zip(lists) {
        for (rank, spot) in spots.into_iter().enumerate() {
            placed.push((spot, from + (to - from) * ((rank as f64 + 1.0) / (most + 0.4))));
        }
    }
    placed
}
