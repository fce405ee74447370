//! The P-256 keys of BGPsec routers. Nothing is signed with them, so only their public halves are needed.

use p256::elliptic_curve::sec1::ToSec1Point;
use sha2::Digest;

/// The public key of the router with this id, as an uncompressed point.
pub fn router_point(seed: u64, id: u32) -> Vec<u8> {
    let mut secret =
        sha2::Sha256::new().chain_update(seed.to_be_bytes()).chain_update(format!("router {id}")).finalize();
    loop {
        match p256::SecretKey::from_slice(&secret) {
            Ok(key) => return key.public_key().to_sec1_point(false).as_bytes().into(),
            // About one hash in four billion is above the order of the curve.
            Err(_) => secret = sha2::Sha256::digest(secret),
        }
    }
}

#[test]
fn each_seed_and_router_has_a_key_of_its_own() {
    let keys = [(0, 1), (0, 2), (1, 1), (0, 1)].map(|(seed, id)| router_point(seed, id));
    assert_eq!(std::collections::BTreeSet::from_iter(&keys).len(), 3);
    assert!(keys.iter().all(|key| key.len() == 65 && key[0] == 4));
}
