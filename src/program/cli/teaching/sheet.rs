//! The command `sheet` sets problem sheets, and writes their key.

use super::asked::{stopped, unknown};
use super::learn::checked_lesson;
use crate::library::control::{Control, Stopped};
use crate::program::cli::args::OutputFormat;
use crate::program::cli::command::{Command, Context};
use crate::program::cli::interrupt;
use crate::program::cli::stdout::{deliver, shown};
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::settings::OutputFlag;
use crate::program::commands::common::task::Help;
use crate::program::course::{as_text, marked_sentence};
use crate::program::notation::{Formula, formula};
use crate::program::printing::sheet::{
    Kind, Layout, MOST_DIGITS, OfKinds, OfLesson, Part, Setter, SheetWriter, Unset,
};
use clap::{Args, value_parser};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, Seek};
use std::path::{Path, PathBuf};
use tempfile::{SpooledTempFile, spooled_tempfile};

const MOST_COPIES: i64 = 10_000;
const MOST_PROBLEMS: usize = 30;
const LONGEST_TITLE: usize = 200;
/// Nothing is handed over until every copy is set. Beyond this size, the copies wait in a temporary file.
const SPOOL_BYTES: usize = 1 << 20;

#[derive(Args)]
pub struct Arguments {
    /// How many sheets, each with its own numbers
    #[arg(long, value_name = "K", default_value_t = 1)]
    #[arg(value_parser = value_parser!(u16).range(1..=MOST_COPIES))]
    copies: u16,
    /// A number; the same seed gives the same sheets [default: one is drawn]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// The problems, with commas between: two-squares, root, count, factor, identity, pell
    /// [default: one of each]
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    kinds: Vec<String>,
    /// The length of each n [default: 3 or 4, to be done by hand]
    #[arg(long, value_name = "D", value_parser = value_parser!(u32).range(1..=MOST_DIGITS.into()))]
    digits: Option<u32>,
    /// Set the exercises of a lesson file instead
    #[arg(long, value_name = "FILE", conflicts_with_all = ["kinds", "digits"])]
    from: Option<PathBuf>,
    /// What stands at the top of each sheet
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Write the answers to this file: worked, in the same format, or as one table if it ends in .csv
    #[arg(long, value_name = "FILE")]
    key: Option<PathBuf>,
    #[command(flatten)]
    _output: OutputFlag,
}

impl Command for Arguments {
    const HELP: Help = Help {
        name: "sheet",
        summary: "Problem sheets, each with its own numbers, and their key",
        about: "Problem sheets, each with its own numbers, in LaTeX unless --format says otherwise",
        examples: Some(
            "Examples:
  brillhart sheet --copies 30 --seed 7
  brillhart sheet --kinds two-squares,two-squares,pell --digits 5 --format text

With the answers: brillhart sheet --copies 120 --key key.csv --output sheets.tex",
        ),
    };

    fn run(self, Context { cli, settings, .. }: Context) -> Result<Status, Failure> {
        let layout = match cli.shared.format {
            None | Some(OutputFormat::Latex) => Layout::Latex,
            Some(OutputFormat::Text) => Layout::Text,
            Some(OutputFormat::Json) => Layout::Json,
            Some(OutputFormat::Csv) => Layout::Table,
            Some(_) => return Err(Failure::bad("sheet writes latex, text, json or csv")),
        };
        if let Some(key) = &self.key {
            check_key_path(key, self.from.as_deref())?;
        }
        let others = [self.key.as_deref(), self.from.as_deref()];
        if let Some(output) = &settings.output
            && others.into_iter().flatten().any(|other| is_same_file(output, other))
        {
            return Err(Failure::bad("--output: that file is the key or the lesson; name another"));
        }
        interrupt::watch_while_saving(&settings)?;
        let control = settings.control();
        // The system's own randomness makes a seed that cannot be guessed.
        let seed = self.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
        let (mut setter, title) = self.setter(seed)?;
        let writer = |layout, part| {
            SheetWriter::new(
                BufWriter::new(spooled_tempfile(SPOOL_BYTES)),
                layout,
                part,
                title.clone(),
                seed,
            )
        };
        let is_table = |path: &Path| matches!(OutputFormat::of_file(path), Some(OutputFormat::Csv));
        let mut sheets = writer(layout, Part::Questions);
        let mut key = self.key.as_deref().map(|path| {
            (path, writer(if is_table(path) { Layout::Table } else { layout }, Part::Key))
        });
        for _ in 0..self.copies {
            let problems = setter.next_copy(&control).map_err(|unset| self.refusal(unset))?;
            sheets.add_copy(&problems).map_err(spooling)?;
            if let Some((_, key)) = &mut key {
                key.add_copy(&problems).map_err(spooling)?;
            }
        }

        // The key comes first, so that no sheets are handed out without one.
        if let Some((path, key)) = key {
            save_key(path, &mut finished(key).map_err(spooling)?, &control)?;
        }
        let mut notes = setter.notes();
        if sheets.needs_other_fonts {
            notes
                .push("pdflatex has no font for some characters, and will show their codes".into());
        }
        notes.push(format!("the seed is {seed}; it gives these sheets again, and their answers"));
        notes.iter().for_each(|note| tell(&format!("note: {note}")));
        let mut sheets = finished(sheets).map_err(spooling)?;
        deliver(&settings, |out| io::copy(&mut sheets, out).map(|_| Status::Answered))
    }
}

