//! Chooses which places of a long sequence to show: those around a few anchors, with folds between.

use std::ops::Range;

/// Chooses ranges of places from `all` that together cost at most `budget`. Each gap that is folded
/// away costs `fold_cost`. Places near the earlier anchors are chosen first.
pub fn fold(
    all: Range<usize>,
    anchors: &[usize],
    budget: usize,
    fold_cost: usize,
    cost: impl Fn(usize) -> usize,
) -> Vec<Range<usize>> {
    if all.len() <= budget && all.clone().map(&cost).sum::<usize>() <= budget {
        return Vec::from_iter(Some(all).filter(|all| !all.is_empty()));
    }
    let mut chosen = std::collections::BTreeSet::new();
    let mut spent = fold_cost;
    for radius in 0..=budget {
        for place in anchors
            .iter()
            .flat_map(|anchor| [anchor.checked_sub(radius), Some(anchor + radius)])
            .flatten()
        {
            if !all.contains(&place) || chosen.contains(&place) {
                continue;
            }
            let closed = [
                place == all.start || chosen.contains(&(place - 1)),
                place + 1 == all.end || chosen.contains(&(place + 1)),
            ];
            // A new place splits its fold in two, moves its edge, or closes it.
            let after = spent + cost(place) + fold_cost
                - fold_cost * closed.iter().filter(|&&closed| closed).count();
            if after <= budget
                && (radius == 0
                    || chosen.contains(&(place + 1))
                    || (place > 0 && chosen.contains(&(place - 1))))
            {
                chosen.insert(place);
                spent = after;
            }
        }
    }
    let mut runs: Vec<Range<usize>> = Vec::new();
    for place in chosen {
        match runs.last_mut() {
            Some(run) if run.end == place => run.end += 1,
            _ => runs.push(place..place + 1),
        }
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn far_anchors_are_shown_with_folds_between() {
        assert_eq!(fold(1..1001, &[2, 500, 999], 11, 1, |_| 1), [1..4, 499..502, 998..1001]);
        assert_eq!(fold(1..6, &[2], 5, 1, |_| 1), vec![1..6]);
    }
}
