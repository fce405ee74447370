{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:7c:fb9c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4265527019, "prefix": "fd00:7c:fb9c:e000::/51", "comment": "Plain assertion" },
      { "asn": 4265527020, "prefix": "255.159.115.144/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
