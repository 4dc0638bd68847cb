//! The manual page.

use super::args::Cli;
use super::help::GROUPS;
use clap::CommandFactory;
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

/// One page for the program and all its commands.
pub fn write(out: &mut dyn Write) -> io::Result<()> {
    let command = Cli::command().disable_help_subcommand(true);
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
    for group in &GROUPS {
        writeln!(out, ".SH \"COMMANDS: {}\"", group.heading.to_uppercase())?;
        for subcommand in
            group.commands.iter().filter_map(|(name, _)| command.find_subcommand(name))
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
