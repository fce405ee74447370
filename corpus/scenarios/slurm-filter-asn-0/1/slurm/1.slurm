{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:50:133e:c000::/51", "comment": "Plain filter" },
      { "asn": 0, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4241982459, "prefix": "fd00:50:133e:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
