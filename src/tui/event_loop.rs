//! Keys, job reports and signals arrive on one channel. The loop blocks on it when idle.

use super::clipboard::{Clipboard, Delivery};
use super::reader::{self, Incoming};
use super::screen::Screen;
use super::terminal::Terminal;
use super::theme::Theme;
use super::{DEFAULT_INPUT, Options, keys};
use crate::session::{Action, Effect, JobReport, Lane, Session};
use crossterm::event::Event as Input;
use std::collections::VecDeque;
use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// A frame waits this long for a new job, so that quick work never flashes a "working" screen.
const FRAME_GRACE: Duration = Duration::from_millis(8);
/// A key waits this long for a new job, so that keys typed ahead act on its result.
const KEY_GRACE: Duration = Duration::from_millis(60);
/// The longest that a flood of events may put off a frame.
const FRAME_DUE: Duration = Duration::from_millis(50);
/// How long quitting waits for a copy or a save that is under way.
const QUIT_GRACE: Duration = Duration::from_secs(3);

pub enum Event {
    Input(io::Result<Incoming>),
    Job(Box<JobReport>),
    Copied(Delivery),
    #[cfg(unix)]
    Signal(i32),
}

struct App {
    session: Session,
    screen: Screen,
    terminal: Terminal,
    clipboard: Clipboard,
    sender: Sender<Event>,
    events: Receiver<Event>,
    /// Input that has arrived and waits for its turn.
    inputs: VecDeque<Input>,
    workers: Vec<JoinHandle<()>>,
    last_start: Instant,
    stale: bool,
    quitting: bool,
}

pub fn run(options: Options) -> io::Result<()> {
    let (sender, events) = mpsc::channel();
    #[cfg(unix)]
    super::signals::watch({
        let sender = sender.clone();
        move |signal| drop(sender.send(Event::Signal(signal)))
    })?;
    let mut terminal = Terminal::open(options.mouse)?;
    terminal.ask_background()?;
    let keys = sender.clone();
    reader::spawn(move |incoming| keys.send(Event::Input(incoming)).is_ok())?;
    let copies = sender.clone();
    let mut app = App {
        session: Session::new(
            options.input.unwrap_or_else(|| DEFAULT_INPUT.into()),
            options.effort,
            options.mouse,
        ),
        screen: Screen::new(Theme::from_environment(options.ascii)),
        terminal,
        clipboard: Clipboard::new(move |delivery| drop(copies.send(Event::Copied(delivery)))),
        sender,
        events,
        inputs: VecDeque::new(),
        workers: Vec::new(),
        last_start: Instant::now(),
        stale: true,
        quitting: false,
    };
    while !app.quitting {
        app.turn()?;
    }
    app.finish()
}

impl App {
    /// Takes in all that has happened, draws it, and waits for more.
    fn turn(&mut self) -> io::Result<()> {
        let start = Instant::now();
        while !self.quitting && start.elapsed() < FRAME_DUE {
            while self.receive(Some(Instant::now()))? {}
            let Some(input) = self.inputs.pop_front() else { break };
            self.handle(input)?;
        }
        self.settle(FRAME_GRACE)?;
        if std::mem::take(&mut self.stale) && !self.quitting {
            self.terminal.set_mouse(self.session.mouse)?;
            self.terminal.draw(|buffer| self.screen.draw(&mut self.session, buffer))?;
        }
        if self.inputs.is_empty() && !self.quitting {
            self.receive(None)?;
        }
        Ok(())
    }

