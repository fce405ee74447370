//! The faults that suit any signed object: those of the wrapper and of the EE certificate.

use super::list::List;
use super::{certificate, cms, der, ee, path};

pub fn add(list: &mut List) {
    cms::add(list);
    path::add_validity(&mut list.prefixed("path"));
    certificate::add(&mut list.prefixed("ee"));
    ee::add(&mut list.prefixed("ee"));
    der::add_for_signed_object(list);
}
