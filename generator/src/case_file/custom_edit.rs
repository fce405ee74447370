//! One edit as it stands in a case file.

use std::fmt;

use anyhow::{Context, Result, anyhow, bail};
use const_oid::ObjectIdentifier;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use spec::ObjectType;

use crate::case::{Marker, Repository, Target};
use crate::signing::check_size;
use crate::tree::value::{chosen_oid, integer, raw};
use crate::tree::{Node, Op, Quirk};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CustomEdit {
    /// A node, as `rpki-conformance nodes` lists them.
    pub(crate) path: String,
    #[serde(deserialize_with = "spec::text::any_case")]
    pub(crate) op: Operation,
    /// A whole new node, as the hexadecimal digits of its encoding.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) der: Option<String>,
    /// A new INTEGER.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) integer: Option<i64>,
    /// A new INTEGER that is one of the case's own AS numbers, 0 to 14.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) marker_asn: Option<u8>,
    /// A new OBJECT IDENTIFIER, in dotted form.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) oid: Option<String>,
    /// Octets, as hexadecimal digits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) hex: Option<String>,
    /// Octets, as text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) text: Option<String>,
    /// An identifier octet.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) tag: Option<u8>,
    /// The position of a child or an octet, from 0. For an octet, -1 is the last.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) index: Option<isize>,
    /// The bits to invert.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) mask: Option<u8>,
    /// How many octets to drop, or how many times to repeat the given ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) count: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema, strum::Display)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Operation {
    Replace,
    Insert,
    Contents,
    Extend,
    Shorten,
    Xor,
    #[default]
    Remove,
    Repeat,
    Reverse,
    Retag,
    Append,
    Truncate,
    Corrupt,
    LeadingZero,
    PaddedLength,
    IndefiniteLength,
    LongTag,
    Segmented,
    WrongKey,
    OwnKey,
}

pub(super) type MarkedOp = Box<dyn Fn(Marker) -> Op + Send + Sync>;

impl CustomEdit {
    pub fn path(&self) -> &str {
        &self.path
    }

    /// The name of the operation, as in a case file.
    pub fn operation(&self) -> String {
        self.op.to_string()
    }

    /// How many octets it puts in, which is known before any of them is made.
    pub(super) fn added_octets(&self) -> usize {
        let digits = self.hex.iter().chain(&self.der).flat_map(|digits| digits.bytes()).filter(u8::is_ascii_hexdigit);
        let once = digits.count() / 2 + self.text.as_ref().map_or(0, String::len);
        once.saturating_mul(self.count.unwrap_or(1))
    }

    /// Whether it may change the payloads that an object of the type states.
    pub(super) fn is_in_content(&self, object_type: ObjectType) -> bool {
        if object_type.signed().is_some() {
            return self.path.split('.').next() == Some("content") || self.path.starts_with("cms.encap");
        }
        let path = format!("{}.", self.path.replacen("ee.tbs", "ee", 1).replacen("extensions_tag", "extensions", 1));
        let of_router_key = ["ee.key.", "ee.extensions.ski.", "ee.extensions.as."];
        of_router_key.iter().any(|node| path.starts_with(node) || node.starts_with(&path))
    }

    /// The file that it edits, of the object's CA or of the one above.
    pub(crate) fn target(&self) -> Target {
        let path = self.path.strip_prefix(Repository::PARENT).unwrap_or(&self.path);
        Target::named_in(path).map_or(Target::Object, |(target, _)| target)
    }

    pub(crate) fn op(&self) -> Result<MarkedOp> {
        // Each operation takes its arguments out, so that any left over are mistakes.
        let mut rest = self.clone();
        let op = rest.take_op()?;
        if rest != (Self { path: self.path.clone(), op: self.op, ..Self::default() }) {
            bail!("`{}` does not take {}", self.operation(), rest.arguments().join(" or "));
        }
        Ok(op)
    }

