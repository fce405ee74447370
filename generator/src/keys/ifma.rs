//! The exponentiations of a signature, all at once, on processors with AVX-512 IFMA. The results are those of the
//! portable code in `shares.rs`. Multiplication is Montgomery's, here with two limbs of 52 bits and so R = 2^104.
//!
//! Everything is inlined, and written with loops and not closures, so that it is compiled for those processors.

use std::arch::x86_64::__m512i as Vector;

use pulp::NullaryFnOnce;
use pulp::bytemuck::cast;

use super::prime::Padded;
use super::shares::Factor;

/// Enough independent vectors to keep the multiplier busy.
const VECTORS: usize = 4;
pub const LANES: usize = 8 * VECTORS;

const LIMB: u32 = 52;
const LIMB_MASK: u64 = (1 << LIMB) - 1;

pulp::simd_type! {
    /// Proof that the processor has the instructions.
    pub struct Ifma {
        basic: "avx512f",
        fused: "avx512ifma",
    }
}

/// Eight numbers, each at most a little above its modulus. The bits of `low` beyond a limb do not count.
#[derive(Clone, Copy)]
struct Numbers {
    low: Vector,
    high: Vector,
}

/// Eight primes.
#[derive(Clone, Copy)]
struct Moduli {
    simd: Ifma,
    value: Numbers,
    negated_inverse: Vector,
}

struct Shares<'a> {
    simd: Ifma,
    factors: &'a [Factor; LANES],
    residues: [u64; LANES],
}

impl Ifma {
    pub fn shares(self, factors: &[Factor; LANES], message: &Padded) -> [u64; LANES] {
        let residues = std::array::from_fn(|lane| factors[lane].prime.residue(message));
        self.vectorize(Shares { simd: self, factors, residues })
    }

    #[inline(always)]
    fn split(self, words: Vector) -> Numbers {
        Numbers { low: words, high: self.basic._mm512_srli_epi64::<LIMB>(words) }
    }

    #[inline(always)]
    fn splat(self, word: u64) -> Vector {
        self.basic._mm512_set1_epi64(word.cast_signed())
    }

    /// `sum` plus the lower limb of `a b`.
    #[inline(always)]
    fn add_low(self, sum: Vector, a: Vector, b: Vector) -> Vector {
        self.fused._mm512_madd52lo_epu64(sum, a, b)
    }

    #[inline(always)]
    fn add_high(self, sum: Vector, a: Vector, b: Vector) -> Vector {
        self.fused._mm512_madd52hi_epu64(sum, a, b)
    }

    /// In each lane, the power that two bits of its exponent name.
    #[inline(always)]
    fn select(self, powers: &[Numbers; 4], exponents: Vector, step: u32) -> Numbers {
        let is_odd = self.basic._mm512_test_epi64_mask(exponents, self.splat(1 << (2 * step)));
        let is_large = self.basic._mm512_test_epi64_mask(exponents, self.splat(2 << (2 * step)));
        self.blend(is_large, self.blend(is_odd, powers[0], powers[1]), self.blend(is_odd, powers[2], powers[3]))
    }

    #[inline(always)]
    fn blend(self, mask: u8, if_clear: Numbers, if_set: Numbers) -> Numbers {
        Numbers {
            low: self.basic._mm512_mask_blend_epi64(mask, if_clear.low, if_set.low),
            high: self.basic._mm512_mask_blend_epi64(mask, if_clear.high, if_set.high),
        }
    }
}

impl Moduli {
    #[inline(always)]
    fn multiply(self, a: Numbers, b: Numbers) -> Numbers {
        let (simd, zero) = (self.simd, self.simd.splat(0));
        let middle = simd.add_low(simd.add_low(simd.add_high(zero, a.low, b.low), a.low, b.high), a.high, b.low);
        let top = simd.add_high(simd.add_high(simd.add_low(zero, a.high, b.high), a.low, b.high), a.high, b.low);
        self.reduce(simd.add_low(zero, a.low, b.low), middle, top)
    }

    #[inline(always)]
    fn square(self, a: Numbers) -> Numbers {
        let (simd, zero) = (self.simd, self.simd.splat(0));
        let doubled = simd.basic._mm512_add_epi64(a.high, a.high);
        let middle = simd.add_low(simd.add_high(zero, a.low, a.low), a.low, doubled);
        let top = simd.add_high(simd.add_low(zero, a.high, a.high), a.low, doubled);
        self.reduce(simd.add_low(zero, a.low, a.low), middle, top)
    }

