//! [`Kernel`] in plain Rust, for every processor.

use super::Kernel;

#[derive(Clone, Copy)]
pub struct Portable;

impl Kernel for Portable {
    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn top_bits(self, bytes: &[u8; 64]) -> u64 {
        gather_top_bits(bytes)
    }

    #[inline(always)]
    fn equals_either(self, values: &[u16; 32], [first, second]: [&[u16; 32]; 2]) -> u32 {
        let mut equal = [0; 32];
        for k in 0..32 {
            equal[k] = if (values[k] == first[k]) | (values[k] == second[k]) { 0xff } else { 0 };
        }
        gather_top_bits(&equal) as u32
    }

    #[inline(always)]
    fn keep_below(self, values: &[u32; 16], limit: u32, place: u32, kept: &mut [u32; 16]) -> usize {
        // Writing every value and counting only some is quicker than a branch that cannot be guessed.
        // The compiler must also not pick the values out of vector registers, which is slower than
        // loading them again.
        let (values, mut count) = (std::hint::black_box(values), 0);
        for (k, &value) in (0u32..).zip(values) {
            kept[count] = value.wrapping_add((place << 16) + (k << 16));
            count += usize::from(value < limit);
        }
        count
    }
}

#[inline(always)]
fn gather_top_bits<const N: usize>(bytes: &[u8; N]) -> u64 {
    const TOP_BITS: u64 = 0x8080_8080_8080_8080;
    // A product with this moves the top bits of all eight bytes into the highest byte.
    const GATHER: u64 = 0x0002_0408_1020_4081;
    let words = bytes.as_chunks::<8>().0.iter().map(|&word| u64::from_le_bytes(word) & TOP_BITS);
    if words.clone().fold(0, |all, word| all | word) == 0 {
        return 0;
    }
    words.rev().fold(0, |bits, word| bits << 8 | word.wrapping_mul(GATHER) >> 56)
}
