{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:6a:e2f0:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4256039307, "prefix": "fd00:6a:e2f0:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