    /// Three limbs, divided by R.
    #[inline(always)]
    fn reduce(self, bottom: Vector, middle: Vector, top: Vector) -> Numbers {
        let Self { simd, value, .. } = self;
        let (first, middle) = self.cancel(bottom, middle);
        let (second, low) = self.cancel(middle, simd.add_high(top, first, value.high));
        Numbers { low, high: simd.add_high(simd.basic._mm512_srli_epi64::<LIMB>(low), second, value.high) }
    }

    /// The multiple of the modulus that clears a limb, and the next limb with that multiple added.
    #[inline(always)]
    fn cancel(self, limb: Vector, next: Vector) -> (Vector, Vector) {
        let Self { simd, value, negated_inverse } = self;
        let multiple = simd.add_low(simd.splat(0), limb, negated_inverse);
        let carry = simd.basic._mm512_srli_epi64::<LIMB>(simd.basic._mm512_add_epi64(limb, simd.splat(LIMB_MASK)));
        let next = simd.basic._mm512_add_epi64(next, carry);
        (multiple, simd.add_low(simd.add_high(next, multiple, value.low), multiple, value.high))
    }

    /// As words below the modulus.
    #[inline(always)]
    fn join(self, a: Numbers) -> Vector {
        let basic = self.simd.basic;
        let low = basic._mm512_and_si512(a.low, self.simd.splat(LIMB_MASK));
        let words = basic._mm512_or_si512(low, basic._mm512_slli_epi64::<LIMB>(a.high));
        basic._mm512_min_epu64(words, basic._mm512_sub_epi64(words, self.value.low))
    }
}

impl Shares<'_> {
    #[inline(always)]
    fn gather(&self, word: fn(&Factor) -> u64) -> [Vector; VECTORS] {
        cast::<[u64; LANES], _>(std::array::from_fn(|lane| word(&self.factors[lane])))
    }
}

impl NullaryFnOnce for Shares<'_> {
    type Output = [u64; LANES];

    #[inline(always)]
    fn call(self) -> [u64; LANES] {
        let simd = self.simd;
        let values = self.gather(|factor| factor.prime.modulus.value);
        let negated_inverses = self.gather(|factor| factor.prime.modulus.inverse.wrapping_neg());
        let exponents = self.gather(|factor| factor.private_exponent);
        let (ones, widenings) = (self.gather(|factor| factor.prime.one), self.gather(|factor| factor.prime.widening));
        let residues: [Vector; VECTORS] = cast(self.residues);
        let used_bits = self.factors.iter().fold(1, |bits, factor| bits | factor.private_exponent);
        let top = used_bits.ilog2() / 2;

        let zero = simd.split(simd.splat(0));
        let mut moduli = [Moduli { simd, value: zero, negated_inverse: zero.low }; VECTORS];
        let (mut powers, mut results) = ([[zero; 4]; VECTORS], [zero; VECTORS]);
        for index in 0..VECTORS {
            let primes = Moduli { simd, value: simd.split(values[index]), negated_inverse: negated_inverses[index] };
            let widening = simd.split(widenings[index]);
            let base = primes.multiply(simd.split(residues[index]), widening);
            let square = primes.square(base);
            powers[index] =
                [primes.multiply(simd.split(ones[index]), widening), base, square, primes.multiply(square, base)];
            (moduli[index], results[index]) = (primes, simd.select(&powers[index], exponents[index], top));
        }
        for bit in (0..2 * top).rev() {
            for index in 0..VECTORS {
                results[index] = moduli[index].square(results[index]);
            }
            if bit % 2 == 0 && used_bits >> bit & 3 != 0 {
                for index in 0..VECTORS {
                    results[index] =
                        moduli[index].multiply(results[index], simd.select(&powers[index], exponents[index], bit / 2));
                }
            }
        }
        let mut shares = self.gather(|factor| factor.coefficient);
        for index in 0..VECTORS {
            shares[index] = moduli[index].join(moduli[index].multiply(results[index], simd.split(shares[index])));
        }
        cast(shares)
    }
}
