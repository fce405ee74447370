{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:a:3146:c000::/51", "comment": "Plain filter" },
      { "prefix": "192.0.2.1/24", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4205343803, "prefix": "fd00:a:3146:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
