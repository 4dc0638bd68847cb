//! The flags that belong to one command or a few.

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

#[derive(Args)]
pub struct Equations {
    /// Equations in any letters; with none, standard input is read
    #[arg(value_name = "EQUATION")]
    inputs: Vec<String>,
    /// Read the equations from a file: one a line, or a table
    #[arg(long = "input", value_name = "FILE", conflicts_with = "inputs")]
    file: Option<PathBuf>,
    #[command(flatten)]
    layout: LayoutArgs,
}

impl From<Equations> for Inputs {
    fn from(Equations { inputs, file, layout }: Equations) -> Self {
        Self { inputs, file, primes: false, layout }
    }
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

impl Inputs {
    /// Whether there are arguments, and each is an equation.
    pub fn are_equations(&self) -> bool {
        !self.inputs.is_empty()
            && self.inputs.iter().all(|text| crate::program::input::is_equation(text))
    }
}

impl LayoutArgs {
    pub fn is_given(&self) -> bool {
        self.column.is_some() || self.grouping.split || self.grouping.join
    }
}

#[derive(Args, Clone, Copy)]
pub struct Amount {
    /// Print only how many there are
    #[arg(long, conflicts_with = "limit")]
    pub count: bool,
    /// Print at most K
    #[arg(long, value_name = "K")]
    pub limit: Option<usize>,
}

#[derive(Args)]
pub struct SquaresArgs {
    /// Only those with gcd(x, y) = 1
    #[arg(long)]
    pub primitive: bool,
    /// Only those in which neither square is 0
    #[arg(long)]
    pub positive: bool,
    /// Any one of them
    #[arg(long, conflicts_with_all = ["count", "limit"])]
    pub first: bool,
    #[command(flatten)]
    pub amount: Amount,
    /// In --count and --ways, count every sign and order, so that 25 has 12
    #[arg(long)]
    pub signed: bool,
    /// Print nothing for an input that has none
    #[arg(long)]
    pub skip_none: bool,
    /// Print only the inputs that have exactly K
    #[arg(long, value_name = "K")]
    pub ways: Option<String>,
    /// Solve x^2 + D*y^2 = n with x, y >= 0, or any Ax^2+Bxy+Cy^2 = n (also given as A,B,C) with signs
    #[arg(long, value_name = "D|FORM")]
    pub form: Option<String>,
    /// One way to write n with as few squares as possible
    #[arg(long, conflicts_with_all = ["primitive", "first", "count", "limit", "form"])]
    pub fewest: bool,
}

#[derive(Args)]
pub struct SolveArgs {
    /// Only those with every unknown at least 1
    #[arg(long)]
    pub positive: bool,
    /// All those with no unknown above B in size
    #[arg(long, value_name = "B")]
    pub within: Option<String>,
    #[command(flatten)]
    pub amount: Amount,
}

#[derive(Args, Clone, Copy)]
pub struct IdentitiesArgs {
    /// The trivial ones too
    #[arg(long)]
    pub all: bool,
    /// For any coprime pair n > a, with the remainders of its quotients reversed
    #[arg(long)]
    pub mirror: bool,
    /// Only the two identities of this cell
    #[arg(long, value_name = "I,J", value_parser = cell)]
    pub at: Option<(usize, usize)>,
    /// Print at most K
    #[arg(long, value_name = "K")]
    pub limit: Option<usize>,
}

fn cell(text: &str) -> Result<(usize, usize), &'static str> {
    crate::program::input::cell(text).ok_or("expected a row and a column, such as 2,1")
}
