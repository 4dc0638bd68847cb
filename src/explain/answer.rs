//! From a topic to the passages that answer it.

use super::explanation::Explanation;
use super::facts::{Facts, is_short};
use super::on_run::{self, Need};
use super::page::{Page, label};
use super::topic::Topic;
use super::{beyond, start, ways};

/// Any topic with any facts has an explanation. A place that does not exist gives the nearest.
pub fn explain(topic: &Topic, facts: &Facts) -> Explanation {
    if let Topic::Example { n, a, topic } = topic {
        return example(*n, *a, topic);
    }
    let facts = &facts.completed();
    let mut page = Page::default();
    page.set("whole", facts.n.clone());
    page.set("scale", &facts.scale);
    page.set("short", is_short(facts.n.magnitude()));
    answer(&mut page, topic, facts);
    page.finish(topic)
}

/// The reader who has turned to an example stays with it.
fn example(n: u64, a: Option<u64>, topic: &Topic) -> Explanation {
    let facts = a.map_or_else(|| Facts::of(n), |a| Facts::of_pair(n, a));
    let mut explanation = explain(topic, &facts);
    for link in &mut explanation.links {
        link.topic = link.topic.clone().on(n, a);
    }
    explanation
}

fn answer(page: &mut Page, topic: &Topic, facts: &Facts) {
    match *topic {
        Topic::About => on_run::term(page, facts, "about"),
        Topic::Term(name) if label(name).is_ok() => term(page, facts, name),
        Topic::Term(_) | Topic::Example { .. } => on_run::term(page, facts, "glossary"),
        Topic::Ways => ways::count(page, facts),
        Topic::NumberLine(ref n) => ways::on_number_line(page, facts, n),
        Topic::Circle => ways::circle(page, facts),
        Topic::Gaussian => ways::gaussian(page, facts),
        Topic::TwoWaysFactor { ref other } => ways::two_ways(page, facts, other),
        Topic::StartingNumber => start::explain(page, facts),
        Topic::Quotients => on_run::quotients(page, facts),
        Topic::Quotient(k) => on_run::at(page, facts, Need::Division, "one-quotient", |t| {
            vec![("k", k, k.clamp(1, t))]
        }),
        Topic::Remainder(k) => on_run::at(page, facts, Need::Division, "one-remainder", |t| {
            vec![("k", k, k.clamp(1, t + 2))]
        }),
        Topic::Tiling(k) => {
            on_run::at(page, facts, Need::Division, "tiling", |t| vec![("k", k, k.clamp(1, t))]);
        }
        Topic::Continuant(l, m) => on_run::at(page, facts, Need::Pair, "one-continuant", |t| {
            let last = m.clamp(1, t);
            vec![("l", l, l.clamp(1, last)), ("m", m, last)]
        }),
        Topic::Descent(depth) => on_run::at(page, facts, Need::Palindrome, "descent", |t| {
            vec![("depth", depth, depth.min(t / 2))]
        }),
        Topic::Identity { i, j, sign } => {
            on_run::at_cell(page, facts, "one-identity", (i, j, sign))
        }
        Topic::Proof { i, j, sign } => on_run::at_cell(page, facts, "proof", (i, j, sign)),
        Topic::MiddleRemainders => on_run::whole(page, facts, Need::Palindrome, "middle"),
        Topic::Build => on_run::whole(page, facts, Need::Pair, "build"),
        Topic::Inverse => on_run::whole(page, facts, Need::Pair, "inverse"),
        Topic::Mirror => on_run::whole(page, facts, Need::Pair, "mirror"),
        Topic::Partners => on_run::whole(page, facts, Need::Pair, "partner"),
        Topic::Exchange => on_run::whole(page, facts, Need::Pair, "exchange"),
        Topic::Pattern => beyond::pattern(page, facts),
        Topic::Form { ref form, ref n } => beyond::form(page, facts, form, n),
        Topic::FormRun(ref form) => beyond::form_run(page, facts, form),
        Topic::SquareRoot => beyond::square_root(page, facts),
        Topic::Least(ways) => beyond::least_with(page, ways),
    }
}

/// A caller may name any passage that has a label, and some of those are topics of their own.
fn term(page: &mut Page, facts: &Facts, name: &'static str) {
    match Topic::named(name, &[]) {
        Topic::Term(_) => on_run::term(page, facts, name),
        topic => answer(page, &topic, facts),
    }
}
