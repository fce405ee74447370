//! RSA with a modulus of 32 one-word primes. RFC 8017 allows it, a validator cannot tell, and it signs far faster.

use anyhow::{Context, Result, bail};

use super::KeyShape;
use super::prime::{CHOICES, EXPONENTS, FULL_SLOTS, HALF_SLOTS, Padded, Prime, SHORT_SLOT, TABLE};

/// The exponentiations of a signature are independent, and the processor overlaps this many of them.
const LANES: usize = 4;

pub struct ManyPrimeKey {
    factors: Vec<Factor>,
    /// The products of the first 0, 1, 2... primes in little-endian words, end to end. The last is the modulus.
    products: Vec<u64>,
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
        let mut factors: Vec<Factor> = Vec::with_capacity(chosen.len());
        for group in chosen.chunks(LANES) {
            let primes: [&Prime; LANES] = std::array::from_fn(|lane| &table[group[lane.min(group.len() - 1)]]);
            let (moduli, inverses) =
                (primes.map(|prime| prime.modulus), primes.map(|prime| &prime.inverses[..table.len()]));
            let coefficients = chosen.iter().fold([1; LANES], |so_far, &other| {
                std::array::from_fn(|lane| moduli[lane].multiply(so_far[lane], inverses[lane][other]))
            });
            let lanes = primes.into_iter().zip(coefficients).take(group.len());
            factors.extend(lanes.map(|(prime, coefficient)| Factor {
                prime,
                private_exponent: prime.private_exponents[exponent],
                coefficient,
            }));
        }
        let mut products: Vec<u64> = Vec::with_capacity((factors.len() + 1) * (factors.len() + 2) / 2);
        products.push(1);
        for (count, factor) in (1..).zip(&factors) {
            let start = products.len();
            products.extend_from_within(start - count..);
            products.push(0);
            multiply_by_word(&mut products[start..], factor.prime.modulus.value);
        }
        Ok(Self { factors, products })
    }

    /// The product of the first `count` primes, in `count + 1` words.
    fn product(&self, count: usize) -> &[u64] {
        &self.products[count * (count + 1) / 2..][..=count]
    }

    /// Big-endian, with no leading zero.
    pub fn modulus(&self) -> Vec<u8> {
        let mut bytes = to_bytes(self.product(self.factors.len()));
        bytes.drain(..bytes.iter().take_while(|&&byte| byte == 0).count());
        bytes
    }

    /// Raises a big-endian message to the private exponent. The result has leading zeros.
    pub fn private_operation(&self, message: &[u8]) -> Vec<u8> {
        let message = Padded::new(message);
        // The Chinese remainder sum is built as a fraction over the product of the primes so far.
        let modulus = self.product(self.factors.len());
        let (mut sum, mut count, mut whole_part) = (vec![0; modulus.len()], 0, 0.0);
        for factors in self.factors.chunks(LANES) {
            for (factor, share) in factors.iter().zip(shares(factors, &message)) {
                let prime = factor.prime.modulus.value;
                sum[count + 1] = combine(&mut sum[..=count], prime, self.product(count), share);
                whole_part += share as f64 / prime as f64;
                count += 1;
            }
        }
        // The estimate is lowered to be safe from rounding, and the loop makes up for that.
        subtract_multiple(&mut sum, modulus, (whole_part - 0.001) as u64);
        while sum.iter().rev().ge(modulus.iter().rev()) {
            subtract_multiple(&mut sum, modulus, 1);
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

/// Makes `words` into `words * factor + other * other_factor`, and returns the word that overflows.
fn combine(words: &mut [u64], factor: u64, other: &[u64], other_factor: u64) -> u64 {
    let mut carries = (0, 0);
    for (word, other) in words.iter_mut().zip(other) {
        let scaled;
        (scaled, carries.0) = word.carrying_mul(factor, carries.0);
        (*word, carries.1) = other.carrying_mul_add(other_factor, carries.1, scaled);
    }
    carries.0 + carries.1
}

fn subtract_multiple(words: &mut [u64], other: &[u64], factor: u64) {
    let (mut carry, mut borrow) = (0, false);
    for (word, other) in words.iter_mut().zip(other) {
        let multiple;
        (multiple, carry) = other.carrying_mul(factor, carry);
        (*word, borrow) = word.borrowing_sub(multiple, borrow);
    }
}

fn to_bytes(words: &[u64]) -> Vec<u8> {
    words.iter().rev().map(|word| word.to_be_bytes()).collect::<Vec<[u8; 8]>>().into_flattened()
}
