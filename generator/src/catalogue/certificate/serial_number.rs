//! The serial number: RFC 6487 section 4.2, RFC 5280 section 4.1.2.2.

use crate::catalogue::vocabulary::*;

pub fn add(list: &mut List) {
    let serial = &list.certificate().at("serial");
    list.add("serial-1", "The serial number is 1, the smallest value allowed.").edit(serial, Replace(integer(1)));
    for (name, value) in [("serial-0", 0), ("serial-negative", -1)] {
        list.like("serial-1")
            .add(name, format!("The serial number is {value}."))
            .edit(serial, Replace(integer(value)))
            .violates(ee::SERIAL_POSITIVE);
    }
    list.add("serial-20-octets", "The serial number is 20 octets long, the maximum allowed.")
        .edit(serial, Replace(unsigned(&[0x7f; 20])))
        .exercises(ee::LONG_SERIALS);
    list.like("serial-20-octets")
        .add("serial-21-octets", "The serial number is 21 octets long.")
        .edit(serial, Replace(unsigned(&[1; 21])))
        .violates(ee::SERIAL_LENGTH);
}
