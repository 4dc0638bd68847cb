//! Tests of the real program, from outside.
#![allow(clippy::panic, clippy::unwrap_used, reason = "a test fails by panicking")]

mod advice;
mod batch;
mod cases;
mod clients;
#[cfg(target_os = "linux")]
mod clipboard;
mod commands;
mod docs;
#[cfg(unix)]
mod explorer;
mod forms;
mod latex;
mod lists;
mod misreadings;
mod pairs;
#[cfg(unix)]
mod pixels;
#[cfg(unix)]
mod pty;
mod questions;
mod report;
mod run;
#[cfg(unix)]
mod saving;
mod solve;
#[cfg(unix)]
mod streams;
mod systems;
mod teaching;
#[cfg(target_os = "linux")]
mod terminal;
mod tex;
mod transcripts;

/// RSA-110, which no test waits to see factored, and one of its factors.
const HARD: &str = "35794234179725868774991807832568455403003778024228226193532908190484670252364677411513516111204504060317568667";
const HARD_FACTOR: &str = "6122421090493547576937037317561418841225758554253106999";
/// The product of the least primes ≡ 1 mod 4 above 10⁵⁴ and 10⁵⁵. It hides its factors, and nothing
/// but they can tell whether it is a sum of two squares.
const UNDECIDED: &str = "10000000000000000000000000000000000000000000000000001591000000000000000000000000000000000000000000000000003297";
