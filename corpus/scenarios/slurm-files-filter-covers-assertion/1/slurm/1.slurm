{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:26:ea3a:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4220402651, "prefix": "fd00:26:ea3a:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
