//! The form of the IP extension: RFC 3779 section 2, RFC 6487 section 4.8.10.

use crate::catalogue::certificate::extensions::IP;
use crate::catalogue::vocabulary::*;
use crate::objects::resources::address_bits;

const TRIMMED: &str = "RFC 3779 §1 makes its encoding rules mandatory, RFC 6487 §2 requires that canonical form, and \
    RFC 6487 §9 requires relying parties to reject any other.";

pub fn add(list: &mut List) {
    let value = &IP.value(list);
    list.add("ip-families-unsorted", "In the IP extension, IPv6 comes before IPv4.")
        .edit(value, Reverse)
        .violates(ip::FAMILIES_ASCENDING);
    list.add("ip-empty", "The IP extension has no address families.")
        .edit(value, Op::CLEAR)
        .violates_all(&[ee::IP_NOT_EMPTY, roa::PREFIXES_HELD]);
    list.add("ip-unknown-family", "The IP extension also has addresses with AFI 0003, which the CA does not hold.")
        .edit(value, Push(sequence([octets(&[0, 3][..]), sequence([bits(&[0x49], 8)])])))
        .violates(path::IP_ENCOMPASSED)
        .scope(Scope::Issuer);
    for (family, afi, other) in [(Family::Ipv4, 1, Family::Ipv6), (Family::Ipv6, 2, Family::Ipv4)] {
        let name = family_name(family);
        let (prefix, path) = (format!("ip-{name}"), &value.at(name));
        unused_family(&mut list.like(format!("{name}-ee-unused")).prefixed(&prefix), family, afi, path);
        // With three families, their count alone is a reason to reject.
        let (other, description) =
            (family_name(other), format!("The IP extension has the {family} family twice, and no other family."));
        list.like(format!("{other}-ee-unused"))
            .add(format!("{prefix}-family-twice-alone"), description)
            .edit(value.at(other), Remove)
            .edit(path, Repeat)
            .violates(ip::FAMILY_ONCE);
        let list = &mut list.prefixed(&prefix);
        list.add("family-twice", format!("The IP extension has its {family} family twice."))
            .edit(path, Repeat)
            .violates(ip::FAMILY_ONCE);
        blocks(list, family, &path.at("blocks"));
        whole_space(list, family, &path.at("blocks.0"));
    }
}

pub fn unused_family(list: &mut List, family: Family, afi: u8, path: &NodePath) {
    let list = &mut list.prefaced(&format!("The IP extension's {family} family, which the ROA does not use,"));
    list.add("family-empty", "has an empty list of addresses.")
        .edit(path.at("blocks"), Op::CLEAR)
        .violates(ip::NO_EMPTY_FAMILY);
    list.add("safi", "has a SAFI.").edit(path.at("afi"), Replace(octets(vec![0, afi, 1]))).violates(ee::NO_SAFI);
    list.add("afi-one-octet", "has an addressFamily of one octet.")
        .edit(path.at("afi"), Replace(octets(vec![afi])))
        .violates(ip::SYNTAX);
    list.add("afi-four-octets", "has an addressFamily of four octets.")
        .edit(path.at("afi"), Replace(octets(vec![0, afi, 0, 0])))
        .violates(ip::SYNTAX);
    list.add("blocks-absent", "has neither addresses nor inherit.")
        .edit(path.at("blocks"), Remove)
        .violates(ip::SYNTAX);
    list.add("block-as-integer", "has an INTEGER instead of a prefix.")
        .edit(path.at("blocks.0"), Replace(integer(1)))
        .violates(ip::SYNTAX);
    list.add("family-extra-field", "has an extra NULL after its addresses.")
        .edit(path, Push(null()))
        .violates(ip::SYNTAX);
}

