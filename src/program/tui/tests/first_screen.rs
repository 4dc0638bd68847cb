//! Launching, walking the identities, and copying one.

use super::driver::Driver;
use crate::program::explain::Topic;
use crate::program::notation::{Style, phrases};
use crate::program::tui::views::VIEWS;
use std::collections::BTreeSet;

const LONG_PRIME: &str = "10^299+669";

#[test]
fn every_question_opens_with_its_answer_highlighted_and_y_copies_it() {
    for (input, highlighted, copied) in [
        ("829", "[1]", "27^2 + 10^2 = 1*829"),
        ("45", "[1]", "6^2 + 3^2 = 45"),
        ("21", "21 is not a sum of two squares", "21 is not a sum of two squares"),
        ("1000..1020", "Sums: 1000, 1009", "1000, 1009"),
        ("7+9i", "7 + 9i = (1 + i)", "7+9*I = (1+I)"),
        ("sqrt(22)", "√22 = [4; 1, 2, 4, 2, 1, 8]", "sqrt(22) = [4; 1, 2, 4, 2, 1, 8]"),
        ("2x^2+3y^2=77", "(1, 5)", "2*1^2 + 3*5^2 = 77"),
    ] {
        let mut driver = Driver::new(input);
        let highlights = driver.highlights();
        assert!(highlights.len() == 1 && highlights[0].starts_with(highlighted), "{highlights:?}");
        let text = driver.press("y").copied();
        assert!(text.contains(copied), "{input}: {text}");
    }
}

#[test]
fn the_same_screen_copies_and_explains_the_same_however_it_was_reached() {
    for keys in ["y", "Y\n", "wy"] {
        let at_launch = Driver::new("829").press(keys).copied();
        assert_eq!(Driver::new("829").press("↑↓").press(keys).copied(), at_launch, "{keys}");
    }
    Driver::new("829").press("↑↓w").expect("Why does Euclid find 27 and 10?");
}

/// The identities that the arrow keys can reach from the one at launch.
fn reached_by_arrows(driver: &mut Driver) -> BTreeSet<String> {
    let mut waiting = vec![driver.explorer.session.cursor()];
    let mut reached = BTreeSet::new();
    while let Some(cursor) = waiting.pop() {
        for arrow in ["↑", "↓", "←", "→"] {
            driver.explorer.session.set_cursor(cursor);
            let session = &driver.press(arrow).explorer.session;
            if reached.insert(
                phrases::identity(session.identity().unwrap()).text(Style::Plain)
                    + &format!("{:?}", session.cursor()),
            ) {
                waiting.push(session.cursor());
            }
        }
    }
    reached
}

#[test]
fn the_arrows_reach_every_identity_that_is_drawn_and_no_other() {
    assert_eq!(reached_by_arrows(&mut Driver::new("829")).len(), 16);
    assert_eq!(reached_by_arrows(Driver::new("829").press(".")).len(), 30);
    for input in ["1105", "829/100", "829/583", "8/3", "97/23", "5"] {
        let mut driver = Driver::new(input);
        let triangle = driver.explorer.session.triangle().unwrap().clone();
        assert_eq!(reached_by_arrows(&mut driver).len(), triangle.identities().count(), "{input}");
        let all = triangle.all_identities().count();
        assert_eq!(reached_by_arrows(driver.press(".")).len(), all, "{input}");
    }
}

#[test]
fn the_list_has_the_papers_identities_in_its_order_and_points_at_the_cursor() {
    let mut driver = Driver::new("829");
    let screen = driver.resize(100, 44).screen().replace(' ', "");
    let triangle = driver.explorer.session.triangle().unwrap().clone();
    let places = triangle.identities().map(|identity| {
        screen.find(&phrases::identity(&identity).text(Style::Unicode).replace(' ', "")).unwrap()
    });
    assert!(places.is_sorted(), "{screen}");
    driver.resize(80, 24).press("↑→→").expect("▸ 91·27 + 10·3 =").expect("10, 7, 3, 1, 1 are");
    assert_eq!(driver.press("y").copied(), "91*27 + 10*3 = 3*829");
}

#[test]
fn trivial_identities_are_hidden_until_asked_for() {
    let mut driver = Driver::new("829");
    assert!(!driver.screen().contains("i=0"));
    driver.press("g2,2\n").expect("i=0").expect("is trivial");
    assert!(!driver.press(".").screen().contains("i=0"));
    assert!(!driver.explorer.session.identity().unwrap().is_trivial());
    Driver::new("7/1").press(".").expect("only trivial");
}

