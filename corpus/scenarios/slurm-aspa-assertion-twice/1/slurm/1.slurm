{
  "slurmVersion": 2,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:7d:47a4:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [],
    "aspaFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4265682731, "prefix": "fd00:7d:47a4:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [],
    "aspaAssertions": [
      { "customerAsn": 4265682732, "providerAsns": [4265682722, 4265682726], "comment": "Under test" },
      { "customerAsn": 4265682732, "providerAsns": [4265682722, 4265682726], "comment": "Under test" }
    ]
  }
}
