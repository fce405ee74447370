//! Arithmetic modulo eight primes at once. Multiplication is Montgomery's, here with two limbs and so R = 2^104.

use super::simd::{Ifma, LIMB, LIMB_MASK, Vector};

/// Eight numbers, each at most a little above its modulus. The bits of `low` beyond a limb do not count.
#[derive(Clone, Copy)]
pub struct Numbers {
    pub low: Vector,
    pub high: Vector,
}

/// Eight primes.
#[derive(Clone, Copy)]
pub struct Moduli {
    pub simd: Ifma,
    pub value: Numbers,
    pub negated_inverse: Vector,
}

impl Ifma {
    #[inline(always)]
    pub(super) fn split(self, words: Vector) -> Numbers {
        Numbers { low: words, high: self.beyond_limb(words) }
    }

    /// In each lane, the power that two bits of its exponent name.
    #[inline(always)]
    fn window(self, [a, b, c, d]: &[Numbers; 4], exponents: Vector, digit: u32) -> Numbers {
        let masks = [
            self.basic._mm512_test_epi64_mask(exponents, self.splat(1 << (2 * digit))),
            self.basic._mm512_test_epi64_mask(exponents, self.splat(2 << (2 * digit))),
        ];
        Numbers {
            low: self.select(masks, [a.low, b.low, c.low, d.low]),
            high: self.select(masks, [a.high, b.high, c.high, d.high]),
        }
    }
}

impl Moduli {
    #[inline(always)]
    pub fn multiply(self, a: Numbers, b: Numbers) -> Numbers {
        let (simd, zero) = (self.simd, self.simd.splat(0));
        let middle = simd.add_low(simd.add_low(simd.add_high(zero, a.low, b.low), a.low, b.high), a.high, b.low);
        let top = simd.add_high(simd.add_high(simd.add_low(zero, a.high, b.high), a.low, b.high), a.high, b.low);
        self.reduce(simd.add_low(zero, a.low, b.low), middle, top)
    }

    #[inline(always)]
    fn square(self, a: Numbers) -> Numbers {
        let (simd, zero) = (self.simd, self.simd.splat(0));
        let doubled = simd.add(a.high, a.high);
        let middle = simd.add_low(simd.add_high(zero, a.low, a.low), a.low, doubled);
        let top = simd.add_high(simd.add_low(zero, a.high, a.high), a.low, doubled);
        self.reduce(simd.add_low(zero, a.low, a.low), middle, top)
    }

    /// `lower / R + upper`. Both may fill their two limbs, and the result is as large as `upper` makes it.
    #[inline(always)]
    pub fn fold(self, lower: Numbers, upper: Numbers) -> Numbers {
        let simd = self.simd;
        let sum = self.reduce(simd.lower_limb(lower.low), lower.high, simd.lower_limb(upper.low));
        Numbers { low: sum.low, high: simd.add(sum.high, upper.high) }
    }

    /// Three limbs, divided by R.
    #[inline(always)]
    fn reduce(self, bottom: Vector, middle: Vector, top: Vector) -> Numbers {
        let Self { simd, value, .. } = self;
        let (first, middle) = self.cancel(bottom, middle);
        let (second, low) = self.cancel(middle, simd.add_high(top, first, value.high));
        Numbers { low, high: simd.add_high(simd.beyond_limb(low), second, value.high) }
    }

    /// The multiple of the modulus that clears a limb, and the next limb with that multiple added.
    #[inline(always)]
    fn cancel(self, limb: Vector, next: Vector) -> (Vector, Vector) {
        let Self { simd, value, negated_inverse } = self;
        let multiple = simd.add_low(simd.splat(0), limb, negated_inverse);
        let next = simd.add(next, simd.beyond_limb(simd.add(limb, simd.splat(LIMB_MASK))));
        (multiple, simd.add_low(simd.add_high(next, multiple, value.low), multiple, value.high))
    }

    /// As words below the modulus.
    #[inline(always)]
    pub fn join(self, a: Numbers) -> Vector {
        let basic = self.simd.basic;
        let words = basic._mm512_or_si512(self.simd.lower_limb(a.low), basic._mm512_slli_epi64::<LIMB>(a.high));
        basic._mm512_min_epu64(words, basic._mm512_sub_epi64(words, self.value.low))
    }
}

/// Several vectors of exponentiations side by side, which keeps the multiplier busy. `ones`, `bases` and the results are
/// times R, and `used_bits` has each bit that is set in any exponent.
#[inline(always)]
pub fn powers<const N: usize>(
    moduli: &[Moduli; N],
    ones: [Numbers; N],
    bases: [Numbers; N],
    exponents: [Vector; N],
    used_bits: u64,
) -> [Numbers; N] {
    let (simd, top) = (moduli[0].simd, used_bits.ilog2() / 2);
    let (mut small_powers, mut results) = ([[ones[0]; 4]; N], ones);
    for index in 0..N {
        let square = moduli[index].square(bases[index]);
        small_powers[index] = [ones[index], bases[index], square, moduli[index].multiply(square, bases[index])];
        results[index] = simd.window(&small_powers[index], exponents[index], top);
    }
    for bit in (0..2 * top).rev() {
        for index in 0..N {
            results[index] = moduli[index].square(results[index]);
        }
        if bit % 2 == 0 && used_bits >> bit & 3 != 0 {
            for index in 0..N {
                let factor = simd.window(&small_powers[index], exponents[index], bit / 2);
                results[index] = moduli[index].multiply(results[index], factor);
            }
        }
    }
    results
}
