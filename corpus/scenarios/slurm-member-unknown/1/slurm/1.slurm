{
  "slurmVersion": 1, "slurmTarget": [],
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5f:5ba4:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4249995051, "prefix": "fd00:5f:5ba4:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
