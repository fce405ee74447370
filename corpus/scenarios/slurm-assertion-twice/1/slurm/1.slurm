{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:4e:fbfa:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4241410523, "prefix": "fd00:4e:fbfa:e000::/51", "comment": "Plain assertion" },
      { "asn": 4241410524, "prefix": "249.223.127.120/29", "comment": "Under test" },
      { "asn": 4241410524, "prefix": "249.223.127.120/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
