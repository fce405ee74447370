//! A key of the standard shape, with its 32 primes side by side in four vectors.

use bytemuck::cast;
use pulp::NullaryFnOnce;

use super::long::{LIMBS, Long, PAIR_OCTETS, limbs_of, to_bytes};
use super::modular::{Moduli, Numbers, powers};
use super::simd::{Ifma, Vector};
use super::tables::{Column, TABLES, TAIL_PAIRS, Tables, VECTORS};
use crate::keys::many_prime::{STANDARD_SLOTS, choice};
use crate::keys::prime::{CHOICES, Prime, TABLE};

pub struct IfmaKey {
    primes: Primes,
    /// For each prime, the inverse of the product of the others.
    coefficients: [u64; STANDARD_SLOTS],
    modulus: [u64; LIMBS],
}

/// The choice in each slot.
#[derive(Clone, Copy)]
struct Primes {
    simd: Ifma,
    tables: &'static Tables,
    /// Into [`TABLE`].
    indexes: [u8; STANDARD_SLOTS],
    /// The choices' lower and upper bits, by vector.
    masks: [[u8; 2]; VECTORS],
}

struct Signing<'a> {
    key: &'a IfmaKey,
    /// The end of the message in pairs of limbs, the lowest first.
    tail: [[u64; 2]; TAIL_PAIRS],
}

impl IfmaKey {
    /// None on a processor without the instructions, or where they are switched off.
    pub fn new(entropy: &[u8; 32]) -> Option<Self> {
        let simd = Ifma::if_wanted()?;
        let indexes: [u8; STANDARD_SLOTS] = std::array::from_fn(|slot| (slot * CHOICES + choice(entropy, slot)) as u8);
        let mask = |vector: usize, bit: u8| {
            indexes[8 * vector..][..8].iter().rev().fold(0, |mask, index| mask << 1 | index >> bit & 1)
        };
        let masks = std::array::from_fn(|vector| [mask(vector, 0), mask(vector, 1)]);
        Some(simd.vectorize(Primes { simd, tables: &TABLES, indexes, masks }))
    }

    /// Big-endian.
    pub fn modulus(&self) -> [u8; 256] {
        to_bytes(&self.modulus)
    }

    /// Raises a message in PKCS #1 padding to the private exponent. Both are big-endian.
    pub fn private_operation(&self, message: &[u8]) -> [u8; 256] {
        let tail = std::array::from_fn(|pair| {
            let mut octets = [0; 16];
            octets[16 - PAIR_OCTETS..].copy_from_slice(&message[256 - PAIR_OCTETS * (pair + 1)..][..PAIR_OCTETS]);
            limbs_of(u128::from_be_bytes(octets))
        });
        to_bytes(&self.primes.simd.vectorize(Signing { key: self, tail }))
    }
}

impl Primes {
    #[inline(always)]
    fn words(&self, column: &Column, vector: usize) -> Vector {
        self.simd.select(self.masks[vector], column[vector])
    }

    #[inline(always)]
    fn numbers(&self, column: &Column, vector: usize) -> Numbers {
        self.simd.split(self.words(column, vector))
    }

    #[inline(always)]
    fn moduli(&self) -> [Moduli; VECTORS] {
        let zero = self.simd.splat(0);
        let mut all = [Moduli { simd: self.simd, value: self.simd.split(zero), negated_inverse: zero }; VECTORS];
        for (vector, moduli) in all.iter_mut().enumerate() {
            moduli.value = self.numbers(&self.tables.values, vector);
            moduli.negated_inverse = self.words(&self.tables.negated_inverses, vector);
        }
        all
    }
}

/// Makes the key.
impl NullaryFnOnce for Primes {
    type Output = IfmaKey;

    #[inline(always)]
    fn call(self) -> IfmaKey {
        let (simd, moduli, table): (_, _, &[Prime]) = (self.simd, self.moduli(), &TABLE);
        let mut coefficients = [simd.split(simd.splat(1)); VECTORS];
        let mut modulus: Long = cast(limbs_of::<LIMBS>(1));
        for (pair, &[left, right]) in self.indexes.as_chunks().0.iter().enumerate() {
            let (left, right) = (usize::from(left), usize::from(right));
            let row = &self.tables.pair_inverses[(pair * CHOICES + left % CHOICES) * CHOICES + right % CHOICES];
            for vector in 0..VECTORS {
                coefficients[vector] = moduli[vector].multiply(coefficients[vector], self.numbers(row, vector));
            }
            let product = u128::from(table[left].modulus.value) * u128::from(table[right].modulus.value);
            modulus = simd.product(modulus, limbs_of::<3>(product));
        }
        let mut words = [simd.splat(0); VECTORS];
        for vector in 0..VECTORS {
            words[vector] = moduli[vector].join(coefficients[vector]);
        }
        IfmaKey { primes: self, coefficients: cast(words), modulus: cast(modulus) }
    }
}

