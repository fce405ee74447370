{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:39:8f00:c000::/51", "comment": "Plain filter" },
      { "prefix": "::/0", "asn": 4230177280, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4230177291, "prefix": "fd00:39:8f00:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
