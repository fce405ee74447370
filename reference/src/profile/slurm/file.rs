//! The format of one SLURM file: RFC 8416 section 3, and sections 2 and 3 of the draft of version 2.

use std::borrow::Cow;

use spec::clauses::slurm;
use spec::{Clause, Fact, Roa, RouterKey};

use super::entries::Entries;
use super::json::Json;
use super::values::Reader;
use crate::findings::Findings;

pub const TOP_MEMBERS: [&str; 3] = ["slurmVersion", "validationOutputFilters", "locallyAddedAssertions"];
const FILTERS: [&str; 3] = ["prefixFilters", "bgpsecFilters", "aspaFilters"];
const ASSERTIONS: [&str; 3] = ["prefixAssertions", "bgpsecAssertions", "aspaAssertions"];

/// Reads one element of a list into the entries. `None` if it has a fault.
type ReadEntry = fn(&mut Reader<'_>, &Json<'_>, &mut Entries) -> Option<()>;

pub fn read(bytes: &[u8], found: &mut Findings) -> Entries {
    let mut entries = Entries::default();
    let Some(text) = found.syntax(slurm::JSON, spec::text::decode(bytes)) else { return entries };
    if matches!(text, Cow::Owned(_)) {
        found.add(slurm::UTF_8, "it is in UTF-16");
    } else if text.len() != bytes.len() {
        found.add(slurm::UTF_8, "it begins with a byte-order mark");
    }
    let Some(root) = found.syntax(slurm::JSON, Json::parse(&text).map_err(|error| error.to_string())) else {
        return entries;
    };
    let reader = &mut Reader(found);
    if !root.text().starts_with('{') {
        reader.report(slurm::JSON, &root, &format!("is {}", root.shown()));
        return entries;
    }

    let [version, filters, assertions] = reader.members(&root, TOP_MEMBERS, 0, slurm::MEMBERS);
    let Some(version) = version else {
        reader.report(slurm::VERSION, &root, "has no slurmVersion");
        return entries;
    };
    // The rules of another version are not known.
    let Some(version) = reader.number(&version, 1, 2, slurm::VERSION) else { return entries };
    let read_filter: [ReadEntry; 3] = [prefix_filter, key_filter, aspa_filter];
    let read_assertion: [ReadEntry; 3] = [prefix_assertion, key_assertion, aspa_assertion];
    let parts =
        [(TOP_MEMBERS[1], filters, FILTERS, read_filter), (TOP_MEMBERS[2], assertions, ASSERTIONS, read_assertion)];
    for (name, part, names, read_entry) in parts {
        let Some(part) = part else {
            reader.report(slurm::MEMBERS, &root, &format!("has no {name}"));
            continue;
        };
        for (list, read_entry) in lists(reader, &part, names, version).into_iter().zip(read_entry) {
            let Some(list) = list else { continue };
            match list.elements() {
                Some(elements) => elements.for_each(|element| _ = read_entry(reader, &element, &mut entries)),
                None => reader.report(slurm::MEMBERS, &list, &format!("is {}, and no array", list.shown())),
            }
        }
    }
    entries
}

/// The lists for prefixes, for BGPsec and, in version 2, for ASPA.
fn lists<'a>(reader: &mut Reader<'_>, part: &Json<'a>, names: [&str; 3], version: u32) -> [Option<Json<'a>>; 3] {
    if version == 1 {
        let [prefixes, keys] = reader.members(part, [names[0], names[1]], 2, slurm::MEMBERS);
        return [prefixes, keys, None];
    }
    let lists = reader.members(part, names, 2, slurm::MEMBERS);
    if lists[2].is_none() {
        reader.report(slurm::ASPA_MEMBERS, part, &format!("has no {}", names[2]));
    }
    lists
}

/// A filter needs one of its two members, or it would match everything.
fn require_either(reader: &mut Reader<'_>, filter: &Json<'_>, has_one: bool, names: &str, clause: &'static Clause) {
    if !has_one && filter.members().is_some() {
        reader.report(clause, filter, &format!("has neither {names}"));
    }
}

fn prefix_filter(reader: &mut Reader<'_>, filter: &Json<'_>, entries: &mut Entries) -> Option<()> {
    let [prefix, asn, _] = reader.members(filter, ["prefix", "asn", "comment"], 0, slurm::PREFIX_FILTER);
    require_either(reader, filter, prefix.is_some() || asn.is_some(), "prefix nor asn", slurm::PREFIX_FILTER);
    let prefix = prefix.and_then(|prefix| reader.prefix(&prefix));
    let asn = asn.and_then(|asn| reader.asn(&asn));
    entries.prefix_filters.insert((prefix, asn));
    Some(())
}

