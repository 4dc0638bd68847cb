//! The results of the paper in the explorer: how they are reached, and how they follow the cursor.

use super::driver::Driver;
use crate::program::explain::tests::paper::RESULTS;

#[test]
fn each_result_is_reached_from_the_menu_and_by_its_name() {
    for (key, (_, name)) in (1..).zip(RESULTS) {
        let stated = format!("{name}. ");
        let mut driver = Driver::new("1009/540");
        driver.press("/paper\n").expect("What is in the paper?").press(&key.to_string());
        driver.expect(&stated);
        let mut driver = Driver::new("829");
        driver.press("v↓↓↓↓↓↓↓↓↓\n").press(&key.to_string()).expect(&stated);
        let typed = name.trim_start_matches("The ").replace("'s remark", "");
        Driver::new("829").press(&format!("/{typed}\n")).expect(&stated);
    }
}

#[test]
fn the_results_follow_the_cursor() {
    Driver::new("829").press("g3,1\n/theorem 2\n ").expect("91·27 + 10·3 = 3·829 ✓");
    Driver::new("829").press("g3,1\n/paper\n6").expect("Theorem 2, at i = 3 and j = 1");
    Driver::new("829").press("g3,1\nP").expect("rᵢ₋ⱼ₊₁·rᵢ₊ⱼ₊₁").expect("belongs to 10/7");
    Driver::new("829").press("m↑←/euler's identity\n").expect("at l = 3 and m = 3");
    let mut driver = Driver::new("829");
    driver
        .press("\t\t\t↓↓↓")
        .expect_focus("Remainders")
        .press("/lemma\n")
        .expect("The Lemma, at r₄");
}

#[test]
fn the_core_is_marked_and_leads_the_pattern_and_ends_the_descent() {
    let mut driver = Driver::new("829/125");
    driver.expect("6  1  1  ┊  1  2  ┊  1  1  6").press("o");
    driver.expect("The mirrored ends 6, 1, 1 give X = 13 and Y = 7");
    driver.expect("3·13² + 3·13·7 + 7² = 829").press("d↓↓").expect("so they are the core");
    driver.expect("125·126 + 1 = 19·829");
    Driver::new("1009/540").expect("Convention: 1, 1, 0");
}
