{
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:33:9ae6:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4227055931, "prefix": "fd00:33:9ae6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
