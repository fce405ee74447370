[{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5e:6f14:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4249510571, "prefix": "fd00:5e:6f14:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
]