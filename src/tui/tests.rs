use super::keys::{self, BINDINGS};
use super::screen::Screen;
use super::theme::Theme;
use crate::control::Control;
use crate::input::{Query, read};
use crate::random::Random;
use crate::session::tests::reports;
use crate::session::{Dialog, JobReport, Session, WorkOptions};
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use num_bigint::BigUint;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use std::collections::VecDeque;
use std::time::Duration;

struct App {
    session: Session,
    screen: Screen,
}

impl App {
    fn new(input: &str, ascii: bool) -> Self {
        Self { session: Session::opened(input), screen: Screen::new(Theme { ascii, colour: true }) }
    }

    fn event(&mut self, event: Event) {
        if let Some(action) = keys::action(&event, &self.session, &self.screen) {
            self.session.apply(action);
        }
    }

    fn press(mut self, keys: &str) -> Self {
        for key in keys.chars() {
            self.event(Event::Key(KeyCode::Char(key).into()));
            self.session.settle();
        }
        self
    }

    fn draw(&mut self, width: u16, height: u16) -> String {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        self.screen.draw(&mut self.session, &mut buffer);
        let row = |y| {
            (0..width).map(|x| buffer[(x, y)].symbol()).collect::<String>().trim_end().to_owned()
                + "\n"
        };
        (0..height).map(row).collect()
    }
}

fn screens(cases: &[(&str, &str)], width: u16, height: u16) -> String {
    cases
        .iter()
        .map(|(input, keys)| App::new(input, false).press(keys).draw(width, height))
        .collect::<Vec<_>>()
        .join("\n")
}

#[test]
fn the_four_panes() {
    insta::assert_snapshot!(screens(
        &[("829", "jl"), ("1105", "]"), ("10^100+949", "jjl"), ("829", "bl+")],
        80,
        24
    ));
}

#[test]
fn inputs_that_teach() {
    let inputs =
        ["0", "1", "2", "-5", "21", "45", "8/3", "829/100", "829/583"].map(|input| (input, ""));
    insta::assert_snapshot!(screens(&[&inputs[..], &[("829", "2^")]].concat(), 80, 24));
}

#[test]
fn views_and_dialogs() {
    let cases = [
        ("829", "jlp"),
        ("829", "jjll p"),
        ("829", "d"),
        ("829", "m"),
        ("5525", "c"),
        ("829", "t"),
        ("829", "i"),
        ("10/4", "i"),
        ("1000009", "z"),
        ("829", "Y"),
        ("829", "?"),
    ];
    insta::assert_snapshot!(screens(&cases, 80, 24));
}

#[test]
fn wide_compact_and_ascii_layouts() {
    let ascii = App::new("829", true).press("jl").draw(80, 24);
    insta::assert_snapshot!(
        [
            screens(&[("1000033", "jlp")], 160, 36),
            screens(&[("829", ""), ("829", "d")], 44, 14),
            ascii
        ]
        .join("\n")
    );
}

#[test]
fn every_view_draws_at_every_size_and_ascii_stays_ascii() {
    let sizes = (0..=9).flat_map(|width| (0..=6).map(move |height| (width, height)));
    let sizes: Vec<_> = sizes
        .chain((10..140).step_by(3).map(|width| (width, width * 7 % 43)))
        .chain([(1, 200), (400, 1), (400, 120)])
        .collect();
    for input in ["1105", "10^100+949", "1", "21", "8/3", "2^"] {
        for keys in ["", "p", "d", "m", "c", "t", "i", "z", "b", "?", "Y", "g", "e"] {
            let mut app = App::new(input, true).press(keys);
            for &(width, height) in &sizes {
                let text = app.draw(width, height);
                assert!(text.is_ascii(), "{input} {keys} {width}×{height}");
            }
            // A question mark is what stands in for a symbol that nobody thought of.
            assert!(
                app.draw(160, 50).matches('?').count() <= 1 + keys.matches('?').count(),
                "{input} {keys}"
            );
        }
    }
}

#[test]
fn nothing_half_shown_passes_for_a_whole_claim() {
    assert!(App::new("1105", false).draw(20, 6).contains("47² + 1² = …"));
    assert!(!App::new("829", false).press("e*").draw(80, 24).contains("prime"));
}

#[test]
fn releases_are_ignored_and_altgr_is_text() {
    let mut app = App::new("829", false).press("n");
    app.event(Event::Key(KeyEvent::new(
        KeyCode::Char('['),
        KeyModifiers::CONTROL | KeyModifiers::ALT,
    )));
    app.event(Event::Key(KeyEvent::new_with_kind(
        KeyCode::Char('['),
        KeyModifiers::NONE,
        KeyEventKind::Release,
    )));
    assert_eq!(app.session.editor.unwrap().field.value(), "[");
}

#[test]
fn no_key_is_bound_twice_and_the_manual_lists_each() {
    let keys: Vec<_> =
        BINDINGS.iter().flat_map(|binding| binding.keys).map(|(key, _)| key).collect();
    assert_eq!(keys.iter().collect::<std::collections::HashSet<_>>().len(), keys.len());
    let manual = include_str!("../../docs/keys.md");
    for key in keys.iter().filter_map(|key| key.as_char()).filter(|&key| key != ' ') {
        assert!(manual.contains(&format!("`{key}`")), "{key}");
    }
}

