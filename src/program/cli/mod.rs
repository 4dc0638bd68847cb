//! The command line: arguments, batch input and exit codes.

mod answer;
mod args;
mod batch;
mod flags;
mod form_commands;
mod help;
mod interrupt;
mod list_commands;
mod manual;
mod messages;
mod number_commands;
mod progress;
mod report_command;
mod run_commands;
mod settings;
mod solve_command;
mod squares_task;
mod task;
mod teaching;
mod usage;

use crate::program::tui;
use args::{Cli, Command};
use batch::{Feed, InputSource};
use clap::CommandFactory;
use flags::{Inputs, LayoutArgs};
use messages::{Failure, Status, quoted, tell};
use num_bigint::BigInt;
use settings::Settings;
use squares_task::SquaresTask;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;
use task::BatchTask;

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    let status = usage::parse().and_then(run).unwrap_or_else(|failure| {
        tell(&failure.message);
        failure.status
    });
    status.code().into()
}

fn run(mut cli: Cli) -> Result<Status, Failure> {
    if cli.version {
        return print(|out| {
            writeln!(
                out,
                "brillhart {} (kernel: {})",
                env!("CARGO_PKG_VERSION"),
                crate::library::arith::kernel_name()
            )
        });
    }
    let Some(command) = cli.command.take() else { return explore_or_report(cli) };
    if let Some(input) = &cli.input {
        return Err(usage::no_command(input).unwrap_or_else(|| {
            Failure::bad("the command comes before its inputs, as in: brillhart squares 25")
        }));
    }
    if cli.layout.is_given() {
        return Err(Failure::bad("--column, --split and --join come after the command"));
    }
    let settings = Settings::new(&cli.shared)?;
    let (task, inputs) = match command {
        Command::Teaching(command) => return teaching::run(command, cli, settings),
        Command::Man => return print(|out| manual::write(out)),
        Command::Completions { shell } => {
            // The generator panics on a failed write, so it gets a buffer.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "brillhart", &mut script);
            return print(|out| out.write_all(&script));
        }
        Command::Inverse { a, n, grouping } => {
            let modulus = settings.number("N", &n)?;
            if modulus <= BigInt::ONE {
                let blamed = quoted(&n);
                return Err(Failure::bad(format!("{blamed}: the modulus must be greater than 1")));
            }
            (
                BatchTask::Inverse { n: modulus.into_parts().1 },
                Inputs {
                    inputs: vec![a],
                    layout: LayoutArgs { column: None, grouping },
                    ..Inputs::default()
                },
            )
        }
        Command::Report { inputs } => (BatchTask::Report, inputs),
        Command::Squares { inputs, flags } => match SquaresTask::of(flags, &settings)? {
            Some(task) => (BatchTask::Squares(task), inputs),
            None => (BatchTask::Fewest, inputs),
        },
        Command::Least { inputs, positive } => (BatchTask::Least { positive }, inputs),
        Command::Factor { inputs, gaussian: true, .. } => (BatchTask::Gaussian, inputs),
        Command::Factor { inputs, exponents, .. } => (BatchTask::Factor { exponents }, inputs),
        Command::Prime { inputs } => (BatchTask::Prime, inputs),
        Command::Roots { inputs, of, amount } => {
            let of = of.map(|text| settings.number("--of", &text)).transpose()?;
            (BatchTask::Roots { of, amount }, inputs)
        }
        Command::Solve { inputs, flags } => {
            (BatchTask::Solve(solve_command::wish(flags, &settings)?), inputs.into())
        }
        Command::Pell { inputs } if inputs.are_equations() => {
            (BatchTask::Solve(solve_command::pells_wish()), inputs)
        }
        Command::Pell { inputs } => (BatchTask::Pell, inputs),
        Command::Euclid { inputs } => (BatchTask::Euclid, inputs),
        Command::Identities { inputs, flags } => (BatchTask::Identities(flags), inputs),
        Command::Descent { inputs } => (BatchTask::Descent, inputs),
        Command::Pattern { inputs } => (BatchTask::Pattern, inputs),
    };
    let settings = Settings { only_primes: inputs.primes, ..settings.interruptible()? };
    let feed = Feed::of(inputs, &task)?;
    batch::run(task, feed, settings)
}

/// With no command: the explorer where a terminal allows it, and otherwise the report.
fn explore_or_report(cli: Cli) -> Result<Status, Failure> {
    if let Some(failure) = cli.input.as_deref().and_then(usage::no_command) {
        return Err(failure);
    }
    let settings = Settings::new(&cli.shared)?;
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
        let feed = Feed { source, ..Feed::of(inputs, &BatchTask::Report)? };
        return batch::run(BatchTask::Report, feed, settings.interruptible()?);
    }
    teaching::explore(cli, settings)
}

fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<Status, Failure> {
    let mut out = io::stdout().lock();
    write(&mut out)
        .and_then(|()| out.flush())
        .map_or_else(Failure::of_output, |()| Ok(Status::Answered))
}
