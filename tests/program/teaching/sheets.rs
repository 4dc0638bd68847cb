//! The command `sheet`.

use super::{HOSTILE, file_with, gp, quoted};
use crate::run::{json, objects, run};
use serde_json::Value;
use std::collections::{HashMap, HashSet};

fn problems(copies: &[Value]) -> impl Iterator<Item = &Value> {
    copies.iter().flat_map(|copy| copy["problems"].as_array().unwrap())
}

fn numbers(flags: &str) -> Vec<String> {
    let copies = json(&format!("sheet {flags}"));
    problems(&copies).map(|problem| problem["n"].as_str().unwrap().into()).collect()
}

#[test]
fn a_seed_gives_the_same_numbers_everywhere_and_more_copies_only_add() {
    assert_eq!(numbers("--seed 7"), ["9133", "593", "6282", "5473", "6053", "755"]);
    assert!(numbers("--seed 7 --copies 5").starts_with(&numbers("--seed 7 --copies 3")));
    assert_ne!(numbers("--seed 8"), numbers("--seed 7"));
    let drawn = json("sheet --copies 2");
    let seed = drawn[0]["seed"].as_str().unwrap();
    assert_eq!(json(&format!("sheet --copies 2 --seed {seed}")), drawn);
    assert!(seed.len() > 10, "{seed}");
}

#[test]
fn copies_differ_and_take_about_as_many_steps() {
    let key = file_with("");
    run(&format!("sheet --copies 50 --seed 3 --format json --key {}", quoted(key.path())));
    let copies = objects(&std::fs::read_to_string(key).unwrap());
    for place in 0..6 {
        let same_kind = || copies.iter().map(|copy| &copy["problems"][place]);
        assert_eq!(HashSet::<&Value>::from_iter(same_kind().map(|one| &one["n"])).len(), 50);
        let rows = || same_kind().map(|one| one["steps"][0]["table"].as_array().unwrap().len());
        assert!(rows().max().unwrap() - rows().min().unwrap() <= 2);
    }
    let sheet = numbers("--seed 1 --digits 3 --kinds root,root,two-squares --copies 20");
    assert!(sheet.chunks(3).all(|copy| HashSet::<&String>::from_iter(copy).len() == 3));
}

#[test]
fn a_kind_alone_makes_as_many_sheets_as_the_manual_gives_it_numbers() {
    let manual = crate::run::page("docs/teaching.md");
    let (_, section) = manual.split_once("## Problem sheets").unwrap();
    let rows = Vec::from_iter(section.lines().filter_map(|line| line.strip_prefix("| `")));
    assert_eq!(rows.len(), 6);
    for row in rows {
        let kind = row.split('`').next().unwrap();
        let count = row.trim_end_matches(" |").rsplit(' ').next().unwrap().replace(',', "");
        let output = run(&format!("sheet --kinds {kind} --copies 9999 --format csv"));
        assert!(output.stderr.contains(&format!("only {count} different sheets")), "{output:?}");
        assert_eq!((output.code, &*output.stdout), (2, ""));
    }
}

