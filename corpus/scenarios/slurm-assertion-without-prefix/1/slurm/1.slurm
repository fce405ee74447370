{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:1c:812c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4214944619, "prefix": "fd00:1c:812c:e000::/51", "comment": "Plain assertion" },
      { "asn": 4214944620, "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
