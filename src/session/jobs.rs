//! Work that may be slow. Each lane has at most one job; a new one cancels the old, and only
//! reports that carry the lane's current ticket are heard.

use super::{Effect, Explored, Session, Subject};
use crate::control::{Control, Progress, lock};
use crate::error::Error;
use crate::euclid::InverseRun;
use crate::input::ReadError;
use crate::primes::Factorization;
use crate::squares::{Fewest, Survey};
use num_bigint::BigUint;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(120);

/// The flags that say how hard to work.
#[derive(Clone, Default)]
pub struct WorkOptions {
    pub threads: Option<usize>,
    pub timeout: Option<Duration>,
    pub hints: Vec<BigUint>,
}

impl WorkOptions {
    pub fn untimed(&self, cancel: Arc<AtomicBool>) -> Control {
        self.threads
            .into_iter()
            .fold(Control::new().with_cancel_flag(cancel), Control::with_threads)
    }

    /// A control whose time limit starts now.
    pub fn control(&self, cancel: Arc<AtomicBool>) -> Control {
        self.timeout.into_iter().fold(self.untimed(cancel), Control::with_timeout)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Read,
    Factor,
    Fewest,
    Inverse,
    Copy,
    Save,
}

/// A job sends any number of `Progress` and `Factors`, then one of the others.
pub(super) enum Update {
    Progress(Progress),
    Factors(Factorization),
    Read(Result<Box<Subject>, (String, ReadError)>),
    Surveyed(Option<(Arc<Survey>, Option<Explored>)>),
    Fewest(Option<Fewest>),
    Inverse(Result<InverseRun, Error>),
    Copy(Result<Effect, String>),
    Saved(Result<String, String>),
}

pub struct JobReport {
    lane: Lane,
    ticket: u64,
    update: Update,
}

type Work = Box<dyn FnOnce(&Control, &dyn Fn(Update)) -> Update + Send>;

pub struct Job {
    lane: Lane,
    ticket: u64,
    control: Control,
    work: Work,
}

impl Job {
    pub fn run(self, send: impl Fn(JobReport) + Clone + Send + Sync + 'static) {
        let Self { lane, ticket, control, work } = self;
        let tell = move |update| send(JobReport { lane, ticket, update });
        let (tell_progress, last) = (tell.clone(), Mutex::new(Instant::now()));
        let control = control.with_progress(move |progress| {
            let mut last = lock(&last);
            if last.elapsed() >= PROGRESS_INTERVAL {
                *last = Instant::now();
                tell_progress(Update::Progress(progress));
            }
        });
        tell(work(&control, &tell));
    }
}

struct Running {
    ticket: u64,
    cancel: Arc<AtomicBool>,
    progress: Option<Progress>,
}

pub(super) struct Jobs {
    pub effort: WorkOptions,
    lanes: [Option<Running>; 6],
    tickets: u64,
    outbox: Vec<Job>,
}

impl Jobs {
    pub fn new(effort: WorkOptions) -> Self {
        Self { effort, lanes: Default::default(), tickets: 0, outbox: Vec::new() }
    }

    pub fn start(
        &mut self,
        lane: Lane,
        work: impl FnOnce(&Control, &dyn Fn(Update)) -> Update + Send + 'static,
    ) {
        self.stop(lane);
        self.tickets += 1;
        let (ticket, cancel) = (self.tickets, Arc::<AtomicBool>::default());
        let control = if matches!(lane, Lane::Copy | Lane::Save) {
            self.effort.untimed(cancel.clone())
        } else {
            self.effort.control(cancel.clone())
        };
        self.lanes[lane as usize] = Some(Running { ticket, cancel, progress: None });
        self.outbox.push(Job { lane, ticket, control, work: Box::new(work) });
    }

    /// Says whether there was a job to stop.
    pub fn stop(&mut self, lane: Lane) -> bool {
        self.outbox.retain(|job| job.lane != lane);
        self.lanes[lane as usize]
            .take()
            .map(|running| running.cancel.store(true, Relaxed))
            .is_some()
    }
}

impl Drop for Jobs {
    fn drop(&mut self) {
        self.lanes.iter().flatten().for_each(|running| running.cancel.store(true, Relaxed));
    }
}

impl Session {
    /// The jobs to be run. Edits since the last call come to one job, however many they were.
    pub fn take_jobs(&mut self) -> Vec<Job> {
        self.read_if_edited();
        std::mem::take(&mut self.jobs.outbox)
    }

    pub fn is_running(&self, lane: Lane) -> bool {
        self.jobs.lanes[lane as usize].is_some()
    }

    pub fn is_busy(&self) -> bool {
        self.jobs.lanes.iter().any(Option::is_some)
    }

    pub fn progress(&self, lane: Lane) -> Option<Progress> {
        self.jobs.lanes[lane as usize].as_ref()?.progress
    }

    pub fn receive(&mut self, JobReport { lane, ticket, update }: JobReport) {
        let slot = &mut self.jobs.lanes[lane as usize];
        let Some(running) = slot.as_mut().filter(|running| running.ticket == ticket) else {
            return;
        };
        match update {
            Update::Progress(progress) => running.progress = Some(progress),
            Update::Factors(_) => {}
            _ => *slot = None,
        }
        match (update, &mut self.subject) {
            (Update::Read(result), _) => self.finish_reading(result),
            (Update::Factors(factors), _) => self.learn_factors(factors),
            (Update::Surveyed(found), _) => self.finish_search(found),
            (Update::Fewest(fewest), Some(subject)) => subject.fewest = Some(fewest),
            (Update::Inverse(inverse), Some(Subject { explored: Some(explored), .. })) => {
                explored.inverse = Some(inverse)
            }
            (Update::Copy(Ok(effect)), _) => self.effects.push(effect),
            (Update::Saved(Ok(message)), _) => self.say(message),
            (Update::Copy(Err(message)) | Update::Saved(Err(message)), _) => self.complain(message),
            _ => {}
        }
    }
}
