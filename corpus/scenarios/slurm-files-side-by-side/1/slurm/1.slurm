{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:6:d504:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4203581995, "prefix": "fd00:6:d504:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
