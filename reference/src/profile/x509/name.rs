//! Issuer and subject names: RFC 6487 sections 4.4 and 4.5.

use std::fmt;
use std::sync::OnceLock;

use const_oid::ObjectIdentifier;
use const_oid::db::rfc4519;
use spec::Clause;
use spec::clauses::{bgpsec, ee};

use crate::encoding::asn1::{Element, Fields, dotted, elements_of, tag};
use crate::findings::Findings;

#[derive(Clone)]
pub struct Name(Vec<Attribute>, OnceLock<Vec<Comparable>>);

/// An attribute as it is compared. A CA's name is compared with that in each of its files, so this is made once.
type Comparable = (usize, Vec<u8>, String);

/// In characters or octets, of one attribute in a message.
const LONGEST_SHOWN: usize = 1000;

#[derive(Clone)]
struct Attribute {
    /// The position of its RelativeDistinguishedName.
    set: usize,
    id: Vec<u8>,
    tag: u8,
    text: String,
}

impl Name {
    pub fn read(element: &Element<'_>) -> Result<Self, String> {
        let mut attributes: Vec<Attribute> = Vec::new();
        for (set, relative_name) in elements_of(element, tag::SET, "a part of a name")?.iter().enumerate() {
            if relative_name.children.is_empty() {
                return Err("a name has an empty set".into());
            }
            for attribute in &relative_name.children {
                let mut fields = Fields::of(attribute, "an attribute of a name")?;
                let (id, value) = (fields.required(tag::OID, "type")?, fields.any("value")?);
                fields.end()?;
                attributes.push(Attribute { set, id: id.oid().into_owned(), tag: value.tag(), text: value.text() });
            }
        }
        Ok(Self(attributes, OnceLock::new()))
    }

    /// RFC 5280 section 7.1 disregards string type, case and extra spaces.
    pub fn matches(&self, other: &Self) -> bool {
        self.comparable() == other.comparable()
    }

    /// The same for any two names that match.
    pub fn identity(&self) -> String {
        let part = |(set, id, text): &Comparable| format!("{set}/{}={text}", dotted(id));
        self.comparable().iter().map(part).collect::<Vec<String>>().join(",")
    }

    fn comparable(&self) -> &[Comparable] {
        self.1.get_or_init(|| self.folded())
    }

    fn folded(&self) -> Vec<Comparable> {
        let folded = |text: &str| {
            text.split(' ').filter(|word| !word.is_empty()).collect::<Vec<&str>>().join(" ").to_lowercase()
        };
        let mut parts: Vec<_> =
            self.0.iter().map(|attribute| (attribute.set, attribute.id.clone(), folded(&attribute.text))).collect();
        parts.sort();
        parts
    }

    pub fn check(&self, composition: &'static Clause, printable: &'static Clause, found: &mut Findings) {
        self.check_attributes(composition, found);
        for common_name in self.with_id(&rfc4519::CN) {
            common_name.require_printable(printable, found);
        }
    }

    /// The subject of a router certificate: RFC 8209 section 3.1.1.
    pub fn check_of_router(&self, found: &mut Findings) {
        self.check_attributes(ee::SUBJECT_NAME, found);
        let (common_names, serial_numbers) = (self.with_id(&rfc4519::CN), self.with_id(&rfc4519::SERIAL_NUMBER));
        for common_name in common_names.iter().filter(|name| name.tag != tag::UTF8_STRING) {
            common_name.require_printable(bgpsec::SUBJECT_STRING_TYPE, found);
        }
        let is_number = |digits: &str| digits.len() == 8 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
        let has_form = match (&common_names[..], &serial_numbers[..]) {
            ([name], [serial]) => name.text.strip_prefix("ROUTER-").is_some_and(is_number) && is_number(&serial.text),
            _ => false,
        };
        // Either of these faults already says that the name is not that of a router.
        if !has_form && !found.has(ee::SUBJECT_NAME) && !found.has(ee::NOT_SELF_ISSUED) {
            found.add(bgpsec::SUBJECT_FORM, format!("it is \"{self}\""));
        }
    }

    fn with_id(&self, id: &ObjectIdentifier) -> Vec<&Attribute> {
        self.0.iter().filter(|attribute| attribute.id == id.as_bytes()).collect()
    }

    fn check_attributes(&self, composition: &'static Clause, found: &mut Findings) {
        let (common_names, serial_numbers) = (self.with_id(&rfc4519::CN), self.with_id(&rfc4519::SERIAL_NUMBER));
        match (&common_names[..], &serial_numbers[..]) {
            ([common_name], [serial_number]) if common_name.set != serial_number.set => {
                found.add(ee::NAME_ONE_SET, format!("\"{self}\" has two sets"))
            }
            ([_], [] | [_]) => {}
            _ => found.add(composition, format!("it is \"{self}\"")),
        }
        if common_names.len() + serial_numbers.len() < self.0.len() {
            found.add(ee::NAME_NO_OTHER_ATTRIBUTES, format!("it is \"{self}\""));
        }
        for length in common_names
            .iter()
            .chain(&serial_numbers)
            .map(|attribute| attribute.text.chars().count())
            .filter(|length| !(1..=64).contains(length))
        {
            found.add(ee::NAME_LENGTH, format!("an attribute has {length} characters"));
        }
        if let Some(attribute) = serial_numbers.iter().find(|attribute| attribute.tag != tag::PRINTABLE_STRING) {
            found.add(ee::NAME_SERIAL_PRINTABLE, format!("it is {}", tag::name(attribute.tag)));
        }
    }
}

impl Attribute {
    fn require_printable(&self, clause: &'static Clause, found: &mut Findings) {
        if self.tag != tag::PRINTABLE_STRING {
            found.add(clause, format!("it is {}", tag::name(self.tag)));
        } else if der::asn1::PrintableStringRef::new(&self.text).is_err() {
            found.add(clause, format!("{:?} has a character outside that type", self.text));
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let describe = |Attribute { id, text, .. }: &Attribute| match id {
            _ if id == rfc4519::CN.as_bytes() => format!("CN={text:.LONGEST_SHOWN$}"),
            _ if id == rfc4519::SERIAL_NUMBER.as_bytes() => format!("serialNumber={text:.LONGEST_SHOWN$}"),
            _ => format!("{}={text:.LONGEST_SHOWN$}", dotted(&id[..id.len().min(LONGEST_SHOWN)])),
        };
        f.write_str(&spec::text::abridge(self.0.iter().map(describe), 6))
    }
}
