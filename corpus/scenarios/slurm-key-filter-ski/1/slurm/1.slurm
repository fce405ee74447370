{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:2:57d8:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "SKI": "0nrF9wPmENIjAkGv5crQLJCd268", "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4201228491, "prefix": "fd00:2:57d8:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
