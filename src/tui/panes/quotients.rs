//! The quotients, with the inner palindrome of the cursor bracketed below them.

use crate::arith::digit_count;
use crate::euclid::Run;
use crate::notation::phrases::fraction;
use crate::notation::{Role, formula, shorten, subscript};
use crate::session::{Pane, Session, Target};
use crate::tui::canvas::{Canvas, below, beyond, part};
use crate::tui::fold::fold;
use ratatui::layout::Rect;
use ratatui::style::Style;

const WIDEST: usize = 14;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session) {
    let building = session.focus == Pane::Quotients;
    let name = if building { "Build: quotients" } else { "Quotients" };
    let Some(run) = session.explored().map(|explored| &explored.run) else {
        let inside = canvas.pane(area, &formula!(name), Pane::Quotients, session.focus);
        canvas
            .line(inside, &formula!("There are none. Press a to start a palindrome of your own."));
        return;
    };
    let (count, picked) = (run.quotients().len(), session.quotient());
    let mirrored = session.explored().is_some_and(|explored| explored.is_mirrored());
    let shape = match session.palindrome() {
        Some(palindrome) => formula!("s = {}", palindrome.s()),
        None => formula!(if mirrored { "an odd palindrome" } else { "no identities" }),
    };
    let title = formula!("{} of {} • {}", name, canvas.fit(&fraction(run), 41).into_text(), shape);
    let inside = canvas.pane(area, &title, Pane::Quotients, session.focus);
    if count == 0 {
        let row =
            canvas.fit(&formula!("none: the empty continued fraction is 1/0"), inside.width.into());
        return canvas.centre(inside, &row);
    }
    let inner = session.cell().map(|cell| (cell.i - cell.j + 1, count - (cell.i - cell.j)));
    let mirror = if mirrored { count + 1 - picked } else { picked };
    let (first, last) = if building { (picked, mirror) } else { inner.unwrap_or((1, count)) };
    let theme = canvas.theme;
    let style = |k: usize| {
        theme.style(match inner {
            _ if building && k == picked => Role::Selected,
            _ if building => {
                if k == mirror {
                    Role::Late
                } else {
                    Role::Plain
                }
            }
            Some((first, last)) if (first..=last).contains(&k) => Role::Multiplier,
            _ => Role::Plain,
        })
    };
    let places = strip(
        canvas,
        inside,
        run,
        &[first, last, count / 2, count / 2 + 1, 1, count],
        session.palindrome().is_some(),
        style,
    );
    canvas.targets.extend(places.iter().map(|&(k, area)| (area, Target::Quotient(k))));
    let find = |wanted: usize| {
        places
            .iter()
            .find(|(k, _)| *k == wanted)
            .map(|(_, area)| (usize::from(area.x - inside.x), usize::from(area.width)))
    };
    let under = below(inside, 1);
    match (find(first), find(last), session.selection()) {
        (Some((x, _)), other, _) if building => {
            let label = |k| formula!("↑q{}", subscript(k));
            if let Some((x, _)) = other
                .filter(|(other, _)| other.abs_diff(x) > 2 + digit_count(&count.into()) as usize)
            {
                canvas.line(beyond(under, x), &label(mirror).tagged(Role::Faint));
            }
            canvas.line(beyond(under, x), &label(picked).tagged(Role::Strong));
        }
        (Some((left, _)), Some((right, width)), Some(selection)) if first < last => {
            let span = right + width - left;
            canvas.text(
                beyond(under, left),
                &format!("╰{}╯", "─".repeat(span - 2)),
                theme.style(Role::Multiplier),
            );
            let label = canvas.fit(
                &formula!(" {}/{} ", &selection.inner.n, &selection.inner.a)
                    .tagged(Role::Multiplier),
                span.saturating_sub(4).max(27),
            );
            let x = if label.width() + 2 <= span {
                left + (span - label.width()) / 2
            } else {
                left + span
            };
            canvas.put(beyond(under, x), &label);
        }
        (.., Some(_)) if first > last => canvas.centre(
            under,
            &canvas.fit(
                &formula!("the inner palindrome is empty: 1/0").tagged(Role::Multiplier),
                usize::MAX,
            ),
        ),
        _ => {}
    }
}

/// One centred row of the quotients nearest to `anchors`. Returns where each was put.
pub fn strip(
    canvas: &mut Canvas,
    area: Rect,
    run: &Run,
    anchors: &[usize],
    halved: bool,
    style: impl Fn(usize) -> Style,
) -> Vec<(usize, Rect)> {
    let (quotients, writing, faint) =
        (run.quotients(), canvas.theme.writing(), canvas.theme.style(Role::Faint));
    let text = |k: usize| shorten(&quotients[k - 1], WIDEST, writing);
    let gap = if quotients.len() * 4 <= area.width.into() { 2 } else { 1 };
    let before_middle = |k: usize| halved && k == quotients.len() / 2;
    let runs = fold(
        1..quotients.len() + 1,
        anchors,
        usize::from(area.width).saturating_sub(2),
        3 + gap,
        |k| text(k).chars().count() + gap,
    );
    let dots = || (None, if canvas.theme.ascii { "..." } else { " … " }.to_owned());
    let mut words = Vec::new();
    for k in runs.iter().cloned().flatten() {
        words.extend((k > 1 && runs.iter().any(|run| run.start == k)).then(dots));
        words.push((Some(k), text(k)));
        words.extend(before_middle(k).then(|| (None, "┊".to_owned())));
    }
    words.extend(runs.last().is_some_and(|run| run.end <= quotients.len()).then(dots));
    let total: usize = words.iter().map(|(_, word)| word.chars().count() + gap).sum();
    let (mut x, mut places) =
        ((usize::from(area.width) + gap).saturating_sub(total) / 2, Vec::new());
    for (k, word) in words {
        let place = part(area, x, 0, word.chars().count(), 1);
        if usize::from(place.width) == word.chars().count() && !place.is_empty() {
            canvas.text(place, &word, k.map_or(faint, &style));
            places.extend(k.map(|k| (k, place)));
        }
        x += word.chars().count() + gap;
    }
    places
}
