//! Every result of the paper is stated, and holds at every place of many runs.

use super::{checked, subject, text};
use crate::library::paper::Sign;
use crate::program::explain::{Places, Topic};
use crate::program::notation::Style;

/// The topic of each result, and the name under which it is stated.
pub const RESULTS: [(&str, &str); 9] = [
    ("continuant", "Definition"),
    ("euler-identity", "Euler's identity"),
    ("convention", "Convention"),
    ("lemma", "Lemma"),
    ("theorem-1", "Theorem 1"),
    ("theorem-2", "Theorem 2"),
    ("wagon", "Wagon's remark"),
    ("corollary", "Corollary"),
    ("core", "The closing question"),
];

#[test]
fn the_contents_lead_to_each_result_which_is_stated_and_checked() {
    for input in ["829", "1009/540", "829/125", "10^100+949", "21"] {
        let subject = subject(input);
        let links = checked(&Topic::PAPER, &subject).steps.swap_remove(0).links;
        assert_eq!(links.len(), RESULTS.len());
        for (link, (topic, name)) in links.iter().zip(RESULTS) {
            let explanation = checked(&link.topic, &subject);
            let stated = explanation.steps[0].statement.as_ref().unwrap().text(Style::Plain);
            assert_eq!((link.topic.name, stated.as_str()), (topic, name));
            assert!(explanation.text(Style::Unicode).contains('✓'), "{topic} on {input}");
        }
    }
}

#[test]
fn the_results_hold_at_every_place() {
    for input in ["829", "1009/540", "5", "5/3", "10/7", "13", "1105/268", "829/704", "8/3", "2/1"]
    {
        let subject = subject(input);
        let t = subject.explored.as_ref().unwrap().run.quotients().len();
        for (i, j) in (0..=t + 2).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let sign = if (i + j) % 3 == 0 { Sign::Minus } else { Sign::Plus };
            let places = Places { cell: (i, j, sign), remainder: i, stretch: (j, i) };
            for (topic, _) in &RESULTS[..if j == 0 { 9 } else { 2 }] {
                checked(&Topic::new(topic).following(places), &subject);
            }
            checked(&Topic::THEOREM_2.at(&[i, j, 0]), &subject);
            checked(&Topic::THEOREM_2.at(&[i, j, 1]), &subject);
        }
    }
}

#[test]
fn the_results_are_worked_on_the_readers_numbers() {
    for (topic, input, working) in [
        (Topic::THEOREM_2.at(&[3, 1, 1]), "829", "91·27 + 10·3 = 3·829 ✓"),
        (Topic::THEOREM_2.at(&[3, 1, 1]), "829", "1, 2, 2, 1 is left, which belongs to 10/7"),
        (Topic::new("corollary"), "1009/540", "540² + 1 = 1009·289 ✓"),
        (Topic::new("convention"), "1009/540", "The program writes 1, 1 in its place"),
        (Topic::CORE, "829/125", "829 = 3·13² + 3·13·7 + 7² ✓"),
        (Topic::DESCENT, "829", "The word is ours"),
    ] {
        assert!(text(&topic, input).contains(working), "{input}: {working}");
    }
}
