//! What the primes of standard keys need, laid out for vectors. R is 2^104, as in `modular.rs`.

use std::sync::LazyLock;

use bytemuck::cast;

use super::long::{LIMBS, Long, PAIR_OCTETS};
use super::simd::{LIMB, LIMB_MASK, Vector};
use crate::keys::many_prime::{PAIR_INVERSES, STANDARD_SLOTS};
use crate::keys::prime::{CHOICES, Modulus, Prime, TABLE};

pub const VECTORS: usize = STANDARD_SLOTS / 8;

/// The pairs of limbs at the end of a padded message that hold its DigestInfo, even with SHA-512.
pub const TAIL_PAIRS: usize = 7;

/// A word for each prime: by its vector of slots, its choice, and its lane.
pub type Column = [[Vector; CHOICES]; VECTORS];

pub struct Tables {
    pub values: Column,
    pub negated_inverses: Column,
    pub private_exponents: Column,
    /// Each bit that is set in any of the private exponents.
    pub exponent_bits: u64,
    /// R.
    pub ones: Column,
    /// What stands before the tail of every padded message: a zero octet, a one, and then all bits set.
    pub heads: Column,
    /// Takes a message that was divided by R for each pair of its tail to the message times R.
    pub scales: Column,
    /// [`PAIR_INVERSES`], times this R.
    pub pair_inverses: Vec<Column>,
    /// Each prime's inverse modulo 2^2080, in the order of [`TABLE`].
    pub long_inverses: Vec<Long>,
}

pub static TABLES: LazyLock<Tables> = LazyLock::new(|| {
    let primes: &[Prime] = &TABLE[..STANDARD_SLOTS * CHOICES];
    let two_to_the = |exponent: usize| -> Vec<u64> {
        primes.iter().map(|prime| prime.modulus.power_of_two(exponent as u64)).collect()
    };
    let r_bits = 2 * LIMB as usize;
    let (ones, scales) = (two_to_the(r_bits), two_to_the(r_bits * (TAIL_PAIRS + 2)));
    let above_heads = two_to_the(8 * (256 - 2 - PAIR_OCTETS * TAIL_PAIRS) + 1);
    let private_exponent = |index: usize| primes[index].private_exponents[0];
    Tables {
        values: column(|index| primes[index].modulus.value),
        negated_inverses: column(|index| primes[index].modulus.inverse.wrapping_neg()),
        private_exponents: column(private_exponent),
        exponent_bits: (0..primes.len()).fold(0, |bits, index| bits | private_exponent(index)),
        ones: column(|index| ones[index]),
        heads: column(|index| above_heads[index] - 1),
        scales: column(|index| scales[index]),
        pair_inverses: (PAIR_INVERSES.iter())
            .map(|row| column(|index| primes[index].modulus.multiply(row[index], ones[index])))
            .collect(),
        long_inverses: primes.iter().map(|prime| long_inverse(prime.modulus)).collect(),
    }
});

/// From the word for each index of [`TABLE`].
fn column(word: impl Fn(usize) -> u64) -> Column {
    let lanes = |vector: usize, choice: usize| -> [u64; 8] {
        std::array::from_fn(|lane| word((8 * vector + lane) * CHOICES + choice))
    };
    std::array::from_fn(|vector| std::array::from_fn(|choice| cast(lanes(vector, choice))))
}

/// Long division of 1 from the lowest limb up: each limb of the quotient clears one of the remainder.
fn long_inverse(modulus: Modulus) -> Long {
    let mut remainder: i128 = 1;
    cast::<[u64; LIMBS], _>(std::array::from_fn(|_| {
        let limb = (remainder as u64).wrapping_mul(modulus.inverse) & LIMB_MASK;
        remainder = (remainder - i128::from(limb) * i128::from(modulus.value)) >> LIMB;
        limb
    }))
}
