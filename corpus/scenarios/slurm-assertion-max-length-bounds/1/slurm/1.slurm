{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:49:15c4:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4238317611, "prefix": "fd00:49:15c4:e000::/51", "comment": "Plain assertion" },
      { "asn": 4238317612, "prefix": "249.34.184.184/29", "maxPrefixLength": 29, "comment": "Under test" },
      { "asn": 4238317612, "prefix": "249.34.184.184/29", "maxPrefixLength": 32, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
