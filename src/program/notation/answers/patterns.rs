//! The answer of `pattern`: the mirror of a pair, its form, and that form's value in each row.

use crate::library::forms::{KnownCase, Pattern};
use crate::program::notation::phrases::{self, counted, form_at, fraction};
use crate::program::notation::{CsvTable, Format, Formula, Printer, formula};
use num_bigint::BigUint;

/// The name of a case in JSON and CSV.
pub(super) fn case_name(case: KnownCase) -> &'static str {
    match case {
        KnownCase::Brillhart => "brillhart",
        KnownCase::Eisenstein => "eisenstein",
        KnownCase::Inverse => "inverse",
        KnownCase::Golden => "golden",
        KnownCase::OddPalindrome => "odd_palindrome",
    }
}

fn case_in_prose(case: KnownCase) -> &'static str {
    match case {
        KnownCase::Brillhart => " (Brillhart's case: two squares)",
        KnownCase::Eisenstein => " (the norm of the Eisenstein integers)",
        KnownCase::Inverse => " (a square: the case of the inverse)",
        KnownCase::Golden => " (a case of Doran, Lu and Smith)",
        KnownCase::OddPalindrome => " (the case of an odd palindrome)",
    }
}

impl Printer<'_> {
    pub fn pattern(&mut self, pattern: &Pattern) {
        match self.format {
            Format::Json => self.pattern_json(pattern),
            Format::Csv => self.pattern_csv(pattern),
            _ => self.pattern_text(pattern),
        }
        self.say_if_incomplete(CsvTable::Pattern, fraction(pattern.triangle().run()));
    }

    fn pattern_json(&mut self, pattern: &Pattern) {
        let triangle = pattern.triangle();
        let run = triangle.run();
        self.open().string("n", run.n()).string("a", run.a());
        self.string("mirror", triangle.mirror().a()).string("k", pattern.k());
        self.list("quotients", run.quotients(), false, Self::quoted);
        self.flag("agreeing_ends", triangle.agreeing_ends());
        self.list("form", pattern.form().coefficients(), false, Self::quoted);
        self.list("rows", pattern.rows_from(1), true, |printer, row| {
            printer.open().string("x", &row.point.x).string("y", &row.point.y);
            printer.string("multiple", &row.multiple).close();
        });
        self.optional("case", pattern.known_case().map(case_name)).close_answer();
    }

    fn pattern_csv(&mut self, pattern: &Pattern) {
        let triangle = pattern.triangle();
        let run = triangle.run();
        let mut cells =
            Vec::from_iter([run.n(), run.a(), triangle.mirror().a()].map(|n| formula!("{}", n)));
        cells.push(formula!("{}", pattern.k()));
        cells.push(Formula::join(run.quotients(), " "));
        cells.push(formula!("{}", triangle.agreeing_ends()));
        cells.extend(pattern.form().coefficients().map(|coefficient| formula!("{}", coefficient)));
        cells.extend(pattern.known_case().map(|case| formula!(case_name(case))));
        self.row(CsvTable::Pattern, &cells, "");
    }

    fn pattern_text(&mut self, pattern: &Pattern) {
        let triangle = pattern.triangle();
        let (run, mirror) = (triangle.run(), triangle.mirror());
        self.sentence(&formula!(
            "{}: the mirror is {}, so K = {} − {} = {}",
            fraction(run),
            fraction(mirror),
            run.a(),
            mirror.a(),
            pattern.k()
        ));
        self.sequence(Some("quotients"), run.quotients().iter().cloned());
        let agreeing = counted(BigUint::from(triangle.agreeing_ends()), "quotient");
        self.sentence(&formula!("the two ends agree for {}", agreeing));
        let case = pattern.known_case().map_or("", case_in_prose);
        self.sentence(&formula!("the form is {}{}", phrases::form(pattern.form()), case));
        let sides = pattern.rows_from(1).map(|row| {
            (form_at(pattern.form(), &row.point), formula!("{}·{}", &row.multiple, run.n()))
        });
        self.equations(sides, true);
    }
}
