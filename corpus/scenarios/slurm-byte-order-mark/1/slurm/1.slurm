{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:24:7124:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4219106091, "prefix": "fd00:24:7124:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
