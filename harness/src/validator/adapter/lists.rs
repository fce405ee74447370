//! The list of each payload type in a validator's output, and the facts of one entry.

use ipnet::IpNet;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::Value;
use spec::text::any_case;
use spec::{Fact, Family, GroupName, ObjectType, Roa, RouterKey};

use super::template::Template;
use super::values::{Problem, base64, field, hexadecimal, number, numbers};

pub trait List {
    fn place(&self) -> Place<'_>;

    /// Where the list may also be a map from the first key to another, that other key.
    fn map_value(&self) -> Option<&str> {
        None
    }

    fn facts(&self, entry: &Value) -> Result<Vec<Fact>, Problem>;
}

pub struct Place<'a> {
    pub object_type: ObjectType,
    pub file: Option<&'a Template>,
    pub list: &'a str,
    pub first_key: &'a str,
    pub is_optional: bool,
}

impl<'a> Place<'a> {
    fn new(
        object_type: ObjectType,
        file: &'a Option<Template>,
        list: &'a str,
        first_key: &'a str,
        is_optional: bool,
    ) -> Self {
        Self { object_type, file: file.as_ref(), list, first_key, is_optional }
    }
}

/// Each value is a path of keys joined by dots for JSON, or a column heading for CSV. The defaults are the names of the
/// suite's own payload format.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct RoaList {
    /// The file that contains this list. By default, the `file` of [output].
    file: Option<Template>,
    list: String,
    /// Whether the list, or its own file, may be missing when there is nothing to list.
    optional: bool,
    asn: String,
    prefix: String,
    max_length: String,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct AspaList {
    /// The file that contains this list. By default, the `file` of [output].
    file: Option<Template>,
    list: String,
    /// Whether the list, or its own file, may be missing when there is nothing to list.
    optional: bool,
    customer: String,
    providers: String,
    /// The one address family that the list is about.
    #[serde(deserialize_with = "any_case")]
    #[schemars(with = "Option<String>")]
    family: Option<Family>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct GroupList {
    /// The file that contains this list. By default, the `file` of [output].
    file: Option<Template>,
    list: String,
    /// Whether the list, or its own file, may be missing when there is nothing to list.
    optional: bool,
    name: String,
    members: String,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct RouterKeyList {
    /// The file that contains this list. By default, the `file` of [output].
    file: Option<Template>,
    list: String,
    /// Whether the list, or its own file, may be missing when there is nothing to list.
    optional: bool,
    asn: String,
    ski: String,
    #[serde(deserialize_with = "any_case")]
    ski_encoding: SkiEncoding,
    /// The DER of the SubjectPublicKeyInfo, in standard or URL-safe Base64.
    spki: String,
}

#[derive(Clone, Copy, Debug, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum SkiEncoding {
    /// Hexadecimal in upper or lower case, with or without colons.
    Hex,
    /// Standard or URL-safe Base64, with or without padding.
    Base64,
}

impl Default for RoaList {
    fn default() -> Self {
        Self {
            file: None,
            optional: false,
            list: "roas".into(),
            asn: "asn".into(),
            prefix: "prefix".into(),
            max_length: "max_length".into(),
        }
    }
}

impl Default for AspaList {
    fn default() -> Self {
        Self {
            file: None,
            optional: false,
            list: "aspas".into(),
            customer: "customer".into(),
            providers: "providers".into(),
            family: None,
        }
    }
}

impl Default for GroupList {
    fn default() -> Self {
        Self { file: None, optional: false, list: "asgroups".into(), name: "name".into(), members: "members".into() }
    }
}

impl Default for RouterKeyList {
    fn default() -> Self {
        Self {
            file: None,
            optional: false,
            list: "router_keys".into(),
            asn: "asn".into(),
            ski: "ski".into(),
            ski_encoding: SkiEncoding::Hex,
            spki: "spki".into(),
        }
    }
}

impl List for RoaList {
    fn place(&self) -> Place<'_> {
        Place::new(ObjectType::Roa, &self.file, &self.list, &self.asn, self.optional)
    }

    fn facts(&self, entry: &Value) -> Result<Vec<Fact>, Problem> {
        let prefix: IpNet =
            field(entry, &self.prefix)?.as_str().and_then(|text| text.parse().ok()).ok_or(Problem::ImpossibleValue)?;
        let max_length = match field(entry, &self.max_length)? {
            absent if absent.is_null() || absent == "" => prefix.prefix_len(),
            value => u8::try_from(number(value)?).map_err(|_| Problem::ImpossibleValue)?,
        };
        Ok(vec![Fact::Origin(Roa { asn: number(field(entry, &self.asn)?)?, prefix, max_length })])
    }
}

impl List for AspaList {
    fn place(&self) -> Place<'_> {
        Place::new(ObjectType::Aspa, &self.file, &self.list, &self.customer, self.optional)
    }

    fn map_value(&self) -> Option<&str> {
        Some(&self.providers)
    }

    fn facts(&self, entry: &Value) -> Result<Vec<Fact>, Problem> {
        let (customer, providers) = (number(field(entry, &self.customer)?)?, numbers(field(entry, &self.providers)?)?);
        if providers.is_empty() && self.family.is_none() {
            return Ok(vec![Fact::NoProviders { customer }]);
        }
        let limited = |key: &str| entry.get(key).map_or(Ok(Vec::new()), numbers);
        let (ipv4, ipv6) = (limited("ipv4_only")?, limited("ipv6_only")?);
        let limit = |asn: u32| {
            self.family.or(ipv4.contains(&asn).then_some(Family::Ipv4)).or(ipv6.contains(&asn).then_some(Family::Ipv6))
        };
        Ok(providers.into_iter().flat_map(|asn| Fact::of_provider(customer, asn, limit(asn))).collect())
    }
}

impl List for GroupList {
    fn place(&self) -> Place<'_> {
        Place::new(ObjectType::Asgroup, &self.file, &self.list, &self.name, self.optional)
    }

    fn facts(&self, entry: &Value) -> Result<Vec<Fact>, Problem> {
        let group: GroupName =
            field(entry, &self.name)?.as_str().and_then(|name| name.parse().ok()).ok_or(Problem::ImpossibleValue)?;
        let members: Vec<Fact> = numbers(field(entry, &self.members)?)?
            .into_iter()
            .map(|asn| Fact::Member { group: group.clone(), asn })
            .collect();
        Ok(if members.is_empty() { vec![Fact::NoMembers { group }] } else { members })
    }
}

impl List for RouterKeyList {
    fn place(&self) -> Place<'_> {
        Place::new(ObjectType::Bgpsec, &self.file, &self.list, &self.asn, self.optional)
    }

    fn facts(&self, entry: &Value) -> Result<Vec<Fact>, Problem> {
        let ski = match self.ski_encoding {
            SkiEncoding::Hex => hexadecimal(field(entry, &self.ski)?)?,
            SkiEncoding::Base64 => base64(field(entry, &self.ski)?)?,
        };
        let key = RouterKey { asn: number(field(entry, &self.asn)?)?, ski, spki: base64(field(entry, &self.spki)?)? };
        Ok(vec![key.into()])
    }
}
