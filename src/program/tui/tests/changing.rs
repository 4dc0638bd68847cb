//! Typing, stepping, building and undoing.

use super::driver::Driver;
use crate::library::paper::Sign;
use crate::library::testing::{big, bigs};
use crate::program::session::{Cursor, Factoring};
use crate::program::tui::action::Effect;

#[test]
fn a_new_n_opens_on_its_answer_and_another_a_keeps_the_cell_or_the_answer() {
    let mut driver = Driver::new("829");
    driver.press("⇲⇲ 65\n").expect("▸ 8² + 1² = 1·65");
    driver.press("829\ng2,1\n]");
    assert_eq!(driver.explorer.session.cursor(), Cursor { i: 2, j: 1, sign: Sign::Plus });
    for keys in ["1105\n]", "]", "["] {
        assert!(driver.press(keys).explorer.session.is_on_answer());
    }
}

#[test]
fn half_typed_text_leaves_the_last_result_and_esc_restores_the_old_n() {
    let mut driver = Driver::new("829");
    driver.press("]2^\n");
    let editor = &driver.explorer.panels.input.editor;
    assert!(editor.is_typing() && editor.is_ahead() && driver.fraction() == "2/1");
    assert_eq!(driver.press("⎋").fraction(), "829/583");
    assert!(!driver.explorer.panels.input.editor.is_ahead());
}

#[test]
fn an_error_found_after_enter_reopens_the_editor_on_the_old_n() {
    let mut driver = Driver::new("829");
    driver.press("5").hammer("^\n").settle();
    assert_eq!(driver.explorer.panels.input.editor.field().unwrap().value(), "5^");
    assert_eq!(driver.fraction(), "829/246");
}

#[test]
fn a_stale_result_is_ignored() {
    let mut driver = Driver::new("829");
    driver.hammer("13").screen();
    let late = driver.explorer.session.jobs.take();
    driver.press("0\n");
    late.into_iter().for_each(|job| job.run(|| {}));
    assert_eq!(driver.settle().fraction(), "130/47");
}

#[test]
fn arrows_recall_earlier_inputs_and_only_typed_ones_are_kept() {
    let mut driver = Driver::new("829");
    assert_eq!(driver.press("13\n5*13\nn↑").fraction(), "13/5");
    assert_eq!(driver.press("↓").fraction(), "65/8");
    let kept = ["13", "5*13"].map(|text| Effect::KeepInput(text.into()));
    assert_eq!(driver.explorer.take_effects(), kept);
}

#[test]
fn the_roots_of_1105_rise_and_wrap_round() {
    let mut driver = Driver::new("1105");
    let roots = [242, 268, 463, 642, 837, 863, 1058, 47];
    assert_eq!(roots.map(|_| driver.press("]").fraction()), roots.map(|a| format!("1105/{a}")));
    assert_eq!(Driver::new("829/300").press("[").fraction(), "829/246");
}

#[test]
fn roots_too_many_to_sort_can_still_be_stepped() {
    let primes = crate::library::primes::primes_up_to(400).iter().filter(|&&p| p % 4 == 1);
    let mut driver = Driver::new(&primes.map(u64::to_string).collect::<Vec<_>>().join("*"));
    let first = driver.fraction();
    assert_ne!(driver.press("[").fraction(), first);
    assert!(driver.explorer.session.palindrome().is_some());
    assert_eq!(driver.press("]").fraction(), first);
}

#[test]
fn neighbours_are_every_sum_of_two_squares() {
    let mut driver = Driver::new("-5");
    let sums = (0..=60u32).filter(|n| (0..8).any(|x| (0..8).any(|y| x * x + y * y == *n)));
    for n in sums {
        assert_eq!(driver.press(">").n(), n.to_string());
    }
    assert_eq!(driver.press("<").n(), "53");
    assert_eq!(Driver::new("1016").press(">").n(), "1017");
    Driver::new("0").press("<").expect("0 is the least");
}

#[test]
fn choosing_an_imprimitive_representation_explores_the_reduced_n() {
    let mut driver = Driver::new("5525");
    assert_eq!(driver.press("c⇲").fraction(), "221/21");
    assert_eq!(driver.explorer.session.explored().unwrap().scale, big(5));
    assert_eq!(driver.press("u").fraction(), "5525/268");
}

