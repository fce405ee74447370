{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:63:8d38:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4252193739, "prefix": "fd00:63:8d38:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
