//! The one table of keys, which dispatch, the help and the finder all read. Each view adds its own letter.

use super::action::Action;
use super::views;
use crate::program::session::{Direction, TextEdit};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

pub struct Binding {
    /// How the help writes the keys.
    pub label: &'static str,
    pub help: &'static str,
    pub keys: &'static [(KeyCode, Action)],
}

const fn binding(
    label: &'static str,
    help: &'static str,
    keys: &'static [(KeyCode, Action)],
) -> Binding {
    Binding { label, help, keys }
}

use Action::{Focus, Key, Move, Neighbour, Root};
use KeyCode::Char;

#[rustfmt::skip]
pub static BINDINGS: &[Binding] = &[
    binding("←↑↓→", "move the cursor (also h k j l)", &[
        (KeyCode::Left, Move(Direction::Left)), (KeyCode::Up, Move(Direction::Up)),
        (KeyCode::Down, Move(Direction::Down)), (KeyCode::Right, Move(Direction::Right)),
        (Char('h'), Move(Direction::Left)), (Char('k'), Move(Direction::Up)),
        (Char('j'), Move(Direction::Down)), (Char('l'), Move(Direction::Right)),
    ]),
    binding("y", "copy what is highlighted", &[(Char('y'), Action::Copy)]),
    binding("Y", "copy more: as LaTeX or JSON, or the command for this screen", &[(Char('Y'), Action::CopyMenu)]),
    binding("n", "type a new number (a digit or a paste does too)", &[(Char('n'), Action::NewInput)]),
    binding("w", "why? The reason for what is highlighted, step by step", &[(Char('w'), Action::Why)]),
    binding("/", "find a view, an explanation or an action by its name", &[(Char('/'), Action::Find)]),
    binding("L", "learn: start the course, or list its lessons", &[(Char('L'), Action::Learn)]),
    binding("tab", "go to the next pane; Shift-Tab goes back",
        &[(KeyCode::Tab, Focus { forward: true }), (KeyCode::BackTab, Focus { forward: false })]),
    binding("v", "list the views", &[(Char('v'), Action::ViewMenu)]),
    binding("I", "show the identities, the paper's factorizations", &[(Char('I'), Action::ShowIdentities)]),
    binding(".", "show or hide the trivial identities", &[(Char('.'), Action::Trivial)]),
    binding("space", "switch between a cell's + and − identity", &[(Char(' '), Action::Sign)]),
    binding("g", "go to a cell by its row and column", &[(Char('g'), Action::GoTo)]),
    binding(">", "go to the next sum of two squares", &[(Char('>'), Neighbour { forward: true })]),
    binding("<", "go to the previous sum of two squares", &[(Char('<'), Neighbour { forward: false })]),
    binding("]", "take the next a, another square root of −1 mod n", &[(Char(']'), Root { forward: true })]),
    binding("[", "take the previous a", &[(Char('['), Root { forward: false })]),
    binding("e", "edit the number in place", &[(Char('e'), Action::EditInPlace)]),
    binding("u", "undo a change of n, a or the quotients", &[(Char('u'), Action::Undo)]),
    binding("W", "show long numbers with all their digits", &[(Char('W'), Action::WholeNumbers)]),
    binding("enter", "accept; where there is nothing to accept, the same as W", &[(KeyCode::Enter, Action::Accept)]),
    binding("backspace", "in w or a lesson: a step back", &[(KeyCode::Backspace, Action::StepBack)]),
    binding("esc", "go back, or stop a running search", &[(KeyCode::Esc, Action::Back)]),
    binding("Home End", "jump to the ends; twice, to the triangle's corners",
        &[(KeyCode::Home, Move(Direction::Home)), (KeyCode::End, Move(Direction::End))]),
    binding("PgUp PgDn", "jump ten rows, or turn the page of a proof",
        &[(KeyCode::PageUp, Move(Direction::PageUp)), (KeyCode::PageDown, Move(Direction::PageDown))]),
    binding("b", "build: pick a quotient and change it", &[(Char('b'), Action::Build)]),
    binding("+ - a x", "after b: raise, lower, add, delete a quotient", &[
        (Char('+'), Key('+')), (Char('='), Key('+')), (Char('-'), Key('-')),
        (Char('a'), Key('a')), (KeyCode::Insert, Key('a')), (Char('x'), Key('x')), (KeyCode::Delete, Key('x')),
    ]),
    binding("T", "after b: change a quotient alone, or with its mirror", &[(Char('T'), Key('T'))]),
    binding("J", "on the number line: jump to the next n with as many ways", &[(Char('J'), Key('J'))]),
    binding("f", "factor a long pair's n, or carry on a stopped search", &[(Char('f'), Action::Factor)]),
    binding("s", "save to a file: a list, a figure or a LaTeX document", &[(Char('s'), Action::Save)]),
    binding("M", "turn the mouse off, to select text, or on", &[(Char('M'), Action::Mouse)]),
    binding("?", "show the help (also F1)", &[(Char('?'), Action::Help), (KeyCode::F(1), Action::Help)]),
    binding("q", "quit (also Ctrl-C); Ctrl-Z suspends", &[(Char('q'), Action::Leave)]),
];

/// Returns the action of a key. `typing` says whether keys are taken as typed text just now.
pub fn action(key: &KeyEvent, typing: bool) -> Option<Action> {
    let control = key.modifiers.contains(KeyModifiers::CONTROL);
    let alt = key.modifiers.contains(KeyModifiers::ALT);
    match key.code {
        Char('c') if control => return Some(Action::Quit),
        Char('z') if control => return Some(Action::Suspend),
        Char('l') if control => return Some(Action::Redraw),
        Char('j') if control => return Some(Action::Accept),
        // Some terminals send Backspace as Ctrl-H.
        Char('h') if control => return action(&KeyCode::Backspace.into(), typing),
        Char('n') if control => return Some(Action::LessonStep { forward: true }),
        Char('p') if control => return Some(Action::LessonStep { forward: false }),
        _ => {}
    }
    if typing && let Some(action) = text_action(key.code, control, alt) {
        return Some(action);
    }
    let bound =
        BINDINGS.iter().flat_map(|binding| binding.keys).find(|(code, _)| *code == key.code);
    match (key.code, bound) {
        (Char(_), _) if control => None,
        (_, Some((_, action))) => Some(action.clone()),
        (Char(digit), None) if digit.is_numeric() => Some(Action::Insert(digit.into())),
        (Char(letter), None) => Some(views::with_key(letter).map_or(Key(letter), Action::Toggle)),
        _ => None,
    }
}

fn text_action(code: KeyCode, control: bool, alt: bool) -> Option<Action> {
    Some(Action::Edit(match (code, control) {
        (Char('b') | KeyCode::Left, _) if alt => TextEdit::GoToPrevWord,
        (Char('f') | KeyCode::Right, _) if alt => TextEdit::GoToNextWord,
        (Char('d'), _) if alt => TextEdit::DeleteNextWord,
        (KeyCode::Backspace, _) if alt => TextEdit::DeletePrevWord,
        (Char(c), false) => return Some(Action::Insert(c.into())),
        (KeyCode::Backspace, false) => TextEdit::DeletePrevChar,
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
