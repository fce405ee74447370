//! Tells the kinds of RPKI files apart by their shape.

use spec::ContentTypes;

use crate::asn1::{Element, tag};

/// `certificate`, `CRL` or `manifest`.
pub fn kind_of(root: &Element<'_>) -> Option<&'static str> {
    let tbs = root.children.first().filter(|first| first.identifier == tag::SEQUENCE && first.children.len() > 3);
    match tbs {
        Some(tbs) if tbs.children.iter().any(|field| field.time().is_some()) => Some("CRL"),
        Some(_) => Some("certificate"),
        None => content_type(root).filter(|oid| oid.is_oid(&ContentTypes::MANIFEST)).map(|_| "manifest"),
    }
}

pub fn content_type<'e, 'a>(root: &'e Element<'a>) -> Option<&'e Element<'a>> {
    let signed_data = root.children.last()?.children.first()?;
    signed_data.children.iter().find(|field| field.identifier == tag::SEQUENCE)?.children.first()
}