#[test]
fn five_hundred_sheets_differ_are_no_harder_and_have_no_answer_worth_guessing() {
    let output = run("sheet --seed 5 --copies 500 --format json");
    assert!(output.stderr.contains("use some again"), "{}", output.stderr);
    let copies = objects(&output.stdout);
    assert_eq!(
        HashSet::<&Value>::from_iter(copies.iter().map(|copy| &copy["problems"])).len(),
        500
    );
    assert!(problems(&copies).all(|problem| problem["n"].as_str().unwrap().len() <= 4));
    for place in 0..6 {
        let mut counts = HashMap::new();
        for copy in &copies {
            *counts.entry(copy["problems"][place]["answer"].to_string()).or_insert(0) += 1;
        }
        assert!(counts.values().all(|&count| count < 130), "{counts:?}");
        assert!(place != 2 || counts[r#"["0"]"#] > 70);
    }
}

#[test]
fn the_key_is_one_table_whose_cells_a_spreadsheet_leaves_alone() {
    let folder = tempfile::tempdir().unwrap();
    let key = folder.path().join("key.csv");
    let flags = "sheet --seed 7 --copies 3 --digits 18 --kinds factor,count";
    assert!(run(&format!("{flags} --key {}", quoted(&key))).stdout.contains("\\begin{document}"));
    let table = std::fs::read_to_string(key).unwrap();
    assert_eq!(run(&format!("{flags} --format csv")).stdout, table);
    assert!(table.starts_with("copy,problem,kind,n,question,answer\n1,1,factor,n = "));
    let rows: Vec<_> =
        csv::Reader::from_reader(table.as_bytes()).records().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 6);
    for (row, problem) in rows.iter().zip(problems(&json(flags))) {
        assert_eq!(
            row[5].replace([' ', '[', ']'], ""),
            problem["answer"].to_string().replace(['"', '[', ']'], "")
        );
        assert_eq!(row[5].starts_with('['), &row[2] == "factor");
    }
}

#[test]
fn only_the_key_has_the_answers_and_the_seed() {
    for format in ["latex", "text"] {
        let key = file_with("old");
        let flags = format!("--seed 7 --copies 2 --kinds factor --format {format}");
        let output = run(&format!("sheet {flags} --key {}", quoted(key.path())));
        let sheets = output.stdout;
        let key = std::fs::read_to_string(key.path()).unwrap();
        assert!(!sheets.contains("421") && key.contains("421"));
        assert!(!sheets.contains("seed") && output.stderr.contains("the seed is 7;"));
        let label = &sheets.split_once("Copy 2, label ").unwrap().1[..4];
        assert!(key.contains(&format!("Copy 2, label {label}, seed 7, brillhart 0.")));
    }
}

#[test]
fn a_refusal_leaves_the_old_key_and_the_key_never_replaces_the_lesson() {
    let text = super::example_lesson();
    let old = file_with(&text);
    let path = quoted(old.path());
    for flags in ["--kinds root --copies 99".into(), format!("--from {path}")] {
        assert_eq!(run(&format!("sheet {flags} --key {path}")).code, 2);
        assert_eq!(std::fs::read_to_string(&old).unwrap(), text);
    }
}

#[test]
fn a_title_stays_text() {
    let line = format!("sheet --title '{HOSTILE}'");
    let latex = run(&line).stdout;
    assert!(!latex.contains("\\input") && latex.contains("hostname"));
    let text = run(&format!("{line} --format text")).stdout;
    assert!(text.contains('中') && !text.contains(['\x1b', '\u{9b}', '\u{202e}']));
}

/// Each function tells whether an answer is right, from n alone.
const JUDGES: &str = "
twosquares(n, v) = isprime(n) && v[1] < v[2] && norml2(v) == n;
root(n, v) = (v[1]^2 + 1) % n == 0 && 2*v[1] < n && isprime(n);
count(n, v) = v[1] == (sumdiv(n, d, kronecker(-4, d)) + 1) \\ 2;
factors(n, v) = factor(n)[, 1]~ == v && vecprod(v) == n;
identity(n, v) = my(a = lift(sqrt(Mod(-1, n))), r = [n, min(a, n - a)]); \
  while(r[#r], r = concat(r, r[#r - 1] % r[#r])); r[2]*r[4] + r[#r - 1]*r[#r - 3] == v[1]*n;
pell(n, v) = my(u = quadunit(4*n)); [real(u), imag(u)] == v && norm(u) == 1;
";

#[test]
#[ignore = "needs gp"]
fn gp_agrees_with_every_key() {
    let mut script = format!("{JUDGES}print(count(25, [3]));\n");
    for (digits, copies) in [(0, 500), (3, 5), (5, 250), (9, 30), (18, 10)] {
        let length = if digits == 0 { String::new() } else { format!("--digits {digits}") };
        let sheets = json(&format!("sheet --seed {digits} --copies {copies} {length}"));
        assert_eq!(problems(&sheets).count(), 6 * copies);
        for problem in problems(&sheets) {
            let judge = problem["kind"].as_str().unwrap().replace('-', "").replace("tor", "tors");
            let n = problem["n"].as_str().unwrap();
            assert!(digits == 0 || n.len() == digits);
            let call = format!("{judge}({n}, {})", problem["answer"]).replace('"', "");
            script += &format!("if(!{call}, print(\"{call}\"));\n");
        }
    }
    assert_eq!(gp(script), "0\n");
}
