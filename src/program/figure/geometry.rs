//! Places on a figure's page. The unit is the width of a digit, x runs right and y runs down.

use std::ops::{Add, Mul, Sub};

/// A place, or the step from one place to another.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct At {
    pub x: f64,
    pub y: f64,
}

pub const fn at(x: f64, y: f64) -> At {
    At { x, y }
}

impl Add for At {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        at(self.x + other.x, self.y + other.y)
    }
}

impl Sub for At {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        at(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for At {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        at(self.x * factor, self.y * factor)
    }
}

impl At {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    /// The step of length 1 in this direction, or no step if there is no direction.
    pub fn unit(self) -> Self {
        if self.length() > 0.0 { self * self.length().recip() } else { self }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Turned anticlockwise, as it is seen.
    pub fn turned(self, angle: f64) -> Self {
        self * angle.cos() + self.normal() * angle.sin()
    }

    /// Turned a quarter anticlockwise.
    pub fn normal(self) -> Self {
        at(self.y, -self.x)
    }
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub least: At,
    pub most: At,
}

impl Bounds {
    pub fn new(corner: At, size: At) -> Self {
        Self { least: corner, most: corner + size }
    }

    pub fn centred(centre: At, size: At) -> Self {
        Self::new(centre - size * 0.5, size)
    }

    /// The least rectangle that holds all the places.
    pub fn of(places: impl IntoIterator<Item = At>) -> Self {
        let each = places.into_iter().map(|place| Self { least: place, most: place });
        let joined = each.reduce(|all, one| Self {
            least: at(all.least.x.min(one.least.x), all.least.y.min(one.least.y)),
            most: at(all.most.x.max(one.most.x), all.most.y.max(one.most.y)),
        });
        joined.unwrap_or(Self::new(At::default(), At::default()))
    }

    pub fn size(self) -> At {
        self.most - self.least
    }

    pub fn centre(self) -> At {
        (self.least + self.most) * 0.5
    }

    pub fn corners(self) -> [At; 4] {
        [self.least, at(self.most.x, self.least.y), self.most, at(self.least.x, self.most.y)]
    }

    /// Larger by this much on each side.
    pub fn grown(self, by: At) -> Self {
        Self { least: self.least - by, most: self.most + by }
    }

    /// Smaller by this much on each side, but never inside out.
    pub fn shrunk(self, by: At) -> Self {
        let most = self.size() * 0.45;
        self.grown(at(-by.x.min(most.x), -by.y.min(most.y)))
    }

    pub fn contains(self, place: At) -> bool {
        (self.least.x..=self.most.x).contains(&place.x)
            && (self.least.y..=self.most.y).contains(&place.y)
    }

    /// Whether they share more than an edge.
    pub fn overlaps(self, other: Self) -> bool {
        self.least.x < other.most.x
            && other.least.x < self.most.x
            && self.least.y < other.most.y
            && other.least.y < self.most.y
    }

    pub fn distance(self, place: At) -> f64 {
        let across = (self.least.x - place.x).max(place.x - self.most.x).max(0.0);
        let down = (self.least.y - place.y).max(place.y - self.most.y).max(0.0);
        across.hypot(down)
    }

    /// How far inside each of the four sides a place is.
    fn depths(self, place: At) -> [f64; 4] {
        let (from_least, to_most) = (place - self.least, self.most - place);
        [from_least.x, from_least.y, to_most.x, to_most.y]
    }

    /// The part of a straight line that is inside.
    pub fn clip(self, from: At, to: At) -> Option<[At; 2]> {
        let (mut enters, mut leaves) = (0.0, 1.0);
        for (start, end) in self.depths(from).into_iter().zip(self.depths(to)) {
            match (start >= 0.0, end >= 0.0) {
                (true, true) => {}
                (false, false) => return None,
                (false, true) => enters = f64::max(enters, start / (start - end)),
                (true, false) => leaves = f64::min(leaves, start / (start - end)),
            }
        }
        let along = |share: f64| if share == 1.0 { to } else { from + (to - from) * share };
        (enters <= leaves).then(|| [along(enters), along(leaves)])
    }

    /// The stretches of a path that are outside.
    pub fn outside_of_path(self, path: Vec<At>) -> Vec<Vec<At>> {
        let mut stretches = Vec::new();
        let mut stretch = Vec::from_iter(path.first().copied());
        for ends in path.windows(2) {
            if let Some([enters, leaves]) = self.clip(ends[0], ends[1]) {
                stretch.push(enters);
                stretches.push(std::mem::replace(&mut stretch, vec![leaves]));
            }
            stretch.push(ends[1]);
        }
        stretches.push(stretch);
        stretches.retain(|stretch| stretch.windows(2).any(|ends| ends[0] != ends[1]));
        stretches
    }

    /// The stretches of a path that are inside.
    pub fn clip_path(self, path: &[At]) -> Vec<Vec<At>> {
        let mut stretches: Vec<Vec<At>> = Vec::new();
        for [from, to] in path.windows(2).filter_map(|ends| self.clip(ends[0], ends[1])) {
            match stretches.last_mut().filter(|stretch| stretch.last() == Some(&from)) {
                Some(stretch) => stretch.push(to),
                None => stretches.push(vec![from, to]),
            }
        }
        stretches
    }

    /// The part of a convex polygon that is inside, cut along one side after another.
    pub fn clip_polygon(self, corners: &[At]) -> Vec<At> {
        (0..4).fold(corners.to_vec(), |corners, side| {
            let mut kept = Vec::new();
            for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                let (start, end) = (self.depths(from)[side], self.depths(to)[side]);
                if start >= 0.0 {
                    kept.push(from);
                }
                if (start >= 0.0) != (end >= 0.0) {
                    kept.push(from + (to - from) * (start / (start - end)));
                }
            }
            kept
        })
    }
}
