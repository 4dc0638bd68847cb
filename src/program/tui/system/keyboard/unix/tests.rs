use super::decoder::ByteDecoder;
use crate::program::tui::Background;
use crate::program::tui::system::keyboard::Incoming::{self, AfterEscape};
use crate::program::tui::system::pixel_support::Answer;
use crossterm::event::KeyCode::{self, Char};
use crossterm::event::{Event, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

const ESC: Incoming = with(KeyModifiers::NONE, KeyCode::Esc);
const LIGHT: Incoming = Incoming::Background(Some(Background::Light));

const fn with(modifiers: KeyModifiers, code: KeyCode) -> Incoming {
    Incoming::Input(Event::Key(KeyEvent::new(code, modifiers)))
}

fn key(code: KeyCode) -> Incoming {
    with(KeyModifiers::NONE, code)
}

fn typed(text: &str) -> Vec<Incoming> {
    text.chars().map(|character| key(Char(character))).collect()
}

fn mouse(kind: MouseEventKind) -> Incoming {
    let modifiers = KeyModifiers::NONE;
    Incoming::Input(Event::Mouse(MouseEvent { kind, column: 39, row: 11, modifiers }))
}

/// Each piece is one read. An empty piece is a pause of any length, and one comes at the end.
fn decode(pieces: &[&[u8]]) -> Vec<Incoming> {
    let mut decoder = ByteDecoder::default();
    let mut decoded = Vec::new();
    for piece in pieces.iter().chain([&&b""[..]]) {
        if !piece.is_empty() {
            decoded.extend(decoder.push(piece));
        } else if decoder.patience().is_some() {
            decoded.extend(decoder.pause());
            assert_eq!(decoder.patience(), None, "an idle reader would wake");
        }
    }
    decoded
}

/// Sequences, each with what it means, if anything.
fn sequences() -> Vec<(&'static [u8], Option<Incoming>)> {
    let click = mouse(MouseEventKind::Down(MouseButton::Left));
    vec![
        (b"\x1b[B", Some(key(KeyCode::Down))),
        (b"\x1bOD", Some(key(KeyCode::Left))),
        (b"\x1b[1;3D", Some(with(KeyModifiers::ALT, KeyCode::Left))),
        (b"\x1b[1;5C", Some(with(KeyModifiers::CONTROL, KeyCode::Right))),
        (b"\x1bOc", Some(with(KeyModifiers::CONTROL, KeyCode::Right))),
        (b"\x1b[Z", Some(key(KeyCode::BackTab))),
        (b"\x1b[4~", Some(key(KeyCode::End))),
        (b"\x1b[7$", Some(with(KeyModifiers::SHIFT, KeyCode::Home))),
        (b"\x1b[3;5~", Some(with(KeyModifiers::CONTROL, KeyCode::Delete))),
        (b"\x1bOP", Some(key(KeyCode::F(1)))),
        (b"\x1b[11~", Some(key(KeyCode::F(1)))),
        (b"\x1b[[A", Some(key(KeyCode::F(1)))),
        (b"\x1b[99;5u", Some(with(KeyModifiers::CONTROL, Char('c')))),
        (b"\x1b[<0;40;12M", Some(click.clone())),
        (b"\x1b[M H,", Some(click)),
        (b"\x1b[<0;40;12m", Some(mouse(MouseEventKind::Moved))),
        (b"\x1b[<35;40;12M", Some(mouse(MouseEventKind::Moved))),
        (b"\x1b[<65;40;12M", Some(mouse(MouseEventKind::ScrollDown))),
        (b"\x1b[200~1\r\x1b[A\x1b[201~", Some(Incoming::Input(Event::Paste("1\r\x1b[A".into())))),
        (b"\x1b]11;rgb:ffff/ffff/dddd\x07", Some(LIGHT)),
        (b"\x1b]11;rgb:ffff/ffff/dddd\x1b\\", Some(LIGHT)),
        (b"\x1b]10;rgb:0/0/0\x07", None),
        (b"\x1b[?64;1;2c", Some(Incoming::Pixels(Answer::Features { has_sixel: false }))),
        (b"\x1b[?2026;2$y", None),
        (b"\x1b[12;40R", None),
        (b"\x1b[I", None),
        (b"\x1b[99999999999~", None),
        (b"\x1bP>|tmux 3.3a\x1b\\", None),
    ]
}

#[test]
fn a_sequence_means_the_same_wherever_the_reads_cut_it() {
    for (sequence, meaning) in sequences() {
        let bytes = ["5²".as_bytes(), sequence, b"q"].concat();
        let expected = [typed("5²"), Vec::from_iter(meaning), typed("q")].concat();
        for size in 1..=bytes.len() {
            let pieces: Vec<_> = bytes.chunks(size).collect();
            assert_eq!(decode(&pieces), expected, "{}", sequence.escape_ascii());
        }
    }
}

#[test]
fn escape_just_before_a_sequence_leaves_it_whole() {
    for (sequence, meaning) in sequences() {
        let expected = match meaning {
            Some(Incoming::Input(Event::Key(key))) => vec![AfterEscape(key)],
            other => [ESC].into_iter().chain(other).collect(),
        };
        assert_eq!(decode(&[b"\x1b", sequence]), expected, "{}", sequence.escape_ascii());
    }
}

#[test]
fn a_known_sequence_is_not_typed_however_long_after_its_escape_it_comes() {
    for (sequence, meaning) in sequences() {
        if let Some(meaning) = meaning {
            assert_eq!(decode(&[b"\x1b", b"", &sequence[1..]]), [ESC, meaning]);
        }
    }
    assert_eq!(decode(&[b"\x1b[<35;4", b"", b"0;12M"]), [mouse(MouseEventKind::Moved)]);
}

#[test]
fn every_quick_escape_counts() {
    assert_eq!(decode(&[b"\x1b\x1b"]), [ESC, ESC]);
    assert_eq!(decode(&[b"\x1b\x1b\x1bq"]), [ESC, ESC, AfterEscape(Char('q').into())]);
}

#[test]
fn keys_that_only_begin_like_a_sequence_are_kept() {
    for text in ["[", "[[", "[]", "]", "]11", "]1105 ", "O", "P", "P1", "Pq"] {
        let mut expected = typed(text);
        expected[0] = AfterEscape(Char(text.chars().next().unwrap()).into());
        assert_eq!(decode(&[b"\x1b", text.as_bytes()]), expected, "{text}");
    }
    assert_eq!(decode(&[b"\x1b", b"", b"[3,1]"]), [vec![ESC], typed("[3,1]")].concat());
    assert_eq!(decode(&[b"\x1b", b"", b"[", b"A"]), [vec![ESC], typed("[A")].concat());
}

#[test]
fn a_broken_sequence_or_character_never_swallows_ctrl_c() {
    for start in [&b"\x1b[12;"[..], b"\x1b]11;rgb:", b"\xe2\x88", b"\xff"] {
        assert_eq!(decode(&[start, b"\x03"]), [with(KeyModifiers::CONTROL, Char('c'))]);
    }
    assert_eq!(decode(&[b"\x1b]11;rgb:", b"", b"q"]), typed("q"));
}

#[test]
fn a_paste_whose_end_never_comes_gives_the_keys_back() {
    let paste = || Incoming::Input(Event::Paste("829".into()));
    assert_eq!(decode(&[b"\x1b[200~829", b"", b"q"]), [paste(), key(KeyCode::Char('q'))]);
    let interrupt = with(KeyModifiers::CONTROL, KeyCode::Char('c'));
    assert_eq!(decode(&[b"\x1b[200~829", b"\x03"]), [paste(), interrupt]);
}

#[test]
fn the_linux_consoles_shift_tab_and_the_application_keypad_are_keys() {
    assert_eq!(decode(&[b"\x1b\t"]), [key(KeyCode::BackTab)]);
    assert_eq!(decode(&[b"\x1bOx\x1bOr\x1bOy\x1bOo\x1bOp\x1bOk"]), typed("829/0+"));
}
