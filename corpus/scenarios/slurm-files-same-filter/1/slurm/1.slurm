{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:51:b4f6:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4242837947, "prefix": "fd00:51:b4f6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
