{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5b:6d2:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "asn": 4247724176, "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4247724187, "prefix": "fd00:5b:6d2:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
