//! Where the starting number comes from, or why there is none.

use super::facts::{Facts, is_short};
use super::on_run::describe;
use super::page::Page;
use super::script::ScriptValue;
use crate::arith::{rem_word, word::jacobi};
use num_bigint::BigUint;
use num_traits::Zero;

const PRIMES_SHOWN: usize = 3;

pub fn explain(page: &mut Page, facts: &Facts) {
    let Some(run) = &facts.run else {
        page.set("none", facts.reason_for_none().is_some());
        return page.say("start.none");
    };
    describe(page, run);
    if run.palindrome().is_err() {
        return page.say("start.other");
    }
    let n = run.n();
    if is_short(n) {
        return page.say("start");
    }
    let factors = facts.complete_factors().map_or(&[][..], |factors| factors.factors());
    if factors.iter().any(|factor| factor.value() == n) {
        page.set("b", least_non_square(n));
        return page.say("start.long-prime");
    }
    let odd_primes = factors.iter().filter(|factor| factor.mod_four() == 1).map(|p| p.value());
    let dividing = odd_primes.filter(|&p| (n % p).is_zero()).take(PRIMES_SHOWN);
    page.set("ps", ScriptValue::list(dividing.cloned()));
    page.say("start.long");
}

/// For a prime p ≡ 1 mod 4. By reciprocity, an odd b is a square modulo p just if p is one modulo b.
fn least_non_square(p: &BigUint) -> u64 {
    if rem_word(p, 8) == 5 {
        return 2;
    }
    let mut b = 3;
    while jacobi(rem_word(p, b), b) != -1 {
        b += 2;
    }
    b
}
