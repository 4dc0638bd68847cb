//! The first page of the help. Each command has a page of its own, from its arguments.

pub struct Group {
    pub heading: &'static str,
    /// Each name with its line.
    pub commands: &'static [(&'static str, &'static str)],
}

/// In the order of the help and of the manual page.
pub const GROUPS: [Group; 4] = [
    Group {
        heading: "Ask",
        commands: &[
            ("squares", "Every way to write n as x^2 + y^2, or why there is none"),
            ("least", "The least n with K ways"),
            ("factor", "The prime factors of n"),
            ("prime", "Whether n is prime"),
            ("roots", "The square roots of -1, or of any A, modulo n"),
            ("inverse", "The inverse of A modulo N"),
            ("solve", "Any quadratic equation in two unknowns, in whole numbers"),
            ("pell", "The continued fraction of sqrt(n), and Pell's equation"),
        ],
    },
    Group {
        heading: "See why",
        commands: &[
            ("why", "The reason, a step at a time"),
            ("report", "The explorer's answer, with its working"),
            ("euclid", "The quotients and remainders of n and a"),
            ("identities", "The triangle of identities among those remainders"),
            ("descent", "The smaller palindromes inside the quotients"),
            ("pattern", "What takes the place of x^2 + y^2 for any pair n/a"),
        ],
    },
    Group {
        heading: "Teach",
        commands: &[
            ("learn", "The course, or a lesson of your own"),
            ("figure", "A figure, as SVG or TikZ"),
            ("sheet", "Problem sheets, each with its own numbers, and their key"),
        ],
    },
    Group {
        heading: "Set up",
        commands: &[("completions", "A completion script for a shell"), ("man", "The manual page")],
    },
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

pub fn template() -> String {
    let mut page = String::from(OPENING);
    for Group { heading, commands } in &GROUPS {
        page += &format!("\n{heading}:\n");
        for (name, line) in *commands {
            page += &format!("  {name:<13}{line}\n");
        }
    }
    page + CLOSING
}

#[cfg(test)]
#[test]
fn every_command_is_in_one_group() {
    use clap::CommandFactory;
    let program = super::args::Cli::command();
    let mut names: Vec<_> = program.get_subcommands().map(clap::Command::get_name).collect();
    let mut listed: Vec<_> =
        GROUPS.iter().flat_map(|group| group.commands).map(|(name, _)| *name).collect();
    names.sort_unstable();
    listed.sort_unstable();
    assert_eq!(names, listed);
}
