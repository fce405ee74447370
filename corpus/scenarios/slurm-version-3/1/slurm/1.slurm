{
  "slurmVersion": 3,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:68:2104:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4254593579, "prefix": "fd00:68:2104:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
