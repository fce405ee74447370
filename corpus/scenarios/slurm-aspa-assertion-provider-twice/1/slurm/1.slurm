{
  "slurmVersion": 2,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1d:adec:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [],
    "aspaFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4215560555, "prefix": "fd00:1d:adec:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [],
    "aspaAssertions": [
      { "customerAsn": 4215560556, "providerAsns": [4215560546, 4215560550, 4215560550], "comment": "Under test" }
    ]
  }
}
