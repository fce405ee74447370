{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:f:96c0:c000::/51", "comment": "Plain filter" },
      { "prefix": "241.242.216.16/29", "asn": 4208173056, "comment": "Under test" },
      { "prefix": "241.242.216.16/29", "comment": "Under test" },
      { "prefix": "241.242.216.16/29", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4208173067, "prefix": "fd00:f:96c0:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
