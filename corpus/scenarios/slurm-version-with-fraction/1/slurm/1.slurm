{
  "slurmVersion": 1.0,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1f:e4ac:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4216721259, "prefix": "fd00:1f:e4ac:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
