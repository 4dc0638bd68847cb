//! Figures in pixels: the questions to the terminal, and the life of a picture on the screen.

use crate::pty::Pty;

const SIXEL_START: &str = "\x1bP0;1q";
const KITTY_START: &str = "\x1b_Ga=T";
const CELL: &str = "\x1b[6;20;10t";
const HAS_SIXEL: &str = "\x1b[?62;4;22c";
const HAS_KITTY: &str = "\x1b_Gi=31;OK\x1b\\\x1b[?62;22c";

fn count(pty: &Pty, sequence: &str) -> usize {
    String::from_utf8_lossy(&pty.output).matches(sequence).count()
}

fn has_braille(pty: &Pty) -> bool {
    pty.text().contains(|character| ('⠁'..='⣿').contains(&character))
}

/// Opens the lattice, and answers as a terminal with these features.
fn lattice(features: &str) -> Pty {
    let mut pty = Pty::start(&["829", "--view", "lattice", "--theme", "light"], 80, 24, &[]);
    pty.wait_until("the figure in text", has_braille);
    assert!(pty.has_sent("\x1b[c"));
    pty.send(&[CELL, features].concat());
    pty
}

#[test]
fn a_picture_takes_the_place_of_text_and_is_sent_once() {
    let mut pty = lattice(HAS_SIXEL);
    pty.wait_until("a picture", |pty| pty.has_sent(SIXEL_START));
    assert!(!has_braille(&pty) && pty.text().contains("n › 829 "));
    pty.send("M");
    pty.wait_for("The mouse is off");
    assert_eq!(count(&pty, SIXEL_START), 1);
    pty.send("\x1b[A");
    pty.wait_until("a second picture", |pty| count(pty, SIXEL_START) == 2);
    pty.send("/pixels\r");
    pty.wait_until("the figure in text", has_braille);
}

#[test]
fn a_picture_is_removed_under_a_dialog_and_on_quitting() {
    let mut pty = lattice(HAS_KITTY);
    pty.wait_until("a picture", |pty| pty.has_sent(KITTY_START));
    pty.send("v");
    pty.wait_for("Views");
    assert_eq!(count(&pty, "\x1b_Ga=d,d=I,i=1,"), 1);
    pty.send("v");
    pty.wait_until("the picture again", |pty| count(pty, KITTY_START) == 2);
    pty.send("q");
    pty.wait_for_exit();
    let output = String::from_utf8_lossy(&pty.output).into_owned();
    assert!(output.rfind("\x1b_Ga=d,d=A") > output.rfind(KITTY_START));
}

#[test]
fn nothing_is_asked_where_figures_stay_text() {
    for (flags, variables) in [
        (&["--pictures", "text"][..], &[][..]),
        (&["--ascii"], &[]),
        (&[], &[("NO_COLOR", "1")]),
        (&[], &[("TERM", "tmux-256color")]),
    ] {
        let mut pty = Pty::start(&[&["--view", "lattice"], flags].concat(), 80, 24, variables);
        pty.wait_for("(27, ");
        assert!(!pty.has_sent("\x1b[c") && !pty.has_sent("\x1b_G"), "{flags:?} {variables:?}");
    }
}

/// Gives the width of a PNG file and its pixels.
fn pixels_of(png: &[u8]) -> (usize, Vec<[u8; 3]>) {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(png));
    decoder.set_transformations(png::Transformations::EXPAND | png::Transformations::ALPHA);
    let mut reader = decoder.read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut bytes).unwrap().width as usize;
    (width, bytes.chunks(4).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect())
}

/// kitty's protocol carries the bitmap itself as a PNG file, which the Sixel picture must match.
#[test]
#[ignore = "needs sixel2png"]
fn libsixel_decodes_a_picture_to_its_bitmap() {
    use base64::prelude::{BASE64_STANDARD, Engine};
    let sent = |features, start| {
        let mut pty = lattice(features);
        pty.wait_until("a picture", |pty| pty.has_sent(start));
        let output = String::from_utf8_lossy(&pty.output).into_owned();
        output[output.find(start).unwrap()..].to_owned()
    };
    let kitty = sent(HAS_KITTY, KITTY_START);
    let chunks =
        kitty.split("\x1b_G").filter_map(|chunk| chunk.split_once(';')?.1.split('\x1b').next());
    let (width, bitmap) = pixels_of(&BASE64_STANDARD.decode(String::from_iter(chunks)).unwrap());

    let sixel = sent(HAS_SIXEL, SIXEL_START);
    let folder = tempfile::tempdir().unwrap();
    let [input, output] = ["in.six", "out.png"].map(|name| folder.path().join(name));
    std::fs::write(&input, &sixel[..sixel.find("\x1b\\").unwrap() + 2]).unwrap();
    assert_cmd::Command::new("sixel2png")
        .arg("-i")
        .arg(input)
        .arg("-o")
        .arg(&output)
        .assert()
        .success();
    let (decoded_width, decoded) = pixels_of(&std::fs::read(output).unwrap());

    assert!(decoded_width == width && bitmap.len() - decoded.len() < 6 * width);
    let (white, undrawn) = ([255; 3], decoded[0]);
    assert!(bitmap.iter().filter(|&&pixel| pixel != white).count() > 2000);
    for (own, decoded) in bitmap.iter().zip(decoded) {
        // Sixel gives its colours in whole percents.
        let is_near = own.iter().zip(decoded).all(|(level, its)| level.abs_diff(its) <= 2);
        assert!(if *own == white { decoded == undrawn } else { is_near }, "{own:?} {decoded:?}");
    }
}
