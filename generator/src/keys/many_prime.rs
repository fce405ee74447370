//! RSA with a modulus of 32 one-word primes. RFC 8017 allows it, a validator cannot tell, and it signs far faster.

use std::sync::LazyLock;

use anyhow::{Context, Result, bail};

use super::KeyShape;
use super::prime::{CHOICES, EXPONENTS, FULL_SLOTS, HALF_SLOTS, INVERSES, Padded, Prime, SHORT_SLOT, TABLE};
use super::shares::{Factor, LANES, shares};

pub const STANDARD_SLOTS: usize = KeyShape::STANDARD.bits / 64;

/// For each pair of a standard key's slots and each choice of their primes, the product of their rows of [`INVERSES`].
/// It halves the multiplications for a key. With four slots at a time, the table would outgrow the processor's cache.
pub static PAIR_INVERSES: LazyLock<Vec<[u64; STANDARD_SLOTS * CHOICES]>> = LazyLock::new(|| {
    let (table, inverses): (&[Prime], &[Vec<u64>]) = (&TABLE, &INVERSES);
    let of_slot = |slot: usize| &inverses[slot * CHOICES..][..CHOICES];
    let pairs = |slot: usize| {
        of_slot(slot).iter().flat_map(move |left| of_slot(slot + 1).iter().map(move |right| (left, right)))
    };
    let product = |(left, right): (&Vec<u64>, &Vec<u64>)| {
        std::array::from_fn(|index| table[index].modulus.multiply(left[index], right[index]))
    };
    (0..STANDARD_SLOTS).step_by(2).flat_map(pairs).map(product).collect()
});

/// Which of a slot's primes a key takes.
pub fn choice(entropy: &[u8; 32], slot: usize) -> usize {
    usize::from(entropy[slot / 4] >> (slot % 4 * 2)) % CHOICES
}

pub struct ManyPrimeKey {
    factors: Vec<Factor>,
    /// The products of the first 0, 1, 2... primes in little-endian words, end to end. The last is the modulus.
    products: Vec<u64>,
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
        let choice = |slot: usize| choice(entropy, slot);
        let chosen: Vec<usize> = slots.into_iter().map(|slot| slot * CHOICES + choice(slot)).collect();
        let rows: Vec<&[u64]> = if shape.bits == KeyShape::STANDARD.bits {
            let pairs = PAIR_INVERSES.chunks(CHOICES * CHOICES).zip((0..).step_by(2));
            pairs.map(|(rows, slot)| &rows[choice(slot) * CHOICES + choice(slot + 1)][..]).collect()
        } else {
            chosen.iter().map(|&index| &INVERSES[index][..]).collect()
        };
        let table: &'static [Prime] = &TABLE;
        let mut factors: Vec<Factor> = Vec::with_capacity(chosen.len());
        for group in chosen.chunks(LANES) {
            let indexes: [usize; LANES] = std::array::from_fn(|lane| group[lane.min(group.len() - 1)]);
            let moduli = indexes.map(|index| table[index].modulus);
            let coefficients = rows.iter().fold([1; LANES], |so_far, row| {
                std::array::from_fn(|lane| moduli[lane].multiply(so_far[lane], row[indexes[lane]]))
            });
            factors.extend(group.iter().zip(coefficients).map(|(&index, coefficient)| Factor {
                prime: &table[index],
                private_exponent: table[index].private_exponents[exponent],
                coefficient,
            }));
        }
        let mut products: Vec<u64> = vec![0; (factors.len() + 1) * (factors.len() + 2) / 2];
        products[0] = 1;
        for (count, factor) in (1..).zip(&factors) {
            let (earlier, next) = products.split_at_mut(count * (count + 1) / 2);
            next[count] =
                multiply_by_word(&mut next[..count], &earlier[earlier.len() - count..], factor.prime.modulus.value);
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
        let (mut sum, mut whole_part) = (vec![0; modulus.len()], 0.0);
        for (count, (factor, share)) in self.factors.iter().zip(shares(&self.factors, &message)).enumerate() {
            let prime = factor.prime.modulus.value;
            sum[count + 1] = combine(&mut sum[..=count], prime, self.product(count), share);
            whole_part += share as f64 / prime as f64;
        }
        // The estimate is lowered to be safe from rounding, and the loop makes up for that.
        subtract_multiple(&mut sum, modulus, (whole_part - 0.001) as u64);
        while sum.iter().rev().ge(modulus.iter().rev()) {
            subtract_multiple(&mut sum, modulus, 1);
        }
        to_bytes(&sum)
    }
}

/// Makes `product` into `words * factor`, and returns the word that overflows.
fn multiply_by_word(product: &mut [u64], words: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (product, word) in product.iter_mut().zip(words) {
        (*product, carry) = word.carrying_mul(factor, carry);
    }
    carry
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
