{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:16:c3e8:c000::/51", "comment": "Plain filter" },
      { "prefix": "fd00:16:c3e8:c000::/51", "asn": 4294967296, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4211935563, "prefix": "fd00:16:c3e8:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
