//! The ASN.1 of the eContent, of its AS number and of its list.

use super::Shape;
use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List, &Shape { asn, elements, syntax, .. }: &Shape) {
    let kind = list.kind();
    // One that starts with its highest tag is unsorted as a SET, too.
    let as_set = |unsorted: Kind| if kind == unsorted { vec![syntax, der::SET_ORDER] } else { vec![syntax] };
    list.add("as-set", "The eContent is a SET instead of a SEQUENCE.")
        .edit("content", Retag(tag::SET))
        .violates_all(&as_set(Kind::Aspa));
    list.add("extra-field", "An extra NULL follows the last field of the eContent.")
        .edit("content", Push(null()))
        .violates(syntax);
    list.add("asn-absent", "The object's AS number is absent.").edit(asn, Remove).violates(syntax).unobservable();
    list.add("asn-repeated", "The object's AS number appears twice.").edit(asn, Repeat).violates(syntax);
    list.add("asn-as-octets", "The object's AS number is an OCTET STRING.")
        .edit(asn, Retag(tag::OCTET_STRING))
        .violates(syntax);
    list.add("asn-as-enumerated", "The object's AS number is an ENUMERATED.")
        .edit(asn, Retag(tag::ENUMERATED))
        .violates(syntax);
    list.add("list-absent", "The list at the end of the eContent is absent.")
        .edit(elements, Remove)
        .violates(syntax)
        .unobservable_for(Kind::Roa)
        .unobservable_for(Kind::Listing);
    list.add("list-repeated", "The list at the end of the eContent appears twice.")
        .edit(elements, Repeat)
        .violates(syntax);
    list.add("list-as-set", "The list at the end of the eContent is a SET instead of a SEQUENCE.")
        .edit(elements, Retag(tag::SET))
        .violates_all(&as_set(Kind::Listing));
    list.add("list-holds-null", "An extra NULL follows the last element of the eContent's list.")
        .edit(elements, Push(null()))
        .violates(syntax);
}
