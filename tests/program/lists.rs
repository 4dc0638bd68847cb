//! Lists and files as people give them, with the numbers that they mean.

use crate::run::{Output, feed, run};

fn numbers(output: &Output) -> String {
    assert_eq!(output.code, 0, "{output:?}");
    Vec::from_iter(output.stdout.lines().filter_map(|line| line.split(':').next())).join(" ")
}

#[test]
fn a_file_gives_the_numbers_that_it_means() {
    for (text, inputs) in [
        ("12 15 21\n", "12 15 21"),
        ("101\t103\n", "101 103"),
        ("101 103 107\n", "101103107"),
        ("89 97 101\n103 107 109\n", "89 97 101 103 107 109"),
        ("1 000 033\n", "1000033"),
        ("1,234,567\n", "1234567"),
        ("12 101\n13 109\n14 113\n", "101 109 113"),
        ("# a comment\n1 5\n2 13\n3 17\n", "5 13 17"),
        ("11,97\n12,101\n13,109\n", "97 101 109"),
        ("id,name,n\n1,alpha,25\n2,beta,1105\n", "25 1105"),
        ("Label;Value\r\n\"a;b\";829\r\nc;\"1 000 033\"\r\n", "829 1000033"),
        ("Homework 3\n\nn\n(integer)\n25\n65\n", "25 65"),
        ("```\n25\n65\n```\n", "25 65"),
    ] {
        assert_eq!(numbers(&feed("factor", text)), inputs, "{text:?}");
    }
}

#[test]
fn an_argument_may_be_a_list() {
    for (arguments, inputs) in [
        ("'5, 13, 17'", "5 13 17"),
        ("2,5,8,10,13", "2 5 8 10 13"),
        ("'{50, 65, 85}' '[50, 65]'", "50 65 85 50 65"),
        ("'4294 967297'", "4294967297"),
        ("--split '4294 967297' 12,34,567", "4294 967297 12 34 567"),
        ("--join '12 15 21' 12,34,567", "121521 1234567"),
        ("-2..1 '2^64-1..2^64'", "-2 -1 0 1 18446744073709551615 18446744073709551616"),
    ] {
        assert_eq!(numbers(&run(&format!("factor {arguments}"))), inputs, "{arguments}");
    }
    assert!(run("euclid '[50, 65]'").stdout.starts_with("3251/65: "));
}

#[test]
fn what_is_in_doubt_is_said_once_with_the_flag_that_settles_it() {
    assert!(feed("factor", "101 103 107\n").stderr.contains("--split"));
    let lakh = run("factor 12,34,567");
    assert!(lakh.code == 2 && lakh.stderr.contains("lakh grouping, or a list"));

    let pairs = "p,q\n5,13\n17,29\n";
    let refused = feed("factor", pairs);
    let errors = Vec::from_iter(refused.stderr.lines().filter(|line| !line.contains("note:")));
    assert_eq!((refused.code, &refused.stdout[..], errors.len()), (2, "", 1));
    assert!(errors[0].contains("1 (p), 2 (q)") && errors[0].contains("--column"));
    assert_eq!(numbers(&feed("factor --column q", pairs)), "13 29");
}

#[test]
fn the_programs_own_output_reads_back() {
    for command in [
        "squares",
        "squares --count",
        "squares --fewest",
        "roots",
        "factor",
        "factor --gaussian",
        "euclid",
        "identities",
        "descent",
        "report",
    ] {
        let table = run(&format!("{command} 25 21 1105 --format csv")).stdout;
        assert_eq!(numbers(&feed("factor", table)), "25 21 1105", "{command}");
    }
    for command in ["squares", "squares --fewest", "factor --gaussian"] {
        assert_eq!(numbers(&feed("factor", run(&format!("{command} 50 1105")).stdout)), "50 1105");
    }
    for pair in ["93/415", "829/246", "829/583", "1/2"] {
        let printed = run(&format!("euclid {pair}")).stdout;
        assert_eq!(feed("euclid", printed.lines().nth(1).unwrap()).stdout, printed);
    }
}