impl Signing<'_> {
    /// For each prime, the message to its private exponent, times its coefficient.
    #[inline(always)]
    fn shares(&self) -> [u64; STANDARD_SLOTS] {
        let primes @ Primes { simd, tables, .. } = self.key.primes;
        let (moduli, zero) = (primes.moduli(), simd.splat(0));
        let pair = |[low, high]: [u64; 2]| Numbers { low: cast([low; 8]), high: cast([high; 8]) };
        let mut bases = [pair(self.tail[0]); VECTORS];
        for &limbs in &self.tail[1..] {
            for vector in 0..VECTORS {
                bases[vector] = moduli[vector].fold(bases[vector], pair(limbs));
            }
        }
        let (mut ones, mut exponents) = (bases, [zero; VECTORS]);
        for vector in 0..VECTORS {
            let whole = moduli[vector].fold(bases[vector], primes.numbers(&tables.heads, vector));
            bases[vector] = moduli[vector].multiply(whole, primes.numbers(&tables.scales, vector));
            ones[vector] = primes.numbers(&tables.ones, vector);
            exponents[vector] = primes.words(&tables.private_exponents, vector);
        }
        let results = powers(&moduli, ones, bases, exponents, tables.exponent_bits);
        let mut shares: [Vector; VECTORS] = cast(self.key.coefficients);
        for vector in 0..VECTORS {
            shares[vector] = moduli[vector].join(moduli[vector].multiply(results[vector], simd.split(shares[vector])));
        }
        cast(shares)
    }
}

impl NullaryFnOnce for Signing<'_> {
    type Output = [u64; LIMBS];

    /// The signature is the modulus times the fractional part of the sum of `share / prime`. That product is a whole
    /// number below 2^2080, so it comes out right when the divisions are made modulo 2^2080, with inverses from a table.
    #[inline(always)]
    fn call(self) -> [u64; LIMBS] {
        let (IfmaKey { primes, modulus, .. }, shares) = (self.key, self.shares());
        let inverses = primes.indexes.map(|index| &primes.tables.long_inverses[usize::from(index)]);
        let sum = primes.simd.sum_of_products(inverses, shares);
        // The primes agree in their upper 32 bits. The estimate is lowered to be safe, and the loop makes up for that.
        let upper_halves: u64 = shares.iter().map(|share| share >> 32).sum();
        let mut whole_part = (upper_halves as f64 / (TABLE[0].modulus.value >> 32) as f64 - 0.001) as u64;
        loop {
            let signature: [u64; LIMBS] = cast(primes.simd.product(primes.simd.difference(sum, whole_part), *modulus));
            if signature.iter().rev().lt(modulus.iter().rev()) {
                return signature;
            }
            whole_part += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;
    use rand_chacha::rand_core::{Rng, SeedableRng};

    use super::*;
    use crate::keys::KeyShape;
    use crate::keys::many_prime::ManyPrimeKey;

    /// The bytes of a corpus must not depend on the processor. One signature in a thousand has too low an estimate.
    #[test]
    fn keys_and_signatures_are_those_of_the_portable_code() {
        if Ifma::or_skip().is_none() {
            return;
        }
        let mut random = ChaCha8Rng::seed_from_u64(1);
        for round in 0..10_000 {
            let (mut entropy, mut message) = ([0; 32], [0xff; 256]);
            random.fill_bytes(&mut entropy);
            random.fill_bytes(&mut message[256 - round % 92..]);
            message[..2].copy_from_slice(&[0, 1]);
            let key = IfmaKey::new(&entropy).unwrap();
            let portable = ManyPrimeKey::new(&entropy, KeyShape::STANDARD).unwrap();
            assert_eq!(key.modulus()[..], portable.modulus());
            assert_eq!(key.private_operation(&message), portable.private_operation(&message)[8..]);
        }
    }
}
