//! `pattern --shapes` lists the shapes that a core can have for one K.

use crate::library::paper::{Shape, shapes};
use crate::program::commands::common::messages::Unanswered;
use crate::program::commands::common::task::Task;
use crate::program::commands::common::work::Work;
use crate::program::input::Reading;
use crate::program::notation::{Columns, Formula, Printer, Verbatim, formula, record};
use num_traits::ToPrimitive;

const COLUMNS: Columns = "even,difference,between,n,a,rule,note";
/// The endless family of K = 2 is printed as its first member, with this rule.
const RULE: &str = "between is 1, m for every m >= 1";

/// Its one input is K.
pub struct FindShapes;

impl Task for FindShapes {
    fn columns(&self) -> Columns {
        COLUMNS
    }

    fn answer(&self, work: &mut Work, reading: Reading) -> Result<(), Unanswered> {
        let gap = work.number(reading)?.n.magnitude().to_u32().unwrap_or(u32::MAX);
        let found = shapes(gap)?;
        if gap == 0 {
            work.notes.push("K = 0 means a palindrome, whose core has at most one entry".into());
        }
        if gap > 0 && !work.printer.writes_fields() {
            work.printer.sentence(&formula!(
                "The cores of even and of odd length that allow K = ±{}, each with any x ≥ 1 and also reversed:",
                u64::from(gap)
            ));
        }
        if found.has_endless_family {
            let first = Shape { difference: (-1).into(), between: vec![1u32.into(); 2] };
            print(&mut work.printer, &first, true);
        }
        work.printer.each(&found.listed, false, |printer, _, shape| print(printer, shape, false));
        Ok(())
    }
}

fn print(printer: &mut Printer, shape: &Shape, begins_family: bool) {
    let (n, a) = shape.least_pair();
    if printer.writes_fields() {
        return record(printer, COLUMNS, |fields| {
            fields
                .field("even", shape.is_even())
                .field("difference", &shape.difference)
                .list("between", &shape.between, false)
                .field("n", n)
                .field("a", a)
                .field_if(begins_family, "rule", Verbatim(RULE));
        });
    }
    let between = match begins_family {
        true => formula!("1, m, "),
        false => Formula::join(shape.between.iter().map(|entry| formula!("{}, ", entry)), ""),
    };
    printer.sentence(&formula!(
        "{}: x, {}x + {}{}, first in {}/{} = [1, {}{}]",
        if shape.is_even() { "even" } else { "odd" },
        between,
        shape.difference.magnitude(),
        if begins_family { " for every m ≥ 1" } else { "" },
        n,
        a,
        Formula::join(shape.between.iter().map(|entry| formula!("{}, ", entry)), ""),
        shape.difference.magnitude() + 1u32
    ));
}
