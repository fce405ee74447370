{
  "slurmVersion": 0,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:3:cf82:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4201997851, "prefix": "fd00:3:cf82:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
