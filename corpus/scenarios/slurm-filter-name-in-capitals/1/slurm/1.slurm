{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:16:6b5c:c000::/51", "comment": "Plain filter" },
      { "prefix": "fd00:16:6b5c:c000::/51", "ASN": 4211754217, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4211754219, "prefix": "fd00:16:6b5c:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