#[test]
fn a_built_quotient_takes_its_mirror_along_and_every_change_can_be_undone() {
    let mut driver = Driver::new("829");
    driver.press("b⇲←");
    for (key, half) in [
        ("+", &[3, 3, 1, 2][..]),
        ("a", &[3, 3, 1, 1, 2]),
        ("=", &[3, 3, 2, 1, 2]),
        ("-", &[3, 3, 1, 1, 2]),
        ("x", &[3, 3, 1, 2]),
    ] {
        assert_eq!(driver.press(key).explorer.session.palindrome().unwrap().half(), bigs(half));
    }
    assert_eq!(driver.press("uuuuu").fraction(), "829/246");
    assert_eq!(Driver::new("21").press("ba").fraction(), "2/1");
}

#[test]
fn a_quotient_can_change_without_its_mirror() {
    let mut driver = Driver::new("829");
    driver.press("b→→T+").expect("1277 = 17·7² + 19·7·3 + 5·3²");
    let run = &driver.explorer.session.explored().unwrap().run;
    assert_eq!(run.quotients(), bigs(&[3, 2, 2, 2, 2, 1, 2, 3]));
}

#[test]
fn changes_asked_for_faster_than_they_are_made_are_all_made_in_order() {
    let mut driver = Driver::new("829");
    driver.hammer("b+++u+").settle();
    assert_eq!(driver.explorer.session.palindrome().unwrap().half(), bigs(&[6, 2, 1, 2]));
}

#[test]
fn no_key_builds_a_run_before_its_job_has_run() {
    for keys in ["]", "b+", "d↓\n", ">"] {
        assert_eq!(Driver::new("829").hammer(keys).expect("working").fraction(), "829/246");
    }
}

#[test]
fn enter_descends_and_undo_comes_back() {
    let mut driver = Driver::new("829");
    assert_eq!(driver.press("d↓\n").fraction(), "10/7");
    assert_eq!(driver.press("u").fraction(), "829/246");
}

#[test]
fn a_factorization_is_remembered() {
    let mut driver = Driver::new("nextprime(10^60)*nextprime(10^61)");
    let n = driver.n();
    driver.press("5\n").paste(&n);
    assert_eq!(driver.explorer.session.subject().unwrap().factoring, Factoring::Done);
}

#[test]
fn q_closes_what_is_being_read_and_otherwise_quits() {
    for page in ["?", "w", "v"] {
        let mut driver = Driver::new("829");
        assert_eq!(driver.press(page).press("q").expect("q quit").explorer.take_effects(), []);
        assert_eq!(driver.press("q").explorer.take_effects(), [Effect::Quit]);
    }
}

#[test]
fn the_number_line_explores_and_jumps_to_as_many_ways() {
    let mut driver = Driver::new("1000..1020");
    assert_eq!(driver.press("y").copied(), "1000, 1009, 1010, 1013, 1017, 1018");
    assert_eq!(driver.press("↓↓↓→\n").expect_focus("Identities").n(), "1009");
    let mut driver = Driver::new("24");
    driver.press("r");
    assert_eq!([(); 4].map(|()| driver.press("J").n()), ["25", "50", "65", "85"]);
    assert_eq!(driver.press("nleast(4)\n").n(), "1105");
}

#[test]
fn typed_squares_open_their_palindrome_before_any_factoring() {
    let mut driver = Driver::new("829");
    driver.send(crossterm::event::Event::Paste("(10^59+7)^2 + (3*10^59+2)^2".into())).screen();
    driver.explorer.session.jobs.take().into_iter().for_each(|job| job.run(|| {}));
    driver.expect("the same forwards and backwards").expect("there may be more ways");
    assert!(driver.explorer.session.subject().unwrap().factors.is_none());
}

#[test]
fn a_gaussian_number_opens_its_norm_at_that_point() {
    Driver::new("7+9i")
        .expect("130 = 3² + 11² = 7² + 9²")
        .press("↓")
        .expect("The point ◉ = (7, 9)");
    Driver::new("11-3i")
        .press("↓")
        .expect("The point ◉ = (11, −3)")
        .press("z")
        .expect("11 − 3i = ");
}