pub fn blocks(list: &mut List, family: Family, blocks: &NodePath) {
    // The range in the middle holds the ROA's prefixes, so the blocks around it can be broken freely.
    let description =
        format!("The IP extension holds an {family} prefix, a range and another prefix, in canonical form.");
    list.add("three-blocks", description).with(move |repo| {
        let three = [(0, 3), (8, 47), (56, 59)].map(|(first, last)| repo.marker.units(family, first, last));
        *repo.object().resources.family_mut(family) = Holding::Listed(vec![three[1]]);
        *repo.resources().family_mut(family) = Holding::Listed(three.into());
    });
    let list = &mut list.like("three-blocks");
    let list = &mut list.prefaced(&format!("In the IP extension's {family} family,"));
    let (range, last) = (&blocks.at(1), &blocks.at(2));
    list.add("unsorted", "the prefixes and ranges are in descending order.")
        .edit(blocks, Reverse)
        .violates(ip::ASCENDING);
    list.add("block-twice", "a prefix appears twice.").edit(last, Repeat).violates(ip::NO_OVERLAP);
    list.add("prefix-within-range", "a prefix is also inside a range.")
        .edit_with(last, move |m| Replace(m.units(family, 40, 43).node()))
        .violates(ip::NO_OVERLAP);
    list.add("ranges-overlap", "two ranges overlap at their ends.")
        .edit_with(last, move |m| Replace(m.units(family, 47, 52).node()))
        .violates(ip::NO_OVERLAP);
    list.add("prefix-touches-range", "a prefix directly follows a range and is not merged into it.")
        .edit_with(last, move |m| Replace(m.units(family, 48, 51).node()))
        .violates(ip::MERGED);
    list.add("prefixes-touch", "two adjacent prefixes are not merged into one shorter prefix.")
        .edit_with(blocks, move |m| Push(m.units(family, 60, 63).node()))
        .violates(ip::MERGED);
    list.add("prefix-as-range", "a prefix is written as a range.")
        .edit_with(last, move |m| Replace(m.units(family, 56, 59).range_node()))
        .violates(ip::PREFIX_NOT_RANGE);
    list.add("range-inverted", "a range's min is above its max.")
        .edit_with(last, move |m| Replace(m.units(family, 60, 54).range_node()))
        .violates(ip::RANGE_ORDER);
    list.add("range-min-untrimmed", "a range's min keeps its trailing zero bits.")
        .edit_with(range.at("min"), move |m| {
            Replace(address_bits(family, m.units(family, 8, 47).first, family.width()))
        })
        .violates(ip::RANGE_MIN_TRIMMED)
        .because(TRIMMED);
    list.add("range-max-untrimmed", "a range's max keeps its trailing one bits.")
        .edit_with(range.at("max"), move |m| Replace(address_bits(family, m.units(family, 8, 47).last, family.width())))
        .violates(ip::RANGE_MAX_TRIMMED)
        .because(TRIMMED);
    list.add("range-extra-field", "an extra NULL follows a range's max.")
        .edit(range, Push(null()))
        .violates(ip::SYNTAX);
    list.add("range-without-max", "a range has no max.").edit(range.at("max"), Remove).violates(ip::SYNTAX);
    list.add("prefix-too-long", "a prefix has one bit more than an address.")
        .edit_with(last, move |m| Replace(address_bits(family, m.units(family, 56, 59).first, family.width() + 1)))
        .violates(ip::ADDRESS_LENGTH);
    let overlong = move |address: u128| Replace(address_bits(family, address, family.width() + 8));
    list.add("range-max-too-long", "a range's max has one octet more than an address.")
        .edit_with(last, move |m| Replace(m.units(family, 56, 58).range_node()))
        .edit_with(last.at("max"), move |m| overlong(m.units(family, 56, 58).last))
        .violates(ip::ADDRESS_LENGTH);
    list.add("range-min-too-long", "a range's min has one octet more than an address.")
        .edit_with(last, move |m| Replace(m.units(family, 57, 59).range_node()))
        .edit_with(last.at("min"), move |m| overlong(m.units(family, 57, 59).first))
        .violates(ip::ADDRESS_LENGTH);
    list.add("unused-bit-set", "an unused bit of a prefix is 1.")
        .edit(last, Encode(Corrupt))
        .is_only_ber(der::UNUSED_BITS);
}

fn whole_space(list: &mut List, family: Family, block: &NodePath) {
    let all = Block::all(family);
    list.add("all-addresses", format!("The IP extension holds all {family} addresses, as a BIT STRING with no bits."))
        .ca_holds_everything()
        .edit(block, Replace(all.node()))
        .exercises(ip::ALL_ADDRESSES);
    let list = &mut list.like("all-addresses");
    list.add("all-addresses-as-range", format!("The IP extension holds all {family} addresses, as a range."))
        .edit(block, Replace(all.range_node()))
        .violates_all(&[ip::ALL_ADDRESSES, ip::PREFIX_NOT_RANGE]);
    list.add(
        "unused-bits-of-no-octet",
        format!(
            "In the IP extension, the prefix for all {family} addresses is a BIT STRING with no data octets that \
             claims 7 unused bits."
        ),
    )
    .edit(block, Contents(vec![7].into()))
    .violates(der::WELL_FORMED);
    list.add(
        "range-from-first-address",
        "A range in the IP extension starts at the family's first address, so its min has no bits.",
    )
    .edit(block, Replace(Block { last: all.last - 1, ..all }.node()));
    list.add(
        "range-to-last-address",
        "A range in the IP extension ends at the family's last address, so its max has no bits.",
    )
    .edit(block, Replace(Block { first: 1, ..all }.node()))
    .exercises(ip::RANGE_MAX_HAS_ONE);
}
