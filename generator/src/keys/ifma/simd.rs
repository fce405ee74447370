//! The instructions, and the vectors of limbs that they work on.

pub use std::arch::x86_64::__m512i as Vector;
use std::sync::LazyLock;

pub const LIMB: u32 = 52;
pub const LIMB_MASK: u64 = (1 << LIMB) - 1;

pulp::simd_type! {
    /// Proof that the processor has the instructions.
    pub struct Ifma {
        pub basic: "avx512f",
        pub fused: "avx512ifma",
    }
}

impl Ifma {
    /// The variable lets any machine measure the portable code.
    pub(super) fn if_wanted() -> Option<Self> {
        static IS_OFF: LazyLock<bool> =
            LazyLock::new(|| std::env::var_os("RPKI_CONFORMANCE_NO_IFMA").is_some_and(|value| !value.is_empty()));
        Self::try_new().filter(|_| !*IS_OFF)
    }

    /// Writes past the capture of test output, so that the skip is seen.
    #[cfg(test)]
    pub(super) fn or_skip() -> Option<Self> {
        use std::io::Write;
        Self::if_wanted().or_else(|| {
            writeln!(std::io::stderr(), "SKIPPED: this processor has no AVX-512 IFMA, or it is switched off").unwrap();
            None
        })
    }

    #[inline(always)]
    pub(super) fn splat(self, word: u64) -> Vector {
        self.basic._mm512_set1_epi64(word.cast_signed())
    }

    #[inline(always)]
    pub(super) fn add(self, a: Vector, b: Vector) -> Vector {
        self.basic._mm512_add_epi64(a, b)
    }

    #[inline(always)]
    pub(super) fn lower_limb(self, words: Vector) -> Vector {
        self.basic._mm512_and_si512(words, self.splat(LIMB_MASK))
    }

    #[inline(always)]
    pub(super) fn beyond_limb(self, words: Vector) -> Vector {
        self.basic._mm512_srli_epi64::<LIMB>(words)
    }

    /// `sum` plus the lower limb of `a b`. The factors' bits beyond a limb do not count.
    #[inline(always)]
    pub(super) fn add_low(self, sum: Vector, a: Vector, b: Vector) -> Vector {
        self.fused._mm512_madd52lo_epu64(sum, a, b)
    }

    #[inline(always)]
    pub(super) fn add_high(self, sum: Vector, a: Vector, b: Vector) -> Vector {
        self.fused._mm512_madd52hi_epu64(sum, a, b)
    }

    /// In each lane, the one of four that its bits in the two masks name.
    #[inline(always)]
    pub(super) fn select(self, [is_odd, is_large]: [u8; 2], [first, second, third, fourth]: [Vector; 4]) -> Vector {
        let small = self.basic._mm512_mask_blend_epi64(is_odd, first, second);
        self.basic._mm512_mask_blend_epi64(is_large, small, self.basic._mm512_mask_blend_epi64(is_odd, third, fourth))
    }
}
