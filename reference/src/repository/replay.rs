//! A manifest and a CRL against those of the last good fetch: RFC 9286 section 4.2.1, RFC 9981 sections 2 and 3.

use spec::clauses::{crl, update};

use crate::encoding::asn1::format_time;
use crate::findings::Findings;
use crate::profile::certificate::PublicationPoint;
use crate::repository::cache::{Edition, GoodFetch};

pub fn check_manifest(
    new: &Edition,
    this_update: i64,
    point: &PublicationPoint,
    last: &GoodFetch,
    found: &mut Findings,
) {
    let old = &last.manifest;
    if new.hash == old.hash {
        return;
    }
    let is_renamed = !point.manifest_names.contains(&old.name);
    if is_renamed {
        found.add(update::NAME_KEPT, format!("it was {}", old.name));
    } else if !new.number.is_above(&old.number) {
        let has_moved = new.name != old.name || point.folder_uri != last.folder_uri;
        let clause = if has_moved { update::NAME_IS_LAST_SEGMENT } else { update::NUMBER_HIGHER };
        found.add(clause, format!("it is {}, after {}", new.number, old.number));
    }
    if this_update <= last.this_update {
        let [new, old] = [this_update, last.this_update].map(format_time);
        let clause = if is_renamed { update::RENAMED_LATER } else { update::THIS_UPDATE_LATER };
        found.add(clause, format!("it is {new}, after {old}"));
    }
}

pub fn check_crl(new: &Edition, old: &Edition, found: &mut Findings) {
    if new.hash != old.hash && !new.number.is_above(&old.number) {
        found.add(crl::NUMBER_INCREASES, format!("it is {}, after {}", new.number, old.number));
    }
}
