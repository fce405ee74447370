{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:21:36f6:c000::/51", "comment": "Plain filter" },
      { "prefix": "fd00:21:36f6:c000::/51", "maxPrefixLength": 64, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4217414075, "prefix": "fd00:21:36f6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
