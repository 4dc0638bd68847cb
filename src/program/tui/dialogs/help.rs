//! The help: the idea in a few words, every key, and what the marks mean.

use super::dialog::{Context, Dialog, Reply, centred};
use crate::program::notation::{Formula, Role, formula};
use crate::program::session::Session;
use crate::program::tui::action::Action;
use crate::program::tui::drawing::{Cut, Painter, TextRow, Typesetter, dialog_inside};
use crate::program::tui::keys::BINDINGS;
use crate::program::tui::panel::Hint;
use crate::program::tui::views::VIEWS;
use crate::program::tui::widgets::article::Article;
use ratatui::layout::{Margin, Rect};

const WIDEST: usize = 90;
const KEY_WIDTH: usize = 13;

const IDEA: &str = "Some numbers are a sum of two squares, like 13 = 2² + 3², and some are not, like 21. This program shows which, and finds the squares with Euclid's algorithm. Press w on anything to see why it is so, or L for a short course.";

const STEPS: [(&str, &str); 5] = [
    ("space", "the next step; backspace goes back"),
    ("←→", "another question; the tab By hand checks your own divisions"),
    ("a", "all the steps on one page"),
    ("1 2 3", "the reason behind an underlined word"),
    ("esc", "back to where you were"),
];

const MARKS: [(&str, &str); 8] = [
    ("r₁ r₂ …", "the list of remainders, which starts with n and a"),
    ("5·10²⁴", "the size of a multiplier that is too long for its cell"),
    ("⋮", "some rows are left out here"),
    ("coprime", "with no common factor; books call such a way primitive"),
    ("◆ ◇", "the remainders that the highlighted identity uses; in the lattice, two arrows"),
    ("✓", "both sides were worked out separately, and agree"),
    ("12…89(101d)", "a number of 101 digits; Enter shows it whole, and a copy is always whole"),
    ("probable", "a prime above 2⁶⁴ has passed a test that no composite is known to pass"),
];

const INPUTS: [(&str, &str); 10] = [
    ("1105", "a number, or an expression such as 2^32+1 or nextprime(10^50)"),
    ("1000..1020", "a range, shown on the number line"),
    ("least(4)", "the least number with four ways"),
    ("829/100", "Euclid's algorithm on a pair of your own"),
    ("[3,2,1,2|]", "half of a palindrome of quotients"),
    ("7+9i", "a point of the circle"),
    ("x^2+3y^2=28", "another equation"),
    ("x^2=2 mod 7", "a congruence"),
    ("xy=12 and x>0", "several conditions: equations, congruences or bounds"),
    ("sqrt(61)", "the continued fraction of a square root"),
];

#[derive(Default)]
pub struct Help(Article);

fn section(
    title: &'static str,
    entries: impl IntoIterator<Item = (Formula, Formula)>,
    text: Typesetter,
    width: usize,
) -> Vec<TextRow> {
    let mut rows = vec![TextRow::default(), TextRow::of(title, Role::Strong)];
    for (key, meaning) in entries {
        let key = text.phrase(&key.tagged(Role::Key));
        let padding = KEY_WIDTH.saturating_sub(key.width());
        let line = key.indented(padding).then(text.phrase(&meaning).indented(2));
        rows.extend(line.wrap(width, KEY_WIDTH + 2));
    }
    rows
}

impl Dialog for Help {
    fn update(&mut self, screen: Rect, text: Typesetter, _: &Session) {
        let inside = dialog_inside(centred(screen, WIDEST, usize::MAX));
        let width = inside.column_count();
        let plain =
            |(key, meaning): (&'static str, &'static str)| (formula!(key), formula!(meaning));
        let key = |(key, meaning)| plain((text.key(key), meaning));
        let keys = BINDINGS.iter().map(|binding| key((binding.label, binding.help)));
        let views = VIEWS.iter().map(|view| {
            let name =
                if view.side_of.is_some() { formula!("  ") } else { formula!("{}: ", view.name) };
            (formula!("{}", view.key.to_string()), formula!("{}{}", name, view.question))
        });
        let mut rows = text.prose(&formula!(IDEA), width);
        rows.extend(section("Keys", keys, text, width));
        rows.extend(section("Keys after w", STEPS.map(key), text, width));
        rows.extend(section("Views", views, text, width));
        rows.extend(section("What to type", INPUTS.map(plain), text, width));
        rows.extend(section("Marks", MARKS.map(plain), text, width));
        self.0.set(rows, inside.row_count());
    }

    fn draw(&self, painter: &mut Painter, screen: Rect, _: &Session) {
        let area = centred(screen, WIDEST, usize::MAX);
        let inside = painter.dialog_box(area, &formula!("Help"));
        self.0.draw(painter, inside);
        if self.0.has_more_below() && inside != area {
            let border = area.inner(Margin::new(2, 0)).row(area.row_count() - 1);
            painter.note(border, painter.text.phrase(&Formula::of("↓ more", Role::Key)));
        }
    }

    fn is_help(&self) -> bool {
        true
    }

    fn hints(&self) -> Vec<Hint> {
        vec![("↑↓", "scroll"), ("PgDn", "next page"), ("esc", "close")]
    }

    fn handle(&mut self, action: Action, _: Context) -> Reply {
        match action {
            Action::Back | Action::Leave | Action::Help | Action::Accept => return Reply::Close,
            Action::Learn | Action::Why | Action::Find => return Reply::Then(action),
            Action::Move(direction) => self.0.scroll(direction),
            _ => {}
        }
        Reply::Stay
    }
}
