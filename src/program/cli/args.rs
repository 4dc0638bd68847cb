//! The arguments, and what the help says of each.

use super::flags::{
    Amount, Equations, GroupingArgs, IdentitiesArgs, Inputs, LayoutArgs, SolveArgs, SquaresArgs,
};
use super::teaching::{ExplorerArgs, TeachingCommand};
use clap::{Arg, Args, Parser, Subcommand, ValueEnum};
use std::num::NonZero;
use std::time::Duration;

/// See why a number is, or is not, a sum of two squares
#[derive(Parser)]
#[command(name = "brillhart", version, disable_version_flag = true, help_template = super::help::template())]
#[command(mut_args(hide_layout))]
pub struct Cli {
    /// An integer, an expression, a pair n/a or a list of quotients to explore [default: 829]
    pub input: Option<String>,
    #[command(subcommand)]
    pub command: Option<Command>,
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

#[derive(Clone, Copy, ValueEnum)]
pub enum OutputFormat {
    Text,
    Json,
    Csv,
    Latex,
}

// Only the command that is used has its flags built, which shortens every start.
#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    #[command(flatten)]
    Teaching(TeachingCommand),
    /// The explorer's answer and its working, as text; in LaTeX, a worksheet
    #[command(
        after_help = "Examples:\n  brillhart report 1105\n  brillhart report 829/246 --format latex"
    )]
    Report {
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Every way to write n = x^2 + y^2, or the reason that there is none
    #[command(after_help = "Examples:
  brillhart squares 25 21
  brillhart squares --ways 3 --positive 1..1000
  brillhart squares --count --signed 25
  brillhart squares --form 'x^2+3xy+y^2' 829
  brillhart squares --form 27 --primes --skip-none 1..200
  brillhart squares --fewest 7")]
    Squares {
        #[command(flatten)]
        inputs: Inputs,
        #[command(flatten)]
        flags: SquaresArgs,
    },
    /// The least n with exactly K representations, for each input K
    #[command(after_help = "Examples:\n  brillhart least 4\n  brillhart least --positive 1..7")]
    Least {
        #[command(flatten)]
        inputs: Inputs,
        /// Count only those with x >= 1
        #[arg(long)]
        positive: bool,
    },
    /// The prime factors of n
    #[command(after_help = "Examples:
  brillhart factor 1105 '2^128+1'
  brillhart factor --exponents 3000
  brillhart factor --gaussian 50 7+9i")]
    Factor {
        #[command(flatten)]
        inputs: Inputs,
        /// Factor among the Gaussian integers; an input may be a+bi
        #[arg(long)]
        gaussian: bool,
        /// Write a repeated prime as p^e
        #[arg(long)]
        exponents: bool,
    },
    /// Whether n is prime, with no search for its factors
    #[command(after_help = "Example:\n  brillhart prime 97 '2^127-1' '2^128+1'")]
    Prime {
        #[command(flatten)]
        inputs: Inputs,
    },
    /// The square roots of -1, or of any A, modulo n
    #[command(after_help = "Examples:
  brillhart roots 1105
  brillhart roots --of 2 49
  brillhart roots --count '5^9*13'")]
    Roots {
        #[command(flatten)]
        inputs: Inputs,
        /// The number whose roots are wanted [default: -1]
        #[arg(long, value_name = "A")]
        of: Option<String>,
        #[command(flatten)]
        amount: Amount,
    },
    /// Every solution in integers of a quadratic equation in one or two unknowns, or of a congruence
    #[command(after_help = "Examples:
  brillhart solve 'a^2+b^2 = 25'
  brillhart solve '2b(b-1) = n(n-1)' --positive --limit 20
  brillhart solve 'x^2-5y^2 = +-4' --within 10^100 --count
  brillhart solve 'x^2+x+1 = 0 (mod 91)'")]
    Solve {
        #[command(flatten)]
        inputs: Equations,
        #[command(flatten)]
        flags: SolveArgs,
    },
    /// The period of the square root of N, and the least solutions of x^2 - N*y^2 = 1 and -1
    #[command(after_help = "Examples:\n  brillhart pell 13 61\n  brillhart pell 'x^2-7y^2 = 2'")]
    Pell {
        #[command(flatten)]
        inputs: Inputs,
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
        after_help = "Examples:\n  brillhart identities 829 --format latex\n  brillhart identities 829/583 --at 2,1\n  brillhart identities --mirror 829/100"
    )]
    Identities {
        #[command(flatten)]
        inputs: Inputs,
        #[command(flatten)]
        flags: IdentitiesArgs,
    },
    /// The chain of ever smaller fractions from n/a down to 1/0
    #[command(after_help = "Example:\n  brillhart descent 829")]
    Descent {
        #[command(flatten)]
        inputs: Inputs,
    },
    /// The mirror of a pair n/a, its form, and the multiple of n that each row gives
    #[command(after_help = "Examples:
  brillhart pattern 829/125
  brillhart pattern 829/1..828 --format csv")]
    Pattern {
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
        #[command(flatten)]
        grouping: GroupingArgs,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
    /// Print the manual page, as roff
    Man,
}

/// With no command these flags serve the report, and the first screen of help has no room for them.
fn hide_layout(arg: Arg) -> Arg {
    if matches!(arg.get_id().as_str(), "column" | "split" | "join") { arg.hide(true) } else { arg }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| seconds.is_finite() && *seconds >= 0.0);
    seconds
        .map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        .ok_or("expected a number of seconds, such as 2.5")
}
