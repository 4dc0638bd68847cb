//! The rows of Euclid as points of a lattice, with the selected identity as two arrows.

use crate::library::paper::{Identity, Palindrome, Triangle};
use crate::program::explain::Topic;
use crate::program::figure::{Frame, Lattice, Layer, Picture};
use crate::program::notation::{Formula, Role, formula, phrases};
use crate::program::session::{Cursor, Direction, Export, Exportable, Memo, Session, Subject};
use crate::program::tui::action::Spot;
use crate::program::tui::drawing::{Painter, TextRow};
use crate::program::tui::panel::{Hint, Panel, Room};
use crate::program::tui::widgets::figure::{LaidOut, figure_and_list};
use crate::program::tui::wording::{cell, words};
use num_bigint::{BigInt, BigUint};
use ratatui::layout::Rect;

/// The working beside the figure has a line each for the two rows, the identity, the identity in
/// grid steps, and the rule of the lattice.
const WORKING_ROWS: usize = 5;
const MARKS: [(&str, Role); 2] = [("◆", Role::Early), ("◇", Role::Late)];

#[derive(Default)]
pub struct LatticeView {
    /// The figure depends on the cursor, and on whether the frame follows the cursor.
    figure: LaidOut<(Cursor, bool)>,
    working: Memo<(u64, Cursor), Vec<Statement>>,
    rows: Vec<TextRow>,
}

/// A few words, and the numbers that they introduce.
struct Statement(Formula, Formula);

fn pair(first: &BigInt, second: &BigInt, role: Role) -> Formula {
    formula!("({}, {})", first, second).tagged(role)
}

fn working(triangle: &Triangle, palindrome: Option<&Palindrome>, at: Cursor) -> Vec<Statement> {
    let Some(cell) = triangle.cell(at.i, at.j) else { return Vec::new() };
    let (run, identity) = (triangle.run(), cell.identity(at.sign));
    let arrows = at.arrows(triangle, palindrome.is_some());
    let is_alone = arrows[0] == arrows[1];
    let mut statements = Vec::new();
    for (k, (mark, role)) in arrows.into_iter().zip(MARKS).take(if is_alone { 1 } else { 2 }) {
        let Some(row) = run.row(k) else { continue };
        let name = formula!("{} row {} is", Formula::of(mark, role), k);
        statements.push(Statement(name, pair(&row.r.into(), &row.y, role)));
    }
    let what = match (palindrome, is_alone) {
        (Some(_), true) => "Its length squared:",
        (Some(_), false) => "Their dot product:",
        (None, true) => "With itself it spans no area:",
        (None, false) => "The area that they span:",
    };
    statements.push(Statement(formula!(what), in_numbers_or_names(&identity, triangle)));

    let steps = |k| {
        let are_few =
            |(u, v): &(BigInt, BigInt)| words::fits_in_sentence(u.magnitude().max(v.magnitude()));
        palindrome?.grid_steps(k).filter(are_few)
    };
    let multiplier = Formula::of(&identity.multiplier, Role::Multiplier);
    statements.push(match arrows.map(steps) {
        [Some((u, v)), Some((s, t))] => {
            let second = pair(&s, &t, MARKS[usize::from(!is_alone)].1);
            let product = formula!("{}·{} = {}", pair(&u, &v, Role::Early), second, multiplier);
            Statement(formula!("In grid steps:"), product)
        }
        _ if palindrome.is_some() => Statement(formula!("In grid steps it is"), multiplier),
        _ => Statement(formula!("In cells of the grid:"), multiplier),
    });
    let [n, a] = [words::named("n", run.n()), words::named("a", run.a())];
    let rule = formula!("r ≡ {}·y (mod {})", a, n).tagged(Role::Faint);
    statements.push(Statement(Formula::of("Each point (r, y) has", Role::Faint), rule));
    statements
}

fn in_numbers_or_names(identity: &Identity, triangle: &Triangle) -> Formula {
    if words::fits_in_sentence(&identity.n) {
        return phrases::identity(identity);
    }
    let names = cell::term_names(identity, triangle);
    formula!("{} = {}·n", names, words::named("m", &identity.multiplier).tagged(Role::Multiplier))
}

/// Sets each statement on one row if it fits there or rows are scarce. Otherwise its numbers go
/// below its words.
fn typeset(statements: &[Statement], room: Room) -> Vec<TextRow> {
    let mut spare = room.height.saturating_sub(statements.len());
    let mut rows = Vec::new();
    for Statement(lead, numbers) in statements {
        let joined = formula!("{} {}", lead, numbers);
        if spare == 0 || joined.width(room.text.style()) <= room.width {
            rows.push(room.text.first_that_fits(&[joined, numbers.clone()], room.width));
        } else {
            let numbers = room.text.equation(&formula!("  {}", numbers), room.width);
            spare = spare.saturating_sub(numbers.len());
            rows.push(room.text.phrase(lead));
            rows.extend(numbers);
        }
    }
    rows
}

