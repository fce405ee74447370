{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:20:b74a:c000::/51", "comment": "Plain filter" },
      { "prefix": "244.22.233.112/28", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4217152603, "prefix": "fd00:20:b74a:e000::/51", "comment": "Plain assertion" },
      { "asn": 4217152604, "prefix": "244.22.233.120/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
