{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:d:a4a2:c000::/51", "comment": "Plain filter" },
      { "asn": "4207152924", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4207152923, "prefix": "fd00:d:a4a2:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
