{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5:afe6:c000::/51", "comment": "Plain filter" },
      { "prefix": "192.0.256.0/24", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4202981691, "prefix": "fd00:5:afe6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
