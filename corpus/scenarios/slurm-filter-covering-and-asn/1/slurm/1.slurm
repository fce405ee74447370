{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5a:182a:c000::/51", "comment": "Plain filter" },
      { "prefix": "251.67.5.96/27", "asn": 4247235408, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4247235419, "prefix": "fd00:5a:182a:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
