//! The command `figure`.

use super::LONG_PRIME;
use crate::UNDECIDED;
use crate::run::run;

const KINDS: [&str; 5] = ["lattice", "tiling", "circle", "triangle", "number-line"];

pub fn all(flags: &str) -> Vec<String> {
    let inputs = ["829", "1105", "1000009", LONG_PRIME, "829/100", "x^2+3y^2=79", "2"];
    let lines = inputs.iter().flat_map(|input| KINDS.map(|kind| format!("{kind} '{input}'")));
    let more = ["lattice 829 --at 2,1", "tiling 829 --at 3", "number-line -3..500", "circle 21"];
    let figure = |line: String| {
        let output = run(&format!("figure {line} {flags}"));
        assert!(output.code == 0 && output.stdout.len() < 100_000, "{line}: {}", output.stderr);
        output.stdout
    };
    lines.chain(more.map(String::from)).map(figure).collect()
}

#[test]
fn every_figure_is_small_and_has_a_title_and_a_description() {
    for svg in all("") {
        assert!(svg.contains("<title") && svg.contains("<desc") && svg.ends_with("</svg>\n"));
    }
}

#[test]
fn a_figure_shows_its_cell_and_says_what_it_leaves_out() {
    let lattice = run("figure lattice 829 --at 3,1").stdout;
    assert!(lattice.contains("(91, &#8722;3)") && lattice.contains("(27, &#8722;10)"));
    assert!(!lattice.contains("(64, 7)"));
    assert!(run("figure number-line 1..500").stdout.contains("left out"));
    for kind in ["circle", "lattice"] {
        assert_eq!(run(&format!("figure {kind} {UNDECIDED} --timeout 0.2")).code, 3);
    }
}

#[test]
#[ignore = "needs rsvg-convert"]
fn every_svg_parses() {
    for svg in all("") {
        assert_cmd::Command::new("rsvg-convert").write_stdin(svg).assert().success();
    }
}

/// The width and the height of a TikZ figure, in points.
fn size_of(tikz: &str) -> Vec<f64> {
    let corner = tikz.split("rectangle (").nth(1).unwrap().split(')').next().unwrap();
    corner.split(',').map(|points| points.parse().unwrap()).collect()
}

#[test]
fn a_figure_fits_a_slide_unless_another_width_is_asked_for() {
    for line in [
        "lattice 829",
        "circle 325",
        "circle 1105",
        "triangle 1009/540",
        "tiling 829",
        "number-line 829",
    ] {
        let size = size_of(&run(&format!("figure {line} --format latex")).stdout);
        assert!(size[0] <= 307.0 && size[1] <= 215.0, "{line}: {size:?}");
    }
    assert_eq!(size_of(&run("figure lattice 829 --format latex --width 200pt").stdout)[0], 200.0);
    assert!(run("figure lattice 829 --width 1200px").stdout.contains("width=\"1200\""));
    for width in ["8", "1cm", "1e9px", "nanpt"] {
        assert_eq!(run(&format!("figure lattice 829 --width {width}")).code, 2, "{width}");
    }
}

#[test]
fn the_curve_of_a_square_root_is_that_of_pells_equation() {
    for kind in ["circle", "curve"] {
        assert!(
            run(&format!("figure {kind} 'sqrt(29)' --format latex")).stdout.contains("x^2 - 29y^2")
        );
    }
    assert!(run("figure number-line 1..100").stdout.contains(">100<"));
}

#[test]
fn output_takes_its_format_from_the_ending_and_is_whole_or_absent() {
    let folder = tempfile::tempdir().unwrap();
    let write = |line: &str, name: &str| {
        let path = folder.path().join(name);
        let output =
            run(&format!("{line} --output {}", shell_words::quote(&path.to_string_lossy())));
        assert_eq!(output.stdout, "");
        (output.code, std::fs::read(path).unwrap_or_default())
    };
    let (_, png) = write("figure lattice 829 --width 1200px", "a.png");
    assert_eq!((&png[1..4], &png[16..20]), (&b"PNG"[..], &1200u32.to_be_bytes()[..]));
    for (line, name, start) in [
        ("figure lattice 829", "a.tex", "\\begin{tikzpicture}"),
        ("figure lattice 829 --format latex", "b.svg", "\\begin{tikzpicture}"),
        ("why 829 --topic lemma,wagon", "a.json", "{\"topic\":\"lemma\""),
        ("sheet --seed 1", "b.tex", "\\documentclass"),
        ("report 829", "a.csv", "n,section"),
    ] {
        let (code, file) = write(line, name);
        assert!(code == 0 && file.starts_with(start.as_bytes()), "{line}");
    }
    let (_, before) = write("report 13", "kept.txt");
    assert_eq!(write("report 829 2^", "kept.txt"), (2, before));
    assert_eq!(write("why 829", "no.png"), (2, Vec::new()));
}
