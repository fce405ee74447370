{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:53:ea20:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4243995403, "prefix": "fd00:53:ea20:e000::/51", "comment": "Plain assertion" },
      { "asn": 4243995404, "prefix": "250.125.68.56/29", "maxLength": 29, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
