//! The continuants of the half sequence: their table, one determinant, and the middle convergents.

use crate::arith::digit_count;
use crate::euclid::Palindrome;
use crate::notation::{Formula, Role, formula, subscript};
use crate::session::{Pane, Session, Target};
use crate::tui::canvas::{Canvas, Row, below, beyond, part, size};
use crate::tui::fold::follow;
use crate::tui::screen::Scroll;
use ratatui::layout::Rect;

pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, scroll: &mut Scroll) -> Option<()> {
    let (palindrome, (l, m)) = (session.palindrome()?, session.continuant());
    let s = palindrome.s();
    let inside = canvas.pane(
        area,
        &formula!("Continuants c(i,j) of the first {} quotients", s),
        Pane::View,
        session.focus,
    );
    let (width, height) = size(inside);
    if s == 0 {
        canvas.paragraphs(inside, &[formula!("There are no quotients. The empty continuant is c(1,0) = 1, and c(1,−1) = 0: these are y and x.")]);
        return Some(());
    }
    let summary = convergents(canvas, palindrome, width);
    let value = palindrome.run().continuant(l, m)?;
    let caption = formula!(
        "c({},{}) = {} is this determinant, and the numerator of [q{}{}]",
        l,
        m,
        Formula::of(&value, Role::Multiplier),
        subscript(l),
        if l < m { format!(", …, q{}", subscript(m)) } else { String::new() }
    );
    let caption = canvas.fit_wrapped(&caption, width);
    let top =
        height.saturating_sub(summary.len() + caption.len() + 2).min(s + 1).max(height.min(3));
    let matrix = determinant(canvas, &palindrome.half()[l - 1..m], top.min(7));
    let matrix_width =
        matrix.iter().map(Row::width).max().filter(|&wide| wide + 24 <= width).unwrap_or(0);
    let table_width = width - (matrix_width + 2).max(width / 3).min(width);
    let used = table(canvas, part(inside, 0, 0, table_width, top), palindrome, (l, m), scroll);
    canvas.rows(
        part(
            beyond(inside, (used + 4).min(table_width + 2)),
            0,
            usize::from(matrix.len() < top),
            matrix_width,
            top,
        ),
        &matrix,
    );
    let rest = canvas.rows(below(inside, top + 1), &caption);
    canvas.rows(below(rest, 1), &summary);
    Some(())
}

/// Returns the width that it took.
fn table(
    canvas: &mut Canvas,
    area: Rect,
    palindrome: &Palindrome,
    (l, m): (usize, usize),
    scroll: &mut Scroll,
) -> usize {
    let ((width, height), s) = (size(area), palindrome.s());
    let label = digit_count(&s.into()).max(3) as usize;
    let cell = (digit_count(palindrome.run().n()).div_ceil(2) as usize).clamp(label - 1, 12) + 2;
    let rows = follow(&mut scroll.table.0, l - 1, height.saturating_sub(1), s);
    let columns = follow(&mut scroll.table.1, m - 1, width.saturating_sub(label) / cell, s);
    canvas.right(part(area, 0, 0, label, 1), &Formula::of("i\\j", Role::Faint));
    for (y, i) in rows.map(|index| index + 1).enumerate() {
        canvas.right(
            part(area, 0, y + 1, label, 1),
            &Formula::of(i, if i == l { Role::Strong } else { Role::Faint }),
        );
        for (x, j) in columns.clone().map(|index| index + 1).enumerate() {
            let slot = |y| part(area, label + x * cell, y, cell, 1);
            canvas.right(
                slot(0),
                &formula!("{} ", j).tagged(if j == m { Role::Strong } else { Role::Faint }),
            );
            let Some(value) = palindrome.run().continuant(i, j).filter(|_| i <= j) else {
                continue;
            };
            let role = if i == 1 && j + 1 >= s { Role::Early } else { Role::Plain };
            canvas.right(
                slot(y + 1),
                &if (i, j) == (l, m) {
                    formula!("[{}]", value).tagged(Role::Selected)
                } else {
                    formula!(" {} ", Formula::of(value, role))
                },
            );
            canvas.targets.push((slot(y + 1), Target::Continuant(i, j)));
        }
    }
    label + columns.len() * cell
}

/// The tridiagonal matrix, with its middle left out if it has more than `most` rows.
fn determinant(canvas: &Canvas, quotients: &[num_bigint::BigUint], most: usize) -> Vec<Row> {
    let count = quotients.len();
    let kept: Vec<_> = match count <= most {
        true => (0..count).map(Some).collect(),
        false => (0..most / 2)
            .map(Some)
            .chain([None])
            .chain((count - most.saturating_sub(1) / 2..count).map(Some))
            .collect(),
    };
    let entry = |row: Option<usize>, column: Option<usize>| match (row, column) {
        (None, None) => formula!("⋱"),
        (Some(row), Some(column)) if row == column => {
            Formula::of(&quotients[row], Role::Multiplier)
        }
        (Some(row), Some(column)) if row + 1 == column => formula!("1"),
        (Some(row), Some(column)) if row == column + 1 => formula!("−1"),
        (Some(_), Some(_)) => formula!("0").tagged(Role::Faint),
        _ => Formula::default(),
    };
    let columns: Vec<Vec<Row>> = kept
        .iter()
        .map(|&column| kept.iter().map(|&row| canvas.fit(&entry(row, column), 9)).collect())
        .collect();
    let row = |index: usize| {
        let mut pieces = vec![("│".to_owned(), Role::Plain)];
        for column in &columns {
            let widest = column.iter().map(Row::width).fold(2, usize::max);
            pieces.push((" ".repeat(widest + 1 - column[index].width()), Role::Plain));
            pieces.extend(column[index].0.clone());
        }
        pieces.push((" │".to_owned(), Role::Plain));
        Row(pieces)
    };
    (0..kept.len()).map(row).collect()
}

fn convergents(canvas: &Canvas, palindrome: &Palindrome, width: usize) -> Vec<Row> {
    let (s, run, (x, y)) = (palindrome.s(), palindrome.run(), palindrome.middle_convergents());
    let shown = if run.n().bits() <= 24 { 6 } else { 2 };
    let convergent = |last: usize| {
        let numerator = Formula::of(
            run.continuant(1, last).unwrap_or_default(),
            if last + 1 >= s { Role::Early } else { Role::Plain },
        );
        formula!("{}/{}", numerator, run.continuant(2, last).unwrap_or_default())
    };
    let first = (s + 1).saturating_sub(shown).max(usize::from(s > 1));
    let lines = [
        formula!(
            "Convergents of n/a up to the middle: {}{}",
            if first > 1 { "…, " } else { "" },
            Formula::join((first..=s).map(convergent), ", ")
        ),
        formula!(
            "x = c(1,{}) = {},  y = c(1,{}) = {}",
            s - 1,
            Formula::of(&x, Role::Early),
            s,
            Formula::of(&y, Role::Early)
        ),
        formula!("{} = {}² + {}²", run.n(), &x, &y),
    ];
    let heading = canvas.prose(
        &formula!("Hermite and Serret: the two middle numerators are x and y.")
            .tagged(Role::Strong),
        width,
    );
    heading
        .into_iter()
        .chain(lines.iter().flat_map(|line| canvas.fit_wrapped(line, width)))
        .collect()
}
