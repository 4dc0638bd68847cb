//! Keys, news from jobs and signals arrive on one channel. The loop blocks on it when idle.

use super::capabilities;
use super::clipboard::{Clipboard, CopyReport};
use super::keyboard::{self, Incoming};
use super::light_or_dark::Background;
use super::link::Link;
use super::options::{Options, Start};
use super::pictures::Pictures;
use super::pixel_support::{Answer, PictureChoice, PixelSupport, is_in_multiplexer};
use super::state_writer::{StateChange, StateWriter, stored_bookmark};
use super::terminal::Terminal;
use crate::program::session::{Author, DEFAULT_INPUT, History};
use crate::program::storage::{StateError, Store, default_folder, prepare_to_exit};
use crate::program::tui::action::{Action, Effect};
use crate::program::tui::explorer::Explorer;
use crate::program::tui::theme::{self, Palette, Theme};
use crate::program::tui::tutor::Tutor;
use crossterm::event::Event as Input;
use ratatui::buffer::Buffer;
use std::collections::VecDeque;
use std::io;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

/// A frame waits this long for new jobs, so that quick work never flashes a "working" screen.
const FRAME_GRACE: Duration = Duration::from_millis(6);
/// A key waits this long for a new n, so that keys typed ahead act on it.
const KEY_GRACE: Duration = Duration::from_millis(60);
/// The first frame waits this long to hear whether the terminal is light or dark.
const THEME_GRACE: Duration = Duration::from_millis(4);
/// The longest that a flood of events may put off a frame.
const FRAME_DUE: Duration = Duration::from_millis(50);
/// How long quitting waits for a copy or a write that is under way.
const QUIT_GRACE: Duration = Duration::from_secs(3);

enum Event {
    Input(io::Result<Incoming>),
    JobNews,
    JobEnded,
    Copied(CopyReport),
    Kept(Result<(), StateError>),
    #[cfg(unix)]
    Signal(i32),
}

struct App {
    explorer: Explorer,
    link: Link,
    terminal: Terminal,
    pixel_support: PixelSupport,
    pictures: Pictures,
    /// Whether the terminal has answered the questions about pixels, and so may be asked again.
    tells_pixel_sizes: bool,
    clipboard: Clipboard,
    state_writer: StateWriter,
    sender: Sender<Event>,
    events: Receiver<Event>,
    /// Input that has arrived and waits for its turn.
    inputs: VecDeque<Incoming>,
    running_jobs: usize,
    /// When a key last led to a job.
    last_start: Instant,
    awaits_theme: bool,
    stale: bool,
    quitting: bool,
}

fn palette(background: Option<Background>) -> &'static Palette {
    match background {
        Some(Background::Dark) => &theme::DARK,
        Some(Background::Light) => &theme::LIGHT,
        None => &theme::EITHER,
    }
}

pub fn run(options: Options) -> io::Result<()> {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    super::allocator::share_one_heap();
    let ended = run_until_quit(options);
    prepare_to_exit();
    ended
}

fn run_until_quit(options: Options) -> io::Result<()> {
    let mut app = App::start(options)?;
    let deadline = Instant::now() + THEME_GRACE;
    app.update()?;
    while app.awaits_theme && app.receive(Some(deadline))? {}
    while !app.quitting {
        app.turn()?;
    }
    app.finish()
}

/// Returns a function that sends its argument to the loop as an event. The event is dropped if the
/// loop has ended.
fn post<T>(sender: &Sender<Event>, wrap: fn(T) -> Event) -> impl Fn(T) + Send + use<T> {
    let sender = sender.clone();
    move |news| drop(sender.send(wrap(news)))
}

/// Opens the input or the lesson, and returns the view, cell and topic that must wait until the
/// input is read.
fn begin(start: Start, explorer: &mut Explorer) -> Link {
    match start {
        Start::Input(input, link) => {
            let author = if input.is_some() { Author::User } else { Author::Default };
            explorer.open(input.unwrap_or_else(|| DEFAULT_INPUT.into()), author);
            return link;
        }
        Start::Course => explorer.apply(Action::Learn),
        Start::Lesson(id) => {
            explorer.tutor.enter(&mut explorer.panels, &mut explorer.session);
            explorer.apply(Action::OpenLesson(id));
        }
        Start::OwnLesson(lesson) => {
            explorer.tutor.take_on(lesson);
            explorer.apply(Action::Learn);
        }
    }
    Link::default()
}

