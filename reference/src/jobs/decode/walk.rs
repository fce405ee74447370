//! Lays the shapes over a tree of values. What fits no shape is still shown, by its tag.

use const_oid::ObjectIdentifier;
use spec::{ContentTypes, Family, SignedType};

use super::field::Field;
use super::shapes::{self, ANY_TAG, OIDS, Shape, Slot, TIME};
use crate::encoding::asn1::{Element, departures, dotted, format_time, parse, tag};
use crate::profile::certificate::{address, block_of, family_of_afi, name_of_usage};

pub struct Walker<'a> {
    content_types: &'a ContentTypes,
    object_type: Option<SignedType>,
    /// The latest OID and AFI, which tell how to read what follows them.
    oid: Vec<u8>,
    family: Option<Family>,
    /// The value that is being read lies within one that is cut short, which says where.
    is_within_cut: bool,
    pub is_complete: bool,
}

impl<'a> Walker<'a> {
    pub fn new(content_types: &'a ContentTypes, object_type: Option<SignedType>) -> Self {
        Self { content_types, object_type, oid: Vec::new(), family: None, is_within_cut: false, is_complete: true }
    }

    /// The one value of a file or an OCTET STRING, and whatever follows it.
    pub fn whole(&mut self, root: &Element<'_>, rest: &[u8], slot: &Slot) -> Field {
        let mut field = if fits(root, slot) {
            self.field(root, slot)
        } else {
            Field { name: slot.0.into(), ..self.unexpected(root) }
        };
        if !rest.is_empty() {
            field.notes.push(format!(
                "followed by {} more bytes: {}",
                rest.len(),
                hex::encode(&rest[..rest.len().min(32)])
            ));
        }
        field
    }

    fn field(&mut self, element: &Element<'_>, &Slot(name, _, _, shape): &Slot) -> Field {
        let mut field = Field { name: name.into(), ..Field::default() };
        departures(element, &mut |_, how| field.notes.push(format!("not DER: it {how}")));
        if let Some(stop) = element.stop {
            self.is_complete = false;
            // Values cut short may not even be what their tag says, so the other remarks are beside the point.
            field.notes = match self.is_within_cut || element.children.last().is_some_and(|last| last.stop.is_some()) {
                true => vec!["incomplete".into()],
                false => vec![format!(
                    "reading stopped at byte {}: {}",
                    element.offset as usize + element.raw.len() * usize::from(element.identifier != 0),
                    stop.reason()
                )],
            };
            if element.children.is_empty() && !matches!(shape, Shape::Encapsulated) {
                let bytes = if element.identifier == 0 { element.raw } else { element.contents };
                return Field {
                    value: (!bytes.is_empty()).then(|| hex::encode(&bytes[..bytes.len().min(256)])),
                    ..field
                };
            }
        }
        self.fill(&mut field, element, shape);
        field
    }

    fn unexpected(&mut self, element: &Element<'_>) -> Field {
        let mut field = self.by_tag(element);
        if element.identifier != 0 {
            field.notes.insert(0, format!("unexpected {}", tag::name(element.tag())));
        }
        field
    }

    fn by_tag(&mut self, element: &Element<'_>) -> Field {
        let name = if element.identifier == 0 { "bytes".into() } else { tag::name(element.tag()) };
        Field { name, ..self.field(element, &Slot("", ANY_TAG, true, Shape::Any)) }
    }