impl Arguments {
    /// Gives what sets the problems, and the title of the sheets.
    fn setter(&self, seed: u64) -> Result<(Box<dyn Setter>, Formula), Failure> {
        let title = match &self.title {
            Some(title) if title.chars().count() > LONGEST_TITLE => {
                return Err(Failure::bad(format!("--title: at most {LONGEST_TITLE} characters")));
            }
            title => title.as_deref().map(|title| marked_sentence(&formula!("{}", as_text(title)))),
        };
        let Some(path) = &self.from else {
            let setter = OfKinds::new(kinds(&self.kinds)?, self.digits, seed);
            return Ok((Box::new(setter), title.unwrap_or(formula!("Sums of two squares"))));
        };
        let lesson = checked_lesson(path)?;
        if lesson.warnings(seed).is_ok_and(|warnings| !warnings.is_empty()) {
            tell("note: this lesson seems to have a slip, which learn --check names");
        }
        let title = title.unwrap_or(lesson.title.clone());
        Ok((Box::new(OfLesson::new(lesson, seed)), title))
    }

    fn refusal(&self, unset: Unset) -> Failure {
        let failure = match unset {
            Unset::Stopped => stopped(),
            Unset::Faulty(fault) => Failure::bad(fault),
            Unset::TooFew { kind, digits } => Failure::bad(format!(
                "too few numbers of length {digits} suit the problem '{}' to fill one sheet; give a larger --digits",
                kind.name()
            )),
            Unset::NoOtherSheet(found) => Failure::bad(format!(
                "these problems make only {found} different sheets; add a problem with --kinds, or give a larger --digits"
            )),
        };
        match &self.from {
            Some(path) => failure.of(&shown(path)),
            None => failure,
        }
    }
}

/// All that was written, ready to be read from its start.
fn finished(writer: SheetWriter<BufWriter<SpooledTempFile>>) -> io::Result<SpooledTempFile> {
    let mut file = writer.finish()?.into_inner()?;
    file.rewind().map(|()| file)
}

fn spooling(error: io::Error) -> Failure {
    Failure::io("cannot keep the sheets in a temporary file", &error)
}

fn kinds(names: &[String]) -> Result<Vec<Kind>, Failure> {
    let named = |name: &String| {
        let kind = Kind::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(name.trim()));
        kind.ok_or_else(|| unknown("kind", name, &Kind::ALL.map(Kind::name)))
    };
    match names.len() {
        0 => Ok(Kind::ALL.into()),
        1..=MOST_PROBLEMS => names.iter().map(named).collect(),
        _ => Err(Failure::bad(format!("--kinds: a sheet has at most {MOST_PROBLEMS} problems"))),
    }
}

/// The files need not exist yet.
fn is_same_file(one: &Path, other: &Path) -> bool {
    let resolved = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    resolved(one) == resolved(other)
}

fn check_key_path(key: &Path, lesson: Option<&Path>) -> Result<(), Failure> {
    let Ok(key) = key.canonicalize() else { return Ok(()) };
    if lesson.and_then(|lesson| lesson.canonicalize().ok()).is_some_and(|lesson| lesson == key) {
        return Err(Failure::bad("--key: that is the lesson itself; name another file"));
    }
    #[cfg(unix)]
    if let (Ok(key), Ok(out)) = (rustix::fs::stat(&key), rustix::fs::fstat(std::io::stdout()))
        && (key.st_dev, key.st_ino) == (out.st_dev, out.st_ino)
    {
        return Err(Failure::bad("--key: the sheets go to that file; name another"));
    }
    Ok(())
}

fn save_key(path: &Path, key: &mut SpooledTempFile, control: &Control) -> Result<(), Failure> {
    crate::program::storage::save(path, true, control, |out| io::copy(key, out).map(drop)).map_err(
        |error| match error.get_ref().is_some_and(|cause| cause.is::<Stopped>()) {
            true => stopped(),
            false => Failure::io(&format!("cannot write the key to {}", shown(path)), &error),
        },
    )
}
