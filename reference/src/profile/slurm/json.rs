//! JSON values that know their place in the file. An object keeps the order of its members, and those that are repeated.

use std::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

/// In characters, of a value or a name in a message.
const LONGEST_SHOWN: usize = 60;

pub struct Json<'a> {
    file: &'a str,
    raw: &'a RawValue,
    /// Such as `locallyAddedAssertions.prefixAssertions[0].asn`. It is empty for the whole file.
    path: String,
}

impl<'a> Json<'a> {
    pub fn parse(file: &'a str) -> Result<Self, serde_json::Error> {
        Ok(Self { file, raw: serde_json::from_str(file)?, path: String::new() })
    }

    /// The value as it is written.
    pub fn text(&self) -> &'a str {
        self.raw.get()
    }

    pub fn string(&self) -> Option<String> {
        serde_json::from_str(self.text()).ok()
    }

    pub fn number(&self) -> Option<f64> {
        serde_json::from_str(self.text()).ok()
    }

    /// `None` if it is no object.
    pub fn members(&self) -> Option<Vec<(String, Self)>> {
        let Members(members) = serde_json::from_str(self.text()).ok()?;
        let dot = if self.path.is_empty() { "" } else { "." };
        let member = |(name, raw): (String, &'a RawValue)| {
            let path = format!("{}{dot}{name:.LONGEST_SHOWN$}", self.path);
            (name, Self { file: self.file, raw, path })
        };
        Some(members.into_iter().map(member).collect())
    }

    /// `None` if it is no array.
    pub fn elements(&self) -> Option<impl Iterator<Item = Self>> {
        let elements: Vec<&RawValue> = serde_json::from_str(self.text()).ok()?;
        let element = |(index, raw): (usize, &'a RawValue)| Self {
            file: self.file,
            raw,
            path: format!("{}[{index}]", self.path),
        };
        Some(elements.into_iter().enumerate().map(element))
    }

    /// Its line and its path, to begin a sentence. This reads the file up to the value.
    pub fn place(&self) -> String {
        let offset = self.text().as_ptr().addr() - self.file.as_ptr().addr();
        let line = 1 + self.file[..offset].matches('\n').count();
        format!("line {line}: {}", if self.path.is_empty() { "the file" } else { &self.path })
    }

    /// The value for a message.
    pub fn shown(&self) -> String {
        match self.text().as_bytes().first() {
            Some(b'{') => "an object".into(),
            Some(b'[') => "an array".into(),
            _ if self.text().chars().count() > LONGEST_SHOWN => format!("{:.LONGEST_SHOWN$}...", self.text()),
            _ => self.text().into(),
        }
    }
}

struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
