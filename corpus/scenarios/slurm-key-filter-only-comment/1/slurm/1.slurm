{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1a:cfc:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4213658091, "prefix": "fd00:1a:cfc:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
