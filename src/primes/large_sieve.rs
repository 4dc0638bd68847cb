//! The quadratic sieve of `rusqsieve`, for numbers beyond the project's own. Nothing that it
//! returns is trusted: a divisor is checked here, and tested for primality like any other.

use crate::control::{Control, Stage, Stopped};
use num_bigint::BigUint;
use num_traits::Zero;
use rusqsieve::{FactorConfig, Natural, Parallelism, ProgressAction, ProgressPhase};
use std::num::NonZero;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

/// The crate refuses anything longer.
pub const MAX_BITS: u64 = 400;

enum Message {
    Progress(f64),
    Factors(Vec<String>),
}

/// A proper divisor of n, or `None` if the sieve failed.
pub fn split(n: &BigUint, control: &Control) -> Result<Option<BigUint>, Stopped> {
    let Ok(input) = Natural::<16>::from_decimal(&n.to_string()) else { return Ok(None) };
    let threads = NonZero::new(control.threads()).map_or(Parallelism::Auto, Parallelism::Threads);
    let config =
        FactorConfig::default().with_parallelism(threads).with_progress_interval(Duration::ZERO);
    let (sender, receiver) = mpsc::channel();
    // The crate can go seconds without polling. On a thread of its own it cannot hold us up,
    // and it stops at its next poll once nobody is listening.
    std::thread::spawn(move || {
        let result = rusqsieve::factor_with_progress(input, config, |snapshot| {
            let sieving = snapshot.phase() == ProgressPhase::Sieving;
            let fraction = snapshot.amount().fraction().filter(|_| sieving).unwrap_or(0.0);
            match sender.send(Message::Progress(fraction)) {
                Ok(()) => ProgressAction::Continue,
                Err(_) => ProgressAction::Cancel,
            }
        });
        if let Ok(factors) = result {
            let _ = sender
                .send(Message::Factors(factors.expanded().map(ToString::to_string).collect()));
        }
    });
    let mut done = 0.0f64;
    loop {
        control.report(Stage::Sieve, (done * 1000.0) as u64, 1000)?;
        match receiver.recv_timeout(Duration::from_millis(20)) {
            Ok(Message::Progress(fraction)) => done = done.max(fraction),
            Ok(Message::Factors(factors)) => {
                let mut divisors = factors.iter().filter_map(|text| text.parse::<BigUint>().ok());
                return Ok(divisors.find(|d| BigUint::ONE < *d && d < n && (n % d).is_zero()));
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Ok(None),
        }
    }
}
