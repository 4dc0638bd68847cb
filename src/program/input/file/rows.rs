//! Takes a file's lines in order, and holds them for as long as the layout is in doubt.

use super::cells::{is_missing_value, is_text};
use super::entry::{
    FileEntry, bare, is_blank, is_comment, is_row, is_workbook, missing_value, without_empty_cells,
};
use super::layout::{FileOptions, Habits, find_table, preamble};
use super::table::{InputColumn, RowInput};
use crate::program::input::list::{
    ONE_BY_ONE, Parts, Separated, parts, separate, share_an_unknown,
};
use crate::program::input::syntax::statement::is_well_formed;
use std::mem::take;

/// The layout is judged from this many lines, or from fewer if they have this many bytes.
const AHEAD_LINES: usize = 200;
const AHEAD_BYTES: usize = 64 << 10;
/// A file has at most this many lines of titles. Text on a later line is a mistake.
const TITLE_LINES: usize = 20;

const SPLIT: &str =
    "some lines can only be lists, so all are read as lists; --join reads each as one number";

enum Layout {
    Open,
    Lines(Habits),
    Table(Box<InputColumn>),
    /// An error has been given for the whole file.
    Unreadable,
}

/// A line that says something, whether or not it is an input.
enum Held {
    Text(String),
    Remark(FileEntry),
}

pub struct Rows {
    options: FileOptions,
    layout: Layout,
    /// The lines of text above the first input.
    titles: Vec<String>,
    last_title: u64,
    /// The latest line that was held, as a sample of the rows' shape.
    sample: String,
    has_started: bool,
    held: Vec<(u64, Held)>,
    held_bytes: usize,
}

impl Rows {
    pub fn new(options: FileOptions) -> Self {
        Self {
            options,
            layout: Layout::Open,
            titles: Vec::new(),
            last_title: 0,
            sample: String::new(),
            has_started: false,
            held: Vec::new(),
            held_bytes: 0,
        }
    }

    pub fn is_looking_ahead(&self) -> bool {
        !self.held.is_empty()
    }

    pub fn has_given_up(&self) -> bool {
        matches!(self.layout, Layout::Unreadable)
    }

    pub fn may_be_table(&self) -> bool {
        match self.layout {
            Layout::Open => !self.has_started,
            Layout::Table(_) => true,
            Layout::Lines(_) | Layout::Unreadable => false,
        }
    }

    fn passes_plain_lines(&self) -> bool {
        match self.layout {
            Layout::Open => self.held.is_empty() && self.options.column.is_none(),
            Layout::Lines(_) => true,
            Layout::Table(_) | Layout::Unreadable => false,
        }
    }

    #[inline]
    pub fn take_word(&mut self, number: u64, n: u64, found: &mut impl FnMut(u64, FileEntry)) {
        if self.passes_plain_lines() {
            self.has_started = true;
            found(number, FileEntry::Word(n));
        } else {
            self.take_row(number, n.to_string(), found);
        }
    }

    /// A file with no input may have one line of text, the heading of an empty list. If it has more,
    /// they probably hold inputs that were not understood, so that is an error.
    pub fn finish(&self, found: &mut impl FnMut(u64, FileEntry)) {
        if !self.has_started && self.titles.len() > 1 {
            found(self.last_title, FileEntry::Refused("the file ends with no input".into()));
        }
    }

    pub fn take_row(&mut self, number: u64, text: String, found: &mut impl FnMut(u64, FileEntry)) {
        let bare = bare(&text);
        if number == 1 && is_workbook(bare) {
            let reason = "this is a workbook or an archive, not text; save the sheet as CSV";
            self.layout = Layout::Unreadable;
            self.has_started = true;
            return found(number, FileEntry::Refused(reason.into()));
        }
        let remark = match bare {
            _ if is_blank(bare) => return,
            _ if is_comment(bare) && !is_row(&text, &self.sample) => return,
            _ if bare.starts_with("```") || bare.starts_with("~~~") => {
                FileEntry::Note("skipped, as a Markdown fence".into())
            }
            _ if is_missing_value(bare) => missing_value(bare),
            _ if self.must_hold(&text) => return self.hold(number, Held::Text(text), found),
            _ => return self.give(number, text, found),
        };
        self.remark(number, remark, found);
    }

    fn must_hold(&self, text: &str) -> bool {
        if !matches!(self.layout, Layout::Open) {
            return false;
        }
        let is_plain = || match parts(without_empty_cells(text), self.options.brackets) {
            Parts::One if self.has_started => true,
            Parts::One => {
                text.trim_end() == without_empty_cells(text)
                    && !is_text(text)
                    && is_well_formed(text)
            }
            _ => false,
        };
        !self.passes_plain_lines() || !is_plain()
    }

