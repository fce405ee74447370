{
  "slurmVersion": 2,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:14:5ae0:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [],
    "aspaFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4210671883, "prefix": "fd00:14:5ae0:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [],
    "aspaAssertions": [
      { "customerAsn": 4210671872, "providerAsns": [4210671878, 4210671879], "comment": "Under test" }
    ]
  }
}
