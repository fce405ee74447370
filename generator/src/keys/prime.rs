//! Arithmetic modulo one word, and the fixed table of primes that many-prime keys are drawn from.
//!
//! Stored corpora are signed again with keys from this table, so it must never change.

use std::sync::LazyLock;

/// The public exponents that every prime of the table supports.
pub const EXPONENTS: [u32; 3] = [65537, 3, 65539];

/// A key takes one prime from each of its slots, so 32 slots give 2^64 keys.
pub const CHOICES: usize = 4;

/// Slots 0 to 63 hold primes so near 2^64 that the product of `n` of them has `64 n` bits.
pub const FULL_SLOTS: usize = 64;
/// Primes of 63 bits, for a modulus that is one bit short.
pub const SHORT_SLOT: usize = 64;
/// Primes whose product has 65 bits, for a modulus that is one bit long.
pub const HALF_SLOTS: [usize; 2] = [65, 66];

pub static TABLE: LazyLock<Vec<Prime>> = LazyLock::new(|| {
    // For these primes the private exponent of 65537 is as short as one can be, and all but its ends are zero bits.
    let with_sparse_exponent = (127u128 << 42 | 1..).step_by(2).map(|exponent| (exponent * 65537).div_ceil(2) as u64);
    let below = |start: u64| (3..=start).rev().filter(|&value| is_usable(value)).take(CHOICES);
    let values: Vec<u64> = (with_sparse_exponent.filter(|&value| is_usable(value)).take(FULL_SLOTS * CHOICES))
        .chain([u64::MAX >> 1, 6_000_000_001, 5_999_000_001].into_iter().flat_map(below))
        .collect();
    values.into_iter().map(Prime::new).collect()
});

/// A row for each prime of the table: its inverse modulo each of them, times R. Its own entry is just R.
pub static INVERSES: LazyLock<Vec<Vec<u64>>> = LazyLock::new(|| {
    let column = |&Prime { modulus, .. }: &Prime| {
        let others = TABLE.iter().map(|other| other.modulus.value);
        let others: Vec<u64> =
            others.map(|other| modulus.times_r(if other == modulus.value { 1 } else { other })).collect();
        invert_all(modulus, &others)
    };
    let columns: Vec<Vec<u64>> = TABLE.iter().map(column).collect();
    (0..TABLE.len()).map(|row| columns.iter().map(|column| column[row]).collect()).collect()
});

/// An odd modulus, for Montgomery multiplication with R = 2^64.
#[derive(Clone, Copy)]
pub struct Modulus {
    pub value: u64,
    /// The inverse of `value` modulo R.
    pub inverse: u64,
}

pub struct Prime {
    pub modulus: Modulus,
    /// R modulo this prime: the number 1 in Montgomery form.
    pub one: u64,
    /// R^(k + 3) for each word of the longest message. Reducing a sum of their multiples divides by R twice.
    powers: [u64; FULL_SLOTS],
    /// The private exponent for each of [`EXPONENTS`].
    pub private_exponents: [u64; 3],
}

/// A message in PKCS #1 padding, most of whose words are all ones. Such a run is the difference of two powers of R, so
/// the message is `low`, less the power above it, plus one more than its top word.
pub struct Padded {
    /// Little-endian words.
    low: Vec<u64>,
    top_plus_one: u64,
    top_index: usize,
}

impl Padded {
    /// From big-endian bytes, of which the first is zero.
    pub fn new(message: &[u8]) -> Self {
        let (partial, words) = message.as_rchunks::<8>();
        let partial = (!partial.is_empty()).then(|| partial.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte)));
        let mut low: Vec<u64> = words.iter().rev().map(|&word| u64::from_be_bytes(word)).chain(partial).collect();
        let (top_plus_one, top_index) = (low.pop().unwrap_or(0) + 1, low.len());
        while low.pop_if(|word| *word == u64::MAX).is_some() {}
        Self { low, top_plus_one, top_index }
    }
}

impl Modulus {
    fn new(value: u64) -> Self {
        // Each round of Newton's method doubles the correct bits, of which `value` starts with three.
        let inverse = (0..5).fold(value, |x, _| x.wrapping_mul(2u64.wrapping_sub(value.wrapping_mul(x))));
        Self { value, inverse }
    }

