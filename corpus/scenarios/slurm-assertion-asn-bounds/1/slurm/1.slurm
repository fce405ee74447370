{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1d:efea:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4215695707, "prefix": "fd00:1d:efea:e000::/51", "comment": "Plain assertion" },
      { "asn": 0, "prefix": "243.189.253.120/29", "comment": "Under test" },
      { "asn": 4294967295, "prefix": "243.189.253.120/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