fn key_filter(reader: &mut Reader<'_>, filter: &Json<'_>, entries: &mut Entries) -> Option<()> {
    let [asn, ski, _] = reader.members(filter, ["asn", "SKI", "comment"], 0, slurm::KEY_FILTER);
    require_either(reader, filter, asn.is_some() || ski.is_some(), "asn nor SKI", slurm::KEY_FILTER);
    let asn = asn.and_then(|asn| reader.asn(&asn));
    let ski = ski.and_then(|ski| reader.ski(&ski, slurm::SKI_LENGTH));
    entries.key_filters.insert((ski, asn));
    Some(())
}

fn aspa_filter(reader: &mut Reader<'_>, filter: &Json<'_>, entries: &mut Entries) -> Option<()> {
    let [customer, _] = reader.members(filter, ["customerAsn", "comment"], 1, slurm::ASPA_FILTER);
    entries.aspa_filters.insert(reader.asn(&customer?)?);
    Some(())
}

fn prefix_assertion(reader: &mut Reader<'_>, assertion: &Json<'_>, entries: &mut Entries) -> Option<()> {
    let names = ["prefix", "asn", "maxPrefixLength", "comment"];
    let [prefix, asn, max_length, _] = reader.members(assertion, names, 2, slurm::PREFIX_ASSERTION);
    let asn = asn.and_then(|asn| reader.asn(&asn));
    let prefix = reader.prefix(&prefix?)?;
    let (length, width) = (prefix.prefix_len().into(), prefix.max_prefix_len().into());
    let max_length = match max_length {
        Some(max_length) => reader.number(&max_length, length, width, slurm::MAX_LENGTH)?,
        None => length,
    };
    entries.assertions.push(Fact::Origin(Roa { asn: asn?, prefix, max_length: max_length.try_into().ok()? }));
    Some(())
}

fn key_assertion(reader: &mut Reader<'_>, assertion: &Json<'_>, entries: &mut Entries) -> Option<()> {
    let names = ["asn", "SKI", "routerPublicKey", "comment"];
    let [asn, ski, key, _] = reader.members(assertion, names, 3, slurm::KEY_ASSERTION);
    let asn = asn.and_then(|asn| reader.asn(&asn));
    let ski = ski.and_then(|ski| reader.ski(&ski, slurm::ASSERTED_SKI_LENGTH));
    let (spki, hash) = reader.public_key(&key?)?;
    let ski = ski?;
    if ski.len() == hash.len() && ski != hash {
        let fault = format!("has the SKI {}, and the hash is {}", hex::encode(&ski), hex::encode(hash));
        reader.report(slurm::SKI_OF_KEY, assertion, &fault);
    }
    entries.assertions.push(RouterKey { asn: asn?, ski, spki }.into());
    Some(())
}

fn aspa_assertion(reader: &mut Reader<'_>, assertion: &Json<'_>, entries: &mut Entries) -> Option<()> {
    let names = ["customerAsn", "providerAsns", "comment"];
    let [customer, list, _] = reader.members(assertion, names, 2, slurm::ASPA_ASSERTION);
    let customer = customer.and_then(|customer| reader.asn(&customer));
    let list = list?;
    let Some(elements) = list.elements().map(Vec::from_iter) else {
        reader.report(slurm::ASPA_ASSERTION, &list, &format!("is {}, and no array", list.shown()));
        return None;
    };
    if customer == Some(0) {
        reader.report(slurm::ASPA_PROFILE, assertion, "has the customer AS 0");
    } else if elements.is_empty() {
        reader.report(slurm::ASPA_PROFILE, &list, "is empty");
    }
    let has_several = elements.len() > 1;
    let mut previous: Option<u32> = None;
    for element in elements {
        let provider = reader.asn(&element)?;
        if provider == 0 && has_several {
            reader.report(slurm::ASPA_PROFILE, &element, "is AS 0, beside other providers");
        }
        if Some(provider) == customer {
            reader.report(slurm::ASPA_CUSTOMER, &element, &format!("is {provider}"));
        }
        match previous.replace(provider) {
            Some(before) if before == provider => {
                reader.report(slurm::ASPA_UNIQUE, &element, &format!("is {provider} again"))
            }
            Some(before) if before > provider => {
                reader.report(slurm::ASPA_ORDER, &element, &format!("is {provider}, after {before}"))
            }
            Some(_) | None => {}
        }
        entries.assertions.extend(Fact::of_provider(customer?, provider, None));
    }
    Some(())
}
