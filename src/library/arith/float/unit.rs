//! What the floating-point kernels ask of a vector unit, and one that any CPU can run.

/// Adding this to a float below 2⁵¹ rounds it to an integer, which is then in its low bits.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// Operations on four floats. Holding a value proves that the CPU can run them.
pub trait Floats: Copy + Send + Sync {
    type Vector: Copy;
    /// Whether `add_product` and `sub_product` round only once.
    #[cfg(any(target_arch = "x86_64", test))]
    const FUSED: bool;

    /// Compiles `work`, which must be inlined, with the instructions enabled.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;
    fn load(self, lanes: &[f64; 4]) -> Self::Vector;
    fn store(self, v: Self::Vector) -> [f64; 4];
    fn splat(self, value: f64) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn max(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn add_product(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub_product(self, sum: Self::Vector, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// Lane 3 of `low`, then lanes 0 to 2 of `high`.
    fn shift_up(self, low: Self::Vector, high: Self::Vector) -> Self::Vector;
    fn transpose(self, rows: [Self::Vector; 4]) -> [Self::Vector; 4];

    /// The integer nearest a·b, which must be below 2⁵¹ in size.
    #[inline(always)]
    fn round_product(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        let rounder = self.splat(ROUNDER);
        self.sub(self.add_product(rounder, a, b), rounder)
    }
}

/// Arrays, which the compiler maps to whatever vectors the target always has.
#[derive(Clone, Copy)]
pub struct Plain<const FUSED: bool>;

/// Fusing is free on 64-bit Arm, and a slow call elsewhere.
pub const NATIVE: Plain<{ cfg!(target_arch = "aarch64") }> = Plain;

type Quad = [f64; 4];

macro_rules! lanewise {
    ($(fn $name:ident($($argument:ident),*) = $lane:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: Quad),*) -> Quad {
            #[inline(always)]
            fn lane<const FUSED: bool>($($argument: f64),*) -> f64 {
                $lane
            }
            [
                lane::<FUSED>($($argument[0]),*),
                lane::<FUSED>($($argument[1]),*),
                lane::<FUSED>($($argument[2]),*),
                lane::<FUSED>($($argument[3]),*),
            ]
        }
    )*};
}

impl<const FUSED: bool> Floats for Plain<FUSED> {
    type Vector = Quad;
    #[cfg(any(target_arch = "x86_64", test))]
    const FUSED: bool = FUSED;

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn load(self, lanes: &Quad) -> Quad {
        *lanes
    }

    #[inline(always)]
    fn store(self, v: Quad) -> Quad {
        v
    }

    #[inline(always)]
    fn splat(self, value: f64) -> Quad {
        [value; 4]
    }

    #[inline(always)]
    fn shift_up(self, low: Quad, high: Quad) -> Quad {
        [low[3], high[0], high[1], high[2]]
    }

    #[inline(always)]
    fn transpose(self, [a, b, c, d]: [Quad; 4]) -> [Quad; 4] {
        std::array::from_fn(|k| [a[k], b[k], c[k], d[k]])
    }

    lanewise! {
        fn add(a, b) = a + b;
        fn sub(a, b) = a - b;
        fn mul(a, b) = a * b;
        fn max(a, b) = if a > b { a } else { b };
        fn add_product(sum, a, b) = if FUSED { a.mul_add(b, sum) } else { sum + a * b };
        fn sub_product(sum, a, b) = if FUSED { a.mul_add(-b, sum) } else { sum - a * b };
    }
}