    fn fill(&mut self, field: &mut Field, element: &Element<'_>, shape: Shape) {
        match shape {
            Shape::Any if element.tag() & tag::CONSTRUCTED != 0 => {
                field.fields = element.children.iter().map(|child| self.by_tag(child)).collect()
            }
            Shape::Sequence(slots) => field.fields = self.sequence(element, slots),
            Shape::ListOf(slots) => {
                let each = |child: &Element<'_>| match slots.iter().find(|slot| fits(child, slot)) {
                    Some(slot) => self.field(child, slot),
                    None => self.unexpected(child),
                };
                field.fields = element.children.iter().map(each).collect();
            }
            Shape::Explicit(slot) => {
                field.fields = self.sequence(element, std::slice::from_ref(slot));
                if field.fields.len() == 1 {
                    field.absorb_child();
                }
            }
            Shape::Encapsulated => self.encapsulated(field, element),
            Shape::SignerId if element.identifier == tag::constructed(0) => {
                field.notes.push("not DER: it is in segments".into());
                self.fill(field, element, Shape::Hex);
            }
            Shape::SignerId if element.identifier != tag::primitive(0) => field.fields = vec![self.by_tag(element)],
            Shape::Inline(inner) => {
                self.fill(field, element, *inner);
                field.inline();
            }
            Shape::Identified(inner) => {
                let (inner, is_inline) = if let Shape::Inline(inner) = inner { (*inner, true) } else { (inner, false) };
                self.fill(field, element, *inner);
                if let Some(id) =
                    element.children.first().filter(|id| id.tag() == tag::OID && field.fields[0].notes.is_empty())
                {
                    field.name = self.name_of(&id.oid()).map_or_else(|| dotted(&id.oid()), Into::into);
                    field.fields.remove(0);
                }
                if is_inline {
                    field.inline();
                }
            }
            Shape::Any
            | Shape::Number
            | Shape::Text
            | Shape::Hex
            | Shape::Derived
            | Shape::SignerId
            | Shape::Afi
            | Shape::Prefix
            | Shape::RangeMin
            | Shape::RangeMax
            | Shape::KeyUsage => {
                field.is_derived = matches!(shape, Shape::Derived);
                field.value = Some(self.value(element, shape));
            }
        }
        if field.value.is_none() && field.fields.is_empty() {
            field.value = Some("(empty)".into());
        }
    }

    /// Gives each child the next slot that it fits. A required slot is passed over only if no later child fits it.
    fn sequence(&mut self, element: &Element<'_>, mut slots: &[Slot]) -> Vec<Field> {
        let missing = |slots: &[Slot]| -> Vec<Field> {
            let required = slots.iter().filter(|Slot(_, _, is_optional, _)| !is_optional);
            required
                .map(|slot| Field { name: slot.0.into(), notes: vec!["missing".into()], ..Field::default() })
                .collect()
        };
        let mut fields: Vec<Field> = Vec::new();
        for (index, child) in element.children.iter().enumerate() {
            let is_wanted_later =
                |slot: &Slot| !slot.2 && element.children[index + 1..].iter().take(8).any(|later| fits(later, slot));
            match slots
                .iter()
                .position(|slot| fits(child, slot))
                .filter(|&position| !slots[..position].iter().any(is_wanted_later))
            {
                Some(position) => {
                    fields.extend(missing(&slots[..position]));
                    fields.push(self.field(child, &slots[position]));
                    slots = &slots[position + 1..];
                }
                None => fields.push(self.unexpected(child)),
            }
        }
        if element.stop.is_none() {
            fields.extend(missing(slots));
        }
        fields
    }

    fn encapsulated(&mut self, field: &mut Field, element: &Element<'_>) {
        let bytes = if element.tag() == tag::BIT_STRING { element.bits().bytes } else { element.octets() };
        let known = OIDS.iter().find(|(id, ..)| *id == dotted(&self.oid)).and_then(|&(_, _, slot)| slot);
        let slot = match self.object_type.filter(|_| field.name == "eContent") {
            Some(SignedType::Roa) => Some(shapes::ROA),
            Some(SignedType::Aspa) => Some(shapes::ASPA),
            Some(SignedType::Asgroup) => Some(shapes::GROUP),
            Some(_) => Some(shapes::LISTING),
            None => known,
        };
        let (root, rest) = parse(&bytes);
        if bytes.is_empty() || slot.is_none() && (root.first_stop().is_some() || !rest.is_empty()) {
            let is_text = field.name == "eContent"
                && bytes.iter().all(|octet| octet.is_ascii_graphic() || octet.is_ascii_whitespace());
            let shown = || if is_text { format!("\"{}\"", bytes.escape_ascii()) } else { hex::encode(&bytes) };
            field.value = (!bytes.is_empty()).then(shown);
            return;
        }
        // The value cannot itself hold an encapsulated one, so this goes one level deep.
        let around = self.is_within_cut;
        self.is_within_cut |= element.stop.is_some();
        field.fields = vec![self.whole(&root, rest, &slot.unwrap_or(Slot("", ANY_TAG, true, Shape::Any)))];
        self.is_within_cut = around;
        field.absorb_child();
    }

    fn name_of(&self, oid: &[u8]) -> Option<&'static str> {
        let dotted = dotted(oid);
        let own = OIDS.iter().find(|(id, ..)| *id == dotted).map(|&(_, name, _)| name);
        own.or_else(|| self.content_types.named_by(oid).map(SignedType::name))
            .or_else(|| const_oid::db::DB.by_oid(&ObjectIdentifier::from_bytes(oid).ok()?))
    }

    fn value(&mut self, element: &Element<'_>, shape: Shape) -> String {
        let text = || format!("\"{}\"", element.octets().escape_ascii());
        match (shape, element.tag()) {
            (Shape::Afi, _) => {
                let afi = element.octets();
                self.family = afi.get(..2).and_then(family_of_afi);
                format!("{}{}", hex::encode(&afi), self.family.map(|family| format!(" ({family})")).unwrap_or_default())
            }
            (Shape::Prefix | Shape::RangeMin | Shape::RangeMax, _) => {
                let bits = element.bits();
                match (shape, self.family.and_then(|family| Some((block_of(&bits, family)?, family)))) {
                    (Shape::Prefix, Some(((first, _), family))) => {
                        format!("{}/{}", address(first, family), bits.length)
                    }
                    (Shape::RangeMin, Some(((first, _), family))) => {
                        format!("{} ({} bits)", address(first, family), bits.length)
                    }
                    (_, Some(((_, last), family))) => format!("{} ({} bits)", address(last, family), bits.length),
                    (_, None) => format!("{} ({} bits)", hex::encode(&bits.bytes), bits.length),
                }
            }
            (Shape::KeyUsage, _) => {
                let bits = element.bits();
                let set: Vec<String> =
                    (0..bits.length).filter(|&index| bits.get(index)).take(64).map(name_of_usage).collect();
                format!("{} (length {})", if set.is_empty() { "none".into() } else { set.join(", ") }, bits.length)
            }
            (Shape::Text, _) | (Shape::Any, tag::PRINTABLE_STRING | tag::IA5_STRING) => match element.tag() {
                tag::IA5_STRING if self.oid.starts_with(&[0x55, 4]) && matches!(shape, Shape::Any) => {
                    format!("{} (IA5String)", text())
                }
                _ => text(),
            },
            (Shape::Number, _) | (Shape::Any, tag::INTEGER | tag::ENUMERATED)
                if (1..=16).contains(&element.integer_octets().len()) =>
            {
                element.integer().to_string()
            }
            (Shape::Any, tag::BOOLEAN) => if element.boolean() { "TRUE" } else { "FALSE" }.into(),
            (Shape::Any, tag::NULL) => "NULL".into(),
            (Shape::Any, tag::OID) => {
                self.oid = element.oid().into_owned();
                self.name_of(&self.oid)
                    .map_or_else(|| dotted(&self.oid), |name| format!("{name} ({})", dotted(&self.oid)))
            }
            (Shape::Any, time @ (tag::UTC_TIME | tag::GENERALIZED_TIME)) => {
                let plain = element.time().filter(|time| time.is_der && !time.has_fraction);
                format!("{} ({})", plain.map_or_else(text, |time| format_time(time.seconds)), tag::name(time))
            }
            (_, tag::BIT_STRING) => {
                let bits = element.bits();
                if bits.length.is_multiple_of(8) {
                    hex::encode(bits.bytes)
                } else {
                    format!("{} ({} bits)", hex::encode(&bits.bytes), bits.length)
                }
            }
            (Shape::Any, other) if other != tag::OCTET_STRING && tag::is_string(other) => {
                format!("{} ({})", text(), tag::name(other))
            }
            _ if element.octets().is_empty() => "(empty)".into(),
            _ => hex::encode(element.octets()),
        }
    }
}

