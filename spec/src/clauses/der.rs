//! The rules of DER. RFC 6488 section 3 makes them a condition of validity, down to the eContent.
//! X.690, which defines them, was not read, and so is cited without sections.

use super::*;

clauses! {
    WELL_FORMED = must("der.well-formed", "Every ASN.1 value is complete: it has a tag, a length, and contents of that length that are valid for its type.").topic(topics::ASN1_TYPES).both(RFC6488, "3").with(&[(X690, "")]);
    NO_TRAILING_BYTES = must("der.no-trailing-bytes", "There are no trailing bytes after the value in a file, an eContent or an extension.").topic(topics::TRAILING_BYTES).both(RFC6488, "3").with(&[(X690, "")]);
    DEFINITE_LENGTH = must("der.definite-length", "Lengths are in the definite form.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    MINIMAL_LENGTH = must("der.minimal-length", "A length is encoded in the fewest octets possible.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    MINIMAL_TAG = must("der.minimal-tag", "A tag is in its shortest form.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    PRIMITIVE_STRINGS = must("der.primitive-strings", "Strings are in primitive form, not in segments.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    MINIMAL_INTEGER = must("der.minimal-integer", "An INTEGER has no redundant leading octet.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    MINIMAL_OID = must("der.minimal-oid", "No arc of an OBJECT IDENTIFIER has a redundant leading octet.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    BOOLEAN = must("der.boolean", "TRUE is the octet 0xFF.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    UNUSED_BITS = must("der.unused-bits", "The unused bits of a BIT STRING are zero.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    NAMED_BITS = must("der.named-bits", "A named bit list has no trailing zero bits.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    DEFAULT_OMITTED = must("der.default-omitted", "A field that has its DEFAULT value is omitted.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    SET_ORDER = must("der.set-order", "The elements of a SET OF are sorted by their encodings.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
    TIME_FORMAT = must("der.time-format", "A time is in UTC, with seconds and a final Z.").topic(topics::NOT_DER).both(RFC6488, "3").with(&[(X690, "")]);
}
