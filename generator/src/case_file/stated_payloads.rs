//! Payloads as a case file states them: as in the index, with names for the case's own resources.

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use spec::{Fact, Payloads};

use crate::case::{Marker, Named};

/// `roas`, `aspas`, `asgroups` and `router_keys`, as in a corpus's index.
/// `"marker:4"` is one of the case's own AS numbers, 0 to 14,
/// `"marker:4:AS-TEST"` a group of that AS, and `"marker:ipv4:16-23"` the prefix of those of its units, 0 to 63.
/// `"marker:ski:4"` and `"marker:key:4"` are the SKI and the public key of one of its routers, 0 to 14.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct StatedPayloads(Map<String, Value>);

impl StatedPayloads {
    pub(super) fn facts(&self, marker: Marker, seed: u64) -> Result<Vec<Fact>> {
        if let Some(key) =
            self.0.keys().find(|key| !["roas", "aspas", "asgroups", "router_keys"].contains(&key.as_str()))
        {
            bail!("`{}` is not one of `roas`, `aspas`, `asgroups` and `router_keys`", spec::text::printable(key));
        }
        let payloads: Payloads = serde_json::from_value(resolved(&Value::Object(self.0.clone()), marker, seed)?)?;
        let facts: Vec<Fact> = payloads.facts().into_iter().collect();
        if let Some(fact) = facts.iter().find(|fact| !is_marked(fact, marker)) {
            let payload = Payloads::from_iter([fact.clone()]);
            bail!(
                "`{payload}` uses none of the AS numbers or prefixes that are reserved for this case, so the suite \
                 cannot tell which case it belongs to\n\
                 write a placeholder for one of them, such as \"marker:0\" for the case's first AS number"
            );
        }
        Ok(facts)
    }
}

fn resolved(value: &Value, marker: Marker, seed: u64) -> Result<Value> {
    Ok(match value {
        Value::String(text) if text.starts_with("marker:") => match marker.named(text, seed)? {
            Named::Asn(asn) => asn.into(),
            Named::Text(text) => text.into(),
            Named::Ski(key) => key.ski_in_hex().into(),
            Named::PublicKey(key) => key.spki_in_base64().into(),
        },
        Value::Array(values) => values.iter().map(|value| resolved(value, marker, seed)).collect::<Result<_>>()?,
        Value::Object(fields) => {
            let field = |(key, value): (&String, &Value)| Ok((key.clone(), resolved(value, marker, seed)?));
            Value::Object(fields.iter().map(field).collect::<Result<_>>()?)
        }
        other => other.clone(),
    })
}

fn is_marked(fact: &Fact, marker: Marker) -> bool {
    let is_own = |asn: u32| (marker.asn(0)..marker.asn(15)).contains(&asn);
    match fact {
        Fact::Origin(roa) => is_own(roa.asn) || marker.entry().prefixes.iter().any(|own| own.contains(&roa.prefix)),
        Fact::Provider { customer, provider, .. } => is_own(*customer) || is_own(*provider),
        Fact::NoProviders { customer } => is_own(*customer),
        Fact::Member { group, asn } => is_own(group.asn) || is_own(*asn),
        Fact::NoMembers { group } => is_own(group.asn),
        Fact::RouterKey(key) => is_own(key.asn),
    }
}
