//! Every kind of question gets its own answer: in the header, the first view, a copy and a file.

use super::copying::copy_item;
use super::driver::Driver;
use crate::program::session::{Exportable, FORMATS};

/// An input, its answer in the header, its first view, and its answer as it is copied.
const KINDS: [[&str; 4]; 13] = [
    ["1105", "1105 = 4² + 33² = 9² + 32²", " Identities ", "1105 = 4^2 + 33^2 = 9^2 + 32^2"],
    ["21", "21 is not a sum of two squares", " Why not ", "3 divides it to an odd power"],
    ["829/246", "829 = 10² + 27²", " Identities ", "829 = 10^2 + 27^2"],
    ["829/100", "829/100 = [8, 3, 2, 4, 3]", " Identities ", "[8, 3, 2, 4, 3]"],
    ["1000..1020", "1000, 1009, 1010, 1013", " Number line ", "1000, 1009, 1010, 1013, 1017, 1018"],
    ["7+9i", "7 + 9i = (1 + i)·(2 − i)·(3 + 2i)", " Circle ", "7+9*I = (1+I)*(2-I)*(3+2*I)"],
    ["x^2+3xy+y^2=829", "x = 9, y = 17 fits", " Curve ", "9^2 + 3*9*17 + 17^2 = 829"],
    [
        "x^2-61y^2=1",
        "x = 1766319049, y = 226153980",
        " Curve ",
        "1766319049^2 - 61*226153980^2 = 1",
    ],
    ["x^2+3y^2=1", "x = −1, y = 0 fits", " Curve ", "(-1)^2 + 3*0^2 = 1"],
    ["2b(b-1)=n(n-1)", "b = 1, n = 1 fits", " Curve ", "2*1^2 - 1^2 - 2*1 + 1 = 0"],
    ["pq+3p-5q=39", "p = 8, q = 5 fits", " Curve ", "8*5 + 3*8 - 5*5 = 39"],
    ["x^2+27y^2=103", "4x² + 2xy + 7y²", " Curve ", "4x^2 + 2xy + 7y^2"],
    ["sqrt(22)", "√22 = [4; 1, 2, 4, 2, 1, 8]", " Square root ", "197^2 - 22*42^2 = 1"],
];

fn numbers(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty()).collect()
}

#[test]
fn the_header_the_first_view_and_the_copy_give_the_answer() {
    for [input, header, view, copy] in KINDS {
        let mut driver = Driver::new(input);
        let screen = driver.expect(view).screen();
        assert!(screen.lines().skip(2).take(2).any(|row| row.contains(header)), "{screen}");
        let copied = driver.press("/copy the answer\n").choose("the answer").press("y").copied();
        assert!(copied.contains(copy), "{input}: {copied}");
    }
}

#[test]
fn the_menu_and_a_saved_file_give_the_answer_and_the_worksheet_has_it() {
    let folder = tempfile::tempdir().unwrap();
    for (place, [input, _, _, copy]) in KINDS.into_iter().enumerate() {
        let mut driver = Driver::new(input);
        let path = folder.path().join(place.to_string());
        driver
            .press("s")
            .choose("the answer")
            .press("\n⌧")
            .paste(&path.display().to_string())
            .press("\n");
        let saved = std::fs::read_to_string(path).unwrap();
        assert!(saved.contains(copy), "{input}: {saved}");
        assert_eq!(copy_item(&mut driver, Exportable::Answer, 0), saved.trim_end());
        let sheet = copy_item(&mut driver, Exportable::Worksheet, 0);
        let in_sheet = numbers(&sheet);
        assert!(numbers(copy).iter().all(|number| in_sheet.contains(number)), "{input}: {sheet}");
    }
}

#[test]
fn the_answer_to_every_kind_in_every_format() {
    let all = KINDS.map(|[input, ..]| {
        let mut driver = Driver::new(input);
        [0, 1, 2, 3].map(|format| copy_item(&mut driver, Exportable::Answer, format)).join("\n")
    });
    insta::assert_snapshot!(all.join("\n\n"));
}

#[test]
fn every_item_is_copied_or_refused_for_every_kind_and_never_says_nothing() {
    let edges = ["829", "3", "1", "0", "-5", "10/4", "2+i", "x^2-7y^2=-3", "x^2-y^2=15", "1..10^9"];
    for input in KINDS.map(|[input, ..]| input).into_iter().chain(edges) {
        let driver = Driver::new(input);
        for (item, (format, name)) in
            Exportable::ALL.into_iter().flat_map(|item| FORMATS.map(|format| (item, format)))
        {
            let Ok(export) = item.export(&driver.explorer.session) else {
                assert!(item != Exportable::Answer || input.contains("^9"));
                continue;
            };
            let mut bytes = Vec::new();
            export.in_format(format).write(&mut bytes, u64::MAX, &crate::Control::new()).unwrap();
            let text = String::from_utf8(bytes).unwrap();
            let context = format!("{input}, {item:?}, {name}: {text}");
            let is_idle = |line: &str| {
                line.replace('&', "").split_once(" = ").is_some_and(|(left, right)| left == right)
            };
            assert!(!text.is_empty() && !text.lines().any(is_idle), "{context}");
            assert!(text.is_ascii() || (name == "Unicode" && !item.is_worksheet()), "{context}");
            if name == "JSON" && !item.is_worksheet() {
                let is_json = |line| serde_json::from_str::<serde_json::Value>(line).is_ok();
                assert!(text.lines().all(is_json), "{context}");
            }
        }
    }
}

#[test]
fn an_equation_with_n_one_has_no_run_and_pells_opens_on_its_real_answer() {
    let mut driver = Driver::new("x^2+3y^2=1");
    assert!(driver.explorer.session.explored().is_none() && !driver.screen().contains("a = 0"));
    Driver::new("x^2-61y^2=1").expect("▸● (1766319049, 226153980)");
    Driver::new("x^2-61y^2=-1").expect("This is Pell's equation");
}

#[test]
fn an_equation_that_is_not_solved_is_not_said_to_have_no_solution() {
    let screen = Driver::new("xy=(47#)^2").expect("not solved here").screen();
    assert!(!screen.contains("only a multiple"), "{screen}");
}

#[test]
fn a_range_of_pairs_says_what_it_shows() {
    assert_eq!(Driver::new("829/100..110").expect("only the first pair").fraction(), "829/100");
}

#[test]
fn counts_say_what_they_count() {
    Driver::new("x^2+y^2=829").expect("4 solutions up to sign, 8 in all");
    Driver::new("25").expect("2 ways up to order and sign, 1 coprime");
    Driver::new("325")
        .resize(100, 24)
        .expect("3 ways up to order and sign, 2 coprime")
        .expect("choice 1 of 4, 2 per coprime way");
    Driver::new("1105").resize(100, 24).expect("choice 1 of 8, 2 per way");
}

#[test]
fn the_caption_says_where_the_highlighted_identity_comes_from() {
    let mut driver = Driver::new("829");
    driver.expect("27 and 10 are the first remainders").press("5⎋").expect("27 and 10 are");
    driver.press("↑").expect("5, 2, 1 are the remainders");
}
