{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:67:cc3e:c000::/51", "comment": "Plain filter" },
      { "asn": 4254419952, "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4254419963, "prefix": "fd00:67:cc3e:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
