{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:3f:2958:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4233114827, "prefix": "fd00:3f:2958:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
