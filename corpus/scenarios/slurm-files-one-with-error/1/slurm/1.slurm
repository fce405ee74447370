{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:3c:4418:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4231596747, "prefix": "fd00:3c:4418:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
