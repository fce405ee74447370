//! Joins the valid objects into payloads, and checks the rules that concern several of them.

use std::collections::HashMap;
use std::hash::Hash;

use spec::clauses::{asgroup, aspa, optout};
use spec::{Clause, Payloads, Profile};

use super::product::{ValidObject, report_shared};
use crate::findings::FileReport;
use crate::limits;
use crate::profile::content::{Statement, check_provider_count};
use crate::repository::expansion::Groups;

pub fn merge(mut objects: Vec<ValidObject>, reports: &mut Vec<FileReport>) -> (Payloads, Groups) {
    check_across(&mut objects);
    limit_router_keys(&mut objects, reports);
    let mut payloads: Payloads = objects.iter().flat_map(|object| object.statement.facts()).collect();
    if objects.first().is_some_and(|object| object.found.profile == Profile::Current) {
        // Draft 29, section 5.2.
        payloads
            .aspas
            .iter_mut()
            .filter(|aspa| aspa.providers.len() > 1)
            .for_each(|aspa| aspa.providers.retain(|&asn| asn != 0));
    }
    let provider_counts: HashMap<u32, usize> =
        payloads.aspas.iter().map(|aspa| (aspa.customer, aspa.providers.len())).collect();
    let mut groups = Groups::default();
    for ValidObject { mut found, statement, .. } in objects {
        match (statement.group_name(), statement) {
            (Some(name), Statement::Group { is_referenceable, members, .. }) => {
                groups.add_group(name, is_referenceable, members)
            }
            (_, Statement::Listing { asn: Some(asn), label, entries }) => groups.add_listing(asn, label, entries),
            (_, Statement::Aspa { customer: Some(customer), .. }) => {
                check_provider_count(provider_counts.get(&customer).copied().unwrap_or(0), &mut found)
            }
            _ => {}
        }
        reports.extend(Some(found.report).filter(|report| !report.is_empty()));
    }
    (payloads, groups)
}

/// The certificates with the most AS numbers are left out, so that one wide range costs no other router its key.
fn limit_router_keys(objects: &mut Vec<ValidObject>, reports: &mut Vec<FileReport>) {
    let count_of = |object: &ValidObject| match &object.statement {
        Statement::Router(router) => router.key_count(),
        Statement::Roa { .. } | Statement::Aspa { .. } | Statement::Group { .. } | Statement::Listing { .. } => 0,
    };
    let mut routers = Vec::from_iter(objects.extract_if(.., |object| count_of(object) > 0));
    routers.sort_by_key(count_of);
    let mut total: u64 = 0;
    for mut object in routers {
        total = total.saturating_add(count_of(&object));
        match &object.statement {
            Statement::Router(router) if total > limits::ROUTER_KEYS => {
                object.found.report.error = Some(router.beyond_limit());
                reports.push(object.found.report);
            }
            _ => objects.push(object),
        }
    }
}

fn check_across(objects: &mut [ValidObject]) {
    let customer =
        |object: &ValidObject| if let Statement::Aspa { customer, .. } = object.statement { customer } else { None };
    let folder = |object: &ValidObject| object.found.report.file.rsplit_once('/').map(|(folder, _)| folder.to_owned());
    report_same(objects, aspa::ONE_OBJECT, customer);
    report_same(objects, aspa::SINGLE_REGISTRATION, customer);
    report_same(objects, aspa::ONE_TIME_KEY, |object| customer(object).map(|_| object.key_id.clone()));
    report_same(objects, asgroup::ONE_TIME_KEY, |object| {
        matches!(object.statement, Statement::Group { .. } | Statement::Listing { .. }).then(|| object.key_id.clone())
    });
    report_same(objects, asgroup::ONE_OBJECT, |object| {
        object.statement.group_name().map(|name| (name, folder(object)))
    });
    report_same(objects, optout::ONE_OBJECT, |object| match &object.statement {
        Statement::Listing { asn, label, .. } => Some((*asn, label.clone(), folder(object))),
        Statement::Roa { .. } | Statement::Aspa { .. } | Statement::Group { .. } | Statement::Router(_) => None,
    });
}

fn report_same<K: Hash + Eq>(
    objects: &mut [ValidObject],
    clause: &'static Clause,
    key: impl Fn(&ValidObject) -> Option<K>,
) {
    report_shared(clause, objects.iter_mut().filter_map(|object| Some((key(object)?, &mut object.found))));
}
