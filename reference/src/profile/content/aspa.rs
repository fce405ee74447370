//! Section 3 of the ASPA drafts: 26 and 29 under `current`, 10 under `legacy`.

use spec::clauses::aspa;
use spec::{Family, Profile, SignedType};

use super::frame::{clauses_of, read_asn, read_version};
use super::statement::Statement;
use crate::encoding::asn1::{Element, Fields, elements_of, tag};
use crate::findings::Findings;
use crate::profile::certificate::family_of_afi;

pub fn read(root: &Element<'_>, found: &mut Findings) -> Result<Statement, String> {
    let is_legacy = found.profile == Profile::Legacy;
    let mut fields = Fields::of(root, "ASProviderAttestation")?;
    read_version(&mut fields, clauses_of(SignedType::Aspa), is_legacy, (!is_legacy).into(), found)?;
    let customer = fields.required(tag::INTEGER, "customerASID")?;
    let list = fields.required(tag::SEQUENCE, "providers")?;
    found.syntax(aspa::SYNTAX, fields.end());
    let entries: Vec<(&Element<'_>, Option<Family>)> = if is_legacy {
        list.children.iter().map(|element| read_legacy_provider(element, found)).collect::<Result<_, _>>()?
    } else {
        elements_of(list, tag::INTEGER, "a provider")?.iter().map(|asn| (asn, None)).collect()
    };
    check_providers(customer.integer(), entries.iter().map(|(asn, _)| asn.integer()).collect(), found);
    let providers = entries
        .into_iter()
        .filter_map(|(asn, limit)| Some((read_asn(asn, 0, aspa::PROVIDER_RANGE, found)?, limit)))
        .collect();
    Ok(Statement::Aspa { customer: read_asn(customer, (!is_legacy).into(), aspa::CUSTOMER_RANGE, found), providers })
}

fn read_legacy_provider<'e, 'a>(
    element: &'e Element<'a>,
    found: &mut Findings,
) -> Result<(&'e Element<'a>, Option<Family>), String> {
    let mut fields = Fields::of(element, "a ProviderAS")?;
    let asn = fields.required(tag::INTEGER, "providerASID")?;
    let limit = fields.optional(tag::OCTET_STRING).map(Element::octets);
    fields.end()?;
    if let Some(afi) = limit.as_ref().filter(|afi| family_of_afi(afi).is_none()) {
        found.add(aspa::AFI_LIMIT, format!("the value is \"{}\"", hex::encode(afi)));
    }
    Ok((asn, limit.and_then(|afi| family_of_afi(&afi))))
}

fn check_providers(customer: i128, mut providers: Vec<i128>, found: &mut Findings) {
    if providers.is_empty() {
        found.add(aspa::PROVIDERS_NOT_EMPTY, "there is none");
    }
    if providers.contains(&customer) {
        found.add(aspa::CUSTOMER_NOT_PROVIDER, format!("{customer} is both the customer and a provider"));
    }
    if let Some([left, right]) = providers.array_windows().find(|[left, right]| left > right) {
        found.add(aspa::PROVIDERS_ASCENDING, format!("{right} follows {left}"));
    }
    providers.sort_unstable();
    if let Some([asn, _]) = providers.array_windows().find(|[left, right]| left == right) {
        found.add(aspa::PROVIDERS_UNIQUE, format!("{asn} is repeated"));
    }
    if providers.len() > 1 && providers.contains(&0) {
        found.add(aspa::AS0_ALONE, format!("it is one of {}", providers.len()));
    }
    check_provider_count(providers.len(), found);
}

/// The reference sets no bound of its own, and warns above the lowest that draft 29 suggests.
pub fn check_provider_count(count: usize, found: &mut Findings) {
    if count > 4000 {
        found.add(aspa::PROVIDER_LIMIT, format!("the customer has {count} providers"));
    }
}
