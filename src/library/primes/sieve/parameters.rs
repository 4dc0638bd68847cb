//! The sizes and bounds that the sieve works with, for each size of n.

#[derive(Clone, Copy, Debug)]
pub struct Parameters {
    /// How many primes the factor base has.
    pub primes: usize,
    /// Each polynomial is sieved for −length/2 ≤ x < length/2. A multiple of 64.
    pub length: usize,
    /// How many of the least primes are not sieved: they cost the most and say the least.
    pub unsieved: usize,
    /// The bits of a value that those primes may supply.
    pub allowance_bits: f64,
    /// A large prime has at most this many bits, and under 32.
    pub large_bits: f64,
    /// What the base leaves of a value has at most this many bits. If that is more than
    /// `large_bits`, it may be the product of two large primes.
    pub cofactor_bits: f64,
}

/// The longest interval: a position must fit 16 bits.
pub const MAX_LENGTH: usize = 1 << 16;

/// Bits of n, and then the fields of [`Parameters`] in order. Sizes in between are interpolated.
///
/// Each field was varied in turn on a Zen 5, where a quarter more or fewer primes, or two bits
/// either way, changes the time by under a tenth. To 50 digits the measure was whole runs. From
/// there to 110 it was the rate of relations in a sample, with a simulated graph to say how many
/// are needed. The last row is extrapolated. Two large primes overtake one at about 76 digits.
const TABLE: [(u64, usize, usize, usize, f64, f64, f64); 18] = [
    (64, 60, 4096, 6, 5.0, 12.0, 12.0),
    (83, 90, 4096, 8, 8.0, 13.0, 13.0),
    (100, 160, 4096, 10, 11.0, 14.5, 14.5),
    (116, 260, 8192, 14, 13.0, 16.5, 16.5),
    (133, 480, 8192, 20, 18.0, 18.5, 18.5),
    (149, 850, 16384, 24, 22.0, 20.5, 20.5),
    (166, 1600, 16384, 32, 26.0, 21.5, 21.5),
    (182, 3600, 16384, 64, 30.0, 23.5, 23.5),
    (199, 6000, 32768, 96, 34.0, 25.0, 25.0),
    (216, 11_000, 32768, 96, 35.0, 26.0, 26.0),
    (236, 18_000, 32768, 96, 37.0, 27.0, 27.0),
    (252, 29_000, 65536, 96, 38.0, 28.0, 28.0),
    (253, 19_000, 65536, 96, 30.0, 26.5, 43.0),
    (266, 28_000, 65536, 96, 31.0, 27.0, 45.0),
    (299, 60_000, 65536, 128, 34.0, 28.5, 49.5),
    (332, 110_000, 65536, 128, 37.0, 30.0, 53.5),
    (365, 170_000, 65536, 128, 39.0, 31.0, 57.0),
    (400, 280_000, 65536, 128, 41.0, 31.5, 59.0),
];

impl Parameters {
    pub fn for_bits(bits: u64) -> Self {
        let above = TABLE.partition_point(|row| row.0 < bits).clamp(1, TABLE.len() - 1);
        let (low, high) = (TABLE[above - 1], TABLE[above]);
        let along = bits.saturating_sub(low.0) as f64 / (high.0 - low.0) as f64;
        let between = |low: f64, high: f64| low + (high - low) * along;
        Self {
            primes: between(low.1 as f64, high.1 as f64) as usize,
            length: high.2,
            unsieved: between(low.3 as f64, high.3 as f64) as usize,
            allowance_bits: between(low.4, high.4),
            large_bits: between(low.5, high.5),
            cofactor_bits: between(low.6, high.6),
        }
    }

    /// Without vector instructions each new polynomial costs more, so a longer interval pays.
    pub fn with_longer_interval(self) -> Self {
        Self { length: MAX_LENGTH.min(2 * self.length), ..self }
    }
}
