//! Tests the printing that the command line cannot reach. `tests/program/latex.rs` has the rest.

use super::euclid;
use super::report::{COLUMNS, print_sections};
use crate::library::control::Control;
use crate::library::testing::{big, palindrome_of};
use crate::program::notation::{
    Binder, Format, Formula, Outcome, Printer, SYMBOLS, Section, formula, stopped,
};
use crate::program::question::{Factoring, Question, Subject};
use std::io::Write;

#[path = "../../../tests/program/tex.rs"]
mod tex;

fn printed(format: Format, print: impl FnOnce(&mut Printer)) -> String {
    let control = Control::new();
    let mut out = Vec::new();
    let mut printer = Printer::new(&mut out, format, &control);
    print(&mut printer);
    printer.finish().unwrap();
    String::from_utf8(out).unwrap()
}

fn report(format: Format, sections: &[Section]) -> String {
    let unfactored = Subject::new(Question::Number, 829.into(), Vec::new());
    let subject = Subject { factoring: Factoring::Done, ..unfactored };
    printed(format, |printer| print_sections(printer, &subject, sections))
}

fn bound(text: &str) -> String {
    let mut out = Vec::new();
    let mut binder = Binder::new(&mut out);
    for piece in text.as_bytes().chunks(7) {
        binder.write_all(piece).unwrap();
    }
    binder.finish().unwrap();
    String::from_utf8(out).unwrap()
}

fn stopped_sentence() -> String {
    printed(Format::Latex, |printer| stopped(printer, COLUMNS, None::<Formula>))
}

/// Returns every ASCII character and symbol: alone, in pairs and in words wider than the page.
fn awkward_sentences() -> Vec<Formula> {
    let symbols = SYMBOLS.iter().map(|(symbol, ..)| *symbol);
    let characters: Vec<char> = ('\0'..='\x7f').chain(symbols).collect();
    let mut texts = vec![String::from_iter(&characters), "x²·".repeat(90)];
    texts.extend(characters.iter().map(|c| format!("{c} a{c}{c}b {}", c.to_string().repeat(150))));
    texts.into_iter().map(|text| formula!("{}", text)).collect()
}

#[test]
fn binding_leaves_one_worksheet_as_it_is_and_nothing_as_nothing() {
    let sheet = report(Format::Latex, &[]);
    assert_eq!(bound(&sheet), sheet);
    assert_eq!(bound(""), "");
}

#[test]
fn bound_worksheets_share_one_preamble_and_start_new_pages() {
    let sheet = report(Format::Latex, &[Section::new("Number").sentence(formula!("n = 829"))]);
    let document = bound(&[stopped_sentence(), sheet.clone(), sheet, stopped_sentence()].concat());
    let counts = ["\\documentclass", "\\end{document}", "\\newpage", "n = 829", "incomplete"]
        .map(|text| document.matches(text).count());
    assert_eq!(counts, [1, 1, 2, 2, 2]);
    assert!(document.starts_with("\\documentclass") && document.ends_with("\\end{document}\n"));
}

#[test]
fn a_section_is_in_every_format_and_read_back() {
    let words = "A \"root\", or \\ in 100% of cases";
    let extra = [Section::new("Why").sentence(formula!(words)).equation(formula!("5 = 2² + 1²"))];
    let json: serde_json::Value = serde_json::from_str(&report(Format::Json, &extra)).unwrap();
    let expected = serde_json::json!({"title": "Why", "lines": [words, "5 = 2^2 + 1^2"]});
    assert_eq!(json["sections"][0], expected);
    let table = report(Format::Csv, &extra);
    let mut rows = csv::ReaderBuilder::new().has_headers(false).from_reader(table.as_bytes());
    assert_eq!(&rows.records().next().unwrap().unwrap()[2], words);
    assert!(report(Format::Plain, &extra).ends_with("cases\n  5 = 2^2 + 1^2\n"));
    assert!(report(Format::Latex, &extra).contains("100\\% of cases\n\n\\quad $5 = 2^2 + 1^2$"));
}

#[test]
#[ignore = "needs pdflatex"]
fn any_prose_compiles_and_stays_on_the_page() {
    let mut section = Section::new("100% of {a_b} & $c^d");
    let mut fragments = String::new();
    for sentence in awkward_sentences() {
        fragments += &printed(Format::Latex, |printer| printer.sentence(&sentence));
        section = section.sentence(sentence);
    }
    tex::assert_stays_on_its_pages(&tex::article(&fragments));
    tex::assert_stays_on_its_pages(&bound(
        &(stopped_sentence() + &report(Format::Latex, &[section])),
    ));
}

#[test]
#[ignore = "needs pdflatex"]
fn the_explorers_copies_stay_on_the_page_at_every_length() {
    let fragments = printed(Format::Latex, |printer| {
        for digits in (1..80).chain([1000]) {
            let n = big(10).pow(digits) - 1u8;
            let product = formula!("({} + {}i)·({} − {}i)²", &n, &n, &n, &n);
            let euler = formula!("{}² + {}² = {}·{}", &n, &n, &n, &n);
            printer.equations([(product, euler.clone()), (formula!("{}", &n), euler)], false);
            printer.sequence(None, std::iter::repeat_n(n.clone(), 3));
            printer.sequence(None, std::iter::repeat_n(big(1), digits as usize));
            printer.sentence(&formula!("{}/{}: none ({} divides it)", &n, &n, &n));
        }
    });
    tex::assert_stays_on_its_pages(&tex::article(&fragments));
}

#[test]
fn a_stopped_list_is_valid_json_that_says_it_is_incomplete() {
    let (palindrome, mut out) = (palindrome_of(&[1; 3000]), Vec::new());
    let control = Control::new().with_timeout(std::time::Duration::ZERO);
    let mut printer = Printer::new(&mut out, Format::Json, &control);
    euclid::print(&mut printer, palindrome.run());
    assert_eq!(printer.finish().unwrap(), Outcome::Incomplete);
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&out).unwrap()["complete"], false);
}
