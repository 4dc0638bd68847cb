//! The arguments, their help text and the manual page.

use super::messages::{Failure, Status, quoted};
use crate::input::{nearest, printable};
use clap::{Args, CommandFactory, Parser, Subcommand, ValueEnum};
use std::ffi::OsString;
use std::io::{self, Write};
use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

const EXAMPLES: &str = "\
Examples:
  brillhart                               explore 829, the paper's example
  brillhart '2^32+1'                      explore any number, pair n/a or [quotients]
  brillhart squares 25 21                 25 = 0^2 + 5^2 = 3^2 + 4^2, and why 21 has none
  seq 100 | brillhart squares --count     one input a line
  brillhart identities 829 --format latex
  brillhart factor '2^256+1' --timeout 10 --format json

Exit codes:
  0  every input was answered (\"none\" is an answer)
  1  a file or the terminal failed
  2  bad input or usage
  3  time ran out, or Ctrl-C; what was found is printed, marked incomplete

Environment:
  BRILLHART_KERNEL=portable turns off vector instructions; NO_COLOR turns off colour.";

/// See why a number is, or is not, a sum of two squares
#[derive(Parser)]
#[command(name = "brillhart", version, disable_version_flag = true, after_help = EXAMPLES)]
pub struct Cli {
    /// An integer, an expression, a pair n/a or a list of quotients to explore [default: 829]
    pub input: Option<String>,
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Leave the mouse to the terminal, so that text can be selected
    #[arg(long)]
    pub no_mouse: bool,
    /// The terminal's background [default: ask the terminal]
    #[arg(long)]
    pub theme: Option<ThemeName>,
    /// Neither read nor write the input history and the course's progress
    #[arg(long)]
    pub no_history: bool,
    /// Print the version and the arithmetic kernel in use
    #[arg(short = 'V', long)]
    pub version: bool,
    #[command(flatten)]
    pub shared: Shared,
}

#[derive(Args)]
#[command(next_help_heading = "Shared options")]
pub struct Shared {
    /// How to write the answers [default: text]
    #[arg(long, global = true)]
    pub format: Option<OutputFormat>,
    /// Stop work on an input after this long, and print what was found
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Use at most K threads [default: one a core]
    #[arg(long, global = true, value_name = "K")]
    pub threads: Option<NonZero<u16>>,
    /// A factor of n that you know; it is checked, not trusted (repeatable)
    #[arg(long, global = true, value_name = "F")]
    pub known_factor: Vec<String>,
    /// Draw the explorer with ASCII only (other output always is)
    #[arg(long, global = true)]
    pub ascii: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ThemeName {
    Light,
    Dark,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OutputFormat {
    Text,
    Json,
    Csv,
    Latex,
}

#[derive(Args, Default)]
pub struct Inputs {
    /// With none, they are read one a line from standard input
    #[arg(value_name = "INPUT")]
    pub inputs: Vec<String>,
    /// Read the inputs from a file, one a line
    #[arg(long = "input", value_name = "FILE", conflicts_with = "inputs")]
    pub file: Option<PathBuf>,
    /// The column of the file that holds the inputs, by its name or from 1
    #[arg(long, value_name = "NAME|K")]
    pub column: Option<String>,
    /// Read 101 103 107 or 1,234 as several numbers
    #[arg(long, conflicts_with = "join")]
    pub split: bool,
    /// Read 12 15 21 or 12,34,567 as one number
    #[arg(long)]
    pub join: bool,
}

#[derive(Args, Clone, Copy)]
pub struct Amount {
    /// Print only how many there are
    #[arg(long, conflicts_with = "limit")]
    pub count: bool,
    /// Print at most K
    #[arg(long, value_name = "K")]
    pub limit: Option<usize>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Take the short course, in the explorer
    Learn,
    /// All that the explorer's panes show, as text; in LaTeX, a worksheet
    #[command(
        after_help = "Examples:\n  brillhart report 1105\n  brillhart report 829/246 --format latex"
    )]
    Report {
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Every way to write n = x^2 + y^2, or the reason that there is none
    #[command(
        after_help = "Examples:\n  brillhart squares 25 21\n  brillhart squares --form 5 45\n  brillhart squares --fewest 7"
    )]
    Squares {
        #[command(flatten)]
        inputs: Inputs,
        /// Only those with gcd(x, y) = 1
        #[arg(long)]
        primitive: bool,
        /// Any one of them
        #[arg(long, conflicts_with_all = ["count", "limit"])]
        first: bool,
        #[command(flatten)]
        amount: Amount,
        /// Solve x^2 + D*y^2 = n, with x, y >= 0
        #[arg(long, value_name = "D")]
        form: Option<String>,
        /// One way to write n with as few squares as possible
        #[arg(long, conflicts_with_all = ["primitive", "first", "count", "limit", "form"])]
        fewest: bool,
    },
    /// The square roots of -1 modulo n
    #[command(after_help = "Examples:\n  brillhart roots 1105\n  brillhart roots --count '5^9*13'")]
    Roots {
        #[command(flatten)]
        inputs: Inputs,
        #[command(flatten)]
        amount: Amount,
    },
    /// The prime factors of n
    #[command(
        after_help = "Examples:\n  brillhart factor 1105 '2^128+1'\n  brillhart factor --gaussian 50"
    )]
    Factor {
        #[command(flatten)]
        inputs: Inputs,
        /// Factor among the Gaussian integers
        #[arg(long)]
        gaussian: bool,
    },
    /// The quotients and remainders of a pair n/a, or of n and its least root
    #[command(
        after_help = "Examples:\n  brillhart euclid 829 8/3\n  brillhart euclid '[3,2,1,2|]'"
    )]
    Euclid {
        #[command(flatten)]
        inputs: Inputs,
    },
    /// The s^2 identities that are not trivial, in the paper's order
    #[command(
        after_help = "Examples:\n  brillhart identities 829 --format latex\n  brillhart identities 829/583 --at 2,1"
    )]
    Identities {
        #[command(flatten)]
        inputs: Inputs,
        /// The trivial ones too
        #[arg(long)]
        all: bool,
        /// Only the two identities of this cell
        #[arg(long, value_name = "I,J", value_parser = cell)]
        at: Option<(usize, usize)>,
        /// Print at most K
        #[arg(long, value_name = "K")]
        limit: Option<usize>,
    },
    /// The chain of ever smaller fractions from n/a down to 1/0
    #[command(after_help = "Example:\n  brillhart descent 829")]
    Descent {
        #[command(flatten)]
        inputs: Inputs,
    },
    /// The inverse of A modulo N, from the run on N^2 and A*N + 1
    #[command(after_help = "Example:\n  brillhart inverse 246 829")]
    Inverse {
        /// The number to invert
        a: String,
        /// The modulus, above 1 and coprime to A
        n: String,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
    /// Print the manual page, as roff
    Man,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| seconds.is_finite() && *seconds >= 0.0);
    seconds
        .map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        .ok_or("expected a number of seconds, such as 2.5")
}

