//! What a ROA or an ASPA says, value for value, whether or not it is valid. A payload can be held against that.

use ipnet::IpNet;
use spec::{Family, FileKind, ObjectType, Profile};

use crate::encoding::asn1::{Element, parse, tag};
use crate::findings::Findings;
use crate::profile::certificate::{Holding, address, block_of, block_of_prefix, family_of_afi};
use crate::profile::template;

/// The entries of an object, each as its values in text: AS number, prefix and maxLength, or customer and provider.
/// A value that no payload can have, such as -1, stands as it is. `None` where the structure leaves any doubt.
pub fn stated_entries(object_type: ObjectType, object: &[u8]) -> Option<Vec<Vec<String>>> {
    let (wrapper, _) = parse(object);
    let content = [1, 0, 2, 1, 0].iter().try_fold(&wrapper, |element, &index| element.children.get(index))?.octets();
    let (root, _) = parse(&content);
    let fields = || root.children.iter().skip_while(|field| field.identifier & !tag::CONSTRUCTED == tag::primitive(0));
    let (asn, list) = match fields().collect::<Vec<&Element<'_>>>()[..] {
        [asn, list] => (integer(asn)?, sequence(list)?),
        [list] => (String::new(), sequence(list)?),
        _ => return None,
    };
    match object_type {
        ObjectType::Roa => {
            let families: Option<Vec<_>> = list.iter().map(|family| prefixes(&asn, family)).collect();
            Some(families?.concat())
        }
        ObjectType::Aspa => {
            let provider = |entry: &Element<'_>| integer(entry.children.first().unwrap_or(entry));
            list.iter().map(|entry| Some(vec![asn.clone(), provider(entry)?])).collect()
        }
        ObjectType::Asgroup | ObjectType::Optout | ObjectType::Bgpsec => None,
    }
}

/// Whether the EE certificate of a signed object lists all of a prefix.
pub fn signer_holds(object: &[u8], prefix: IpNet) -> bool {
    let mut ignored = Findings::new(Profile::Current, "", FileKind::Object);
    let ee = template::read(object, &mut ignored).and_then(|object| object.ee);
    let addresses = ee.as_ref().and_then(|ee| ee.extensions.addresses.get());
    let holding = addresses.map(|addresses| &addresses.families[Family::of(&prefix) as usize]);
    matches!(holding, Some(Holding::Listed(ranges)) if ranges.contains(block_of_prefix(&prefix)))
}

fn prefixes(asn: &str, family: &Element<'_>) -> Option<Vec<Vec<String>>> {
    let [afi, addresses] = sequence(family)? else { return None };
    let afi = afi.octets();
    // A SAFI does not change what the addresses are.
    let family = afi.get(..2).and_then(family_of_afi);
    let entry = |entry: &Element<'_>| {
        let (prefix, rest) = sequence(entry)?.split_first()?;
        let bits = (prefix.tag() == tag::BIT_STRING).then(|| prefix.bits())?;
        let prefix = family.and_then(|family| Some(address(block_of(&bits, family)?.0, family)));
        let prefix = prefix.and_then(|first| IpNet::new(first, u8::try_from(bits.length).ok()?).ok());
        let max_length = match rest {
            [] => bits.length.to_string(),
            [max_length] => integer(max_length)?,
            _ => return None,
        };
        Some(vec![asn.into(), prefix.map(|prefix| prefix.to_string()).unwrap_or_default(), max_length])
    };
    sequence(addresses)?.iter().map(entry).collect()
}

fn sequence<'e, 'a>(element: &'e Element<'a>) -> Option<&'e [Element<'a>]> {
    (element.tag() == tag::SEQUENCE).then_some(&element.children)
}

/// One with no octets has no value.
fn integer(element: &Element<'_>) -> Option<String> {
    let value = || if element.contents.is_empty() { String::new() } else { element.integer().to_string() };
    (element.tag() == tag::INTEGER).then(value)
}
