//! The one table of keys. Dispatch, the footer and the help all read it.

use super::screen::Screen;
use crate::session::{Action, Dialog, Direction, Pane, QuotientChange, Session, TextEdit, View};
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};
use ratatui::layout::Position;

pub struct Binding {
    /// How the keys are written, and the same for a terminal without arrows.
    pub label: &'static str,
    pub keys: &'static [(KeyCode, Action)],
    /// A word for the footer, and a line for the help.
    pub word: &'static str,
    pub help: &'static str,
}

const fn binding(
    label: &'static str,
    word: &'static str,
    help: &'static str,
    keys: &'static [(KeyCode, Action)],
) -> Binding {
    Binding { label, keys, word, help }
}

use Action::{Move, Quotient, Toggle};
use KeyCode::Char;

#[rustfmt::skip]
pub static BINDINGS: [Binding; 29] = [
    binding("←↑↓→", "move", "move the cursor of the focused pane (also h k j l)", &[
        (KeyCode::Left, Move(Direction::Left)), (KeyCode::Up, Move(Direction::Up)),
        (KeyCode::Down, Move(Direction::Down)), (KeyCode::Right, Move(Direction::Right)),
        (Char('h'), Move(Direction::Left)), (Char('k'), Move(Direction::Up)),
        (Char('j'), Move(Direction::Down)), (Char('l'), Move(Direction::Right)),
    ]),
    binding("Home End", "ends", "jump to the ends; twice, to the triangle's corners",
        &[(KeyCode::Home, Move(Direction::Home)), (KeyCode::End, Move(Direction::End))]),
    binding("PgUp PgDn", "scroll", "jump ten rows, or scroll the proof",
        &[(KeyCode::PageUp, Move(Direction::PageUp)), (KeyCode::PageDown, Move(Direction::PageDown))]),
    binding("space", "sign", "switch between the + and the − identity", &[(Char(' '), Action::Sign)]),
    binding("g", "go to", "go to a typed i,j", &[(Char('g'), Action::GoTo)]),
    binding("tab", "pane", "focus the next pane; Shift-Tab, the previous",
        &[(KeyCode::Tab, Action::Focus { forward: true }), (KeyCode::BackTab, Action::Focus { forward: false })]),
    binding("n", "edit", "type a new n (a digit or a paste does too)", &[(Char('n'), Action::Replace)]),
    binding("e", "edit", "edit n in place", &[(Char('e'), Action::EditInPlace)]),
    binding("[ ]", "root", "previous, next root a",
        &[(Char('['), Action::Root { forward: false }), (Char(']'), Action::Root { forward: true })]),
    binding("< >", "next n", "previous, next n that has a root",
        &[(Char('<'), Action::Neighbour { forward: false }), (Char('>'), Action::Neighbour { forward: true })]),
    binding("f", "factor", "factor a long pair's n, or carry on a stopped search", &[(Char('f'), Action::Factor)]),
    binding("u", "undo", "undo any change of n, a or the quotients", &[(Char('u'), Action::Undo)]),
    binding("p", "proof", "Proof: why the selected identity holds", &[(Char('p'), Toggle(View::Proof))]),
    binding("d", "descent", "Descent: the smaller fractions inside n/a", &[(Char('d'), Toggle(View::Descent))]),
    binding("m", "continuants", "Continuants: their table and determinants", &[(Char('m'), Toggle(View::Continuants))]),
    binding("c", "circle", "Circle: every representation as a point", &[(Char('c'), Toggle(View::Circle))]),
    binding("t", "tiling", "Tiling: the algorithm as squares in a rectangle", &[(Char('t'), Toggle(View::Tiling))]),
    binding("i", "inverse", "Inverse: 1/a mod n from the run on n² and an + 1", &[(Char('i'), Toggle(View::Inverse))]),
    binding("z", "Gaussian", "Gaussian factors, and Euler's factoring method", &[(Char('z'), Toggle(View::Gaussian))]),
    binding("b", "build", "Build: pick a quotient, and its mirror follows", &[(Char('b'), Action::Build)]),
    binding("+ -", "change", "in Build: raise, lower the quotient", &[
        (Char('+'), Quotient(QuotientChange::Raise)), (Char('='), Quotient(QuotientChange::Raise)),
        (Char('-'), Quotient(QuotientChange::Lower)),
    ]),
    binding("a x", "insert, delete", "in Build: insert, delete one (also Insert, Delete)", &[
        (Char('a'), Quotient(QuotientChange::Insert)), (KeyCode::Insert, Quotient(QuotientChange::Insert)),
        (Char('x'), Quotient(QuotientChange::Delete)), (KeyCode::Delete, Quotient(QuotientChange::Delete)),
    ]),
    binding("y", "copy", "copy what is focused; Y opens the copy menu", &[(Char('y'), Action::Copy), (Char('Y'), Action::CopyMenu)]),
    binding("s", "save", "save to a file, or write a LaTeX worksheet", &[(Char('s'), Action::Save)]),
    binding("M", "mouse", "turn the mouse off, to select text, or on", &[(Char('M'), Action::Mouse)]),
    binding("enter", "explore", "accept; in Descent, explore that level", &[(KeyCode::Enter, Action::Accept)]),
    binding("esc", "back", "go back, or stop a running search", &[(KeyCode::Esc, Action::Back)]),
    binding("?", "help", "this help (also F1)", &[(Char('?'), Action::Help), (KeyCode::F(1), Action::Help)]),
    binding("q", "quit", "quit (also Ctrl-C); Ctrl-Z suspends", &[(Char('q'), Action::Quit)]),
];

