use super::*;
use crate::library::limits::LINE_BYTES;
use crate::library::testing::seeded;
use crate::program::input::{Brackets, Grouping};
use proptest::prelude::*;

fn options() -> FileOptions {
    let own_headings = vec!["n,root,note"];
    FileOptions {
        brackets: Brackets::List,
        grouping: None,
        has_equations: false,
        column: None,
        own_headings,
    }
}

fn found_in(bytes: &[u8], block: usize, options: FileOptions) -> Vec<(u64, FileEntry)> {
    let mut all = Vec::new();
    let mut keep = |line, found| match found {
        FileEntry::Word(n) => all.push((line, FileEntry::Input(n.to_string()))),
        other => all.push((line, other)),
    };
    let mut reader = FileReader::new(options);
    bytes.chunks(block).for_each(|block| reader.push(block, &mut keep));
    reader.finish(&mut keep);
    all
}

/// The inputs, with each error in its place.
fn inputs_with(text: &str, options: FileOptions) -> String {
    let shown =
        found_in(text.as_bytes(), 4096, options).into_iter().filter_map(|(_, found)| match found {
            FileEntry::Input(text) | FileEntry::Listed(text) => Some(text.trim().to_owned()),
            FileEntry::Refused(reason) => Some(format!("<{reason}>")),
            FileEntry::Word(_) | FileEntry::Note(_) => None,
        });
    Vec::from_iter(shown).join("|")
}

#[track_caller]
fn gives(cases: &[(&str, &str)]) {
    let wrong =
        cases.iter().map(|&(text, expected)| (text, expected, inputs_with(text, options())));
    let wrong = Vec::from_iter(wrong.filter(|(_, expected, found)| expected != found));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn input(line: u64, text: &str) -> (u64, FileEntry) {
    (line, FileEntry::Input(text.into()))
}

#[test]
fn every_encoding_line_ending_and_block_size_gives_the_same_lines() {
    for mark in ["", "\u{FEFF}"] {
        for ending in ["\n", "\r\n", "\r", "\u{85}", "\u{2028}"] {
            let text = format!("{mark}5{ending}{ending}𝟐³{ending}13");
            let wide =
                |split: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(split));
            for bytes in [text.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)]
            {
                for block in [1, 2, 3, 100] {
                    let found = found_in(&bytes, block, options());
                    assert_eq!(found, [input(1, "5"), input(3, "𝟐³"), input(4, "13")]);
                }
            }
        }
    }
}

#[test]
fn a_backslash_continues_any_line_but_a_comment() {
    let found = found_in(b"8\\ \r\n29\n# c:\\\n5\n", 100, options());
    assert_eq!(found, [input(1, "8\\ \n29"), input(4, "5")]);
}

#[test]
fn no_part_of_a_line_over_the_limit_is_read_as_another() {
    let text = format!("{}\\\n77\n5\n", "1".repeat(2 * LINE_BYTES + 9));
    for block in [4096, text.len()] {
        let found = found_in(text.as_bytes(), block, options());
        assert!(matches!(found[0], (1, FileEntry::Refused(_))));
        assert_eq!(found[1..], [input(3, "5")]);
    }
}

#[test]
fn a_line_in_doubt_follows_the_others() {
    gives(&[
        ("101 103 107\n89 97 101\n", "101|103|107|89|97|101"),
        ("25\n101,103\n5,13\n", "25|101|103|5|13"),
        ("101 103\n5,13\n", "101103|5|13"),
        ("101 103\n1 000 033\n", "101103|1 000 033"),
        ("11,97,101\n5,13\n", "11|97|101|5|13"),
        ("101\t103\n107\t109\n", "101|103|107|109"),
        ("101  103\n", "101|103"),
        ("\"5\",\"13\"\n", "\"5\"|\"13\""),
        ("\"1,105\"\n5,13\n", "\"1,105\"|5|13"),
    ]);
}

#[test]
fn a_b_file_gives_its_second_column() {
    gives(&[
        ("100 541\n101 547\n102 557", "541|547|557"),
        ("-1 5\n0 -13\n1 0\n", "5|-13|0"),
        ("A002144\n  9\t73\n 10\t89\n", "73|89"),
        ("1;5\n2;13\n", "5|13"),
        ("1 000\n2 000\n", "1 000|2 000"),
        ("1 5\n", "1|5"),
        ("1. 25\n2. 65\n", "25|65"),
    ]);
    let long: String = (1..1000).map(|k| format!("{k} {}\n", k + 500)).collect();
    assert!(
        inputs_with(&(long + "7\n"), options())
            .ends_with("|1499|<found 1 column, but the file has 2>")
    );
}

