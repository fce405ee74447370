{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:71:f906:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [], "aspaFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4259754555, "prefix": "fd00:71:f906:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
