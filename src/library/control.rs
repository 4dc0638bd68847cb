//! Cancellation, time limits, thread counts and progress for work that may be slow.

use std::fmt;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// The work was cancelled, or ran out of time, before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("stopped before the work was finished")]
#[non_exhaustive]
pub struct Stopped;

/// The method that a long computation is using.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The Baillie–PSW test.
    Primality,
    /// Pollard's rho.
    Rho,
    /// Elliptic curves.
    #[non_exhaustive]
    Curves {
        /// The size of factor that the current curves are aimed at.
        digits: u32,
    },
    /// The quadratic sieve.
    Sieve,
    /// Following the continued fraction of a square root. The fraction is of the limit on its period.
    Period,
    /// Multiplying out a period.
    Product,
}

impl fmt::Display for Stage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Primality => f.write_str("primality test"),
            Self::Rho => f.write_str("Pollard's rho"),
            Self::Curves { digits } => write!(f, "elliptic curves for {digits}-digit factors"),
            Self::Sieve => f.write_str("quadratic sieve"),
            Self::Period => f.write_str("period of the square root, towards its limit"),
            Self::Product => f.write_str("multiplying out the period"),
        }
    }
}

/// A report from a long computation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The method in use.
    pub stage: Stage,
    /// An estimate, from 0 to 1, of how much of this stage is done.
    pub fraction: f64,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, {:.0}%", self.stage, self.fraction * 100.0)
    }
}

/// One worker's place in a pool that answers several inputs at once.
#[derive(Debug, Default)]
pub(crate) struct Seat {
    /// How many of the pool's workers are busy; their cores are not ours to use.
    pub busy: Arc<AtomicUsize>,
    /// Time spent waiting for a turn to print, which the time limit does not count.
    pub waited_micros: AtomicU64,
}

/// How a slow function may run. The default has no time limit and uses every core.
///
/// ```
/// use brillhart::{BigUint, Control, factor};
/// use std::time::Duration;
///
/// let control = Control::new().with_timeout(Duration::from_secs(60)).with_threads(1);
/// assert!(factor(&BigUint::from(1105u32), &control).is_complete());
/// ```
#[derive(Clone, Default)]
pub struct Control {
    cancel: Option<Arc<AtomicBool>>,
    deadline: Option<Instant>,
    threads: Option<usize>,
    observer: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
    seat: Option<Arc<Seat>>,
}

impl Control {
    /// No time limit, no cancellation, every core.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops the work once `timeout` has passed, counted from this call. The earliest limit holds.
    #[must_use]
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.deadline = self.deadline.into_iter().chain(Instant::now().checked_add(timeout)).min();
        self
    }

    /// Stops the work when `flag` becomes true.
    #[must_use]
    pub fn with_cancel_flag(mut self, flag: Arc<AtomicBool>) -> Self {
        self.cancel = Some(flag);
        self
    }

    /// Uses at most `threads` threads, and at least one.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.threads = Some(threads.max(1));
        self
    }

    /// Calls `observer`, often and from any thread, while the work runs.
    #[must_use]
    pub fn with_progress(mut self, observer: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        self.observer = Some(Arc::new(observer));
        self
    }

    pub(crate) fn with_seat(mut self, seat: Arc<Seat>) -> Self {
        self.seat = Some(seat);
        self
    }

    pub(crate) fn has_timeout(&self) -> bool {
        self.deadline.is_some()
    }

    pub(crate) fn check(&self) -> Result<(), Stopped> {
        let cancelled = self.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed));
        let late = self.deadline.is_some_and(|deadline| {
            let waited = self.seat.as_ref().map_or(0, |seat| seat.waited_micros.load(Relaxed));
            deadline.elapsed() > Duration::from_micros(waited)
        });
        if cancelled || late { Err(Stopped) } else { Ok(()) }
    }

    /// Reports progress, then checks whether to go on.
    pub(crate) fn report(&self, stage: Stage, done: u64, total: u64) -> Result<(), Stopped> {
        if let Some(observer) = &self.observer {
            observer(Progress { stage, fraction: (done as f64 / total.max(1) as f64).min(1.0) });
        }
        self.check()
    }

    /// The threads that this work may use right now.
    pub(crate) fn threads(&self) -> usize {
        static CORES: OnceLock<usize> = OnceLock::new();
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        let allowed = self.threads.unwrap_or_else(|| *CORES.get_or_init(cores));
        let busy = self.seat.as_ref().map_or(1, |seat| seat.busy.load(Relaxed));
        allowed.saturating_sub(busy.saturating_sub(1)).max(1)
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Control")
            .field("deadline", &self.deadline)
            .field("threads", &self.threads)
            .finish_non_exhaustive()
    }
}

/// Runs `work` on `threads` threads, this one among them.
pub(crate) fn on_threads(threads: usize, work: impl Fn() + Sync) {
    std::thread::scope(|scope| {
        for _ in 1..threads {
            scope.spawn(&work);
        }
        work();
    });
}

/// Locks a mutex whose data stays valid even if another holder panicked.
pub(crate) fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
