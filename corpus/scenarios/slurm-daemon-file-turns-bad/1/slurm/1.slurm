{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:29:3bda:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4221618395, "prefix": "fd00:29:3bda:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
