//! The lattice, and the views that have two sides.

use super::driver::Driver;
use crate::program::figure::Picture;
use crate::program::tui::action::Pane;
use crate::program::tui::views;
use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use num_bigint::BigInt;
use num_traits::Signed;

fn picture(driver: &Driver) -> Option<Picture> {
    let (panels, session) = (&driver.explorer.panels, &driver.explorer.session);
    panels.get(panels.focus(session), session).picture(session)
}

#[test]
fn the_lattice_writes_out_the_dot_product_or_the_area() {
    let mut driver = Driver::new("829");
    driver.expect("G Lattice").press("Gg2,1\n").expect("◆ row 2 is (246, 1)");
    driver.expect("◇ row 4 is (64, 7)").expect("246·64 + 7·1 = 19·829");
    driver.expect("(8, 3)·(2, 1) = 19").press(" ").expect("(8, 3)·(1, 0) = 8");
    Driver::new("829/100").press("Gg1,0\n").expect("257·29 + 8·1 = 9·829").expect("area 9·829");
    Driver::new("x^2+3y^2=829").press("G").expect("r² + 3y² = 829");
    Driver::new("10^100+949")
        .press("Gg2,1\n")
        .expect("grid too fine to draw")
        .press("g88,0\n")
        .expect("grid steps");
}

#[test]
fn the_two_arrows_give_the_selected_multiplier_and_are_what_the_panes_mark() {
    for input in ["829", "1105", "829/100", "829/125", "8/3", "97/23"] {
        let mut driver = Driver::new(input);
        driver.resize(160, 46).press("G");
        let last = driver.explorer.session.triangle().unwrap().last_row();
        for (i, j) in (0..=last).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            for keys in [&format!("g{i},{j}\n"), " "] {
                let screen = driver.press(keys).screen();
                let Some(Picture::Lattice(lattice)) = picture(&driver) else { panic!("{screen}") };
                let session = &driver.explorer.session;
                let [first, second] = [0, 1].map(|k| lattice.run.row(lattice.arrows[k]).unwrap());
                let value = match session.palindrome() {
                    Some(_) => first.dot(&second),
                    None => first.cross(&second).abs(),
                };
                let identity = session.identity().unwrap();
                assert_eq!(value, BigInt::from(&identity.multiplier * &identity.n), "{screen}");

                // The first remainders of the table are those of the run itself.
                let marks = |k: usize| {
                    let row = screen.lines().nth(7 + k).unwrap().split(['│', '┃']).nth(1).unwrap();
                    row.split("r′").next().unwrap().to_owned()
                };
                assert!(marks(lattice.arrows[0]).contains('◆'), "{screen}");
                assert!(first == second || marks(lattice.arrows[1]).contains('◇'), "{screen}");
            }
        }
    }
}

#[test]
fn a_large_terminal_opens_with_the_lattice_and_a_click_moves_its_second_arrow() {
    let mut driver = Driver::new("829");
    let screen = driver
        .resize(160, 46)
        .press("g1,0\n")
        .expect(" Lattice ─")
        .expect_focus("Identities")
        .screen();
    let (row, line) =
        screen.lines().enumerate().find(|(_, line)| line.contains("(27, −10)")).unwrap();
    let column = line[..line.find("(27, −10)").unwrap()].chars().count();
    let kind = MouseEventKind::Down(MouseButton::Left);
    let (column, row, modifiers) = (column as u16, row as u16, KeyModifiers::NONE);
    driver.send(Event::Mouse(MouseEvent { kind, column, row, modifiers })).settle();
    driver.expect("◆ row 2 is (246, 1)").expect("◇ row 5 is (27, −10)");
}

#[test]
fn each_picture_on_the_screen_can_be_had_as_a_figure() {
    let shown = |keys| picture(Driver::new("829").press(keys));
    assert!(matches!(shown(""), Some(Picture::Triangle(_))));
    assert!(matches!(shown("t→"), Some(Picture::Tiling(tiling)) if tiling.division == 2));
    assert!(matches!(shown("c"), Some(Picture::Circle(circle)) if circle.ways.len() == 1));
    let Some(Picture::NumberLine(line)) = shown("r") else { panic!("no number line") };
    let place = line.selected.unwrap();
    assert_eq!((&line.first + place, &line.entries[place].ways), (829.into(), &Some(1u8.into())));
    assert!(shown("d").is_none());
}

#[test]
fn the_menu_is_short_and_every_view_is_found_by_its_name_and_its_key() {
    assert!(views::listed().count() <= 10);
    let mut driver = Driver::new("1105");
    for id in views::ids() {
        let name = views::view(id).name.to_lowercase();
        assert_eq!([views::named(&name), views::named(&name.replace(' ', "-"))], [Some(id); 2]);
        driver.press(&views::view(id).key.to_string());
        assert_eq!(driver.explorer.panels.focus(&driver.explorer.session), Pane::View(id));
    }
}

#[test]
fn the_second_way_is_picked_in_the_list_and_w_says_why_it_gives_a_factor() {
    let mut driver = Driver::new("1105");
    driver.press("z").expect("23² + 24² = 4² + 33²").press("↓").expect("23² + 24² = 9² + 32²");
    assert_eq!(driver.fraction(), "1105/47");
    driver.press("w ").expect("9² + 32²");
}

#[test]
fn a_great_many_factors_are_cut_down_before_they_are_typeset() {
    Driver::new("3000#").resize(200, 50).expect("2·3·5·7·…·2971·2999").press("z").expect("·…");
}

#[test]
fn the_panes_and_views_use_the_words_of_the_books() {
    let keys = views::ids().map(|id| views::view(id).key).chain("Ib\t?".chars());
    for (key, input) in keys.flat_map(|key| ["1105", "829/100"].map(|input| (key, input))) {
        let screen = Driver::new(input).resize(120, 90).press(&key.to_string()).screen();
        for word in ["starting number", "twin", "climb", "fingerprint", "family"] {
            assert!(!screen.contains(word), "{word}\n{screen}");
        }
    }
}
