{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:22:ec76:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": null
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4218310075, "prefix": "fd00:22:ec76:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
