//! The command `sheet` sets problem sheets, and writes their key.

use super::asked::{stopped, unknown};
use super::learn::checked_lesson;
use crate::library::control::{Control, Stopped};
use crate::library::random::Random;
use crate::program::cli::args::OutputFormat;
use crate::program::cli::command::{Command, Context};
use crate::program::cli::interrupt;
use crate::program::cli::stdout::{deliver_bytes, shown};
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::settings::OutputFlag;
use crate::program::commands::common::task::Help;
use crate::program::course::{as_text, marked_sentence};
use crate::program::notation::formula;
use crate::program::notation::latex::needs_other_fonts;
use crate::program::printing::sheet::{self, Kind, MOST_DIGITS, Part, Sheets, Unset};
use clap::{Args, value_parser};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

const MOST_COPIES: i64 = 10_000;
const MOST_PROBLEMS: usize = 30;
const LONGEST_TITLE: usize = 200;
/// A seed that is drawn is short enough to be typed again.
const DRAWN_SEEDS: u64 = 1_000_000;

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
    /// Write the worked answers to this file, in the same format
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

With the answers: brillhart sheet --copies 30 --key key.tex --output sheets.tex",
        ),
    };

    fn run(self, Context { cli, settings, .. }: Context) -> Result<Status, Failure> {
        let format = cli.shared.format;
        let write = match format {
            None | Some(OutputFormat::Latex) => Sheets::latex,
            Some(OutputFormat::Text) => Sheets::text,
            Some(OutputFormat::Json) => Sheets::json,
            Some(_) => {
                return Err(Failure::bad("sheet writes latex, text or json"));
            }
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
        let sheets = set(&self, &control)?;
        let questions = write(&sheets, Part::Questions);
        // The key comes first, so that no sheets are handed out without one.
        if let Some(path) = &self.key {
            save_key(path, &write(&sheets, Part::Key), &control)?;
        }
        if matches!(format, None | Some(OutputFormat::Latex)) && needs_other_fonts(&questions) {
            tell("note: pdflatex has no font for some characters, and will show their codes");
        }
        deliver_bytes(&settings, questions.as_bytes())
    }
}

fn set(args: &Arguments, control: &Control) -> Result<Sheets, Failure> {
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos() as u64;
    let seed = args.seed.unwrap_or_else(|| Random(now).word() % DRAWN_SEEDS);
    let count = args.copies.into();
    let title = match &args.title {
        Some(title) if title.chars().count() > LONGEST_TITLE => {
            return Err(Failure::bad(format!("--title: at most {LONGEST_TITLE} characters")));
        }
        title => title.as_deref().map(|title| marked_sentence(&formula!("{}", as_text(title)))),
    };
    let Some(path) = &args.from else {
        let copies = sheet::of_kinds(&kinds(&args.kinds)?, args.digits, count, seed, control);
        let title = title.unwrap_or(formula!("Sums of two squares"));
        return Ok(Sheets { title, seed, copies: copies.map_err(refusal)? });
    };
    let lesson = checked_lesson(path)?;
    let copies = sheet::of_lesson(&lesson, count, seed, control);
    let (copies, distinct) = copies.map_err(|unset| refusal(unset).of(&shown(path)))?;
    if distinct < count {
        tell(&format!(
            "note: some copies are alike, as the lesson gave only {distinct} of {count} that differ; \
             @draw from a wider range gives more"
        ));
    }
    Ok(Sheets { title: title.unwrap_or(lesson.title), seed, copies })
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

fn refusal(unset: Unset) -> Failure {
    match unset {
        Unset::Stopped => stopped(),
        Unset::Faulty(fault) => Failure::bad(fault),
        Unset::TooFew { kind, digits, found } => Failure::bad(format!(
            "too few numbers of length {digits} suit the problem '{}': there are enough for {found} \
             {}; try --digits {}",
            kind.name(),
            if found == 1 { "copy" } else { "copies" },
            digits + 1
        )),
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

fn save_key(path: &Path, key: &str, control: &Control) -> Result<(), Failure> {
    crate::program::storage::save(path, true, control, |out| out.write_all(key.as_bytes())).map_err(
        |error| match error.get_ref().is_some_and(|cause| cause.is::<Stopped>()) {
            true => stopped(),
            false => Failure::io(&format!("cannot write the key to {}", shown(path)), &error),
        },
    )
}
