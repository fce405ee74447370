{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:60:5d9e:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4250523387, "prefix": "fd00:60:5d9e:e000::/51", "comment": "Plain assertion" },
      { "asn": 4250523376, "prefix": "252.11.179.208/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
