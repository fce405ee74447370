{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:c:fa4c:c000::/51", "comment": "Plain filter" },
      { "prefix": "0.0.0.0/0", "asn": 4206804064, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4206804075, "prefix": "fd00:c:fa4c:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
