//! What holds of every figure in every room.

use super::cases::*;
use super::*;
use crate::program::figure::geometry::{Bounds, at};
use crate::program::figure::room::Medium;
use crate::program::figure::{Lattice, Layer, Tiling};

fn rooms() -> Vec<Room> {
    let sizes = [(46, 14), (38, 12), (120, 45), (9, 4), (1, 1), (0, 0)];
    let screens =
        sizes.map(|(columns, rows)| [false, true].map(|ascii| Room::cells(columns, rows, ascii)));
    [
        screens.as_flattened(),
        &[
            Room::print(1.0),
            Room::print(0.4),
            Room::pixels(46, 14, [9, 19]),
            Room::pixels(1, 1, [9, 19]),
        ],
    ]
    .concat()
}

fn each_figure(check: impl Fn(&Figure)) {
    for picture in of_every_kind() {
        rooms().into_iter().for_each(|room| check(&picture.figure(room)));
    }
}

#[test]
fn every_shape_lies_within_its_room() {
    each_figure(|figure| {
        let room = figure.room.bounds().grown(at(1e-3, 1e-3));
        for (shape, _) in &figure.shapes {
            let places = match shape {
                Shape::Shade(places) | Shape::Fill(places) | Shape::Line(places, _) => {
                    places.clone()
                }
                Shape::Mark(place, _) => vec![*place],
                Shape::Text { place, .. } => place.corners().to_vec(),
            };
            assert!(
                places.iter().all(|&place| room.contains(place)),
                "{}: {shape:?}",
                unicode(&figure.title)
            );
        }
    });
}

#[test]
fn no_label_covers_another_or_a_marked_point() {
    // The two tables are made for paper.
    let is_a_table = |figure: &Figure| {
        ["The triangle", "Sums"].iter().any(|start| unicode(&figure.title).starts_with(start))
    };
    each_figure(|figure| {
        let shapes = figure.shapes.iter().filter(|_| figure.room.is_fine() || !is_a_table(figure));
        let places = shapes.filter_map(|(shape, _)| match shape {
            Shape::Text { place, .. } => Some((place.shrunk(at(0.01, 0.01)), true)),
            Shape::Mark(place, mark) if !mark.is_of_the_grid() => {
                Some((Bounds::centred(figure.room.snap(*place), at(0.9, 0.9)), false))
            }
            _ => None,
        });
        let places: Vec<_> = places.collect();
        for (index, (text, _)) in places.iter().enumerate().filter(|(_, place)| place.1) {
            let is_clear =
                |(other, place): (usize, &(Bounds, _))| other == index || !text.overlaps(place.0);
            assert!(
                places.iter().enumerate().all(is_clear),
                "{} in {:?}",
                unicode(&figure.title),
                figure.room
            );
        }
    });
}

#[test]
fn ascii_has_nothing_else_and_no_screen_has_a_control_character() {
    each_figure(|figure| {
        if !figure.room.is_fine() {
            let text = screen(figure).concat();
            assert!(!text.contains(char::is_control));
            assert!(text.is_ascii() || figure.room.medium != Medium::Ascii, "{text}");
        }
    });
}

#[test]
fn print_stays_small_and_its_text_stays_text() {
    for picture in of_every_kind() {
        let figure = picture.figure(Room::print(1.0));
        let (svg, tikz) = (figure.svg(2.0), figure.tikz());
        assert!(svg.len() < 100_000 && tikz.len() < 100_000, "{}", unicode(&figure.title));
        assert!(
            svg.contains("<title>")
                && svg.contains("<desc>")
                && !unicode(&figure.description).is_empty()
        );
        assert!(svg.is_ascii() && !svg.contains("paint-order"));
        assert!(!svg.contains("<a>") && !svg.contains("& ") && !svg.contains('\u{1b}'));
        assert!(tikz.is_ascii() && !tikz.contains(" & ") && !tikz.contains("5%"), "{tikz}");
        assert!(!svg.contains("NaN") && !tikz.contains("NaN"));
    }
}

#[test]
fn an_arrow_in_a_fitted_frame_is_always_marked_and_labelled() {
    let pairs = (5..120).flat_map(|n| (1..n).step_by(3).map(move |a| run(n, a)));
    for run in pairs.chain([long_run()]).filter(|run| run.triangle().is_some()) {
        for room in [usual_room(), Room::cells(38, 12, true)] {
            let figure = figure(middle_of(&run).with(Layer::Circle), room);
            let labels = texts(&figure)
                .into_iter()
                .filter(|text| text.starts_with(['(', 'r']) && text.contains([',', 'w']));
            let counts = [
                marks(&figure, Mark::Diamond).len(),
                marks(&figure, Mark::OpenDiamond).len(),
                labels.count(),
            ];
            assert_eq!(
                counts,
                [1, 1, 2],
                "{}\n{}",
                unicode(&figure.title),
                screen(&figure).join("\n")
            );
        }
    }
}

#[test]
fn on_screen_a_circle_is_twice_as_many_columns_as_rows() {
    for (columns, rows) in [(46, 15), (80, 21), (31, 40)] {
        let lines = screen(&figure(circle(3 * 1009), Room::cells(columns, rows, false)));
        let cells = lines.iter().enumerate().flat_map(|(row, line)| {
            let dotted = line.chars().enumerate().filter(|(_, cell)| ('⠁'..='⣿').contains(cell));
            dotted.map(move |(column, _)| at(column as f64, 2.0 * row as f64))
        });
        let size = Bounds::of(cells).size();
        assert!(size.x > 20.0 && (size.x - size.y).abs() <= 2.0, "{size:?}");
    }
}

#[test]
fn a_click_picks_the_nearest_row_or_division() {
    let run = run(829, 246);
    let clicked = |figure: &Figure, text: &str| {
        let place =
            |(row, line): (usize, &String)| Some((line[..line.find(text)?].chars().count(), row));
        let (column, row) = screen(figure).iter().enumerate().find_map(place).unwrap();
        figure.nearest(column as u16 + 1, row as u16)
    };
    let lattice = figure(middle_of(&run).rows(4..=6), usual_room());
    assert_eq!(["●", "◆", "◇"].map(|mark| clicked(&lattice, mark)), [4, 5, 6].map(Some));
    let tiling = figure(Tiling { run: run.clone(), division: 1 }, usual_room());
    assert_eq!(["246", "91", "64"].map(|side| clicked(&tiling, side)), [1, 2, 3].map(Some));
    assert_eq!(figure(Lattice::new(&run), usual_room()).nearest(0, 0), None);
}

#[test]
fn a_figure_with_its_legend_fits_the_page_of_an_article() {
    each_figure(|figure| {
        if figure.room.is_page {
            let tikz = figure.tikz();
            let corner = tikz.split("rectangle (").nth(1).unwrap().split(')').next().unwrap();
            let size: Vec<f64> = corner.split(',').map(|points| points.parse().unwrap()).collect();
            assert!(size[0] <= 345.0 && size[1] <= 550.0, "{}: {size:?}", unicode(&figure.title));
        }
    });
}
