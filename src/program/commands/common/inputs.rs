//! The arguments that say where a command's inputs are, and how to read them.

use clap::Args;
use std::path::PathBuf;

#[derive(Args, Default)]
pub struct Inputs {
    /// Numbers, expressions or ranges A..B; with none, standard input is read
    #[arg(value_name = "INPUT")]
    pub inputs: Vec<String>,
    /// Read the inputs from a file: a list, a table or an OEIS b-file
    #[arg(long = "input", value_name = "FILE", conflicts_with = "inputs")]
    pub file: Option<PathBuf>,
    /// Answer only the inputs whose n is prime
    #[arg(long)]
    pub primes: bool,
    #[command(flatten)]
    pub layout: LayoutArgs,
}

// Messages about lists and tables recommend these, so whatever reads inputs must take them.
#[derive(Args, Default)]
pub struct LayoutArgs {
    /// The column of the file that holds the inputs, by its name or from 1
    #[arg(long, value_name = "NAME|K")]
    pub column: Option<String>,
    #[command(flatten)]
    pub grouping: GroupingArgs,
}

#[derive(Args, Default)]
pub struct GroupingArgs {
    /// Read 101 103 107 or 1,234 as several numbers
    #[arg(long, conflicts_with = "join")]
    pub split: bool,
    /// Read 12 15 21 or 12,34,567 as one number
    #[arg(long)]
    pub join: bool,
}

impl LayoutArgs {
    pub fn is_given(&self) -> bool {
        self.column.is_some() || self.grouping.split || self.grouping.join
    }
}
