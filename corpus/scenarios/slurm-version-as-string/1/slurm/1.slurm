{
  "slurmVersion": "1",
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:47:a638:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4237564875, "prefix": "fd00:47:a638:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
