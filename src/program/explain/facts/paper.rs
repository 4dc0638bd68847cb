//! The results of the paper, on the user's own run. The program checks their equations, so the run
//! may be far longer than one that a reader could check.

use super::on_run::{Need, explored, respell, settle_if};
use super::run::recurrence;
use crate::library::paper::Run;
use crate::program::explain::page::Page;
use crate::program::explain::script::Fault;
use crate::program::notation::{formula, phrases};
use num_bigint::BigInt;

/// This allows about 330 digits, whose products stay within the limit of a text's arithmetic.
const MOST_BITS: u64 = 1100;

fn settle(page: &mut Page, need: Need, topic: &str) -> Result<Run, Fault> {
    let run = settle_if(page, need, topic, |run| run.n().bits() <= MOST_BITS)?;
    name_lists(page, &run);
    Ok(run)
}

fn name_lists(page: &mut Page, run: &Run) {
    page.scope.list("q", run.quotients());
    page.scope.list("r", run.remainders());
    page.scope.list("row", 1..=run.quotients().len() + 2);
}

/// Explains a result that is about the run as a whole.
pub fn whole(page: &mut Page, need: Need, topic: &str) -> Result<(), Fault> {
    settle(page, need, topic)?;
    page.add_passage(topic)
}

/// Returns the stretch of quotients that is nearest to the one that was asked for.
fn fitted(run: &Run, first: usize, last: usize) -> (usize, usize) {
    let last = last.clamp(1, run.quotients().len());
    (first.clamp(1, last), last)
}

pub fn continuant(page: &mut Page, i: usize, j: usize) -> Result<(), Fault> {
    let run = settle(page, Need::Pair, "continuant")?;
    let (i, j) = fitted(&run, i, j);
    let taken = &run.quotients()[i - 1..j];
    page.scope.set("i", i);
    page.scope.set("j", j);
    page.scope.list("taken", taken);
    page.scope.list("recurrence", recurrence(taken, [0, 1]).0);
    page.add_passage("continuant")
}

pub fn euler_identity(page: &mut Page, l: usize, m: Option<usize>) -> Result<(), Fault> {
    let run = settle(page, Need::Pair, "euler-identity")?;
    // If the stretch reaches the end of the list, both sides are plainly 0.
    let (l, m) = fitted(&run, l, m.unwrap_or(run.quotients().len() / 2));
    page.scope.set("l", l);
    page.scope.set("m", m);
    page.add_passage("euler-identity")
}

pub fn lemma(page: &mut Page, k: usize) -> Result<(), Fault> {
    let run = settle(page, Need::Pair, "lemma")?;
    let t = run.quotients().len();
    let backwards = Vec::from_iter(run.quotients().iter().rev().cloned());
    let (_, continuants) = recurrence(&backwards, [0, 1]);
    let name = |last: i64| formula!("c(1, {})", &BigInt::from(last));
    page.scope.set("k", k.clamp(1, t + 2));
    page.scope.list("places", (-1..=t as i64).rev().map(name));
    page.scope.list("built", continuants.into_iter().rev().chain([1u32.into(), 0u32.into()]));
    page.scope.list("backwards", backwards);
    page.add_passage("lemma")
}

pub fn theorem_1(page: &mut Page, k: usize) -> Result<(), Fault> {
    let run = settle(page, Need::Squares, "theorem-1")?;
    page.scope.set("k", k.clamp(1, run.quotients().len() + 2));
    page.add_passage("theorem-1")
}

pub fn theorem_2(page: &mut Page, i: usize, j: usize, is_plus: bool) -> Result<(), Fault> {
    let run = settle(page, Need::Squares, "theorem-2")?;
    let triangle = run.triangle().ok_or("there is no triangle")?;
    let i = i.min(triangle.last_row());
    let j = j.min(i);
    let top = triangle.cell(i - j, 0).ok_or("there is no such cell")?;
    page.scope.set("i", i);
    page.scope.set("j", j);
    page.scope.set("is_plus", is_plus);
    page.scope.list("inner", top.inner_remainders());
    page.add_passage("theorem-2")
}

pub fn wagon(page: &mut Page, i: usize) -> Result<(), Fault> {
    let run = settle(page, Need::Squares, "wagon")?;
    page.scope.set("i", i.min(run.quotients().len() / 2));
    page.add_passage("wagon")
}

pub fn core(page: &mut Page) -> Result<(), Fault> {
    settle(page, Need::Pair, "core")?;
    let core = respell(page)?.triangle().core();
    name_lists(page, &explored(page)?.run);
    let values = core.continuants().into_iter().chain(core.point());
    for (name, value) in ["P", "Q", "R", "S", "X", "Y"].into_iter().zip(values) {
        page.scope.set(name, value);
    }
    page.scope.set("e", core.end().len());
    page.scope.set("core_value", phrases::core_value(&core));
    page.add_passage("core")
}