/// Everything that the session holds belongs to its n.
fn assert_consistent(session: &Session) {
    let Some(subject) = &session.subject else { return };
    let n = subject.n.magnitude();
    assert!(subject.factors.iter().all(|factors| factors.n() == n));
    assert!(
        subject.survey.iter().flat_map(|survey| survey.representations.first()).all(|found| &found
            .x
            * &found.x
            + &found.y * &found.y
            == *n)
    );
    assert!(
        subject.fewest.iter().flatten().all(|fewest| fewest
            .squares
            .iter()
            .map(|x| x * x)
            .sum::<BigUint>()
            == *n)
    );
    if let Some(explored) = &subject.explored {
        assert_eq!(explored.run.n() * &explored.scale * &explored.scale, *n);
        assert!(
            explored
                .inverse
                .iter()
                .flatten()
                .all(|found| &found.inverse * explored.run.a() % explored.run.n() == BigUint::ONE)
        );
    }
    if let Some(editor) = session.editor.as_ref().filter(|_| !session.is_outdated()) {
        assert_eq!(subject.editable_text(), editor.field.value());
    }
}

/// Reads back each ticked identity that is on the screen whole, and returns how many there were.
fn assert_identities_true(text: &str) -> usize {
    assert!(!text.contains('✗'), "{text}");
    let whole = text
        .lines()
        .filter_map(|line| line.split_once('▸')?.1.split_once(" ✓"))
        .filter(|(identity, _)| !identity.contains(['…', '┃', '━', '┏', '┗']));
    let check = |(identity, _): (&str, &str)| {
        let difference = read(&format!("{})", identity.replace(" = ", " - (")), &Control::new())
            .map(|reading| reading.query);
        assert!(matches!(difference, Ok(Query::Number { n, .. }) if n.bits() == 0), "{text}");
    };
    whole.map(check).count()
}

#[test]
fn a_storm_of_keys_pastes_resizes_and_late_results_breaks_nothing() {
    const PASTES: [&str; 14] = [
        "829",
        "1105",
        "5525",
        "45",
        "21",
        "0",
        "-5",
        "8/3",
        "5/12",
        "[3,2,1,2|]",
        "2^32+1",
        "10^100+949",
        "1 000\n\u{1b}[２",
        "fib(999)/fib(998)",
    ];
    let effort = WorkOptions { timeout: Some(Duration::from_millis(30)), ..WorkOptions::default() };
    let mut app = App {
        session: Session::new("829".into(), effort, true),
        screen: Screen::new(Theme { ascii: false, colour: true }),
    };
    let mut keys: Vec<_> =
        BINDINGS.iter().flat_map(|binding| binding.keys).map(|(key, _)| *key).collect();
    keys.extend(
        "0125^/"
            .chars()
            .map(KeyCode::Char)
            .chain([KeyCode::Backspace])
            .chain([KeyCode::Esc, KeyCode::Enter].repeat(5)),
    );
    let (mut random, mut size, mut late, mut checked) =
        (Random(829), (80, 24), Vec::<VecDeque<JobReport>>::new(), 0);
    for _ in 0..12_000 {
        match random.below(24) {
            0 => {
                size = [(random.below(200) as u16, random.below(60) as u16), (80, 24), (160, 50)]
                    [random.below(3)]
            }
            1 | 2 => {
                app.event(Event::Paste(PASTES[random.below(PASTES.len())].into()));
                if !matches!(app.session.dialog, Some(Dialog::SaveAs(..))) {
                    app.event(Event::Key(KeyCode::Enter.into()));
                }
            }
            3 | 4 => {
                let kind = [
                    MouseEventKind::Down(MouseButton::Left),
                    MouseEventKind::ScrollUp,
                    MouseEventKind::ScrollDown,
                ][random.below(3)];
                app.event(Event::Mouse(MouseEvent {
                    kind,
                    column: random.below(160) as u16,
                    row: random.below(40) as u16,
                    modifiers: KeyModifiers::NONE,
                }));
            }
            // The storm must not write files.
            _ if matches!(app.session.dialog, Some(Dialog::SaveAs(..))) => {
                app.event(Event::Key(KeyCode::Esc.into()))
            }
            _ => app.event(Event::Key(keys[random.below(keys.len())].into())),
        }
        for _ in 0..random.below(6) {
            late.extend(app.session.take_jobs().into_iter().map(|job| reports(job).into()));
            late.retain(|reports| !reports.is_empty());
            let job = random.below(late.len().max(1));
            late.get_mut(job)
                .and_then(VecDeque::pop_front)
                .into_iter()
                .for_each(|report| app.session.receive(report));
        }
        app.session.take_effects();
        assert_consistent(&app.session);
        checked += assert_identities_true(&app.draw(size.0, size.1));
    }
    assert!(checked > 1000, "only {checked} identities were seen");
}

/// The test runs itself again in a pseudo-terminal, where it opens the terminal and panics.
#[test]
#[cfg(unix)]
fn a_panic_on_any_thread_restores_the_terminal() {
    const NAME: &str = "tui::tests::a_panic_on_any_thread_restores_the_terminal";
    if std::env::var_os("PANIC_IN_TERMINAL").is_some() {
        let _terminal = super::terminal::Terminal::open(true).unwrap();
        let _ = std::thread::spawn(|| unreachable!("on a worker")).join();
        std::process::exit(0);
    }
    let pair = portable_pty::native_pty_system().openpty(portable_pty::PtySize::default()).unwrap();
    let mut command = portable_pty::CommandBuilder::new(std::env::current_exe().unwrap());
    command.args([NAME, "--exact", "--nocapture"]);
    command.env("PANIC_IN_TERMINAL", "1");
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let mut output = String::new();
    let _ =
        std::io::Read::read_to_string(&mut pair.master.try_clone_reader().unwrap(), &mut output);
    assert_eq!(child.wait().unwrap().exit_code(), 101);
    let order = ["\x1b[?1049h", "\x1b[?1000l", "\x1b[?1049l", "on a worker"]
        .map(|mark| output.find(mark).unwrap());
    assert!(
        order.is_sorted() && format!("{:?}", pair.master.get_termios().unwrap()).contains("ICANON")
    );
}
