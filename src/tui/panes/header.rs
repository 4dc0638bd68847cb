//! The input, and what is known about n: its factors, representations and root.

use crate::arith::digit_count;
use crate::notation::phrases::{self, counted, prime_powers, representation, sum_of_squares};
use crate::notation::{Formula, Role, formula};
use crate::session::{Lane, Pane, Search, Session, Subject, Target};
use crate::tui::canvas::{Canvas, below, beyond, part, size};
use num_bigint::BigUint;
use num_traits::Signed;
use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};

/// Returns what is left of `area`.
pub fn draw(canvas: &mut Canvas, area: Rect, session: &Session, compact: bool) -> Rect {
    let outer = part(
        area,
        0,
        0,
        usize::MAX,
        if !compact {
            5
        } else if area.height >= 9 {
            3
        } else {
            2
        },
    );
    canvas.targets.push((outer, Target::Pane(Pane::Input)));
    let inside = if compact {
        outer
    } else {
        canvas.frame(outer, &formula!("n"), session.focus == Pane::Input)
    };
    let (width, height) = size(inside);
    let mut room = width;
    if let Some(subject) = &session.subject {
        let verdict = canvas.fit(&verdict(subject), width);
        // Beside newer text, the old verdict would seem to be about that text.
        if verdict.width() + 16 <= width && !session.is_outdated() {
            canvas.put_right(inside, &verdict);
            room -= verdict.width() + 2;
        }
        squares(canvas, below(inside, 1), subject);
        factors_and_root(canvas, below(inside, 2), session, subject);
        if let Some(note) = subject.notes.first().filter(|_| !session.is_outdated()) {
            let note = Formula::of(format!("note: {note}"), Role::Warning);
            if compact {
                replace_rows(canvas, below(inside, height.saturating_sub(1)), &note)
            } else {
                canvas.footnote(outer, &note)
            }
        }
    }
    if session.is_outdated() {
        canvas.buffer.set_style(inside, Style::new().dim().remove_modifier(Modifier::BOLD));
    }
    let first_row = part(inside, 0, 0, room, 1);
    canvas.buffer.set_style(first_row, Style::reset());
    input(canvas, first_row, session);
    if let Some(error) = &session.error {
        replace_rows(canvas, below(inside, 1), &Formula::of(error.clone(), Role::Bad));
    } else if session.is_running(Lane::Read) {
        let progress =
            session.progress(Lane::Read).map_or(String::new(), |progress| format!(" {progress}"));
        replace_rows(canvas, below(inside, 1), &formula!("working…{} • Esc stops", progress));
    }
    below(area, outer.height.into())
}

/// Writes a message over as few of the last rows as it needs.
fn replace_rows(canvas: &mut Canvas, area: Rect, message: &Formula) {
    let rows = canvas.prose(message, area.width.into());
    let area = below(area, usize::from(area.height).saturating_sub(rows.len()));
    ratatui::widgets::Widget::render(ratatui::widgets::Clear, area, canvas.buffer);
    canvas.rows(area, &rows);
}

fn input(canvas: &mut Canvas, area: Rect, session: &Session) {
    let width = usize::from(area.width);
    match (&session.editor, &session.subject) {
        (Some(editor), _) => {
            canvas.field(area, &editor.field);
            if editor.field.value().is_empty() {
                canvas.line(
                    beyond(area, 1),
                    &formula!("try 1105, 2^32+1, 829/246 or [3,2,1,2|]").tagged(Role::Faint),
                );
            }
        }
        (None, Some(Subject { text: Some(text), .. })) if text.chars().nth(width).is_none() => {
            canvas.text(
                area,
                &text.chars().map(|c| canvas.visible(c)).collect::<String>(),
                Style::new().bold(),
            );
        }
        (None, Some(subject)) => {
            canvas.line(area, &subject.description().tagged(Role::Strong));
        }
        (None, None) => {}
    }
}

fn verdict(subject: &Subject) -> Formula {
    let kind = match (&subject.factors, subject.search) {
        (Some(factors), _) => phrases::verdict(&subject.n, factors),
        _ if subject.n.is_negative() => "negative",
        (None, Search::Running) => "not yet tested",
        (None, _) => "not factored",
    };
    formula!("{} • {}", kind, counted(digit_count(subject.n.magnitude()), "digit"))
}

/// n itself, if it is short enough not to crowd out what is said of it.
fn name(subject: &Subject) -> Formula {
    if subject.n.bits() <= 44 { formula!("{}", &subject.n) } else { formula!("n") }
}

