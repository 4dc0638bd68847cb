use super::base::score_of;
use super::buckets::{BATCH, Buckets};
use super::cofactor::LargePrimes;
use super::cycles::Graph;
use super::parameters::MAX_LENGTH;
use super::polynomial::SignChange;
use super::short_primes::{Scores, ShortPrimes};
use super::*;
use crate::library::arith::{rem_word, word::inverse_mod};
use crate::library::primes::{next_prime, primes_in};
use crate::library::random::Random;
use crate::library::testing::random_bits;
use num_bigint::BigInt;
use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Calls a generic function with each kernel that this processor can run.
macro_rules! on_each_kernel {
    ($check:ident) => {
        $check(kernel::Portable);
        #[cfg(target_arch = "x86_64")]
        {
            kernel::Avx2::detect().map($check);
            kernel::Avx512::detect().map($check);
        }
    };
}

/// For 30 digits, in the proportions of 90: most primes go through buckets, and most relations
/// have two large primes.
const MINIATURE: Parameters = Parameters {
    primes: 200,
    length: 512,
    unsieved: 8,
    allowance_bits: 6.0,
    large_bits: 16.0,
    cofactor_bits: 29.0,
};

fn two_primes(random: &mut Random, bits: u64) -> [BigUint; 2] {
    [bits / 2, bits.div_ceil(2)]
        .map(|bits| next_prime(&random_bits(random, bits), &Control::new()).unwrap())
}

fn semiprime(seed: u64, bits: u64) -> BigUint {
    two_primes(&mut Random(seed), bits).iter().product()
}

fn base_for(n: &BigUint, parameters: Parameters) -> Base {
    let Ok(Outcome::Base(base)) = Base::find(n, parameters, &Control::new()) else { panic!() };
    base
}

#[test]
fn semiprimes_of_every_small_size_are_split() {
    let mut random = Random(4);
    for bits in (66..=124).step_by(2).chain(66..=80).chain([140, 152]) {
        let primes = two_primes(&mut random, bits);
        let divisor = split(&primes.iter().product(), &Control::new()).unwrap();
        assert!(primes.contains(&divisor.expect("the sieve failed")), "{primes:?}");
    }
}

#[test]
fn each_kernel_splits_with_buckets_and_two_large_primes() {
    fn check(kernel: impl Kernel) {
        for (threads, bits) in [(1, 90), (2, 114)] {
            let primes = two_primes(&mut Random(bits), bits);
            let control = &Control::new().with_threads(threads);
            let divisor = split_with(kernel, MINIATURE, &primes.iter().product(), control);
            assert!(primes.contains(&divisor.unwrap().unwrap()));
        }
    }
    on_each_kernel!(check);
}

#[test]
fn a_prime_of_the_base_that_divides_n_is_returned() {
    assert_eq!(split(&(semiprime(1, 90) * 101u32), &Control::new()), Ok(Some(101u32.into())));
}

#[test]
fn every_relation_is_an_exact_factorization_and_none_is_kept_twice() {
    fn check(kernel: impl Kernel) {
        let base = base_for(&semiprime(2, 100), MINIATURE);
        let (mut chooser, mut scanner) = (Chooser::new(&base), Scanner::new(kernel, &base));
        let (mut relations, mut count) = (Relations::new(&base), 0);
        let families: Vec<_> = (0..8).map(|_| chooser.next().unwrap()).collect();
        for (round, family) in families.iter().chain(&families).enumerate() {
            let number = relations.add_family(family.clone());
            let cycles = relations.graph.cycle_count();
            let deliver = &mut |found: &mut Vec<_>| {
                count += if round < families.len() { found.len() as u32 } else { 0 };
                found.drain(..).for_each(|found| relations.add(number, found));
                true
            };
            scanner.scan(family, &Control::new(), deliver).unwrap();
            assert!(round < families.len() || relations.graph.cycle_count() == cycles);
        }
        let (mut by_large_primes, mut from_buckets) = ([0; 3], 0);
        for index in 0..count {
            let relation = relations.get(index);
            let small = relations.places(index).map(|place| base.primes[place]);
            let size = small.chain(relation.large).product::<BigInt>() << relation.twos;
            let value = BigInt::from(relations.root(index).pow(2)) - BigInt::from(base.kn.clone());
            assert_eq!(value, if relation.negative { -size } else { size });
            by_large_primes[relation.large.iter().filter(|&&prime| prime > 1).count()] += 1;
            from_buckets += relations.places(index).filter(|&at| at >= base.short_count).count();
        }
        assert!(by_large_primes.iter().all(|&count| count > 5) && from_buckets > 50);
    }
    on_each_kernel!(check);
}

