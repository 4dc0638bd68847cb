//! The commands about other forms than x² + y²: `squares --form` and `pell`.

use super::answer::{Answer, TypedNumber};
use super::list_commands::{UNSORTED, is_listed, or_stopped};
use super::messages::Unanswered;
use super::squares_task::{Diagonal, SquaresTask, Wanted};
use crate::library::error::Error;
use crate::library::forms::{BinaryForm, Request, Selection, pell};
use crate::library::limits::SORTED_ENTRIES;
use crate::library::primes::Factorization;
use crate::library::squares::{Cornacchia, Counting, Representation};
use crate::program::notation::phrases::{self, NEGATIVE};
use crate::program::notation::{Counted, Format, Formula, Listing, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::ops::ControlFlow;

const TOO_MANY_ROOTS: Unanswered = Unanswered::Usage(
    "over the limit of 2^20 roots to try for --form; use --first or a smaller --limit K, without --count or --ways",
);

impl Answer<'_> {
    /// x² + D·y² = n.
    pub fn diagonal_form(
        &mut self,
        typed: &TypedNumber,
        Diagonal { d, form }: &Diagonal,
        task: &SquaresTask,
    ) -> Result<(), Unanswered> {
        let n = &typed.n;
        let control = self.control;
        if n.is_negative() {
            if task.wanted.includes(&BigUint::ZERO) {
                let none =
                    self.cut_to(Listing::none(n, formula!(NEGATIVE)), task.amount, task.counted());
                self.printer.representations(none, Some(d));
            }
            return Ok(());
        }
        let factors =
            self.factor_by(|| form.factor_as_needed(n.magnitude(), &typed.hints, control));
        if self.few_of_diagonal_form(n, &factors, form, task)? {
            return Ok(());
        }
        let listing = if form.obstruction_from_factors(&factors, false).is_some() {
            task.wanted.includes(&BigUint::ZERO).then(|| Listing::none(n, no_solution(task)))
        } else {
            let search = Cornacchia::new(&factors, d, control).map_err(Unanswered::from);
            let found = search.and_then(|search| self.solutions(n, &search, task)).transpose();
            let found = found.map(|listing| or_stopped(n, listing)).transpose()?;
            found.map(|listing| Listing { factors: Some(&factors), ..listing })
        };
        let Some(mut listing) = listing else { return Ok(()) };
        // The search above only fails. The general method also knows why, but is slower.
        let prints_reason =
            !task.amount.count || matches!(self.settings.format, Format::Json | Format::Csv);
        if listing.reason.is_some()
            && prints_reason
            && let Ok(found) = form.solutions_from(&factors, false, control)
        {
            listing.reason = phrases::no_solution(&found, form.discriminant()).or(listing.reason);
        }
        let listing = self.cut_to(listing, task.amount, task.counted());
        self.printer.representations(listing, Some(d));
        Ok(())
    }

    /// Answers `--first`, `--limit` and `--count` without the whole list. It says `false`, and leaves
    /// the work to Cornacchia's method, where that is as quick or composition meets its limits.
    fn few_of_diagonal_form(
        &mut self,
        n: &BigInt,
        factors: &Factorization,
        form: &BinaryForm,
        task: &SquaresTask,
    ) -> Result<bool, Unanswered> {
        let request = request(task);
        if form.is_quick_to_list(factors, false, request.limit) {
            return Ok(false);
        }
        let listing = match form.select_unsigned(factors, request, task.counting, self.control) {
            Err(Error::TooMany) => return Ok(false),
            Err(error) => Err(error.into()),
            Ok((_, Some(counted))) if !task.wanted.includes(&counted) => return Ok(true),
            Ok((found, counted)) => {
                let count = if task.amount.count { counted } else { found.count };
                Ok(self.selected(n, Selection { count, ..found }, form, task))
            }
        };
        let listing = Listing { factors: Some(factors), ..or_stopped(n, listing)? };
        let listing = self.cut_to(listing, task.amount, task.counted());
        self.printer.representations(listing, Some(form.coefficients()[2].magnitude()));
        Ok(true)
    }

    fn selected<'a, T: 'a>(
        &mut self,
        n: &'a BigInt,
        Selection { entries, count, sorted, unsolvable }: Selection<T>,
        form: &BinaryForm,
        task: &SquaresTask,
    ) -> Listing<'a, T> {
        let is_several = task.amount.limit.is_some_and(|limit| limit > 1);
        self.notes.extend((!sorted && is_several).then(|| UNSORTED.into()));
        match count {
            None => Listing::sample(n, entries),
            Some(count) if count.is_zero() => {
                let reason =
                    unsolvable.and_then(|none| phrases::no_solution(&none, form.discriminant()));
                Listing::none(n, reason.unwrap_or_else(|| no_solution(task)))
            }
            Some(count) => Listing { sorted, ..Listing::whole(n, entries.into_iter(), count) },
        }
    }

    /// Only trying every root tells this method how many solutions there are.
    /// `None` for an input that is not wanted.
    fn solutions<'a>(
        &mut self,
        n: &'a BigInt,
        search: &Cornacchia,
        task: &SquaresTask,
    ) -> Result<Option<Listing<'a, Representation>>, Unanswered> {
        let needs_count = matches!(task.wanted, Wanted::Exactly(_));
        let enough = match task.amount.limit {
            _ if search.can_be_sorted() => usize::MAX,
            Some(limit) if limit <= SORTED_ENTRIES && !needs_count => limit.max(1),
            _ => return Err(TOO_MANY_ROOTS),
        };
        let mut found = Vec::new();
        let searched = search.search(self.control, |solution| {
            found.extend(Some(solution).filter(|solution| is_listed(solution, task)));
            if found.len() < enough { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        found.sort_unstable();
        let signs = |way: &Representation| {
            4usize >> (u8::from(way.x.is_zero()) + u8::from(way.y.is_zero()))
        };
        let counted = match task.counting {
            Counting::Signed => found.iter().map(signs).sum(),
            _ => found.len(),
        };
        Ok(Some(match searched {
            Err(Error::Stopped) => Listing::stopped(n, found),
            Err(error) => return Err(error.into()),
            Ok(()) if !task.wanted.includes(&counted.into()) => return Ok(None),
            Ok(()) if found.is_empty() => Listing::none(n, no_solution(task)),
            Ok(()) if found.len() < enough => {
                let count = if task.amount.count { counted } else { found.len() };
                Listing::whole(n, found.into_iter(), count.into())
            }
            Ok(()) => {
                self.notes.extend((enough > 1).then(|| UNSORTED.into()));
                Listing::sample(n, found)
            }
        }))
    }

    /// Ax² + Bxy + Cy² = n.
    pub fn binary_form(
        &mut self,
        typed: &TypedNumber,
        form: &BinaryForm,
        task: &SquaresTask,
    ) -> Result<(), Unanswered> {
        let n = &typed.n;
        let control = self.control;
        form.check_discriminant()?;
        let factors =
            self.factor_by(|| form.factor_as_needed(n.magnitude(), &typed.hints, control));
        let listing = match form.select(&factors, n.is_negative(), request(task), control) {
            Ok(Selection { count: Some(count), .. }) if !task.wanted.includes(&count) => {
                return Ok(());
            }
            Ok(found) => Ok(self.selected(n, found, form, task)),
            Err(error) => Err(error.into()),
        };
        let listing = Listing { factors: Some(&factors), ..or_stopped(n, listing)? };
        // Finding the solutions has found the automorph too. If there are none it costs extra work,
        // which is worth doing only for JSON, where it is printed all the same.
        let has_points = !listing.stopped && listing.reason.is_none();
        let is_needed = has_points || self.settings.format == Format::Json;
        let automorph = is_needed.then(|| form.automorph(control).ok()).flatten().flatten();
        let counted = if form.is_definite() { Counted::OppositePairs } else { Counted::Classes };
        let listing = self.cut_to(listing, task.amount, counted);
        self.printer.form_points(listing, form, automorph);
        Ok(())
    }

    pub fn pell(&mut self, n: &BigInt) -> Result<(), Unanswered> {
        let found = if n.is_negative() { None } else { pell(n.magnitude(), self.control)? };
        match found {
            Some(found) => self.printer.pell(&found),
            None => self.printer.no_pell(n),
        }
        Ok(())
    }
}

/// What the flags need of a list. Even under `--limit 0`, one entry shows that there are some.
fn request(task: &SquaresTask) -> Request {
    let limit = task.amount.limit.map_or(usize::MAX, |limit| limit.max(1));
    Request {
        limit: if task.amount.count { 0 } else { limit },
        primitive: task.primitive,
        needs_count: task.amount.count || matches!(task.wanted, Wanted::Exactly(_)),
    }
}

/// The reason where no better one is known, or where the flags have left out every solution.
fn no_solution(task: &SquaresTask) -> Formula {
    formula!(match (task.primitive, task.is_positive()) {
        (false, false) => "no solution",
        (true, false) => "no primitive solution",
        (false, true) => "no positive solution",
        (true, true) => "no positive primitive solution",
    })
}
