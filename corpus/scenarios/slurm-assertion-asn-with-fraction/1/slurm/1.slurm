{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:43:90c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4235145835, "prefix": "fd00:43:90c:e000::/51", "comment": "Plain assertion" },
      { "asn": 4235145836.5, "prefix": "248.97.33.184/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
