//! The command `man` prints the manual page.

use super::command::{Command, Context, Entry};
use super::help::{HEADINGS, listed_under, parser};
use super::stdout::print;
use crate::program::commands::common::messages::{Failure, Status};
use crate::program::commands::common::task::Help;
use clap::Args;
use std::io::{self, Write};

const NOTES: &str = "\
Exit codes:
  0  every input was answered (\"none\" is an answer)
  1  a file or the terminal failed
  2  bad input or usage
  3  time ran out, or Ctrl-C; what was found is printed, marked incomplete

Environment:
  BRILLHART_KERNEL=avx2 uses only AVX2 and FMA, and =portable no vector instructions.
  NO_COLOR turns off colour.";

#[derive(Args)]
pub struct Arguments;

impl Command for Arguments {
    const HELP: Help = Help {
        name: "man",
        summary: "The manual page",
        about: "Print the manual page, as roff",
        examples: None,
    };

    fn run(self, context: Context) -> Result<Status, Failure> {
        print(|out| write(context.commands, out))
    }
}

/// Writes one page for the program and all its commands.
fn write(commands: &[Entry], out: &mut dyn Write) -> io::Result<()> {
    let command = parser(commands).disable_help_subcommand(true);
    let page = clap_mangen::Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    let verbatim = |out: &mut dyn Write, text: String| {
        writeln!(
            out,
            ".nf\n{}\n.fi",
            text.trim_end().replace('-', "\\-").replace('\'', "\\(aq").replace('^', "\\(ha")
        )
    };
    for (heading, title) in HEADINGS {
        writeln!(out, ".SH \"COMMANDS: {}\"", title.to_uppercase())?;
        for subcommand in
            listed_under(heading, commands).filter_map(|help| command.find_subcommand(help.name))
        {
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
    }
    writeln!(out, ".SH NOTES")?;
    verbatim(out, NOTES.to_owned())
}
