//! The elements and attributes of an RRDP file.

use spec::text::printable;
use xml::reader::XmlEvent;

use super::field::Field;
use crate::limits;
use crate::profile::rrdp::reader;
use crate::source::input::decode_base64;

/// Returns whether the file could be read to its end too.
pub fn fields(bytes: &[u8]) -> (Vec<Field>, bool) {
    // The elements that are open, below one that stands for the file.
    let mut open = vec![Field::default()];
    let fault = read(bytes, &mut open).err();
    let is_complete = fault.is_none();
    if let Some(fault) = fault {
        let note = format!("reading stopped: {}", printable(&fault));
        open.push(Field { name: "bytes".into(), notes: vec![note], ..Field::default() });
    }
    while open.len() > 1 {
        close(&mut open);
    }
    (open.remove(0).fields, is_complete)
}

fn read(bytes: &[u8], open: &mut Vec<Field>) -> Result<(), String> {
    let leaf = |name: String, value: String| Field { name, value: Some(printable(&value).into()), ..Field::default() };
    for event in reader(bytes)? {
        match event.map_err(|error| error.to_string())? {
            XmlEvent::StartElement { .. } if open.len() > limits::NESTING => {
                return Err(format!("elements are nested more than {} deep, which is the limit", limits::NESTING));
            }
            XmlEvent::StartElement { name, attributes, .. } => {
                let namespace = name.namespace.filter(|_| open.len() == 1).map(|uri| leaf("xmlns".into(), uri));
                let attributes = attributes.into_iter().map(|one| leaf(one.name.borrow().to_repr(), one.value));
                open.push(Field {
                    name: name.local_name,
                    fields: namespace.into_iter().chain(attributes).collect(),
                    ..Field::default()
                });
            }
            XmlEvent::Characters(text) if !text.trim().is_empty() => {
                let field = match decode_base64(&text) {
                    Some(object) => leaf("object".into(), format!("{} bytes", object.len())),
                    None => Field {
                        notes: vec!["not Base64".into()],
                        ..leaf("text".into(), format!("{:.200}", text.trim()))
                    },
                };
                open.last_mut().into_iter().zip([field]).for_each(|(parent, field)| parent.fields.push(field));
            }
            XmlEvent::EndElement { .. } => close(open),
            _ => {}
        }
    }
    Ok(())
}

fn close(open: &mut Vec<Field>) {
    if let (Some(last), Some(parent)) = (open.pop(), open.last_mut()) {
        parent.fields.push(last);
    }
}