    /// Gives a note or an error about a line. If earlier lines are held, it waits its turn behind them.
    pub fn remark(
        &mut self,
        number: u64,
        remark: FileEntry,
        found: &mut impl FnMut(u64, FileEntry),
    ) {
        match self.layout {
            Layout::Unreadable => {}
            _ if self.held.is_empty() => found(number, remark),
            _ => self.hold(number, Held::Remark(remark), found),
        }
    }

    fn hold(&mut self, number: u64, line: Held, found: &mut impl FnMut(u64, FileEntry)) {
        if let Held::Text(text) = &line {
            self.held_bytes += text.len();
            self.sample.clone_from(text);
        }
        self.held.push((number, line));
        // It takes three lines to see that a column counts up, so wait for three even if they are long.
        let is_full = self.held_bytes >= AHEAD_BYTES && self.held.len() >= 3;
        if is_full || self.held.len() >= AHEAD_LINES {
            self.settle(found);
        }
    }

    pub fn settle(&mut self, found: &mut impl FnMut(u64, FileEntry)) {
        let held = take(&mut self.held);
        self.held_bytes = 0;
        let texts = Vec::from_iter(held.iter().filter_map(|(_, line)| match line {
            Held::Text(text) => Some(text.as_str()),
            Held::Remark(_) => None,
        }));
        let room = if self.has_started { 0 } else { TITLE_LINES - self.titles.len() };
        let mut titles = if room == 0 { 0 } else { preamble(&texts).min(room) };
        self.titles.extend(texts[..titles].iter().map(|&title| title.to_owned()));
        let mut verdict = self.judge(&texts[titles..]);
        for (number, line) in held {
            match line {
                Held::Remark(remark) => self.remark(number, remark, found),
                Held::Text(_) if titles > 0 => {
                    titles -= 1;
                    self.last_title = number;
                    found(number, FileEntry::Note("skipped, as a heading".into()));
                }
                Held::Text(text) => {
                    if let Some(verdict) = verdict.take() {
                        found(number, verdict);
                    }
                    self.give(number, text, found);
                }
            }
        }
    }

    /// Sets the layout, unless these lines are all plain. Gives what the user should know of it.
    fn judge(&mut self, lines: &[&str]) -> Option<FileEntry> {
        if lines.is_empty() {
            return None;
        }
        let titles = if self.has_started { &[] } else { &self.titles[..] };
        match find_table(titles, lines, &self.options) {
            Err(reason) => {
                self.layout = Layout::Unreadable;
                Some(FileEntry::Refused(reason))
            }
            Ok(Some((column, note))) => {
                self.layout = Layout::Table(column.into());
                note.map(FileEntry::Note)
            }
            Ok(None) => {
                let lines = Vec::from_iter(lines.iter().map(|line| without_empty_cells(line)));
                let brackets = self.options.brackets;
                let are_plain = lines.iter().all(|line| parts(line, brackets) == Parts::One);
                if are_plain && self.options.column.is_none() {
                    return None;
                }
                let habits = Habits::of(&lines, brackets);
                self.layout = Layout::Lines(habits);
                let is_split = |line: &&str| {
                    habits.of_line(line).is_some()
                        && matches!(parts(line, brackets), Parts::Either { .. })
                };
                (self.options.grouping.is_none() && lines.iter().any(is_split))
                    .then(|| FileEntry::Note(SPLIT.into()))
            }
        }
    }

    fn give(&mut self, number: u64, text: String, found: &mut impl FnMut(u64, FileEntry)) {
        self.has_started = true;
        let habits = match &mut self.layout {
            Layout::Unreadable => return,
            Layout::Open => Habits::default(),
            Layout::Lines(habits) => *habits,
            Layout::Table(column) => {
                return match column.input(&text) {
                    RowInput::Found(cell) if is_missing_value(&cell) => {
                        found(number, missing_value(&cell))
                    }
                    RowInput::Found(cell) => found(number, FileEntry::Input(cell)),
                    RowInput::Repeated => {}
                    RowInput::Skipped(note) => found(number, FileEntry::Note(note.into())),
                    RowInput::Refused(reason) => found(number, FileEntry::Refused(reason)),
                };
            }
        };
        let line = without_empty_cells(&text);
        let grouping = self.options.grouping.or(habits.of_line(line));
        match separate(line, self.options.brackets, grouping) {
            Separated::One { text, note } => {
                if let Some(note) = note {
                    found(number, FileEntry::Note(note.into()));
                }
                found(number, FileEntry::Input(text.into_owned()));
            }
            Separated::Several(items) => {
                if self.options.has_equations && share_an_unknown(&items) {
                    found(number, FileEntry::Note(ONE_BY_ONE.into()));
                }
                items.into_iter().for_each(|item| found(number, FileEntry::Listed(item.into())))
            }
            Separated::Refused(reason) => found(number, FileEntry::Refused(reason.into())),
        }
    }
}