#[test]
fn a_table_gives_one_column() {
    gives(&[
        ("i,N,p\n1,25,5\n", "25"),
        ("id,size,when\n1,25,2024-01-05\n2,65,2024-01-06\n", "25|65"),
        ("name,input\na,2^32+1\nb,fib(9)\n", "2^32+1|fib(9)"),
        (",size\n0,25\n1,65\n", "25|65"),
        ("alpha,25\nbeta,1105\n", "25|1105"),
        ("alpha 25\nbeta 1105\n", "25|1105"),
        ("name value\nalpha 25\n", "25"),
        ("829,prime\n", "829"),
        ("#,size\n#1,25\n#2,65\n", "25|65"),
        ("| id | n |\n|---|--:|\n| 1 | 25 |\n", "25"),
        ("name,n\n\"two\nlines, \"\"quoted\"\"\",25\nb,\nname,n\nc, \"1,105\"\n", "25|1,105"),
        ("Week 3, 2024\n\nid,name,size\n(#),(text),(integer)\n1,a,25\n2,b,65\n", "25|65"),
        ("id,n\n1,1,105\n2,65\n", "<found 3 columns, but the file has 2>|65"),
        ("id,n\n1,#N/A\n", "<expected a number, found #N/A, which marks a missing value>"),
        ("id,size\n(-),(-)\n1.0,25\n2.0,65\nTotal,90\n", "25|65"),
        ("n,root,note\n5,2,\n5,3,\n5,2,\n5,3,\n21,,none\n", "5|5|21"),
        ("n,root\n5,2\n5,3\n", "5|5"),
    ]);
}

#[test]
fn a_title_is_no_table_and_a_mistake_is_no_title() {
    gives(&[
        ("Homework 3\n5 13\n7 17\n", "5|13|7|17"),
        ("Large numbers\n1 000\n2 500\n", "1 000|2500"),
        ("Sums of squares, week two\n=====\n25\n", "25"),
        ("Primes of the form x^2+y^2\n13\n", "13"),
        ("M7\n", "M7"),
        ("{\"n\":\"25\"}\n", "{\"n\":\"25\"}"),
        (
            "n\nNaN\nabout 25\n65\n",
            "<expected a number, found NaN, which marks a missing value>|about 25|65",
        ),
        ("F7\n25\n", "F7|25"),
        ("nextprme(7)\n25\n", "nextprme(7)|25"),
        ("one\ntwo\n", "<the file ends with no input>"),
        (
            "PK\u{3}\u{4}\n25\n",
            "<this is a workbook or an archive, not text; save the sheet as CSV>",
        ),
    ]);
}

#[test]
fn flags_decide_what_the_file_does_not() {
    let column = |name: &str| FileOptions { column: Some(name.into()), ..options() };
    let grouped = |grouping| FileOptions { grouping: Some(grouping), ..options() };
    assert_eq!(inputs_with("p,q\n5,13\n17,29\n", column("Q")), "13|29");
    assert_eq!(inputs_with("1 105\n2 113\n", column("1")), "1|2");
    assert_eq!(inputs_with("n\n25\n", column("n")), "25");
    assert!(inputs_with("n\n25\n", column("2")).ends_with("no column '2'; the columns are 1 (n)>"));
    assert_eq!(inputs_with("p,q\n5,13\n", grouped(Grouping::Split)), "5|13");
    assert_eq!(inputs_with("1,105\n2,465\n12,34\n", grouped(Grouping::Join)), "1105|2465|1234");
    assert_eq!(inputs_with("101\t103\n", grouped(Grouping::Join)), "101|103");
}

#[test]
fn looking_ahead_is_bounded_and_a_plain_line_needs_none() {
    let mut count = 0;
    let mut reader = FileReader::new(options());
    reader.push(b"25\n2^32+1\n", &mut |_, _| count += 1);
    assert!(count == 2 && !reader.is_looking_ahead());
    reader.push("5 13\n".repeat(200).as_bytes(), &mut |_, _| count += 1);
    assert!(count == 402 && !reader.is_looking_ahead());
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn how_the_bytes_arrive_changes_nothing(text in r#"([0-9]{1,3}|[n,;\t "|#\\]|\r|\n|\n|id){0,24}"#, block in 1..5usize) {
        let whole = found_in(text.as_bytes(), 4096, options());
        let values = |found: Vec<(u64, FileEntry)>| Vec::from_iter(found.into_iter().map(|(line, found)| match found {
            FileEntry::Input(text) => (line, FileEntry::Input(text.trim_start_matches('0').into())),
            other => (line, other),
        }));
        prop_assert_eq!(values(found_in(text.as_bytes(), block, options())), values(whole));
    }
}
