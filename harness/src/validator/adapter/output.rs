//! Where the payloads are in a validator's JSON or CSV output.

use anyhow::{Result, bail};
use ipnet::IpNet;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::Value;
use spec::{Fact, Family, GroupName, ObjectType, Roa};

use super::Template;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Output {
    /// By default, standard output.
    pub file: Option<Template>,
    #[serde(default)]
    format: Format,
    #[serde(default)]
    roas: Vec<RoaList>,
    #[serde(default)]
    aspas: Vec<AspaList>,
    #[serde(default)]
    asgroups: Vec<GroupList>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Format {
    #[default]
    Json,
    Csv,
}

/// Keys joined by dots in JSON, and headings in CSV. The defaults are the names of the suite's own payload format.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
struct RoaList {
    list: String,
    asn: String,
    prefix: String,
    max_length: String,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
struct AspaList {
    list: String,
    customer: String,
    providers: String,
    /// The one address family that the list is about.
    #[schemars(with = "Option<String>")]
    family: Option<Family>,
}

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
struct GroupList {
    list: String,
    name: String,
    members: String,
}

impl Default for RoaList {
    fn default() -> Self {
        Self { list: "roas".into(), asn: "asn".into(), prefix: "prefix".into(), max_length: "max_length".into() }
    }
}

impl Default for AspaList {
    fn default() -> Self {
        Self { list: "aspas".into(), customer: "customer".into(), providers: "providers".into(), family: None }
    }
}

impl Default for GroupList {
    fn default() -> Self {
        Self { list: "asgroups".into(), name: "name".into(), members: "members".into() }
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    pub facts: Vec<Fact>,
    /// Entries whose values no payload can have, such as a negative AS number. They still came out.
    pub unreadable: Vec<String>,
}

/// Why an entry gives no facts.
enum Problem {
    /// The adapter is at fault, and the validator must not be blamed.
    NoSuchKey(String),
    ImpossibleValue,
}

impl Output {
    pub fn check_covers(&self, types: &[ObjectType]) -> Result<()> {
        for object_type in types {
            let (key, is_missing) = match object_type {
                ObjectType::Roa => ("roas", self.roas.is_empty()),
                ObjectType::Aspa => ("aspas", self.aspas.is_empty()),
                _ => ("asgroups", self.asgroups.is_empty()),
            };
            if is_missing {
                bail!("`types` has {object_type}, so [output] needs `{key}`");
            }
        }
        Ok(())
    }

    pub fn read(&self, bytes: &[u8]) -> Result<Reading, String> {
        let text = spec::text::decode(bytes).unwrap_or_else(|_| String::from_utf8_lossy(bytes));
        let document: Value = match self.format {
            Format::Json => serde_json::from_str(&text).map_err(|error| format!("it is not JSON: {error}"))?,
            Format::Csv => csv_rows(&text).map_err(|error| format!("it is not CSV: {error}"))?,
        };
        let mut reading = Reading::default();
        let mut has_list = false;
        let mut each =
            |list: &str, first_key: &str, facts: &dyn Fn(&Value) -> Result<Vec<Fact>, Problem>| -> Result<(), String> {
                let entries = if self.format == Format::Csv { Some(&document) } else { lookup(&document, list) };
                has_list |= entries.is_some();
                let entries = match entries {
                    None | Some(Value::Null) => return Ok(()),
                    Some(entries) => entries.as_array().ok_or_else(|| format!("`{list}` is not a list"))?,
                };
                // In a table of several types, each row leaves the other types' columns empty.
                for entry in entries.iter().filter(|entry| self.format == Format::Json || entry[first_key] != "") {
                    match facts(entry) {
                        Ok(facts) => reading.facts.extend(facts),
                        Err(Problem::ImpossibleValue) => {
                            reading.unreadable.push(entry.to_string().chars().take(300).collect())
                        }
                        Err(Problem::NoSuchKey(key)) => {
                            return Err(format!("an entry has no `{key}`, but {}", keys_of(entry)));
                        }
                    }
                }
                Ok(())
            };
        self.roas.iter().try_for_each(|keys| each(&keys.list, &keys.asn, &|entry| keys.facts(entry)))?;
        self.aspas.iter().try_for_each(|keys| each(&keys.list, &keys.customer, &|entry| keys.facts(entry)))?;
        self.asgroups.iter().try_for_each(|keys| each(&keys.list, &keys.name, &|entry| keys.facts(entry)))?;
        let has_other_lists = || {
            document.is_array()
                || document
                    .as_object()
                    .into_iter()
                    .flat_map(|object| object.values())
                    .any(|value| value.get(0).is_some())
        };
        if !has_list && has_other_lists() {
            return Err(format!("it has none of the lists that the adapter names, but {}", keys_of(&document)));
        }
        Ok(reading)
    }
}

impl RoaList {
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

impl AspaList {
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

impl GroupList {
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

fn csv_rows(text: &str) -> csv::Result<Value> {
    let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(text.as_bytes());
    let headings = reader.headers()?.clone();
    reader.records().map(|row| Ok(Value::from_iter(headings.iter().zip(&row?)))).collect()
}

fn lookup<'a>(value: &'a Value, path: &str) -> Option<&'a Value> {
    value
        .get(path)
        .or_else(|| path.split('.').filter(|key| !key.is_empty()).try_fold(value, |value, key| value.get(key)))
}

fn field<'a>(entry: &'a Value, path: &str) -> Result<&'a Value, Problem> {
    lookup(entry, path).ok_or_else(|| Problem::NoSuchKey(path.into()))
}

fn keys_of(value: &Value) -> String {
    value.as_object().map_or_else(
        || "no keys at all".into(),
        |object| spec::text::abridge(object.keys().map(|key| format!("`{key}`")), 12),
    )
}

/// 64496, "64496" or "AS64496".
fn number(value: &Value) -> Result<u32, Problem> {
    let number = value.as_u64().or_else(|| value.as_str()?.trim_start_matches(['A', 'S', 'a', 's']).parse().ok());
    number.and_then(|number| number.try_into().ok()).ok_or(Problem::ImpossibleValue)
}

/// A list, or one text with spaces, commas or semicolons in it.
fn numbers(value: &Value) -> Result<Vec<u32>, Problem> {
    match value {
        Value::Null => Ok(Vec::new()),
        Value::Array(values) => values.iter().map(number).collect(),
        Value::String(text) => {
            text.split([' ', ',', ';']).filter(|part| !part.is_empty()).map(|part| number(&part.into())).collect()
        }
        single => number(single).map(|asn| vec![asn]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(table: &str, output: &str) -> Result<Reading, String> {
        toml::from_str::<Output>(table).unwrap().read(output.as_bytes())
    }

    #[test]
    fn csv_and_json_give_the_same_facts() {
        let json = read(
            "roas = [{ list = 'data.vrps' }]",
            r#"{"data": {"vrps": [{"asn": 1, "prefix": "10.0.0.0/8", "max_length": 9}]}}"#,
        );
        let table = "format = 'csv'\nroas = [{ asn = 'ASN', prefix = 'IP Prefix', max_length = 'Max. Length' }]";
        assert_eq!(json, read(table, "\u{feff}ASN,IP Prefix,Max. Length,TA\r\nAS1, 10.0.0.0/8,9,x\r\n\r\n"));
        assert_eq!(
            json.unwrap().facts,
            [Fact::Origin(Roa { asn: 1, prefix: "10.0.0.0/8".parse().unwrap(), max_length: 9 })]
        );
    }

    #[test]
    fn an_impossible_value_is_kept_as_text() {
        let reading =
            read("roas = [{}]", r#"{"roas": [{"asn": -1, "prefix": "10.0.0.0/8", "max_length": 8}]}"#).unwrap();
        assert!(reading.facts.is_empty() && reading.unreadable[0].contains("-1"));
    }

    #[test]
    fn a_wrong_key_in_the_adapter_is_not_blamed_on_the_validator() {
        let output = r#"{"vrps": [{"asn": 1, "prefix": "10.0.0.0/8", "maxLength": 8}]}"#;
        assert!(read("roas = [{}]", output).unwrap_err().contains("`vrps`"));
        assert!(read("roas = [{ list = 'vrps' }]", output).unwrap_err().contains("`maxLength`"));
    }
}