#[test]
fn at_most_one_thing_is_highlighted_and_a_dialog_takes_the_focus() {
    let views = VIEWS.iter().map(|view| view.key.to_string());
    for keys in
        views.chain(["", "\t", "\t\t", "\t\t\t", "G\t", "Y", "s", "/", "v"].map(String::from))
    {
        for input in ["1105", "829/100", "21"] {
            let mut driver = Driver::new(input);
            let highlights = driver.resize(200, 50).press(&keys).highlights();
            assert!(highlights.len() <= 1, "{input} {keys:?}: {highlights:?}");
        }
    }
    assert!(!Driver::new("829").press("Y").screen().contains('━'));
}

#[test]
fn a_long_prime_shows_three_columns_and_only_remainders_anywhere_in_its_triangle() {
    for (width, height) in [(64, 18), (80, 24), (120, 36), (200, 50)] {
        for keys in ["", "g40,20\n", "g250,3\n"] {
            let screen = Driver::new(LONG_PRIME).resize(width, height).press(keys).screen();
            assert!(screen.matches("j=").count() >= 3, "{screen}");
            assert!(!screen.contains("⋮ ") && !screen.contains("Lattice ─"), "{screen}");
        }
    }
    Driver::new(LONG_PRIME).press("g40,20\n").expect("10²");
}

#[test]
fn a_long_number_is_shortened_in_one_way_on_one_screen() {
    for (width, height, shortened_width) in
        [(64, 18, 10), (80, 24, 14), (120, 36, 14), (200, 50, 14)]
    {
        let screen = Driver::new(LONG_PRIME).resize(width, height).screen();
        let shortened = screen.split(|c: char| !c.is_ascii_digit() && !"…(d)".contains(c));
        let widths = BTreeSet::from_iter(
            shortened.filter(|it| it.ends_with("d)")).map(|it| it.chars().count()),
        );
        assert_eq!(widths, BTreeSet::from([shortened_width]), "{screen}");
    }
}

#[test]
fn nothing_opens_unasked_but_a_lattice_that_can_be_read() {
    let open_views = |input: &str| {
        let screen = Driver::new(input).resize(200, 50).screen();
        Vec::from_iter(
            VIEWS
                .iter()
                .map(|view| view.name)
                .filter(|name| screen.contains(&format!("┱ {name} ─"))),
        )
    };
    assert_eq!(open_views("829"), ["Lattice"]);
    for input in ["10^29+481", "21", "1000003/2"] {
        assert_eq!(open_views(input), [""; 0], "{input}");
    }
}

#[test]
fn the_invitation_goes_with_the_first_key() {
    let mut driver = Driver::new("829");
    assert!(!driver.expect("New here?").press("↑").screen().contains("New here?"));
}

#[test]
fn the_copy_menu_previews_the_text_that_it_copies() {
    let mut driver = Driver::new("829");
    driver.press("↑Y").expect("64^2 + 7^2 = 5*829");
    driver.press("→").expect("64² + 7² = 5·829");
    assert_eq!(driver.press("\n").copied(), "64² + 7² = 5·829");
    assert_eq!(driver.press("Y↓\n").copied().lines().count(), 16);
}

#[test]
fn a_message_never_covers_the_frame() {
    for (width, height) in [(64, 18), (80, 24)] {
        let mut driver = Driver::new("829");
        driver.resize(width, height).explorer.session.say("word ".repeat(25));
        assert_eq!(driver.screen().matches("word").count(), 25);
        driver.expect("┛");
    }
}

#[test]
fn the_finder_reaches_every_view_and_explanation_and_both_kinds_of_factorization() {
    for view in VIEWS {
        let mut driver = Driver::new("1105");
        driver.press("/").paste(&format!("view {}", view.question)).press("\n");
        assert_eq!(driver.explorer.panels.open.map(|id| VIEWS[id.0].key), Some(view.key));
    }
    for (_, label) in Topic::all() {
        Driver::new("1105")
            .press("/")
            .paste(&format!("why {label}"))
            .expect(label)
            .press("\n")
            .expect("step 1 of");
    }
    let mut driver = Driver::new("1105");
    driver.press("/factorization").expect("prime factors").expect("all identities");
    assert_eq!(driver.press("⌧prime factors\n\n").copied(), "1105 = 5*13*17");
}

#[test]
fn in_the_pattern_view_only_enter_replaces_the_input() {
    let mut driver = Driver::new("829");
    assert_eq!(driver.press("o→").expect("x² + xy + y² = 829").fraction(), "829/246");
    assert_eq!(driver.press("\n").fraction(), "829/125");
}

#[test]
fn the_tabs_offer_only_what_belongs_to_the_question() {
    let screen = Driver::new("sqrt(22)").screen();
    assert!(screen.contains("v more") && !screen.contains("Lattice"), "{screen}");
}