fn cell(text: &str) -> Result<(usize, usize), &'static str> {
    crate::input::cell(text).ok_or("expected a row and a column, such as 2,1")
}

/// A negative input would be taken for a flag, so its hyphen becomes a true minus sign.
fn with_true_minus(argument: OsString, previous: Option<&OsString>) -> OsString {
    let is_path = previous.is_some_and(|flag| flag == "--input");
    let is_number = |rest: &&str| {
        rest.trim_start_matches(['-', '+', ' '])
            .starts_with(|c: char| c.is_ascii_digit() || c == '(')
            || (!rest.starts_with('-') && rest.contains('('))
    };
    match argument.to_str().and_then(|text| text.strip_prefix('-')).filter(is_number) {
        Some(rest) if !is_path => format!("−{rest}").into(),
        _ => argument,
    }
}

pub fn parse() -> Result<Cli, Failure> {
    let mut arguments: Vec<OsString> = Vec::new();
    for argument in std::env::args_os() {
        arguments.push(with_true_minus(argument, arguments.last()));
    }
    Cli::try_parse_from(&arguments).map_err(|error| {
        if error.use_stderr() {
            if let Some(failure) = arguments.get(1).and_then(|word| no_command(word.to_str()?)) {
                return failure;
            }
            // The message may quote an argument, and so is not left to reach the terminal as it is.
            let text = error.render().to_string();
            let lines: Vec<_> = text
                .trim_start_matches("error: ")
                .trim_end()
                .split('\n')
                .map(|line| printable(&line.replace("'−", "'-"), 200))
                .collect();
            return Failure::bad(lines.join("\n"));
        }
        let status = error.print().map_or_else(Failure::of_output, |()| Ok(Status::Answered));
        status.map_or_else(|failure| failure, |status| Failure { status, message: String::new() })
    })
}

/// The error for a word that is in a command's place, and is none.
pub fn no_command(word: &str) -> Option<Failure> {
    let program = Cli::command();
    let names = || program.get_subcommands().map(clap::Command::get_name).chain(["help"]);
    let is_word = word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic());
    (is_word && names().all(|name| name != word)).then(|| {
        let advice = match nearest(&word.to_lowercase(), names()) {
            Some(name) => format!("did you mean {name}?"),
            None => "see brillhart --help".into(),
        };
        Failure::bad(format!("{} is neither a command nor a number; {advice}", quoted(word)))
    })
}

/// One page for the program and all its commands.
pub fn write_manual(out: &mut dyn Write) -> io::Result<()> {
    let command = Cli::command().disable_help_subcommand(true);
    let page = clap_mangen::Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    writeln!(out, ".SH COMMANDS")?;
    let verbatim = |out: &mut dyn Write, text: String| {
        writeln!(
            out,
            ".nf\n{}\n.fi",
            text.trim_end().replace('-', "\\-").replace('\'', "\\(aq").replace('^', "\\(ha")
        )
    };
    for subcommand in command.get_subcommands() {
        let name = format!("brillhart {}", subcommand.get_name());
        writeln!(out, ".SS {name}")?;
        verbatim(
            out,
            subcommand
                .clone()
                .bin_name(name)
                .disable_help_flag(true)
                .term_width(72)
                .render_help()
                .to_string(),
        )?;
    }
    writeln!(out, ".SH NOTES")?;
    verbatim(out, EXAMPLES.to_owned())
}
