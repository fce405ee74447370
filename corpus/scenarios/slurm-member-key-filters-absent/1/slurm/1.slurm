{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:78:afca:c000::/51", "comment": "Plain filter" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4263274587, "prefix": "fd00:78:afca:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
