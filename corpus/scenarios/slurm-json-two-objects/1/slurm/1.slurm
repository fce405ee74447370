{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:4e:d978:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4241339851, "prefix": "fd00:4e:d978:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
{}
