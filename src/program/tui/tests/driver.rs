//! Presses keys, runs the jobs that follow, and reads the screen.

use crate::program::notation::{Style, phrases};
use crate::program::session::{Author, History, WorkOptions};
use crate::program::tui::action::Effect;
use crate::program::tui::explorer::Explorer;
use crate::program::tui::theme::{DARK, Theme};
use crate::program::tui::tutor::Tutor;
use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::Modifier;

pub struct Driver {
    pub explorer: Explorer,
    pub area: Rect,
}

/// In a script of keys, these stand for the keys that have no letter.
fn key(symbol: char) -> KeyEvent {
    match symbol {
        '↑' => KeyCode::Up.into(),
        '↓' => KeyCode::Down.into(),
        '←' => KeyCode::Left.into(),
        '→' => KeyCode::Right.into(),
        '⇱' => KeyCode::Home.into(),
        '⇲' => KeyCode::End.into(),
        '⇟' => KeyCode::PageDown.into(),
        '\n' => KeyCode::Enter.into(),
        '\t' => KeyCode::Tab.into(),
        '⎋' => KeyCode::Esc.into(),
        '⌫' => KeyCode::Backspace.into(),
        '␈' => KeyEvent::new(KeyCode::Char('h'), KeyModifiers::CONTROL),
        '⌧' => KeyEvent::new(KeyCode::Char('u'), KeyModifiers::CONTROL),
        '⏭' => KeyEvent::new(KeyCode::Char('n'), KeyModifiers::CONTROL),
        '⏮' => KeyEvent::new(KeyCode::Char('p'), KeyModifiers::CONTROL),
        letter => KeyCode::Char(letter).into(),
    }
}

impl Driver {
    pub fn with(options: WorkOptions, input: &str) -> Self {
        let theme = Theme { ascii: false, palette: Some(&DARK), pixels: None };
        let mut explorer =
            Explorer::new(options, History::default(), Tutor::new(String::new(), 829), theme, true);
        explorer.open(input.into(), Author::Default);
        let mut driver = Self { explorer, area: Rect::new(0, 0, 80, 24) };
        driver.settle();
        driver
    }

    pub fn new(input: &str) -> Self {
        Self::with(WorkOptions::default(), input)
    }

    pub fn ascii(mut self) -> Self {
        self.explorer.theme = Theme { ascii: true, palette: None, pixels: None };
        self
    }

    pub fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.area = Rect::new(0, 0, width, height);
        self.settle()
    }

    pub fn settle(&mut self) -> &mut Self {
        loop {
            self.explorer.update(self.area);
            let jobs = self.explorer.session.jobs.take();
            if jobs.is_empty() {
                return self;
            }
            jobs.into_iter().for_each(|job| job.run(|| {}));
        }
    }

    /// Applies one event, and runs no job.
    pub fn send(&mut self, event: Event) -> &mut Self {
        if let Some(action) = self.explorer.action(&event) {
            self.explorer.apply(action);
        }
        self
    }

    /// Presses keys faster than any job can run, so none runs between them.
    pub fn hammer(&mut self, keys: &str) -> &mut Self {
        for symbol in keys.chars() {
            self.send(Event::Key(key(symbol)));
        }
        self
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        for symbol in keys.chars() {
            self.send(Event::Key(key(symbol))).settle();
        }
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.into())).settle()
    }

    /// Returns the screen as it is now, without running the jobs that are waiting.
    pub fn screen(&mut self) -> String {
        self.explorer.update(self.area);
        let mut buffer = Buffer::empty(self.area);
        self.explorer.marks = self.explorer.draw(&mut buffer);
        let row = |y| {
            let text: String = (0..self.area.width).map(|x| buffer[(x, y)].symbol()).collect();
            text.trim_end().to_owned() + "\n"
        };
        (0..self.area.height).map(row).collect()
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
        self
    }

    /// Expects the heavy border of the focus round the pane with this title.
    #[track_caller]
    pub fn expect_focus(&mut self, title: &str) -> &mut Self {
        self.expect(&format!(" {title} ━"))
    }

    /// The text of each stretch of the screen that is drawn in reverse.
    pub fn highlights(&mut self) -> Vec<String> {
        self.explorer.update(self.area);
        let mut buffer = Buffer::empty(self.area);
        self.explorer.draw(&mut buffer);
        let is_lit = |cell: &Cell| cell.modifier.contains(Modifier::REVERSED);
        let stretches = buffer.content.chunk_by(|one, next| is_lit(one) == is_lit(next));
        let lit = stretches.filter(|cells| is_lit(&cells[0]));
        lit.map(|cells| cells.iter().map(Cell::symbol).collect::<String>().trim().into()).collect()
    }

    /// Chooses the entry with this name in the open copy menu.
    #[track_caller]
    pub fn choose(&mut self, name: &str) -> &mut Self {
        self.press("⇱");
        for _ in 0..30 {
            if self.highlights() == [format!("▸ {name}")] {
                return self;
            }
            self.press("↓");
        }
        panic!("no {name:?} in\n{}", self.screen());
    }

    pub fn fraction(&self) -> String {
        phrases::fraction(&self.explorer.session.explored().unwrap().run).text(Style::Plain)
    }

    pub fn n(&self) -> String {
        self.explorer.session.subject().unwrap().n.to_string()
    }

    /// Returns the text of the last copy, or else the status message that was shown instead.
    pub fn copied(&mut self) -> String {
        match self.explorer.take_effects().pop() {
            Some(Effect::Copy(clipping)) => clipping.text,
            _ => self.explorer.session.status.as_ref().unwrap().text(Style::Plain),
        }
    }
}
