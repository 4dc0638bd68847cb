use super::{Fault, Output, Scope, Script, render};
use crate::notation::Style;

/// The lines of the passage `one`.
fn lines(file: &'static str) -> Result<Vec<String>, Fault> {
    let outputs = render(&Script::parse(&[("file", file)])?, "one", &mut Scope::default())?;
    let line = |output| match output {
        Output::Words(line) | Output::Equation(line) => Some(line.text(Style::Unicode)),
        _ => None,
    };
    Ok(outputs.into_iter().filter_map(line).collect())
}

#[test]
fn holes_follow_the_usual_rules_of_arithmetic() {
    let file = "== one\n{2 + 3*4^2} {-2^2} {-7/2} {-7%4}\n{not 1 > 2 and 0 or 3 <= 3|yes|no}";
    assert_eq!(lines(file).unwrap(), ["50 −4 −4 1 yes"]);
}

#[test]
fn branches_and_repeats_choose_the_lines() {
    let file = "== one\n@let q = quotients(13, 5)\n@for k from 1 to len(q)\n@if k == 1\n\
                first {q:list}\n@elif q[k] == 1\n    q{k:sub} = 1\n@else\n@use two\n@end\n@end\n\
                == two\nlast {c(q)}";
    assert_eq!(lines(file).unwrap(), ["first [2,1,1,2]", "q₂ = 1", "q₃ = 1", "last 13"]);
}

#[test]
fn a_broken_file_says_what_is_wrong_and_where() {
    for (file, fault) in [
        ("== one\nfine\n\n{1 + }", "file, line 4: a number or a name is missing"),
        ("== one\n@if 1\nopen", "`@end` is missing"),
        ("== one\n@end", "line 2: a stray `@end`"),
        ("== one\n== one", "two passages"),
        ("== one\n{n}", "one: `n` has no value"),
        ("== one\n{[1, 2][3]}", "there is no entry 3"),
        ("== one\n{1/0}", "a division by 0"),
        ("== one\n{way(21, 1)}", "no such way"),
        ("== one\n@use one", "in a circle"),
        ("== one\n@for k from 1 to 10^9\n@end", "too many values"),
    ] {
        let found = lines(file).unwrap_err();
        assert!(found.contains(fault), "{found}");
    }
}
