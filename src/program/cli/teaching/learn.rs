//! The command `learn` opens a lesson in the explorer, or checks a lesson file.

use super::asked::stopped;
use crate::library::control::Control;
use crate::program::cli::command::{Command, Context};
use crate::program::cli::explorer::TerminalArgs;
use crate::program::cli::stdout::{print, shown};
use crate::program::commands::common::messages::{Failure, Status, quoted, tell};
use crate::program::commands::common::task::Help;
use crate::program::course::{COURSE, Lesson};
use crate::program::explain::Warning;
use crate::program::input::printable;
use crate::program::notation::phrases::counted;
use crate::program::notation::{Format, Small, Style, Verbatim, json_line};
use crate::program::tui::{self, Start};
use clap::Args;
use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// A lesson that draws numbers is checked with this many seeds, or with as many as fit in the time.
const SEEDS: u64 = 30;
const CHECKING_TIME: Duration = Duration::from_secs(3);
const LONGEST_MESSAGE: usize = 400;

#[derive(Args)]
pub struct Arguments {
    /// The number or the name of a lesson, or a lesson file [default: where you left off]
    lesson: Option<PathBuf>,
    /// Play the lesson file without a terminal, and name any fault or likely slip by its line
    #[arg(long, requires = "lesson")]
    check: bool,
    #[command(flatten)]
    terminal: TerminalArgs,
}

impl Command for Arguments {
    const HELP: Help = Help {
        name: "learn",
        summary: "The course, or a lesson of your own",
        about: "Take the short course, or a lesson from a file, in the explorer",
        examples: Some(
            "Examples:
  brillhart learn
  brillhart learn 3
  brillhart learn --check week-4.txt",
        ),
    };

    fn run(self, Context { cli, settings, .. }: Context) -> Result<Status, Failure> {
        if let Some(path) = self.lesson.as_ref().filter(|_| self.check) {
            return check(path, settings.format == Format::Json, &settings.control());
        }
        let start = self.lesson.map_or(Ok(Start::Course), |name| start(&name))?;
        if !tui::has_terminal() {
            return Err(Failure::bad("the course needs a terminal"));
        }
        cli.explorer.terminal.and(self.terminal).open(start, cli.shared.ascii, settings)
    }
}

/// A fault may quote the file, so it is not left to reach the terminal as it is.
fn faulty(path: &Path, fault: &str) -> Failure {
    Failure::bad(printable(fault, LONGEST_MESSAGE)).of(&shown(path))
}

/// Reads a teacher's lesson, and plays it once to find its faults.
pub fn checked_lesson(path: &Path) -> Result<Lesson, Failure> {
    let bytes = File::open(path).and_then(Lesson::bytes_of);
    let bytes =
        bytes.map_err(|error| Failure::io(&format!("cannot read {}", shown(path)), &error))?;
    let lesson = Lesson::of_file(&bytes).map_err(|fault| faulty(path, &fault))?;
    for (line, name) in lesson.views() {
        tui::view_named(name).map_err(|fault| faulty(path, &format!("line {line}: {fault}")))?;
    }
    lesson.steps(0).map_err(|fault| faulty(path, &fault))?;
    Ok(lesson)
}

/// Finds a lesson of the course by its number, its name or its title, and otherwise reads a file.
fn start(name: &Path) -> Result<Start, Failure> {
    let text = name.to_string_lossy();
    let is_meant = |(number, lesson): &(usize, &Lesson)| {
        let names = [number.to_string(), lesson.id.into(), lesson.title.text(Style::Plain)];
        names.iter().any(|name| name.eq_ignore_ascii_case(&text))
    };
    if let Some((_, lesson)) = (1..).zip(COURSE.iter()).find(is_meant) {
        return Ok(Start::Lesson(lesson.id));
    }
    if name.exists() || text.contains(['.', '/', '\\']) {
        return checked_lesson(name).map(Start::OwnLesson);
    }
    let line = |(number, lesson): (usize, &Lesson)| {
        format!("\n  {number} {:16} {}", lesson.id, lesson.title.text(Style::Plain))
    };
    let lessons: String = (1..).zip(COURSE.iter()).map(line).collect();
    Err(Failure::bad(format!(
        "{} is neither a file nor one of the lessons:{lessons}",
        quoted(&text)
    )))
}

fn check(path: &Path, is_json: bool, control: &Control) -> Result<Status, Failure> {
    let began = Instant::now();
    let lesson = checked_lesson(path)?;
    let mut seeds = 0;
    // A line is named once, with the first draw that shows its slip.
    let mut warnings = BTreeMap::new();
    let (steps, tasks) = loop {
        control.check().map_err(|_| stopped())?;
        let steps = lesson.steps(seeds).map_err(|fault| faulty(path, &fault))?.steps;
        for Warning { line, text } in
            lesson.warnings(seeds).map_err(|fault| faulty(path, &fault))?
        {
            warnings.entry(line).or_insert(printable(&text, LONGEST_MESSAGE));
        }
        seeds += 1;
        if !lesson.draws() || seeds == SEEDS || began.elapsed() > CHECKING_TIME {
            break (steps.len(), steps.iter().filter(|step| step.task.is_some()).count());
        }
    };
    for (line, text) in &warnings {
        tell(&format!("{}: line {line}: warning: {text}", shown(path)));
    }
    let verdict = match warnings.len() {
        0 => "no faults".into(),
        count => format!("no faults, but {}", counted(count, "warning").text(Style::Plain)),
    };
    print(|out| match is_json {
        true => {
            let line = json_line(|fields| {
                fields
                    .field("steps", Small(steps))
                    .field("tasks", Small(tasks))
                    .field("plays", Small(seeds))
                    .objects("warnings", &warnings, false, |fields, (line, text)| {
                        fields.field("line", Small(*line)).field("text", Verbatim(text));
                    });
            });
            out.write_all(line.as_bytes())
        }
        false => writeln!(
            out,
            "{}: {verdict} (steps: {steps}, with a task: {tasks}, times played: {seeds})",
            shown(path)
        ),
    })
}
