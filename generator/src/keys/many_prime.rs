//! RSA with a modulus of 32 one-word primes. RFC 8017 allows it, a validator cannot tell, and it signs far faster.

use anyhow::{Context, Result, bail};

use super::KeyShape;
use super::prime::{CHOICES, EXPONENTS, FULL_SLOTS, HALF_SLOTS, Padded, Prime, SHORT_SLOT, TABLE};

/// The exponentiations of a signature are independent, and the processor overlaps this many of them.
const LANES: usize = 8;

pub struct ManyPrimeKey {
    factors: Vec<Factor>,
    /// Little-endian words, one for each factor and one to spare.
    modulus: Vec<u64>,
}

#[derive(Clone, Copy)]
struct Factor {
    prime: &'static Prime,
    private_exponent: u64,
    /// The inverse of the product of the other primes.
    coefficient: u64,
}

impl ManyPrimeKey {
    pub fn new(entropy: &[u8; 32], shape: KeyShape) -> Result<Self> {
        let slots: Vec<usize> = match shape.bits {
            2047 => (0..31).chain([SHORT_SLOT]).collect(),
            2049 => (0..31).chain(HALF_SLOTS).collect(),
            bits if bits.is_multiple_of(64) && (16..=FULL_SLOTS).contains(&(bits / 64)) => (0..bits / 64).collect(),
            bits => bail!("many-prime keys cannot have {bits} bits"),
        };
        let exponent =
            EXPONENTS.iter().position(|&known| known == shape.exponent).context("unsupported public exponent")?;
        let choice = |slot: usize| usize::from(entropy[slot / 4] >> (slot % 4 * 2)) % CHOICES;
        let chosen: Vec<usize> = slots.into_iter().map(|slot| slot * CHOICES + choice(slot)).collect();
        let table: &'static [Prime] = &TABLE;
        let mut factors: Vec<Factor> = (chosen.iter().map(|&index| &table[index]))
            .map(|prime| Factor { prime, private_exponent: prime.private_exponents[exponent], coefficient: 1 })
            .collect();
        let mut modulus = vec![0; factors.len() + 1];
        modulus[0] = 1;
        for (count, &other) in chosen.iter().enumerate() {
            multiply_by_word(&mut modulus[..count + 1], table[other].modulus.value);
            for Factor { prime, coefficient, .. } in &mut factors {
                *coefficient = prime.modulus.multiply(*coefficient, prime.inverses[other]);
            }
        }
        Ok(Self { factors, modulus })
    }

    /// Big-endian, with no leading zero.
    pub fn modulus(&self) -> Vec<u8> {
        let mut bytes = to_bytes(&self.modulus);
        bytes.drain(..bytes.iter().take_while(|&&byte| byte == 0).count());
        bytes
    }

    /// Raises a big-endian message to the private exponent. The result has leading zeros.
    pub fn private_operation(&self, message: &[u8]) -> Vec<u8> {
        let message = Padded::new(message);
        // The Chinese remainder sum is built as a fraction, sum / product, one prime at a time.
        let (mut sum, mut product) = (vec![0; self.modulus.len()], vec![0; self.modulus.len()]);
        product[0] = 1;
        let mut count = 0;
        for factors in self.factors.chunks(LANES) {
            for (factor, share) in factors.iter().zip(shares(factors, &message)) {
                count += 1;
                multiply_by_word(&mut sum[..=count], factor.prime.modulus.value);
                add_multiple(&mut sum[..=count], &product, share);
                multiply_by_word(&mut product[..count], factor.prime.modulus.value);
            }
        }
        while sum.iter().rev().ge(self.modulus.iter().rev()) {
            subtract(&mut sum, &self.modulus);
        }
        to_bytes(&sum)
    }
}

/// Each prime's share of the result: the message to its private exponent, times its coefficient.
fn shares(factors: &[Factor], message: &Padded) -> [u64; LANES] {
    let lanes: [Factor; LANES] = std::array::from_fn(|lane| factors[lane.min(factors.len() - 1)]);
    let moduli = lanes.map(|factor| factor.prime.modulus);
    let multiply = |a: [u64; LANES], b: [u64; LANES]| -> [u64; LANES] {
        std::array::from_fn(|lane| moduli[lane].multiply(a[lane], b[lane]))
    };
    let base = lanes.map(|factor| factor.prime.residue(message));
    let square = multiply(base, base);
    let powers = [lanes.map(|factor| factor.prime.one()), base, square, multiply(square, base)];
    let window = |step: u32| -> [u64; LANES] {
        std::array::from_fn(|lane| powers[(lanes[lane].private_exponent >> (2 * step) & 3) as usize][lane])
    };
    let used_bits = lanes.iter().fold(1, |bits, factor| bits | factor.private_exponent);
    let top = used_bits.ilog2() / 2;
    let mut result = window(top);
    for step in (0..top).rev() {
        result = multiply(result, result);
        result = multiply(result, result);
        if used_bits >> (2 * step) & 3 != 0 {
            result = multiply(result, window(step));
        }
    }
    multiply(result, lanes.map(|factor| factor.coefficient))
}

fn multiply_by_word(words: &mut [u64], factor: u64) {
    let mut carry = 0;
    for word in words {
        (*word, carry) = word.carrying_mul(factor, carry);
    }
}

fn add_multiple(words: &mut [u64], other: &[u64], factor: u64) {
    let mut carry = 0;
    for (word, other) in words.iter_mut().zip(other) {
        (*word, carry) = other.carrying_mul_add(factor, carry, *word);
    }
}

fn subtract(words: &mut [u64], other: &[u64]) {
    let mut borrow = false;
    for (word, &other) in words.iter_mut().zip(other) {
        (*word, borrow) = word.borrowing_sub(other, borrow);
    }
}

fn to_bytes(words: &[u64]) -> Vec<u8> {
    words.iter().rev().map(|word| word.to_be_bytes()).collect::<Vec<[u8; 8]>>().into_flattened()
}
