{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:73:443a:c000::/51", "comment": "Plain filter" },
      { "prefix": "192.0.2.0/33", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4260432859, "prefix": "fd00:73:443a:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
