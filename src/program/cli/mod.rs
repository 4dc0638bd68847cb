//! Parses the command line, and runs a command or opens the explorer.

mod args;
mod batch;
mod command;
mod completions;
mod explorer;
mod help;
mod interrupt;
mod manual;
mod progress;
mod stdout;
mod table;
mod teaching;
mod usage;

use crate::program::commands::common::inputs::Inputs;
use crate::program::commands::common::messages::{Failure, Status, tell};
use crate::program::commands::common::settings::Settings;
use crate::program::commands::report::Report;
use crate::program::tui;
use args::{Cli, OutputFormat};
use batch::{Feed, InputSource};
use clap::{ArgMatches, FromArgMatches};
use command::Context;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;
use stdout::print;
use table::COMMANDS;

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    let status = usage::parse().and_then(run).unwrap_or_else(|failure| {
        tell(&failure.message);
        failure.status
    });
    status.code().into()
}

fn run(mut matches: ArgMatches) -> Result<Status, Failure> {
    let mut cli =
        Cli::from_arg_matches_mut(&mut matches).map_err(|error| Failure::bad(error.to_string()))?;
    if cli.version {
        let (version, kernel) = (env!("CARGO_PKG_VERSION"), crate::library::arith::kernel_name());
        return print(|out| writeln!(out, "brillhart {version} (kernel: {kernel})"));
    }
    let Some((name, mut arguments)) = matches.remove_subcommand() else {
        return explore_or_report(cli);
    };
    if let Some(input) = &cli.input {
        return Err(usage::no_command(input).unwrap_or_else(|| {
            Failure::bad("the command comes before its inputs, as in: brillhart squares 25")
        }));
    }
    if cli.layout.is_given() {
        return Err(Failure::bad("--column, --split and --join come after the command"));
    }
    let entry = COMMANDS.iter().find(|entry| entry.help.name == name);
    let entry = entry.expect("the parser knows only the commands of the table");
    let output = arguments.try_get_one::<PathBuf>("output").ok().flatten().cloned();
    cli.shared.format = cli.shared.format.or(output.as_deref().and_then(OutputFormat::of_file));
    if name != "figure" {
        cli.shared.check_format_is_for_text()?;
    }
    let settings = Settings { output, ..cli.shared.settings()? };
    (entry.run)(&mut arguments, Context { cli, settings, commands: COMMANDS })
}

/// Opens the explorer if there is a terminal for it, and otherwise prints the report.
fn explore_or_report(cli: Cli) -> Result<Status, Failure> {
    if let Some(failure) = cli.input.as_deref().and_then(usage::no_command) {
        return Err(failure);
    }
    cli.shared.check_format_is_for_text()?;
    let settings = cli.shared.settings()?;
    let piped = cli.input.is_none() && !io::stdin().is_terminal();
    if piped || cli.shared.format.is_some() || cli.layout.is_given() || !tui::has_terminal() {
        let source = match cli.input.clone() {
            None if piped => InputSource::StandardInputOr(tui::DEFAULT_INPUT),
            input => {
                InputSource::Arguments(vec![input.unwrap_or_else(|| tui::DEFAULT_INPUT.into())])
            }
        };
        let inputs =
            Inputs { inputs: Vec::from_iter(cli.input), layout: cli.layout, ..Inputs::default() };
        let feed = Feed { source, ..Feed::of(inputs, &Report)? };
        interrupt::watch(&settings)?;
        return batch::run_on(Box::new(Report), feed, settings);
    }
    cli.explorer.explore(cli.input, cli.shared.ascii, settings)
}
