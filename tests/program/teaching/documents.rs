//! The handout, the sheets and their keys, judged by TeX itself.

use super::{HOSTILE, LONG_PRIME, example_lesson, figures, file_with, quoted};
use crate::run::run;
use crate::tex;

#[track_caller]
fn assert_compiles(what: &str, document: &str) {
    assert_eq!(tex::complaints(document), [""; 0], "{what}");
}

fn assert_sheets_compile(flags: &str) {
    let key = file_with("");
    let output = run(&format!("sheet --seed 1 {flags} --key {}", quoted(key.path())));
    assert_eq!(output.code, 0, "{}", output.stderr);
    assert_compiles(flags, &output.stdout);
    assert_compiles(flags, &std::fs::read_to_string(key).unwrap());
}

#[test]
fn the_handout_proves_its_theorem_and_has_no_table_or_figure_twice() {
    for input in ["829", "1105", "1000009", "45", LONG_PRIME] {
        let handout = run(&format!("why {input} --format latex")).stdout;
        for part in
            ["Brillhart's theorem.}", "The palindrome}", "that proves Brillhart", "is found}"]
        {
            assert!(handout.contains(part), "{input}: {part}");
        }
        assert!(!handout.contains("triangle of") && !handout.contains("Try it"));
        let scenes = handout.split("\\begin{scene}").skip(1);
        let scenes = Vec::from_iter(scenes.map(|rest| rest.split("\\end{scene}").next()));
        assert!(scenes.len() > 5 && (1..scenes.len()).all(|k| !scenes[..k].contains(&scenes[k])));
    }
}

#[test]
fn the_handout_settles_what_its_number_raises() {
    for (input, part) in
        [("829", "Wilson's theorem"), ("325", "no more ways"), ("21", "leave in pairs")]
    {
        assert!(run(&format!("why {input} --format latex")).stdout.contains(part), "{input}");
    }
}

#[test]
fn a_worksheet_has_its_exercises_before_their_answers() {
    let worksheet = run("report 829 --format latex").stdout;
    let (exercises, answers) = worksheet.split_once("\\newpage").unwrap();
    assert!(exercises.contains("Exercises") && !exercises.contains("27") && answers.contains("27"));
}

#[test]
#[ignore = "needs pdflatex"]
fn the_handout_is_two_to_four_pages() {
    for input in ["829", "1105", "1000009", "613", "999961", LONG_PRIME] {
        let handout = run(&format!("why {input} --format latex")).stdout;
        let count =
            "\\clearpage\\ifnum\\value{page}<3 \\tooShort\\fi\\ifnum\\value{page}>5 \\tooLong\\fi";
        let counted = handout.replace("\\end{document}", &format!("{count}\\end{{document}}"));
        assert_compiles(input, &counted);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn other_explanations_compile() {
    for line in ["9999973 --topic all", "sqrt(61)", "x^2+3y^2=79", "fib(35)/fib(34)", "10^999+7"] {
        assert_compiles(line, &run(&format!("why {line} --format latex")).stdout);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn figures_need_only_tikz() {
    let figures = figures::all("--format latex").join("\n");
    let preamble = "\\documentclass{article}\\usepackage{tikz}\\parindent=0pt\\begin{document}";
    assert_compiles("figures", &format!("{preamble}\n{figures}\\end{{document}}\n"));
}

#[test]
#[ignore = "needs pdflatex"]
fn sheets_and_keys_compile() {
    for flags in ["--copies 10", "--digits 8 --copies 2", "--digits 18 --copies 2"] {
        assert_sheets_compile(flags);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn any_text_compiles() {
    let wanted = |character: &char| !"{|".contains(*character);
    let characters = ('!'..'\u{400}').chain('\u{2000}'..'\u{2300}').chain('◆'..='◇').filter(wanted);
    let characters = Vec::from_iter(characters);
    let long = "W".repeat(300);
    let mut texts = Vec::from_iter(characters.chunks(60).map(String::from_iter));
    texts.extend([HOSTILE, &long, "[x] * x²^2′'₁₂² √ ^ (mod (mod } {10^900}"].map(String::from));
    let step = |text: &String| {
        let spaced = String::from_iter(text.chars().take(60).flat_map(|next| [next, ' ']));
        let text = text.replace("{10^900}", "{7^999}");
        let spaced = spaced.replace('{', "");
        format!(
            "-- step\n@table: {text} | b\n@row: {text} | {text}\nA {text} {spaced}\n    {text}\n\
             @answer(1): {text}\n"
        )
    };
    let steps: String = texts.iter().map(step).collect();
    let unmarked = format!("brillhart lesson 1\n{steps}");
    for text in [unmarked, example_lesson() + &steps.replace('$', "\\$")] {
        let lesson = file_with(text);
        assert_sheets_compile(&format!(
            "--from {} --title '{HOSTILE} }}{{'",
            quoted(lesson.path())
        ));
    }
}
