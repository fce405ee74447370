use proptest::prelude::*;
use spec::{Fact, Payloads, Roa};

use super::*;

fn file(filters: &str, assertions: &str) -> String {
    format!(
        "{{\"slurmVersion\": 1,\n\"validationOutputFilters\": {{\"bgpsecFilters\": [], \"prefixFilters\": [\n{filters}]}},\n\
         \"locallyAddedAssertions\": {{\"bgpsecAssertions\": [], \"prefixAssertions\": [{assertions}]}}}}"
    )
}

fn read_all(texts: &[String]) -> (Option<Slurm>, Vec<String>) {
    let files =
        Vec::from_iter(texts.iter().zip(1..).map(|(text, number)| (format!("{number}.slurm"), text.clone().into())));
    let (slurm, reports) = Slurm::read(&files);
    (slurm, reports.iter().filter_map(|report| Some(format!("{}: {}", report.file, report.first_fault()?))).collect())
}

#[test]
fn a_fault_has_its_line_and_its_path() {
    let (slurm, faults) = read_all(&[file("{\"asn\": 1},\n{\"prefix\": \"10.0.0.0/33\"}", "")]);
    assert!(slurm.is_none());
    assert_eq!(
        faults,
        ["1.slurm: slurm.prefix: line 4: validationOutputFilters.prefixFilters[1].prefix is \"10.0.0.0/33\""]
    );
    assert!(read_all(&[file("{\"asn\": 1},", "")]).1[0].ends_with("at line 3 column 12"));
}

#[test]
fn an_overlap_is_found_behind_other_prefixes_of_the_covering_file() {
    let wide = file(r#"{"prefix": "10.0.0.0/8"}, {"prefix": "10.0.0.0/16"}"#, "");
    let within = |prefix: &str| file("", &format!(r#"{{"prefix": "{prefix}", "asn": 1}}"#));
    assert_eq!(
        read_all(&[within("10.9.0.0/16"), wide.clone()]).1,
        ["2.slurm: slurm.no-prefix-overlap: 10.0.0.0/8 overlaps 10.9.0.0/16 in 1.slurm"]
    );
    assert!(read_all(&[within("11.0.0.0/8"), wide]).0.is_some());
}

#[test]
fn deep_nesting_is_a_fault_and_no_crash() {
    let deep = "[".repeat(200_000) + &"]".repeat(200_000);
    assert!(read_all(&[file(&deep, "")]).1[0].contains("prefixFilters[0] is an array, and no object"));
}

fn prefix() -> impl Strategy<Value = ipnet::IpNet> {
    (any::<u8>(), 0..6u8)
        .prop_map(|(first, length)| format!("{first}.0.0.0/{length}").parse::<ipnet::IpNet>().unwrap().trunc())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_filter_removes_just_what_it_covers(filter in prefix(), own in prefix(), asn in prop::option::of(0..2u32)) {
        let of_asn = asn.map(|asn| format!(", \"asn\": {asn}")).unwrap_or_default();
        let slurm = read_all(&[file(&format!("{{\"prefix\": \"{filter}\"{of_asn}}}"), "")]).0.unwrap();
        let payloads = Payloads::from_iter([Fact::Origin(Roa { asn: 1, prefix: own, max_length: 32 })]);
        prop_assert_eq!(slurm.apply(payloads).is_empty(), filter.contains(&own) && asn != Some(0));
    }
}