#[test]
fn a_chosen_form_gets_its_a_or_the_reason_that_there_is_none() {
    let mut driver = Driver::new("829");
    driver.press("o").expect("Brillhart's case").press("→\n").expect("Eisenstein");
    assert_eq!(driver.fraction(), "829/125");
    assert_eq!(driver.press("u").fraction(), "829/246");
    Driver::new("5").press("o→\n").expect("never ≡ 0 mod 5");
}

#[test]
fn a_view_that_an_input_opened_closes_with_the_next_input() {
    Driver::new("sqrt(29)")
        .press("↓")
        .expect_focus("Square root")
        .press("977/300\n")
        .expect_focus("Identities");
    Driver::new("29").press("R977/300\n").expect_focus("Square root");
}

#[test]
fn esc_returns_to_the_view_before() {
    let mut driver = Driver::new("x^2+3y^2=139");
    driver
        .press("↑ot⎋")
        .expect_focus("Pattern")
        .press("⎋")
        .expect_focus("Curve")
        .expect("◉ = (8, −5)");
    driver.press("⎋").expect_focus("Identities").press("ptI⎋").expect_focus("Identities");
}

#[test]
fn a_new_input_resets_the_zoom() {
    Driver::new("829").press("t→→→→→61\n").expect("division 1 of 4");
    Driver::new("829").press("t→→>").expect("division 1 of");
}

#[test]
fn pells_equation_is_not_answered_with_one_and_zero() {
    Driver::new("x^2-29y^2=1").expect("x = 9801, y = 1820 is the least").expect_focus("Curve");
}

#[test]
fn the_curve_opens_on_the_solution_that_the_header_names() {
    let mut driver = Driver::new("2x^2+3y^2=77");
    driver.expect("x = 1, y = 5 fits").expect("◉ = (1, 5)").press("↓").expect("◉ = (5, −3)");
    driver.press("nx^2+7y^2=11\n").expect("x = 2, y = 1 fits").expect("◉ = (2, 1)");
}

#[test]
fn an_equation_with_no_solution_offers_no_start() {
    Driver::new("2x^2+3y^2=73").expect("x² + 6y², of the same discriminant, gives 73");
}

#[test]
fn an_equation_is_asked_only_about_itself() {
    Driver::new("x^2-19y^2=1").press("w→→").expect("[The equation]");
    Driver::new("x^2-19y^2=1")
        .press("o")
        .expect("not on a pair")
        .press("w")
        .expect("[The equation]");
    Driver::new("x^2+3y^2=139").press("w→").expect("54² + 3·1² = 21·139");
    Driver::new("x^2+3y^2=139").press("ow").expect("[From a to x, y]");
}

#[test]
fn links_that_are_typed_ahead_are_followed() {
    let expected = Driver::new("x^2-19y^2=1").press("w12").screen();
    assert_eq!(Driver::new("x^2-19y^2=1").hammer("w12").settle().screen(), expected);
}

#[test]
fn the_explorer_answers_whatever_solve_does() {
    for (input, answer, method) in [
        ("x^2 = 4 mod 21", "4 solutions modulo 21", "x ≡ 2, 5 (mod 7)"),
        ("x = 2 mod 3 and 2x = 1 mod 5", "x = 8", "x ≡ 3 (mod 5)"),
        ("x^2 - x = 6", "x = −2", "(1 ± √25)/2"),
        ("x^2+y^2 = 25 and x + y = 7", "(3, 4)", "Euclid's algorithm solves"),
        ("1/x + 1/y = 1/2", "5 solutions", "xy − 2x − 2y = 0"),
        ("x + y = 1 and x + y = 2", "No whole", "other equation"),
    ] {
        Driver::new(input).expect(answer).press("w ").expect(method);
    }
    assert_eq!(Driver::new("x = 3 mod 8 and x = 4 mod 11").press("y").copied(), "x = 59 (mod 88)");
    Driver::new("x^2+y^2=5^3000").expect("12004 solutions").expect("These come first");
}

#[test]
fn backspace_that_is_sent_as_ctrl_h_steps_back() {
    Driver::new("829").press("w  ").expect("step 3 of").press("␈").expect("step 2 of");
}
