//! A slow result, kept until what it depends on changes.

use super::jobs::{Jobs, Pending};
use crate::library::control::{Control, Progress, Stopped};

/// Where a result is computed.
#[derive(Clone, Copy)]
pub enum Pace<'a> {
    /// The result is computed on the spot, since that takes far less than a frame.
    Now,
    Later(&'a Jobs),
}

pub struct Memo<Key, Value> {
    done: Option<(Key, Value)>,
    running: Option<(Key, Pending<Result<Value, Stopped>>)>,
}

impl<Key, Value> Default for Memo<Key, Value> {
    fn default() -> Self {
        Self { done: None, running: None }
    }
}

impl<Key: PartialEq, Value: Send + 'static> Memo<Key, Value> {
    /// Starts to compute the value for `key`, unless it is ready or on its way. `prepare` gathers
    /// what the work needs, and is called only if there is work to do. One job runs at a time, so
    /// jobs do not pile up while the user holds a key down.
    pub fn want<Work>(&mut self, key: Key, pace: Pace, prepare: impl FnOnce() -> Work)
    where
        Work: FnOnce(&Control) -> Result<Value, Stopped> + Send + 'static,
    {
        if let Some((running_key, task)) = self.running.take() {
            match task.poll() {
                Some(Ok(value)) => self.done = Some((running_key, value)),
                Some(Err(_)) => {}
                None if matches!(pace, Pace::Now) => {}
                None => {
                    if running_key != key {
                        task.cancel();
                    }
                    self.running = Some((running_key, task));
                    return;
                }
            }
        }
        if self.get(&key).is_some() {
            return;
        }
        match pace {
            Pace::Now => self.done = prepare()(&Control::new()).ok().map(|value| (key, value)),
            Pace::Later(jobs) => self.running = Some((key, jobs.start(prepare()))),
        }
    }

    /// Frees the kept value, unless it is the one for `key`.
    pub fn forget_unless(&mut self, key: &Key) {
        self.done.take_if(|(known, _)| known != key);
    }

    /// The value for exactly this key, if it is ready.
    pub fn get(&self, key: &Key) -> Option<&Value> {
        let (known, value) = self.done.as_ref()?;
        (known == key).then_some(value)
    }

    /// The value that was finished last, and the key that it was computed for.
    pub fn last_finished(&self) -> Option<&(Key, Value)> {
        self.done.as_ref()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.running.as_ref()?.1.progress()
    }
}

/// Most keys are pairs: the source of the value, such as the id of a run, and the part of it that
/// is wanted, such as the rows in view.
impl<Source: PartialEq, Part, Value> Memo<(Source, Part), Value> {
    /// The last value that was computed from `source`, for whichever part. It can be shown until
    /// the wanted part is ready, whereas a value from another source would be wrong.
    pub fn latest(&self, source: &Source) -> Option<&Value> {
        let ((known, _), value) = self.done.as_ref()?;
        (known == source).then_some(value)
    }
}
