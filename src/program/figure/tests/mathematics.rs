//! That what is drawn is true, and that what is not true to scale says so.

use super::cases::*;
use super::*;
use crate::library::random::Random;
use crate::program::figure::drafting::{Conic, Kind, Pair, Stretch, View};
use crate::program::figure::geometry::Bounds;
use crate::program::figure::shape::Sample;
use crate::program::figure::{Frame, Labels, Lattice, Layer, Multipliers};
use num_bigint::{BigInt, BigUint};

/// The origin is the only bead in a lattice that has no path.
fn origin(figure: &Figure) -> At {
    marks(figure, Mark::Bead)[0]
}

#[test]
fn the_middle_rows_of_a_palindrome_are_drawn_as_sides_of_a_square() {
    for run in [run(829, 246), run(1009, 469), run(13, 5), run(65, 8), long_run()] {
        for room in [usual_room(), Room::print(1.0)] {
            let figure = figure(middle_of(&run), room);
            let [first, second] = [Mark::Diamond, Mark::OpenDiamond]
                .map(|mark| marks(&figure, mark)[0] - origin(&figure));
            assert!(first.length() > 8.0 && (first.length() - second.length()).abs() < 1e-6);
            assert!(first.dot(second).abs() < 1e-6);
        }
    }
}

#[test]
fn the_points_drawn_are_exactly_those_of_the_lattice() {
    for (n, a, r) in [(829, 246, 27.0), (97, 23, 5.0)] {
        let figure = figure(middle_of(&run(n, a)), Room::print(1.0));
        let origin = origin(&figure);
        let unit = (marks(&figure, Mark::Diamond)[0].x - origin.x) / r;
        let whole = |place: &At| {
            [place.x - origin.x, origin.y - place.y].map(|length| (length / unit).round() as i64)
        };
        let mut drawn: Vec<_> = marks(&figure, Mark::Node).iter().map(whole).collect();
        drawn.sort_unstable();
        let room = figure.room.bounds().shrunk(At { x: 0.31, y: 0.31 });
        let is_due = |&[r, y]: &[i64; 2]| {
            (r - a as i64 * y) % n as i64 == 0
                && room.contains(origin + At { x: r as f64, y: -y as f64 } * unit)
        };
        let all = (-200..200).flat_map(|r| (-200..200).map(move |y| [r, y]));
        assert_eq!(drawn, all.filter(is_due).collect::<Vec<_>>());
    }
}

#[test]
fn the_area_counts_the_cells_between_two_rows() {
    let area = |k, l| {
        figure(Lattice::new(&run(829, 246)).arrow(k).arrow(l).with(Layer::Area), Room::print(1.0))
    };
    // 64·27 − 7·10 = 2·829, and 91·64 − 3·7 = 7·829.
    for (k, l, text) in [(5, 6, "area 829"), (6, 4, "area 2·829"), (3, 7, "area 7·829")] {
        assert!(texts(&area(k, l)).contains(&text.into()), "{text}");
    }
}

#[test]
fn a_quarter_turn_is_labelled_as_the_mirror_row_is() {
    for run in [run(829, 246), run(97, 22), run(13, 5), run(65, 8), run(1009, 469)] {
        let (k, mirror) = (Lattice::middle(&run) - 1, Lattice::middle(&run) + 2);
        for labels in [Labels::Coordinates, Labels::GridSteps] {
            let arrow =
                |k| Lattice { may_stretch: false, ..Lattice::new(&run).arrow(k).labelled(labels) };
            let turned = figure(arrow(k).with(Layer::TurnToMirror), Room::print(1.0));
            assert!(texts(&turned).contains(&texts(&figure(arrow(mirror), Room::print(1.0)))[0]));
        }
    }
}

#[test]
fn a_fixed_frame_stands_still_and_points_to_what_is_outside() {
    let framed =
        |k| Lattice::new(&run(829, 246)).arrow(k).framed(Frame::RowsAnd(4..=7, Layer::Circle));
    let grid = |lattice| marks(&figure(lattice, usual_room()), Mark::Node);
    assert_eq!(grid(framed(1)), grid(framed(6).with(Layer::DoubleCircle).with(Layer::QuarterTurn)));
    assert!(texts(&figure(framed(1), usual_room())).contains(&"(829, 0) →".into()));
}

