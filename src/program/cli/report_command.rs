//! The command `report`.

use super::answer::Answer;
use crate::library::error::Error;
use crate::library::ranges::WordFactors;
use crate::program::input::Reading;
use crate::program::question::Subject;

impl Answer<'_> {
    pub fn report(&mut self, reading: Reading) -> Result<(), Error> {
        // A number has one report however it was spelled, so squares that were typed pick no run.
        let mut subject = Subject::of(reading.query.into(), self.control)?;
        if subject.question.rests_on_factors() {
            subject.hints = self.with_known_factors(subject.n.clone(), subject.hints).hints;
            subject.factors = self.sieved.map(WordFactors::to_factorization);
        }
        subject.answer(self.control);
        if let Some(refusal) = subject.refusal() {
            return Err(refusal.clone());
        }
        self.printer.report(&subject);
        Ok(())
    }
}
