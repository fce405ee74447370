{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:23:2844:c000::/51", "comment": "Plain filter" },
      { "prefix": "192.0.2.0/24", "prefix": "fd00:23:2844:c000::/51", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4218432555, "prefix": "fd00:23:2844:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
