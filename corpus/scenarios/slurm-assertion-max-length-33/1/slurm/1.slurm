{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:28:299e:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4221056763, "prefix": "fd00:28:299e:e000::/51", "comment": "Plain assertion" },
      { "asn": 4221056764, "prefix": "245.5.51.248/29", "maxPrefixLength": 33, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
