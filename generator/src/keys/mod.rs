//! RSA keys and routers' P-256 keys, derived from a seed and a label. Every one of them is public and worthless.
//! Uses nothing else of this crate.

#[cfg(target_arch = "x86_64")]
mod ifma;
mod many_prime;
mod prime;
mod router;
mod shape;
mod shares;

use anyhow::{Context, Result};
use const_oid::db::rfc5912 as oids;
use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::SeedableRng;
use rsa::traits::PublicKeyParts;
use rsa::{BoxedUint, PrivateKey};
use sha2::Digest;
use spec::index::Keys;

use self::many_prime::ManyPrimeKey;
pub use self::router::router_point;
pub use self::shape::KeyShape;

pub struct Key {
    /// Big-endian, with no leading zero.
    pub modulus: Vec<u8>,
    pub exponent: u32,
    private: Private,
}

enum Private {
    #[cfg(target_arch = "x86_64")]
    Ifma(Box<ifma::IfmaKey>),
    ManyPrime(ManyPrimeKey),
    Ordinary(Box<PrivateKey>),
}

impl Key {
    pub fn derive(keys: Keys, seed: u64, label: &str, shape: KeyShape) -> Result<Self> {
        let entropy: [u8; 32] =
            sha2::Sha256::new().chain_update(seed.to_be_bytes()).chain_update(label).finalize().into();
        let (modulus, private) = match keys {
            #[cfg(target_arch = "x86_64")]
            Keys::ManyPrime
                if shape == KeyShape::STANDARD
                    && let Some(key) = ifma::IfmaKey::new(&entropy) =>
            {
                (key.modulus().into(), Private::Ifma(Box::new(key)))
            }
            Keys::ManyPrime => {
                let key = ManyPrimeKey::new(&entropy, shape)?;
                (key.modulus(), Private::ManyPrime(key))
            }
            Keys::Ordinary => {
                let key = ordinary_key(entropy, shape)?;
                (key.n().to_be_bytes_trimmed_vartime().into_vec(), Private::Ordinary(Box::new(key)))
            }
        };
        Ok(Self { modulus, exponent: shape.exponent, private })
    }

    /// RSASSA-PKCS1-v1_5.
    pub fn sign(&self, hash: Hash, message: &[u8]) -> Result<Vec<u8>> {
        let size = self.modulus.len();
        let mut padded = vec![0xff; size];
        let (prefix, digest) = (hash.digest_info_prefix(), hash.digest(message));
        let info_start = size - prefix.len() - digest.len();
        padded[..2].copy_from_slice(&[0, 1]);
        padded[info_start - 1] = 0;
        padded[info_start..size - digest.len()].copy_from_slice(prefix);
        padded[size - digest.len()..].copy_from_slice(&digest);
        let mut signature = match &self.private {
            #[cfg(target_arch = "x86_64")]
            Private::Ifma(key) => return Ok(key.private_operation(&padded).into()),
            Private::ManyPrime(key) => key.private_operation(&padded),
            Private::Ordinary(key) => {
                let padded = BoxedUint::from_be_slice(&padded, key.n_bits_precision())
                    .ok()
                    .context("padding exceeds the modulus")?;
                rsa::hazmat::rsa_decrypt(None::<&mut ChaCha20Rng>, key.as_ref(), &padded)?.to_be_bytes().into_vec()
            }
        };
        signature.drain(..signature.len() - size);
        Ok(signature)
    }
}

fn ordinary_key(entropy: [u8; 32], shape: KeyShape) -> Result<PrivateKey> {
    let mut random = ChaCha20Rng::from_seed(entropy);
    Ok(PrivateKey::new_with_exp_unchecked(&mut random, shape.bits, BoxedUint::from(u64::from(shape.exponent)))?)
}

#[derive(Clone, Copy, Debug)]
pub enum Hash {
    Sha1,
    Sha256,
    Sha384,
    Sha512,
}

impl Hash {
    /// The hash that a digest or signature algorithm's OID stands for.
    pub fn named_by(oid: &[u8]) -> Option<Self> {
        static NAMES: [(Hash, [const_oid::ObjectIdentifier; 2]); 4] = [
            (Hash::Sha256, [oids::ID_SHA_256, oids::SHA_256_WITH_RSA_ENCRYPTION]),
            (Hash::Sha1, [oids::ID_SHA_1, oids::SHA_1_WITH_RSA_ENCRYPTION]),
            (Hash::Sha384, [oids::ID_SHA_384, oids::SHA_384_WITH_RSA_ENCRYPTION]),
            (Hash::Sha512, [oids::ID_SHA_512, oids::SHA_512_WITH_RSA_ENCRYPTION]),
        ];
        NAMES.iter().find(|(_, names)| names.iter().any(|name| name.as_bytes() == oid)).map(|&(hash, _)| hash)
    }

    pub fn digest(self, message: &[u8]) -> Vec<u8> {
        match self {
            Self::Sha1 => sha1::Sha1::digest(message).to_vec(),
            Self::Sha256 => sha2::Sha256::digest(message).to_vec(),
            Self::Sha384 => sha2::Sha384::digest(message).to_vec(),
            Self::Sha512 => sha2::Sha512::digest(message).to_vec(),
        }
    }

    fn digest_info_prefix(self) -> &'static [u8] {
        match self {
            Self::Sha1 => b"\x30\x21\x30\x09\x06\x05\x2b\x0e\x03\x02\x1a\x05\x00\x04\x14",
            Self::Sha256 => b"\x30\x31\x30\x0d\x06\x09\x60\x86\x48\x01\x65\x03\x04\x02\x01\x05\x00\x04\x20",
            Self::Sha384 => b"\x30\x41\x30\x0d\x06\x09\x60\x86\x48\x01\x65\x03\x04\x02\x02\x05\x00\x04\x30",
            Self::Sha512 => b"\x30\x51\x30\x0d\x06\x09\x60\x86\x48\x01\x65\x03\x04\x02\x03\x05\x00\x04\x40",
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use rsa::{Pkcs1v15Sign, PublicKey};

    use super::*;

    fn verifies(key: &Key, shape: KeyShape, message: &[u8]) -> bool {
        let modulus = BoxedUint::from_be_slice_vartime(&key.modulus);
        assert_eq!(modulus.bit_width() as usize, shape.bits);
        let public = PublicKey::new_unchecked(modulus, BoxedUint::from(u64::from(shape.exponent)));
        let signature = key.sign(Hash::Sha256, message).unwrap();
        public.verify(Pkcs1v15Sign::new::<sha2::Sha256>(), &Hash::Sha256.digest(message), &signature).is_ok()
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn rsa_verifies_many_prime_signatures(
            seed: u64,
            label: String,
            message: Vec<u8>,
            bits in prop::sample::select(vec![2048, 2048, 2048, 1024, 2047, 2049, 4096]),
            exponent in prop::sample::select(vec![65537, 65537, 3, 65539]),
        ) {
            let shape = KeyShape { bits, exponent };
            prop_assert!(verifies(&Key::derive(Keys::ManyPrime, seed, &label, shape).unwrap(), shape, &message));
        }
    }

    #[test]
    fn ordinary_keys_repeat_from_their_label_in_every_shape() {
        for (bits, exponent) in [(2048, 65537), (1024, 3), (2047, 65537), (2049, 65539)] {
            let shape = KeyShape { bits, exponent };
            let derive = || Key::derive(Keys::Ordinary, 0, "a", shape).unwrap();
            let key = derive();
            assert!(verifies(&key, shape, b"message"));
            assert_eq!(key.modulus, derive().modulus);
        }
    }
}
