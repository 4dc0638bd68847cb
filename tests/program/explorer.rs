//! The explorer through a pseudo-terminal, as a user drives it.

use crate::pty::{PROGRAM, Pty};
use crate::{HARD, UNDECIDED};

/// The identity that 829 opens on.
pub const AT_LAUNCH: &str = "▸ 27² + 10²";

pub fn explorer(arguments: &[&str], variables: &[(&str, &str)]) -> Pty {
    let mut pty = Pty::start(arguments, 80, 24, variables);
    pty.wait_for("q quit");
    pty
}

#[test]
fn it_opens_on_the_papers_example_and_walks_the_identities() {
    let mut pty = explorer(&[], &[]);
    pty.wait_for(AT_LAUNCH);
    pty.send("\x1b[A\x1b[C\x1b[C");
    pty.wait_for("▸ 91·27 + 10·3");
    pty.send("110");
    pty.wait_for("= 2·5·11");
    pty.send("5\r");
    pty.wait_for("a = 47, as 1105 divides 47² + 1");
    pty.wait_for("q quit");
    pty.send("]");
    pty.wait_for("choice 2 of 8");
    pty.send("q");
    assert!(pty.wait_for_exit().success());
}

#[test]
fn keys_answer_during_a_hard_search_and_another_n_ends_it() {
    let mut pty = explorer(&[&format!("13*{UNDECIDED}")], &[]);
    pty.wait_for("elliptic curves");
    pty.wait_for("Factors so far: 13·composite(");
    pty.send("?");
    pty.wait_for("Keys");
    pty.send("?65\r");
    pty.wait_for("65 = 1² + 8² = 4² + 7²");
    #[cfg(target_os = "linux")]
    crate::terminal::wait_until_idle(&pty);
}

#[test]
fn a_reason_that_needs_no_factors_shows_while_they_are_sought() {
    let mut pty = explorer(&[HARD], &[]);
    pty.wait_for("is not a sum of two squares");
    pty.wait_for("It takes 3 squares");
}

#[test]
fn the_longest_run_opens_and_reaches_its_far_corner() {
    let mut pty = explorer(&["fib(478401)/fib(478400)"], &[]);
    pty.wait_for("▸ r₂₃₉₂₀₁² + r₂₃₉₂₀₂²");
    pty.send("g120000,90000\r");
    pty.wait_for("▸ r₃₀₀₀₁·r₂₁₀₀₀₁");
    pty.wait_for("✓");
    pty.send("\x1b[F\x1b[F");
    pty.wait_for("j=239199");
    pty.send("g120000,90000\rG");
    pty.wait_for("◆ row 30001 is");
    pty.wait_for("In grid steps it is");
}

#[test]
fn long_pastes_arrive_whole_bracketed_or_not() {
    for (digits, start, end) in [
        (5000, "", ""),
        (5000, "\x1b[200~", "\x1b[201~"),
        (100_000, "", ""),
        (100_000, "\x1b[200~", "\x1b[201~"),
    ] {
        let mut pty = explorer(&[], &[]);
        pty.send(&format!("{start}{}{end}", "1234567890".repeat(digits / 10)));
        pty.wait_for(&format!("• {digits} digits"));
        assert!(pty.text().contains("1234567890"));
    }
}

#[test]
fn a_click_picks_a_cell_and_the_mouse_can_be_turned_off() {
    let mut pty = explorer(&[], &[]);
    pty.wait_for(AT_LAUNCH);
    pty.send("\x1b[<0;43;13M\x1b[<0;43;13m");
    pty.wait_for("▸ 91·27 + 10·3");
    pty.send("\x1b[<65;43;13M");
    pty.wait_for("▸ 64·10 + 27·7");
    let mouse = |pty: &Pty| pty.screen().mouse_protocol_mode() != vt100::MouseProtocolMode::None;
    assert!(mouse(&pty));
    pty.send("M");
    pty.wait_until("the mouse released", |pty| !mouse(pty));
    assert!(!mouse(&explorer(&["--no-mouse"], &[])));
}

#[test]
fn it_recovers_from_any_size() {
    let mut pty = explorer(&[], &[]);
    for (columns, rows) in [(1, 1), (30, 8), (0, 0)] {
        pty.resize(columns, rows);
        pty.send("p");
        pty.next_frame();
    }
    pty.resize(160, 50);
    pty.wait_for("Proof ━");
    assert!(pty.text().contains("Remainders"));
}

#[test]
fn ascii_mode_and_a_plain_locale_send_only_ascii() {
    for (arguments, variables) in
        [(&["--ascii", "5×13·17"][..], &[][..]), (&["5×13·17"], &[("LC_ALL", "C")])]
    {
        let mut pty = explorer(arguments, variables);
        pty.wait_for("1105 = 4^2 + 33^2");
        for (key, title) in [
            ("p", "Proof ="),
            ("d", "Descent ="),
            ("m", "Continuants ="),
            ("c", "Circle ="),
            ("t", "Tiling ="),
            ("i", "<- the inverse"),
            ("z", "Circle and factors ="),
            ("G", "Lattice ="),
            ("?", "Keys"),
        ] {
            pty.send(key);
            pty.wait_for(title);
        }
        assert!(pty.output.is_ascii());
    }
}

