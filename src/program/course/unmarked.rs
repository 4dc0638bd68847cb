//! A lesson of format 1 has no way to mark its mathematics, so its reader tells that from the words.
//! A wrong guess costs only a font.

use crate::program::explain::{Step, Task};
use crate::program::notation::latex::symbol;
use crate::program::notation::{Formula, Style, is_script};

const OPERATORS: &str = "+−=<>≡≢≤≥≠×·";
/// The word "a" is a variable where one of these follows, since the article needs a noun.
const AFTER_A_VARIABLE: &str = "and are as below by came come comes for from has have in is lie mod \
    must of on or stopped that times to was which will with would";
/// Runs of a few letters that are words, and not products of variables.
const SHORT_WORDS: &str = "am an and are as at be but by do for gcd go he if in is it mod my no not \
    nd odd of on one or per rd so st th the to two up us we yes";

/// Marks the mathematics in every text of the step that can be printed.
pub fn mark_step(step: &mut Step) {
    let mut sentences = vec![&mut step.words];
    if let Some(table) = &mut step.table {
        sentences.extend(&mut table.headings);
        sentences.extend(table.rows.iter_mut().flat_map(|row| &mut row.cells));
    }
    match &mut step.task {
        Some(Task::Answer(quiz)) => sentences.push(&mut quiz.outcome),
        Some(Task::Prose(model)) => sentences.push(model),
        _ => {}
    }
    for sentence in sentences {
        *sentence = marked_sentence(sentence);
    }
    for equation in &mut step.equations {
        *equation = marked_equation(equation);
    }
}

pub fn marked_sentence(sentence: &Formula) -> Formula {
    let text = sentence.text(Style::Unicode);
    let words = words_of(&text);
    let mut marked = Formula::default();
    // The bytes up to `done` are in `marked`, and the next word begins at `start`.
    let (mut done, mut start) = (0, 0);
    let mut math_start = None;
    for (place, word) in words.iter().enumerate() {
        if !word.math.is_empty() {
            let math = *math_start.get_or_insert(start)..start + word.math.len();
            if !continues(&text[math.clone()], word, words.get(place + 1)) {
                marked.push(sentence.slice(done..math.start));
                done = math.end;
                marked.push(sentence.slice(math).into_math());
                math_start = None;
            }
        }
        start += word.math.len() + word.rest.len() + 1;
    }
    marked.push(sentence.slice(done..text.len()));
    marked
}

/// An equation is mathematics but for its words, which keep the spaces round them.
fn marked_equation(equation: &Formula) -> Formula {
    let text = equation.text(Style::Unicode);
    let is_letter = u8::is_ascii_alphabetic;
    let mut marked = Formula::default();
    let (mut done, mut end) = (0, 0);
    for run in text.as_bytes().chunk_by(|one, next| is_letter(one) == is_letter(next)) {
        let start = end;
        end += run.len();
        let letters = &text[start..end];
        if is_letter(&run[0]) && !are_variables(letters) && letters != "mod" {
            let from = text[..start].trim_end().len().max(done);
            let to = text.len() - text[end..].trim_start().len();
            marked.push(equation.slice(done..from));
            marked.push(Formula::words(equation.slice(from..to)));
            done = to;
        }
    }
    marked.push(equation.slice(done..text.len()));
    marked.into_math()
}

fn words_of(text: &str) -> Vec<Word<'_>> {
    let mut words: Vec<Word> = text.split(' ').map(Word::of).collect();
    for (place, whole) in text.split(' ').enumerate() {
        if whole == "(mod" && place > 0 && !words[place - 1].math.is_empty() {
            words[place] = Word { math: whole, rest: "" };
        } else if is_english(&words, place) {
            words[place] = Word { math: "", rest: whole };
        }
    }
    words
}

/// Whether the mathematics that ends with `word` goes on in the next word.
fn continues(math: &str, word: &Word, next: Option<&Word>) -> bool {
    let Some(next) = next.filter(|next| !next.math.is_empty()) else { return false };
    let is_open = math.matches(['(', '[']).count() > math.matches([')', ']']).count();
    match word.rest {
        "" => is_open || word.is_operator() || next.is_operator() || next.math == "(mod",
        "," => is_open,
        _ => false,
    }
}

fn are_variables(letters: &str) -> bool {
    letters.len() <= 3 && !SHORT_WORDS.split_whitespace().any(|word| word == letters)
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
        let (math, rest) = word.split_at(if looks_like_mathematics(body) { body.len() } else { 0 });
        Self { math, rest }
    }

    fn is_operator(&self) -> bool {
        self.math.chars().count() == 1 && OPERATORS.contains(self.math)
    }
}

fn looks_like_mathematics(word: &str) -> bool {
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
        && !is_code(word)
        && runs.all(are_variables)
        && (has_operand_or_sign || is_product || (longest == 1 && !word.contains('.')))
}

/// Whether a word starts as the code of a course or a room does, such as MA2031.
fn is_code(word: &str) -> bool {
    let word = word.trim_start_matches('(');
    let rest = word.trim_start_matches(|first: char| first.is_ascii_uppercase());
    rest.len() < word.len() && rest.bytes().take_while(u8::is_ascii_digit).count() >= 2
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

#[cfg(test)]
mod tests {
    use super::{marked_equation, marked_sentence};
    use crate::program::notation::latex::{equation, sentence};
    use crate::program::notation::{Style, formula};

    #[test]
    fn the_mathematics_in_a_sentence_is_set_as_mathematics() {
        for (text, latex) in [
            ("A square is a number.", "A square is a number."),
            ("Find a number a with a² + 1 = 5.", "Find a number $a$ with $a^2 + 1 = 5$."),
            ("MA2031, sheet 4", "MA2031, sheet $4$"),
            ("It has a + and a − half.", "It has a $+$ and a $-$ half."),
            ("So √829 counts the 246s.", "So $\\sqrt{829}$ counts the $246$s."),
            ("Turn (r, y) round.", "Turn $(r,\\allowbreak  y)$ round."),
            ("I say \"no\" to the 2nd, e.g. here.", "I say ``no'' to the 2nd, e.g. here."),
        ] {
            let marked = marked_sentence(&formula!("{}", text));
            assert_eq!(marked.text(Style::Unicode), text);
            assert_eq!(sentence(&marked, 30), latex);
        }
    }

    #[test]
    fn a_word_in_an_equation_stays_a_word() {
        let marked = marked_equation(&formula!("{} and xy", 12u64));
        assert_eq!(marked.text(Style::Unicode), "12 and xy");
        assert!(equation(&marked, 30).ends_with("\\mbox{and }\\allowbreak%\nxy"));
    }
}
