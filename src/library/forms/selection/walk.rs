//! Goes through the products without multiplying them out. A reduced form and a position tell
//! whether a product is a solution, and where, and both are short however long n is.

use super::composition::{Composer, Value};
use super::curve::Curve;
use super::products::Products;
use crate::library::error::Error;
use crate::library::forms::quadratic::Quadratic;
use crate::library::limits::{TALLY_PRODUCTS, TALLY_STEPS};
use num_bigint::BigUint;
use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;
use std::rc::Rc;

/// A reduced form that the walk has met.
struct Stop {
    /// Its number, unless it came after the tables were full.
    number: Option<usize>,
    form: Quadratic,
    /// If it is in the class to be solved, what carries a position over to the curve.
    landing: Option<f64>,
}

/// A value without its size: a form and a position on it.
type Place = (Rc<Stop>, f64);

pub struct Walk<'a> {
    composer: Composer<'a>,
    curve: &'a Curve<'a>,
    start: Place,
    /// For each split, what takes one choice to the next, and the last choice.
    steps: Vec<(Place, u64)>,
    stops: HashMap<Quadratic, Rc<Stop>>,
    /// The product of two numbered forms.
    products: HashMap<(usize, usize), Place>,
    /// After a tally, the forms that lead on to a solution once so many choices are made.
    hopeful: Option<Vec<HashSet<Option<usize>>>>,
}

impl<'a> Walk<'a> {
    pub fn new(
        products: &mut Products,
        curve: &'a Curve,
        composer: Composer<'a>,
    ) -> Result<Self, Error> {
        let first = products.value(&vec![0; products.splits.len()])?;
        let position = first.form.position(&composer.discriminant.value, &first.point);
        let landing = curve.landing(&first.form, composer.control)?;
        let mut walk = Self {
            composer,
            curve,
            start: (Rc::new(Stop { number: Some(0), form: first.form, landing }), position),
            steps: Vec::new(),
            stops: HashMap::new(),
            products: HashMap::new(),
            hopeful: None,
        };
        walk.stops.insert(walk.start.0.form.clone(), walk.start.0.clone());
        for split in &products.splits {
            // Up to a whole number, dividing by the opposite way is multiplying by this one.
            let step = walk.place(composer.power(&split.way, 2)?)?;
            walk.steps.push((step, split.exponent));
        }
        Ok(walk)
    }

    /// Shows `visit` the choices of each product in turn, and its position if it is a solution.
    /// After a [`tally`](Self::tally) it sees only solutions.
    pub fn each(
        &mut self,
        mut visit: impl FnMut(&[u64], Option<f64>) -> Result<ControlFlow<()>, Error>,
    ) -> Result<(), Error> {
        let mut choices = vec![0; self.steps.len()];
        // The place after each number of choices, where those not yet made count as 0.
        let mut path = vec![self.start.clone()];
        for round in 1u64.. {
            if round % 4096 == 0 {
                self.composer.control.check()?;
            }
            let made = path.len() - 1;
            let (stop, position) = &path[made];
            if self.hopeful.as_ref().is_none_or(|hopeful| hopeful[made].contains(&stop.number)) {
                if made < choices.len() {
                    choices[made] = 0;
                    path.push(path[made].clone());
                    continue;
                }
                if visit(&choices, stop.landing.map(|landing| landing + position))?.is_break() {
                    break;
                }
            }
            let open = (0..made).rfind(|&split| choices[split] < self.steps[split].1);
            let Some(split) = open else { break };
            choices[split] += 1;
            path.truncate(split + 2);
            path[split + 1] = self.next(&path[split + 1], split)?;
        }
        Ok(())
    }

    /// How many products are solutions, by counting those that share a form together. `None` if the
    /// forms are too many for that.
    pub fn tally(&mut self) -> Result<Option<BigUint>, Error> {
        let mut layers = vec![vec![self.start.0.clone()]];
        let mut steps = 0;
        for split in 0..self.steps.len() {
            steps += layers[split].len() as u64 * (self.steps[split].1 + 1);
            if steps > TALLY_STEPS {
                return Ok(None);
            }
            let mut reached = HashMap::new();
            for stop in &layers[split] {
                let stops = self.choices_from(stop, split)?;
                reached.extend(stops.into_iter().map(|stop| (stop.number, stop)));
                if self.is_full() {
                    return Ok(None);
                }
            }
            layers.push(reached.into_values().collect());
        }
        let solutions = layers.pop().into_iter().flatten().filter(|stop| stop.landing.is_some());
        let mut ways: HashMap<_, _> = solutions.map(|stop| (stop.number, BigUint::ONE)).collect();
        let mut hopeful = vec![ways.keys().copied().collect()];
        for (split, layer) in layers.iter().enumerate().rev() {
            let mut earlier = HashMap::new();
            for stop in layer {
                let stops = self.choices_from(stop, split)?;
                let sum: BigUint = stops.iter().filter_map(|stop| ways.get(&stop.number)).sum();
                earlier.extend((sum.bits() > 0).then_some((stop.number, sum)));
            }
            ways = earlier;
            hopeful.push(ways.keys().copied().collect());
        }
        hopeful.reverse();
        self.hopeful = Some(hopeful);
        Ok(Some(ways.into_values().sum()))
    }

    /// The form that each choice at one split leads to.
    fn choices_from(&mut self, stop: &Rc<Stop>, split: usize) -> Result<Vec<Rc<Stop>>, Error> {
        self.composer.control.check()?;
        let mut place = (stop.clone(), 0.0);
        let mut stops = vec![stop.clone()];
        for _ in 0..self.steps[split].1 {
            place = self.next(&place, split)?;
            stops.push(place.0.clone());
        }
        Ok(stops)
    }

    fn next(&mut self, (stop, position): &Place, split: usize) -> Result<Place, Error> {
        let (step, stride) = self.steps[split].0.clone();
        let pair = stop.number.zip(step.number);
        let (next, shift) = match pair.and_then(|pair| self.products.get(&pair)) {
            Some(known) => known.clone(),
            None => {
                let [first, second] = [stop, &step].map(|stop| Value::leading(&stop.form));
                let product = self.place(self.composer.product(&first, &second)?)?;
                if let Some(pair) = pair.filter(|_| !self.is_full()) {
                    self.products.insert(pair, product.clone());
                }
                product
            }
        };
        Ok((next, self.curve.wrapped(position + stride + shift)))
    }

    fn place(&mut self, Value { form, point }: Value) -> Result<Place, Error> {
        let position = form.position(&self.composer.discriminant.value, &point);
        if let Some(stop) = self.stops.get(&form) {
            return Ok((stop.clone(), position));
        }
        let number = (!self.is_full()).then_some(self.stops.len());
        let landing = self.curve.landing(&form, self.composer.control)?;
        let stop = Rc::new(Stop { number, form, landing });
        if number.is_some() {
            self.stops.insert(stop.form.clone(), stop.clone());
        }
        Ok((stop, position))
    }

    /// Long forms fill the tables sooner.
    fn is_full(&self) -> bool {
        let weight = 1 + self.composer.discriminant.value.bits() / 1024;
        self.products.len() as u64 * weight >= TALLY_PRODUCTS
    }
}
