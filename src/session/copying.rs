//! Copying: what `y` takes from each pane, and the job that writes it out.

use super::export::Export;
use super::items::Item;
use super::jobs::Update;
use super::{Effect, Lane, Pane, Session, View};
use crate::limits::COPY_BYTES;
use crate::notation::phrases::{self, sum_of_squares};
use crate::notation::{Format, Formula, Printer, formula};
use num_bigint::BigUint;

impl Session {
    /// `y`: what has the focus, as plain ASCII.
    pub(super) fn copy_focused(&mut self) {
        let line = |name, line: Option<Formula>| {
            Ok(Export::new(
                name,
                Format::Plain,
                line.map(|line| move |printer: &mut Printer| printer.sentence(&line))
                    .ok_or("There is nothing to copy here.")?,
            ))
        };
        let number = |value: Option<BigUint>| value.map(|value| formula!("{}", value));
        let (run, subject) = (self.explored().map(|explored| &explored.run), self.subject.as_ref());
        let export = match (self.focus, self.view) {
            (Pane::Quotients, _) | (Pane::View, Some(View::Tiling)) => {
                self.export(Item::Quotients, Format::Plain)
            }
            (Pane::Remainders, _) => {
                line("the remainder", number(run.and_then(|run| run.remainder(self.remainder()))))
            }
            (Pane::View, Some(View::Descent)) => self.export(Item::Descent, Format::Plain),
            (Pane::View, Some(View::Gaussian)) => self.export(Item::Gaussian, Format::Plain),
            (Pane::View, Some(View::Continuants)) => line(
                "the continuant",
                number(
                    run.and_then(|run| run.continuant(self.continuant().0, self.continuant().1)),
                ),
            ),
            (Pane::View, Some(View::Inverse)) => line(
                "the inverse",
                number(self.explored().and_then(|explored| {
                    Some(explored.inverse.as_ref()?.as_ref().ok()?.inverse.clone())
                })),
            ),
            (Pane::Explorer, _) | (Pane::View, Some(View::Proof))
                if self.palindrome().is_some() =>
            {
                line("the identity", self.identity().map(phrases::identity))
            }
            _ => line(
                "n",
                subject.map(|subject| {
                    let squares = match (
                        self.explored().and_then(|explored| explored.representation.as_ref()),
                        &subject.fewest,
                    ) {
                        (Some(found), _) => {
                            formula!(" = {}", phrases::representation(found, None))
                        }
                        (None, Some(Some(fewest))) => {
                            formula!(" = {}", sum_of_squares(&fewest.squares))
                        }
                        _ => Formula::default(),
                    };
                    formula!("{}{}", &subject.n, squares)
                }),
            ),
        };
        match export {
            Ok(export) => self.copy(export),
            Err(reason) => self.complain(reason),
        }
    }

    pub(super) fn copy(&mut self, export: Export) {
        self.jobs.start(Lane::Copy, move |control, _| {
            let (name, mut bytes) = (export.name, Vec::new());
            Update::Copy(match export.write(&mut bytes, COPY_BYTES, control) {
                Err(_) => Err("Not copied: over the limit of 8 MB for one copy. Press s to save it to a file.".into()),
                Ok(()) if bytes.is_empty() => Err("There is nothing to copy: with s = 0 every identity is trivial.".into()),
                Ok(()) => {
                    let text = String::from_utf8_lossy(&bytes).trim_end().to_owned();
                    let short = text.len() <= 36 && text.is_ascii() && !text.contains('\n');
                    Ok(Effect::Copy { what: if short { text.clone() } else { format!("{name} ({} bytes)", text.len()) }, text })
                }
            })
        });
    }
}
