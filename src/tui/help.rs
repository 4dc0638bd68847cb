//! The help: the keys, and what the panes mean to someone who has not read the paper.

use super::canvas::{Canvas, Row, beyond, part, size};
use super::keys::BINDINGS;
use crate::notation::{Formula, Role, formula};
use ratatui::layout::Rect;

const TOPICS: [(&str, &str); 6] = [
    (
        "The idea",
        "Take a root of n: a number a with a² ≡ −1 mod n. Divide n by a, then a by the remainder, and so on. That is the Euclidean algorithm, and its two middle remainders x and y have x² + y² = n.",
    ),
    (
        "Quotients",
        "The quotients of those divisions read the same backwards. The bracket marks the inner palindrome that belongs to the cursor.",
    ),
    (
        "Remainders",
        "r₁ = n, r₂ = a, and so on down to 0. ◆ marks the two in the selected identity's first product, and ◇ their mirrors from the other end.",
    ),
    (
        "Identities",
        "Each cell (i, j) holds two ways to multiply four remainders into a multiple of n, one with + and one with −. The grid shows which multiples: they are remainders of the inner palindrome. Faint cells are trivial. ✓ means that both sides were computed separately and agree.",
    ),
    (
        "What to type",
        "A number (1105), an expression (2^32+1, nextprime(10^50)), a pair (829/246) or half a palindrome ([3,2,1,2|]).",
    ),
    ("Long numbers", "12…89(101d) has 101 digits. A copy is always whole."),
];

/// Returns how far it can scroll.
pub fn draw(canvas: &mut Canvas, area: Rect, scroll: usize) -> usize {
    let inside = canvas.frame(area, &formula!("Help"), true);
    let (width, height) = size(inside);
    let side_by_side = width >= 120;
    let (keys_width, topics_width) =
        if side_by_side { (66, (width - 68).min(80)) } else { (width, width) };
    let mut keys = vec![canvas.fit(&Formula::of("Keys", Role::Strong), width)];
    for binding in &BINDINGS {
        let label =
            if canvas.theme.ascii && !binding.label.is_ascii() { "arrows" } else { binding.label };
        let line =
            formula!("{} {}", Formula::of(format!("{label:>9} "), Role::Early), binding.help);
        keys.extend(canvas.fit(&line, usize::MAX).wrap(keys_width, 11));
    }
    let mut topics = Vec::new();
    for (title, text) in TOPICS {
        topics.extend(canvas.prose(
            &formula!("{} {}", formula!("{}.", title).tagged(Role::Strong), text),
            topics_width,
        ));
        topics.push(Row::default());
    }
    if !side_by_side {
        // The idea comes first, since the keys mean little without it.
        let idea = topics.iter().position(|row| row.0.is_empty()).map_or(0, |blank| blank + 1);
        keys = [&topics[..idea], &keys, &[Row::default()], &topics[idea..]].concat();
        topics.clear();
    }
    let limit = keys.len().max(topics.len()).saturating_sub(height);
    let first = scroll.min(limit);
    canvas.rows(part(inside, 0, 0, keys_width, height), keys.get(first..).unwrap_or_default());
    canvas.rows(beyond(inside, keys_width + 2), topics.get(first..).unwrap_or_default());
    if first < limit {
        canvas.footnote(area, &formula!("↓ more keys, and what the panes mean"));
    }
    limit
}
