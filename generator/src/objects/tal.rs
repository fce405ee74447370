//! Trust anchor locators (RFC 8630 section 2.2).

use base64::prelude::{BASE64_STANDARD, Engine};

use super::certificate::public_key_info;
use crate::keys::Key;

pub fn tal(uris: &[String], key: &Key) -> String {
    let key = public_key_info(key).encode();
    let lines: Vec<String> = key.chunks(48).map(|line| BASE64_STANDARD.encode(line)).collect();
    format!("{}\n\n{}\n", uris.join("\n"), lines.join("\n"))
}
