//! Whole screens, and what must hold of any screen.

use super::driver::Driver;
use crate::program::tui::keys::BINDINGS;
use crate::program::tui::views::VIEWS;
use crossterm::event::KeyCode;
use std::collections::HashSet;

fn screens(cases: &[(&str, &str)], width: u16, height: u16) -> String {
    let screen = |(input, keys): &(&str, &str)| {
        Driver::new(input).resize(width, height).press(keys).screen()
    };
    cases.iter().map(screen).collect::<Vec<_>>().join("\n")
}

#[test]
fn the_four_panes() {
    let cases = [
        ("829", ""),
        ("829", "↑→→"),
        ("1105", "]"),
        ("97", "]"),
        ("10^100+949", "↑↑→"),
        ("829", "b→+"),
        ("829/100", "↑"),
    ];
    insta::assert_snapshot!(screens(&cases, 80, 24));
}

#[test]
fn inputs_that_teach() {
    let inputs =
        ["0", "1", "2", "-5", "21", "1000", "8/3", "10/4", "829/583"].map(|input| (input, ""));
    insta::assert_snapshot!(screens(&[&inputs[..], &[("829", "2^")]].concat(), 80, 24));
}

#[test]
fn views_and_dialogs() {
    let cases = [
        ("829", "G"),
        ("829", "G↑→"),
        ("829/100", "G↑"),
        ("829", "g2,1\np"),
        ("829", "↑→→→P"),
        ("829", "d"),
        ("829", "m"),
        ("5525", "c"),
        ("829", "t"),
        ("829", "i"),
        ("1000009", "z"),
        ("829", "Y"),
        ("829", "v"),
        ("829", "/fac"),
        ("829", "g2,1\nw"),
        ("829", "?"),
    ];
    insta::assert_snapshot!(screens(&cases, 80, 24));
}

#[test]
fn any_pair_any_form_and_any_range() {
    let cases = [
        ("829/125", "o"),
        ("829/100", "o"),
        ("x^2+3xy+y^2 = 829", ""),
        ("x^2+xy+y^2 = 829", "o"),
        ("x^2+xy+y^2 = 830", ""),
        ("sqrt(61)", "↓→→→→→"),
        ("1000..1020", "↓↓↓→"),
        ("7+9i", ""),
    ];
    insta::assert_snapshot!(screens(&cases, 80, 24));
}

#[test]
fn wide_compact_and_ascii_layouts() {
    let wide = screens(&[("829", "↑→")], 180, 50);
    let compact = screens(&[("829", ""), ("829", "d")], 44, 14);
    let ascii = Driver::new("829").ascii().press("↑→").screen();
    insta::assert_snapshot!([wide, compact, ascii].join("\n"));
}

#[test]
fn every_view_draws_at_every_size_and_ascii_stays_ascii() {
    let tiny =
        [0, 1, 2, 5, 9].into_iter().flat_map(|width| [0, 1, 3, 6].map(|height| (width, height)));
    let odd = (10..140).step_by(11).map(|width| (width, width * 7 % 43));
    let sizes: Vec<_> = tiny.chain(odd).chain([(1, 200), (400, 1), (250, 80)]).collect();
    let keys = VIEWS.iter().map(|view| view.key).chain("Ib?YgewvW/s.".chars());
    for key in keys {
        for input in ["1105", "10^100+949", "1", "21", "8/3", "5/12", "2^", "x^2-7y^2=-3"] {
            let mut driver = Driver::new(input).ascii();
            driver.press(&key.to_string());
            for &(width, height) in &sizes {
                assert!(
                    driver.resize(width, height).screen().is_ascii(),
                    "{input} {key} {width}×{height}"
                );
            }
            // A question mark is what stands in for a symbol that nobody thought of.
            let screen = driver.resize(160, 50).screen();
            let stands_in = |(at, _): (usize, &str)| {
                let after_word = screen[..at].ends_with(|c: char| c.is_alphanumeric() || c == ')');
                !after_word
                    && !screen[at..].starts_with("? help")
                    && !screen[at..].starts_with("?  show")
            };
            assert!(
                input == "2^" || !screen.match_indices('?').any(stands_in),
                "{input} {key}\n{screen}"
            );
        }
    }
}

#[test]
fn every_caption_fits_at_80_by_24() {
    let kinds = ["829", "1000033", "10^100+949", "21", "829/100", "8/3", "1000"];
    // Numbers of up to twelve digits are written out, so theirs are the longest captions.
    let longest = ["9999973", "999999999989", "999999999989/123456789011", "87654321987"];
    let views = VIEWS.iter().map(|view| view.key.to_string());
    for keys in views.chain(["", "b", "bT", "\t", "\t↑", "\t↓", "\t\t\t", "n"].map(String::from))
    {
        for input in kinds.into_iter().chain(longest) {
            let mut driver = Driver::new(input);
            for step in [&keys, "↑", "→", " ", "↓", "⇲"] {
                let screen = driver.press(step).screen();
                let last_row = screen.lines().nth(22).unwrap();
                assert!(!last_row.trim_end_matches([' ', '│']).ends_with('…'), "{screen}");
            }
        }
    }
}

