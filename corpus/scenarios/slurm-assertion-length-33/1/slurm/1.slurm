{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:f:e38:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4207893451, "prefix": "fd00:f:e38:e000::/51", "comment": "Plain assertion" },
      { "asn": 4207893452, "prefix": "192.0.2.0/33", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
