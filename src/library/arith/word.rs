//! Arithmetic on single machine words.

use std::hint::select_unpredictable;

/// 1/n mod 2⁶⁴ for odd n. Each Newton step doubles the correct bits, starting from three.
pub const fn inverse(n: u64) -> u64 {
    let (mut x, mut step) = (n, 0);
    while step < 5 {
        x = x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x)));
        step += 1;
    }
    x
}

/// The Jacobi symbol (a/n) for odd n.
pub fn jacobi(mut a: u64, mut n: u64) -> i32 {
    let mut sign = 1;
    a %= n;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a % 4 == 3 && n % 4 == 3) {
            sign = -sign;
        }
        (a, n) = (n % a, a);
    }
    if n == 1 { sign } else { 0 }
}

/// 1/a mod n, for coprime a and n < 2³².
pub fn inverse_mod(a: u32, n: u32) -> u32 {
    let (mut r, mut next_r, mut t, mut next_t) = (n, a % n, 0i64, 1i64);
    while next_r != 0 {
        (r, next_r, t, next_t) = (next_r, r % next_r, next_t, t - i64::from(r / next_r) * next_t);
    }
    (if t < 0 { t + i64::from(n) } else { t }) as u32
}

/// The gcd of a < n, and an x below n with a·x ≡ gcd mod n.
pub fn gcd_with_cofactor(a: u64, n: u64) -> (u64, u64) {
    // The cofactors alternate in sign, so their sizes add.
    let (mut remainders, mut sizes, mut positive) = ([n, a], [0, 1], false);
    while remainders[1] != 0 {
        sizes = [sizes[1], sizes[0] + remainders[0] / remainders[1] * sizes[1]];
        remainders = [remainders[1], remainders[0] % remainders[1]];
        positive = !positive;
    }
    (remainders[0], if positive || sizes[0] == 0 { sizes[0] } else { n - sizes[0] })
}

/// Montgomery arithmetic modulo an odd word n > 1.
#[derive(Clone, Copy)]
pub struct Modulus {
    pub n: u64,
    inverse: u64,
    pub one: u64,
}

impl Modulus {
    pub fn new(n: u64) -> Self {
        Self { n, inverse: inverse(n), one: n.wrapping_neg() % n }
    }

    pub fn element(self, value: u64) -> u64 {
        ((u128::from(value) << 64) % u128::from(self.n)) as u64
    }

    pub fn value(self, a: u64) -> u64 {
        self.mul(a, 1)
    }

    #[inline(always)]
    pub fn add(self, a: u64, b: u64) -> u64 {
        self.sub(a, self.n - b)
    }

    #[inline(always)]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        select_unpredictable(borrow, difference.wrapping_add(self.n), difference)
    }

    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        let m = (product as u64).wrapping_mul(self.inverse);
        self.sub((product >> 64) as u64, ((u128::from(m) * u128::from(self.n)) >> 64) as u64)
    }

    pub fn pow(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.one;
        while exponent != 0 {
            power = select_unpredictable(exponent & 1 == 1, self.mul(power, base), power);
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    /// [Vₖ, Vₖ₊₁], as in `Ring::lucas`.
    pub fn lucas(self, p: u64, k: u64) -> [u64; 2] {
        let two = self.add(self.one, self.one);
        let (mut low, mut high) = (two, p);
        for bit in (0..u64::BITS - k.leading_zeros()).rev() {
            let set = k >> bit & 1 == 1;
            let between = self.sub(self.mul(low, high), p);
            let doubled = select_unpredictable(set, high, low);
            let doubled = self.sub(self.mul(doubled, doubled), two);
            (low, high) = select_unpredictable(set, (between, doubled), (doubled, between));
        }
        [low, high]
    }
}

/// 1/n mod 2¹²⁸ for odd n.
pub fn double_inverse(n: u128) -> u128 {
    let half = u128::from(inverse(n as u64));
    half.wrapping_mul(2u128.wrapping_sub(n.wrapping_mul(half)))
}
