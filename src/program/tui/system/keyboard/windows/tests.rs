use super::Keyboard;
use crate::program::tui::Background;
use crate::program::tui::system::keyboard::Incoming;
use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

fn code(character: char) -> KeyCode {
    match character {
        '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        '\x1b' => KeyCode::Esc,
        _ => KeyCode::Char(character),
    }
}

fn with(modifiers: KeyModifiers, character: char) -> Event {
    Event::Key(KeyEvent::new(code(character), modifiers))
}

fn press(character: char) -> Event {
    with(KeyModifiers::NONE, character)
}

fn release(character: char) -> Event {
    Event::Key(KeyEvent::new_with_kind(code(character), KeyModifiers::NONE, KeyEventKind::Release))
}

fn presses(text: &str) -> Vec<Event> {
    text.chars().map(press).collect()
}

fn strokes(text: &str) -> Vec<Event> {
    text.chars().flat_map(|character| [press(character), release(character)]).collect()
}

fn inputs(events: impl IntoIterator<Item = Event>) -> Vec<Incoming> {
    events.into_iter().map(Incoming::Input).collect()
}

/// Each group comes at once, and a pause follows it.
fn decode(groups: &[Vec<Event>]) -> Vec<Incoming> {
    let mut decoder = Keyboard::default();
    let mut decoded = Vec::new();
    for group in groups {
        for event in group {
            decoded.extend(decoder.push(event.clone()));
        }
        if decoder.patience().is_some() {
            decoded.extend(decoder.pause());
        }
        assert_eq!(decoder.patience(), None, "an idle reader would wake");
    }
    decoded
}

#[test]
fn a_burst_of_keys_is_one_paste() {
    for text in ["-5", "1234\n5678\n", "1\t2", "1105", "[1]1", "[3,1]"] {
        assert_eq!(decode(&[strokes(text)]), inputs([Event::Paste(text.into())]));
    }
}

#[test]
fn typed_and_held_keys_stay_keys() {
    let groups = [strokes("-"), strokes("5"), strokes("\n"), presses("jjj"), vec![release('j')]];
    assert_eq!(decode(&groups), inputs(presses("-5\njjj")));
    let alt_gr = with(KeyModifiers::ALT | KeyModifiers::CONTROL, '[');
    assert_eq!(decode(&[vec![alt_gr]]), inputs([press('[')]));
}

#[test]
fn an_alt_code_is_typed_alone_and_inside_a_paste() {
    let groups = [strokes("5"), vec![release('²')]];
    assert_eq!(decode(&groups), inputs(presses("5²")));
    let pasted = [vec![release('−')], strokes("5"), vec![release('²')]].concat();
    assert_eq!(decode(&[pasted]), inputs([Event::Paste("−5²".into())]));
}

#[test]
fn other_releases_type_nothing() {
    let from_the_shell = vec![release('9'), release('\n')];
    let shift_let_go_first = vec![press('?'), release('/')];
    let dead_key = vec![release('^')];
    let decoded = decode(&[from_the_shell, shift_let_go_first, dead_key]);
    assert_eq!(decoded, inputs([press('?')]));
}

#[test]
fn the_release_after_a_shortcut_of_the_terminal_types_nothing() {
    for held in [KeyModifiers::CONTROL, KeyModifiers::NONE] {
        let let_go = |character| {
            Event::Key(KeyEvent::new_with_kind(code(character), held, KeyEventKind::Release))
        };
        for paste_key in ['v', 'V', 'м'] {
            let before = [vec![let_go(paste_key)], strokes("829")].concat();
            let after = [strokes("829"), vec![let_go(paste_key)]].concat();
            assert_eq!(decode(&[before, after]), inputs(vec![Event::Paste("829".into()); 2]));
        }
        for zoom_key in ['0', '=', '-', 'à'] {
            assert_eq!(decode(&[strokes("j"), vec![let_go(zoom_key)]]), inputs([press('j')]));
        }
    }
}

#[test]
fn a_pasted_symbol_that_the_keyboard_lacks_is_kept() {
    let symbol = |character| vec![release(character)];
    let pasted = [symbol('['), strokes("2"), symbol('^'), strokes("5"), symbol(']')].concat();
    assert_eq!(decode(&[pasted]), inputs([Event::Paste("[2^5]".into())]));
}

#[test]
fn an_answer_comes_without_escapes_or_releases() {
    let groups = [presses("]11;rgb:0c0c/0c0c/0c0c\\"), vec![release('²')]];
    let expected = [Incoming::Background(Some(Background::Dark)), Incoming::Input(press('²'))];
    assert_eq!(decode(&groups), expected);
}

#[test]
fn keys_that_only_begin_like_an_answer_are_kept() {
    assert_eq!(decode(&[strokes("]"), strokes("]]")]), inputs(presses("]]]")));
    assert_eq!(decode(&[strokes("]1105")]), inputs([Event::Paste("]1105".into())]));
}
