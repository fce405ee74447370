{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:19:1dcc:c000::/51", "comment": 7 }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4213168235, "prefix": "fd00:19:1dcc:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
