//! Defines the arguments that belong to the program, and not to one command.

use super::explorer::ExplorerArgs;
use crate::program::commands::common::inputs::LayoutArgs;
use crate::program::commands::common::messages::Failure;
use crate::program::commands::common::settings::Settings;
use crate::program::notation::Format;
use crate::program::question::WorkOptions;
use clap::{Arg, Args, Parser, ValueEnum};
use std::num::NonZero;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

/// See why a number is, or is not, a sum of two squares
#[derive(Parser)]
#[command(name = "brillhart", version, disable_version_flag = true)]
#[command(mut_args(hide_layout))]
pub struct Cli {
    /// An integer, an expression, a pair n/a or a list of quotients to explore [default: 829]
    pub input: Option<String>,
    #[command(flatten)]
    pub explorer: ExplorerArgs,
    #[command(flatten)]
    pub layout: LayoutArgs,
    /// Print the version and the arithmetic kernel in use
    #[arg(short = 'V', long)]
    pub version: bool,
    #[command(flatten)]
    pub shared: SharedArgs,
}

#[derive(Args)]
#[command(next_display_order = 100)]
pub struct SharedArgs {
    /// Write text (the default), json, csv or latex
    #[arg(long, global = true, hide_possible_values = true)]
    pub format: Option<OutputFormat>,
    /// A time limit for each input
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Use at most K threads [default: one a core]
    #[arg(long, global = true, value_name = "K")]
    pub threads: Option<NonZero<u16>>,
    /// A factor that you know; it is checked (repeatable)
    #[arg(long, global = true, value_name = "F")]
    pub known_factor: Vec<String>,
    /// Draw the explorer with ASCII only
    #[arg(long, global = true)]
    pub ascii: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    Text,
    Json,
    Csv,
    Latex,
    // The last two are for figures alone.
    #[value(hide = true)]
    Svg,
    #[value(hide = true)]
    Png,
}

impl OutputFormat {
    /// The format that the ending of a file's name stands for.
    pub fn of_file(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_lowercase().as_str() {
            "txt" => Some(Self::Text),
            "tex" | "tikz" => Some(Self::Latex),
            "jsonl" => Some(Self::Json),
            ending => Self::from_str(ending, false).ok(),
        }
    }
}

impl SharedArgs {
    /// Refuses the formats that only a figure has.
    pub fn check_format_is_for_text(&self) -> Result<(), Failure> {
        match self.format {
            Some(OutputFormat::Svg | OutputFormat::Png) => {
                Err(Failure::bad("only the command figure writes svg and png"))
            }
            _ => Ok(()),
        }
    }

    pub fn settings(&self) -> Result<Settings, Failure> {
        let format = match self.format {
            None | Some(OutputFormat::Text | OutputFormat::Svg | OutputFormat::Png) => {
                Format::Plain
            }
            Some(OutputFormat::Json) => Format::Json,
            Some(OutputFormat::Csv) => Format::Csv,
            Some(OutputFormat::Latex) => Format::Latex,
        };
        let effort = WorkOptions {
            threads: self.threads.map(|threads| threads.get().into()),
            timeout: self.timeout,
            hints: Vec::new(),
        };
        let mut settings = Settings {
            format,
            effort,
            only_primes: false,
            output: None,
            interrupted: Arc::default(),
        };
        for text in &self.known_factor {
            settings.effort.hints.push(settings.positive_number("--known-factor", text)?);
        }
        Ok(settings)
    }
}

/// Hides the flags that only the report needs, since the first page of help has no room for them.
fn hide_layout(arg: Arg) -> Arg {
    if matches!(arg.get_id().as_str(), "column" | "split" | "join") { arg.hide(true) } else { arg }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| seconds.is_finite() && *seconds >= 0.0);
    seconds
        .map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        .ok_or("expected a number of seconds, such as 2.5")
}
