{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:35:7402:c000::/51", "comment": "Plain filter" },
      { "prefix": "246.174.128.96/27", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4228024859, "prefix": "fd00:35:7402:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
