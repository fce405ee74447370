{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1c:8eb6:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4214972347, "prefix": "fd00:1c:8eb6:e000::/51", "comment": "Plain assertion" },
      { "asn": 4214972348, "prefix": "243.145.214.248/29", "maxPrefixLength": "29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
