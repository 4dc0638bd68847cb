//! Holds the flags that say how hard to work.

use crate::library::control::Control;
use num_bigint::BigUint;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

#[derive(Clone, Default)]
pub struct WorkOptions {
    pub threads: Option<usize>,
    pub timeout: Option<Duration>,
    pub hints: Vec<BigUint>,
}

impl WorkOptions {
    pub fn untimed(&self, cancel: Arc<AtomicBool>) -> Control {
        let control = Control::new().with_cancel_flag(cancel);
        match self.threads {
            Some(threads) => control.with_threads(threads),
            None => control,
        }
    }

    /// Returns a control whose time limit starts now.
    pub fn control(&self, cancel: Arc<AtomicBool>) -> Control {
        let control = self.untimed(cancel);
        match self.timeout {
            Some(timeout) => control.with_timeout(timeout),
            None => control,
        }
    }
}