#[test]
fn without_colour_the_cursor_is_still_marked() {
    let mut pty = explorer(&[], &[("NO_COLOR", "1")]);
    pty.wait_for("[1]");
    let cells: Vec<_> = (0..24)
        .flat_map(|row| (0..80).map(move |column| (row, column)))
        .filter_map(|(row, column)| pty.screen().cell(row, column))
        .collect();
    assert!(cells.iter().all(|cell| cell.fgcolor() == vt100::Color::Default));
    assert_eq!(
        cells.iter().filter(|cell| cell.inverse()).map(|cell| cell.contents()).collect::<String>(),
        "[1]"
    );
}

#[test]
fn a_dumb_terminal_and_piped_input_get_the_report() {
    let dumb = Pty::start(&["65"], 80, 99, &[("TERM", "dumb")]);
    let piped = Pty::run("sh", &["-c", "echo 65 | \"$0\"", PROGRAM], 80, 99, &[]);
    for mut pty in [dumb, piped] {
        assert!(pty.wait_for_exit().success());
        assert!(pty.text().contains("65 = 4^2 + 7^2") && !pty.output.contains(&0x1b));
    }
}

#[test]
fn a_failed_save_leaves_the_old_file_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("old");
    std::fs::write(&path, "precious").unwrap();
    let mut pty =
        Pty::run("sh", &["-c", "ulimit -f 1; exec \"$0\" 10^100+949", PROGRAM], 80, 24, &[]);
    pty.wait_for("✓");
    pty.send(&format!("sj\r\x15{}\r", path.display()));
    pty.wait_for("Overwrite?");
    pty.send("y");
    pty.wait_for("Not saved");
    assert_eq!(
        (std::fs::read_to_string(&path).unwrap(), std::fs::read_dir(&folder).unwrap().count()),
        ("precious".into(), 1)
    );
}

#[test]
fn history_and_progress_are_kept_between_runs_unless_refused() {
    let folder = tempfile::tempdir().unwrap();
    let state = [("XDG_STATE_HOME", folder.path().to_str().unwrap())];
    let mut secret = explorer(&["--no-history", "97"], &state);
    secret.send("L\x0e\x03");
    assert!(secret.wait_for_exit().success());
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 0);

    let mut first = explorer(&[], &state);
    first.send("5*221\r");
    first.wait_for("q quit");
    first.send("L\x0e");
    first.wait_for("step 2 of");
    first.send("\x03");
    assert!(first.wait_for_exit().success());

    let mut second = explorer(&[], &state);
    second.send("n\x1b[A\x1b[A");
    second.wait_for("1105 = 4² + 33²");
    Pty::start(&["learn"], 80, 24, &state).wait_for("step 2 of");
}

#[test]
fn the_theme_follows_the_terminals_answer_unless_it_is_given() {
    let multiplier_colour = |pty: &Pty| pty.screen().cell(13, 33).map(vt100::Cell::fgcolor);
    let [light, dark] = ["light", "dark"].map(|theme| {
        let mut pty = explorer(&["--theme", theme], &[]);
        pty.wait_for(AT_LAUNCH);
        assert!(!pty.has_sent("\x1b]11;?"));
        multiplier_colour(&pty)
    });
    assert_ne!(light, dark);
    let mut asked = explorer(&[], &[]);
    asked.send("\x1b]11;rgb:ffff/ffff/ffff\x07");
    asked.wait_until("the light theme", |pty| multiplier_colour(pty) == light);
}

#[test]
#[ignore = "needs pdflatex"]
fn a_saved_handout_stays_on_its_pages() {
    let folder = tempfile::tempdir().unwrap();
    for (place, input) in ["5525", "21", "829/100"].into_iter().enumerate() {
        let path = folder.path().join(format!("{place}.tex"));
        let mut pty = explorer(&[input], &[]);
        pty.send("/handout\r");
        pty.wait_for("▸ LaTeX handout");
        pty.send(&format!("s\x15{}\r", path.display()));
        pty.wait_for("Saved");
        let sheet = std::fs::read_to_string(&path).unwrap();
        assert!(sheet.contains("\\section"), "{input}");
        crate::tex::assert_stays_on_its_pages(&sheet);
    }
}

#[test]
fn xterm_is_asked_to_send_alt_as_escape_and_is_put_back() {
    let mut pty = explorer(&[], &[("TERM", "xterm-256color")]);
    assert!(pty.has_sent("\x1b[?1036s\x1b[?1036h"));
    pty.send("q");
    assert!(pty.wait_for_exit().success() && pty.has_sent("\x1b[?1036r"));
}
