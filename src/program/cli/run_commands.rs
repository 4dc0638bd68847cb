//! The commands about one run of the algorithm: `euclid`, `identities`, `descent` and
//! `pattern`.

use super::answer::{Answer, TypedNumber};
use super::flags::IdentitiesArgs;
use super::messages::Unanswered;
use super::task::BatchTask;
use crate::library::forms::Pattern;
use crate::library::limits::SORTED_BYTES;
use crate::library::paper::{Asymmetry, Run, Triangle};
use crate::library::primes::Goal;
use crate::library::squares::{Obstruction, Roots, fits};
use crate::program::notation::phrases::{NEGATIVE, asymmetry, obstruction};
use crate::program::notation::{Format, Formula, Style, formula, shorten};
use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

impl Answer<'_> {
    pub fn about_pair(
        &mut self,
        task: &BatchTask,
        n: &BigUint,
        a: &BigUint,
    ) -> Result<(), Unanswered> {
        self.about_run(task, &Run::new(n, a, self.control)?)
    }

    pub fn about_quotients(
        &mut self,
        task: &BatchTask,
        quotients: Vec<BigUint>,
    ) -> Result<(), Unanswered> {
        self.about_run(task, &Run::from_quotients(quotients, self.control)?)
    }

    pub fn about_least_root(
        &mut self,
        task: &BatchTask,
        typed: &TypedNumber,
    ) -> Result<(), Unanswered> {
        match self.least_root(typed)? {
            Ok(a) => self.about_pair(task, typed.n.magnitude(), &a),
            Err(reason) => self.no_run(task, &typed.n, None, &reason),
        }
    }

    fn about_run(&mut self, task: &BatchTask, run: &Run) -> Result<(), Unanswered> {
        let n = || BigInt::from(run.n().clone());
        let reason = match (task, run.palindrome()) {
            (BatchTask::Euclid, _) => {
                self.printer.euclid(run);
                return Ok(());
            }
            (BatchTask::Pattern, _) => match run.triangle() {
                Some(triangle) => {
                    self.printer.pattern(&Pattern::new(&triangle, self.control)?);
                    return Ok(());
                }
                None if *run.gcd() != BigUint::ONE => Asymmetry::NotCoprime,
                None => Asymmetry::Improper,
            },
            (BatchTask::Identities(flags), Ok(palindrome)) => {
                return self.identities(palindrome.triangle(), *flags);
            }
            (BatchTask::Identities(flags), Err(reason)) if flags.mirror => match run.triangle() {
                Some(triangle) => return self.identities(&triangle, *flags),
                None if *run.gcd() != BigUint::ONE => Asymmetry::NotCoprime,
                None => reason,
            },
            (_, Ok(palindrome)) => {
                self.printer.descent(&palindrome);
                return Ok(());
            }
            (_, Err(reason)) => reason,
        };
        self.no_run(task, &n(), Some(run.a()), &asymmetry(run, reason))
    }

    fn no_run(
        &mut self,
        task: &BatchTask,
        n: &BigInt,
        a: Option<&BigUint>,
        reason: &Formula,
    ) -> Result<(), Unanswered> {
        if self.settings.format == Format::Json && matches!(task, BatchTask::Identities(_)) {
            self.notes.push(format!("no identities ({})", reason.text(Style::Plain)));
        }
        self.printer.no_run(task.table(), n, a, reason);
        Ok(())
    }

    /// The root, or the reason that there is none.
    fn least_root(&mut self, typed: &TypedNumber) -> Result<Result<BigUint, Formula>, Unanswered> {
        let n = typed.n.magnitude();
        let no_root =
            |found: &Obstruction| Ok(Err(formula!("no root of −1: {}", obstruction(found, true))));
        if typed.n.is_negative() {
            return Ok(Err(formula!(NEGATIVE)));
        }
        if let Some(found) = Obstruction::to_roots_at_sight(n) {
            return no_root(&found);
        }
        let roots = Roots::from_factorization(&self.factor(typed, Goal::Roots), self.control)?;
        if let Some(found) = roots.obstruction() {
            return no_root(found);
        }
        let searchable = fits(&roots.count(), n, SORTED_BYTES);
        self.notes.extend(
            (!searchable)
                .then(|| "there are too many roots to find the least, so this is another".into()),
        );
        Ok(Ok(roots.iter().take(if searchable { usize::MAX } else { 1 }).min().unwrap_or_default()))
    }

    fn identities(&mut self, triangle: &Triangle, flags: IdentitiesArgs) -> Result<(), Unanswered> {
        let n = triangle.run().n();
        let limit = flags.limit.unwrap_or(usize::MAX);
        let mirror = flags.mirror.then(|| triangle.mirror().a());
        if let Some(mirror) =
            mirror.filter(|_| matches!(self.settings.format, Format::Plain | Format::Latex))
        {
            let [n, mirror] = [n, mirror].map(|number| shorten(number, 60, Style::Plain));
            self.notes.push(format!("the mirror is {n}/{mirror}"));
        }
        match flags.at {
            Some((i, j)) => {
                let Some(cell) = triangle.cell(i, j) else {
                    self.notes.push(format!("here s = {}", triangle.last_row()));
                    return Err(Unanswered::Usage(
                        "--at: there is no such cell; it needs 0 <= J <= I <= s",
                    ));
                };
                let both = cell.signs().iter().map(|&sign| cell.identity(sign));
                self.printer.identities_beside(n, mirror, both.take(limit));
            }
            None if flags.all => {
                self.printer.identities_beside(n, mirror, triangle.all_identities().take(limit))
            }
            None => {
                let mut identities = triangle.identities().peekable();
                if identities.peek().is_none() {
                    let s = triangle.last_row();
                    self.notes
                        .push(format!("s = {s}, so every identity is trivial; --all shows them"));
                }
                self.printer.identities_beside(n, mirror, identities.take(limit));
            }
        }
        Ok(())
    }
}
