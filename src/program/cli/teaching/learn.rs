//! The command `learn`: which lesson is meant, and whether a lesson file is sound.

use super::asked::stopped;
use crate::library::control::Control;
use crate::program::cli::messages::{Failure, Status, quoted};
use crate::program::cli::print;
use crate::program::course::{COURSE, Lesson};
use crate::program::input::printable;
use crate::program::notation::Style;
use crate::program::tui::{self, Start};
use std::fs::File;
use std::path::Path;
use std::time::{Duration, Instant};

/// A lesson that draws numbers is checked with so many seeds, or with as many as fit in the time.
const SEEDS: u64 = 30;
const CHECKING_TIME: Duration = Duration::from_secs(3);
const LONGEST_MESSAGE: usize = 400;

pub fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy(), LONGEST_MESSAGE)
}

/// A fault may quote the file, so it is not left to reach the terminal as it is.
fn faulty(path: &Path, fault: &str) -> Failure {
    Failure::bad(printable(fault, LONGEST_MESSAGE)).of(&shown(path))
}

/// A teacher's lesson, which has been played once.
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

/// A lesson of the course by its number, its name or its title, and otherwise a file.
pub fn start(name: &Path) -> Result<Start, Failure> {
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

pub fn check(path: &Path, is_json: bool, control: &Control) -> Result<Status, Failure> {
    let began = Instant::now();
    let lesson = checked_lesson(path)?;
    let mut seeds = 0;
    let (steps, tasks) = loop {
        control.check().map_err(|_| stopped())?;
        let steps = lesson.steps(seeds).map_err(|fault| faulty(path, &fault))?.steps;
        seeds += 1;
        if !lesson.draws() || seeds == SEEDS || began.elapsed() > CHECKING_TIME {
            break (steps.len(), steps.iter().filter(|step| step.task.is_some()).count());
        }
    };
    print(|out| match is_json {
        true => writeln!(out, "{{\"steps\":{steps},\"tasks\":{tasks},\"plays\":{seeds}}}"),
        false => writeln!(
            out,
            "{}: no faults (steps: {steps}, with a task: {tasks}, times played: {seeds})",
            shown(path)
        ),
    })
}
