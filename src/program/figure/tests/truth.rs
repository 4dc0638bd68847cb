//! A figure never contradicts its text: every point is drawn where the text places it.

use super::cases::run;
use super::*;
use crate::program::explain::tests::subject;
use crate::program::explain::{Topic, explain};
use crate::program::figure::geometry::Bounds;
use crate::program::figure::shape::{Ink, Stroke};
use crate::program::figure::{FileKind, Lattice, Layer, Tiling, Width};

fn rooms() -> [Room; 3] {
    [usual_room(), Room::pixels(46, 14, [9, 19]), Room::print(0.55)]
}

/// All the places on the solid lines of one ink.
fn solid(figure: &Figure, wanted: Ink) -> Vec<At> {
    let path = |(shape, ink): &(Shape, Ink)| match shape {
        Shape::Line(path, Stroke::Solid) if *ink == wanted => path.clone(),
        _ => Vec::new(),
    };
    figure.shapes.iter().flat_map(path).collect()
}

fn lattices_of(topic: &Topic, input: &str) -> Vec<Lattice> {
    let pictures =
        explain(topic, &subject(input)).steps.into_iter().filter_map(|step| step.picture);
    pictures
        .filter_map(|picture| if let Picture::Lattice(own) = picture { Some(own) } else { None })
        .collect()
}

#[test]
fn the_middle_row_is_drawn_in_the_box_and_on_the_circle() {
    let mut checked = 0;
    for n in (5..1300).filter(|n| (1..*n).any(|a| (a * a + 1) % n == 0)) {
        for lattice in lattices_of(&Topic::EUCLID, &n.to_string()) {
            if lattice.arrows.first() != Some(&Lattice::middle(&lattice.run)) {
                continue;
            }
            for room in rooms() {
                let figure = figure(lattice.clone(), room);
                let tip = marks(&figure, Mark::Diamond)[0];
                if lattice.layers.contains(&Layer::Box) {
                    assert!(Bounds::of(solid(&figure, Ink::MULTIPLIER)).contains(tip), "{n}");
                    checked += 1;
                }
                if lattice.layers.contains(&Layer::Circle) {
                    let origin = *marks(&figure, Mark::Bead).last().unwrap();
                    let distances =
                        solid(&figure, Ink::GOOD).into_iter().map(|at| (at - origin).length());
                    let radius = distances.fold(0.0, f64::max);
                    assert!(((tip - origin).length() - radius).abs() < 0.05 * radius, "{n}");
                    checked += 1;
                }
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn a_pair_with_a_far_row_still_shows_its_grid() {
    for lattice in lattices_of(&Topic::PALINDROME, "613/36") {
        for room in rooms() {
            let figure = figure(lattice.clone(), room);
            let has_apology = figure.notes.iter().any(|note| unicode(note).contains("scale"));
            assert!(!has_apology && !marks(&figure, Mark::Diamond).is_empty());
        }
    }
}

#[test]
fn no_line_runs_through_a_label() {
    for lattice in lattices_of(&Topic::EUCLID, "1009") {
        let figure = figure(lattice, Room::print(0.55));
        for (label, _) in &figure.shapes {
            let Shape::Text { place, .. } = label else { continue };
            let inside = place.shrunk(At { x: 0.1, y: 0.3 });
            for (shape, _) in &figure.shapes {
                assert!(
                    !matches!(shape, Shape::Line(path, _) if !inside.clip_path(path).is_empty())
                );
            }
        }
    }
}

#[test]
fn a_tiling_labels_the_two_squares_of_n() {
    for (n, a, sides) in [(829, 246, ["27", "10"]), (1_000_009, 333003, ["1000", "3"])] {
        let picture = Picture::from(Tiling { run: run(n, a), division: 1 });
        let labels = texts(&picture.for_file(FileKind::Svg, Width::OfASlide));
        assert!(sides.iter().all(|side| labels.contains(&side.to_string())), "{labels:?}");
    }
}
