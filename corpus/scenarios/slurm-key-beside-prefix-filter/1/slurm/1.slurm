{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:54:b2ba:c000::/51", "comment": "Plain filter" },
      { "asn": 4244406233, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4244406235, "prefix": "fd00:54:b2ba:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
