{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:77:96e2:c000::/51", "comment": "Plain filter" },
      null
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4262699291, "prefix": "fd00:77:96e2:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
