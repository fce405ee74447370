{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:79:27a6:c000::/51", "comment": "Plain filter" },
      { "prefix": "fd00:79:27a6::/49", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4263520059, "prefix": "fd00:79:27a6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
