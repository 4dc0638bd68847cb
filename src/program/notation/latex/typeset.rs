//! Sentences with mathematics in them, set as a book would, for the handout and the sheets.
//! Whatever a formula holds, TeX only prints it and obeys nothing.

use super::characters::write_as_text;
use super::mathematics::{BREAK, GROUP, write_math};
use crate::program::notation::{Formula, Meaning};
use unicode_normalization::UnicodeNormalization;

/// What the written text relies on, besides amsmath and amssymb.
pub const DEFINITIONS: &str = r##"% A place where a long number may be broken.
\newcommand{\brk}{\nobreak\hfil\penalty900\hfilneg}
% A character that pdflatex lacks. With xelatex or lualatex, load a font that has it.
\newcommand{\other}[1]{\ifdefined\Umathcode\symbol{"#1}\else\mbox{\tiny[U+#1]}\allowbreak\fi}
"##;

/// A longer word may be broken anywhere.
const LONGEST_WORD: usize = 24;
/// TeX reads a whole line of its source at once, so a longer line is ended at the next space.
const SOURCE_LINE: usize = 90;

/// Sets a formula for math mode, with numbers of more than `digits` digits shortened.
pub fn equation(formula: &Formula, digits: usize) -> String {
    let mut out = String::new();
    for (text, is_math) in runs(&formula.clone().into_math(), digits) {
        if is_math {
            write_math(&text, &mut out);
        } else {
            write_words_in_math(&text, &mut out);
        }
    }
    out
}

/// Sets a formula for text mode, with numbers of more than `digits` digits shortened.
pub fn sentence(formula: &Formula, digits: usize) -> String {
    let mut out = String::new();
    for (text, is_math) in runs(formula, digits) {
        if is_math {
            out.push('$');
            write_math(&text, &mut out);
            out.push('$');
        } else {
            write_words(&text, &mut out);
        }
    }
    out
}

/// The text in runs of mathematics and of words by turns, each with whether it is mathematics.
fn runs(formula: &Formula, digits: usize) -> Vec<(String, bool)> {
    let spans = formula.with_short_numbers(digits).spans();
    let are_alike =
        |one: &(String, Meaning), next: &(String, Meaning)| one.1.is_math() == next.1.is_math();
    let joined = |run: &[(String, Meaning)]| {
        // pdflatex knows Ü, but not U with a combining accent after it.
        (run.iter().flat_map(|(text, _)| text.chars()).nfc().collect(), run[0].1.is_math())
    };
    spans.chunk_by(are_alike).map(joined).collect()
}

fn write_words(text: &str, out: &mut String) {
    for (index, word) in text.split(char::is_whitespace).enumerate() {
        if index > 0 && !out.ends_with([' ', '\n']) {
            let line_length = out.len() - out.rfind('\n').unwrap_or(0);
            out.push(if line_length > SOURCE_LINE { '\n' } else { ' ' });
        }
        let is_long = word.chars().count() > LONGEST_WORD;
        for (place, character) in word.chars().enumerate() {
            if is_long && place > 0 && place % GROUP == 0 {
                out.push_str(BREAK);
            }
            match character {
                '"' if out.is_empty() || out.ends_with([' ', '\n']) => out.push_str("``"),
                '"' => out.push_str("''"),
                _ => write_as_text(character, out),
            }
        }
    }
}

/// TeX never breaks a box, so each word has one of its own, and a long word has several.
fn write_words_in_math(text: &str, out: &mut String) {
    for word in text.split_inclusive(' ') {
        for piece in Vec::from_iter(word.chars()).chunks(LONGEST_WORD) {
            out.push_str("\\mbox{");
            piece.iter().for_each(|&character| write_as_text(character, out));
            out.push_str("}\\allowbreak%\n");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{equation, sentence};
    use crate::library::testing::big;
    use crate::program::notation::{Formula, formula, math};

    #[test]
    fn only_what_is_marked_is_set_as_mathematics() {
        let marked = formula!("Is a {} a {}, or {}?", math!("pq"), math!("a² + {}", 1u64), 5u64);
        assert_eq!(sentence(&marked, 30), "Is a $pq$ a $a^2 + 1$, or $5$?");
        assert_eq!(sentence(&formula!("I say \"no\" to x."), 30), "I say ``no'' to x.");
    }

    #[test]
    fn a_decomposed_letter_is_set_as_the_whole_one() {
        assert_eq!(sentence(&formula!("U\u{308}bung"), 30), sentence(&formula!("Übung"), 30));
    }

    #[test]
    fn words_stay_words_in_an_equation() {
        let both = formula!("x{}y", Formula::words("or"));
        assert_eq!(equation(&both, 30), "x\\mbox{or}\\allowbreak%\ny");
    }

    #[test]
    fn a_shortened_number_gives_its_length_in_words() {
        let long = formula!("{}", big(10).pow(100) + 949u32);
        assert_eq!(sentence(&long, 15), "$1000\\ldots\\brk%\n0949$ (101 digits)");
    }

    #[test]
    fn commands_stay_text() {
        let text = formula!("{}", "\\input{x} %");
        assert_eq!(sentence(&text, 30), "$\\backslash$input$\\{$x$\\}$ \\%");
        assert!(!equation(&text, 30).contains("\\input"));
    }
}
