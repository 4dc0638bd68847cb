//! `report` on every kind of question.

use crate::run::{json, run};

/// Each question, and lines of its report.
const ANSWERS: [(&str, &[&str]); 14] = [
    ("829", &["829 = 10^2 + 27^2", "829 = 3*246 + 91", "3 = 3*1 + 0"]),
    ("21", &["It takes 3 squares:", "21 = 1^2 + 2^2 + 4^2"]),
    ("829/100", &["r2' = 257", "58*29 - 8*3 = 2*829", "F(x, y) = x^2 + 157xy - y^2"]),
    ("10/4", &["10 = 2*4 + 2", "4 = 2*2 + 0"]),
    ("1009..1010", &["1009 = 15^2 + 28^2", "1010 = 7^2 + 31^2"]),
    ("7+9i", &["7 + 9i = (1 + i)*(2 - i)*(3 + 2i)", "Its norm is 130 = 7^2 + 9^2."]),
    ("x^2+5y^2=829", &["x^2 + 5y^2 = 829", "x = 28, y = 3: 28^2 + 5*3^2 = 829"]),
    ("x^2+3xy+y^2=829", &["x = 9, y = 17: 9^2 + 3*9*17 + 17^2 = 829", "829 = 8*94 + 77"]),
    ("x^2-2y^2=1", &["x = 3, y = 2: 3^2 - 2*2^2 = 1", "(x, y) -> (3x + 4y, 2x + 3y)"]),
    ("m(m+1)=2n^2", &["m^2 - 2n^2 + m = 0", "m = 1, n = 1: 1^2 - 2*1^2 + 1 = 0"]),
    ("x^2-y^2=15", &["8 solutions:", "x = 4, y = 1: 4^2 - 1^2 = 15"]),
    ("x^2+27y^2=103", &["x^2 + 27y^2 = 103"]),
    ("sqrt(22)", &["[1, 2, 4, 2, 1, 8]", "197^2 - 22*42^2 = 1", "(sqrt 22 + 4)/6 -> 1"]),
    ("sqrt(61)", &["29718^2 - 61*3805^2 = -1", "61 = 5^2 + 6^2"]),
];

#[test]
fn every_kind_of_question_is_answered_in_every_format() {
    for (question, lines) in ANSWERS {
        let text = run(&format!("report {question}"));
        assert_eq!((text.code, &text), (0, &run(question)), "{question}");
        let objects = json(&format!("report {question}"));
        let sections = objects.iter().flat_map(|object| object["sections"].as_array().unwrap());
        let in_json: Vec<_> = sections.flat_map(|it| it["lines"].as_array().unwrap()).collect();
        let table = run(&format!("report {question} --format csv")).stdout;
        for line in lines {
            assert!(text.stdout.contains(&format!("  {line}\n")), "{line} in\n{}", text.stdout);
            assert!(in_json.iter().any(|found| found == line) && table.contains(line), "{line}");
        }
        let sheet = run(&format!("report {question} --format latex")).stdout;
        assert!(sheet.is_ascii() && sheet.ends_with("\\end{document}\n"), "{sheet}");
    }
}

#[test]
fn a_report_answers_no_other_question() {
    for question in ["sqrt(22)", "x^2+3xy+y^2=829", "x^2-7y^2=-3", "x^2+3y^2=1"] {
        let text = run(&format!("report {question}")).stdout;
        assert!(!text.is_empty() && !text.contains("two squares") && !text.contains("identities"));
    }
    assert!(!run("report 829/100").stdout.contains("no identities"));
}

#[test]
fn the_report_solve_and_squares_give_one_reason() {
    for equation in [
        "x^2+27y^2=103",
        "x^2+5y^2=11",
        "2x^2+4y^2=7",
        "x^2+y^2=-2",
        "3x^2+15y^2=33",
        "x^2-3y^2=2",
        "x^2+y^2=10^50+3",
    ] {
        let answer = &json(&format!("squares {equation}"))[0];
        let reason = answer["reason"].as_str().unwrap();
        assert!(run(&format!("report {equation}")).stdout.contains(reason), "{equation}");
        assert_eq!(json(&format!("solve {equation}"))[0]["reason"], reason);
    }
}

#[test]
fn a_congruence_and_an_equation_in_one_unknown_are_answered() {
    for (question, line) in [
        ("x^2 = 2 (mod 7)", "x = 3: 3^2 = 2 (mod 7)"),
        ("x^2+x = 2 (mod 7)", "2 solutions modulo 7"),
        ("x^2 = 4", "x = -2: (-2)^2 = 4"),
    ] {
        let output = run(&format!("report '{question}'"));
        assert!(output.code == 0 && output.stdout.contains(line), "{output:?}");
    }
}

#[test]
fn an_answer_that_ran_out_of_time_says_so() {
    let hard = crate::UNDECIDED;
    for question in [format!("x^2+y^2={hard}"), format!("{hard}*(2+i)")] {
        let output = run(&format!("report {question} --timeout 0.05"));
        assert!(output.code == 3 && output.stdout.contains("incomplete"), "{output:?}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn every_kind_of_worksheet_stays_on_its_pages() {
    let long =
        ["sqrt(1000099)", "x^2-1000099y^2=1", "x^2+3xy-y^2=10^100*13^2", "(7+9i)^90", "10^60/7^50"];
    let questions = Vec::from_iter(ANSWERS.iter().map(|(question, _)| *question).chain(long));
    let sheets = run(&format!("report {} --format latex", questions.join(" ")));
    assert_eq!(sheets.code, 0, "{}", sheets.stderr);
    crate::tex::assert_stays_on_its_pages(&sheets.stdout);
}
