//! Reads the inputs, groups the quick ones into chunks, and hands them to the workers.

use super::Pending;
use super::worker::{Chunk, Item, Place, Pool};
use crate::cli::args::Inputs;
use crate::cli::lines::Lines;
use crate::cli::messages::{Failure, printable};
use crate::cli::rows::{Row, Rows};
use crate::cli::settings::Settings;
use crate::cli::task::Task;
use crate::input::LINE_LIMIT;
use std::fs::File;
use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{self, SyncSender};

/// Enough quick inputs to make the cost of passing them between threads vanish.
const CHUNK: usize = 512;

pub enum Source {
    Arguments(Vec<String>),
    File(File),
    StandardInput,
    /// With the input that stands in if there is none.
    StandardInputOr(&'static str),
}

impl Source {
    pub fn of(Inputs { inputs, file }: Inputs) -> Result<Self, Failure> {
        match file.filter(|path| path.as_os_str() != "-") {
            Some(path) => File::open(&path).map(Self::File).map_err(|error| {
                Failure::io(
                    &format!("cannot read {}", printable(&path.to_string_lossy(), 200)),
                    &error,
                )
            }),
            None if inputs.is_empty() || inputs == ["-"] => Ok(Self::StandardInput),
            None => Ok(Self::Arguments(inputs)),
        }
    }
}

pub struct Feeder {
    pool: Pool,
    settings: Arc<Settings>,
    printer: SyncSender<Pending>,
    items: Vec<(Place, Item)>,
    any: bool,
}

impl Feeder {
    pub(super) fn new(task: Task, settings: Arc<Settings>, printer: SyncSender<Pending>) -> Self {
        Self {
            pool: Pool::new(task, settings.clone()),
            settings,
            printer,
            items: Vec::new(),
            any: false,
        }
    }

    pub fn feed(mut self, source: Source) {
        let read = match source {
            Source::Arguments(arguments) => {
                arguments.into_iter().for_each(|text| self.add(Place::Argument, Item::Input(text)));
                Ok(())
            }
            Source::File(file) => self.feed_lines(file),
            Source::StandardInput => self.feed_lines(io::stdin()),
            Source::StandardInputOr(default) => self.feed_lines(io::stdin()).map(|()| {
                if !self.any {
                    self.add(Place::Argument, Item::Input(default.into()));
                }
            }),
        };
        if let Err(error) = read {
            self.add(Place::Argument, Item::Failure(Failure::io("cannot read the input", &error)));
        }
        self.send();
    }

    fn feed_lines(&mut self, source: impl Read) -> io::Result<()> {
        let (mut lines, mut rows) = (Lines::new(source)?, Rows::default());
        while let Some(line) = lines.next()?.filter(|_| !self.settings.interrupted.load(Relaxed)) {
            let place = Place::Line(line.number);
            match line.text.map(|text| rows.classify(text)) {
                None => self.add(place, Item::Failure(Failure::bad(LINE_LIMIT))),
                Some(Row::Blank) => {}
                Some(Row::Heading) => self.add(place, Item::Heading),
                Some(Row::Refused(reason)) => self.add(place, Item::Failure(Failure::bad(reason))),
                Some(Row::Input(text)) => self.add(place, Item::Input(text)),
            }
            if !lines.has_line_waiting() {
                self.send();
            }
        }
        Ok(())
    }

    /// Anything that might be slow goes alone, so that no finished answer waits behind it.
    fn add(&mut self, place: Place, item: Item) {
        let quick = matches!(&item, Item::Input(text) if text.len() <= 20 && text.bytes().all(|byte| byte.is_ascii_digit()));
        if !quick {
            self.send();
        }
        self.any = true;
        self.items.push((place, item));
        if !quick || self.items.len() == CHUNK {
            self.send();
        }
    }

    fn send(&mut self) {
        let items = std::mem::take(&mut self.items);
        if items.is_empty() || self.settings.interrupted.load(Relaxed) {
            return;
        }
        let ((sender, events), progress) = (mpsc::sync_channel(8), Arc::default());
        // If the printer has gone, the process is about to end.
        if self.printer.send(Pending { events, progress: Arc::clone(&progress) }).is_ok() {
            self.pool.submit(Chunk { items, events: sender, progress });
        }
    }
}
