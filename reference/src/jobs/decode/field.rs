//! One decoded field, and its line of text.

use std::fmt::Write;

use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Default, Serialize, JsonSchema)]
pub struct Field {
    /// As in the ASN.1 module. An extension or attribute is named after its OID.
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
    /// Where the encoding is not DER, a field is missing or unexpected, or reading stopped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub fields: Vec<Field>,
    #[serde(skip)]
    pub(super) is_derived: bool,
}

impl Field {
    pub(super) fn write(&self, depth: usize, shows_derived: bool, text: &mut String) {
        let _ = write!(text, "{:indent$}{}", "", self.name, indent = 2 * depth);
        match &self.value {
            Some(_) if self.is_derived && !shows_derived => text.push_str(": ..."),
            Some(value) => _ = write!(text, ": {value}"),
            None => {}
        }
        self.notes.iter().for_each(|note| _ = write!(text, "  [{note}]"));
        text.push('\n');
        self.fields.iter().for_each(|field| field.write(depth + 1, shows_derived, text));
    }
}