#[test]
fn what_is_not_to_scale_is_said_on_the_screen() {
    let shown = |picture: Picture| screen(&picture.figure(usual_room())).concat();
    let far = || Lattice::new(&long_run()).arrow(2);
    let in_pixels = texts(&figure(far().arrow(3), Room::pixels(46, 14, [9, 19])));
    assert!(in_pixels.concat().contains("y is stretched"));
    let apart = shown(far().arrow(300).into());
    assert!(apart.contains("grid too fine") && apart.contains("◇ is too near 0 to see"));
    assert!(shown(middle_of(&long_run()).into()).contains("row "));
    let pell = shown(pell_for_61().into());
    assert!(pell.contains("not to scale") && pell.contains("(1766319049, 226153980)"));
}

#[test]
fn the_circles_legend_names_just_the_marks_that_it_has() {
    for n in [2, 3, 9, 25, 325, 829, 1105] {
        let figure = figure(circle(n), Room::print(1.0));
        for mark in [Mark::Disc, Mark::Ring, Mark::Picked] {
            let inks = |is_key: bool| match is_key {
                true => figure
                    .legend
                    .iter()
                    .find(|key| key.sample == Sample::Mark(mark))
                    .map(|key| key.ink),
                false => figure
                    .shapes
                    .iter()
                    .find(|(shape, _)| matches!(shape, Shape::Mark(_, own) if *own == mark))
                    .map(|shape| shape.1),
            };
            assert_eq!(inks(true), inks(false), "{n}: {mark:?}");
        }
    }
    let figure = figure(circle(325), Room::print(1.0));
    assert_eq!(
        [Mark::Disc, Mark::Ring, Mark::Picked].map(|mark| marks(&figure, mark).len()),
        [15, 8, 1]
    );
}

#[test]
fn a_conic_of_any_kind_is_drawn_through_its_own_points_and_all_of_them() {
    let (mut random, mut kinds) = (Random(829), Vec::new());
    for _ in 0..600 {
        let numbers = [(); 6].map(|()| [0, 0, 1, -1, 2, -3, 4][random.below(7)]);
        let conic = Conic::new(&numbers.map(BigInt::from));
        let view = View::fit(
            &Pair(6.0.into(), 6.0.into()).with_all_signs(),
            Room::print(1.0),
            Stretch::NONE,
        );
        let unit = view.step(Pair(1.0.into(), 0.0.into())).x;
        let [a, b, c, d, e, f] = numbers.map(f64::from);
        let value = |x: f64, y: f64| a * x * x + b * x * y + c * y * y + d * x + e * y + f;
        let paths = conic.paths(&view);
        for place in paths.concat() {
            let At { x, y } = (place - view.origin) * unit.recip();
            assert!(value(x, -y).abs() < 1e-6 * (1.0 + x * x + y * y), "{numbers:?}");
        }
        let whole = (-6..=6).flat_map(|x| (-6..=6).map(move |y| (f64::from(x), f64::from(y))));
        for (x, y) in whole.filter(|&(x, y)| value(x, y) == 0.0 && conic.kind != Kind::Plane) {
            let near = Bounds::centred(view.place(Pair(x.into(), y.into())), At { x: 0.3, y: 0.3 });
            let is_drawn = paths.iter().any(|path| !near.clip_path(path).is_empty());
            assert!(
                is_drawn || (conic.kind == Kind::Point && near.contains(view.place(conic.centre))),
                "{numbers:?}"
            );
        }
        if !kinds.contains(&conic.kind) {
            kinds.push(conic.kind);
        }
    }
    assert!(kinds.len() >= 8, "{kinds:?}");
}

#[test]
fn an_unknown_number_is_marked_so_however_narrow_the_page() {
    for share in [0.4, 0.7, 1.0] {
        let figure = figure(number_line(1_000_000.into(), 20), Room::print(share));
        let is_unknown = |text: &String| text == "?" || text == "unknown";
        assert_eq!(texts(&figure).into_iter().filter(is_unknown).count(), 4);
    }
}

#[test]
fn the_triangle_has_the_multipliers_of_the_identities() {
    for run in [run(829, 246), run(829, 100)] {
        let triangle = run.triangle().unwrap();
        let mut expected: Vec<_> =
            triangle.all_identities().map(|found| (found.j, found.i, found.multiplier)).collect();
        expected.sort_by_key(|entry| (entry.0, entry.1));
        let figure = figure(Multipliers { triangle, selected: None }, Room::print(1.0));
        let drawn = texts(&figure).into_iter().filter_map(|text| text.parse::<BigUint>().ok());
        assert!(drawn.eq(expected.into_iter().map(|entry| entry.2)));
    }
}
