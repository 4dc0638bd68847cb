//! The decimal digits of a number below 2⁶⁴, two at a time.

/// "00" to "99".
const PAIRS: [[u8; 2]; 100] = {
    let mut pairs = [[0; 2]; 100];
    let mut value = 0;
    while value < 100 {
        pairs[value] = [b'0' + value as u8 / 10, b'0' + value as u8 % 10];
        value += 1;
    }
    pairs
};

#[inline]
fn length(n: u64) -> usize {
    n.checked_ilog10().unwrap_or(0) as usize + 1
}

/// Fills a place of the right length with the digits of n.
#[inline]
fn fill(mut n: u64, place: &mut [u8]) {
    let mut pairs = place.rchunks_exact_mut(2);
    for pair in &mut pairs {
        pair.copy_from_slice(&PAIRS[(n % 100) as usize]);
        n /= 100;
    }
    if let [first] = pairs.into_remainder() {
        *first = b'0' + n as u8;
    }
}

#[inline]
pub fn digits(n: u64, room: &mut [u8; 20]) -> &[u8] {
    let place = &mut room[..length(n)];
    fill(n, place);
    place
}

#[inline]
pub fn push_digits(n: u64, out: &mut Vec<u8>) {
    let start = out.len();
    // Growing by a fixed size and cutting back is quicker than copying a varying one.
    out.extend_from_slice(&[0; 20]);
    out.truncate(start + length(n));
    fill(n, &mut out[start..]);
}
