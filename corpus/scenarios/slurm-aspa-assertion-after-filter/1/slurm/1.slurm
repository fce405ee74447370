{
  "slurmVersion": 2,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:51:94ae:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [],
    "aspaFilters": [
      { "customerAsn": 4242771824, "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4242771835, "prefix": "fd00:51:94ae:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [],
    "aspaAssertions": [
      { "customerAsn": 4242771824, "providerAsns": [4242771830, 4242771831], "comment": "Under test" }
    ]
  }
}
