//! Every case of the suite: a folder for what the fault is in, and a file for a section of its text.
//! May use `keys`, `tree`, `objects` and `case`.

mod list;
mod vocabulary;

// Faults that are written once, for whichever file a list is about.
mod certificate;
mod cms;
mod der;
mod ee;
mod resources;
mod signed_object;

// What the objects say.
mod asgroup;
mod aspa;
mod bgpsec;
mod content;
mod expansion;
mod roa;

// What they rest on, and what stands beside them.
mod ca;
mod crl;
mod manifest;
mod neighbours;
mod path;
mod repository;

// Scenarios.
mod anchor;
mod http;
mod limit;
mod rrdp;
mod rtr;
mod slurm;
mod time;
mod update;

use spec::index::{Scope, Subject};
use spec::scenario::{Fetch, Need};

use self::list::List;
use crate::case::{Kind, Recipe, Target};

/// All cases, sorted by id.
pub fn catalogue() -> Vec<Recipe> {
    let mut all: Vec<Recipe> = Kind::ALL.into_iter().flat_map(|kind| List::collect(kind, add_all)).collect();
    all.sort_by(|left, right| left.id.cmp(&right.id));
    all
}

/// All cases and scenarios, sorted by id.
pub fn whole_catalogue() -> Vec<Recipe> {
    let mut all = List::collect(Kind::Roa, |list| {
        update::add(&mut list.of_scenarios("update"));
        time::add_for_present(&mut list.of_scenarios("update").needing(Need::Present));
        rrdp::add(&mut list.of_scenarios("rrdp"));
        anchor::add(list);
        http::add(&mut list.of_scenarios("http").fetched(Fetch::Rrdp).needing(Need::Server));
        limit::add(&mut list.of_scenarios("limit"));
        rtr::add(&mut list.of_scenarios("rtr").needing(Need::Daemon));
        time::add(&mut list.of_scenarios("time").needing(Need::Clock));
    });
    all.extend(List::collect(Kind::Aspa, |list| {
        update::add_for_aspa(&mut list.of_scenarios("update"));
        limit::add_for_aspa(&mut list.of_scenarios("limit"));
        rtr::add_for_aspa(&mut list.of_scenarios("rtr").needing(Need::Daemon));
    }));
    all.extend(List::collect(Kind::Router, |list| {
        limit::add_for_routers(&mut list.of_scenarios("limit"));
        rtr::add_for_routers(&mut list.of_scenarios("rtr").needing(Need::Daemon));
    }));
    for kind in [Kind::Roa, Kind::Aspa, Kind::Router] {
        all.extend(List::collect(kind, |list| slurm::add(&mut list.of_scenarios("slurm").alone())));
    }
    all.extend(catalogue());
    all.sort_by(|left, right| left.id.cmp(&right.id));
    all
}

/// The cases that touch neither the eContent nor the resources, and so suit any object of the kind.
pub fn around_content(kind: Kind) -> Vec<Recipe> {
    List::collect(kind, signed_object::add)
}

/// The cases about what several groups and listings say together.
pub fn about_expansion(kind: Kind) -> Vec<Recipe> {
    List::collect(kind, expansion::add)
}

fn add_all(list: &mut List) {
    let add_own = match list.kind() {
        Kind::Roa => roa::add,
        Kind::Aspa | Kind::LegacyAspa => aspa::add,
        Kind::Group | Kind::Listing => asgroup::add,
        // It is no signed object, and so has none of the faults below.
        Kind::Router => return bgpsec::add(list),
    };
    signed_object::add(list);
    add_own(list);
    expansion::add(list);
    content::add(list);
    resources::add(list);
    der::add_for_content(list);
    path::add(&mut list.prefixed("path"));
    repository::add(&mut list.scoped(Scope::Repository));
    // Below a parent of its own, so that a broken certificate is in no publication point that other cases need.
    ca::add(&mut list.like("path-two-levels").of_subject(Subject::Ca).about(Target::Ca));
    if list.kind() == Kind::Roa {
        crl::add(&mut list.of_subject(Subject::Crl).about(Target::Crl));
        manifest::add(&mut list.of_subject(Subject::Manifest).about(Target::Manifest));
        neighbours::add(list);
    }
}

#[cfg(test)]
mod tests {
    use spec::Profile;

    use super::*;
    use crate::settings::Settings;
    use crate::signing::case_files;

    #[test]
    fn a_fault_has_one_name_in_every_type_and_format() {
        let catalogue = whole_catalogue();
        let fault = |id: &str| catalogue.iter().find(|recipe| recipe.id == id).unwrap().fault();
        for id in ["roa/version-1", "asgroup/version-1", "aspa/legacy-version-1"] {
            assert_eq!(fault(id), "version-1");
        }
        assert_eq!(fault("aspa/ee-validity-ends-1969"), "ee-validity-ends-1969");
        for id in ["ca/validity-ends-1969", "update/valid"] {
            assert_eq!(fault(id), id);
        }
    }

    /// Otherwise the object could be rejected for a fault of its own.
    #[test]
    fn a_case_of_another_subject_leaves_the_object_unedited() {
        for recipe in catalogue().iter().filter(|recipe| recipe.subject != Subject::Object) {
            assert!(recipe.id.starts_with(&format!("{}/", recipe.subject)), "{}", recipe.id);
            // This one moves the CA's CRL, which the object must then name.
            let names_moved_crl = recipe.id == "ca/sia-module-dot-throughout";
            let is_harmless =
                |path: &String| path == "ee.serial" || (names_moved_crl && path.starts_with("ee.extensions.crldp."));
            assert!(recipe.edited_paths().iter().all(is_harmless), "{}", recipe.id);
        }
    }

    /// The reference stops at the CA's certificate, and so cannot show that nothing else is wrong.
    #[test]
    fn a_ca_signs_under_the_name_and_key_identifier_of_its_edited_certificate() {
        let catalogue = catalogue();
        // What leads up to the commonName as a UTF8String, the Subject Key Identifier and the issuer's.
        let (name, own_key, issuers_key) = ("06035504030c18", "0603551d0e04160414", "0603551d23041830168014");
        for (id, in_certificate, in_issued) in [
            ("ca/subject-as-utf8", name, name),
            ("ca/ski-differs", own_key, issuers_key),
            ("ca/key-with-third-field", own_key, issuers_key),
        ] {
            let recipe = catalogue.iter().find(|recipe| recipe.id == id).unwrap();
            assert!(!recipe.violated(Profile::Current).is_empty());
            let files = case_files(&Settings::default(), recipe).unwrap();
            let value = |file: String, start: &str| {
                let (_, bytes) = files.iter().find(|(path, _)| path.ends_with(&file)).unwrap();
                hex::encode(bytes).split_once(start).unwrap().1[..40].to_owned()
            };
            let certified = value(format!("/{}.cer", recipe.folder()), in_certificate);
            for file in ["object.roa", "sibling.roa", "ca.crl", "ca.mft"] {
                assert_eq!(value(format!("{}/{file}", recipe.folder()), in_issued), certified, "{id} {file}");
            }
        }
    }
}