    /// `a b / R`, where at least one factor is below the modulus.
    #[inline(always)]
    pub fn multiply(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    /// `wide / R`, where the upper word is below the modulus.
    #[inline(always)]
    fn reduce(self, wide: u128) -> u64 {
        let (difference, borrowed) = ((wide >> 64) as u64).overflowing_sub(self.cancelling(wide as u64));
        difference.wrapping_add(std::hint::select_unpredictable(borrowed, self.value, 0))
    }

    /// The upper word of the multiple of the modulus whose lower word is `low`.
    #[inline(always)]
    fn cancelling(self, low: u64) -> u64 {
        ((u128::from(low.wrapping_mul(self.inverse)) * u128::from(self.value)) >> 64) as u64
    }

    fn times_r(self, a: u64) -> u64 {
        ((u128::from(a) << 64) % u128::from(self.value)) as u64
    }

    #[cfg(target_arch = "x86_64")]
    pub fn power_of_two(self, exponent: u64) -> u64 {
        self.multiply(self.power(self.times_r(2), exponent), 1)
    }

    /// Takes and returns a value times R.
    fn power(self, base: u64, exponent: u64) -> u64 {
        (0..64).rev().fold(self.times_r(1), |result, bit| {
            let squared = self.multiply(result, result);
            if exponent >> bit & 1 == 1 { self.multiply(squared, base) } else { squared }
        })
    }
}

impl Prime {
    fn new(value: u64) -> Self {
        let modulus = Modulus::new(value);
        let one = modulus.times_r(1);
        let mut power = modulus.times_r(one);
        let powers = std::array::from_fn(|_| {
            power = modulus.times_r(power);
            power
        });
        let private_exponents = EXPONENTS.map(|exponent| invert_exponent(exponent, value - 1));
        Self { modulus, one, powers, private_exponents }
    }

    /// A padded message modulo this prime, times R.
    pub fn residue(&self, message: &Padded) -> u64 {
        let Self { modulus, powers, .. } = self;
        let top = u128::from(message.top_plus_one) * u128::from(powers[message.top_index]);
        let (mut sum, mut overflows) = (top + u128::from(modulus.value - powers[message.low.len()]), 0u64);
        for (&word, &power) in message.low.iter().zip(powers) {
            let overflowed;
            (sum, overflowed) = sum.overflowing_add(u128::from(word) * u128::from(power));
            overflows += u64::from(overflowed);
        }
        let upper = u128::from(overflows) << 64 | sum >> 64;
        modulus.reduce(upper + u128::from(modulus.value - modulus.cancelling(sum as u64)))
    }
}

/// Inverts many values at the price of one exponentiation.
fn invert_all(modulus: Modulus, values: &[u64]) -> Vec<u64> {
    let mut product = modulus.times_r(1);
    let mut inverses: Vec<u64> = Vec::with_capacity(values.len());
    for &value in values {
        inverses.push(product);
        product = modulus.multiply(product, value);
    }
    let mut inverse = modulus.power(product, modulus.value - 2);
    for (earlier_product, &value) in inverses.iter_mut().zip(values).rev() {
        *earlier_product = modulus.multiply(*earlier_product, inverse);
        inverse = modulus.multiply(inverse, value);
    }
    inverses
}

/// The extended Euclidean algorithm.
fn invert_exponent(exponent: u32, order: u64) -> u64 {
    let (mut remainders, mut factors) = ((i128::from(order), i128::from(exponent)), (0i128, 1i128));
    while remainders.1 != 0 {
        let quotient = remainders.0 / remainders.1;
        remainders = (remainders.1, remainders.0 - quotient * remainders.1);
        factors = (factors.1, factors.0 - quotient * factors.1);
    }
    factors.0.rem_euclid(i128::from(order)) as u64
}

fn is_usable(value: u64) -> bool {
    value % 2 == 1
        && EXPONENTS.iter().all(|&exponent| !(value - 1).is_multiple_of(u64::from(exponent)))
        && is_prime(value)
}

/// Miller-Rabin, with bases that make it exact below 2^64. For odd values above the bases.
fn is_prime(value: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    let modulus = Modulus::new(value);
    let (one, twos) = (modulus.times_r(1), (value - 1).trailing_zeros());
    let passes = |base: u64| {
        let first = modulus.power(modulus.times_r(base), (value - 1) >> twos);
        let squares = std::iter::successors(Some(first), |&x| Some(modulus.multiply(x, x)));
        first == one || squares.take(twos as usize).any(|x| x == value - one)
    };
    BASES.iter().all(|&base| !value.is_multiple_of(base)) && BASES.into_iter().all(passes)
}
