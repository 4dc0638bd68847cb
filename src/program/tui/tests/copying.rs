//! What is copied and saved.

use super::driver::Driver;
use crate::program::session::Exportable;

/// Copies an item through the menu that has every item, and puts the format back to plain.
pub fn copy_item(driver: &mut Driver, item: Exportable, format: usize) -> String {
    driver.press("s").choose(item.name()).press(&"→".repeat(format)).press("y");
    let text = driver.copied();
    driver.press("Y").press(&"←".repeat(format)).press("\n").copied();
    text
}

#[test]
fn y_copies_what_is_focused() {
    for (keys, text) in [
        ("", "27^2 + 10^2 = 1*829"),
        ("↑↑↑", "246^2 + 1^2 = 73*829"),
        ("\t↑", "829 is prime"),
        ("g2,1\n ", "246*27 - 10*1 = 8*829"),
        ("\t\t\t↓↓", "91"),
        ("b", "3"),
        ("\t", "829 = 10^2 + 27^2"),
        ("\t↓", "a = 246"),
        ("t", "829 = 3*246 + 91"),
        ("d", "73/27"),
        ("↑↑↑m", "8"),
        ("i", "583"),
    ] {
        assert_eq!(Driver::new("829").press(keys).press("y").copied(), text, "{keys}");
    }
    assert_eq!(Driver::new("1105").press("\t↑y").copied(), "1105 = 5*13*17");
    assert_eq!(
        Driver::new("21").press("y").copied(),
        "21 is not a sum of two squares: 3 divides it to an odd power.\nIt takes 3 squares:\n21 = 1^2 + 2^2 + 4^2"
    );
}

#[test]
fn a_copy_is_of_the_cursor_even_if_the_screen_has_not_caught_up() {
    let mut driver = Driver::new("fib(2001)/fib(2000)");
    let settled = Driver::new("fib(2001)/fib(2000)").press("↑↑→y").copied();
    assert_eq!(driver.hammer("↑↑→y").settle().copied(), settled);
}

#[test]
fn an_explanation_is_copied_as_plain_text() {
    for keys in ["wy", "py", "Py"] {
        let text = Driver::new("829").press("g2,1\n").press(keys).copied();
        assert!(
            text.is_ascii() && text.contains("246*64 + 7*1 = ") && text.lines().count() > 3,
            "{text}"
        );
    }
}

#[test]
fn enter_opens_a_shortened_number_whole() {
    let mut driver = Driver::new("10^100+949");
    driver.press("g1,0\n").screen();
    driver.press("\n").expect("m has 100 digits");
    let copies = (0..12).map(|_| driver.press("→y").copied()).collect::<Vec<_>>();
    assert!(copies.contains(&driver.n()));
    let mut driver = Driver::new("fib(47849)/fib(47848)");
    driver.press("\tW").expect("n has 10000 digits");
    let n = driver.n();
    driver.expect(&n[..10]).press("⇲").expect(&n[9990..]);
}

#[test]
fn the_menu_offers_every_item_in_every_format() {
    let mut driver = Driver::new("1000009");
    let mut all = String::new();
    for item in Exportable::ALL {
        if item == Exportable::Identities || item.is_worksheet() {
            continue;
        }
        let texts = [0, 1, 2, 3].map(|format| copy_item(&mut driver, item, format));
        assert!(
            texts[0].is_ascii() && serde_json::from_str::<serde_json::Value>(&texts[3]).is_ok()
        );
        all += &(texts.join("\n") + "\n\n");
    }
    insta::assert_snapshot!(all);
}

#[test]
fn a_copy_over_the_limit_is_refused_not_cut() {
    for (input, item, format) in [
        ("fib(20001)/fib(20000)", Exportable::Remainders, 0),
        ("fib(1001)/fib(1000)", Exportable::Identities, 3),
    ] {
        assert!(
            copy_item(&mut Driver::new(input), item, format).contains("over the limit of 8 MB")
        );
    }
}

#[test]
fn saving_asks_before_it_overwrites() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved");
    let mut driver = Driver::new("829");
    let save = |driver: &mut Driver| {
        driver.press("s\n⌧").paste(&path.display().to_string()).press("\n");
    };
    save(driver.press("↑↑↑"));
    save(driver.press(" "));
    driver.expect("Overwrite?").press("⎋");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "246^2 + 1^2 = 73*829\n");
    save(&mut driver);
    driver.press("y");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "246*91 - 3*1 = 27*829\n");
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn the_menu_offers_the_figure_on_the_screen_and_the_handout() {
    let copied =
        |keys: &str, name: &str| Driver::new("829").press(keys).choose(name).press("y").copied();
    assert!(copied("ts", "this figure as SVG").ends_with("</svg>"));
    assert!(copied("ts", "this figure as TikZ").contains("829 = 3"));
    assert!(copied("Gs", "this figure as TikZ").starts_with("\\begin{tikzpicture}"));
    assert!(copied("s", "LaTeX handout").contains("The lattice"));
}

#[test]
#[cfg(unix)]
fn the_copied_command_opens_the_same_run_view_and_cell() {
    let command = |driver: &mut Driver| driver.press("Y⇲\n").copied();
    for (input, keys, expected) in [
        ("829", "", "829"),
        ("829", "g2,1\n G", "829 --view lattice --at 2,1,-"),
        ("829", "w  ", "829 --why euclid --step 3"),
        ("829", "↑w", "829 --at 3,0 --why identity"),
        ("829", "\t\t\t↓↓w", "829 --why remainder:3"),
        ("829", "]", "829/583"),
        ("2^32 + 1", "r", "'2^32 + 1' --view number-line"),
    ] {
        assert_eq!(command(Driver::new(input).press(keys)), format!("brillhart {expected}"));
    }
    let run = |driver: &Driver| {
        let run = &driver.explorer.session.explored().unwrap().run;
        (run.n().clone(), run.quotients().to_vec())
    };
    for input in ["1105", "325", "45", "2", "3^2+1000^2", "7+9i", "[1,2,1,1]"] {
        let mut driver = Driver::new(input);
        for _ in 0..5 {
            let words = shell_words::split(&command(&mut driver)).unwrap();
            assert_eq!(run(&Driver::new(&words[1])), run(&driver), "{input}: {words:?}");
            driver.press("]");
        }
    }
}
