{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1c:4afe:c000::/51", "comment": "Plain filter" },
      { "prefix": "243.137.95.208/29", "asn": 4214833648, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4214833659, "prefix": "fd00:1c:4afe:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
