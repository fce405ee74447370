{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1a:103c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [], "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4213664747, "prefix": "fd00:1a:103c:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