impl App {
    fn start(options: Options) -> io::Result<Self> {
        let (sender, events) = mpsc::channel();
        #[cfg(unix)]
        super::signals::watch(post(&sender, Event::Signal))?;
        #[cfg(windows)]
        super::window_closing::watch()?;
        let mut terminal = Terminal::open(options.mouse)?;
        let background = options.background.or_else(Background::from_environment);
        let theme = Theme {
            ascii: options.ascii || !capabilities::has_unicode(),
            palette: capabilities::has_colour().then(|| palette(background)),
            pixels: None,
        };
        let awaits_theme = options.background.is_none() && theme.palette.is_some();
        if awaits_theme {
            terminal.ask_background()?;
        }
        let is_plain = theme.ascii || theme.palette.is_none();
        let choice = if is_plain { PictureChoice::Text } else { options.pictures };
        let pixel_support = PixelSupport::new(choice);
        if choice != PictureChoice::Text && cfg!(unix) && !is_in_multiplexer() {
            terminal.ask_about_pixels(&pixel_support)?;
        }
        let keys = sender.clone();
        keyboard::spawn(move |incoming| keys.send(Event::Input(incoming)).is_ok())?;

        let folder = default_folder().filter(|_| options.keeps_state);
        let store = folder.map_or_else(Store::disabled, Store::in_folder);
        store.remove_stale_drafts();
        // An unreadable history counts as empty. The user is told later, when adding to it fails
        // too.
        let history = History::new(store.history().unwrap_or_default());
        let seed = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros() as u64;
        let tutor = Tutor::new(stored_bookmark(&store), seed);
        let mut explorer = Explorer::new(options.work, history, tutor, theme, options.mouse);
        explorer.offer_pixels(pixel_support.grid());
        let link = begin(options.start, &mut explorer);
        Ok(Self {
            explorer,
            link,
            terminal,
            pixel_support,
            pictures: Pictures::default(),
            tells_pixel_sizes: false,
            clipboard: Clipboard::new(post(&sender, Event::Copied)),
            state_writer: StateWriter::new(store, post(&sender, Event::Kept))?,
            sender,
            events,
            inputs: VecDeque::new(),
            running_jobs: 0,
            last_start: Instant::now(),
            awaits_theme,
            stale: true,
            quitting: false,
        })
    }

    /// Takes in all that has happened, draws it, and waits for more.
    fn turn(&mut self) -> io::Result<()> {
        let start = Instant::now();
        while !self.quitting && start.elapsed() < FRAME_DUE {
            while self.receive(Some(Instant::now()))? {}
            match self.inputs.pop_front() {
                Some(Incoming::Input(input)) => self.handle(input)?,
                Some(Incoming::AfterEscape(key)) => {
                    for input in
                        keyboard::escape_or_alt(key, self.explorer.is_typing()).into_iter().rev()
                    {
                        self.inputs.push_front(Incoming::Input(input));
                    }
                }
                Some(Incoming::Background(background)) => self.set_background(background),
                Some(Incoming::Pixels(answer)) => self.hear_about_pixels(answer)?,
                None => break,
            }
        }
        if self.stale {
            self.settle(FRAME_GRACE, |app| app.running_jobs > 0)?;
            self.stale = false;
            if !self.quitting {
                self.draw()?;
            }
        }
        if self.inputs.is_empty() && !self.quitting {
            self.receive(None)?;
        }
        Ok(())
    }

    fn draw(&mut self) -> io::Result<()> {
        self.terminal.set_mouse(self.explorer.mouse)?;
        let explorer = &mut self.explorer;
        let mut buffer = Buffer::empty(explorer.screen());
        explorer.marks = explorer.draw(&mut buffer);
        let Explorer { marks, theme, session, .. } = explorer;
        let pictures = self.pictures.want(&marks.pictures, &self.pixel_support, *theme, session);
        self.terminal.draw(buffer, pictures, marks.caret)?;
        self.start_jobs()
    }

    fn handle(&mut self, input: Input) -> io::Result<()> {
        if matches!(input, Input::Resize(..)) {
            self.resized()?;
        }
        let Some(mut action) = self.explorer.action(&input) else { return Ok(()) };
        match &mut action {
            // A paste that is not bracketed comes a key at a time, and is taken in one piece.
            Action::Insert(text) if self.explorer.is_typing() => {
                while let Some(Incoming::Input(next)) = self.inputs.front()
                    && let Some(Action::Insert(more)) = self.explorer.action(next)
                {
                    text.push_str(&more);
                    self.inputs.pop_front();
                }
            }
            Action::Edit(_) | Action::Quit | Action::NewInput => {}
            _ if self.stale => self.settle(KEY_GRACE, |app| app.explorer.is_opening())?,
            _ => {}
        }
        // Once the user presses a key, the rest of the link is dropped, so that the screen does not
        // jump later.
        self.link = Link::default();
        self.explorer.apply(action);
        self.stale = true;
        self.last_start = Instant::now();
        self.carry_out();
        Ok(())
    }