#[test]
fn cells_never_touch_and_a_number_that_fits_is_shown() {
    Driver::new("97").press("]g1,0\n").expect("[58] 17").press(" ").expect("58 [17]");
    assert!(!Driver::new("1010").press("r").screen().contains("prime["));
    Driver::new("1000009").press("g1,0\n").expect("[8765]5972");
    Driver::new("1000033").press("g1,0\n").expect("[122849]104806");
    Driver::new("10^100+949").resize(120, 36).press("g85,0\n").expect("[8466877]");
}

#[test]
fn the_middle_remainders_are_marked_at_their_numbers() {
    Driver::new("829").expect("◆  27 = 2·10 + 7").expect("◆  10 = 1·7 + 3");
}

#[test]
fn a_projector_shows_every_remainder_and_all_four_panes() {
    let screen = Driver::new("829").resize(64, 18).screen();
    assert!(!screen.contains('⋮'), "{screen}");
    insta::assert_snapshot!(screen);
}

#[test]
fn nothing_half_shown_passes_for_a_whole_claim() {
    Driver::new("1105").resize(20, 4).expect("…");
    assert!(!Driver::new("829").press("e*").screen().contains("prime"));
}

#[test]
fn a_tiling_has_the_true_count_or_says_that_it_is_cut_and_zooms_to_the_end() {
    let six = Driver::new("[6,2|]").press("t").screen();
    assert!(six.lines().any(|row| row.matches(" 32 ").count() == 6), "{six}");
    Driver::new("[40,2|]").press("t").expect("3 of 40 squares drawn");
    Driver::new("829").press("t→→→→→→→→").expect("division 8 of 8").expect("3 = 3·1 + 0");
}

#[test]
fn the_header_keeps_the_count_and_the_common_factor() {
    Driver::new("5525").expect("6 ways");
    Driver::new("5*13*17*29*37*41").expect("32 ways");
    Driver::new("1000")
        .expect("Euclid works on 250 = 1000/2²")
        .press("c↑")
        .expect("Euclid works on 10 = 1000/10²");
}

#[test]
fn the_gaussian_view_speaks_only_of_the_primes_that_n_has() {
    let screen = Driver::new("21").press("z").expect("4k + 3 does not split").screen();
    assert!(!screen.contains("4k + 1") && !screen.contains("(1 + i)"));
}

#[test]
fn no_key_is_bound_twice_and_the_manual_lists_each() {
    let bound = BINDINGS.iter().flat_map(|binding| binding.keys).map(|(key, _)| *key);
    let keys: Vec<_> = bound.chain(VIEWS.iter().map(|view| KeyCode::Char(view.key))).collect();
    assert_eq!(keys.iter().collect::<HashSet<_>>().len(), keys.len());
    let manual = include_str!("../../../../docs/keys.md");
    for key in keys.iter().filter_map(|key| key.as_char()).filter(|&key| key != ' ') {
        assert!(manual.contains(&format!("`{key}`")), "{key}");
    }
}

#[test]
fn why_goes_deeper_by_digits_and_back_by_esc() {
    let mut driver = Driver::new("829");
    driver
        .press("g2,1\nw")
        .expect("Why is 246·64 + 7·1 = 19·829?")
        .press(" 2")
        .expect("palindrome?");
    driver.press("⎋").expect("Why is 246·64 + 7·1 = 19·829?").press("⎋").expect_focus("Identities");
    Driver::new("least(4)").press("w").expect("1105 the least");
}

#[test]
fn why_has_an_answer_in_every_pane_and_view_for_every_kind_of_n() {
    let places = VIEWS.iter().map(|view| view.key.to_string());
    let places: Vec<_> =
        places.chain(["", "b", "\t", "\t↑", "\t↓", "\t\t\t"].map(String::from)).collect();
    let numbers = [
        "829",
        "1105",
        "49",
        "50",
        "45",
        "21",
        "829/100",
        "10/4",
        "0",
        "1",
        "2",
        "-5",
        "10^100+949",
    ];
    for input in numbers.into_iter().chain(["fib(299)/fib(298)", "x^2+5y^2=23"]) {
        let mut driver = Driver::new(input);
        for keys in &places {
            let screen = driver.press(keys).press("w").screen();
            let words = screen.lines().skip(1).take(21).flat_map(str::split_whitespace);
            let words = words.filter(|word| word.chars().all(char::is_alphabetic)).count();
            assert!(screen.contains("step 1 of") && words >= 10, "{input} {keys}\n{screen}");
            driver.press("qI");
        }
    }
}

#[test]
fn a_pasted_list_is_never_joined() {
    assert_eq!(Driver::new("829").paste("12 15 21").expect("a list of 3").n(), "829");
}
