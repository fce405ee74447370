{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:2c:e318:c000::/51", "comment": "Plain filter" },
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4223533771, "prefix": "fd00:2c:e318:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
