{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:40:b8bc:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4233932779, "prefix": "fd00:40:b8bc:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
