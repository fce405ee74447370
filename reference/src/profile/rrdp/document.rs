//! What the three kinds of RRDP file share: a root with a version, a session and a serial, and one level of elements
//! below it (RFC 8182 section 3.5.4). The XML is read as a stream, and a DTD is refused, so no entity is expanded.

use std::collections::{BTreeMap, HashSet};

use spec::Clause;
use spec::clauses::rrdp;
use xml::Encoding;
use xml::reader::{EventReader, ParserConfig, XmlEvent};

use crate::encoding::number::Serial;
use crate::findings::Findings;
use crate::limits;
use crate::source::input::check_size;

const NAMESPACE: &str = "http://www.ripe.net/rpki/rrdp";
const SPACE: [char; 4] = [' ', '\t', '\r', '\n'];

/// A kind of file, and the clause that each shared rule has in it.
pub struct Format {
    pub root: &'static str,
    pub size_limit: u64,
    pub well_formed: &'static Clause,
    pub schema: &'static Clause,
    pub namespace: &'static Clause,
    pub ascii: &'static Clause,
    pub version: &'static Clause,
}

/// Why a file is not used.
pub enum Refusal {
    Breaks(&'static Clause, String),
    BeyondLimit(String),
}

impl Refusal {
    pub fn report(self, found: &mut Findings) {
        match self {
            Self::Breaks(clause, message) => found.add(clause, message),
            Self::BeyondLimit(error) => found.report.error = Some(error),
        }
    }
}

/// The name of the first element of a file that begins as XML does, without its prefix.
pub fn root_name(bytes: &[u8]) -> Option<String> {
    let start = &bytes[..bytes.len().min(4096)];
    let text = spec::text::decode_lossy(start);
    let tag = text.trim_start().strip_prefix('<')?.split('<').find(|tag| tag.starts_with(char::is_alphabetic))?;
    Some(tag.split(|c: char| c.is_whitespace() || c == '>' || c == '/').next()?.rsplit(':').next()?.into())
}

/// The error says why the file is not read.
pub fn reader(bytes: &[u8]) -> Result<EventReader<&[u8]>, String> {
    // The parser expands the parameter entities of a DTD without a bound, before it reports the DTD.
    if String::from_utf8_lossy(bytes).contains("<!DOCTYPE") {
        return Err("it has a DTD, which the reference does not read".into());
    }
    let config = ParserConfig::new()
        .override_encoding(Some(Encoding::Ascii))
        .ignore_invalid_encoding_declarations(true)
        .allow_multiple_root_elements(false)
        .max_entity_expansion_depth(0)
        .max_attributes(limits::XML_ATTRIBUTES)
        .cdata_to_characters(true);
    Ok(config.create_reader(bytes))
}

pub struct Document<'a> {
    reader: EventReader<&'a [u8]>,
    bytes: &'a [u8],
    format: &'static Format,
}

/// Attributes are taken out one by one, and `end` objects to what is left.
pub struct Element {
    pub name: String,
    attributes: BTreeMap<String, String>,
    text: String,
    schema: &'static Clause,
}

impl<'a> Document<'a> {
    /// Returns the root too, with its version checked.
    pub fn open(bytes: &'a [u8], format: &'static Format, found: &mut Findings) -> Result<(Self, Element), Refusal> {
        check_size(bytes.len() as u64, format.size_limit).map_err(|error| Refusal::BeyondLimit(error.to_string()))?;
        if let Some(position) = bytes.iter().position(|octet| !octet.is_ascii()) {
            return Err(Refusal::Breaks(format.ascii, format!("octet {position} is 0x{:02x}", bytes[position])));
        }
        let mut document = Self { reader: reader(bytes).map_err(Refusal::BeyondLimit)?, bytes, format };
        let mut root = loop {
            match document.event()? {
                XmlEvent::StartDocument { encoding, .. } if !encoding.eq_ignore_ascii_case("US-ASCII") => {
                    found.add(rrdp::DECLARED_ENCODING, format!("it names {encoding}"));
                }
                XmlEvent::StartDocument { .. } => {}
                event => break document.element(event)?,
            }
        };
        if root.name != format.root {
            return Err(root.misplaced());
        }
        match root.take("version")? {
            version if version == "1" => Ok((document, root)),
            version => Err(Refusal::Breaks(format.version, format!("it is {version:?}"))),
        }
    }

    /// The next element below the root. Only a document that is well-formed to its end gives `None`.
    pub fn child(&mut self) -> Result<Option<Element>, Refusal> {
        let mut child = loop {
            match self.event()? {
                XmlEvent::EndElement { .. } => {}
                XmlEvent::EndDocument => return Ok(None),
                event => break self.element(event)?,
            }
        };
        loop {
            match self.event()? {
                XmlEvent::Characters(text) => child.text.push_str(&text),
                XmlEvent::EndElement { .. } => return Ok(Some(child)),
                event => return Err(self.element(event)?.misplaced()),
            }
        }
    }

