{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:76:4f9a:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "asn": 4262029020, "asn": 4262029021, "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4262029019, "prefix": "fd00:76:4f9a:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
