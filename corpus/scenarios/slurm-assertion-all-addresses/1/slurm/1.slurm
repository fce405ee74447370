{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:18:147c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4212624875, "prefix": "fd00:18:147c:e000::/51", "comment": "Plain assertion" },
      { "asn": 4212624876, "prefix": "0.0.0.0/0", "comment": "Under test" },
      { "asn": 4212624876, "prefix": "::/0", "maxPrefixLength": 128, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