    fn take_op(&mut self) -> Result<MarkedOp> {
        let name = self.operation();
        let needs = |key: &str| anyhow!("`{name}` needs `{key}`");
        let op = match self.op {
            Operation::Replace => {
                let node = self.take_node()?;
                return Ok(Box::new(move |marker| Op::Replace(node(marker))));
            }
            Operation::Insert => {
                let index =
                    self.index.take().map(usize::try_from).transpose().context("`index` must not be negative")?;
                let node = self.take_node()?;
                return Ok(Box::new(move |marker| {
                    index.map_or_else(|| Op::Push(node(marker)), |index| Op::Insert(index, node(marker)))
                }));
            }
            Operation::Contents => Op::Contents(self.take_octets()?.into()),
            Operation::Extend => Op::Extend(self.take_octets()?),
            Operation::Shorten => Op::Shorten(self.count.take().unwrap_or(1)),
            Operation::Xor => {
                Op::Xor { index: self.index.take().unwrap_or(-1), mask: self.mask.take().ok_or_else(|| needs("mask"))? }
            }
            Operation::Remove => Op::Remove,
            Operation::Repeat => Op::Repeat,
            Operation::Reverse => Op::Reverse,
            Operation::Retag => Op::Retag(self.tag.take().ok_or_else(|| needs("tag"))?),
            Operation::Append => Op::Encode(Quirk::Trailing(self.take_octets()?)),
            Operation::Truncate => Op::Encode(Quirk::Truncated(self.count.take().unwrap_or(1))),
            Operation::Corrupt => Op::Encode(Quirk::Corrupt),
            Operation::LeadingZero => Op::Encode(Quirk::LeadingZero),
            Operation::PaddedLength => Op::Encode(Quirk::PaddedLength),
            Operation::IndefiniteLength => Op::Encode(Quirk::IndefiniteLength),
            Operation::LongTag => Op::Encode(Quirk::LongTag),
            Operation::Segmented => Op::Encode(Quirk::Segmented),
            Operation::WrongKey => Op::Encode(Quirk::StrangersKey),
            Operation::OwnKey => Op::Encode(Quirk::OwnKey),
        };
        Ok(Box::new(move |_| op.clone()))
    }

    fn take_node(&mut self) -> Result<Box<dyn Fn(Marker) -> Node + Send + Sync>> {
        let node = if let Some(index) = self.marker_asn.take() {
            if index > 14 {
                bail!("`marker_asn` must be from 0 to 14");
            }
            return Ok(Box::new(move |marker| integer(marker.asn(index.into()))));
        } else if let Some(digits) = self.der.take() {
            raw(octets_of(&digits)?)
        } else if let Some(value) = self.integer.take() {
            integer(value)
        } else if let Some(dotted) = self.oid.take() {
            chosen_oid(ObjectIdentifier::new(&dotted).map_err(|_| anyhow!("`{dotted}` is not an OID"))?)
        } else {
            bail!("`{}` needs one of `der`, `integer`, `marker_asn` and `oid`", self.operation());
        };
        Ok(Box::new(move |_| node.clone()))
    }

    fn take_octets(&mut self) -> Result<Vec<u8>> {
        let octets = match self.hex.take() {
            Some(digits) => octets_of(&digits)?,
            None => {
                self.text.take().with_context(|| format!("`{}` needs `hex` or `text`", self.operation()))?.into_bytes()
            }
        };
        let count = self.count.take().unwrap_or(1);
        check_size(octets.len().saturating_mul(count))?;
        Ok(octets.repeat(count))
    }

    /// Each argument as `key = value`.
    fn arguments(&self) -> Vec<String> {
        let table = toml::Table::try_from(self).unwrap_or_default();
        table
            .iter()
            .filter(|(key, _)| !["path", "op"].contains(&key.as_str()))
            .map(|(key, value)| format!("{key} = {value}"))
            .collect()
    }
}

impl fmt::Display for CustomEdit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.operation(), self.path)?;
        let arguments = self.arguments();
        if arguments.is_empty() { Ok(()) } else { write!(f, " ({})", arguments.join(", ")) }
    }
}

/// Spaces and colons may stand between the digits, as tools print them.
pub(super) fn octets_of(digits: &str) -> Result<Vec<u8>> {
    let digits: String = digits.chars().filter(|&c| !c.is_whitespace() && c != ':').collect();
    check_size(digits.len() / 2)?;
    hex::decode(&digits).map_err(|error| anyhow!("the hexadecimal value cannot be read: {error}"))
}