    /// Brings the explorer up to date, and waits for its jobs until `grace` after the last key.
    fn settle(&mut self, grace: Duration, is_busy: fn(&Self) -> bool) -> io::Result<()> {
        self.update()?;
        let deadline = self.last_start + grace;
        while is_busy(self) && Instant::now() < deadline && self.receive(Some(deadline))? {
            while self.receive(Some(Instant::now()))? {}
            self.update()?;
        }
        Ok(())
    }

    fn update(&mut self) -> io::Result<()> {
        self.explorer.update(Terminal::area());
        while self.link.follow(&mut self.explorer) {
            self.explorer.update(Terminal::area());
        }
        self.start_jobs()?;
        self.carry_out();
        Ok(())
    }

    fn start_jobs(&mut self) -> io::Result<()> {
        for job in self.explorer.session.jobs.take() {
            let sender = self.sender.clone();
            thread::Builder::new().spawn(move || {
                let news = sender.clone();
                job.run(move || drop(news.send(Event::JobNews)));
                let _ = sender.send(Event::JobEnded);
            })?;
            self.running_jobs += 1;
        }
        Ok(())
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
        match event {
            Event::Input(incoming) => match incoming? {
                Incoming::Background(background) => self.set_background(background),
                Incoming::Pixels(answer) => self.hear_about_pixels(answer)?,
                input => {
                    self.inputs.push_back(input);
                    return Ok(true);
                }
            },
            Event::JobNews => {}
            Event::JobEnded => self.running_jobs -= 1,
            Event::Copied(delivery) => {
                self.explorer.session.status =
                    Some(self.clipboard.finish(delivery, &mut self.terminal))
            }
            Event::Kept(result) => match self.state_writer.finish(result) {
                Some(complaint) => self.explorer.session.say(complaint),
                None => return Ok(true),
            },
            #[cfg(unix)]
            Event::Signal(signal) => super::signals::act_on(signal, &mut self.terminal)?,
        }
        self.stale = true;
        Ok(true)
    }

    fn set_background(&mut self, background: Option<Background>) {
        if std::mem::take(&mut self.awaits_theme) && background.is_some() {
            self.explorer.theme.palette = Some(palette(background));
        }
    }

    fn hear_about_pixels(&mut self, answer: Answer) -> io::Result<()> {
        let had_protocol = self.pixel_support.protocol().is_some();
        self.pixel_support.hear(answer);
        if matches!(answer, Answer::Features { .. }) {
            self.explorer.offer_pixels(self.pixel_support.grid());
            self.tells_pixel_sizes = self.pixel_support.protocol().is_some();
            // Only a terminal that has Sixel is asked for its limits.
            if self.tells_pixel_sizes && !had_protocol {
                self.terminal.ask_about_pixels(&self.pixel_support)?;
            }
        }
        Ok(())
    }

    /// The font may have been changed, and with it the size of a cell.
    fn resized(&mut self) -> io::Result<()> {
        self.stale = true;
        if self.pixel_support.protocol().is_some() {
            self.terminal.forget_screen();
        }
        if self.tells_pixel_sizes {
            self.terminal.ask_about_pixels(&self.pixel_support)
        } else {
            Ok(())
        }
    }

    fn carry_out(&mut self) {
        for effect in self.explorer.take_effects() {
            match effect {
                Effect::Copy(clipping) => self.clipboard.copy(clipping.what, clipping.text),
                Effect::KeepInput(text) => self.state_writer.keep(StateChange::Input(text)),
                Effect::KeepBookmark(line) => self.state_writer.keep(StateChange::Bookmark(line)),
                Effect::Redraw => self.terminal.forget_screen(),
                #[cfg(unix)]
                Effect::Suspend => super::job_control::suspend(),
                #[cfg(not(unix))]
                Effect::Suspend => {}
                Effect::Quit => self.quitting = true,
            }
        }
    }

    /// Gives copies and writes a little time to end. Returns an error if a save that was under way
    /// left no file.
    fn finish(mut self) -> io::Result<()> {
        let was_saving = self.explorer.exporter.is_saving();
        if was_saving {
            self.explorer.session.say("Finishing the save before quitting…");
            self.update()?;
            self.draw()?;
        }
        self.last_start = Instant::now();
        self.settle(QUIT_GRACE, |app| {
            app.explorer.exporter.is_busy() || app.clipboard.is_busy() || app.state_writer.is_busy()
        })?;
        self.explorer.exporter.stop_saving();
        while self.explorer.exporter.is_saving() {
            self.receive(None)?;
            self.update()?;
        }
        match self.explorer.exporter.last_failure() {
            Some(failure) if was_saving => Err(io::Error::other(failure)),
            _ => Ok(()),
        }
    }
}