    /// The next one that bears on the schema.
    fn event(&mut self) -> Result<XmlEvent, Refusal> {
        loop {
            match self.reader.next().map_err(|error| Refusal::Breaks(self.format.well_formed, error.to_string()))? {
                XmlEvent::Characters(text) if text.trim_matches(SPACE).is_empty() => {}
                XmlEvent::Whitespace(_) | XmlEvent::Comment(_) | XmlEvent::ProcessingInstruction { .. } => {}
                event => return Ok(event),
            }
        }
    }

    /// Of the tag that was just read. The parser lets a repeated `xmlns` pass.
    fn repeated_attribute(&self) -> Option<String> {
        let read = &self.bytes[..self.bytes.len() - self.reader.source().len()];
        let mut rest = str::from_utf8(&read[read.iter().rposition(|&octet| octet == b'<')?..]).ok()?;
        let mut names: HashSet<&str> = HashSet::new();
        loop {
            let (before, value) = rest.split_once('=')?;
            let (name, value) = (before.split_whitespace().last()?, value.trim_start());
            if !names.insert(name) {
                return Some(name.into());
            }
            rest = value.get(1..)?.split_once(value.chars().next()?)?.1;
        }
    }

    fn element(&self, event: XmlEvent) -> Result<Element, Refusal> {
        let XmlEvent::StartElement { name, attributes, namespace } = event else {
            return Err(Refusal::Breaks(self.format.schema, "there is text where an element belongs".into()));
        };
        if let Some(repeated) = self.repeated_attribute() {
            return Err(Refusal::Breaks(
                self.format.well_formed,
                format!("<{}> has {repeated} twice", name.local_name),
            ));
        }
        // The parser copies the declarations for each element within.
        if namespace.0.iter().map(|(prefix, uri)| prefix.len() + uri.len()).sum::<usize>() > limits::XML_NAMESPACES {
            let limit = limits::XML_NAMESPACES;
            return Err(Refusal::BeyondLimit(format!(
                "its namespaces take more than {limit} octets, which is the limit"
            )));
        }
        if name.namespace.as_deref() != Some(NAMESPACE) {
            let namespace = name.namespace.unwrap_or_default();
            return Err(Refusal::Breaks(self.format.namespace, format!("<{}> is in {namespace:?}", name.local_name)));
        }
        let attributes = attributes.into_iter().map(|attribute| (attribute.name.to_string(), attribute.value));
        let (name, schema) = (name.local_name, self.format.schema);
        Ok(Element { name, attributes: attributes.collect(), text: String::new(), schema })
    }
}

impl Element {
    pub fn has(&self, attribute: &str) -> bool {
        self.attributes.contains_key(attribute)
    }

    pub fn take(&mut self, attribute: &str) -> Result<String, Refusal> {
        self.attributes.remove(attribute).ok_or_else(|| self.fault(&format!("has no {attribute}")))
    }

    /// For the types of XML Schema that disregard the space around a value.
    pub fn take_trimmed(&mut self, attribute: &str) -> Result<String, Refusal> {
        Ok(self.take(attribute)?.trim_matches(SPACE).into())
    }

    pub fn take_serial(&mut self) -> Result<Serial, Refusal> {
        let text = self.take_trimmed("serial")?;
        Serial::parse(text.strip_prefix('+').unwrap_or(&text))
            .ok_or_else(|| self.fault(&format!("has the serial {text:?}")))
    }

    /// In lower case.
    pub fn take_hash(&mut self) -> Result<String, Refusal> {
        match self.take("hash")? {
            hash if !hash.is_empty() && hash.bytes().all(|digit| digit.is_ascii_hexdigit()) => Ok(hash.to_lowercase()),
            hash => Err(self.fault(&format!("has the hash {hash:?}"))),
        }
    }

    /// Without any space.
    pub fn take_text(&mut self) -> String {
        std::mem::take(&mut self.text).replace(SPACE, "")
    }

    pub fn end(&self) -> Result<(), Refusal> {
        match self.attributes.keys().next() {
            Some(attribute) => Err(self.fault(&format!("has the attribute {attribute}"))),
            None if !self.text.is_empty() => Err(self.fault("holds text")),
            None => Ok(()),
        }
    }

    pub fn misplaced(&self) -> Refusal {
        self.fault("does not belong where it is")
    }

    pub fn fault(&self, what: &str) -> Refusal {
        Refusal::Breaks(self.schema, format!("<{}> {what}", self.name))
    }
}
