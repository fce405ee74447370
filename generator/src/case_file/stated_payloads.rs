//! Payloads as a case file states them: as in the index, with names for the case's own resources.

use anyhow::{Context, Result, bail};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use spec::{Fact, Family, Payloads};

use crate::case::Marker;

/// `roas`, `aspas` and `asgroups`, as in a corpus's index. `"marker:4"` is one of the case's own AS numbers, 0 to 14,
/// `"marker:4:AS-TEST"` a group of that AS, and `"marker:ipv4:16-23"` the prefix of those of its units, 0 to 63.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct StatedPayloads(Map<String, Value>);

impl StatedPayloads {
    pub(super) fn facts(&self, marker: Marker) -> Result<Vec<Fact>> {
        if let Some(key) = self.0.keys().find(|key| !["roas", "aspas", "asgroups"].contains(&key.as_str())) {
            bail!("`{}` is none of `roas`, `aspas` and `asgroups`", spec::text::printable(key));
        }
        let payloads: Payloads = serde_json::from_value(resolved(&Value::Object(self.0.clone()), marker)?)?;
        let facts: Vec<Fact> = payloads.facts().into_iter().collect();
        if let Some(fact) = facts.iter().find(|fact| !is_marked(fact, marker)) {
            let payload = Payloads::from_iter([fact.clone()]);
            bail!(
                "{payload} has none of the case's own resources, by which its payloads are told\nname one, as \"marker:0\""
            );
        }
        Ok(facts)
    }
}

fn resolved(value: &Value, marker: Marker) -> Result<Value> {
    Ok(match value {
        Value::String(text) if let Some(name) = text.strip_prefix("marker:") => resource(name, marker).with_context(|| {
            format!("`{text}` is not like marker:14, marker:4:AS-TEST or marker:ipv4:16-23, with units that form a prefix")
        })?,
        Value::Array(values) => values.iter().map(|value| resolved(value, marker)).collect::<Result<_>>()?,
        Value::Object(fields) => {
            let field = |(key, value): (&String, &Value)| Ok((key.clone(), resolved(value, marker)?));
            Value::Object(fields.iter().map(field).collect::<Result<_>>()?)
        }
        other => other.clone(),
    })
}

fn resource(name: &str, marker: Marker) -> Option<Value> {
    let asn = |index: &str| index.parse().ok().filter(|&index| index < 15).map(|index| marker.asn(index));
    let prefix = |family: Family, units: &str| {
        let (first, last) = units.split_once('-').unwrap_or((units, units));
        let (first, last) = (first.parse().ok()?, last.parse().ok()?);
        (first <= last && last < 64).then(|| marker.units(family, first, last).as_prefix())?
    };
    Some(match name.split_once(':') {
        None => asn(name)?.into(),
        Some(("ipv4", units)) => prefix(Family::Ipv4, units)?.to_string().into(),
        Some(("ipv6", units)) => prefix(Family::Ipv6, units)?.to_string().into(),
        Some((index, label)) => format!("AS{}:{label}", asn(index)?).into(),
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
    }
}
