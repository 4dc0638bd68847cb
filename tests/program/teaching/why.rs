//! The command `why`, as text and JSON.

use super::{LONG_PRIME, gp};
use crate::UNDECIDED;
use crate::run::{json, run};
use serde_json::Value;

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|entry| entry.as_str().unwrap())
}

fn equations(topics: &[Value]) -> Vec<&str> {
    let steps = topics.iter().flat_map(|topic| topic["steps"].as_array().unwrap());
    steps.flat_map(|step| strings(&step["equations"])).collect()
}

#[test]
fn the_first_topic_answers_what_was_typed() {
    for (input, topic) in
        [("829", "euclid"), ("21", "ways"), ("97/23", "palindrome"), ("sqrt(29)", "square-root")]
    {
        let printed = json(&format!("why {input}"));
        assert_eq!((printed.len(), &printed[0]["topic"]), (1, &topic.into()));
    }
    assert!(equations(&json("why 829")).contains(&"27^2 + 10^2 = 829"));
    let text = run("why 829").stdout;
    assert!(text.is_ascii() && text.contains("27^2 + 10^2 = 829"));
}

#[test]
fn a_call_of_least_is_explained_however_it_is_written() {
    let plain = json("why least(4)");
    assert_eq!(plain[0]["topic"], "least");
    for input in ["Least[4]", "least(2+2)", "(least(4))"] {
        let printed = json(&format!("why {input}"));
        for field in ["topic", "title", "steps"] {
            assert_eq!(printed[0][field], plain[0][field], "{input}");
        }
    }
    for input in ["1105", "least(4)+0", "least(2)*least(3)", "least(4)=1105"] {
        assert_ne!(json(&format!("why {input}"))[0]["topic"], "least", "{input}");
    }
}

#[test]
fn at_picks_the_identity() {
    assert!(json("why 829 --at 2,1")[0]["title"].to_string().contains("= 19*829"));
    assert!(json("why 829 --at 2,1,-")[0]["title"].to_string().contains("= 8*829"));
    assert!(json("why 829 --topic remainder --at 4")[0]["title"].to_string().contains("64"));
}

#[test]
fn all_has_each_topic_once_and_every_link_is_among_them() {
    let topics = json("why 1105 --topic all");
    let names = Vec::from_iter(topics.iter().map(|topic| topic["topic"].as_str().unwrap()));
    assert!(names.len() > 10);
    for topic in &topics {
        assert_eq!(names.iter().filter(|name| topic["topic"] == **name).count(), 1);
        assert!(strings(&topic["links"]).all(|link| names.contains(&link)), "{topic}");
    }
}

#[test]
fn every_listed_topic_prints_and_a_wrong_name_lists_them() {
    let [refusal, of_the_flag] = ["why --topic x", "--why x"].map(|line| run(line).stderr);
    for topic in json("why --list") {
        let name = topic["topic"].as_str().unwrap();
        assert!(refusal.contains(name) && of_the_flag.contains(name));
        assert_eq!(json(&format!("why 829 --topic {name}"))[0]["topic"], name);
    }
}

#[test]
fn a_stopped_answer_says_that_it_is_not_whole() {
    let line = format!("why {UNDECIDED} --timeout 0.2");
    assert_eq!(json(&line)[0]["complete"], false);
    for format in ["text", "latex"] {
        let output = run(&format!("{line} --format {format}"));
        assert!(output.code == 3 && output.stdout.contains("incomplete"));
    }
}

/// A test for gp, if the equation has only numbers in it.
fn test_of(equation: &str) -> Option<String> {
    let bare = equation.replace("mod", "").replace("sqrt", "").replace('I', "");
    if bare.contains(char::is_alphabetic) {
        return None;
    }
    let (chain, modulus) = equation.split_once(" (mod ").unwrap_or((equation, ""));
    let sides: Vec<&str> = chain.split(" = ").collect();
    let agree = |pair: &[&str]| match modulus.trim_end_matches(')') {
        "" => format!("norml2(({}) - ({})) < 1e-20", pair[0], pair[1]),
        modulus => format!("(({}) - ({})) % ({modulus}) == 0", pair[0], pair[1]),
    };
    let tests = Vec::from_iter(sides.windows(2).map(agree));
    Some(if tests.is_empty() { chain.into() } else { tests.join(" && ") })
}

#[test]
#[ignore = "needs gp"]
fn every_equation_in_numbers_holds_in_gp() {
    let inputs = "829 1105 1000009 21 45 97/23 10/7 sqrt(61) sqrt(22) 7+9i x^2+3y^2=79 1000..1020";
    let mut tests = vec!["2 + 2 == 5".to_owned()];
    for input in inputs.split(' ').chain([LONG_PRIME]) {
        let topics = json(&format!("why {input} --topic all"));
        tests.extend(equations(&topics).into_iter().filter_map(test_of));
    }
    assert!(tests.len() > 300);
    let script = tests.iter().map(|test| format!("if(!({test}), print(\"{test}\"));\n"));
    assert_eq!(gp(script.collect()), "2 + 2 == 5\n");
}

#[test]
fn an_unknown_called_i_is_not_the_imaginary_unit() {
    let with_unknown = json("why 'i^2+3k^2=79'");
    assert!(equations(&with_unknown).contains(&"4*(i^2 + 3*k^2) = (2*i)^2 + 12*k^2"));
    let with_unit = json("why 7+9i");
    assert!(equations(&with_unit).contains(&"(7 + 9*I)*(7 - 9*I) = 130"));
}

#[test]
fn a_product_of_any_two_unknowns_is_set_as_mathematics() {
    for (equation, heading) in
        [("p^2+3q^2+pq=5", "$p^2 + pq + 3q^2 = 5$"), ("a^2+3n^2+an=5", "$a^2 + an + 3n^2 = 5$")]
    {
        assert!(run(&format!("why '{equation}' --format latex")).stdout.contains(heading));
    }
}

#[test]
fn the_paper_is_printed_result_by_result() {
    let chapters = crate::run::json("why 1009/540 --topic paper --at 3,1");
    let names =
        Vec::from_iter(chapters[1..].iter().map(|it| it["statement"]["name"].as_str().unwrap()));
    let expected = "Definition, Euler's identity, Convention, Lemma, Theorem 1, Theorem 2, \
                    Wagon's remark, Corollary, The closing question";
    assert_eq!(names.join(", "), expected);
    assert_eq!(chapters[6]["title"], "Theorem 2, at i = 3 and j = 1");
    let statement = &chapters[5]["statement"];
    assert_eq!(statement["equations"][0], "r[i] = c(1, s)*c(i, s) + c(1, s - 1)*c(i, s - 1)");
    assert!(statement["text"].as_str().unwrap().starts_with("Let Euclid's algorithm"));
}
