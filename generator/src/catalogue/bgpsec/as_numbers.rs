//! The AS numbers of a router certificate: RFC 8209 section 3.1.3.5.

use crate::catalogue::certificate::extensions::AS;
use crate::catalogue::vocabulary::*;

const ONE_OR_MORE: &str = "RFC 8209 §3.1.3.5 allows one or more AS numbers.";

pub fn add(list: &mut List) {
    AS.absent(list).violates(bgpsec::AS_EXTENSION);
    let value = &AS.value(list);
    list.add("as-inherits", "The router certificate inherits its AS numbers.")
        .edit(value.at("blocks"), Replace(null()))
        .violates(bgpsec::NO_INHERIT);
    list.add("as-empty", "The AS extension has no asnum.")
        .edit(value, Op::CLEAR)
        .violates_all(&[bgpsec::ONE_OR_MORE_ASNS, ee::AS_NOT_EMPTY])
        .unobservable();

    list.add("two-asns", "The router certificate lists two AS numbers.")
        .holds_asns(&[(4, 4), (9, 9)])
        .exercises(bgpsec::SEVERAL_ASNS)
        .because(ONE_OR_MORE);
    list.add("as-range", "The router certificate lists a range of four AS numbers.")
        .holds_asns(&[(2, 5)])
        .exercises(bgpsec::SEVERAL_ASNS)
        .because(ONE_OR_MORE);
    let list = &mut list.scoped(Scope::Issuer);
    list.like("two-asns")
        .add("ca-lacks-second-asn", "The CA does not hold the second of the router certificate's two AS numbers.")
        .with(|repo| ca_holds_up_to(repo, 8))
        .violates(path::AS_ENCOMPASSED)
        .because("Under RFC 8209 §5, the whole certificate is then invalid.");
    list.like("as-range")
        .add("ca-lacks-end-of-range", "The CA does not hold the last AS number of the router certificate's range.")
        .with(|repo| ca_holds_up_to(repo, 4))
        .violates(path::AS_ENCOMPASSED);
}

fn ca_holds_up_to(repo: &mut Repository, last: u32) {
    repo.ca().resources.asns = Holding::Listed(vec![AsBlock::range(repo.marker.asn(0), repo.marker.asn(last))]);
}