    fn handle(&mut self, input: Input) -> io::Result<()> {
        if let Some([escape, key]) = reader::as_escape_and_key(&input)
            && !self.session.is_typing()
        {
            self.inputs.push_front(key);
            return self.handle(escape);
        }
        self.stale |= matches!(input, Input::Resize(..));
        let Some(mut action) = keys::action(&input, &self.session, &self.screen) else {
            return Ok(());
        };
        match &mut action {
            // A paste that is not bracketed comes a key at a time, and is taken in one piece.
            Action::Insert(text) if self.session.is_typing() => {
                while let Some(Action::Insert(more)) = self
                    .inputs
                    .front()
                    .and_then(|next| keys::action(next, &self.session, &self.screen))
                {
                    text.push_str(&more);
                    self.inputs.pop_front();
                }
            }
            Action::Insert(_) | Action::Edit(_) | Action::Quit | Action::Replace => {}
            _ => self.settle(KEY_GRACE)?,
        }
        self.session.apply(action);
        self.stale = true;
        self.carry_out()
    }

    /// Starts the session's jobs, and gives them until `grace` after the last key that led to one.
    fn settle(&mut self, grace: Duration) -> io::Result<()> {
        if self.start_jobs()? {
            self.last_start = Instant::now();
        }
        while self.session.is_busy()
            && self.receive(Some(self.last_start + grace))?
            && self.last_start.elapsed() < grace
        {}
        Ok(())
    }

    fn start_jobs(&mut self) -> io::Result<bool> {
        let jobs = self.session.take_jobs();
        let any = !jobs.is_empty();
        self.workers.retain(|worker| !worker.is_finished());
        for job in jobs {
            let sender = self.sender.clone();
            self.workers.push(thread::Builder::new().spawn(move || {
                job.run(move |report| drop(sender.send(Event::Job(report.into()))))
            })?);
        }
        Ok(any)
    }

    /// Waits for one event, and says whether it came before the deadline.
    fn receive(&mut self, deadline: Option<Instant>) -> io::Result<bool> {
        let event = match deadline {
            Some(deadline) => {
                self.events.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok()
            }
            None => self.events.recv().ok(),
        };
        let Some(event) = event else { return Ok(false) };
        self.stale |= !matches!(event, Event::Input(_));
        match event {
            Event::Input(incoming) => match incoming? {
                Incoming::Input(input) => self.inputs.push_back(input),
                Incoming::Background(_) => {} // UNWIRED
            },
            Event::Job(report) => {
                let editing = self.session.editor.as_ref().is_some_and(|editor| editor.is_unread());
                self.session.receive(*report);
                // What follows from a report starts at once, unless more typing is about to undo it.
                if !editing {
                    self.start_jobs()?;
                }
                self.carry_out()?;
            }
            Event::Copied(delivery) => {
                self.session.status = Some(self.clipboard.finish(delivery, &mut self.terminal))
            }
            #[cfg(unix)]
            Event::Signal(signal) => super::signals::act_on(signal, &mut self.terminal)?,
        }
        Ok(true)
    }

    fn carry_out(&mut self) -> io::Result<()> {
        for effect in self.session.take_effects() {
            match effect {
                Effect::Copy { what, text } => self.clipboard.copy(what, text),
                Effect::Redraw => self.terminal.forget_screen(),
                #[cfg(unix)]
                Effect::Suspend => super::signals::suspend(),
                #[cfg(not(unix))]
                Effect::Suspend => {}
                Effect::Quit => self.quitting = true,
            }
        }
        Ok(())
    }

    fn finish(mut self) -> io::Result<()> {
        let deadline = Instant::now() + QUIT_GRACE;
        self.start_jobs()?;
        while (self.session.is_running(Lane::Copy)
            || self.session.is_running(Lane::Save)
            || self.clipboard.is_busy())
            && Instant::now() < deadline
            && self.receive(Some(deadline))?
        {}
        let Self { session, terminal, workers, .. } = self;
        let unsaved = session.is_running(Lane::Save);
        // This cancels the jobs. A cancelled save needs a moment to remove its temporary file.
        drop((session, terminal));
        if unsaved {
            workers.into_iter().for_each(|worker| drop(worker.join()));
            return Err(io::Error::other("quit during a save, so nothing was saved"));
        }
        Ok(())
    }
}
