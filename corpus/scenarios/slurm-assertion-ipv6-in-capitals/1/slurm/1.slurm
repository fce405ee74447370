{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:6:531a:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4203315931, "prefix": "fd00:6:531a:e000::/51", "comment": "Plain assertion" },
      { "asn": 4203315932, "prefix": "2001:DB8::/32", "maxPrefixLength": 48, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
