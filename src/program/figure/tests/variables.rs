//! In print, variables are set in italics, and no other letter is.

use super::cases::*;
use super::*;
use crate::program::figure::pictures::Curve;

fn italics(picture: impl Into<Picture>) -> Vec<String> {
    let svg = figure(picture, Room::print(1.0)).svg(2.0);
    let starts = svg.split(r#"<tspan font-style="italic">"#).skip(1);
    let mut found = Vec::from_iter(starts.map(|rest| rest[..rest.find('<').unwrap()].to_owned()));
    found.sort();
    found.dedup();
    found
}

#[test]
fn any_letters_can_be_the_variables_of_a_curve() {
    let curve = Curve { letters: ['a', 'p'], ..curve([1, 1, 3, 0, 0, -5], &[(-1, -1), (1, 1)]) };
    assert_eq!(italics(curve.clone()), ["a", "ap", "p"]);
    let tikz = figure(curve, Room::print(1.0)).tikz();
    assert!(tikz.contains("+ $ap$ +") && tikz.contains("{a solution}"), "{tikz}");
}

#[test]
fn the_length_of_a_shortened_number_is_no_variable() {
    let line = number_line(long_run().n().clone().into(), 8);
    assert!(figure(line.clone(), Room::print(1.0)).svg(2.0).contains("d). "));
    assert_eq!(italics(line), ["k", "n"]);
}
