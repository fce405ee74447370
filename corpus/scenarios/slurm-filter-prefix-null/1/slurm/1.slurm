{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:27:69d4:c000::/51", "comment": "Plain filter" },
      { "prefix": null, "asn": 4220663980, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4220663979, "prefix": "fd00:27:69d4:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
