{
  "slurmVersion": 2,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:62:24cc:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4251455595, "prefix": "fd00:62:24cc:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [],
    "aspaAssertions": []
  }
}
