//! ASPA filters and assertions: sections 2 and 3 of the draft of SLURM version 2.

use super::notation::Entries::{AspaAssertions, AspaFilters, PrefixFilters};
use super::notation::{File, applied, only_step};
use super::payloads::*;
use crate::catalogue::vocabulary::*;

const NEW: &str = r#""customerAsn": marker:12, "providerAsns": [marker:2, marker:6]"#;
const NEW_ASPA: Payload = Payload::Aspa { customer: 12, providers: &[2, 6] };
const FOR_FIRST_CUSTOMER: &str = r#""customerAsn": marker:0, "providerAsns": [marker:6, marker:7]"#;
const MORE_PROVIDERS: Payload = Payload::Aspa { customer: 0, providers: &[6, 7] };

fn plain() -> File {
    File::plain().in_version_2()
}

pub fn add(list: &mut List) {
    list.add(
        "aspa-lists-empty",
        "the ASPA lists are empty, and a prefix filter has the AS number of an ASPA's customer.",
    )
    .slurm([plain().with(PrefixFilters, r#""asn": marker:9"#).removing(&[SMALL_OF_OTHER_AS, LAST_IPV4])])
    .exercises(slurm::ASPA_MEMBERS);
    let list = &mut list.controlled_by("slurm/aspa-lists-empty");
    let list = &mut list.prefixed("aspa");
    list.add(
        "filter",
        "an ASPA filter names an AS that is the customer of one ASPA, a provider in another, and the origin \
         of some VRPs.",
    )
    .slurm([plain().with(AspaFilters, r#""customerAsn": marker:0"#).removing(&[FIRST_ASPA])])
    .exercises(slurm::ASPA_FILTER_MATCHES);
    list.add("assertion", "the file asserts the providers of a customer that has no ASPA.")
        .slurm([plain().with(AspaAssertions, NEW).adding(&[NEW_ASPA])])
        .exercises(slurm::ASPA_ADDED);
    list.add("assertion-twice", "the same ASPA assertion appears twice.")
        .slurm([plain().with(AspaAssertions, NEW).with(AspaAssertions, NEW).adding(&[NEW_ASPA])])
        .exercises(slurm::ASPA_ADDED);
    list.add("assertion-beside-aspa", "the file asserts providers for a customer that has an ASPA.")
        .slurm([plain().with(AspaAssertions, FOR_FIRST_CUSTOMER).adding(&[MORE_PROVIDERS])])
        .exercises(slurm::ASPA_ADDED);
    list.add("assertion-after-filter", "the file filters a customer's ASPA, and asserts other providers for it.")
        .slurm([plain()
            .with(AspaFilters, r#""customerAsn": marker:0"#)
            .with(AspaAssertions, FOR_FIRST_CUSTOMER)
            .removing(&[FIRST_ASPA])
            .adding(&[MORE_PROVIDERS])])
        .exercises(slurm::ASPA_ADDED);
    errors(list);
}

fn errors(list: &mut List) {
    list.add("filters-absent", "the file has no aspaFilters.")
        .slurm([plain().replacing(",\n    \"aspaFilters\": []", "")])
        .violates(slurm::ASPA_MEMBERS);
    list.add("filter-only-comment", "an ASPA filter has only a comment.")
        .slurm([plain().with(AspaFilters, "")])
        .violates(slurm::ASPA_FILTER);
    list.add("assertion-without-providers", "an ASPA assertion has no providerAsns.")
        .slurm([plain().with(AspaAssertions, r#""customerAsn": marker:12"#)])
        .violates(slurm::ASPA_ASSERTION);
    list.add("assertion-providers-empty", "an ASPA assertion has an empty list of providers.")
        .scenario(|scenario| {
            let files = [plain().with(AspaAssertions, r#""customerAsn": marker:12, "providerAsns": []"#)];
            let step = only_step(scenario, &files);
            let mut facts = Vec::from_iter(applied(&step.state, &files, "").payloads.facts());
            facts.push(spec::Fact::NoProviders { customer: step.state.marker.asn(12) });
            step.permit(Possibility::new(facts, "the payloads with SLURM applied, and an empty ASPA").accepting());
        })
        .violates(slurm::ASPA_PROFILE);
    let with_customer = Payload::Aspa { customer: 12, providers: &[2, 6, 12] };
    for (name, what, providers, added, clause) in [
        (
            "customer-as-provider",
            "lists its customer as a provider",
            "[marker:2, marker:6, marker:12]",
            with_customer,
            slurm::ASPA_CUSTOMER,
        ),
        ("unsorted", "has its providers in descending order", "[marker:6, marker:2]", NEW_ASPA, slurm::ASPA_ORDER),
        ("provider-twice", "lists a provider twice", "[marker:2, marker:6, marker:6]", NEW_ASPA, slurm::ASPA_UNIQUE),
    ] {
        list.add(format!("assertion-{name}"), format!("an ASPA assertion {what}."))
            .slurm([plain().with(AspaAssertions, NEW).replacing("[marker:2, marker:6]", providers).adding(&[added])])
            .violates(clause);
    }
}
