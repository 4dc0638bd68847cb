//! The threads that answer chunks of inputs. One is started for each chunk until there are enough.

use super::chunk::Chunk;
use super::worker::Shared;
use crate::library::control::lock;
use crate::program::commands::common::settings::Settings;
use crate::program::commands::common::task::Task;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex};

pub struct Pool {
    shared: Arc<Shared>,
    queue: Sender<Chunk>,
    waiting: Arc<Mutex<Receiver<Chunk>>>,
    unstarted: usize,
}

impl Pool {
    pub fn new(task: Box<dyn Task>, settings: Arc<Settings>, threads: usize) -> Self {
        let (queue, waiting) = mpsc::channel();
        let shared = Arc::new(Shared::new(task, settings));
        Self { shared, queue, waiting: Arc::new(Mutex::new(waiting)), unstarted: threads }
    }

    pub fn submit(&mut self, chunk: Chunk) {
        self.shared.busy.fetch_add(1, Relaxed);
        let _ = self.queue.send(chunk);
        if self.unstarted > 0 {
            self.unstarted -= 1;
            let (shared, waiting) = (self.shared.clone(), self.waiting.clone());
            std::thread::spawn(move || {
                let next = || lock(&waiting).recv();
                while let Ok(chunk) = next() {
                    shared.answer_chunk(chunk);
                    shared.busy.fetch_sub(1, Relaxed);
                }
            });
        }
    }
}
