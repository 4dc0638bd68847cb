//! Parses the arguments, and says what is wrong with them.

use super::help::parser;
use super::table::COMMANDS;
use crate::program::commands::common::messages::{Failure, Status, quoted};
use crate::program::input::{nearest, printable};
use clap::ArgMatches;
use std::ffi::OsString;

/// A negative input would be taken for a flag, so its hyphen becomes a true minus sign.
fn with_true_minus(argument: OsString, previous: Option<&OsString>) -> OsString {
    let is_path = previous.is_some_and(|flag| flag == "--input");
    let is_number = |rest: &&str| {
        rest.trim_start_matches(['-', '+', ' '])
            .starts_with(|c: char| c.is_ascii_digit() || c == '(')
            || (!rest.starts_with('-')
                && rest.contains(|c: char| c == '(' || c == '=' || c.is_numeric()))
            || matches!(*rest, "i" | "I" | "j")
    };
    match argument.to_str().and_then(|text| text.strip_prefix('-')).filter(is_number) {
        Some(rest) if !is_path => format!("−{rest}").into(),
        _ => argument,
    }
}

pub fn parse() -> Result<ArgMatches, Failure> {
    let mut arguments: Vec<OsString> = Vec::new();
    for argument in std::env::args_os() {
        arguments.push(with_true_minus(argument, arguments.last()));
    }
    parser(COMMANDS).try_get_matches_from(&arguments).map_err(|error| {
        if error.use_stderr() {
            if let Some(failure) =
                arguments.get(1).and_then(|argument| no_command(argument.to_str()?))
            {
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

/// Returns the error for a word that stands in the place of a command, but names none.
pub fn no_command(argument: &str) -> Option<Failure> {
    let names = || COMMANDS.iter().map(|entry| entry.help.name).chain(["help"]);
    let is_name = argument.len() > 1 && argument.bytes().all(|byte| byte.is_ascii_alphabetic());
    (is_name && names().all(|name| name != argument)).then(|| {
        let advice = match nearest(&argument.to_lowercase(), names()) {
            Some(name) => format!("did you mean {name}?"),
            None => "see brillhart --help".into(),
        };
        Failure::bad(format!("{} is neither a command nor a number; {advice}", quoted(argument)))
    })
}