/// A base with the longest interval, more primes of one score than a band can hold, and the
/// largest primes that are allowed. Its roots are arbitrary, which is all the same to the sieving.
fn extreme_base() -> Base {
    let stretches = [3..4000, 64_000..67_000, 3_000_000..4_100_000, (1 << 25) - 9000..1 << 25];
    let primes: Vec<u32> = stretches.into_iter().flat_map(primes_in).map(|p| p as u32).collect();
    Base {
        parameters: Parameters { primes: primes.len(), ..Parameters::for_bits(MAX_BITS) },
        kn: semiprime(3, MAX_BITS),
        roots: primes.iter().map(|p| p / 3).collect(),
        short_count: primes.partition_point(|&p| (p as usize) < MAX_LENGTH),
        primes,
    }
}

#[test]
fn each_kernel_marks_exactly_the_positions_that_each_prime_divides() {
    fn check(kernel: impl Kernel) {
        let (base, polynomial) = (extreme_base(), BATCH + 2);
        let family = Chooser::new(&base).next().unwrap();
        let (mut short, mut buckets) = (ShortPrimes::new(&base), Buckets::new(&base));
        short.start(&family);
        (0..polynomial).for_each(|before| short.advance(SignChange::after(before)));
        buckets.start(&family, &Control::new()).unwrap();
        buckets.fill(kernel, 0..BATCH);
        buckets.fill(kernel, BATCH..polynomial + 1);
        let mut scores: Scores = [0; size_of::<Scores>()];
        short.sieve(&mut scores);
        buckets.sieve(polynomial, &mut scores);

        // Solve 2Ax + B ≡ ±root for each prime. y is for the first position, and made positive.
        let [a, b] = family.coefficients(polynomial, BigInt::from);
        let (_, minus_y) = (&a * MAX_LENGTH - b).into_parts();
        let mut expected = vec![Vec::new(); MAX_LENGTH];
        for (place, (&p, &root)) in (0..).zip(base.primes.iter().zip(&base.roots)) {
            let [a, minus_y] = [a.magnitude(), &minus_y].map(|n| rem_word(n, p.into()));
            for root in [root, p - root].into_iter().filter(|_| a != 0) {
                let inverse = u64::from(inverse_mod(2 * a as u32, p));
                let first = (minus_y + u64::from(root)) * inverse % u64::from(p);
                let hit = expected.iter_mut().skip(first as usize).step_by(p as usize);
                hit.for_each(|places| places.push(place));
            }
        }
        let last = base.primes.len() as u32 - 5000;
        for (position, expected) in (0..=u16::MAX).zip(&expected) {
            let score = |place: &u32| u16::from(score_of(base.primes[*place as usize]));
            let (unsieved, sieved) = expected
                .split_at(expected.partition_point(|&at| (at as usize) < base.parameters.unsieved));
            assert_eq!(
                u16::from(scores[usize::from(position)]),
                sieved.iter().map(score).sum::<u16>()
            );
            if position.is_multiple_of(1285) || expected.last() > Some(&last) {
                assert_eq!(short.unsieved_score(position), unsieved.iter().map(score).sum::<u16>());
                let mut places = Vec::new();
                short.divisors(kernel, position, &mut places);
                buckets.divisors(polynomial, position, &mut places);
                places.sort_unstable();
                assert_eq!(&places, expected);
            }
        }
    }
    on_each_kernel!(check);
}

