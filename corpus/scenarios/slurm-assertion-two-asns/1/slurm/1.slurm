{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:3c:e69c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4231929579, "prefix": "fd00:3c:e69c:e000::/51", "comment": "Plain assertion" },
      { "asn": 4231929580, "prefix": "247.156.211.184/29", "asn": 4231929580, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