/// The labels and words that the footer offers just now, the most useful first.
pub fn hints(session: &Session) -> Vec<(&'static str, &'static str)> {
    let labels: &[&str] = match (&session.dialog, session.focus, session.view) {
        (Some(Dialog::Help { .. }), ..) => return vec![("↑↓", "scroll"), ("esc", "close")],
        (Some(Dialog::Menu(menu)), ..) if menu.saving => {
            return vec![
                ("↑↓", "what"),
                ("←→", "format"),
                ("enter", "save"),
                ("y", "copy"),
                ("esc", "close"),
            ];
        }
        (Some(Dialog::Menu(_)), ..) => {
            return vec![
                ("↑↓", "what"),
                ("←→", "format"),
                ("enter", "copy"),
                ("s", "save to a file"),
                ("esc", "close"),
            ];
        }
        (Some(Dialog::Overwrite(..)), ..) => {
            return vec![("y", "overwrite"), ("n", "another name"), ("esc", "cancel")];
        }
        (Some(_), ..) => return vec![("enter", "accept"), ("esc", "cancel")],
        _ if session.editor.is_some() => {
            return vec![
                ("enter", "explore"),
                ("esc", "restore the old n"),
                ("↑↓", "earlier inputs"),
                ("F1", "help"),
            ];
        }
        (_, Pane::Quotients, _) => &["←↑↓→", "+ -", "a x", "u", "esc", "?", "q", "y"],
        (_, Pane::View, Some(View::Descent)) => {
            &["←↑↓→", "enter", "u", "y", "esc", "?", "q", "[ ]", "n", "tab"]
        }
        (_, Pane::View, Some(View::Proof)) => {
            &["←↑↓→", "space", "PgUp PgDn", "y", "esc", "?", "q", "[ ]", "n", "tab"]
        }
        (_, Pane::View, _) => &["←↑↓→", "[ ]", "y", "n", "tab", "esc", "?", "q"],
        _ if session.explored().is_none() => &["n", "< >", "y", "b", "u", "?", "q"],
        _ => &[
            "←↑↓→",
            "space",
            "y",
            "n",
            "[ ]",
            "p",
            "?",
            "q",
            "tab",
            "d",
            "c",
            "t",
            "b",
            "m",
            "i",
            "z",
            "s",
        ],
    };
    labels
        .iter()
        .filter_map(|label| BINDINGS.iter().find(|binding| binding.label == *label))
        .map(|binding| (binding.label, binding.word))
        .collect()
}

pub fn action(event: &Event, session: &Session, screen: &Screen) -> Option<Action> {
    match event {
        // Windows also reports releases.
        Event::Key(key) if key.kind != KeyEventKind::Release => key_action(key, session),
        Event::Paste(text) => Some(Action::Insert(text.clone())),
        Event::Mouse(mouse) if session.mouse => {
            let place = Position::new(mouse.column, mouse.row);
            match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => screen.target(place).map(Action::Pick),
                MouseEventKind::ScrollUp => {
                    Some(Action::Scroll(screen.pane(place)?, Direction::Up))
                }
                MouseEventKind::ScrollDown => {
                    Some(Action::Scroll(screen.pane(place)?, Direction::Down))
                }
                _ => None,
            }
        }
        _ => None,
    }
}

fn key_action(key: &KeyEvent, session: &Session) -> Option<Action> {
    let (control, alt) =
        (key.modifiers.contains(KeyModifiers::CONTROL), key.modifiers.contains(KeyModifiers::ALT));
    match key.code {
        Char('b') | KeyCode::Left if alt && session.is_typing() => {
            Some(Action::Edit(TextEdit::GoToPrevWord))
        }
        Char('f') | KeyCode::Right if alt && session.is_typing() => {
            Some(Action::Edit(TextEdit::GoToNextWord))
        }
        Char('d') if alt => Some(Action::Edit(TextEdit::DeleteNextWord)),
        KeyCode::Backspace if alt => Some(Action::Edit(TextEdit::DeletePrevWord)),
        Char('c') if control => Some(Action::Quit),
        Char('z') if control => Some(Action::Suspend),
        Char('l') if control => Some(Action::Redraw),
        Char('j') if control => Some(Action::Accept),
        code if session.is_typing()
            && !matches!(code, KeyCode::Up | KeyCode::Down)
            && text_action(code, control).is_some() =>
        {
            text_action(code, control)
        }
        Char(_) if control => None,
        Char(digit) if digit.is_numeric() => Some(Action::Insert(digit.into())),
        code => BINDINGS
            .iter()
            .flat_map(|binding| binding.keys)
            .find(|(bound, _)| *bound == code)
            .map(|(_, action)| action.clone()),
    }
}

fn text_action(code: KeyCode, control: bool) -> Option<Action> {
    Some(Action::Edit(match (code, control) {
        (Char(c), false) => return Some(Action::Insert(c.into())),
        (KeyCode::Backspace, false) | (Char('h'), true) => TextEdit::DeletePrevChar,
        (KeyCode::Backspace | Char('w'), true) => TextEdit::DeletePrevWord,
        (KeyCode::Delete, _) | (Char('d'), true) => TextEdit::DeleteNextChar,
        (KeyCode::Left, false) | (Char('b'), true) => TextEdit::GoToPrevChar,
        (KeyCode::Right, false) | (Char('f'), true) => TextEdit::GoToNextChar,
        (KeyCode::Left, true) => TextEdit::GoToPrevWord,
        (KeyCode::Right, true) => TextEdit::GoToNextWord,
        (KeyCode::Home, _) | (Char('a'), true) => TextEdit::GoToStart,
        (KeyCode::End, _) | (Char('e'), true) => TextEdit::GoToEnd,
        (Char('u'), true) => TextEdit::DeleteLine,
        (Char('k'), true) => TextEdit::DeleteTillEnd,
        _ => return None,
    }))
}
