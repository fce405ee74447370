{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:2c:bb2a:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4223451995, "prefix": "fd00:2c:bb2a:e000::/51", "comment": "Plain assertion" },
      { "asn": "AS4223451996", "prefix": "245.151.101.120/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
