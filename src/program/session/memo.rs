//! A slow result, kept until what it depends on changes.

use super::jobs::{Jobs, Pending};
use crate::library::control::{Control, Progress, Stopped};

/// Where a result is computed.
#[derive(Clone, Copy)]
pub enum Pace<'a> {
    /// On the spot, since it takes far less than a frame.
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
    /// Sees to it that the value for `key` is on its way. `prepare` gathers what the work needs, and
    /// is called only if there is work to do. One job runs at a time, so a held key starts no pile.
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

    pub fn forget_unless(&mut self, good: impl FnOnce(&Key) -> bool) {
        self.done.take_if(|(key, _)| !good(key));
    }

    pub fn get(&self, key: &Key) -> Option<&Value> {
        self.latest_if(|known| known == key)
    }

    /// The last value, if its key is still good enough. It bridges the moment until the next comes.
    pub fn latest_if(&self, good: impl FnOnce(&Key) -> bool) -> Option<&Value> {
        self.done.as_ref().filter(|(key, _)| good(key)).map(|(_, value)| value)
    }

    pub fn progress(&self) -> Option<Progress> {
        self.running.as_ref()?.1.progress()
    }
}
