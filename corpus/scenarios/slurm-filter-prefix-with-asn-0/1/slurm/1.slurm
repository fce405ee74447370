{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:12:eff4:c000::/51", "comment": "Plain filter" },
      { "prefix": "242.93.254.144/29", "asn": 0, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4209928619, "prefix": "fd00:12:eff4:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
