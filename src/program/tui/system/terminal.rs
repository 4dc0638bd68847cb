//! Owns the terminal's modes. `restore` puts them back on every way out: quit, error, panic, signal
//! and Ctrl-Z.

use super::light_or_dark;
use super::pictures::Placed;
use super::pixel_support::{PixelSupport, Protocol};
use super::questions::{self, Question};
use super::terminal_clipboard::{self, GnuScreen};
use crate::program::figure::{KITTY_FORGET_ALL, kitty_forget};
use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect};
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Duration;

/// At most this many rows and columns are used, however many the terminal claims.
const LARGEST: u16 = 1000;

static ENTERED: AtomicBool = AtomicBool::new(false);
/// Whether any picture has been sent in Sixel, and in kitty's protocol.
static SENT_SIXEL: AtomicBool = AtomicBool::new(false);
static SENT_KITTY: AtomicBool = AtomicBool::new(false);

/// Whether there is a terminal that the explorer can draw on and read from.
pub fn has_terminal() -> bool {
    let has_keys =
        || io::stdin().is_terminal() || cfg!(not(unix)) || std::fs::File::open("/dev/tty").is_ok();
    io::stdout().is_terminal()
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
        && has_keys()
}

/// Puts the terminal's modes back. Errors are ignored, since the terminal may be gone.
pub fn restore() {
    if ENTERED.swap(false, SeqCst) {
        // This waits for the terminal's answers, which would otherwise be typed at the shell's prompt.
        while !questions::answer_due_in().is_zero() {
            std::thread::sleep(Duration::from_millis(2));
        }
        let mut out = io::stdout();
        if SENT_SIXEL.load(SeqCst) || SENT_KITTY.load(SeqCst) {
            let _ = clear_screen(&mut out);
        }
        let _ = report_mouse(false);
        let _ = execute!(out, DisableBracketedPaste);
        let _ = send_alt_as_escape(false);
        let _ = execute!(
            out,
            EndSynchronizedUpdate,
            style::SetAttribute(style::Attribute::Reset),
            LeaveAlternateScreen,
            cursor::Show
        );
        leave_raw_mode();
    }
}

fn clear_screen(out: &mut impl Write) -> io::Result<()> {
    if SENT_KITTY.load(SeqCst) {
        out.write_all(KITTY_FORGET_ALL.as_bytes())?;
    }
    queue!(out, Clear(ClearType::All))
}

pub fn leave_raw_mode() {
    // In the background the modes belong to the shell, and an attempt to set them would stop the
    // program.
    #[cfg(unix)]
    if super::foreground::is_in_background() {
        return;
    }
    let _ = terminal::disable_raw_mode();
}

/// Asks for clicks and the wheel. crossterm's command would also ask for every move of the mouse,
/// but only it can ask the Windows console.
fn report_mouse(on: bool) -> io::Result<()> {
    match (cfg!(windows), on) {
        (true, true) => execute!(io::stdout(), crossterm::event::EnableMouseCapture),
        (true, false) => execute!(io::stdout(), crossterm::event::DisableMouseCapture),
        (false, true) => send(b"\x1b[?1000h\x1b[?1006h"),
        (false, false) => send(b"\x1b[?1006l\x1b[?1000l"),
    }
}

/// Unless mode 1036 is set, xterm sends Alt-B as `â`. The user's own setting is saved and put back.
fn send_alt_as_escape(on: bool) -> io::Result<()> {
    match (std::env::var("TERM").is_ok_and(|name| name.starts_with("xterm")), on) {
        (false, _) => Ok(()),
        (true, true) => send(b"\x1b[?1036s\x1b[?1036h"),
        (true, false) => send(b"\x1b[?1036r"),
    }
}

pub struct Terminal {
    /// What is on the screen, if that is known.
    shown: Option<Buffer>,
    pictures: Vec<Placed>,
    mouse: bool,
}

