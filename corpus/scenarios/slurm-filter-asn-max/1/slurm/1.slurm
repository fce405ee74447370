{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:46:cbfc:c000::/51", "comment": "Plain filter" },
      { "asn": 4294967295, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4237117931, "prefix": "fd00:46:cbfc:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