/// Unless the frame `follows_cursor`, it stays on the middle rows, where the grid is true to scale.
fn lattice(triangle: &Triangle, follows_cursor: bool, session: &Session) -> Lattice {
    let run = triangle.run();
    let is_square = session.palindrome().is_some();
    let [first, second] = session.cursor().arrows(triangle, is_square);
    let lattice = Lattice::new(run).arrow(first).arrow(second).with(Layer::Grid);
    let lattice = lattice.rows(1..=run.quotients().len() + 2);
    let lattice = match session.subject().and_then(Subject::form) {
        Some(form) => lattice.form(form).with(Layer::Circle),
        None if is_square => lattice.with(Layer::Circle),
        None => lattice,
    };
    if !follows_cursor {
        let middle = Lattice::middle(run);
        let rows = middle.saturating_sub(1).max(1)..=middle + 1;
        return lattice.framed(Frame::RowsAnd(rows, Layer::Circle));
    }
    if is_square { lattice } else { lattice.with(Layer::Area) }
}

impl Panel for LatticeView {
    fn update(&mut self, room: Room, session: &Session) {
        let (Some(explored), Some(triangle)) = (session.explored(), session.triangle()) else {
            return;
        };
        let cursor = session.cursor();
        let [figure, list] = figure_and_list(room.area(), WORKING_ROWS);
        let follows_cursor = room.focused && !session.is_on_answer();
        let key = (explored.id, (cursor, follows_cursor));
        self.figure.want(key, figure, room.text, session.pace(), || {
            lattice(triangle, follows_cursor, session).into()
        });
        self.working.want((explored.id, cursor), session.pace(), || {
            let (triangle, palindrome) = (triangle.clone(), session.palindrome().cloned());
            move |_: &_| Ok(working(&triangle, palindrome.as_ref(), cursor))
        });
        let statements = self.working.latest(&explored.id);
        self.rows = typeset(statements.map_or(&[], Vec::as_slice), room.within(list));
    }

    fn draw(&self, painter: &mut Painter, area: Rect, _: &Session) {
        let [figure, list] = figure_and_list(area, WORKING_ROWS);
        self.figure.draw(painter, figure);
        let rest = painter.rows(list, &self.rows);
        self.figure.draw_legend(painter, rest, |line| !line.starts_with(['◆', '◇']));
    }

    fn picture(&self, session: &Session) -> Option<Picture> {
        Some(lattice(session.triangle()?, !session.is_on_answer(), session).into())
    }

    fn caption(&self, session: &Session) -> Formula {
        let Some(triangle) = session.triangle() else { return Formula::default() };
        let n = words::named("n", triangle.run().n());
        let has_form = session.subject().is_some_and(|subject| subject.equation().is_some());
        match (session.is_on_answer(), session.palindrome().is_some()) {
            (true, _) if has_form => formula!(
                "Each row of Euclid is a point (r, y). At every point of this grid your form is a multiple of {}. Press w for the reason.",
                n
            ),
            (true, true) => formula!(
                "Each row of Euclid is a point (r, y) of a square grid. The two shortest lie on the circle r² + y² = {}. Press w for the reason.",
                n
            ),
            (true, false) => formula!(
                "Each row of Euclid is a point (r, y) of a slanted grid, whose cells have area {}. The arrow keys pick two rows; w explains.",
                n
            ),
            (false, true) => formula!(
                "The grid's squares have area {}. So the dot product of two rows is {} times their dot product in grid steps.",
                &n,
                &n
            ),
            (false, false) => formula!(
                "Each cell of the grid has area {}, and any two rows span a whole number of cells. That number is the entry in the triangle.",
                n
            ),
        }
    }

    fn why(&self, session: &Session) -> Topic {
        match session.subject().filter(|_| session.is_on_answer()) {
            Some(subject) if subject.equation().is_some() => subject.main_topic(),
            Some(_) if session.palindrome().is_some() => Topic::TURN,
            _ => cell::topic(session),
        }
    }

    fn copy(&self, session: &Session) -> Result<Export, &'static str> {
        Exportable::Identity.export(session)
    }

    fn hints(&self, _: &Session) -> Vec<Hint> {
        vec![("←↑↓→", "rows"), ("space", "sign"), ("[ ]", "other a")]
    }

    fn footnote(&self, session: &Session) -> Option<Formula> {
        Some(cell::place(session))
    }

    fn named_numbers(&self, session: &Session) -> Vec<(Formula, BigUint)> {
        cell::named_numbers(session)
    }

    fn moved(&mut self, direction: Direction, session: &mut Session) {
        session.move_cursor(direction);
    }

    /// ◇ goes to the row that was clicked, or as near to it as the triangle has an identity.
    fn pointed(&mut self, click: Spot, session: &mut Session) {
        let (Some(row), Some(triangle)) = (self.figure.nearest(click), session.triangle()) else {
            return;
        };
        let depth = session.cursor().depth().min(row - 1);
        let last = triangle.run().quotients().len() + 2 - depth;
        let steps = row.min(last) - (depth + 1).min(last);
        session.set_cursor(Cursor::at(depth + steps / 2, steps, triangle));
    }
}
