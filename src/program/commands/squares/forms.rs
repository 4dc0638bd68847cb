//! Lists or counts the solutions for other forms than x² + y².

use super::answer::{print, print_points};
use super::left_side::Diagonal;
use super::options::Options;
use crate::library::error::Error;
use crate::library::forms::{BinaryForm, Request, Selection};
use crate::library::limits::SORTED_ENTRIES;
use crate::library::primes::Factorization;
use crate::library::squares::{Cornacchia, Counting, Representation};
use crate::program::commands::common::amount::Wanted;
use crate::program::commands::common::listing::{Counted, Listing, or_stopped};
use crate::program::commands::common::messages::Unanswered;
use crate::program::commands::common::work::{TypedNumber, UNSORTED, Work};
use crate::program::notation::phrases::{self, NEGATIVE};
use crate::program::notation::{Format, Formula, formula};
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, Zero};
use std::ops::ControlFlow;

const TOO_MANY_ROOTS: Unanswered = Unanswered::Usage(
    "over the limit of 2^20 roots to try for --form; use --first or a smaller --limit K, without --count or --ways",
);

/// Answers x² + D·y² = n.
pub fn diagonal_form(
    work: &mut Work,
    typed: &TypedNumber,
    Diagonal { d, form }: &Diagonal,
    options: &Options,
) -> Result<(), Unanswered> {
    let n = &typed.n;
    let control = work.control;
    if n.is_negative() {
        if options.wanted.includes(&BigUint::ZERO) {
            let none = work.cut_to(
                Listing::none(n, formula!(NEGATIVE)),
                options.amount,
                options.counted(),
            );
            print(&mut work.printer, none, Some(d));
        }
        return Ok(());
    }
    let factors = work.factor_by(|| form.factor_as_needed(n.magnitude(), &typed.hints, control));
    if few_of_diagonal_form(work, n, &factors, form, options)? {
        return Ok(());
    }
    let listing = if form.obstruction_from_factors(&factors, false).is_some() {
        options.wanted.includes(&BigUint::ZERO).then(|| Listing::none(n, no_solution(options)))
    } else {
        let search = Cornacchia::new(&factors, d, control).map_err(Unanswered::from);
        let found = search.and_then(|search| solutions(work, n, &search, options)).transpose();
        let found = found.map(|listing| or_stopped(n, listing)).transpose()?;
        found.map(|listing| Listing { factors: Some(&factors), ..listing })
    };
    let Some(mut listing) = listing else { return Ok(()) };
    // The search above gives no reason for a failure. The general method does, but is slower.
    let prints_reason = !options.amount.count || work.printer.writes_fields();
    if listing.reason.is_some()
        && prints_reason
        && let Ok(found) = form.solutions_from(&factors, false, control)
    {
        listing.reason = phrases::no_solution(&found, form.discriminant()).or(listing.reason);
    }
    let listing = work.cut_to(listing, options.amount, options.counted());
    print(&mut work.printer, listing, Some(d));
    Ok(())
}

/// Answers `--first`, `--limit` and `--count` without the whole list. It returns false, and leaves
/// the work to Cornacchia's method, where that is as quick or composition meets its limits.
fn few_of_diagonal_form(
    work: &mut Work,
    n: &BigInt,
    factors: &Factorization,
    form: &BinaryForm,
    options: &Options,
) -> Result<bool, Unanswered> {
    let request = request(options);
    if form.is_quick_to_list(factors, false, request.limit) {
        return Ok(false);
    }
    let listing = match form.select_unsigned(factors, request, options.counting, work.control) {
        Err(Error::TooMany) => return Ok(false),
        Err(error) => Err(error.into()),
        Ok((_, Some(counted))) if !options.wanted.includes(&counted) => return Ok(true),
        Ok((found, counted)) => {
            let count = if options.amount.count { counted } else { found.count };
            Ok(selected(work, n, Selection { count, ..found }, form, options))
        }
    };
    let listing = Listing { factors: Some(factors), ..or_stopped(n, listing)? };
    let listing = work.cut_to(listing, options.amount, options.counted());
    print(&mut work.printer, listing, Some(form.coefficients()[2].magnitude()));
    Ok(true)
}

