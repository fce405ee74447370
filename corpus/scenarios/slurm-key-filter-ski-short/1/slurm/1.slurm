{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:16:2d4c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "SKI": "Zm9v", "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4211627115, "prefix": "fd00:16:2d4c:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
