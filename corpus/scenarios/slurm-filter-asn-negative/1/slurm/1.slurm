{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:7b:c566:c000::/51", "comment": "Plain filter" },
      { "prefix": "fd00:7b:c566:c000::/51", "asn": -1, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4264891707, "prefix": "fd00:7b:c566:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
