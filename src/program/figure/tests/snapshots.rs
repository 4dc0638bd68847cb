//! A few whole figures, to be judged by eye when they change.

use super::cases::*;
use super::*;
use crate::program::figure::{Layer, Tiling};
use insta::assert_snapshot;

/// In braille, and beside that in ASCII.
fn both_ways(picture: impl Into<Picture>) -> String {
    let picture = picture.into();
    let [braille, ascii] =
        [false, true].map(|ascii| screen(&picture.figure(Room::cells(46, 14, ascii))));
    let lines = braille.iter().zip(ascii).map(|(left, right)| format!("{left:46} ║ {right}"));
    lines.map(|line| line.trim_end().to_owned() + "\n").collect()
}

#[test]
fn on_screen() {
    let run = run(829, 246);
    let pictures = [
        both_ways(middle_of(&run).rows(3..=6).with(Layer::Circle)),
        both_ways(middle_of(&long_run()).with(Layer::Area)),
        both_ways(Tiling { run, division: 2 }),
        both_ways(circle(325)),
        both_ways(pell_for_61()),
    ];
    assert_snapshot!(pictures.join("\n"));
}

#[test]
fn in_print() {
    let figure = figure(middle_of(&run(13, 5)).with(Layer::Area), Room::print(0.5));
    assert_snapshot!(figure.svg(2.0) + &figure.tikz());
}
