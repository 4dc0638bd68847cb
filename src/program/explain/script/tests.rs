use super::template::{Marks, Template};
use super::{Fault, Output, Renderer, Scope, Script, Sink};
use crate::program::notation::{Meaning, Style};

#[derive(Default)]
struct Lines(Scope, Vec<String>);

impl Sink for Lines {
    fn scope(&mut self) -> &mut Scope {
        &mut self.0
    }

    fn accept(&mut self, output: Output) -> Result<(), Fault> {
        if let Output::Words(line) | Output::Equation(line) = output {
            self.1.push(line.text(Style::Unicode));
        }
        Ok(())
    }
}

/// The lines of the passage `one`.
fn lines(file: &str) -> Result<Vec<String>, Fault> {
    let script = Script::parse(&[("file", format!("== one\n{file}").leak())])?;
    let mut lines = Lines::default();
    Renderer::new(&script, 1).render(script.passage("one")?, &mut lines)?;
    Ok(lines.1)
}

#[test]
fn holes_follow_the_usual_rules_of_arithmetic() {
    let file = "{2 + 3*4^2} {-2^2} {-7/2} {-7%4}\n{not 1 > 2 and 0 or 3 <= 3|yes {1|1|2}|no}";
    assert_eq!(lines(file).unwrap(), ["50 −4 −4 1", "yes 1"]);
}

#[test]
fn a_negative_number_has_brackets_where_it_meets_an_operator() {
    assert_eq!(lines("{-1}·{-2} + {-3} = {-4}²").unwrap(), ["−1·(−2) + (−3) = (−4)²"]);
}

#[test]
fn branches_choose_the_lines_and_a_drawn_number_passes_its_test() {
    let file = "@draw p from 24 to 30 where prime(p)\n@if p == 23\nno\n@elif p == 29\n@use two\n\
                @else\nno\n@end\n== two\n{quotients(p, root(p))}";
    assert_eq!(lines(file).unwrap(), ["2, 2, 2, 2"]);
}

#[test]
fn dollar_signs_mark_mathematics_except_in_a_lesson_of_format_1() {
    let spans = |marks| {
        let line = Template::parse("a $a + {2}\\i$", marks).unwrap();
        line.fill(&Scope::default(), &mut Vec::new()).unwrap().spans()
    };
    let owned = |(text, meaning): (&str, Meaning)| (text.to_owned(), meaning);
    let marked =
        [("a ", Meaning::Unmarked), ("a + 2", Meaning::Math), ("i", Meaning::ImaginaryUnit)];
    assert_eq!(spans(Marks::Present), marked.map(owned));
    let text = [("a $a + ", Meaning::Unmarked), ("2", Meaning::Math), ("\\i$", Meaning::Unmarked)];
    assert_eq!(spans(Marks::Absent), text.map(owned));
}

#[test]
fn a_broken_file_says_what_is_wrong_and_where() {
    for (file, fault) in [
        ("fine\n\n{1 + }", "file, line 4: a number or a name is missing"),
        ("@if 1\nopen", "`@end` is missing"),
        ("@end", "line 2: a stray `@end`"),
        ("it costs $5", "a closing `$` is missing"),
        ("@given n", "say what the names mean"),
        ("== one", "two passages"),
        ("@if 1\n{n}\n@end", "line 3: `n` has no value"),
        ("{[1, 2][3]}", "there is no entry 3"),
        ("{1/0}", "a division by 0"),
        ("{2n}", "multiply with *"),
        ("@claim 1 > 2", "line 2: the claim is false"),
        ("@draw p from 24 to 28 where p < 0", "passed the test"),
    ] {
        let found = lines(file).unwrap_err();
        assert!(found.contains(fault), "{found}");
    }
}

#[test]
fn no_file_can_take_much_stack_time_or_memory() {
    for (file, fault) in [
        ("@use one".to_owned(), "nested"),
        ("@if 1\n".repeat(5000), "nested"),
        (format!("@if 0\n{}", "@elif 0\n".repeat(5000)), "nested"),
        (format!("{{{}1}}", "(".repeat(5000)), "nested"),
        (format!("{{{}1}}", "-".repeat(5000)), "nested"),
        (format!("{{{}1}}", "not ".repeat(5000)), "nested"),
        (format!("{{{}1}}", "1^".repeat(5000)), "nested"),
        (format!("{}{}", "{1|".repeat(500), "|}".repeat(500)), "nested"),
        (format!("{{{}1}}", "1+".repeat(5000)), "operations"),
        ("{9^9^9}".to_owned(), "1,000 digits"),
        (format!("@let n = 99\n{}", "@let n = n*n\n".repeat(60)), "1,000 digits"),
        ("{factors(2^64)}".to_owned(), "above 2^64"),
    ] {
        let found = lines(&file).unwrap_err();
        assert!(found.contains(fault), "{found}");
    }
}
