//! The parameters of the Lucas test, for numbers of any length.

use crate::library::arith::word::jacobi;

/// Selfridge's Q = (1 − D)/4 for the first D in 5, −7, 9, … with (D/n) = −1, given n modulo any
/// word. `None` if some D shows n to be composite. n must not be a square, nor as small as a D.
pub fn selfridge_q(residue: impl Fn(u64) -> u64) -> Option<i64> {
    for size in (5i64..).step_by(2) {
        let d = if size % 4 == 1 { size } else { -size };
        // D ≡ 1 mod 4, so (D/n) = (n/|D|) by reciprocity.
        match jacobi(residue(size as u64), size as u64) {
            -1 => return Some((1 - d) / 4),
            0 => return None,
            _ => {}
        }
    }
    None
}
