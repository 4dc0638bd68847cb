//! Sentences with mathematics in them, set as a book would, for the handout and the sheets.
//!
//! A sentence does not mark its mathematics, so that is told from the words. A wrong guess costs
//! only a font: whatever a text holds, it stays text.

use super::characters::{symbol, write_as_text};
use super::mathematics::{BREAK, GROUP, are_variables, write_math};
use crate::program::notation::symbols::is_script;
use crate::program::notation::{Formula, Printer, Style, shorten};

/// What the written text relies on, besides amsmath and amssymb.
pub const DEFINITIONS: &str = r##"% A place where a long number may be broken.
\newcommand{\brk}{\nobreak\hfil\penalty900\hfilneg}
% A character that pdflatex lacks. With xelatex or lualatex, load a font that has it.
\newcommand{\other}[1]{\ifdefined\Umathcode\symbol{"#1}\else\mbox{\tiny[U+#1]}\allowbreak\fi}
"##;

const OPERATORS: &str = "+−=<>≡≢≤≥≠×·";
/// The word "a" is a variable where one of these follows, since the article needs a noun.
const AFTER_A_VARIABLE: &str = "and are as below by came come comes for from has have in is lie mod \
    must of on or stopped that times to was which will with would";
/// A longer word may be broken anywhere.
const LONGEST_WORD: usize = 24;

/// With numbers of more than `digits` digits shortened.
fn spelled(formula: &Formula, digits: usize) -> String {
    let mut text = String::new();
    formula.write_with(Style::Unicode, &mut text, |n, text| {
        text.push_str(
            &shorten(n, digits, Style::Unicode).replace('(', " (").replace('d', " digits"),
        )
    });
    text
}

/// For math mode.
pub fn equation(formula: &Formula, digits: usize) -> String {
    let mut out = String::new();
    write_math(&spelled(formula, digits), &mut out);
    out
}

/// A word of a sentence: its mathematics, which may be empty, and what follows that.
struct Word<'a> {
    math: &'a str,
    rest: &'a str,
}

impl<'a> Word<'a> {
    fn of(word: &'a str) -> Self {
        let body = word.trim_end_matches(['.', ',', ':', ';', '?']);
        // The s of a plural, as in "the 246s".
        let singular = body.strip_suffix('s').filter(|stem| {
            stem.ends_with(|last: char| last.is_ascii_digit() || "◆◇".contains(last))
        });
        let body = singular.unwrap_or(body);
        let (math, rest) = word.split_at(if is_mathematics(body) { body.len() } else { 0 });
        Self { math, rest }
    }

    fn is_operator(&self) -> bool {
        self.math.chars().count() == 1 && OPERATORS.contains(self.math)
    }
}

fn is_mathematics(word: &str) -> bool {
    let is_sign = |character: char| {
        character.is_ascii_digit()
            || "+=<>()[]/!|,.^*".contains(character)
            || is_script(character)
            || symbol(character).is_some()
    };
    let is_letter = |character: char| character.is_ascii_alphabetic();
    let mut runs = word.split(|character| !is_letter(character));
    let has_operand_or_sign = word.chars().any(|next| is_sign(next) && !"(),.!/".contains(next));
    let longest = runs.clone().map(str::len).max().unwrap_or(0);
    let is_product = matches!(word.trim_matches(['(', ')']), "xy" | "yi" | "AB" | "BC" | "AC");
    word.chars().all(|character| is_letter(character) || is_sign(character))
        && runs.all(are_variables)
        && (has_operand_or_sign || is_product || (longest == 1 && !word.contains('.')))
}

/// Whether the word at `place` only looks like a variable.
fn is_english(words: &[Word], place: usize) -> bool {
    let word = &words[place];
    if word.math == "I" {
        return true;
    }
    if !matches!(word.math.trim_start_matches('('), "a" | "A") || !word.rest.is_empty() {
        return false;
    }
    let Some(next) = words.get(place + 1) else { return false };
    let follows_operator = place > 0 && words[place - 1].is_operator();
    let has_operand = words.get(place + 2).is_some_and(|after| !after.math.is_empty());
    let next_word = next.rest.trim_end_matches(|last: char| !last.is_alphabetic());
    let is_variable = follows_operator
        || (next.is_operator() && has_operand)
        || (next.math.is_empty() && AFTER_A_VARIABLE.split_whitespace().any(|w| w == next_word));
    !is_variable
}

/// For text mode.
pub fn sentence(formula: &Formula, digits: usize) -> String {
    let text = spelled(formula, digits);
    let spaced: Vec<&str> = text.split_whitespace().collect();
    let mut words: Vec<Word> = spaced.iter().map(|word| Word::of(word)).collect();
    for (place, whole) in spaced.iter().enumerate() {
        if *whole == "(mod" && place > 0 && !words[place - 1].math.is_empty() {
            words[place] = Word { math: whole, rest: "" };
        } else if is_english(&words, place) {
            words[place] = Word { math: "", rest: whole };
        }
    }
    let mut out = String::new();
    let mut math = String::new();
    for (place, word) in words.iter().enumerate() {
        math.push_str(word.math);
        let next = words.get(place + 1).filter(|next| !next.math.is_empty());
        let is_open = math.matches(['(', '[']).count() > math.matches([')', ']']).count();
        let goes_on = next.is_some_and(|next| match word.rest {
            "" => is_open || word.is_operator() || next.is_operator() || next.math == "(mod",
            "," => is_open,
            _ => false,
        });
        if goes_on && !word.math.is_empty() {
            math.extend([word.rest, " "]);
            continue;
        }
        if !math.is_empty() {
            out.push('$');
            write_math(&std::mem::take(&mut math), &mut out);
            out.push('$');
        }
        write_word(word.rest, word.math.is_empty(), &mut out);
        // TeX reads a whole line of the source at once.
        let is_line_long = out.len() - out.rfind('\n').unwrap_or(0) > 90;
        out.push(if is_line_long { '\n' } else { ' ' });
    }
    out.pop();
    out
}

fn write_word(word: &str, is_whole: bool, out: &mut String) {
    let is_long = word.chars().count() > LONGEST_WORD;
    for (index, character) in word.chars().enumerate() {
        if is_long && index > 0 && index % GROUP == 0 {
            out.push_str(BREAK);
        }
        match character {
            '"' if index == 0 && is_whole => out.push_str("``"),
            '"' => out.push_str("''"),
            _ => write_as_text(character, out),
        }
    }
}

impl Printer<'_> {
    /// A document or a figure that was written elsewhere.
    pub fn finished_text(&mut self, text: &str) {
        self.raw(text);
    }
}

#[cfg(test)]
mod tests {
    use super::{equation, sentence};
    use crate::program::notation::formula;

    #[test]
    fn the_mathematics_in_a_sentence_is_set_as_mathematics() {
        for (text, latex) in [
            ("A square is a number.", "A square is a number."),
            ("Find a number a with a² + 1 = 5.", "Find a number $a$ with $a^2 + 1 = 5$."),
            ("It has a + and a − half.", "It has a $+$ and a $-$ half."),
            ("So √829 counts the 246s.", "So $\\sqrt{829}$ counts the $246$s."),
            ("Turn (r, y) round.", "Turn $(r,\\allowbreak  y)$ round."),
            ("I say \"no\" to the 2nd, e.g. here.", "I say ``no'' to the 2nd, e.g. here."),
        ] {
            assert_eq!(sentence(&formula!("{}", text), 30), latex);
        }
    }

    #[test]
    fn commands_stay_text() {
        let text = formula!("{}", "\\input{x} %");
        assert_eq!(sentence(&text, 30), "$\\backslash$input$\\{$x$\\}$ \\%");
        assert!(!equation(&text, 30).contains("\\input"));
    }
}