fn selected<'a, T: 'a>(
    work: &mut Work,
    n: &'a BigInt,
    Selection { entries, count, sorted, unsolvable }: Selection<T>,
    form: &BinaryForm,
    options: &Options,
) -> Listing<'a, T> {
    let is_several = options.amount.limit.is_some_and(|limit| limit > 1);
    work.notes.extend((!sorted && is_several).then(|| UNSORTED.into()));
    match count {
        None => Listing::sample(n, entries),
        Some(count) if count.is_zero() => {
            let reason =
                unsolvable.and_then(|none| phrases::no_solution(&none, form.discriminant()));
            Listing::none(n, reason.unwrap_or_else(|| no_solution(options)))
        }
        Some(count) => Listing { sorted, ..Listing::whole(n, entries.into_iter(), count) },
    }
}

/// Lists the solutions by Cornacchia's method, which can count them only by trying every root.
/// It returns `None` for an input that is not wanted.
fn solutions<'a>(
    work: &mut Work,
    n: &'a BigInt,
    search: &Cornacchia,
    options: &Options,
) -> Result<Option<Listing<'a, Representation>>, Unanswered> {
    let needs_count = matches!(options.wanted, Wanted::Exactly(_));
    let enough = match options.amount.limit {
        _ if search.can_be_sorted() => usize::MAX,
        Some(limit) if limit <= SORTED_ENTRIES && !needs_count => limit.max(1),
        _ => return Err(TOO_MANY_ROOTS),
    };
    let mut found = Vec::new();
    let searched = search.search(work.control, |solution| {
        found.extend(Some(solution).filter(|solution| options.lists(solution)));
        if found.len() < enough { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    found.sort_unstable();
    let signs =
        |way: &Representation| 4usize >> (u8::from(way.x.is_zero()) + u8::from(way.y.is_zero()));
    let counted = match options.counting {
        Counting::Signed => found.iter().map(signs).sum(),
        _ => found.len(),
    };
    Ok(Some(match searched {
        Err(Error::Stopped) => Listing::stopped(n, found),
        Err(error) => return Err(error.into()),
        Ok(()) if !options.wanted.includes(&counted.into()) => return Ok(None),
        Ok(()) if found.is_empty() => Listing::none(n, no_solution(options)),
        Ok(()) if found.len() < enough => {
            let count = if options.amount.count { counted } else { found.len() };
            Listing::whole(n, found.into_iter(), count.into())
        }
        Ok(()) => {
            work.notes.extend((enough > 1).then(|| UNSORTED.into()));
            Listing::sample(n, found)
        }
    }))
}

/// Answers Ax² + Bxy + Cy² = n.
pub fn binary_form(
    work: &mut Work,
    typed: &TypedNumber,
    form: &BinaryForm,
    options: &Options,
) -> Result<(), Unanswered> {
    let n = &typed.n;
    let control = work.control;
    form.check_discriminant()?;
    let factors = work.factor_by(|| form.factor_as_needed(n.magnitude(), &typed.hints, control));
    let listing = match form.select(&factors, n.is_negative(), request(options), control) {
        Ok(Selection { count: Some(count), .. }) if !options.wanted.includes(&count) => {
            return Ok(());
        }
        Ok(found) => Ok(selected(work, n, found, form, options)),
        Err(error) => Err(error.into()),
    };
    let listing = Listing { factors: Some(&factors), ..or_stopped(n, listing)? };
    // Finding the solutions has found the automorph too. If there are none it costs extra work,
    // which is worth doing only for JSON, where it is printed all the same.
    let has_points = !listing.stopped && listing.reason.is_none();
    let is_needed = has_points || work.printer.format() == Format::Json;
    let automorph = is_needed.then(|| form.automorph(control).ok()).flatten().flatten();
    let counted = if form.is_definite() { Counted::OppositePairs } else { Counted::Classes };
    let listing = work.cut_to(listing, options.amount, counted);
    print_points(&mut work.printer, listing, form, automorph);
    Ok(())
}

/// Says what the flags need of a list. Even `--limit 0` needs one entry, to know that there are any.
fn request(options: &Options) -> Request {
    let limit = options.amount.limit.map_or(usize::MAX, |limit| limit.max(1));
    Request {
        limit: if options.amount.count { 0 } else { limit },
        primitive: options.primitive,
        needs_count: options.amount.count || matches!(options.wanted, Wanted::Exactly(_)),
        by_size: false,
    }
}

/// Gives the reason if no better one is known, or if the flags have left out every solution.
fn no_solution(options: &Options) -> Formula {
    formula!(match (options.primitive, options.is_positive()) {
        (false, false) => "no solution",
        (true, false) => "no primitive solution",
        (false, true) => "no positive solution",
        (true, true) => "no positive primitive solution",
    })
}
