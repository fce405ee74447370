//! Each prime's share of a signature: the message to its private exponent, times its coefficient.

use super::prime::{Padded, Prime};

/// The exponentiations are independent, and the processor overlaps this many of them.
pub const LANES: usize = 8;

#[derive(Clone, Copy)]
pub struct Factor {
    pub prime: &'static Prime,
    pub private_exponent: u64,
    /// The inverse of the product of the other primes.
    pub coefficient: u64,
}

/// At least one for each factor, in their order.
pub fn shares(factors: &[Factor], message: &Padded) -> Vec<u64> {
    factors.chunks(LANES).flat_map(|factors| of_lanes(factors, message)).collect()
}

fn of_lanes(factors: &[Factor], message: &Padded) -> [u64; LANES] {
    let lanes: [Factor; LANES] = std::array::from_fn(|lane| factors[lane.min(factors.len() - 1)]);
    let moduli = lanes.map(|factor| factor.prime.modulus);
    let multiply = |a: [u64; LANES], b: [u64; LANES]| -> [u64; LANES] {
        std::array::from_fn(|lane| moduli[lane].multiply(a[lane], b[lane]))
    };
    let base = lanes.map(|factor| factor.prime.residue(message));
    let square = multiply(base, base);
    let powers = [lanes.map(|factor| factor.prime.one), base, square, multiply(square, base)];
    let window = |digit: u32| -> [u64; LANES] {
        std::array::from_fn(|lane| powers[(lanes[lane].private_exponent >> (2 * digit) & 3) as usize][lane])
    };
    let used_bits = lanes.iter().fold(1, |bits, factor| bits | factor.private_exponent);
    let top = used_bits.ilog2() / 2;
    let mut result = window(top);
    for digit in (0..top).rev() {
        result = multiply(result, result);
        result = multiply(result, result);
        if used_bits >> (2 * digit) & 3 != 0 {
            result = multiply(result, window(digit));
        }
    }
    multiply(result, lanes.map(|factor| factor.coefficient))
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;
    use rand_chacha::rand_core::{Rng, SeedableRng};

    use super::super::prime::TABLE;
    use super::*;

    #[test]
    fn shares_are_those_of_plain_arithmetic() {
        let mut random = ChaCha8Rng::seed_from_u64(1);
        for round in 0..200 {
            let mut message = [0xff; 256];
            random.fill_bytes(&mut message[round..]);
            message[0] = 0;
            let factor = |prime: &'static Prime| Factor {
                prime,
                private_exponent: prime.private_exponents[round % 3],
                coefficient: [prime.modulus.value - 1, random.next_u64() % prime.modulus.value][round % 2],
            };
            let factors: Vec<Factor> = TABLE.iter().cycle().skip(7 * round).take(32).map(factor).collect();
            let plain = |factor: &Factor| {
                let prime = u128::from(factor.prime.modulus.value);
                let base = message.iter().fold(0, |sum, &byte| (sum << 8 | u128::from(byte)) % prime);
                let power = (0..64).rev().fold(1, |power, bit| {
                    power * power % prime * if factor.private_exponent >> bit & 1 == 1 { base } else { 1 } % prime
                });
                (power * u128::from(factor.coefficient) % prime) as u64
            };
            let (expected, padded): (Vec<u64>, _) = (factors.iter().map(plain).collect(), Padded::new(&message));
            assert_eq!(shares(&factors, &padded), expected);
        }
    }
}
