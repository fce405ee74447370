{
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:6c:20:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4256623371, "prefix": "fd00:6c:20:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  },
  "slurmVersion": 1
}
