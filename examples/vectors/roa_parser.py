"""A strict parser of a ROA's eContent (RFC 9582). It stands for your library in test_roa.py."""

from ipaddress import IPv4Network, IPv6Network

INTEGER, BIT_STRING, OCTET_STRING, SEQUENCE, VERSION = 0x02, 0x03, 0x04, 0x30, 0xA0
CONSTRUCTED = 0x20
WIDTHS = {b"\x00\x01": 32, b"\x00\x02": 128}

Element = tuple[int, bytes]
Vrp = tuple[int, str, int]


def require(condition: bool, clause: str) -> None:
    if not condition:
        raise ValueError(clause)


def elements(data: bytes) -> list[Element]:
    """Splits DER into tags and contents."""
    result: list[Element] = []
    while data:
        require(len(data) >= 2, "der.well-formed")
        tag, length, data = data[0], data[1], data[2:]
        require(length != 0x80, "der.definite-length")
        if length > 0x80:
            octets, data = data[:length - 0x80], data[length - 0x80:]
            length = int.from_bytes(octets, "big")
            require(length >= 0x80 and octets[0] != 0, "der.minimal-length")
        require(len(data) >= length, "der.well-formed")
        result.append((tag, data[:length]))
        data = data[length:]
    return result


def contents(element: Element, tag: int) -> bytes:
    require(element[0] | CONSTRUCTED == tag | CONSTRUCTED, "roa.syntax")
    require(element[0] == tag, "der.primitive-strings" if tag in [BIT_STRING, OCTET_STRING] else "der.well-formed")
    return element[1]


def integer(element: Element) -> int:
    octets = contents(element, INTEGER)
    require(len(octets) > 0, "der.well-formed")
    require(len(octets) < 2 or (octets[0], octets[1] >> 7) not in [(0, 0), (0xFF, 1)], "der.minimal-integer")
    return int.from_bytes(octets, "big", signed=True)


def prefix(element: Element, width: int) -> IPv4Network | IPv6Network:
    octets = contents(element, BIT_STRING)
    require(len(octets) > 0 and octets[0] <= (7 if len(octets) > 1 else 0), "der.well-formed")
    unused, bits = octets[0], int.from_bytes(octets[1:], "big")
    require(bits % (1 << unused) == 0, "der.unused-bits")
    length = 8 * len(octets[1:]) - unused
    require(length <= width, "roa.address-length")
    address = bits >> unused << (width - length)
    if width == 32:
        return IPv4Network((address, length))
    require(address >> 32 != 0xFFFF, "roa.no-mapped-ipv4")
    return IPv6Network((address, length))


def vrp(asn: int, element: Element, width: int) -> Vrp:
    fields = elements(contents(element, SEQUENCE))
    require(len(fields) in [1, 2], "roa.syntax")
    network = prefix(fields[0], width)
    max_length = integer(fields[1]) if len(fields) > 1 else network.prefixlen
    require(max_length >= network.prefixlen, "roa.max-length-lower")
    require(max_length <= width, "roa.max-length-upper")
    return asn, str(network), max_length


def parse(econtent: bytes) -> list[Vrp]:
    """Raises ValueError, which names the clause, for an eContent that must be rejected."""
    outer = elements(econtent)
    require(len(outer) > 0, "der.well-formed")
    require(len(outer) < 2, "der.no-trailing-bytes")
    fields = elements(contents(outer[0], SEQUENCE))
    if fields and fields[0][0] == VERSION:
        version = elements(fields.pop(0)[1])
        require(len(version) == 1, "roa.syntax")
        require(integer(version[0]) == 0, "roa.version")
        require(integer(version[0]) != 0, "der.default-omitted")
    require(len(fields) == 2, "roa.syntax")
    asn = integer(fields[0])
    require(0 <= asn < 1 << 32, "roa.asid-range")
    families = [elements(contents(family, SEQUENCE)) for family in elements(contents(fields[1], SEQUENCE))]
    require(len(families) > 0, "roa.families-not-empty")
    require(all(len(family) == 2 for family in families), "roa.syntax")
    require(len({family[0] for family in families}) == len(families), "roa.family-once")
    vrps: list[Vrp] = []
    for family in families:
        afi = contents(family[0], OCTET_STRING)
        addresses = elements(contents(family[1], SEQUENCE))
        require(afi in WIDTHS, "roa.afi")
        require(len(addresses) > 0, "roa.addresses-not-empty")
        vrps += [vrp(asn, address, WIDTHS[afi]) for address in addresses]
    return vrps
