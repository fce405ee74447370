//! Arithmetic modulo 2^2080, on 40 limbs that lie side by side in five vectors, the lowest first.

use bytemuck::cast;

use super::simd::{Ifma, LIMB, LIMB_MASK, Vector};

const VECTORS: usize = 5;
pub const LIMBS: usize = 8 * VECTORS;

/// The octets that two limbs fill.
pub const PAIR_OCTETS: usize = 13;

/// Between carries, a limb may use its whole word.
pub type Long = [Vector; VECTORS];

pub fn limbs_of<const N: usize>(value: u128) -> [u64; N] {
    std::array::from_fn(|index| value.unbounded_shr(LIMB * index as u32) as u64 & LIMB_MASK)
}

/// The lower 2048 bits, big-endian.
pub fn to_bytes(limbs: &[u64; LIMBS]) -> [u8; 256] {
    let mut bytes = [0; PAIR_OCTETS * LIMBS / 2];
    for (octets, &[low, high]) in bytes.as_chunks_mut::<PAIR_OCTETS>().0.iter_mut().rev().zip(limbs.as_chunks().0) {
        octets.copy_from_slice(&(u128::from(high) << LIMB | u128::from(low)).to_be_bytes()[16 - PAIR_OCTETS..]);
    }
    std::array::from_fn(|index| bytes[bytes.len() - 256 + index])
}

impl Ifma {
    /// `long` times a number of `N` limbs. Neither may have bits beyond a limb, and the result has none.
    #[inline(always)]
    pub(super) fn product<const N: usize>(self, long: Long, limbs: [u64; N]) -> Long {
        let zero = [self.splat(0); VECTORS];
        let mut sum = zero;
        // Horner's rule over the lanes. Limbs that are whole vectors apart need no shift between them.
        for lane in (0..N.min(8)).rev() {
            let (mut low, mut high) = (zero, zero);
            for offset in 0..N.div_ceil(8) {
                let limb = self.splat(limbs[8 * offset + lane]);
                for index in offset..VECTORS {
                    low[index] = self.add_low(low[index], long[index - offset], limb);
                    high[index] = self.add_high(high[index], long[index - offset], limb);
                }
            }
            sum = self.sum(low, self.shift(self.sum(sum, high)));
        }
        self.carry(sum)
    }

    /// The sum of each number times its word. Its limbs are yet to be carried.
    #[inline(always)]
    pub(super) fn sum_of_products<const N: usize>(self, longs: [&Long; N], words: [u64; N]) -> Long {
        let [mut low, mut middle, mut top] = [[self.splat(0); VECTORS]; 3];
        for term in 0..N {
            let (long, word) = (longs[term], self.split(self.splat(words[term])));
            for index in 0..VECTORS {
                low[index] = self.add_low(low[index], long[index], word.low);
                middle[index] =
                    self.add_low(self.add_high(middle[index], long[index], word.low), long[index], word.high);
                top[index] = self.add_high(top[index], long[index], word.high);
            }
        }
        self.sum(low, self.shift(self.sum(middle, self.shift(top))))
    }

    /// `long` less a number of one limb, with the limbs carried.
    #[inline(always)]
    pub(super) fn difference(self, long: Long, limb: u64) -> Long {
        let mut complement = [LIMB_MASK; LIMBS];
        complement[0] += 1;
        complement[0] -= limb;
        self.carry(self.sum(long, cast(complement)))
    }

    #[inline(always)]
    fn sum(self, mut a: Long, b: Long) -> Long {
        for index in 0..VECTORS {
            a[index] = self.add(a[index], b[index]);
        }
        a
    }

    /// Moves each limb one place up.
    #[inline(always)]
    fn shift(self, mut long: Long) -> Long {
        let mut below = self.splat(0);
        for vector in &mut long {
            (*vector, below) = (self.basic._mm512_alignr_epi64::<7>(*vector, below), *vector);
        }
        long
    }

    /// One round is enough, unless it meets a limb of nearly all ones.
    #[inline(always)]
    fn carry(self, mut long: Long) -> Long {
        loop {
            let mut carries = long;
            for index in 0..VECTORS {
                (long[index], carries[index]) = (self.lower_limb(long[index]), self.beyond_limb(long[index]));
            }
            long = self.sum(long, self.shift(carries));
            let mut used_bits = self.splat(0);
            for vector in long {
                used_bits = self.basic._mm512_or_si512(used_bits, vector);
            }
            if self.basic._mm512_test_epi64_mask(used_bits, self.splat(!LIMB_MASK)) == 0 {
                return long;
            }
        }
    }
}

#[test]
fn a_carry_runs_through_every_limb() {
    let Some(simd) = Ifma::or_skip() else { return };
    let minus_one = simd.difference(cast([0u64; LIMBS]), 1);
    assert_eq!(cast::<_, [u64; LIMBS]>(minus_one), [LIMB_MASK; LIMBS]);
    assert_eq!(cast::<_, [u64; LIMBS]>(simd.product(minus_one, [LIMB_MASK; LIMBS])), limbs_of(1));
}