fn squares(canvas: &mut Canvas, area: Rect, subject: &Subject) {
    let current = subject.explored.as_ref().and_then(|explored| explored.representation.as_ref());
    let count = subject.survey.as_ref().map(|survey| survey.squares.count());
    if subject.n.is_negative() {
        canvas.line(area, &formula!("not a sum of two squares: {}", phrases::NEGATIVE));
    } else if let Some(obstruction) = &subject.obstruction {
        canvas.line(
            area,
            &formula!("not a sum of two squares: {}", phrases::obstruction(obstruction, false)),
        );
    } else if let Some(survey) = &subject.survey {
        let lit = |found| {
            representation(found, None).tagged(if Some(found) == current {
                Role::Early
            } else {
                Role::Plain
            })
        };
        let all = formula!(
            "{} = {}",
            name(subject),
            Formula::join(survey.representations.iter().take(40).map(lit), " = ")
        );
        let count = counted(count.unwrap_or_default(), "representation");
        let whole = survey.representations.len() <= 40
            && survey.all_listed()
            && all.width(canvas.theme.writing()) <= area.width.into();
        match current.or(survey.representations.first()) {
            _ if survey.all_listed() && survey.representations.len() == 1 => {
                canvas.line(area, &all);
            }
            Some(shown) if !whole => canvas.both(
                area,
                &formula!("{} = {}", name(subject), lit(shown)),
                &formula!("{} (c lists them)", count),
            ),
            _ => canvas.both(area, &all, &count),
        }
    } else if let Some(found) = current {
        canvas.line(
            area,
            &formula!("{} = {}", name(subject), representation(found, None).tagged(Role::Early)),
        );
    } else {
        canvas.line(
            area,
            &formula!("its representations are not known until it is factored").tagged(Role::Faint),
        );
    }
}

fn factors_and_root(canvas: &mut Canvas, area: Rect, session: &Session, subject: &Subject) {
    let composite = subject
        .factors
        .as_ref()
        .filter(|factors| phrases::verdict(&subject.n, factors) == "composite");
    let left = match composite {
        Some(factors) => formula!(
            "{} = {}{}",
            name(subject),
            prime_powers(factors),
            if factors.has_probable_prime() { " (probable)" } else { "" }
        ),
        None if subject.search == Search::NotAsked && !subject.n.is_negative() => {
            formula!("f factors n").tagged(Role::Faint)
        }
        None if session.palindrome().is_some() => formula!("a² ≡ −1 mod n").tagged(Role::Faint),
        None => Formula::default(),
    };
    let right = match (subject.search, &subject.fewest) {
        (Search::Running, _) => Formula::of(
            session
                .progress(Lane::Factor)
                .map_or("factoring…".into(), |progress| progress.to_string()),
            Role::Warning,
        ),
        (Search::Stopped, _) => formula!("incomplete: f carries on").tagged(Role::Warning),
        (_, Some(Some(fewest))) if subject.explored.is_none() => {
            formula!("{} = {}", name(subject), sum_of_squares(&fewest.squares))
        }
        _ => root(subject),
    };
    // The right side has the first claim here, since a long factorization can be cut and still be read.
    let right = canvas.fit(&right, usize::from(area.width) / 2);
    let room = usize::from(area.width).saturating_sub(right.width() + 2);
    if room >= 12 || left.width(canvas.theme.writing()) == 0 {
        canvas.put_right(area, &right);
    }
    canvas.line(part(area, 0, 0, if room >= 12 { room } else { usize::MAX }, 1), &left);
}

fn root(subject: &Subject) -> Formula {
    let Some(explored) = &subject.explored else { return Formula::default() };
    let (m, a) = (explored.run.n(), explored.run.a());
    let survey = subject.survey.as_ref().filter(|survey| survey.base == *m);
    let place = match survey.map(|survey| (survey.position(a), survey.roots.count())) {
        _ if explored.palindrome.is_err() => {
            formula!(if a >= m { ", not below n" } else { ", not a root" })
        }
        Some((Some(index), count)) => formula!(", root {} of {}", index + 1, count),
        Some((None, count)) => formula!(", one of {} roots, unsorted", count),
        None => Formula::default(),
    };
    if explored.scale == BigUint::ONE {
        formula!("a = {}{}", Formula::of(a, Role::Strong), place)
    } else {
        formula!(
            "exploring {}/{}² = {} with a = {}{}",
            name(subject),
            &explored.scale,
            m,
            Formula::of(a, Role::Strong),
            place
        )
    }
}
