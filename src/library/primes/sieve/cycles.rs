//! Finds the sets of relations in which every large prime comes an even number of times (Lenstra
//! and Manasse, *Factoring with two large primes*, 1994).
//!
//! Draw a point for 1 and for each large prime, and let each relation be an edge between its two.
//! The sets that we want are then the cycles. A relation with no large prime is a loop at 1.

use super::lists::{Lists, Numbering, poll};
use crate::library::control::{Control, Stopped};

pub struct Graph {
    points: Numbering,
    edges: Vec<[u32; 2]>,
    /// Following these from any point ends at one point for each connected part.
    leaders: Vec<u32>,
    cycle_count: usize,
}

/// How a search first reached a point.
#[derive(Clone, Copy)]
struct Arrival {
    from: u32,
    edge: u32,
    depth: u32,
}

impl Graph {
    /// For the relations of a base with this many primes.
    pub fn new(primes: usize) -> Self {
        let points = Numbering::new(primes);
        let mut graph = Self { points, edges: Vec::new(), leaders: Vec::new(), cycle_count: 0 };
        // Most cycles pass through 1, so they are shortest if the search starts there.
        graph.point(1);
        graph
    }

    /// How many independent cycles there are.
    pub fn cycle_count(&self) -> usize {
        self.cycle_count
    }

    pub fn add_edge(&mut self, primes: [u32; 2]) {
        let ends = primes.map(|prime| self.point(prime));
        let [first, second] = ends.map(|point| self.leader(point));
        self.leaders[first.max(second) as usize] = first.min(second);
        self.cycle_count += usize::from(first == second);
        self.edges.push(ends);
    }

    fn point(&mut self, prime: u32) -> u32 {
        let (point, is_new) = self.points.number(prime.into());
        if is_new {
            self.leaders.push(point);
        }
        point
    }

    fn leader(&mut self, mut point: u32) -> u32 {
        while self.leaders[point as usize] != point {
            // Skipping a step shortens the way for the next time.
            let further = self.leaders[self.leaders[point as usize] as usize];
            self.leaders[point as usize] = further;
            point = further;
        }
        point
    }

    /// The edges of each cycle, numbered in the order in which they were added. Each edge that the
    /// search did not use closes one cycle, with the ways back from its ends to where they meet.
    pub fn cycles(&self, control: &Control) -> Result<Lists, Stopped> {
        let arrivals = self.search(control)?;
        let (mut cycles, mut cycle) = (Lists::default(), Vec::new());
        for (edge, &(mut ends)) in (0..).zip(&self.edges) {
            poll(control, edge as usize)?;
            if ends.iter().any(|&end| arrivals[end as usize].edge == edge) {
                continue;
            }
            cycle.push(edge);
            while ends[0] != ends[1] {
                let [first, second] = ends.map(|end| arrivals[end as usize]);
                let (side, arrival) =
                    if first.depth > second.depth { (0, first) } else { (1, second) };
                cycle.push(arrival.edge);
                ends[side] = arrival.from;
            }
            cycles.push(cycle.drain(..));
        }
        Ok(cycles)
    }

    /// Visits every point breadth first, which keeps the cycles short and so the matrix light.
    fn search(&self, control: &Control) -> Result<Vec<Arrival>, Stopped> {
        const NONE: u32 = u32::MAX;
        let (mut arrivals, mut latest) = (Vec::new(), Vec::new());
        for point in 0..self.leaders.len() {
            poll(control, point)?;
            arrivals.push(Arrival { from: NONE, edge: NONE, depth: 0 });
            latest.push(NONE);
        }
        // The ends of edge e are 2e and 2e + 1. Those at one point form a chain, from the latest.
        let (ends, mut earlier) = (self.edges.as_flattened(), Vec::new());
        for (end, &point) in ends.iter().enumerate() {
            poll(control, end)?;
            earlier.push(std::mem::replace(&mut latest[point as usize], end as u32));
        }
        let (mut queue, mut steps) = (std::collections::VecDeque::new(), 0);
        for start in 0..arrivals.len() {
            poll(control, start)?;
            if arrivals[start].depth == 0 {
                arrivals[start].depth = 1;
                queue.push_back(start as u32);
            }
            while let Some(from) = queue.pop_front() {
                let (mut end, depth) = (latest[from as usize], arrivals[from as usize].depth + 1);
                while end != NONE {
                    steps += 1;
                    poll(control, steps)?;
                    let other = ends[end as usize ^ 1];
                    if arrivals[other as usize].depth == 0 {
                        arrivals[other as usize] = Arrival { from, edge: end / 2, depth };
                        queue.push_back(other);
                    }
                    end = earlier[end as usize];
                }
            }
        }
        Ok(arrivals)
    }
}
