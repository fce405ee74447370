{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5:feec:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4203143531, "prefix": "fd00:5:feec:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
