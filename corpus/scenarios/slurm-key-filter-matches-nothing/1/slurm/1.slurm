{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:37:fb0:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "asn": 4228867968, "comment": "Under test" },
      { "SKI": "-_-_-_-_-_-_-_-_-_-_-_-_-_8", "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4228867979, "prefix": "fd00:37:fb0:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
