{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:70:7294:c000::/51", "comment": "Plain filter" },
      { "prefix": "254.14.82.144/29", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4258954923, "prefix": "fd00:70:7294:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
