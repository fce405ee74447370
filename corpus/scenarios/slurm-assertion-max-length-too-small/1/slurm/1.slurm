{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:19:d97a:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4213552603, "prefix": "fd00:19:d97a:e000::/51", "comment": "Plain assertion" },
      { "asn": 4213552604, "prefix": "243.59.47.120/29", "maxPrefixLength": 28, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
