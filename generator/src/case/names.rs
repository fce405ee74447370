//! Names such as `marker:4`, by which text can speak of a case's own resources and router keys.

use std::sync::LazyLock;

use anyhow::{Context, Result};
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use regex::Regex;
use spec::{Family, RouterKey};

use super::Marker;
use crate::objects::router::router_key;

/// What a name stands for.
pub enum Named {
    Asn(u32),
    /// A prefix, or the name of a group.
    Text(String),
    Ski(RouterKey),
    PublicKey(RouterKey),
}

impl Marker {
    pub fn named(self, name: &str, seed: u64) -> Result<Named> {
        name.strip_prefix("marker:").and_then(|rest| self.resource(rest, seed)).with_context(|| {
            format!(
                "`{}` is not a valid marker name\n\
                 write marker:N, marker:N:LABEL, marker:ski:N or marker:key:N with N from 0 to 14, or a prefix such as \
                 marker:ipv4:16-23",
                spec::text::printable(name)
            )
        })
    }

    /// The text of a SLURM file, with each name replaced by what it stands for.
    pub fn fill_slurm(self, text: &str, seed: u64) -> Result<String> {
        static NAME: LazyLock<Regex> =
            LazyLock::new(|| Regex::new("marker:[[:alnum:]]+(:[[:alnum:]-]+)?").expect("a valid pattern"));
        let mut filled = String::new();
        let mut end = 0;
        for name in NAME.find_iter(text) {
            filled += &text[end..name.start()];
            filled += &match self.named(name.as_str(), seed)? {
                Named::Asn(asn) => asn.to_string(),
                Named::Text(text) => text,
                Named::Ski(key) => BASE64_URL_SAFE_NO_PAD.encode(key.ski),
                Named::PublicKey(key) => BASE64_URL_SAFE_NO_PAD.encode(key.spki),
            };
            end = name.end();
        }
        Ok(filled + &text[end..])
    }

    fn resource(self, name: &str, seed: u64) -> Option<Named> {
        let asn = |index: &str| index.parse().ok().filter(|&index| index < 15).map(|index| self.asn(index));
        let prefix = |family: Family, units: &str| {
            let (first, last) = units.split_once('-').unwrap_or((units, units));
            let (first, last) = (first.parse().ok()?, last.parse().ok()?);
            (first <= last && last < 64).then(|| self.units(family, first, last).as_prefix())?
        };
        // The ids of a case's routers are its AS numbers, which no other case has.
        let router = |index: &str| asn(index).map(|id| router_key(seed, id, id));
        Some(match name.split_once(':') {
            None => Named::Asn(asn(name)?),
            Some(("ipv4", units)) => Named::Text(prefix(Family::Ipv4, units)?.to_string()),
            Some(("ipv6", units)) => Named::Text(prefix(Family::Ipv6, units)?.to_string()),
            Some(("ski", index)) => Named::Ski(router(index)?),
            Some(("key", index)) => Named::PublicKey(router(index)?),
            Some((index, label)) => Named::Text(format!("AS{}:{label}", asn(index)?)),
        })
    }
}
