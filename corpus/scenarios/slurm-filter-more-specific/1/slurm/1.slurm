{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:9:7ebc:c000::/51", "comment": "Plain filter" },
      { "prefix": "241.47.215.160/29", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4204978155, "prefix": "fd00:9:7ebc:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