fn fits(element: &Element<'_>, &Slot(_, tag, ..): &Slot) -> bool {
    element.identifier != 0
        && (tag == ANY_TAG || tag == element.tag() || tag == TIME && element.tag() == tag::GENERALIZED_TIME)
}

impl Field {
    /// Takes the place of its only child, for a wrapper that says nothing by itself.
    fn absorb_child(&mut self) {
        let Some(child) = self.fields.pop() else { return };
        self.notes.extend(child.notes);
        self.notes.dedup();
        (self.value, self.fields, self.is_derived) = (child.value, child.fields, child.is_derived);
    }

    /// Puts the values below on one line, unless one has a note.
    fn inline(&mut self) {
        fn collect<'f>(field: &'f Field, leaves: &mut Vec<&'f Field>) -> bool {
            leaves.extend(field.value.is_some().then_some(field));
            field.notes.is_empty() && field.fields.iter().all(|child| collect(child, leaves))
        }
        let mut leaves: Vec<&Field> = Vec::new();
        if !self.fields.is_empty() && self.fields.iter().all(|child| collect(child, &mut leaves)) {
            self.is_derived = leaves.len() == 1 && leaves[0].is_derived;
            self.value = Some(leaves.iter().filter_map(|leaf| leaf.value.as_deref()).collect::<Vec<&str>>().join(", "));
            self.fields.clear();
        }
    }
}