impl Terminal {
    pub fn open(mouse: bool) -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |info| {
            // The lock is held until the exit, so that no other thread draws over the message.
            let _out = io::stdout().lock();
            restore();
            report(info);
            crate::program::storage::prepare_to_exit();
            std::process::exit(101);
        }));
        let mut terminal = Self { shown: None, pictures: Vec::new(), mouse };
        terminal.enter()?;
        Ok(terminal)
    }

    /// Sets the modes that the explorer needs. It also runs after a stop, during which a shell may
    /// have changed any mode.
    pub fn enter(&mut self) -> io::Result<()> {
        let was_entered = ENTERED.swap(true, SeqCst);
        // crossterm does nothing if it believes that the mode is raw already.
        if terminal::is_raw_mode_enabled()? {
            terminal::disable_raw_mode()?;
        }
        terminal::enable_raw_mode()?;
        if !was_entered {
            execute!(io::stdout(), EnterAlternateScreen)?;
        }
        // An old Windows console has no bracketed paste, and does without.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        if !was_entered {
            send_alt_as_escape(true)?;
        }
        self.forget_screen();
        let wanted = std::mem::take(&mut self.mouse);
        self.set_mouse(wanted)
    }

    pub fn set_mouse(&mut self, on: bool) -> io::Result<()> {
        if std::mem::replace(&mut self.mouse, on) == on { Ok(()) } else { report_mouse(on) }
    }

    pub fn forget_screen(&mut self) {
        self.shown = None;
    }

    pub fn send_to_clipboard(&mut self, text: &str) -> io::Result<()> {
        let screen = GnuScreen::from_environment();
        if screen == GnuScreen::Possible {
            // If the terminal is GNU screen after all, it prints the end of the plain sequence, so
            // the next frame has to be drawn whole.
            self.forget_screen();
        }
        send(terminal_clipboard::sequence(text, screen).as_bytes())
    }

    /// Asks the terminal for its background, and does not wait. Any answer comes from the
    /// keyboard's thread.
    pub fn ask_background(&mut self) -> io::Result<()> {
        questions::note_asked(Question::Background);
        send(light_or_dark::QUESTION.as_bytes())
    }

    /// Asks in the same way how pictures can be shown.
    pub fn ask_about_pixels(&mut self, support: &PixelSupport) -> io::Result<()> {
        questions::note_asked(Question::Features);
        send(support.questions().as_bytes())
    }

    pub fn area() -> Rect {
        // A terminal of no size makes crossterm guess, or fail.
        let (width, height) = terminal::size().unwrap_or_default();
        Rect::new(0, 0, width.min(LARGEST), height.min(LARGEST))
    }

    /// Sends the cells and the pictures that changed, in one write.
    pub fn draw(
        &mut self,
        buffer: Buffer,
        pictures: Vec<Placed>,
        caret: Option<Position>,
    ) -> io::Result<()> {
        if !ENTERED.load(SeqCst) {
            return Ok(());
        }
        let mut frame = Vec::new();
        queue!(frame, BeginSynchronizedUpdate, cursor::Hide)?;
        let mut shown = match self.shown.take().filter(|shown| shown.area == buffer.area) {
            Some(shown) => shown,
            None => {
                self.pictures.clear();
                clear_screen(&mut frame)?;
                Buffer::empty(buffer.area)
            }
        };
        self.remove_old_pictures(&pictures, &mut shown, &mut frame);
        CrosstermBackend::new(&mut frame).draw(shown.diff(&buffer).into_iter())?;
        // A Sixel picture that touched the last row would scroll the screen.
        for picture in pictures.into_iter().filter(|own| own.area.bottom() < buffer.area.bottom()) {
            if let Some(sequence) =
                picture.sequence.as_ref().filter(|_| !self.pictures.contains(&picture))
            {
                queue!(frame, cursor::MoveTo(picture.area.x, picture.area.y))?;
                frame.extend(sequence.as_bytes());
                let sent =
                    if picture.protocol == Protocol::Sixel { &SENT_SIXEL } else { &SENT_KITTY };
                sent.store(true, SeqCst);
                self.pictures.push(picture);
            }
        }
        if let Some(Position { x, y }) = caret {
            queue!(frame, cursor::MoveTo(x, y), cursor::Show)?;
        }
        queue!(frame, EndSynchronizedUpdate)?;
        self.shown = Some(buffer);
        send(&frame)
    }

    /// A picture stays only if it is still wanted, or while its successor in the same place is drawn.
    fn remove_old_pictures(&mut self, wanted: &[Placed], shown: &mut Buffer, frame: &mut Vec<u8>) {
        for old in std::mem::take(&mut self.pictures) {
            let awaited = Placed { sequence: None, ..old.clone() };
            if wanted.contains(&old) || wanted.contains(&awaited) {
                self.pictures.push(old);
            } else if old.protocol == Protocol::Kitty {
                frame.extend(kitty_forget(old.id).as_bytes());
            } else {
                // Text that is written over a Sixel picture erases it, so its cells count as changed.
                old.area.positions().for_each(|place| shown[place] = Cell::new("\u{2800}"));
            }
        }
    }
}

fn send(bytes: &[u8]) -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(bytes)?;
    out.flush()
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}
