//! Work that may be slow. Whoever wants a result holds its [`Pending`]. Dropping that cancels the
//! work and the result with it, so a stale answer has nowhere to arrive.

use crate::library::control::{Control, Progress, lock};
use crate::program::question::WorkOptions;
use std::cell::RefCell;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(120);

type Wake = Arc<dyn Fn() + Send + Sync>;

/// Work that waits for a thread.
pub struct Job(Box<dyn FnOnce(Wake) + Send>);

impl Job {
    /// `wake` is called whenever there is news before the end.
    pub fn run(self, wake: impl Fn() + Send + Sync + 'static) {
        (self.0)(Arc::new(wake));
    }
}

pub struct Pending<T> {
    results: Receiver<T>,
    progress: Arc<Mutex<Option<Progress>>>,
    cancel: Arc<AtomicBool>,
}

impl<T> Pending<T> {
    /// The next result that has arrived, if any has.
    pub fn poll(&self) -> Option<T> {
        self.results.try_recv().ok()
    }

    pub fn progress(&self) -> Option<Progress> {
        *lock(&self.progress)
    }

    pub fn cancel(&self) {
        self.cancel.store(true, Relaxed);
    }
}

impl<T> Drop for Pending<T> {
    fn drop(&mut self) {
        self.cancel();
    }
}

/// The result of a task that has only one. The slot is emptied when it comes.
pub fn take_result<T>(slot: &mut Option<Pending<T>>) -> Option<T> {
    let result = slot.as_ref()?.poll()?;
    *slot = None;
    Some(result)
}

pub struct Jobs {
    pub options: WorkOptions,
    waiting: RefCell<Vec<Job>>,
}

impl Jobs {
    pub fn new(options: WorkOptions) -> Self {
        Self { options, waiting: RefCell::default() }
    }

    /// Work that ends by itself, and so has no time limit.
    pub fn start<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Control) -> T + Send + 'static,
    ) -> Pending<T> {
        self.queue(WorkOptions::untimed, |control, _| work(control))
    }

    /// A search, which obeys `--timeout`. It may report results before its last.
    pub fn search<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Control, &dyn Fn(T)) -> T + Send + 'static,
    ) -> Pending<T> {
        self.queue(WorkOptions::control, work)
    }

    fn queue<T: Send + 'static>(
        &self,
        control: fn(&WorkOptions, Arc<AtomicBool>) -> Control,
        work: impl FnOnce(&Control, &dyn Fn(T)) -> T + Send + 'static,
    ) -> Pending<T> {
        let (sender, results) = mpsc::channel();
        let task = Pending { results, progress: Arc::default(), cancel: Arc::default() };
        let control = control(&self.options, task.cancel.clone());
        let progress = task.progress.clone();
        let job = move |wake: Wake| {
            let control = control.with_progress(throttled(progress, wake.clone()));
            // A send fails only if the task was dropped, and then nobody is waiting.
            let report = |result| {
                let _ = sender.send(result);
                wake();
            };
            let _ = sender.send(work(&control, &report));
        };
        self.waiting.borrow_mut().push(Job(Box::new(job)));
        task
    }

    pub fn take(&self) -> Vec<Job> {
        self.waiting.take()
    }
}

fn throttled(shown: Arc<Mutex<Option<Progress>>>, wake: Wake) -> impl Fn(Progress) {
    let last = Mutex::new(Instant::now());
    move |progress| {
        let mut last = lock(&last);
        if last.elapsed() >= PROGRESS_INTERVAL {
            *last = Instant::now();
            *lock(&shown) = Some(progress);
            wake();
        }
    }
}
