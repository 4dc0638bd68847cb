//! Puts the commands together as one parser, and writes the first page of its help.

use super::args::Cli;
use super::command::{Entry, Heading};
use crate::program::commands::common::task::Help;
use clap::CommandFactory;

/// The help and the manual page have the headings in this order.
pub const HEADINGS: [(Heading, &str); 4] = [
    (Heading::Ask, "Ask"),
    (Heading::SeeWhy, "See why"),
    (Heading::Teach, "Teach"),
    (Heading::SetUp, "Set up"),
];

const OPENING: &str = "\
{about}

Usage: brillhart [INPUT]             to explore
       brillhart COMMAND [INPUT]...  to print an answer

Explore:
  brillhart             Open the explorer on 829; w says why, and L is a course
  brillhart 1105        Or on any number, pair n/a, range, root or equation
";

const CLOSING: &str = "
Options:
{options}

Exit codes: 0 answered, 1 a file failed, 2 bad input, 3 stopped early
For a command's own options and examples: brillhart COMMAND --help";

pub fn parser(commands: &[Entry]) -> clap::Command {
    let subcommand = |Entry { help, add_arguments, .. }: &Entry| {
        let command = clap::Command::new(help.name).about(help.about);
        let command = help.examples.into_iter().fold(command, clap::Command::after_help);
        // Only the command that is used has its arguments built, which shortens every start.
        command.defer(*add_arguments)
    };
    Cli::command().help_template(first_page(commands)).subcommands(commands.iter().map(subcommand))
}

/// Returns the help of the commands under one heading, in their order.
pub fn listed_under(heading: Heading, commands: &[Entry]) -> impl Iterator<Item = &Help> {
    let mut entries = Vec::from_iter(commands.iter().filter(|entry| entry.heading == heading));
    entries.sort_by_key(|entry| entry.place);
    entries.into_iter().map(|entry| &entry.help)
}

fn first_page(commands: &[Entry]) -> String {
    let mut page = String::from(OPENING);
    for (heading, title) in HEADINGS {
        page += &format!("\n{title}:\n");
        for Help { name, summary, .. } in listed_under(heading, commands) {
            page += &format!("  {name:<13}{summary}\n");
        }
    }
    page + CLOSING
}
