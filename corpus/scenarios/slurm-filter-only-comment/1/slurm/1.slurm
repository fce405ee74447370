{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1:f0e2:c000::/51", "comment": "Plain filter" },
      { "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4201017627, "prefix": "fd00:1:f0e2:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