#[test]
fn each_kernel_reads_the_top_bit_of_each_byte() {
    fn check(kernel: impl Kernel) {
        for bits in [0, 1, 1 << 63, u64::MAX, Random(1).word(), Random(2).word()] {
            let bytes = std::array::from_fn(|k| 127 + (bits >> k & 1) as u8);
            assert_eq!(kernel.top_bits(&bytes), bits);
        }
    }
    on_each_kernel!(check);
}

#[test]
fn a_cofactor_is_kept_only_as_one_or_two_primes_within_the_bounds() {
    let large = LargePrimes::new(&base_for(&semiprime(2, 100), MINIATURE));
    let split = |cofactor| large.split(cofactor).map(|[p, q]| (p.min(q), p.max(q)));
    assert_eq!([1, 65_521].map(split), [Some((1, 1)), Some((1, 65_521))]);
    assert_eq!([4001 * 65_521, 4001 * 4001].map(split), [Some((4001, 65_521)), Some((4001, 4001))]);
    assert_eq!([65_537, 100_000_007, 4001 * 65_537, 65_519 * 65_521].map(split), [None; 4]);
}

#[test]
fn the_cycles_are_as_many_as_counted_and_hold_each_prime_evenly() {
    let (mut random, mut graph) = (Random(5), Graph::new(10_000));
    let mut edges: Vec<[u32; 2]> = (0..900)
        .map(|k| [if k % 4 == 0 { 1 } else { 1 + random.below(1000) }, 1 + random.below(1000)])
        .map(|ends| ends.map(|prime| prime as u32))
        .collect();
    // A full relation, a square, and a triangle that is apart from 1.
    edges.extend([[1, 1], [7, 7], [2001, 2002], [2002, 2003], [2003, 2001]]);
    edges.iter().for_each(|&edge| graph.add_edge(edge));
    let cycles = graph.cycles(&Control::new()).unwrap();
    assert_eq!(cycles.len(), graph.cycle_count());
    for cycle in (0..cycles.len()).map(|index| cycles.get(index)) {
        let mut times = HashMap::new();
        for prime in cycle.iter().flat_map(|&edge| edges[edge as usize]) {
            *times.entry(prime).or_insert(0) += 1;
        }
        assert!(times.values().all(|&times| times == 2), "{cycle:?}");
    }
    assert!(cycles.len() > 50 && cycles.get(cycles.len() - 1).len() == 3);
}

#[test]
fn the_parameters_of_every_size_keep_within_the_limits_of_the_arithmetic() {
    for parameters in (65..=MAX_BITS).map(Parameters::for_bits) {
        let Parameters { primes, length, unsieved, large_bits, cofactor_bits, .. } = parameters;
        assert!(length.is_multiple_of(64) && length <= MAX_LENGTH, "{parameters:?}");
        // There are two million primes below 2²⁵, and about half of them can be in a base.
        assert!(unsieved < primes / 4 && primes < 900_000, "{parameters:?}");
        assert!(large_bits < 32.0 && (large_bits..62.0).contains(&cofactor_bits), "{parameters:?}");
    }
}

#[test]
fn progress_rises_and_a_cancel_ends_the_work_at_that_report() {
    for stop_at in [0.0, 0.5, 0.95] {
        let (flag, seen) = (Arc::new(AtomicBool::new(false)), Arc::new(Mutex::new(Vec::new())));
        let shares = seen.clone();
        let control = Control::new().with_threads(1).with_cancel_flag(flag.clone());
        let control = control.with_progress(move |progress| {
            lock(&shares).push(progress.fraction);
            flag.fetch_or(progress.fraction >= stop_at, Relaxed);
        });
        assert_eq!(split(&semiprime(6, 110), &control), Err(Stopped));
        let seen = lock(&seen);
        assert!(seen.is_sorted() && seen[0] < 0.1);
        assert_eq!(seen.iter().filter(|&&share| share >= stop_at).count(), 1);
    }
}

#[test]
fn the_largest_size_can_be_cancelled_while_its_base_is_found() {
    let control = Control::new().with_cancel_flag(Arc::new(AtomicBool::new(true)));
    assert_eq!(split(&semiprime(3, MAX_BITS), &control), Err(Stopped));
}
