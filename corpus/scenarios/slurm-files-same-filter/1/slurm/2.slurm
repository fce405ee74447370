{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "250.54.158.240/29", "comment": "Second filter" },
      { "prefix": "fd00:51:b4f6:c000::/51", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4242837948, "prefix": "250.54.158.248/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
