//! The command `completions` prints a completion script for a shell.

use super::command::{Command, Context};
use super::help::parser;
use super::stdout::print;
use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::task::Help;
use clap::Args;

#[derive(Args)]
pub struct Arguments {
    /// The shell that will read the script
    shell: clap_complete::Shell,
}

impl Command for Arguments {
    const HELP: Help = Help {
        name: "completions",
        summary: "A completion script for a shell",
        about: "Print a completion script for a shell",
        examples: None,
    };

    fn run(self, context: Context) -> Result<Status, Failure> {
        // The generator panics on a failed write, so it gets a buffer.
        let mut script = Vec::new();
        clap_complete::generate(
            self.shell,
            &mut parser(context.commands),
            "brillhart",
            &mut script,
        );
        print(|out| out.write_all(&script))
    }
}
