{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:4:42b2:c000::/51", "comment": "Plain filter" },
      { "prefix": "240.136.86.80/29", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4202233755, "prefix": "fd00:4:42b2:e000::/51", "comment": "Plain assertion" },
      { "asn": 4202233744, "prefix": "240.136.86.80/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
