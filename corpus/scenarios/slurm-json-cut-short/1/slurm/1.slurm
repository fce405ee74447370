{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:34:ae68:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4227620171, "prefix": "fd00:34:ae68:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
