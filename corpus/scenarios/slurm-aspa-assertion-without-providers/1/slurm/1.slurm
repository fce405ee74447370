{
  "slurmVersion": 2,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:64:3f52:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [],
    "aspaFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4252558491, "prefix": "fd00:64:3f52:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [],
    "aspaAssertions": [
      { "customerAsn": 4252558492, "comment": "Under test" }
    ]
  }
}
