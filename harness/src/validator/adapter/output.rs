//! Where the payloads are in a validator's JSON or CSV output.

use std::borrow::Cow;
use std::io;

use anyhow::{Result, bail};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::{Value, json};
use spec::text::any_case;
use spec::{Fact, ObjectType};

use super::lists::{AspaList, GroupList, List, RoaList, RouterKeyList};
use super::template::Template;
use super::values::{Problem, keys_of, lookup, parse_json};

const MAX_UNREADABLE: usize = 10_000;
const EXCERPT_LENGTH: usize = 1 << 16;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Output {
    /// The file to which the validator writes its payloads. By default, standard output.
    file: Option<Template>,
    #[serde(default, deserialize_with = "any_case")]
    format: Format,
    #[serde(default)]
    roas: Vec<RoaList>,
    #[serde(default)]
    aspas: Vec<AspaList>,
    #[serde(default)]
    asgroups: Vec<GroupList>,
    #[serde(default)]
    router_keys: Vec<RouterKeyList>,
    /// Whether the validator prints AS 0 as the provider for an address family that has no providers. The default is
    /// true in format 1 and false in format 2.
    pub(super) as0_filler: Option<bool>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
enum Format {
    #[default]
    Json,
    Csv,
}

#[derive(Debug, Default)]
pub struct Reading {
    pub facts: Vec<Fact>,
    /// Entries whose values no payload can have, such as a negative AS number. They still came out.
    pub unreadable: Vec<String>,
    pub missing: Vec<Missing>,
    /// The start of what was read.
    pub excerpt: String,
}

/// A list that the adapter names and does not call optional, and that is not in the output.
#[derive(Clone, Debug)]
pub struct Missing {
    pub object_type: ObjectType,
    pub list: String,
    /// What was there in its place.
    pub found: String,
}

/// Gives the bytes of a file, or those of standard output for `None`.
pub type Opener<'a> = &'a dyn Fn(Option<&Template>) -> io::Result<Cow<'a, [u8]>>;

impl Output {
    pub fn check_covers(&self, types: &[ObjectType]) -> Result<()> {
        for object_type in types {
            let (key, is_missing) = match object_type {
                ObjectType::Roa => ("roas", self.roas.is_empty()),
                ObjectType::Aspa => ("aspas", self.aspas.is_empty()),
                ObjectType::Asgroup | ObjectType::Optout => ("asgroups", self.asgroups.is_empty()),
                ObjectType::Bgpsec => ("router_keys", self.router_keys.is_empty()),
            };
            if is_missing {
                bail!("`types` has {object_type}, so [output] needs `{key}`");
            }
        }
        Ok(())
    }

    pub fn has_router_keys(&self) -> bool {
        !self.router_keys.is_empty()
    }

    /// The files that hold payloads, with `None` for standard output.
    pub fn files(&self) -> Vec<Option<&Template>> {
        let mut files: Vec<Option<&Template>> = Vec::new();
        for file in self.lists().map(|list| self.file_of(list)) {
            if !files.contains(&file) {
                files.push(file);
            }
        }
        files
    }

    /// A list that is missing counts only if it is of one of `types`. The error continues the words "the validator".
    pub fn read(&self, types: &[ObjectType], open: Opener<'_>) -> Result<Reading, String> {
        let mut reading = Reading::default();
        for file in self.files() {
            let lists: Vec<&dyn List> = self.lists().filter(|&list| self.file_of(list) == file).collect();
            match (open(file), file.filter(|_| file != self.file.as_ref())) {
                (Ok(bytes), _) => self
                    .read_file(&bytes, &lists, &mut reading)
                    .map_err(|error| format!("wrote output that cannot be parsed: {error}"))?,
                (Err(error), Some(own)) if error.kind() == io::ErrorKind::NotFound => {
                    lists.iter().for_each(|&list| reading.miss(list, format!("there is no file {own}")));
                }
                (Err(error), _) => return Err(format!("wrote no output file ({error})")),
            }
        }
        reading.missing.retain(|missing| types.contains(&missing.object_type));
        Ok(reading)
    }

    fn lists(&self) -> impl Iterator<Item = &dyn List> {
        let roas = self.roas.iter().map(|list| list as &dyn List);
        let aspas = self.aspas.iter().map(|list| list as &dyn List);
        let groups = self.asgroups.iter().map(|list| list as &dyn List);
        roas.chain(aspas).chain(groups).chain(self.router_keys.iter().map(|list| list as &dyn List))
    }

    fn file_of<'a>(&'a self, list: &'a dyn List) -> Option<&'a Template> {
        list.place().file.or(self.file.as_ref())
    }

    fn read_file(&self, bytes: &[u8], lists: &[&dyn List], reading: &mut Reading) -> Result<(), String> {
        let text = spec::text::decode(bytes)?;
        reading.excerpt.extend(text.chars().take(EXCERPT_LENGTH));
        match self.format {
            Format::Json => {
                let document = parse_json(&text)?;
                lists.iter().try_for_each(|&list| reading.add_json(list, &document))
            }
            Format::Csv => lists.iter().try_for_each(|&list| reading.add_csv(list, &text)),
        }
    }
}

impl Reading {
    pub fn is_silent(&self) -> bool {
        self.facts.is_empty() && self.unreadable.is_empty()
    }

    fn add_json(&mut self, list: &dyn List, document: &Value) -> Result<(), String> {
        let place = list.place();
        let is_number = |key: &String| key.trim_start_matches(['A', 'S', 'a', 's']).parse::<i128>().is_ok();
        match (lookup(document, place.list), list.map_value()) {
            (None, _) => self.miss(list, format!("the output has {}", keys_of(document))),
            (Some(Value::Null), _) => {}
            (Some(Value::Array(entries)), _) => entries.iter().try_for_each(|entry| self.add(list, entry))?,
            (Some(Value::Object(map)), Some(value_key)) if map.keys().all(is_number) => {
                for (key, value) in map {
                    let mut entry = if value.is_object() { value.clone() } else { json!({ value_key: value }) };
                    entry[place.first_key] = key.as_str().into();
                    self.add(list, &entry)?;
                }
            }
            _ => return Err(format!("`{}` is not a list", place.list)),
        }
        Ok(())
    }

    fn add_csv(&mut self, list: &dyn List, text: &str) -> Result<(), String> {
        let not_csv = |error: csv::Error| format!("it is not CSV: {error}");
        let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(text.as_bytes());
        let (headings, first_key) = (reader.headers().map_err(not_csv)?.clone(), list.place().first_key);
        if headings.is_empty() {
            self.miss(list, "it is empty".into());
        }
        for row in reader.records() {
            let entry = Value::from_iter(headings.iter().zip(&row.map_err(not_csv)?));
            // In a table of several types, each row leaves the other types' columns empty.
            if entry[first_key] != "" {
                self.add(list, &entry)?;
            }
        }
        Ok(())
    }

    fn add(&mut self, list: &dyn List, entry: &Value) -> Result<(), String> {
        match list.facts(entry) {
            Ok(facts) => self.facts.extend(facts),
            Err(Problem::ImpossibleValue) if self.unreadable.len() == MAX_UNREADABLE => {
                return Err(format!("more than {MAX_UNREADABLE} records have impossible values"));
            }
            Err(Problem::ImpossibleValue) => self.unreadable.push(entry.to_string().chars().take(300).collect()),
            Err(Problem::NoSuchKey(key)) => return Err(format!("a record has no `{key}`; it has {}", keys_of(entry))),
        }
        Ok(())
    }

    fn miss(&mut self, list: &dyn List, found: String) {
        let place = list.place();
        if !place.is_optional {
            self.missing.push(Missing { object_type: place.object_type, list: place.list.into(), found });
        }
    }
}

impl Missing {
    /// It continues the words "the validator".
    pub fn describe(&self) -> String {
        format!("wrote output with no list `{}`: {}", self.list, self.found)
    }
}

#[cfg(test)]
mod tests {
    use spec::{Payloads, Roa};

    use super::*;

    /// The output is both standard output and the file `second`.
    fn read(table: &str, output: &str) -> Result<Reading, String> {
        let open = |file: Option<&Template>| match file {
            Some(file) if file.to_string() != "second" => Err(io::ErrorKind::NotFound.into()),
            _ => Ok(output.as_bytes().into()),
        };
        toml::from_str::<Output>(table).unwrap().read(ObjectType::ALL, &open)
    }

    #[test]
    fn csv_and_json_give_the_same_facts() {
        let json = read(
            "roas = [{ list = 'data.vrps' }]",
            r#"{"data": {"vrps": [{"asn": 1, "prefix": "10.0.0.0/8", "max_length": 9}]}}"#,
        );
        let table = "format = 'CSV'\nroas = [{ asn = 'ASN', prefix = 'IP Prefix', max_length = 'Max. Length' }]";
        let csv = read(table, "\u{feff}ASN,IP Prefix,Max. Length,TA\r\nAS1, 10.0.0.0/8,9,x\r\n\r\n");
        let expected = [Fact::Origin(Roa { asn: 1, prefix: "10.0.0.0/8".parse().unwrap(), max_length: 9 })];
        assert_eq!([json.unwrap().facts, csv.unwrap().facts], [expected.clone(), expected]);
    }

    #[test]
    fn aspas_come_from_a_list_or_from_a_map_by_customer() {
        for output in [
            r#"{"aspas": [{"customer": 1, "providers": [2, 3]}]}"#,
            r#"{"aspas": [{"customer": 1, "providers": [2, 3, ]},]}"#,
            r#"{"aspas": {"1": [2, 3]}}"#,
            r#"{"aspas": {"AS1": {"providers": ["AS2", "AS3"]}}}"#,
        ] {
            let facts = read("aspas = [{ file = 'second' }]", output).unwrap().facts;
            assert_eq!(Payloads::from_iter(facts).to_string(), "AS1 providers [2, 3]", "{output}");
        }
        assert!(read("aspas = [{}]", r#"{"aspas": {"ipv4": []}}"#).unwrap_err().contains("not a list"));
    }

    #[test]
    fn output_that_is_not_text_is_an_error() {
        let open = |_: Option<&Template>| Ok(b"{\"roas\": [], \"ta\": \"\xe9\"}"[..].into());
        let reading = toml::from_str::<Output>("roas = [{}]").unwrap().read(ObjectType::ALL, &open);
        assert!(reading.unwrap_err().contains("line 1 is not UTF-8"));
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
        assert!(read("roas = [{}]", output).unwrap().missing[0].describe().contains("`vrps`"));
        assert!(read("roas = [{ file = 'third' }]", output).unwrap().missing[0].describe().contains("no file third"));
        assert!(read("roas = [{ optional = true }]", output).unwrap().missing.is_empty());
        assert!(read("roas = [{ list = 'vrps' }]", output).unwrap_err().contains("`maxLength`"));
    }
}
