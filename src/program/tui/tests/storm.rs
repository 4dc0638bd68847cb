//! Random keys, pastes, clicks and resizes, with jobs that end late and out of order.

use super::driver::Driver;
use crate::library::control::Control;
use crate::library::random::Random;
use crate::program::input::{Query, read};
use crate::program::session::{Job, WorkOptions};
use crate::program::tui::explorer::Explorer;
use crate::program::tui::keys::BINDINGS;
use crate::program::tui::views::VIEWS;
use crossterm::event::{Event, KeyCode, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use num_bigint::BigUint;
use ratatui::layout::Rect;
use std::time::Duration;

const PASTES: [&str; 23] = [
    "829",
    "1105",
    "5525",
    "45",
    "21",
    "0",
    "-5",
    "8/3",
    "5/12",
    "829/100",
    "-3..20",
    "7-9i",
    "sqrt(61)",
    "x^2+3xy+y^2=829",
    "2x^2+5y^2=0",
    "x^2-y^2=15",
    "3^2+4^2",
    "[3,2,1,2|]",
    "2^32+1",
    "10^100+949",
    "1 000\n\u{1b}[２",
    "fib(1999)/fib(1998)",
    "fib(1999)/7^100",
];

/// Checks that everything that the session holds belongs to its n.
fn assert_consistent(explorer: &Explorer) {
    let session = &explorer.session;
    let Some(subject) = session.subject() else { return };
    let n = subject.n.magnitude();
    assert!(subject.factors.iter().all(|factors| factors.n() == n));
    if let Some(found) = subject.representations().first() {
        assert_eq!(&found.x * &found.x + &found.y * &found.y, *n);
    }
    if let Some(fewest) = subject.fewest() {
        assert_eq!(fewest.squares.iter().map(|x| x * x).sum::<BigUint>(), *n);
    }
    if let Some(explored) = &subject.explored {
        assert_eq!(explored.run.n() * &explored.scale * &explored.scale, *n);
        assert!(session.identity().is_none_or(|identity| identity.n == *explored.run.n()));
    }
}

/// Reads back each ticked identity that is on the screen in numbers, and returns how many there were.
fn assert_identities_true(screen: &str) -> usize {
    assert!(!screen.contains('✗'), "{screen}");
    let ticked = screen.lines().filter_map(|line| line.rsplit_once('▸')?.1.split_once(" ✓"));
    let is_arithmetic = |c: char| c.is_ascii_digit() || " ²·+−=".contains(c);
    let check = |(identity, _): (&str, &str)| {
        let difference = read(
            &format!(
                "{})",
                identity.split_whitespace().collect::<Vec<_>>().join(" ").replace(" = ", " - (")
            ),
            &Control::new(),
        );
        let query = difference.map(|reading| reading.query);
        assert!(matches!(query, Ok(Query::Number { n, .. }) if n.bits() == 0), "{screen}");
    };
    ticked.filter(|(identity, _)| identity.chars().all(is_arithmetic)).map(check).count()
}

fn keys() -> Vec<KeyCode> {
    let bound = BINDINGS.iter().flat_map(|binding| binding.keys).map(|(key, _)| *key);
    let letters = VIEWS.iter().map(|view| view.key).chain("0125^/".chars()).map(KeyCode::Char);
    let ways_out = [KeyCode::Esc, KeyCode::Esc, KeyCode::Enter].repeat(6);
    // The storm must not write files.
    let keys = bound.chain(letters).chain([KeyCode::Backspace]).chain(ways_out);
    keys.filter(|&key| key != KeyCode::Char('s')).collect()
}

#[test]
fn a_storm_of_keys_pastes_resizes_and_late_results_breaks_nothing() {
    let options =
        WorkOptions { timeout: Some(Duration::from_millis(30)), ..WorkOptions::default() };
    let mut driver = Driver::with(options, "829");
    let keys = keys();
    let mut random = Random(829);
    let mut late: Vec<Job> = Vec::new();
    let mut checked = 0;
    for _ in 0..4000 {
        match random.below(24) {
            0 => {
                let any = (random.below(200) as u16, random.below(60) as u16);
                let (width, height) = [any, (80, 24), (80, 24), (160, 50)][random.below(4)];
                driver.area = Rect::new(0, 0, width, height);
            }
            1 | 2 => drop(
                driver.send(Event::Paste(PASTES[random.below(PASTES.len())].into())).hammer("\n"),
            ),
            3 | 4 => {
                let click = MouseEventKind::Down(MouseButton::Left);
                let kind =
                    [click, MouseEventKind::ScrollUp, MouseEventKind::ScrollDown][random.below(3)];
                let column = random.below(160) as u16;
                let row = random.below(40) as u16;
                driver.send(Event::Mouse(MouseEvent {
                    kind,
                    column,
                    row,
                    modifiers: KeyModifiers::NONE,
                }));
            }
            _ => drop(driver.send(Event::Key(keys[random.below(keys.len())].into()))),
        }
        for _ in 0..random.below(5) {
            driver.explorer.update(driver.area);
            late.extend(driver.explorer.session.jobs.take());
            if late.is_empty() {
                break;
            }
            late.swap_remove(random.below(late.len())).run(|| {});
        }
        driver.explorer.take_effects();
        checked += assert_identities_true(&driver.screen());
        assert_consistent(&driver.explorer);
    }
    assert!(checked > 100, "only {checked} identities were seen");
}
