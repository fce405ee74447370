{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:16:ebb4:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4212017067, "prefix": "fd00:16:ebb4:e000::/51", "comment": "Plain assertion" },
      { "prefix": "242.221.118.184/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
