{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:f:10aa:c000::/51", "comment": "Plain filter" },
      { "prefix": "2001:db8::/129", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4207898459, "prefix": "fd00:f:10aa:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
